//! Text to a lossless syntax tree. Parsing never fails, and this crate knows nothing of salsa.
//!
//! The parser writes one flat array, which the typed [`ast`] reads in place. The rowan tree has the
//! same nodes plus the whitespace and comments between them, and is built from that array the first
//! time it is asked for: an editor needs it for the open files, and a batch check for none.

pub mod ast;
mod encoding;
mod green;
mod kind;
mod lexer;
pub mod literal;
mod parser;
mod tree;

use std::ops::RangeInclusive;
use std::sync::{Arc, OnceLock};

pub use encoding::{DecodeError, decode, decode_chunk, encode};
pub use green::{Luau, SyntaxElement, SyntaxNode, SyntaxToken};
pub use kind::SyntaxKind;
pub use lexer::is_name;
pub use rowan::{TextRange, TextSize};
pub use tree::Node;

/// How deep statements, expressions, types and patterns may nest, all counted together. Each link of
/// a chain (`a + b + c`, `a.b.c`, `f()()`) is a level. Past it there is one error, and the rest of
/// the file is left unparsed.
pub const MAX_NESTING: usize = 1000;

/// The stack for a thread that parses or recurses over a tree: 64 KiB for each level of nesting,
/// which is ample for unoptimised builds. Only the pages that are touched cost memory.
pub const STACK_SIZE: usize = 64 << 20;

/// Something that stops a file from compiling.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SyntaxError {
    pub range: TextRange,
    pub message: String,
}

/// A parsed file. Two are equal when their texts are.
#[derive(Debug)]
pub struct Parse {
    tree: tree::Tree,
    comments: Vec<TextRange>,
    errors: Vec<SyntaxError>,
    green: OnceLock<rowan::GreenNode>,
}

/// Parses any text shorter than 4 GiB, which is all that [`decode`] lets through.
pub fn parse(text: &str) -> Parse {
    let lexer::Lexed { tokens, comments, errors } = lexer::lex(text);
    let (tree, mut errors) = parser::parse(text, &tokens, errors);
    errors.sort_by_key(|error| error.range.start());
    Parse { tree, comments, errors, green: OnceLock::new() }
}

impl Parse {
    /// The lossless tree: its text equals the input.
    pub fn syntax(&self) -> SyntaxNode {
        SyntaxNode::new_root(
            self.green.get_or_init(|| green::build(self.tree.root(), None)).clone(),
        )
    }

    /// The same near `offset`, for far less work: distant statements are one `Unknown` token.
    pub fn syntax_around(&self, offset: TextSize) -> SyntaxNode {
        SyntaxNode::new_root(green::build(self.tree.root(), Some(offset)))
    }

    pub fn ast(&self) -> ast::Root<'_> {
        ast::Root(self.tree.root())
    }

    /// Where the text leaves the grammar, in source order. Rules about context (`break` outside a
    /// loop) and the values of literals are checked as the tree is lowered.
    pub fn errors(&self) -> &[SyntaxError] {
        &self.errors
    }

    pub fn text(&self) -> &str {
        self.tree.text()
    }

    /// The same as a part of `whole`, a text that has this one at `start`. Every range then counts
    /// from the start of `whole`, so those of several files can be told apart.
    pub fn placed_in(&self, whole: Arc<str>, start: TextSize) -> Parse {
        let moved = |it: &SyntaxError| SyntaxError { range: it.range + start, ..it.clone() };
        Parse {
            tree: self.tree.placed_in(whole, start),
            comments: self.comments.iter().map(|&comment| comment + start).collect(),
            errors: self.errors.iter().map(moved).collect(),
            green: OnceLock::new(),
        }
    }

    /// How many nodes have one of these kinds, so that a reader can allocate once.
    pub fn count(&self, kinds: RangeInclusive<SyntaxKind>) -> usize {
        let counts = &self.tree.counts[*kinds.start() as usize..=*kinds.end() as usize];
        counts.iter().sum::<u32>() as usize
    }

    /// Every comment, in source order.
    pub fn comments(&self) -> &[TextRange] {
        &self.comments
    }
}

impl PartialEq for Parse {
    fn eq(&self, other: &Parse) -> bool {
        self.text() == other.text()
    }
}

impl Eq for Parse {}
