//! What a name that is not known was probably meant to be.

/// Distances cost the square of this, and nobody types a longer name.
const LONGEST_NAME: usize = 64;

/// The candidate that `written` most likely misspells. Of equally likely ones, the first.
pub fn closest<'a>(
    written: &str,
    candidates: impl IntoIterator<Item = &'a str>,
) -> Option<&'a str> {
    let scored = candidates.into_iter().filter_map(|it| Some((distance(written, it)?, it)));
    scored.min_by_key(|pair| pair.0).map(|pair| pair.1)
}

/// How many letters are wrong, if that is few enough for a slip. Case alone counts for nothing.
fn distance(written: &str, meant: &str) -> Option<usize> {
    let limit = (written.len() / 3).clamp(1, 3);
    // A slip rarely hits both ends of a name, and this spares most of the distances.
    let shares_an_end = || {
        written.bytes().next() == meant.bytes().next()
            || written.bytes().last() == meant.bytes().last()
    };
    match written.len().abs_diff(meant.len()) {
        _ if written == meant => None,
        0 if written.eq_ignore_ascii_case(meant) => Some(0),
        gap if gap > limit || !(3..=LONGEST_NAME).contains(&written.len()) || !shares_an_end() => {
            None
        }
        _ => Some(strsim::osa_distance(written, meant)).filter(|&it| it <= limit),
    }
}

/// One keystroke that turns a name into another.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Slip {
    /// Two neighbours changed places.
    Swap,
    /// One letter stands for another.
    Replacement,
    /// One name has this byte at this position, and the other lacks it.
    Extra(u8, usize),
}

/// How two names differ, if by just one keystroke.
pub fn slip(a: &str, b: &str) -> Option<Slip> {
    let (longer, shorter) = if a.len() > b.len() { (a, b) } else { (b, a) };
    let at = longer.bytes().zip(shorter.bytes()).take_while(|pair| pair.0 == pair.1).count();
    match (&longer.as_bytes()[at..], &shorter.as_bytes()[at..]) {
        ([extra, rest @ ..], other) if rest == other => Some(Slip::Extra(*extra, at)),
        ([_, rest @ ..], [_, other @ ..]) if rest == other => Some(Slip::Replacement),
        ([a, b, rest @ ..], [c, d, other @ ..]) if (a, b) == (d, c) && rest == other => {
            Some(Slip::Swap)
        }
        _ => None,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_nearest_name_wins() {
        assert_eq!(closest("lable", ["table", "label"]), Some("table"));
        assert_eq!(closest("helth", ["wealthy", "health"]), Some("health"));
        assert_eq!(closest("X", ["y", "x"]), Some("x"));
        assert_eq!(closest("x", ["y", "x"]), None);
        assert_eq!(closest("size", ["position"]), None);
    }

    #[test]
    fn a_slip_is_one_keystroke() {
        assert_eq!(slip("lable", "label"), Some(Slip::Swap));
        assert_eq!(slip("lable", "table"), Some(Slip::Replacement));
        assert_eq!(slip("item", "items"), Some(Slip::Extra(b's', 4)));
        assert_eq!(slip("item", "item"), None);
        assert_eq!(slip("item", "emit"), None);
    }
}
