//! The patterns of `match`.

use super::recovery::{BRACES, PARENS};
use super::*;

impl Parser<'_> {
    pub(super) fn pattern(&mut self) {
        let mark = self.mark();
        self.single_pattern();
        if self.at(Pipe) && self.can_wrap(mark) {
            while self.eat(Pipe) {
                self.nested(Self::single_pattern);
            }
            self.finish(mark, AlternativesPattern);
        }
    }

    pub(super) fn single_pattern(&mut self) {
        let mark = self.mark();
        let kind = self.nested(|p| match p.kind {
            NilKw | TrueKw | FalseKw | Number | QuotedString | LongString => {
                p.single(LiteralExpr);
                LiteralPattern
            }
            Minus if p.nth(1).kind == Number => {
                p.bump();
                p.single(LiteralExpr);
                LiteralPattern
            }
            LBrace => p.field_patterns(),
            Ident if matches!(p.nth(1).kind, Dot | LBrace | LParen) => p.path_pattern(),
            _ => {
                p.name("a pattern");
                NamePattern
            }
        });
        self.finish(mark, kind);
    }

    /// A record's name and its fields, or a dotted name alone.
    fn path_pattern(&mut self) -> SyntaxKind {
        let shape = self.mark();
        self.single(NameExpr);
        while self.at(Dot) && self.can_wrap(shape) {
            self.bump();
            self.name("a name");
            self.finish(shape, FieldExpr);
        }
        match self.kind {
            LBrace => self.field_patterns(),
            LParen => {
                self.list(PARENS, Self::pattern);
                PositionalPattern
            }
            _ => ConstantPattern,
        }
    }

    fn field_patterns(&mut self) -> SyntaxKind {
        self.list(BRACES, |p| {
            let mark = p.mark();
            p.name("a field name");
            if p.eat(Assign) {
                p.pattern();
            }
            p.finish(mark, FieldPattern);
        });
        NamedPattern
    }
}
