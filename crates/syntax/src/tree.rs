//! The tree as the parser writes it: one array in which each node's children are adjacent.
//!
//! It takes no allocation per node and drops without recursion. Trivia is not stored: it is whatever
//! lies between two elements. Where the grammar requires something that the text lacks there is a
//! hole, an element of the right kind with an empty range, so readers never meet an absent child.

use std::fmt;
use std::sync::Arc;

use crate::{SyntaxKind, TextRange, TextSize};

#[derive(Clone, Copy, Debug)]
struct Element {
    kind: SyntaxKind,
    /// The levels of nesting in it, its own included.
    height: u16,
    range: TextRange,
    first_child: u32,
    child_count: u32,
}

#[derive(Debug)]
pub(crate) struct Tree {
    text: Arc<str>,
    elements: Vec<Element>,
    root: Element,
    /// How many nodes there are of each kind.
    pub counts: Counts,
}

type Counts = Box<[u32; SyntaxKind::ALL.len()]>;

impl Tree {
    pub(crate) fn root(&self) -> Node<'_> {
        Node { tree: self, element: &self.root }
    }

    /// The same tree, where its text is that of `whole` from `start` on.
    pub(crate) fn placed_in(&self, whole: Arc<str>, start: TextSize) -> Tree {
        let moved = |element: &Element| Element { range: element.range + start, ..*element };
        let elements = self.elements.iter().map(moved).collect();
        Tree { text: whole, elements, root: moved(&self.root), counts: self.counts.clone() }
    }

    pub(crate) fn text(&self) -> &str {
        &self.text
    }
}

/// A node or a token, as the typed [`crate::ast`] sees it.
#[derive(Clone, Copy)]
pub struct Node<'a> {
    tree: &'a Tree,
    element: &'a Element,
}

impl<'a> Node<'a> {
    #[inline]
    pub fn kind(self) -> SyntaxKind {
        self.element.kind
    }

    #[inline]
    pub fn range(self) -> TextRange {
        self.element.range
    }

    #[inline]
    pub fn text(self) -> &'a str {
        &self.tree.text[self.element.range]
    }

    #[inline]
    pub fn children(self) -> impl DoubleEndedIterator<Item = Node<'a>> + Clone {
        let Node { tree, element } = self;
        let children = &tree.elements[element.first_child as usize..];
        children[..element.child_count as usize].iter().map(move |element| Node { tree, element })
    }

    /// The first child of that kind.
    #[inline]
    pub fn child(self, kind: SyntaxKind) -> Option<Node<'a>> {
        self.children().find(|child| child.kind() == kind)
    }
}

impl fmt::Debug for Node<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:?}@{:?}", self.kind(), self.range())
    }
}

/// Where a node starts. It can be used again to wrap what was built since, as in `a + b + c`.
#[derive(Clone, Copy)]
pub(crate) struct Mark(usize);

/// Builds bottom up, so a node's kind can be chosen after its children are read.
pub(crate) struct Builder {
    elements: Vec<Element>,
    /// The elements that have no parent yet.
    pending: Vec<Element>,
    counts: Counts,
}

impl Builder {
    pub(crate) fn new(token_count: usize) -> Builder {
        Builder {
            elements: Vec::with_capacity(token_count * 2),
            pending: Vec::with_capacity(256),
            counts: Box::new([0; _]),
        }
    }

    pub(crate) fn mark(&self) -> Mark {
        Mark(self.pending.len())
    }

    /// What [`Builder::rewind`] returns to.
    pub(crate) fn checkpoint(&self) -> (Mark, usize) {
        (self.mark(), self.elements.len())
    }

    pub(crate) fn rewind(&mut self, (mark, elements): (Mark, usize)) {
        self.pending.truncate(mark.0);
        self.elements.truncate(elements);
    }

    pub(crate) fn leaf(&mut self, kind: SyntaxKind, range: TextRange) {
        self.pending.push(Element { kind, height: 0, range, first_child: 0, child_count: 0 });
    }

    /// The range of all that follows `mark`, which must be something.
    pub(crate) fn range_since(&self, mark: Mark) -> TextRange {
        let last = self.pending[self.pending.len() - 1];
        TextRange::new(self.pending[mark.0].range.start(), last.range.end())
    }

    pub(crate) fn node(&mut self, mark: Mark, kind: SyntaxKind, range: TextRange) {
        let first_child = self.elements.len() as u32;
        let child_count = (self.pending.len() - mark.0) as u32;
        let mut height = 0;
        // Children are too few for a bulk copy to pay.
        for &child in &self.pending[mark.0..] {
            height = height.max(child.height);
            self.elements.push(child);
        }
        height += u16::from(kind.is_nesting_level());
        self.counts[kind as usize] += 1;
        self.pending.truncate(mark.0);
        self.pending.push(Element { kind, height, range, first_child, child_count });
    }

    /// A node of one token.
    pub(crate) fn wrapped_leaf(&mut self, kind: SyntaxKind, token: SyntaxKind, range: TextRange) {
        let (first_child, height) = (self.elements.len() as u32, kind.is_nesting_level().into());
        self.elements.push(Element {
            kind: token,
            height: 0,
            range,
            first_child: 0,
            child_count: 0,
        });
        self.counts[kind as usize] += 1;
        self.pending.push(Element { kind, height, range, first_child, child_count: 1 });
    }

    pub(crate) fn height_at(&self, mark: Mark) -> usize {
        self.pending[mark.0].height.into()
    }

    pub(crate) fn finish(self, text: &str) -> Tree {
        Tree {
            text: text.into(),
            elements: self.elements,
            root: self.pending[0],
            counts: self.counts,
        }
    }
}
