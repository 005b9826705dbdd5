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
        return Documentation::String(without_markup(&value));
    }
    Documentation::MarkupContent(MarkupContent { kind: MarkupKind::Markdown, value })
}

/// Takes out the fences and the bold marks that doc comments get. The rest of Markdown reads well as it is.
fn without_markup(markdown: &str) -> String {
    let mut is_code = false;
    let lines = markdown.lines().filter_map(|line| {
        let is_fence = line.trim_start().starts_with("```");
        is_code ^= is_fence;
        (!is_fence).then(|| if is_code { line.to_owned() } else { line.replace("**", "") })
    });
    lines.collect::<Vec<_>>().join("\n")
}

#[test]
fn plain_text_keeps_what_code_says() {
    assert_eq!(without_markup("**Returns**\n```lua\n-- a ** b\n```"), "Returns\n-- a ** b");
}
