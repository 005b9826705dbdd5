//! The formatter. StyLua lays out the text, so plain Luau comes out exactly as it does from `stylua`.
//!
//! What StyLua cannot read is first disguised as plain Luau of the same shape and width, and is put
//! back afterwards. Nothing that StyLua returns is trusted: the result must parse to the same tree,
//! with the same comments.

mod comments;
mod disguise;
mod files;
mod layout;
mod line_breaks;
mod meaning;
mod nodes;
mod selection;
mod shapes;
mod stand_ins;
mod style;

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::Arc;
use std::time::Duration;

use syntax::{TextRange, TextSize};

pub use files::{is_ignored, walk};
pub use style::{Search, Style, Styles};

use crate::shapes::Imported;

/// The stack for a thread that formats. StyLua's frames are far larger than the parser's.
pub const STACK_SIZE: usize = 8 * syntax::STACK_SIZE;

/// What to say of a text that outlasts its [`patience`].
pub const TOO_SLOW: &str = "formatting takes too long, most likely because of deeply nested calls; \
                            put `-- stylua: ignore` above that statement";

/// How long to wait for a text of this many bytes. StyLua's time can be exponential in its nesting.
pub fn patience(size: u64) -> Duration {
    Duration::from_secs(60 + size / 20_000)
}

/// Why a text is left as it is.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Refusal {
    pub offset: TextSize,
    pub message: String,
    /// Whether the fault is the text's rather than the formatter's.
    pub is_syntax_error: bool,
}

impl Refusal {
    fn at(offset: TextSize, message: impl Into<String>) -> Refusal {
        Refusal { offset, message: message.into(), is_syntax_error: false }
    }
}

/// Gives the text of each module that a file requires, directly or through others. It is called only
/// to learn whether a call such as `Shapes.Circle { 1 }` builds a record.
pub type Required<'a> = &'a dyn Fn() -> Vec<Arc<str>>;

/// The whole of `text`, formatted. It needs a stack of [`STACK_SIZE`].
pub fn format(text: &str, style: Style, required: Required<'_>) -> Result<String, Refusal> {
    guarded(|| layout::lay_out(&parsed(text)?, style, &Imported::new(required)))
}

/// `text` with only those statements formatted that lie wholly on the lines of `range`.
pub fn format_range(
    text: &str,
    range: TextRange,
    style: Style,
    required: Required<'_>,
) -> Result<String, Refusal> {
    guarded(|| {
        let source = parsed(text)?;
        let whole = layout::lay_out(&source, style.without_sorting(), &Imported::new(required))?;
        let mixed = syntax::parse(&selection::mix(&source, &syntax::parse(&whole), range));
        layout::verify(&source, &mixed, false).map_err(|damage| damage.refusal())?;
        Ok(mixed.text().to_owned())
    })
}

/// A panic, StyLua's or ours, costs only the one file.
fn guarded(work: impl FnOnce() -> Result<String, Refusal>) -> Result<String, Refusal> {
    catch_unwind(AssertUnwindSafe(work)).unwrap_or_else(|_| {
        Err(Refusal::at(TextSize::new(0), "internal error; this is a bug in luau-check"))
    })
}

fn parsed(text: &str) -> Result<syntax::Parse, Refusal> {
    let parse = syntax::parse(text);
    match parse.errors().first() {
        None => Ok(line_breaks::normalised(parse)),
        Some(error) => Err(Refusal {
            offset: error.range.start(),
            message: error.message.clone(),
            is_syntax_error: true,
        }),
    }
}
