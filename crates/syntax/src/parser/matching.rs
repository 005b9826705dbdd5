//! The `match` statement, and telling it from a use of `match` as a name.

use super::statements::END;
use super::*;

/// What starts an expression, and can also go on from a name in a statement.
const ARGUMENT_START: TokenSet = TokenSet::of(&[LParen, LBrace, QuotedString, LongString]);
#[rustfmt::skip]
const OTHER_EXPRESSION_START: TokenSet = TokenSet::of(&[
    Ident, Number, NilKw, TrueKw, FalseKw, NotKw, Hash, Minus, Ellipsis, FunctionKw, At, IfKw,
    InterpWhole, InterpStart,
]);
const ARM_END: TokenSet = TokenSet::of(&[CaseKw, ElseKw, EndKw]);

impl Parser<'_> {
    /// At the name `match`, at the start of a statement.
    pub(super) fn at_match_statement(&mut self) -> bool {
        let next = self.nth(1);
        !next.starts_line
            && (OTHER_EXPRESSION_START.contains(next.kind)
                || ARGUMENT_START.contains(next.kind) && self.has_arms())
    }

    /// At the name `match`, where an expression is expected.
    pub(super) fn at_match_expression(&mut self) -> bool {
        let next = self.nth(1);
        if ARGUMENT_START.contains(next.kind) || next.kind == Minus {
            // The `case` after `match(text)` may well belong to a `match` around it.
            return !next.starts_line && !self.closers.contains(CaseKw) && self.has_arms();
        }
        !next.starts_line && OTHER_EXPRESSION_START.contains(next.kind) && self.has_arms()
    }

    /// Whether a subject follows, and then an arm that cannot be plain Luau.
    fn has_arms(&mut self) -> bool {
        if let Some(&known) = self.has_arms.get(&self.position) {
            return known;
        }
        let answer = self.look_ahead(|p| {
            let errors = p.errors.len();
            p.bump();
            p.subject();
            while p.at_contextual(CaseKw) && p.errors.len() == errors {
                if p.may_be_keyword() {
                    return true;
                }
                p.bump();
                p.single_pattern();
                // `case "text" if test then` is also a call and an `if`, so a later arm decides.
                if !p.eat(IfKw) {
                    return p.at(ThenKw) || p.at(Pipe);
                }
                p.condition(ThenKw);
                p.block(ARM_END);
            }
            false
        });
        self.has_arms.insert(self.position, answer);
        answer
    }

    fn subject(&mut self) {
        let outer = self.closers;
        self.closers = outer.union(const { TokenSet::of(&[CaseKw]) });
        self.expression();
        self.closers = outer;
    }

    pub(super) fn match_statement(&mut self) -> SyntaxKind {
        let opener = self.token();
        self.bump_as(MatchKw);
        self.subject();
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
        self.arm_header();
        self.block(ARM_END);
        self.finish(mark, MatchArm);
    }

    fn arm_header(&mut self) {
        self.bump_as(CaseKw);
        self.pattern();
        match self.eat(IfKw) {
            true => self.condition(ThenKw),
            false => self.end_header(ThenKw, "after the pattern"),
        }
    }

    /// Reports it once, and passes over its arms, whether they hold values or statements.
    #[cold]
    pub(super) fn match_expression(&mut self) -> SyntaxKind {
        let message = "`match` is a statement and has no value: \
                       assign to a variable in each arm, or `return` from each";
        self.error(self.token().range, message);
        let (mark, errors) = (self.mark(), self.errors.len());
        self.bump_as(MatchKw);
        self.subject();
        while self.at_contextual(CaseKw) || self.at(ElseKw) {
            let is_last = self.eat(ElseKw);
            if !is_last {
                self.arm_header();
            }
            self.skip_arm();
            if is_last {
                break;
            }
        }
        self.eat(EndKw);
        // Nesting that is too deep has ended the parse, and has to say so.
        if self.quiet_until != usize::MAX {
            self.errors.truncate(errors);
        }
        self.finish(mark, Error);
        self.finish(mark, MissingExpr)
    }

    fn skip_arm(&mut self) {
        if !matches!(self.kind, ReturnKw | LocalKw | DoKw | ForKw | WhileKw | RepeatKw | BreakKw) {
            self.subject();
            if !self.at(Assign) && !self.kind.is_compound_assignment() {
                self.eat(Comma);
                return;
            }
        }
        self.block(ARM_END);
    }
}
