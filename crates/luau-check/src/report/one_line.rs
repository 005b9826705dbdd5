//! The three formats of luau-analyze and luau-lsp. In these, an end column is that of the last
//! character.

use std::io::{self, Write};

use super::escape::leading_path;
use super::{Item, Span, printable};

pub(super) fn plain(out: &mut impl Write, item: &Item) -> io::Result<()> {
    let (start, mut end) = (item.span.start, last_column(item.span));
    if item.span.end.line != start.line {
        let text = item.snapshot.text(item.file);
        let rest = &text[text.floor_char_boundary(item.finding.diagnostic.range.start().into())..];
        let length = rest.lines().next().map_or(0, |line| line.chars().count() as u32);
        end = start.column + length.saturating_sub(1);
    }
    write!(out, "{}:{}:{}-{end}: (W0) ", leading_path(item.path), start.line, start.column)?;
    finish(out, item)
}

pub(super) fn default(out: &mut impl Write, item: &Item) -> io::Result<()> {
    write!(
        out,
        "{}({},{}): ",
        leading_path(item.path),
        item.span.start.line,
        item.span.start.column
    )?;
    finish(out, item)
}

pub(super) fn gnu(out: &mut impl Write, item: &Item) -> io::Result<()> {
    let (Span { start, end }, path) = (item.span, leading_path(item.path));
    write!(
        out,
        "{path}:{}.{}-{}.{}: ",
        start.line,
        start.column,
        end.line,
        last_column(item.span)
    )?;
    finish(out, item)
}

fn finish(out: &mut impl Write, item: &Item) -> io::Result<()> {
    writeln!(out, "{}: {}", item.finding.kind, printable(&item.full_message()))
}

/// An empty range counts as one character.
fn last_column(span: Span) -> u32 {
    if span.start == span.end { span.end.column } else { (span.end.column - 1).max(1) }
}
