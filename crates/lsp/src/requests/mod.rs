//! Each request as a call of `ide`, with its arguments and its answer translated.

pub mod colors;
pub mod commands;
pub mod editing;
pub mod formatting;
pub mod moves;
pub mod navigation;
pub mod reading;
pub mod tokens;
pub mod typing;

use tower_lsp::lsp_types::{Documentation, MarkupContent, MarkupKind};

fn documentation(value: String, is_plain: bool) -> Documentation {
    if is_plain {
        return Documentation::String(value);
    }
    Documentation::MarkupContent(MarkupContent { kind: MarkupKind::Markdown, value })
}
