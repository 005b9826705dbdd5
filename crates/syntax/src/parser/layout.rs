//! What indentation tells of a missing `end`. Layout is consulted only once the text is known to be
//! broken, so it never changes how a valid program parses.

use super::statements::STATEMENT_START;
use super::*;

impl Parser<'_> {
    /// A block that lacks its `end` takes its parent's, so the outermost is the one found wanting.
    /// The culprit is the first inside it whose `end` is indented less than it is, unless the
    /// outermost's own indentation has stopped by then.
    pub(super) fn likely_unclosed(&mut self, outer: Token) -> Token {
        let ends = std::mem::take(&mut self.ends);
        let culprit = ends.iter().find(|(opener, end)| {
            let start = opener.range.start();
            start > outer.range.start() && self.indent(*end) < self.indent(start)
        });
        let is_inside = |inner: &Token| {
            let position =
                |it: &Token| self.tokens.partition_point(|t| t.range.start() <= it.range.start());
            let margin = self.indent(outer.range.start());
            !self.tokens[position(&outer)..position(inner)].iter().any(|it| {
                it.starts_line
                    && STATEMENT_START.contains(it.kind)
                    && self.indent(it.range.start()) <= margin
            })
        };
        culprit.map(|it| it.0).filter(is_inside).unwrap_or(outer)
    }

    /// A callback that meets the `)` of its call may go on to take an `end` and a `)` that are not its own.
    #[cold]
    pub(super) fn note_outer_bracket(&mut self, opener: Token) {
        let is_outer = self.at(RParen)
            && self.token().starts_line
            && self.indent(self.token().range.start()) <= self.indent(opener.range.start());
        if opener.kind == FunctionKw && is_outer {
            self.first_unclosed.get_or_insert(opener.range.start());
        }
    }

    pub(super) fn is_unclosed(&self, opener: Token) -> bool {
        self.unclosed.contains(&opener.range.start())
    }

    /// The least indentation of a statement in the unclosed block that starts at the next token.
    #[cold]
    pub(super) fn margin(&self, opener: Token) -> usize {
        let (own, first) = (self.indent(opener.range.start()), self.token().range.start());
        let header_end = self.tokens[self.position - 1].range.end();
        let is_flush = self.indent(first) == own && self.line(first) == self.line(header_end) + 1;
        own + usize::from(!is_flush)
    }

    /// Whether the next token is past a block that is known to be unclosed.
    #[cold]
    pub(super) fn has_left_block(&self, opener: Token, margin: usize) -> bool {
        opener.kind == FunctionKw && matches!(self.kind, RParen | RBrace)
            || self.token().starts_line && self.indent(self.token().range.start()) < margin
    }

    /// Whether the next token is a `branch` of this `if`, and not of one around it.
    pub(super) fn at_branch(&self, opener: Token, branch: SyntaxKind) -> bool {
        self.at(branch)
            && !(self.is_unclosed(opener)
                && self.has_left_block(opener, self.indent(opener.range.start())))
    }

    fn line_starts(&self) -> &[TextSize] {
        self.line_starts.get_or_init(|| {
            let breaks = memchr::memchr_iter(b'\n', self.text.as_bytes()).map(|at| at as u32 + 1);
            std::iter::once(0).chain(breaks).map(TextSize::new).collect()
        })
    }

    pub(super) fn line(&self, offset: TextSize) -> usize {
        self.line_starts().partition_point(|&start| start <= offset) - 1
    }

    pub(super) fn indent(&self, offset: TextSize) -> usize {
        const WIDEST: usize = 256;
        let line = &self.text[self.line_starts()[self.line(offset)].into()..];
        line.bytes().take(WIDEST).take_while(|byte| matches!(byte, b' ' | b'\t')).count()
    }
}
