//! Types and type packs. Both can start with `(`, so the parentheses are read first and what follows
//! them decides whether they were a type, a pack, or a function's parameters.

use super::recovery::{BRACES, PARENS};
use super::*;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Defaults {
    Allowed,
    Forbidden,
}

impl Parser<'_> {
    pub(super) fn ty(&mut self) {
        self.nested(|p| p.combined_type(false));
    }

    pub(super) fn type_or_pack(&mut self) {
        let mark = self.mark();
        if self.eat(Ellipsis) {
            self.ty();
            self.finish(mark, VariadicPack);
        } else if self.at_generic_pack() {
            self.bump();
            self.bump();
            self.finish(mark, GenericPack);
        } else {
            self.nested(|p| p.combined_type(true));
        }
    }

    pub(super) fn at_generic_pack(&self) -> bool {
        self.at(Ident) && self.nth(1).kind == Ellipsis
    }

    /// A type with any `?`, `|` and `&`.
    fn combined_type(&mut self, allow_pack: bool) {
        let mark = self.mark();
        let mut has_optional = false;
        if !matches!(self.kind, Pipe | Amp) {
            if self.simple_type(allow_pack) == ListPack {
                return;
            }
            has_optional = self.question_marks(mark);
            if !matches!(self.kind, Pipe | Amp) || !self.can_wrap(mark) {
                return;
            }
        }
        let (mut has_pipe, mut has_amp) = (false, false);
        while matches!(self.kind, Pipe | Amp) {
            has_pipe |= self.at(Pipe);
            has_amp |= self.at(Amp);
            self.bump();
            let member = self.mark();
            has_optional |= self.nested(|p| {
                p.simple_type(false);
                p.question_marks(member)
            });
        }
        if has_amp && (has_pipe || has_optional) {
            let other = if has_pipe { '|' } else { '?' };
            let message = format!("mixing `{other}` and `&` needs parentheses to group them");
            self.error(self.builder.range_since(mark), message);
        }
        self.finish(mark, if has_pipe { UnionType } else { IntersectionType });
    }

    fn question_marks(&mut self, mark: Mark) -> bool {
        let found = self.at(Question);
        while self.at(Question) && self.can_wrap(mark) {
            self.bump();
            self.finish(mark, OptionalType);
        }
        found
    }

    fn simple_type(&mut self, allow_pack: bool) -> SyntaxKind {
        let mark = self.mark();
        let kind = match self.kind {
            NilKw | TrueKw | FalseKw | QuotedString | LongString => {
                return self.single(LiteralType);
            }
            Ident if self.word(0) == "typeof" && self.nth(1).kind != Dot => self.typeof_type(),
            Ident => self.named_type(),
            LBrace => self.table_type(),
            LParen | Lt | At => return self.parenthesized_type(allow_pack),
            FunctionKw if !self.token().starts_line => {
                let message = "`function` is not a type: write one like `(...any) -> ...any`";
                self.stumble(self.token().range, message);
                self.bump();
                MissingType
            }
            _ => {
                self.expected_on_line("a type");
                if matches!(self.kind, Number | InterpWhole) {
                    self.bump();
                } else {
                    self.hole(Ident);
                }
                MissingType
            }
        };
        self.finish(mark, kind)
    }

    fn typeof_type(&mut self) -> SyntaxKind {
        self.bump_as(TypeofKw);
        if self.at(LParen) {
            self.enclosed_expression(RParen);
        } else {
            self.expected("`(` after `typeof`");
            self.hole(MissingExpr);
        }
        TypeofType
    }

    pub(super) fn named_type(&mut self) -> SyntaxKind {
        self.name("a type name");
        if self.eat(Dot) {
            self.name("a type name");
        }
        if self.at(Ellipsis) {
            self.stumble(self.token().range, "expected a single type, found a type pack");
            self.bump();
        } else if self.at(Lt) {
            self.type_arguments();
        }
        NamedType
    }

    pub(super) fn type_arguments(&mut self) {
        let (mark, opener) = (self.mark(), self.token());
        self.bump();
        if !self.at(Gt) {
            self.type_or_pack();
            while self.eat(Comma) {
                self.type_or_pack();
            }
        }
        self.close(opener, Gt);
        self.finish(mark, TypeArgList);
    }

    fn parenthesized_type(&mut self, allow_pack: bool) -> SyntaxKind {
        let mark = self.mark();
        let mut is_function = !self.at(LParen);
        self.attributes();
        self.generic_parameters(Defaults::Forbidden);
        let list = self.mark();
        let (mut count, mut has_tail) = (0, false);
        if self.at(LParen) {
            self.list(PARENS, |p| {
                if has_tail {
                    p.stumble(p.token().range, "nothing can follow a `...` in a list of types");
                }
                count += 1;
                if p.at(Ellipsis) || p.at_generic_pack() {
                    has_tail = true;
                    p.type_or_pack();
                } else if p.at(Ident) && p.nth(1).kind == Colon {
                    is_function = true;
                    p.binding("a parameter name");
                } else {
                    p.ty();
                }
            });
        } else {
            self.expect(LParen, "to start the parameter types");
        }
        if !is_function && !matches!(self.kind, Arrow | Colon) {
            let continues = matches!(self.kind, Question | Pipe | Amp);
            if count == 1 && !has_tail && (continues || !allow_pack) {
                return self.finish(mark, ParenType);
            }
            if allow_pack {
                return self.finish(mark, ListPack);
            }
        }
        self.finish(list, ListPack);
        self.function_type_result();
        self.finish(mark, FunctionType)
    }

    fn function_type_result(&mut self) {
        if self.at(Colon) {
            self.stumble(self.token().range, "a function type's result follows `->`, not `:`");
        } else if !self.at(Arrow) {
            self.expected_on_line("`->` after the parameters of a function type");
            return self.hole(MissingType);
        }
        self.bump();
        self.type_or_pack();
    }

    fn table_type(&mut self) -> SyntaxKind {
        let mut is_first = true;
        self.list(BRACES, |p| {
            let mark = p.mark();
            p.access_modifier();
            let has_key = p.at(LBracket) || matches!(p.nth(1).kind, Colon | Assign);
            if std::mem::take(&mut is_first) && !has_key {
                p.ty();
                p.finish(mark, Indexer);
                if !p.at(RBrace) {
                    p.expected("`}` after the element type of an array");
                    if p.at(Comma) {
                        p.skip_until(|p| p.at(RBrace) || p.token().starts_line);
                    }
                }
            } else {
                p.table_member(mark);
            }
        });
        TableType
    }

    pub(super) fn access_modifier(&mut self) {
        let is_name = matches!(self.nth(1).kind, Colon | RBrace | Dot | Question | Pipe | Amp);
        if !is_name && !self.eat_contextual(ReadKw) {
            self.eat_contextual(WriteKw);
        }
    }

    /// `name: T`, `["name"]: T` or `[K]: T`.
    pub(super) fn table_member(&mut self, mark: Mark) {
        let opener = self.token();
        let mut kind = Property;
        if self.eat(LBracket) {
            if matches!(self.kind, QuotedString | LongString) && self.nth(1).kind == RBracket {
                self.bump();
            } else {
                kind = Indexer;
                self.ty();
            }
            self.close(opener, RBracket);
        } else {
            self.name("a property name");
        }
        if self.at(Assign) {
            self.stumble(self.token().range, "a property's type follows `:`, not `=`");
            self.bump();
            self.ty();
        } else if self.eat(Colon) {
            self.ty();
        } else {
            self.expected("`:` and the property's type");
            self.hole(MissingType);
        }
        self.finish(mark, kind);
    }

    pub(super) fn generic_parameters(&mut self, defaults: Defaults) {
        if !self.at(Lt) {
            return;
        }
        let (mark, opener) = (self.mark(), self.token());
        let (mut after_pack, mut after_default) = (false, false);
        loop {
            self.bump();
            let parameter = self.mark();
            self.name("a generic name");
            let is_pack = self.eat(Ellipsis);
            if after_pack && !is_pack {
                self.stumble(self.token().range, "generic types must come before generic packs");
            }
            after_pack |= is_pack;
            if self.at(Assign) {
                after_default = true;
                self.generic_default(defaults, is_pack);
            } else if after_default {
                self.expected("a default, since an earlier generic has one");
            }
            self.finish(parameter, GenericParam);
            if !self.at(Comma) {
                break;
            }
        }
        self.close(opener, Gt);
        self.finish(mark, GenericList);
    }

    fn generic_default(&mut self, defaults: Defaults, is_pack: bool) {
        if defaults == Defaults::Forbidden {
            self.stumble(self.token().range, "a function's generics cannot have defaults");
        }
        self.bump();
        if is_pack {
            self.type_or_pack();
        } else {
            self.ty();
        }
    }
}
