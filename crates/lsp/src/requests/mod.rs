//! Each request as a call of `ide`, with its arguments and its answer translated.

pub mod editing;
pub mod formatting;
pub mod navigation;
pub mod reading;
pub mod tokens;

use tower_lsp::lsp_types::{Documentation, MarkupContent, MarkupKind};

fn markdown(value: String) -> Documentation {
    Documentation::MarkupContent(MarkupContent { kind: MarkupKind::Markdown, value })
}
