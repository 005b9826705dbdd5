//! Keeps a source file from steering the terminal or the CI runner that shows it, and from forging
//! lines of a report.
//!
//! A runner reads both streams for commands. GitHub's takes `::name` at the start of a line, after any
//! white space, and `##[name]` anywhere in one. Others take `##vso[` and the like.

use std::borrow::Cow;
use std::io::{self, Write};

use serde::Serialize;

/// Controls, line separators, and the marks that reorder the text around them.
fn is_unsafe(c: char) -> bool {
    c.is_control() || matches!(c, '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
}

/// Whether a `[` after `text` would open a runner's command.
fn awaits_command(text: &str) -> bool {
    text.trim_end_matches(|c: char| c.is_ascii_alphabetic()).ends_with("##")
}

/// `text` on one line, with what is unsafe to print spelled as Luau's escapes.
pub fn printable(text: &str) -> Cow<'_, str> {
    if text.bytes().fold(true, |plain, byte| plain & matches!(byte, b' '..=b'~') & (byte != b'#')) {
        return Cow::Borrowed(text);
    }
    let mut shown = String::with_capacity(text.len());
    text.chars().for_each(|c| push_printable(&mut shown, c));
    Cow::Owned(shown)
}

pub fn push_printable(shown: &mut String, c: char) {
    match c {
        '[' if awaits_command(shown) => shown.extend(c.escape_unicode()),
        ' '..='~' => shown.push(c),
        '\n' | '\r' | '\t' => shown.extend(c.escape_default()),
        _ if is_unsafe(c) => shown.extend(c.escape_unicode()),
        _ if is_legacy_byte(c) => shown.push(char::REPLACEMENT_CHARACTER),
        _ => shown.push(c),
    }
}

/// A path that starts a line. After `./` it is no command, and still leads to the file.
pub fn leading_path(path: &str) -> Cow<'_, str> {
    match printable(path) {
        shown if shown.trim_start().starts_with(':') => Cow::Owned(format!("./{shown}")),
        shown => shown,
    }
}

/// Lines as they are, but for the one character of each command that is spelled as an escape.
pub fn without_commands(text: &str) -> String {
    let mut shown = String::with_capacity(text.len());
    for line in text.split_inclusive(['\n', '\r']) {
        let rest = line.trim_start();
        // A cast may start a line too, but only a command has a name at once and a second `::`.
        let name = rest.strip_prefix("::").filter(|it| !it.starts_with(' ') && it.contains("::"));
        let colon = name.map(|_| line.len() - rest.len());
        for (at, c) in line.char_indices() {
            match Some(at) == colon || (c == '[' && awaits_command(&shown)) {
                true => shown.extend(c.escape_unicode()),
                false => shown.push(c),
            }
        }
    }
    shown
}

/// Whether it stands for a byte that was not UTF-8.
fn is_legacy_byte(c: char) -> bool {
    syntax::encode(c.encode_utf8(&mut [0; 4])).len() != c.len_utf8()
}

/// One line of JSON. Unlike `serde_json` alone, it escapes every unsafe character.
pub fn write_json(out: &mut impl Write, value: &impl Serialize) -> io::Result<()> {
    value.serialize(&mut serde_json::Serializer::with_formatter(&mut *out, Escaping))?;
    writeln!(out)
}

struct Escaping;

impl serde_json::ser::Formatter for Escaping {
    fn write_string_fragment<W: Write + ?Sized>(
        &mut self,
        out: &mut W,
        text: &str,
    ) -> io::Result<()> {
        let mut copied = 0;
        for (at, c) in text.char_indices() {
            if is_unsafe(c) || (c == '[' && awaits_command(&text[..at])) {
                write!(out, "{}\\u{:04x}", &text[copied..at], u32::from(c))?;
                copied = at + c.len_utf8();
            }
        }
        out.write_all(&text.as_bytes()[copied..])
    }
}
