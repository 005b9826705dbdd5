//! Blocks and statements. A contextual keyword opens a statement only where the same word as a name
//! could not be valid Luau.

use super::*;

pub(super) const END: TokenSet = TokenSet::of(&[EndKw]);
const BLOCK_CLOSERS: TokenSet = TokenSet::of(&[Eof, EndKw, ElseKw, ElseifKw, UntilKw]);
pub(super) const STATEMENT_START: TokenSet = TokenSet::of(&[
    Ident, LParen, At, LocalKw, FunctionKw, IfKw, WhileKw, DoKw, ForKw, RepeatKw, ReturnKw, BreakKw,
]);
/// What can follow a variable at the start of a statement, besides a compound assignment.
const AFTER_VARIABLE: TokenSet = TokenSet::of(&[
    LParen,
    LBrace,
    LBracket,
    Dot,
    Colon,
    Comma,
    Assign,
    Lt,
    QuotedString,
    LongString,
]);

impl Parser<'_> {
    /// Reads statements up to one of `closers`, or to a token that an enclosing block waits for.
    pub(super) fn block(&mut self, closers: TokenSet) {
        self.statements(closers, None);
    }

    /// The same for the block of `opener`, which may be known to lack its `end`.
    fn body(&mut self, opener: Token, closers: TokenSet) {
        self.statements(closers, Some(opener));
    }

    fn statements(&mut self, closers: TokenSet, opener: Option<Token>) {
        let unclosed = opener.filter(|&it| self.is_unclosed(it)).map(|it| (it, self.margin(it)));
        let (mark, start, outer) = (self.mark(), self.built_to, self.closers);
        self.closers = outer.union(closers);
        let in_match = closers.contains(CaseKw);
        let mut jump = None;
        while !(self.closers.contains(self.kind) || in_match && self.at_contextual(CaseKw)) {
            if unclosed.is_some_and(|(opener, margin)| self.has_left_block(opener, margin)) {
                break;
            }
            if !STATEMENT_START.contains(self.kind) {
                opener.into_iter().for_each(|it| self.note_outer_bracket(it));
                self.skip_to_statement();
                continue;
            }
            if let Some(jump) = jump {
                self.expected(&format!("the block to end after `{jump}`"));
            }
            jump = match self.nested(|p| p.statement(in_match)) {
                ReturnStmt => Some("return"),
                BreakStmt => Some("break"),
                ContinueStmt => Some("continue"),
                _ => None,
            };
            self.eat(Semicolon);
        }
        self.closers = outer;
        self.built_to = self.token().range.start();
        self.builder.node(mark, Block, TextRange::new(start, self.built_to));
    }

    #[cold]
    fn skip_to_statement(&mut self) {
        if BLOCK_CLOSERS.contains(self.kind) {
            self.stray_closers += 1;
            let word = &self.text[self.token().range];
            self.stumble(self.token().range, format!("this `{word}` has no block to close"));
        } else {
            self.expected("a statement");
        }
        self.skip_until(|p| STATEMENT_START.union(BLOCK_CLOSERS).contains(p.kind));
    }

    fn statement(&mut self, in_match: bool) -> SyntaxKind {
        let (mark, first) = (self.mark(), self.kind);
        let kind = match first {
            Ident if self.word(0) == "match" && self.at_match_statement() => self.match_statement(),
            Ident if self.may_be_keyword() => self.contextual_statement(mark),
            LocalKw => self.local(LocalKw),
            IfKw => self.if_statement(),
            FunctionKw => self.function_statement(),
            At => self.attributed_statement(),
            ForKw => self.for_loop(),
            WhileKw => self.while_loop(),
            RepeatKw => self.repeat_loop(),
            DoKw => {
                let opener = self.token();
                self.bump();
                self.block_to_end(opener);
                DoStmt
            }
            ReturnKw => {
                self.bump();
                let at_next_arm = in_match && self.at_contextual(CaseKw);
                if !(BLOCK_CLOSERS.contains(self.kind) || self.at(Semicolon) || at_next_arm) {
                    self.expression_list();
                }
                ReturnStmt
            }
            BreakKw => {
                self.bump();
                BreakStmt
            }
            _ => self.call_or_assignment(mark),
        };
        self.finish(mark, kind)
    }

    pub(super) fn may_be_keyword(&self) -> bool {
        let next = self.nth(1).kind;
        !AFTER_VARIABLE.contains(next) && !next.is_compound_assignment()
    }

    fn contextual_statement(&mut self, mark: Mark) -> SyntaxKind {
        let next = self.nth(1);
        match self.word(0) {
            "continue" => {
                self.bump_as(ContinueKw);
                ContinueStmt
            }
            "const" => self.local(ConstKw),
            "type" => self.type_statement(),
            "export" => self.export(),
            "declare" => self.declare(),
            "record" if self.at_record() => self.record(),
            "class" if next.kind == Ident => self.class(),
            _ => self.call_or_assignment(mark),
        }
    }

    fn export(&mut self) -> SyntaxKind {
        self.bump_as(ExportKw);
        match (self.kind, self.word(0)) {
            (FunctionKw, _) => self.local_function(),
            (LocalKw, _) | (_, "const") => {
                if self.nth(1).kind == FunctionKw {
                    let message =
                        "write `export function`: an exported function is always constant";
                    self.error(self.token().range, message);
                }
                self.local(if self.at(LocalKw) { LocalKw } else { ConstKw })
            }
            (_, "type") => self.type_statement(),
            (_, "record") => self.record(),
            (_, "class") => self.class(),
            _ => {
                self.expected_on_line(
                    "`local`, `const`, `function`, `type`, `record` or `class` after `export`",
                );
                Error
            }
        }
    }

    fn attributed_statement(&mut self) -> SyntaxKind {
        self.attributes();
        if self.at(FunctionKw) {
            return self.function_statement();
        }
        match (self.kind, self.word(0), self.nth(1).kind) {
            (LocalKw, _, FunctionKw) => self.local(LocalKw),
            (_, "const", FunctionKw) => self.local(ConstKw),
            (_, "export", FunctionKw) => self.export(),
            (_, "declare", FunctionKw) => self.declare(),
            _ => {
                self.expected("a function after the attribute");
                Error
            }
        }
    }

    fn local(&mut self, keyword: SyntaxKind) -> SyntaxKind {
        self.bump_as(keyword);
        if self.at(FunctionKw) {
            return self.local_function();
        }
        self.binding("a variable name");
        while self.eat(Comma) {
            self.binding("a variable name");
        }
        if self.eat(Assign) {
            self.expression_list();
        }
        LocalStmt
    }

    pub(super) fn binding(&mut self, what: &str) {
        let mark = self.mark();
        self.name_and_type(what);
        self.finish(mark, Binding);
    }

    pub(super) fn name_and_type(&mut self, what: &str) {
        self.name(what);
        if self.eat(Colon) {
            self.ty();
        }
    }

    fn call_or_assignment(&mut self, mark: Mark) -> SyntaxKind {
        let start = self.position;
        let first = self.suffixed_expression();
        if self.at(Assign) || self.at(Comma) {
            self.check_assignable(mark, first);
            while self.eat(Comma) {
                let mark = self.mark();
                let target = self.suffixed_expression();
                self.check_assignable(mark, target);
            }
            if self.eat(Assign) {
                self.expression_list();
            } else {
                self.expect(Assign, "after the variables");
            }
            return AssignStmt;
        }
        if self.kind.is_compound_assignment() {
            self.check_assignable(mark, first);
            self.bump();
            self.expression();
            return CompoundAssignStmt;
        }
        // An error anywhere in the expression explains why it is incomplete.
        if first != CallExpr && self.quiet_until <= start {
            let message = match self.kind {
                EqEq => "this comparison is not a statement: an assignment has one `=`",
                InterpWhole | InterpStart => "a call with an interpolated string needs parentheses",
                _ => "this expression is not a statement: expected an assignment or a call",
            };
            self.stumble(self.builder.range_since(mark), message);
        }
        if first != CallExpr {
            self.stay_quiet();
        }
        ExprStmt
    }

    fn check_assignable(&mut self, mark: Mark, kind: SyntaxKind) {
        if !matches!(kind, NameExpr | FieldExpr | IndexExpr | MissingExpr) {
            let message = "only a variable, a field or an index can be assigned to";
            self.stumble(self.builder.range_since(mark), message);
        }
    }

    pub(super) fn block_to_end(&mut self, opener: Token) {
        self.body(opener, END);
        self.close(opener, EndKw);
    }

    /// A condition, and the `then` or `do` after it.
    pub(super) fn condition(&mut self, keyword: SyntaxKind) {
        self.expression();
        if self.at(Assign) {
            self.stumble(self.token().range, "`=` assigns: write `==` to compare");
        }
        self.end_header(keyword, "after the condition");
    }

    /// Expects `keyword`, and skips to it if it comes later on the line.
    pub(super) fn end_header(&mut self, keyword: SyntaxKind, place: &str) {
        const REACH: usize = 32;
        if !self.at(keyword) {
            let mut line = (0..REACH).map(|n| self.nth(n)).take_while(|token| !token.starts_line);
            if line.any(|token| token.kind == keyword) {
                self.expected(&format!("`{}` {place}", keyword.spelling().unwrap_or_default()));
                self.skip_until(|p| p.at(keyword));
            }
        }
        if !self.eat(keyword) {
            self.expected_on_line(&format!("`{}` {place}", keyword.spelling().unwrap_or_default()));
            self.hole(keyword);
        }
    }

    fn if_statement(&mut self) -> SyntaxKind {
        let opener = self.token();
        loop {
            self.bump();
            self.condition(ThenKw);
            self.body(opener, const { TokenSet::of(&[EndKw, ElseKw, ElseifKw]) });
            if !self.at_branch(opener, ElseifKw) {
                break;
            }
        }
        if self.at_branch(opener, ElseKw) {
            self.bump();
            self.body(opener, END);
        }
        self.close(opener, EndKw);
        IfStmt
    }

    fn while_loop(&mut self) -> SyntaxKind {
        let opener = self.token();
        self.bump();
        self.condition(DoKw);
        self.block_to_end(opener);
        WhileStmt
    }

    fn repeat_loop(&mut self) -> SyntaxKind {
        let opener = self.token();
        self.bump();
        self.block(const { TokenSet::of(&[UntilKw]) });
        let has_condition = self.at(UntilKw);
        self.close(opener, UntilKw);
        if has_condition {
            self.expression();
        } else {
            self.hole(MissingExpr);
        }
        RepeatStmt
    }

    fn for_loop(&mut self) -> SyntaxKind {
        let opener = self.token();
        self.bump();
        self.binding("a loop variable");
        let kind = if self.eat(Assign) {
            self.expression();
            self.expect(Comma, "after the loop's first value");
            self.expression();
            if self.eat(Comma) {
                self.expression();
            }
            NumericForStmt
        } else {
            while self.eat(Comma) {
                self.binding("a loop variable");
            }
            self.expect(InKw, "after the loop variables");
            self.expression_list();
            GenericForStmt
        };
        self.end_header(DoKw, "before the loop's body");
        self.block_to_end(opener);
        kind
    }
}
