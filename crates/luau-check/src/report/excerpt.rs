//! The part of a source line that is shown, and where on the screen a range of it falls.

use hir::TextRange;
use unicode_width::UnicodeWidthStr;

use super::escape::push_printable;

/// How many bytes are kept of a long line: before the range, and from its start.
const BEFORE: usize = 80;
const FROM_START: usize = 120;
const CUT: &str = "...";

pub(super) struct Excerpt {
    pub(super) text: String,
    /// In terminal cells.
    pub(super) indent: usize,
    pub(super) width: usize,
}

impl Excerpt {
    /// The first line of `range`. It looks only at what it shows, however long the line is.
    pub(super) fn new(source: &str, range: TextRange) -> Excerpt {
        let start = source.floor_char_boundary(range.start().into());
        let head = &source[source.floor_char_boundary(start.saturating_sub(BEFORE))..start];
        let tail = &source[start..source.floor_char_boundary(start + FROM_START)];
        let (before, is_cut_before) = match head.rsplit_once('\n') {
            Some((_, before)) => (before, false),
            None => (head, head.len() < start),
        };
        let (line, is_cut_after) = match tail.split_once('\n') {
            Some((line, _)) => (line.trim_end(), false),
            None => (tail.trim_end(), start + tail.len() < source.len()),
        };
        let (marked, after) = line.split_at(line.floor_char_boundary(range.len().into()));

        let mut text = String::with_capacity(before.len() + line.len() + 32);
        text.push_str(if is_cut_before { CUT } else { "" });
        let indent = text.len() + push(&mut text, before);
        let width = push(&mut text, marked).max(1);
        push(&mut text, after);
        text.push_str(if is_cut_after { CUT } else { "" });
        text.truncate(text.trim_end().len());
        Excerpt { text, indent, width }
    }
}

/// Returns the width of what it adds.
fn push(shown: &mut String, source: &str) -> usize {
    let start = shown.len();
    for c in source.chars() {
        if c == '\t' { shown.push_str("    ") } else { push_printable(shown, c) }
    }
    let added = &shown[start..];
    if added.is_ascii() { added.len() } else { added.width() }
}
