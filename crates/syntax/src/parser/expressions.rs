//! Expressions, by precedence climbing.

use super::recovery::{BRACES, PARENS};
use super::*;

const UNARY_POWER: u8 = 8;

/// How tightly an operator binds on its left and on its right.
fn binding_power(kind: SyntaxKind) -> Option<(u8, u8)> {
    Some(match kind {
        OrKw => (1, 1),
        AndKw => (2, 2),
        EqEq | NotEq | Lt | LtEq | Gt | GtEq => (3, 3),
        DotDot => (5, 4),
        Plus | Minus => (6, 6),
        Star | Slash | SlashSlash | Percent => (7, 7),
        Caret => (10, 9),
        _ => return None,
    })
}

impl Parser<'_> {
    pub(super) fn expression(&mut self) {
        self.operators_above(0);
    }

    pub(super) fn expression_list(&mut self) {
        self.expression();
        while self.eat(Comma) {
            self.expression();
        }
    }

    fn operators_above(&mut self, floor: u8) {
        self.nested(|p| {
            let mark = p.mark();
            if matches!(p.kind, NotKw | Minus | Hash) {
                p.bump();
                p.operators_above(UNARY_POWER);
                p.finish(mark, UnaryExpr);
            } else {
                p.simple_expression();
                if p.at(ColonColon) && p.can_wrap(mark) {
                    p.bump();
                    p.ty();
                    p.finish(mark, CastExpr);
                }
            }
            while let Some((left, right)) = binding_power(p.kind)
                && left > floor
                && p.can_wrap(mark)
            {
                p.bump();
                p.operators_above(right);
                p.finish(mark, BinaryExpr);
            }
        });
    }

    fn simple_expression(&mut self) -> SyntaxKind {
        let kind = self.kind;
        match kind {
            NilKw | TrueKw | FalseKw | Number | QuotedString | LongString => {
                self.single(LiteralExpr)
            }
            Ellipsis => self.single(VarargExpr),
            LBrace => self.table(),
            FunctionKw | At => self.function_expression(),
            IfKw => self.if_expression(),
            InterpWhole => self.single(InterpExpr),
            InterpStart => self.interpolation(),
            Ident if self.word(0) == "match" && self.at_match_expression() => {
                self.match_expression()
            }
            _ => self.suffixed_expression(),
        }
    }

    pub(super) fn suffixed_expression(&mut self) -> SyntaxKind {
        let mark = self.mark();
        let mut kind = match self.kind {
            Ident => self.single(NameExpr),
            LParen => {
                self.enclosed_expression(RParen);
                self.finish(mark, ParenExpr)
            }
            _ => return self.missing_expression(),
        };
        while self.at_suffix() && self.can_wrap(mark) {
            kind = self.suffix();
            self.finish(mark, kind);
        }
        kind
    }

    #[cold]
    pub(super) fn missing_expression(&mut self) -> SyntaxKind {
        self.expected("an expression");
        if self.at(Unknown) {
            self.single(MissingExpr);
            self.stay_quiet();
        } else {
            self.hole(MissingExpr);
        }
        MissingExpr
    }

    pub(super) fn enclosed_expression(&mut self, closer: SyntaxKind) {
        let opener = self.token();
        self.bump();
        self.expression();
        self.close(opener, closer);
    }

    fn at_suffix(&self) -> bool {
        match self.kind {
            Dot | Colon | LBracket | LParen | LBrace | QuotedString | LongString => true,
            Lt => self.nth(1).kind == Lt,
            Ident => {
                !self.token().starts_line && self.nth(1).kind == LBrace && self.word(0) == "with"
            }
            _ => false,
        }
    }

    fn suffix(&mut self) -> SyntaxKind {
        match self.kind {
            Dot => {
                self.bump();
                self.name("a field name");
                FieldExpr
            }
            LBracket => {
                self.enclosed_expression(RBracket);
                IndexExpr
            }
            Colon => {
                self.bump();
                self.name("a method name");
                if self.at(Lt) && self.nth(1).kind == Lt {
                    self.instantiation();
                }
                self.arguments();
                CallExpr
            }
            Lt => {
                self.instantiation();
                InstantiateExpr
            }
            Ident => {
                self.bump_as(WithKw);
                self.table();
                WithExpr
            }
            _ => {
                self.arguments();
                CallExpr
            }
        }
    }

    fn instantiation(&mut self) {
        self.bump();
        self.type_arguments();
        self.expect(Gt, "to end `<<`");
    }

    pub(super) fn arguments(&mut self) {
        let mark = self.mark();
        match self.kind {
            LParen => {
                if self.token().starts_line {
                    let message = "this `(` could call the line above or start a statement: \
                                   join the lines, or end the first with `;`";
                    self.stumble(self.token().range, message);
                }
                self.list(PARENS, Self::expression);
            }
            LBrace | QuotedString | LongString => {
                self.simple_expression();
            }
            _ => {
                self.stumble(
                    self.range_on_line(),
                    "expected arguments: `:` can only be used to call a method",
                );
                self.hole(LParen);
            }
        }
        self.finish(mark, ArgList);
    }

    fn table(&mut self) -> SyntaxKind {
        let mark = self.mark();
        self.list(BRACES, Self::table_item);
        self.finish(mark, TableExpr)
    }

    fn table_item(&mut self) {
        let mark = self.mark();
        let kind = if self.at(LBracket) {
            self.enclosed_expression(RBracket);
            self.expect(Assign, "after the key");
            ComputedItem
        } else if self.nth(1).kind == Assign && (self.at(Ident) || self.kind.is_keyword()) {
            self.name("a field name");
            self.bump();
            NamedItem
        } else {
            PositionalItem
        };
        self.expression();
        self.finish(mark, kind);
    }

    fn if_expression(&mut self) -> SyntaxKind {
        let mark = self.mark();
        loop {
            self.bump();
            self.condition(ThenKw);
            self.expression();
            if !self.at(ElseifKw) {
                break;
            }
        }
        if self.eat(ElseKw) {
            self.expression();
        } else {
            self.expected("`else`, which an `if` expression must have");
            self.hole(MissingExpr);
        }
        self.finish(mark, IfExpr)
    }

    fn interpolation(&mut self) -> SyntaxKind {
        let mark = self.mark();
        loop {
            let is_closed = self.token().is_closed;
            self.bump();
            self.expression();
            if !matches!(self.kind, InterpMid | InterpEnd) {
                self.expected("`}` after the interpolated value");
                if is_closed && !self.token().starts_line {
                    self.skip_until(|p| {
                        matches!(p.kind, InterpMid | InterpEnd) || p.token().starts_line
                    });
                }
            }
            if !self.at(InterpMid) {
                break;
            }
        }
        if !self.eat(InterpEnd) {
            self.hole(InterpEnd);
        }
        self.finish(mark, InterpExpr)
    }
}
