//! `match` and its patterns.

use super::recovery::{BRACES, PARENS};
use super::statements::END;
use super::*;

impl Parser<'_> {
    pub(super) fn match_statement(&mut self) -> SyntaxKind {
        let opener = self.token();
        self.bump_as(MatchKw);
        self.expression();
        if !self.at_arm() {
            self.expected_on_line("`case` after the subject of `match`");
            if !self.token().starts_line {
                self.skip_until(|p| p.at_arm() || p.token().starts_line);
            }
            // With no arm in sight, what follows is the next statement and the `end` is missing.
            if !self.at_arm() {
                return MatchStmt;
            }
        }
        while self.at_contextual(CaseKw) {
            self.arm();
        }
        if self.eat(ElseKw) {
            self.block(END.union(const { TokenSet::of(&[CaseKw]) }));
            if self.at_contextual(CaseKw) {
                self.error(self.token().range, "a `case` cannot follow the `else` of its `match`");
                let misplaced = self.mark();
                while self.at_contextual(CaseKw) {
                    self.arm();
                }
                self.finish(misplaced, Error);
            }
        }
        self.close(opener, EndKw);
        MatchStmt
    }

    fn at_arm(&self) -> bool {
        self.at_contextual(CaseKw) || self.at(ElseKw) || self.at(EndKw)
    }

    fn arm(&mut self) {
        let mark = self.mark();
        self.bump_as(CaseKw);
        self.pattern();
        self.end_header(ThenKw, "after the pattern");
        self.block(const { TokenSet::of(&[CaseKw, ElseKw, EndKw]) });
        self.finish(mark, MatchArm);
    }

    fn pattern(&mut self) {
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
            Ident if matches!(p.nth(1).kind, Dot | LBrace | LParen) => p.shape_pattern(),
            _ => {
                p.name("a pattern");
                NamePattern
            }
        });
        self.finish(mark, kind);
    }

    fn shape_pattern(&mut self) -> SyntaxKind {
        let shape = self.mark();
        self.single(NameExpr);
        while self.at(Dot) && self.can_wrap(shape) {
            self.bump();
            self.name("a record name");
            self.finish(shape, FieldExpr);
        }
        match self.kind {
            LBrace => self.field_patterns(),
            LParen => {
                self.list(PARENS, Self::pattern);
                PositionalPattern
            }
            _ => {
                self.expected("`{` or `(` after the record's name");
                NamedPattern
            }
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
