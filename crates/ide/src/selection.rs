//! The steps by which a selection grows: up the syntax tree.

use analysis::Snapshot;
use hir::{TextRange, TextSize};
use syntax::SyntaxKind;

use crate::FileOffset;

/// From the smallest to the whole file. Each holds the one before it.
pub fn selection_ranges(snapshot: &Snapshot, at: FileOffset) -> Vec<TextRange> {
    let tree = snapshot.tree(at.file);
    let root = tree.syntax();
    let tokens = root.token_at_offset(at.offset.min(root.text_range().end()));
    let Some(token) =
        tokens.max_by_key(|it| (!it.kind().is_trivia(), it.kind() == SyntaxKind::Ident))
    else {
        return vec![TextRange::empty(at.offset)];
    };
    let own = token.text_range();
    let mut ranges = Vec::new();
    if token.kind() == SyntaxKind::QuotedString
        && token.text().ends_with(['"', '\''])
        && own.len() > 2.into()
    {
        ranges.push(TextRange::new(own.start() + TextSize::new(1), own.end() - TextSize::new(1)));
    }
    ranges.push(own);
    for node in token.parent_ancestors() {
        // A block owns the space at its edges, which nobody wants selected first.
        let statements = node.children().map(|it| it.text_range()).reduce(TextRange::cover);
        ranges.push(
            statements
                .filter(|it| node.kind() == SyntaxKind::Block && it.contains_range(own))
                .unwrap_or(node.text_range()),
        );
    }
    ranges.retain(|range| range.contains_inclusive(at.offset));
    ranges.dedup();
    ranges
}
