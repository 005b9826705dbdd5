//! What can be wrong with a pattern.

use std::fmt;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fault {
    EndsWithPercent,
    UnclosedSet,
    /// `%b` without its two characters.
    ShortBalance,
    FrontierWithoutSet,
    UnopenedCapture,
    UnclosedCapture,
    TooManyCaptures,
    /// `%1` with no such capture before it.
    UnknownReference(u8),
    /// `%1` inside the first capture.
    CircularReference(u8),
    /// A capture was asked of a match that lacks it.
    NoSuchCapture,
    TooComplex,
}

/// Luau's own texts, because scripts match on them.
impl fmt::Display for Fault {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Fault::EndsWithPercent => "malformed pattern (ends with '%')",
            Fault::UnclosedSet => "malformed pattern (missing ']')",
            Fault::ShortBalance => "malformed pattern (missing arguments to '%b')",
            Fault::FrontierWithoutSet => "missing '[' after '%f' in pattern",
            Fault::UnopenedCapture => "invalid pattern capture",
            Fault::UnclosedCapture => "unfinished capture",
            Fault::TooManyCaptures => "too many captures",
            Fault::UnknownReference(number) | Fault::CircularReference(number) => {
                return write!(f, "invalid capture index %{number}");
            }
            Fault::NoSuchCapture => "invalid capture index",
            Fault::TooComplex => "pattern too complex",
        })
    }
}

impl std::error::Error for Fault {}
