//! Patterns, and the replacements of `string.gsub`: what would raise, and what would not do what it
//! seems to.

use pattern::{BadEscape, Class, Fault, Item, Member, Piece, Set};

use super::show;

const DANGLING: &str = "it ends with `%`: write `%%` for a percent sign";

/// The number of captures in a valid pattern.
pub(super) fn count_captures(text: &[u8]) -> Result<usize, String> {
    let mut count = 0;
    for item in pattern::items(text) {
        match item.map_err(explain)? {
            Item::Open(_) | Item::Position(_) => count += 1,
            Item::Bytes(Class::Escape(byte), _) => escape(byte)?,
            Item::Bytes(Class::Set(members), _) | Item::Frontier(members) => set(members)?,
            _ => {}
        }
    }
    Ok(count)
}

fn explain(fault: Fault) -> String {
    match fault {
        Fault::EndsWithPercent => DANGLING.into(),
        Fault::UnclosedSet => "a `[` is never closed: write `%[` to match one".into(),
        Fault::ShortBalance => "`%b` must be followed by two characters".into(),
        Fault::FrontierWithoutSet => "`%f` must be followed by a set in `[ ]`".into(),
        Fault::UnopenedCapture => "a `)` closes no capture: write `%)` to match one".into(),
        Fault::UnclosedCapture => "a `(` is never closed: write `%(` to match one".into(),
        Fault::TooManyCaptures => "it has more than 32 captures".into(),
        Fault::UnknownReference(number) => {
            format!("there is no capture {number} before `%{number}`")
        }
        Fault::CircularReference(number) => {
            format!("`%{number}` is inside the capture that it refers to")
        }
        Fault::NoSuchCapture | Fault::TooComplex => fault.to_string(),
    }
}

/// Checks what follows a `%` that stands for characters.
fn escape(byte: u8) -> Result<(), String> {
    if pattern::is_class(byte) || b"^$()%.[]*+-?\0".contains(&byte) {
        Ok(())
    } else if byte.is_ascii_alphanumeric() {
        Err(format!("`%{}` is not a character class", show(byte)))
    } else {
        Err(format!("`{}` is not special, so it takes no `%`", show(byte)))
    }
}

fn set(set: Set<'_>) -> Result<(), String> {
    const RANGE: &str = "a range cannot start or end with a `%` item: write `%-` to match a dash";
    let mut previous = None;
    for member in set.members() {
        match (previous.replace(member), member) {
            (Some(Member::Escape(_)), Member::Byte(b'-') | Member::Range(b'-', _))
            | (Some(Member::Byte(b'-') | Member::Range(_, b'-')), Member::Escape(_))
            | (_, Member::Range(_, b'%')) => return Err(RANGE.into()),
            (_, Member::Escape(byte)) => escape(byte)?,
            _ => {}
        }
    }
    Ok(())
}

/// `captures` is the pattern's count, if that is known.
pub(super) fn replacement(text: &[u8], captures: Option<usize>) -> Result<(), String> {
    pattern::pieces(text).try_for_each(|piece| match piece {
        Ok(Piece::Capture(index)) if captures.is_some_and(|count| usize::from(index) >= count) => {
            Err(format!("the pattern has no capture {}", index + 1))
        }
        Ok(_) => Ok(()),
        Err(BadEscape(None)) => Err(DANGLING.into()),
        Err(BadEscape(Some(byte))) => {
            Err(format!("`%{}` means nothing: only a digit or `%` can follow `%`", show(byte)))
        }
    })
}
