//! Recursive descent over the tokens: the cursor here, and the grammar in the other files.
//!
//! A rule never gives up. It leaves a hole for what is missing and reports the token that it found
//! instead, and only lists and blocks skip tokens, so one slip stays inside one statement.

mod declarations;
mod expressions;
mod functions;
mod layout;
mod matching;
mod patterns;
mod recovery;
mod statements;
mod types;

use std::cell::OnceCell;
use std::collections::BTreeMap;

use crate::SyntaxKind::{self, *};
use crate::lexer::Token;
use crate::tree::{Builder, Mark, Tree};
use crate::{MAX_NESTING, SyntaxError, TextRange, TextSize};

/// Each missing `end` costs one more reading of the tokens.
const MOST_MENDED_BLOCKS: usize = 3;

/// A block that lacks its `end` stops where its indentation does, so that it is one error, and the rest
/// of the file keeps its meaning while the block is typed.
pub(crate) fn parse(
    text: &str,
    tokens: &[Token],
    errors: Vec<SyntaxError>,
) -> (Tree, Vec<SyntaxError>) {
    let mut parser = Parser::read(text, tokens, errors.clone(), Vec::new());
    while let Some(opener) = parser.first_unclosed
        && parser.unclosed.len() < MOST_MENDED_BLOCKS
    {
        let unclosed = [&parser.unclosed[..], &[opener]].concat();
        let mended = Parser::read(text, tokens, errors.clone(), unclosed);
        if mended.stray_closers > parser.stray_closers || mended.errors.is_empty() {
            break;
        }
        parser = mended;
    }
    (parser.builder.finish(text), parser.errors)
}

#[derive(Clone, Copy)]
struct TokenSet(u128);

impl TokenSet {
    const fn of(kinds: &[SyntaxKind]) -> TokenSet {
        match kinds {
            [] => TokenSet(0),
            [first, rest @ ..] => TokenSet(1 << *first as u8).union(TokenSet::of(rest)),
        }
    }

    const fn union(self, other: TokenSet) -> TokenSet {
        TokenSet(self.0 | other.0)
    }

    fn contains(self, kind: SyntaxKind) -> bool {
        self.0 >> kind as u8 & 1 != 0
    }
}

struct Parser<'a> {
    text: &'a str,
    tokens: &'a [Token],
    position: usize,
    /// The kind of the token at `position`.
    kind: SyntaxKind,
    /// The end of the last element, which is where the next hole goes.
    built_to: TextSize,
    builder: Builder,
    depth: usize,
    /// The tokens that some open block is waiting for.
    closers: TokenSet,
    errors: Vec<SyntaxError>,
    /// Errors before this token would only echo the last one.
    quiet_until: usize,
    /// The opening token and the `end` of each block closed since the last missing `end`.
    ends: Vec<(Token, TextSize)>,
    /// Where the blocks open that an earlier reading found to lack their `end`.
    unclosed: Vec<TextSize>,
    /// The same for the first other one that this reading finds.
    first_unclosed: Option<TextSize>,
    /// How many words such as `end` had no block to close.
    stray_closers: usize,
    line_starts: OnceCell<Vec<TextSize>>,
    /// By the position of a doubtful `match`, so that nested ones are not tried again and again.
    has_arms: BTreeMap<usize, bool>,
}

impl<'a> Parser<'a> {
    fn read(
        text: &'a str,
        tokens: &'a [Token],
        errors: Vec<SyntaxError>,
        unclosed: Vec<TextSize>,
    ) -> Parser<'a> {
        let mut parser = Parser {
            text,
            tokens,
            position: 0,
            kind: tokens[0].kind,
            built_to: TextSize::new(0),
            builder: Builder::new(tokens.len()),
            depth: 0,
            closers: TokenSet::of(&[Eof]),
            errors,
            quiet_until: 0,
            ends: Vec::new(),
            unclosed,
            first_unclosed: None,
            stray_closers: 0,
            line_starts: OnceCell::new(),
            has_arms: BTreeMap::new(),
        };
        let root = parser.mark();
        parser.block(TokenSet::of(&[]));
        parser.finish(root, Root);
        parser
    }

    fn token(&self) -> Token {
        self.tokens[self.position]
    }

    fn nth(&self, n: usize) -> Token {
        self.tokens[(self.position + n).min(self.tokens.len() - 1)]
    }

    fn at(&self, kind: SyntaxKind) -> bool {
        self.kind == kind
    }

    /// The text of the token `n` ahead if it is a name, which may be a contextual keyword.
    fn word(&self, n: usize) -> &'a str {
        let token = self.nth(n);
        if token.kind == Ident { &self.text[token.range] } else { "" }
    }

    fn bump(&mut self) {
        self.bump_as(self.kind);
    }

    fn bump_as(&mut self, kind: SyntaxKind) {
        if !self.at(Eof) {
            self.builder.leaf(kind, self.token().range);
            self.advance();
        }
    }

    #[inline]
    fn advance(&mut self) {
        if let [passed, next, ..] = self.tokens[self.position..] {
            (self.built_to, self.kind) = (passed.range.end(), next.kind);
            self.position += 1;
        }
    }

    fn eat(&mut self, kind: SyntaxKind) -> bool {
        let found = self.at(kind);
        if found {
            self.bump();
        }
        found
    }

    fn at_contextual(&self, keyword: SyntaxKind) -> bool {
        self.at(Ident) && Some(self.word(0)) == keyword.spelling()
    }

    fn eat_contextual(&mut self, keyword: SyntaxKind) -> bool {
        let found = self.at_contextual(keyword);
        if found {
            self.bump_as(keyword);
        }
        found
    }

    /// `place` ends the sentence "expected `x` ...".
    fn expect(&mut self, kind: SyntaxKind, place: &str) {
        if !self.eat(kind) {
            self.expected(&format!("`{}` {place}", kind.spelling().unwrap_or_default()));
            self.hole(kind);
        }
    }

    fn name(&mut self, what: &str) {
        if !self.eat(Ident) {
            self.missing_name(what);
        }
    }

    fn hole(&mut self, kind: SyntaxKind) {
        self.builder.leaf(kind, TextRange::empty(self.built_to));
    }

    fn mark(&self) -> Mark {
        self.builder.mark()
    }

    fn finish(&mut self, mark: Mark, kind: SyntaxKind) -> SyntaxKind {
        self.builder.node(mark, kind, self.builder.range_since(mark));
        kind
    }

    /// A node of the next token alone.
    fn single(&mut self, kind: SyntaxKind) -> SyntaxKind {
        self.builder.wrapped_leaf(kind, self.kind, self.token().range);
        self.advance();
        kind
    }

    /// Runs a rule one level deeper. Past the limit it sees the end of the file, and so returns.
    fn nested<T>(&mut self, rule: impl FnOnce(&mut Self) -> T) -> T {
        self.depth += 1;
        if self.depth > MAX_NESTING {
            self.abandon_too_deep();
        }
        let result = rule(self);
        self.depth -= 1;
        result
    }

    /// Runs a rule for its answer alone, and takes back all that it read.
    fn look_ahead(&mut self, rule: impl FnOnce(&mut Self) -> bool) -> bool {
        let saved = (self.position, self.kind, self.built_to, self.closers, self.quiet_until);
        let (built, errors) = (self.builder.checkpoint(), self.errors.len());
        let ends = std::mem::take(&mut self.ends);
        let found = (self.first_unclosed, self.stray_closers);
        let answer = rule(self);
        (self.first_unclosed, self.stray_closers) = found;
        (self.position, self.kind, self.built_to, self.closers, self.quiet_until) = saved;
        self.builder.rewind(built);
        self.errors.truncate(errors);
        self.ends = ends;
        answer
    }

    /// Whether the node at `mark` may be wrapped once more. A chain nests without recursing.
    fn can_wrap(&mut self, mark: Mark) -> bool {
        let fits = self.depth + self.builder.height_at(mark) <= MAX_NESTING;
        if !fits {
            self.abandon_too_deep();
        }
        fits
    }
}
