//! Statements that declare a type: aliases, type functions, records, classes and `declare`.

use super::recovery::{BRACES, List};
use super::types::Defaults;
use super::*;

impl Parser<'_> {
    pub(super) fn type_statement(&mut self) -> SyntaxKind {
        self.bump_as(TypeKw);
        if self.at(FunctionKw) {
            self.named_function();
            return TypeFunctionStmt;
        }
        self.name("a type name");
        self.generic_parameters(Defaults::Allowed);
        if self.eat(Assign) {
            self.ty();
        } else {
            self.expected_on_line("`=` after the type's name");
            self.hole(MissingType);
        }
        TypeAliasStmt
    }

    /// A `record` alone on its line is more often a half-typed name than a declaration.
    pub(super) fn at_record(&self) -> bool {
        let name = self.nth(1);
        name.kind == Ident
            && (!name.starts_line || matches!(self.nth(2).kind, Lt | Assign | LBrace | LParen))
    }

    pub(super) fn record(&mut self) -> SyntaxKind {
        self.bump_as(RecordKw);
        self.name("a record name");
        self.generic_parameters(Defaults::Allowed);
        let has_equals = self.eat(Assign);
        if self.at(LBrace) {
            self.list(BRACES, Self::record_field);
        } else if self.at(LParen) {
            if has_equals {
                self.stumble(self.token().range, "fields in parentheses take no `=` before them");
            }
            self.list(List { closer: RParen, is_table_like: true }, Self::record_field);
        } else {
            self.expected_on_line("the record's fields, in `{ }` or `( )`");
        }
        RecordStmt
    }

    fn record_field(&mut self) {
        let mark = self.mark();
        if self.nth(1).kind == Ident {
            if self.at_contextual(WriteKw) {
                self.error(self.token().range, "a record's field can be `read`, but not `write`");
            }
            self.access_modifier();
        }
        self.name_and_type("a field name");
        if self.eat(Assign) {
            self.expression();
        }
        self.finish(mark, Binding);
    }

    pub(super) fn class(&mut self) -> SyntaxKind {
        let opener = self.token();
        self.bump_as(ClassKw);
        self.name("a class name");
        if self.at(Lt) || self.at_contextual(ExtendsKw) {
            let feature = if self.at(Lt) { "be generic" } else { "extend another" };
            self.stumble(self.token().range, format!("a class cannot {feature}"));
            self.skip_until(|p| p.token().starts_line || p.at(EndKw));
        }
        self.members(opener, Self::class_member);
        ClassStmt
    }

    fn class_member(&mut self) {
        let mark = self.mark();
        self.attributes();
        let is_public = self.eat_contextual(PublicKw);
        if self.at(FunctionKw) {
            self.named_function();
            self.finish(mark, Method);
        } else if is_public {
            self.name_and_type("a field name");
            self.finish(mark, Binding);
        } else {
            self.expected("a `public` field or a `function` in the class");
        }
    }

    /// Reads members up to `end`, skipping the line of one that cannot be read.
    fn members(&mut self, opener: Token, member: fn(&mut Self)) {
        // These show that the `end` is missing, unless the line is only a misspelt member.
        let is_outside = |p: &Self| {
            matches!(p.kind, LocalKw | ReturnKw | IfKw | ForKw | WhileKw) && p.has_left(opener)
        };
        while !self.at(EndKw) && !self.at(Eof) && !is_outside(self) {
            let start = self.position;
            member(self);
            if self.position == start {
                self.skip_until(|p| p.token().starts_line || matches!(p.kind, EndKw | FunctionKw));
            }
            self.eat(Semicolon);
        }
        self.close(opener, EndKw);
    }

    pub(super) fn declare(&mut self) -> SyntaxKind {
        let opener = self.token();
        self.bump_as(DeclareKw);
        if self.at(FunctionKw) {
            self.declared_function();
            return DeclareFunctionStmt;
        }
        if self.nth(1).kind != Colon && matches!(self.word(0), "class" | "extern") {
            return self.extern_type(opener);
        }
        self.name("a name to declare");
        if self.eat(Colon) {
            self.ty();
        } else {
            self.expected("`:` and the global's type");
            self.hole(MissingType);
        }
        DeclareStmt
    }

    fn declared_function(&mut self) {
        self.bump();
        self.name("a function name");
        let mark = self.mark();
        self.signature();
        self.finish(mark, FunctionBody);
    }

    fn extern_type(&mut self, opener: Token) -> SyntaxKind {
        let is_extern = self.eat_contextual(ExternKw);
        if !self.eat_contextual(if is_extern { TypeKw } else { ClassKw }) {
            self.expected("`type` after `extern`");
        }
        self.name("a type name");
        if self.eat_contextual(ExtendsKw) {
            let mark = self.mark();
            self.named_type();
            self.finish(mark, NamedType);
        }
        if is_extern && !self.eat_contextual(WithKw) {
            self.expected("`with` before the members");
        }
        self.members(opener, Self::extern_member);
        ExternTypeStmt
    }

    fn extern_member(&mut self) {
        let mark = self.mark();
        self.attributes();
        if self.at(FunctionKw) {
            self.declared_function();
            self.finish(mark, Method);
        } else if self.at(Ident) || self.at(LBracket) {
            self.access_modifier();
            self.table_member(mark);
        } else {
            self.expected("a property, an indexer or a `function`");
        }
    }
}
