//! Formatting, with the options and the result that `luau-check fmt` has in the workspace's folder.

use std::time::Duration;

use format::{Search, Styles};
use ide::{TextRange, TextSize};
use project::{File, Problem};
use similar::{DiffTag, TextDiff};
use tower_lsp::jsonrpc::Result;
use tower_lsp::lsp_types::{Range, TextEdit};

use super::editing::refusal;
use crate::view::View;

/// After this the edits are still right, but may be larger than they need be.
const PATIENCE: Duration = Duration::from_millis(200);

/// The edits for a whole document, or for the statements in `range`.
pub fn edits(view: &View, file: File, range: Option<Range>) -> Result<Vec<TextEdit>> {
    let (path, text, root) = (view.path(file), view.snapshot.text(file), view.snapshot.root());
    if format::is_ignored(path) {
        return Ok(Vec::new());
    }
    let mut folders = view.roots.folders.iter().map(|(real, _)| real);
    let top = folders.find(|folder| path.starts_with(folder));
    let style = Styles::new(top.cloned().map_or(Search::Upwards, Search::UpTo)).of(path);
    // An edit cannot change a document's line breaks: they are the editor's.
    let style = style.map_err(|it| refusal(it.describe(root)))?.with_line_breaks_of(text);
    let required = || view.snapshot.required_texts(file);
    let formatted = match range {
        Some(range) => format::format_range(text, view.text_range(file, range), style, &required),
        None => format::format(text, style, &required),
    };
    match formatted {
        Ok(formatted) => Ok(changed_lines(view, file, &formatted)),
        // It has a diagnostic already, and a message at each save would only be in the way.
        Err(it) if it.is_syntax_error => Ok(Vec::new()),
        Err(it) => {
            Err(refusal(Problem::at(path, text, it.offset.into(), it.message).describe(root)))
        }
    }
}

/// Lines that stay are left out, so that cursors and marks on them stay too.
fn changed_lines(view: &View, file: File, formatted: &str) -> Vec<TextEdit> {
    let diff =
        TextDiff::configure().timeout(PATIENCE).diff_lines(view.snapshot.text(file), formatted);
    let (mut edits, mut offset) = (Vec::new(), TextSize::new(0));
    for change in diff.ops() {
        let old = diff.old_slices()[change.old_range()].iter().map(|line| TextSize::of(*line));
        let range = TextRange::at(offset, old.sum());
        if change.tag() != DiffTag::Equal {
            let new = diff.new_slices()[change.new_range()].concat();
            edits.push(TextEdit::new(view.range(file, range), new));
        }
        offset = range.end();
    }
    edits
}
