//! Ways to read the lossless tree that the other files share.

use syntax::SyntaxKind::{self, *};
use syntax::ast::AstNode;
use syntax::{Node, Parse, TextRange, TextSize};

pub fn root(parse: &Parse) -> Node<'_> {
    parse.ast().node()
}

/// Every token in `node`, in order.
pub fn tokens(node: Node<'_>) -> Vec<Node<'_>> {
    let mut found = Vec::new();
    visit(node, &mut |it| found.extend(it.kind().is_token().then_some(it)));
    found
}

/// Calls `visitor` with `node` and with all that is in it, parents first.
pub fn visit<'a>(node: Node<'a>, visitor: &mut impl FnMut(Node<'a>)) {
    visitor(node);
    node.children().for_each(|child| visit(child, visitor));
}

/// The children that are not tokens.
pub fn parts(node: Node<'_>) -> impl DoubleEndedIterator<Item = Node<'_>> {
    node.children().filter(|child| !child.kind().is_token())
}

pub fn first_token(node: Node<'_>) -> Node<'_> {
    node.children().next().map_or(node, first_token)
}

/// The nodes around `range`, outermost first.
pub fn around(parse: &Parse, range: TextRange) -> Vec<Node<'_>> {
    let inner = |node: &Node<'_>| node.range().contains_range(range);
    std::iter::successors(Some(root(parse)), |&node| parts(node).find(inner)).collect()
}

/// Whether the parts of such a node are statements, members or fields: what can have a line of its
/// own, with comments above it.
pub fn is_list(kind: SyntaxKind) -> bool {
    matches!(kind, Block | ClassStmt | ExternTypeStmt | RecordStmt | TableExpr | TableType)
}

/// The comments that start in `range`.
pub fn comments_in(parse: &Parse, range: TextRange) -> &[TextRange] {
    let index = |offset| parse.comments().partition_point(|it| it.start() < offset);
    &parse.comments()[index(range.start())..index(range.end())]
}

/// The start of the line, if only indentation stands between it and `offset`.
pub fn line_opened_by(text: &str, offset: TextSize) -> Option<TextSize> {
    let before = text[..offset.into()].trim_end_matches([' ', '\t']);
    (before.is_empty() || before.ends_with('\n')).then(|| TextSize::of(before))
}

/// `text` with each range replaced. The ranges are in order and do not overlap.
pub fn splice<S: AsRef<str>>(
    text: &str,
    edits: impl IntoIterator<Item = (TextRange, S)>,
) -> String {
    let (mut spliced, mut copied) = (String::with_capacity(text.len()), 0);
    for (range, replacement) in edits {
        spliced += &text[copied..usize::from(range.start()).max(copied)];
        spliced += replacement.as_ref();
        copied = range.end().into();
    }
    spliced + &text[copied..]
}
