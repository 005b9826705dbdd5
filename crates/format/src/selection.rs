//! Formats part of a file by taking the selected statements from a layout of the whole.

use syntax::SyntaxKind::{Block, ClassStmt, Semicolon};
use syntax::{Node, Parse, TextRange, TextSize};

use crate::nodes::{self, line_opened_by, parts};

/// `source`, with the statements that lie wholly on the lines of `range` as they are in `formatted`.
pub fn mix(source: &Parse, formatted: &Parse, range: TextRange) -> String {
    let text = source.text();
    let lines = whole_lines(text, range);
    if text[..lines.start().into()].trim().is_empty()
        && text[lines.end().into()..].trim().is_empty()
    {
        return formatted.text().to_owned();
    }
    let mut edits = Vec::new();
    for (old, new) in statement_lists(source).into_iter().zip(statement_lists(formatted)) {
        let pairs = parts(old).zip(parts(new));
        let mut selected = pairs.filter(|pair| lines.contains_range(pair.0.range()));
        let Some(first) = selected.next() else { continue };
        let last = selected.last().unwrap_or(first);
        let mut from = span(old, first.0, last.0);
        let mut to = span(new, first.1, last.1);
        // A list within a selected statement has come along with it.
        if edits.iter().any(|(taken, _): &(TextRange, _)| taken.contains_range(from)) {
            continue;
        }
        if let Some(old_line) = line_opened_by(text, from.start())
            && let Some(new_line) = line_opened_by(formatted.text(), to.start())
        {
            (from, to) = (from.cover_offset(old_line), to.cover_offset(new_line));
        }
        edits.push((from, &formatted.text()[to]));
    }
    edits.sort_by_key(|(range, _)| range.start());
    nodes::splice(text, edits)
}

/// A selection that ends at the start of a line does not include that line.
fn whole_lines(text: &str, range: TextRange) -> TextRange {
    let start = text[..range.start().into()].rfind('\n').map_or(0, |newline| newline + 1);
    let end = usize::from(range.end());
    let end = match text[range].ends_with('\n') {
        true => end,
        false => text[end..].find('\n').map_or(text.len(), |rest| end + rest),
    };
    TextRange::new(TextSize::new(start as u32), TextSize::new(end as u32))
}

fn statement_lists(parse: &Parse) -> Vec<Node<'_>> {
    let mut lists = Vec::new();
    nodes::visit(nodes::root(parse), &mut |node| {
        lists.extend(matches!(node.kind(), Block | ClassStmt).then_some(node));
    });
    lists
}

/// From `first` to `last`, and the `;` after it.
fn span(list: Node<'_>, first: Node<'_>, last: Node<'_>) -> TextRange {
    let next = list.children().find(|it| it.range().start() >= last.range().end());
    first.range().cover(next.filter(|it| it.kind() == Semicolon).unwrap_or(last).range())
}
