//! Functions in all their positions, and the attributes before them.

use super::recovery::{List, PARENS};
use super::types::Defaults;
use super::*;

impl Parser<'_> {
    pub(super) fn function_statement(&mut self) -> SyntaxKind {
        let opener = self.token();
        self.bump();
        let target = self.mark();
        self.name("a function name");
        self.finish(target, NameExpr);
        while matches!(self.kind, Dot | Colon) && self.can_wrap(target) {
            let is_method = self.at(Colon);
            self.bump();
            self.name(if is_method { "a method name" } else { "a field name" });
            self.finish(target, FieldExpr);
            if is_method {
                break;
            }
        }
        self.function_body(opener);
        FunctionStmt
    }

    pub(super) fn local_function(&mut self) -> SyntaxKind {
        self.named_function();
        LocalFunctionStmt
    }

    /// `function name() ... end`
    pub(super) fn named_function(&mut self) {
        let opener = self.token();
        self.bump();
        self.name("a function name");
        if matches!(self.kind, Dot | Colon) {
            let message = "only a plain `function` statement can have `.` or `:` in its name";
            self.stumble(self.token().range, message);
            self.skip_until(|p| !matches!(p.kind, Dot | Colon | Ident) || p.token().starts_line);
        }
        self.function_body(opener);
    }

    pub(super) fn function_expression(&mut self) -> SyntaxKind {
        let mark = self.mark();
        self.attributes();
        let opener = self.token();
        if !self.eat(FunctionKw) {
            self.expected_on_line("a function after the attribute");
            return self.finish(mark, MissingExpr);
        }
        if self.at(Ident) && !self.token().starts_line {
            self.stumble(self.token().range, "a function used as a value cannot have a name");
            self.skip_until(|_| true);
        }
        self.function_body(opener);
        self.finish(mark, FunctionExpr)
    }

    fn function_body(&mut self, opener: Token) {
        let mark = self.mark();
        self.signature();
        self.block_to_end(opener);
        self.finish(mark, FunctionBody);
    }

    pub(super) fn signature(&mut self) {
        self.generic_parameters(Defaults::Forbidden);
        self.parameters();
        if !matches!(self.kind, Colon | Arrow) {
            return;
        }
        let mark = self.mark();
        if self.at(Arrow) {
            self.stumble(self.token().range, "a function's return type follows `:`, not `->`");
        }
        self.bump();
        self.type_or_pack();
        if self.at(Comma) {
            self.stumble(self.token().range, "several return types need parentheses: `(A, B)`");
            self.skip_until(|p| p.token().starts_line || p.kind.is_keyword());
        }
        self.finish(mark, ReturnType);
    }

    fn parameters(&mut self) {
        let mark = self.mark();
        if self.at(LParen) {
            self.list(PARENS, Self::parameter);
        } else {
            self.expect(LParen, "to start the parameters");
        }
        self.finish(mark, ParamList);
    }

    fn parameter(&mut self) {
        if !self.at(Ellipsis) {
            return self.binding("a parameter name");
        }
        let mark = self.mark();
        self.bump();
        if self.eat(Colon) {
            if self.at_generic_pack() {
                self.type_or_pack();
            } else {
                self.ty();
            }
        }
        self.finish(mark, VarargParam);
        if self.at(Comma) {
            self.stumble(self.token().range, "`...` must be the last parameter");
        }
    }

    /// Each entry of `@[a, b]` is an attribute of its own, with the brackets outside them.
    pub(super) fn attributes(&mut self) {
        while self.at(At) {
            let mark = self.mark();
            self.bump();
            if self.token().range.start() != self.built_to {
                self.expected("an attribute name directly after `@`");
            } else if self.at(LBracket) {
                if self.nth(1).kind == RBracket {
                    self.error(self.token().range, "an attribute list cannot be empty");
                }
                self.list(List { closer: RBracket, is_table_like: false }, Self::listed_attribute);
            } else {
                self.name("an attribute name");
                self.finish(mark, Attribute);
            }
        }
    }

    fn listed_attribute(&mut self) {
        let mark = self.mark();
        self.name("an attribute name");
        if matches!(self.kind, LParen | LBrace | QuotedString | LongString) {
            self.arguments();
        }
        self.finish(mark, Attribute);
    }
}
