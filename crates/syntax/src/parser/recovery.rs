//! Errors, and getting past them.

use super::*;

/// Tokens that belong to no list in brackets: a list that meets one has lost its end.
const STATEMENT_WORDS: TokenSet = TokenSet::of(&[
    Eof, LocalKw, ReturnKw, BreakKw, DoKw, WhileKw, RepeatKw, ForKw, EndKw, ElseKw, ElseifKw,
    UntilKw, ThenKw,
]);
const CLOSING_BRACKETS: TokenSet = TokenSet::of(&[RParen, RBrace, RBracket, InterpMid, InterpEnd]);

/// The punctuation of a list in brackets.
pub(super) struct List {
    pub closer: SyntaxKind,
    /// Whether `;` separates too, and the last item may be followed by a separator.
    pub is_table_like: bool,
}

pub(super) const PARENS: List = List { closer: RParen, is_table_like: false };
pub(super) const BRACES: List = List { closer: RBrace, is_table_like: true };

impl Parser<'_> {
    /// Reports a mistake that does not confuse the parser.
    #[cold]
    pub(super) fn error(&mut self, range: TextRange, message: impl Into<String>) {
        if self.quiet_until != usize::MAX {
            self.errors.push(SyntaxError { range, message: message.into() });
        }
    }

    /// Reports a mistake at the next token, unless it is likely to follow from the last one.
    #[cold]
    pub(super) fn stumble(&mut self, range: TextRange, message: impl Into<String>) {
        let after_broken = self.tokens[self.position.saturating_sub(1)].is_broken;
        if self.position >= self.quiet_until && !self.token().is_broken && !after_broken {
            self.error(range, message);
        }
        self.stay_quiet();
    }

    /// Mutes `stumble` until the next token has been accepted.
    pub(super) fn stay_quiet(&mut self) {
        self.quiet_until = self.quiet_until.max(self.position + 1);
    }

    #[cold]
    pub(super) fn expected(&mut self, what: &str) {
        self.stumble(self.token().range, format!("expected {what}, found {}", self.found()));
    }

    /// Like `expected`, but blames the end of this line and not the start of the next.
    #[cold]
    pub(super) fn expected_on_line(&mut self, what: &str) {
        self.stumble(self.range_on_line(), format!("expected {what}, found {}", self.found()));
    }

    /// The next token if it is on this line, or else the last one.
    pub(super) fn range_on_line(&self) -> TextRange {
        let back = usize::from(self.token().starts_line);
        self.tokens[self.position.saturating_sub(back)].range
    }

    fn found(&self) -> String {
        match self.kind {
            Eof => "the end of the file".to_owned(),
            QuotedString | LongString => "a string".to_owned(),
            InterpWhole | InterpStart => "an interpolated string".to_owned(),
            InterpMid | InterpEnd => "`}`".to_owned(),
            _ => format!("`{}`", &self.text[self.token().range]),
        }
    }

    #[cold]
    pub(super) fn missing_name(&mut self, what: &str) {
        // In `t.end` or `local end = 1` the word was meant as the name; in `t. end` it was not.
        let token = self.token();
        let is_name = self.kind.is_keyword()
            && (token.range.start() == self.built_to
                || matches!(self.nth(1).kind, Assign | Comma | Colon));
        if is_name {
            let word = self.found();
            self.stumble(token.range, format!("{word} is a reserved word, so it cannot be {what}"));
            self.bump_as(Ident);
            self.stay_quiet();
        } else {
            self.expected(what);
            self.hole(Ident);
        }
    }

    /// Skips at least one token, and then all up to one that `stop` accepts.
    pub(super) fn skip_until(&mut self, stop: impl Fn(&Self) -> bool) {
        if self.at(Eof) {
            return;
        }
        let mark = self.mark();
        self.bump();
        while !self.at(Eof) && !stop(self) {
            self.bump();
        }
        self.finish(mark, Error);
        self.stay_quiet();
    }

    #[cold]
    pub(super) fn abandon_too_deep(&mut self) {
        let message = format!(
            "this is nested more than {MAX_NESTING} levels deep, counting each link of a chain: \
             split it up with local variables or type aliases"
        );
        self.error(self.token().range, message);
        self.skip_until(|_| false);
        self.quiet_until = usize::MAX;
    }

    /// Reads an opening bracket, separated items, and the closing bracket.
    pub(super) fn list(&mut self, list: List, mut item: impl FnMut(&mut Self)) {
        let opener = self.token();
        self.bump();
        let mut needs_item = false;
        while needs_item || !self.at(list.closer) {
            if !opener.is_closed && self.has_left(opener) {
                break;
            }
            let start = self.position;
            item(self);
            let separated = self.eat(Comma) || (list.is_table_like && self.eat(Semicolon));
            needs_item = separated && !list.is_table_like;
            if separated || self.at(list.closer) {
                continue;
            }
            if !opener.is_closed || self.ends_list() {
                break;
            }
            self.expected(&format!("`,` or `{}`", list.closer.spelling().unwrap_or_default()));
            if self.position == start {
                self.skip_until(|_| true);
            }
        }
        self.close(opener, list.closer);
    }

    fn ends_list(&self) -> bool {
        STATEMENT_WORDS.union(CLOSING_BRACKETS).contains(self.kind)
    }

    /// Whether the next token looks like the statement after an unclosed bracket.
    pub(super) fn has_left(&self, opener: Token) -> bool {
        let token = self.token();
        let is_outdented = || self.indent(token.range.start()) <= self.indent(opener.range.start());
        if token.starts_line { is_outdented() } else { self.ends_list() }
    }

    /// Reads the token that closes `opener`. Without it the node runs up to the next token, so that
    /// a cursor after `f(a, ` is still inside the call.
    pub(super) fn close(&mut self, opener: Token, closer: SyntaxKind) {
        if !self.at(closer) || closer == EndKw && self.is_unclosed(opener) {
            self.missing_closer(opener, closer);
        } else {
            if closer == EndKw {
                self.ends.push((opener, self.token().range.start()));
            }
            self.bump();
        }
    }

    #[cold]
    fn missing_closer(&mut self, mut opener: Token, closer: SyntaxKind) {
        let is_known = closer == EndKw && self.is_unclosed(opener);
        if closer == EndKw && !is_known {
            opener = self.likely_unclosed(opener);
            self.first_unclosed.get_or_insert(opener.range.start());
        }
        let word = &self.text[opener.range];
        if is_known && !self.at(Eof) && !CLOSING_BRACKETS.contains(self.kind) {
            let line = self.line(self.token().range.start()) + 1;
            self.stumble(
                opener.range,
                format!(
                    "this `{word}` has no `end`: by the indentation, it belongs before line {line}"
                ),
            );
        } else {
            let (closer, line) =
                (closer.spelling().unwrap_or_default(), self.line(opener.range.start()) + 1);
            self.expected(&format!("`{closer}` to close the `{word}` on line {line}"));
        }
        self.built_to = self.token().range.start();
        self.hole(closer);
    }
}
