//! The rowan tree. Trivia goes to the innermost node that has something on both sides of it, so a
//! node starts and ends with a token; only a block also owns the trivia at its edges.

use rowan::{GreenNode, GreenNodeBuilder, Language, TextSize};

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

/// How many statements on each side of the focus are kept.
const NEAR: usize = 2;

pub(crate) fn build(root: Node<'_>, focus: Option<TextSize>) -> GreenNode {
    let mut writer =
        Writer { text: root.text(), offset: 0, focus, builder: GreenNodeBuilder::new() };
    writer.element(root);
    writer.builder.finish()
}

struct Writer<'a> {
    text: &'a str,
    offset: usize,
    focus: Option<TextSize>,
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
        match self.focus.filter(|_| node.kind() == SyntaxKind::Block) {
            Some(focus) => self.statements_near(node, focus),
            None => node.children().for_each(|child| self.element(child)),
        }
        self.trivia_until(node.range().end().into());
        self.builder.finish_node();
    }

    fn statements_near(&mut self, block: Node<'_>, focus: TextSize) {
        let all: Vec<_> = block.children().collect();
        let at = all.partition_point(|it| it.range().end() < focus);
        let (start, end) = (at.saturating_sub(NEAR), all.len().min(at + NEAR));
        self.opaque(&all[..start]);
        all[start..end].iter().for_each(|&statement| self.element(statement));
        self.opaque(&all[end..]);
    }

    fn opaque(&mut self, nodes: &[Node<'_>]) {
        if let (Some(first), Some(last)) = (nodes.first(), nodes.last()) {
            self.trivia_until(first.range().start().into());
            self.token(SyntaxKind::Unknown, last.range().end().into());
        }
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
