//! The rowan tree. Trivia goes to the innermost node that has something on both sides of it, so a
//! node starts and ends with a token; only a block also owns the trivia at its edges.

use rowan::{GreenNode, GreenNodeBuilder, Language};

use crate::{Node, SyntaxKind, lexer};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Luau {}

impl Language for Luau {
    type Kind = SyntaxKind;

    fn kind_from_raw(raw: rowan::SyntaxKind) -> SyntaxKind {
        SyntaxKind::ALL[usize::from(raw.0)]
    }

    fn kind_to_raw(kind: SyntaxKind) -> rowan::SyntaxKind {
        rowan::SyntaxKind(kind as u16)
    }
}

pub type SyntaxNode = rowan::SyntaxNode<Luau>;
pub type SyntaxToken = rowan::SyntaxToken<Luau>;
pub type SyntaxElement = rowan::SyntaxElement<Luau>;

pub(crate) fn build(root: Node<'_>) -> GreenNode {
    let mut writer = Writer { text: root.text(), offset: 0, builder: GreenNodeBuilder::new() };
    writer.element(root);
    writer.builder.finish()
}

struct Writer<'a> {
    text: &'a str,
    offset: usize,
    builder: GreenNodeBuilder<'static>,
}

impl Writer<'_> {
    fn element(&mut self, node: Node<'_>) {
        self.trivia_until(node.range().start().into());
        if node.kind().is_token() {
            self.token(node.kind(), node.range().end().into());
            return;
        }
        self.builder.start_node(Luau::kind_to_raw(node.kind()));
        for child in node.children() {
            self.element(child);
        }
        self.trivia_until(node.range().end().into());
        self.builder.finish_node();
    }

    fn trivia_until(&mut self, end: usize) {
        while self.offset < end {
            let (kind, end) = lexer::trivia_at(self.text, self.offset);
            self.token(kind, end);
        }
    }

    /// Holes are left out: rowan's searches by offset assume that no token is empty.
    fn token(&mut self, kind: SyntaxKind, end: usize) {
        if end > self.offset {
            self.builder.token(Luau::kind_to_raw(kind), &self.text[self.offset..end]);
            self.offset = end;
        }
    }
}
