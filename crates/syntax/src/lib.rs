//! Text to a lossless syntax tree. Parsing never fails, and this crate knows nothing of salsa.

pub use rowan::{TextRange, TextSize};

/// Something that stops a file from compiling.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SyntaxError {
    pub range: TextRange,
    pub message: String,
}
