//! Changes to a text that keep its comments and its line numbers.
//!
//! No edit holds a line break, and text that is replaced leaves its comments and line breaks behind.
//! Edits nest as the syntax does, so they can be made in any order; of two that wrap the very same
//! range, the later goes outside.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use hir::{TextRange, TextSize};
use syntax::Parse;

/// The order of edits at one offset.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Slot {
    /// Innermost first.
    After {
        start: Reverse<TextSize>,
        serial: usize,
    },
    /// Outermost first.
    Before {
        end: Reverse<TextSize>,
        serial: Reverse<usize>,
    },
    Replace {
        end: Reverse<TextSize>,
    },
}

#[derive(Clone, Copy, PartialEq)]
enum Trivia {
    Keep,
    Drop,
}

pub(crate) struct Edits<'a> {
    parse: &'a Parse,
    edits: BTreeMap<(TextSize, Slot), String>,
}

impl<'a> Edits<'a> {
    pub(crate) fn new(parse: &'a Parse) -> Edits<'a> {
        Edits { parse, edits: BTreeMap::new() }
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.edits.is_empty()
    }

    pub(crate) fn before(&mut self, range: TextRange, text: impl Into<String>) {
        let slot = Slot::Before { end: Reverse(range.end()), serial: Reverse(self.edits.len()) };
        self.edits.insert((range.start(), slot), text.into());
    }

    pub(crate) fn after(&mut self, range: TextRange, text: impl Into<String>) {
        let slot = Slot::After { start: Reverse(range.start()), serial: self.edits.len() };
        self.edits.insert((range.end(), slot), text.into());
    }

    pub(crate) fn wrap(&mut self, range: TextRange, before: impl Into<String>, after: &str) {
        self.before(range, before);
        self.after(range, after);
    }

    /// The edits inside the range are dropped with it.
    pub(crate) fn replace(&mut self, start: TextSize, end: TextSize, text: impl Into<String>) {
        self.edits.insert((start, Slot::Replace { end: Reverse(end) }), text.into());
    }

    /// Where the first token from `offset` on starts.
    pub(crate) fn next_token(&self, mut offset: TextSize) -> TextSize {
        loop {
            let rest = &self.parse.text()[usize::from(offset)..];
            offset += TextSize::of(rest) - TextSize::of(rest.trim_start());
            match self.comments_from(offset).first().filter(|it| it.start() == offset) {
                Some(comment) => offset = comment.end(),
                None => return offset,
            }
        }
    }

    /// Where the next token ends, if it is `token`.
    pub(crate) fn skip(&self, offset: TextSize, token: &str) -> Option<TextSize> {
        let start = self.next_token(offset);
        self.parse.text()[usize::from(start)..]
            .starts_with(token)
            .then(|| start + TextSize::of(token))
    }

    /// The edited text of a range, on one line and without comments, to be repeated elsewhere.
    pub(crate) fn flat(&self, range: TextRange) -> String {
        self.render(range, Trivia::Drop)
    }

    pub(crate) fn finish(&self) -> String {
        self.render(TextRange::up_to(TextSize::of(self.parse.text())), Trivia::Keep)
    }

    fn render(&self, range: TextRange, trivia: Trivia) -> String {
        let first = Slot::Before { end: Reverse(range.end()), serial: Reverse(usize::MAX) };
        let (mut out, mut done) = (String::new(), range.start());
        for (&(offset, slot), text) in self.edits.range((range.start(), first)..) {
            let is_inside = match slot {
                Slot::After { start, .. } => start.0 >= range.start(),
                _ => offset < range.end(),
            };
            if offset > range.end() || offset == range.end() && !is_inside {
                break;
            }
            if offset < done {
                continue;
            }
            self.copy(TextRange::new(done, offset), trivia, &mut out);
            append(&mut out, text);
            done = offset;
            if let Slot::Replace { end: Reverse(end) } = slot {
                if trivia == Trivia::Keep {
                    self.copy_trivia(TextRange::new(offset, end), &mut out);
                }
                done = end;
            }
        }
        self.copy(TextRange::new(done, range.end().max(done)), trivia, &mut out);
        out
    }

    fn copy(&self, range: TextRange, trivia: Trivia, out: &mut String) {
        if trivia == Trivia::Keep {
            return append(out, &self.parse.text()[range]);
        }
        for (code, _) in self.pieces(range) {
            for (number, line) in code.split(['\r', '\n']).enumerate() {
                if number > 0 && !out.ends_with(' ') {
                    out.push(' ');
                }
                append(out, if number > 0 { line.trim_start() } else { line });
            }
        }
    }

    /// The comments of a range, and its line breaks with the indentation that follows them.
    fn copy_trivia(&self, range: TextRange, out: &mut String) {
        for (code, comment) in self.pieces(range) {
            for (at, _) in code.match_indices('\n') {
                let line = &code[at + 1..];
                out.push_str(if code[..at].ends_with('\r') { "\r\n" } else { "\n" });
                out.push_str(&line[..line.len() - line.trim_start_matches([' ', '\t']).len()]);
            }
            if !comment.is_empty() && !out.ends_with(char::is_whitespace) {
                out.push(' ');
            }
            out.push_str(comment);
        }
    }

    /// A range as runs of code, each with the comment that ends it.
    fn pieces(&self, range: TextRange) -> Vec<(&'a str, &'a str)> {
        let (text, mut done, mut pieces) = (self.parse.text(), range.start(), Vec::new());
        for &comment in self.comments_from(done).iter().take_while(|it| it.end() <= range.end()) {
            pieces.push((&text[TextRange::new(done, comment.start())], &text[comment]));
            done = comment.end();
        }
        pieces.push((&text[TextRange::new(done, range.end())], ""));
        pieces
    }

    fn comments_from(&self, offset: TextSize) -> &'a [TextRange] {
        let comments = self.parse.comments();
        &comments[comments.partition_point(|it| it.start() < offset)..]
    }
}

/// Keeps two words apart, as in `return(p)with{}`.
fn append(out: &mut String, text: &str) {
    let is_word = |c: char| c.is_ascii_alphanumeric() || c == '_';
    if out.ends_with(is_word) && text.starts_with(is_word) {
        out.push(' ');
    }
    out.push_str(text);
}
