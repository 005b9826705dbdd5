//! The replacement string of `gsub`.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Piece<'a> {
    Text(&'a [u8]),
    /// `%0`
    Whole,
    /// `%1` to `%9`, from zero.
    Capture(u8),
}

/// What follows a `%` that means nothing, unless the string ends there.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct BadEscape(pub Option<u8>);

#[inline]
pub fn pieces(mut rest: &[u8]) -> impl Iterator<Item = Result<Piece<'_>, BadEscape>> {
    std::iter::from_fn(move || {
        let plain = rest.iter().position(|&byte| byte == b'%').unwrap_or(rest.len());
        if plain > 0 {
            return rest.split_off(..plain).map(|text| Ok(Piece::Text(text)));
        }
        rest.split_off_first()?;
        Some(match rest.split_off_first().copied() {
            Some(b'%') => Ok(Piece::Text(b"%")),
            Some(b'0') => Ok(Piece::Whole),
            Some(digit @ b'1'..=b'9') => Ok(Piece::Capture(digit - b'1')),
            other => Err(BadEscape(other)),
        })
    })
}
