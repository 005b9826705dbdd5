//! Text to tokens, in one pass over the bytes.
//!
//! The lexer must pair braces anyway, to know where a `}` resumes an interpolated string. It pairs
//! the other brackets too and marks the ones left open, which tells the parser whether a list that
//! stops making sense lacks a comma or its end.

use crate::SyntaxKind::{self, *};
use crate::{SyntaxError, TextRange, TextSize, encoding};

#[derive(Clone, Copy, Debug)]
pub(crate) struct Token {
    pub kind: SyntaxKind,
    /// Whether a line ends between the previous token and this one.
    pub starts_line: bool,
    /// For an opening bracket, whether a closing one pairs with it.
    pub is_closed: bool,
    /// Whether the lexer has reported it.
    pub is_broken: bool,
    pub range: TextRange,
}

pub(crate) struct Lexed {
    /// All but the trivia, then one `Eof`.
    pub tokens: Vec<Token>,
    pub comments: Vec<TextRange>,
    pub errors: Vec<SyntaxError>,
}

const BYTE_ORDER_MARK: &str = "\u{FEFF}";
/// How many unclosed brackets a closing one may reach across.
const MAX_UNCLOSED_RUN: usize = 16;

#[inline(never)]
pub(crate) fn lex(text: &str) -> Lexed {
    let tokens = Vec::with_capacity(text.len() / 5 + 1);
    let out = Lexed { tokens, comments: Vec::new(), errors: Vec::new() };
    let mut lexer = Lexer { text, start: 0, at: 0, open: Vec::new(), out };
    if text.starts_with(BYTE_ORDER_MARK) || text.starts_with("#!") {
        lexer.at = trivia_at(text, 0).1;
    }
    loop {
        let starts_line = lexer.skip_trivia();
        let error_count = lexer.out.errors.len();
        lexer.start = lexer.at;
        let kind = lexer.token();
        let is_broken = lexer.out.errors.len() > error_count;
        let range = lexer.range();
        lexer.out.tokens.push(Token { kind, starts_line, is_closed: false, is_broken, range });
        if kind == Eof {
            return lexer.out;
        }
    }
}

/// The kind and the end of the trivia that starts at `start`.
pub(crate) fn trivia_at(text: &str, start: usize) -> (SyntaxKind, usize) {
    let bytes = text.as_bytes();
    match bytes[start] {
        b'#' => (Shebang, line_end(bytes, start)),
        b'-' => (Comment, comment_end(bytes, start).unwrap_or(bytes.len())),
        0x80.. => (Whitespace, start + BYTE_ORDER_MARK.len()),
        _ => (Whitespace, start + bytes[start..].iter().take_while(|&&b| is_space(b)).count()),
    }
}

/// Whether `text` can be written as a variable or a field: an identifier that is not reserved.
pub fn is_name(text: &str) -> bool {
    let bytes = text.as_bytes();
    bytes.first().is_some_and(|first| !first.is_ascii_digit())
        && bytes.iter().all(|&byte| is_word(byte))
        && word_kind(bytes) == Ident
}

pub(crate) fn is_space(byte: u8) -> bool {
    matches!(byte, b' ' | b'\t'..=b'\r')
}

fn is_word(byte: u8) -> bool {
    static WORD: [bool; 256] = {
        let mut table = [false; 256];
        let mut byte = 0u8;
        while byte.is_ascii() {
            table[byte as usize] = byte.is_ascii_alphanumeric() || byte == b'_';
            byte += 1;
        }
        table
    };
    WORD[usize::from(byte)]
}

fn word_kind(word: &[u8]) -> SyntaxKind {
    match word {
        b"and" => AndKw,
        b"break" => BreakKw,
        b"do" => DoKw,
        b"else" => ElseKw,
        b"elseif" => ElseifKw,
        b"end" => EndKw,
        b"false" => FalseKw,
        b"for" => ForKw,
        b"function" => FunctionKw,
        b"if" => IfKw,
        b"in" => InKw,
        b"local" => LocalKw,
        b"nil" => NilKw,
        b"not" => NotKw,
        b"or" => OrKw,
        b"repeat" => RepeatKw,
        b"return" => ReturnKw,
        b"then" => ThenKw,
        b"true" => TrueKw,
        b"until" => UntilKw,
        b"while" => WhileKw,
        _ => Ident,
    }
}

fn line_end(bytes: &[u8], from: usize) -> usize {
    memchr::memchr2(b'\n', b'\r', &bytes[from..]).map_or(bytes.len(), |length| from + length)
}

/// The count of `=` in a `[==[` or `]==]` at the start of `bytes`.
fn long_bracket_level(bytes: &[u8], bracket: u8) -> Option<usize> {
    let rest = bytes.strip_prefix(&[bracket])?;
    let level = rest.iter().take_while(|&&byte| byte == b'=').count();
    (rest.get(level) == Some(&bracket)).then_some(level)
}

fn long_bracket_end(bytes: &[u8], start: usize, level: usize) -> Option<usize> {
    memchr::memchr_iter(b']', &bytes[start..])
        .find(|offset| long_bracket_level(&bytes[start + offset..], b']') == Some(level))
        .map(|offset| start + offset + level + 2)
}

/// `None` for a block comment that is never closed.
fn comment_end(bytes: &[u8], start: usize) -> Option<usize> {
    match long_bracket_level(&bytes[start + 2..], b'[') {
        Some(level) => long_bracket_end(bytes, start, level),
        None => Some(line_end(bytes, start)),
    }
}

struct Lexer<'a> {
    text: &'a str,
    /// Where the token at hand starts.
    start: usize,
    at: usize,
    /// The kind and the token index of each open bracket. `InterpStart` is a string's brace.
    open: Vec<(SyntaxKind, usize)>,
    out: Lexed,
}

impl Lexer<'_> {
    fn range(&self) -> TextRange {
        TextRange::new(TextSize::new(self.start as u32), TextSize::new(self.at as u32))
    }

    #[cold]
    #[inline(never)]
    fn error(&mut self, message: impl Into<String>) {
        self.out.errors.push(SyntaxError { range: self.range(), message: message.into() });
    }

    fn peek(&self) -> Option<u8> {
        self.text.as_bytes().get(self.at).copied()
    }

    fn eat(&mut self, byte: u8) -> bool {
        let found = self.peek() == Some(byte);
        self.at += usize::from(found);
        found
    }

    #[inline]
    fn eat_while(&mut self, accept: impl Fn(u8) -> bool) {
        let (bytes, mut at) = (self.text.as_bytes(), self.at);
        while at < bytes.len() && accept(bytes[at]) {
            at += 1;
        }
        self.at = at;
    }

    /// Returns whether a line ended.
    #[inline]
    fn skip_trivia(&mut self) -> bool {
        let (bytes, mut at, mut saw_newline) = (self.text.as_bytes(), self.at, false);
        while let Some(&byte) = bytes.get(at) {
            if byte > b'-' {
                break;
            } else if is_space(byte) {
                saw_newline |= byte == b'\n';
                at += 1;
            } else if byte == b'-' && bytes.get(at + 1) == Some(&b'-') {
                self.comment(at);
                saw_newline = saw_newline || bytes[at..self.at].contains(&b'\n');
                at = self.at;
            } else {
                break;
            }
        }
        self.at = at;
        saw_newline
    }

    #[inline(never)]
    fn comment(&mut self, start: usize) {
        let end = comment_end(self.text.as_bytes(), start);
        (self.start, self.at) = (start, end.unwrap_or(self.text.len()));
        if end.is_none() {
            self.error("this block comment is never closed");
        }
        self.out.comments.push(self.range());
    }

    fn token(&mut self) -> SyntaxKind {
        let Some(first) = self.peek() else { return Eof };
        self.at += 1;
        match first {
            b'a'..=b'z' | b'A'..=b'Z' | b'_' => {
                self.eat_while(is_word);
                word_kind(&self.text.as_bytes()[self.start..self.at])
            }
            b'0'..=b'9' => self.number(),
            b'"' | b'\'' => self.quoted_string(first),
            b'`' => self.interpolated_text(InterpStart, InterpWhole),
            b'(' => self.open_bracket(LParen),
            b'{' => self.open_bracket(LBrace),
            b'[' => self.left_bracket(),
            b')' => self.close_bracket(LParen, RParen),
            b']' => self.close_bracket(LBracket, RBracket),
            b'}' => self.close_bracket(LBrace, RBrace),
            b',' => Comma,
            b';' => Semicolon,
            b'?' => Question,
            b'@' => At,
            b'#' => Hash,
            b':' if self.eat(b':') => ColonColon,
            b':' => Colon,
            b'.' => self.dots(),
            b'-' if self.eat(b'>') => Arrow,
            b'-' => self.with_equals(MinusEq, Minus),
            b'+' => self.with_equals(PlusEq, Plus),
            b'*' => self.with_equals(StarEq, Star),
            b'/' if self.eat(b'/') => self.with_equals(SlashSlashEq, SlashSlash),
            b'/' => self.with_equals(SlashEq, Slash),
            b'%' => self.with_equals(PercentEq, Percent),
            b'^' => self.with_equals(CaretEq, Caret),
            b'=' => self.with_equals(EqEq, Assign),
            b'<' => self.with_equals(LtEq, Lt),
            b'>' => self.with_equals(GtEq, Gt),
            b'~' if self.eat(b'=') => NotEq,
            b'!' if self.eat(b'=') => self.foreign_operator(NotEq),
            b'!' => self.foreign_operator(NotKw),
            b'&' if self.eat(b'&') => self.foreign_operator(AndKw),
            b'&' => Amp,
            b'|' if self.eat(b'|') => self.foreign_operator(OrKw),
            b'|' => Pipe,
            _ => self.unknown(),
        }
    }

    fn with_equals(&mut self, with: SyntaxKind, without: SyntaxKind) -> SyntaxKind {
        if self.eat(b'=') { with } else { without }
    }

    fn dots(&mut self) -> SyntaxKind {
        if self.eat(b'.') {
            if self.eat(b'.') { Ellipsis } else { self.with_equals(DotDotEq, DotDot) }
        } else if self.peek().is_some_and(|byte| byte.is_ascii_digit()) {
            self.number()
        } else {
            Dot
        }
    }

    /// An operator from C is read as the one it means, so that it costs one error.
    #[cold]
    fn foreign_operator(&mut self, meant: SyntaxKind) -> SyntaxKind {
        let (written, right) = (&self.text[self.range()], meant.spelling().unwrap_or_default());
        self.error(format!("Luau has no `{written}` operator: write `{right}`"));
        meant
    }

    #[cold]
    fn unknown(&mut self) -> SyntaxKind {
        self.eat_while(|byte| !byte.is_ascii());
        let first = self.text[self.start..].chars().next().unwrap_or_default();
        let code = u32::from(first);
        self.error(match encoding::raw_byte(first) {
            Some(byte) => format!("unexpected byte 0x{byte:02X}, which is not valid UTF-8"),
            None if first.is_ascii_graphic() => format!("unexpected character `{first}`"),
            None if first.is_alphanumeric() || matches!(first, '\u{2010}'..='\u{2027}') => {
                format!("unexpected character `{first}` (U+{code:04X}): code must be ASCII")
            }
            None => format!("unexpected character U+{code:04X}"),
        });
        Unknown
    }

    /// Takes all that looks like part of a number, so that `1.2.3` and `12px` are one bad token.
    fn number(&mut self) -> SyntaxKind {
        self.eat_while(|byte| matches!(byte, b'0'..=b'9' | b'.' | b'_'));
        if (self.eat(b'e') || self.eat(b'E')) && !self.eat(b'+') {
            self.eat(b'-');
        }
        self.eat_while(is_word);
        Number
    }

    fn open_bracket(&mut self, kind: SyntaxKind) -> SyntaxKind {
        self.open.push((kind, self.out.tokens.len()));
        kind
    }

    fn close_bracket(&mut self, opener: SyntaxKind, closer: SyntaxKind) -> SyntaxKind {
        let pairs = |kind| kind == opener || (kind == InterpStart && closer == RBrace);
        let mut candidates = self.open.iter().enumerate().rev().take(MAX_UNCLOSED_RUN);
        if let Some((depth, &(kind, index))) = candidates.find(|(_, open)| pairs(open.0)) {
            self.open.truncate(depth);
            self.out.tokens[index].is_closed = true;
            if kind == InterpStart {
                return self.interpolated_text(InterpMid, InterpEnd);
            }
        }
        closer
    }

    #[inline(never)]
    fn left_bracket(&mut self) -> SyntaxKind {
        let bytes = self.text.as_bytes();
        let Some(level) = long_bracket_level(&bytes[self.start..], b'[') else {
            return self.open_bracket(LBracket);
        };
        let end = long_bracket_end(bytes, self.start, level);
        self.at = end.unwrap_or(bytes.len());
        if end.is_none() {
            self.error(format!("this string is never closed with `]{}]`", "=".repeat(level)));
        }
        LongString
    }

    #[inline(never)]
    fn quoted_string(&mut self, quote: u8) -> SyntaxKind {
        loop {
            self.eat_while(|byte| byte != quote && !matches!(byte, b'\\' | b'\n' | b'\r'));
            if self.eat(b'\\') {
                self.skip_escape();
                continue;
            }
            if !self.eat(quote) {
                let quote = char::from(quote);
                self.error(format!("this string has no closing `{quote}` on its line"));
            }
            return QuotedString;
        }
    }

    /// Skips as much after a backslash as could hide the end of the string.
    fn skip_escape(&mut self) {
        if self.eat(b'z') {
            self.eat_while(is_space);
        } else if self.eat(b'\r') {
            self.eat(b'\n');
        } else if self.peek().is_some() {
            self.at += 1;
        }
    }

    #[inline(never)]
    fn interpolated_text(&mut self, before_value: SyntaxKind, last: SyntaxKind) -> SyntaxKind {
        loop {
            self.eat_while(|byte| !matches!(byte, b'`' | b'{' | b'\\' | b'\n' | b'\r'));
            if self.eat(b'\\') {
                if self.text.as_bytes()[self.at..].starts_with(b"u{") {
                    self.at += 2;
                } else {
                    self.skip_escape();
                }
            } else if self.eat(b'{') {
                if self.peek() == Some(b'{') {
                    self.error(
                        "`{{` is not allowed in an interpolated string: write `\\{` for a brace",
                    );
                }
                self.open_bracket(InterpStart);
                return before_value;
            } else {
                if !self.eat(b'`') {
                    self.error("this interpolated string has no closing backtick on its line");
                }
                return last;
            }
        }
    }
}
