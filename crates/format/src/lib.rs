//! The formatter. StyLua lays out the text, so plain Luau comes out exactly as it does from `stylua`.
//!
//! What StyLua cannot read is first disguised as plain Luau of the same shape and width, and is put
//! back afterwards. Nothing that StyLua returns is trusted: the result must parse to the same tree,
//! with the same comments.

mod comments;
mod disguise;
mod files;
mod layout;
mod meaning;
mod nodes;
mod selection;
mod shapes;
mod stand_ins;
mod style;

use std::sync::Arc;

use syntax::{TextRange, TextSize};

pub use files::{is_ignored, walk};
pub use style::{Search, Style, Styles};

use crate::shapes::Imported;

/// Why a text is left as it is.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Refusal {
    pub offset: TextSize,
    pub message: String,
    /// Whether the fault is the text's rather than the formatter's.
    pub is_syntax_error: bool,
}

/// Gives the text of each module that a file requires, directly or through others. It is called only
/// to learn whether a call such as `Shapes.Circle { 1 }` builds a record.
pub type Required<'a> = &'a dyn Fn() -> Vec<Arc<str>>;

/// The whole of `text`, formatted. It needs a stack of [`syntax::STACK_SIZE`].
pub fn format(text: &str, style: Style, required: Required<'_>) -> Result<String, Refusal> {
    layout::lay_out(&parsed(text)?, style, &Imported::new(required))
}

/// `text` with only those statements formatted that lie wholly on the lines of `range`.
pub fn format_range(
    text: &str,
    range: TextRange,
    style: Style,
    required: Required<'_>,
) -> Result<String, Refusal> {
    let source = parsed(text)?;
    let whole = layout::lay_out(&source, style.without_sorting(), &Imported::new(required))?;
    let mixed = syntax::parse(&selection::mix(&source, &syntax::parse(&whole), range));
    layout::verify(&source, &mixed, false).map_err(|damage| damage.refusal())?;
    Ok(mixed.text().to_owned())
}

fn parsed(text: &str) -> Result<syntax::Parse, Refusal> {
    let parse = syntax::parse(text);
    match parse.errors().first() {
        None => Ok(parse),
        Some(error) => Err(Refusal {
            offset: error.range.start(),
            message: error.message.clone(),
            is_syntax_error: true,
        }),
    }
}
