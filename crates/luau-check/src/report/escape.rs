//! Keeps a source file from steering the terminal that shows it, or from forging lines of a report.

use std::borrow::Cow;
use std::io::{self, Write};

use serde::Serialize;

/// Controls, line separators, and the marks that reorder the text around them.
fn is_unsafe(c: char) -> bool {
    c.is_control() || matches!(c, '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
}

/// `text` on one line, with what is unsafe to print spelled as Luau's escapes.
pub fn printable(text: &str) -> Cow<'_, str> {
    if text.bytes().fold(true, |plain, byte| plain & matches!(byte, b' '..=b'~')) {
        return Cow::Borrowed(text);
    }
    let mut shown = String::with_capacity(text.len());
    text.chars().for_each(|c| push_printable(&mut shown, c));
    Cow::Owned(shown)
}

pub fn push_printable(shown: &mut String, c: char) {
    match c {
        ' '..='~' => shown.push(c),
        '\n' | '\r' | '\t' => shown.extend(c.escape_default()),
        _ if is_unsafe(c) => shown.extend(c.escape_unicode()),
        _ if is_legacy_byte(c) => shown.push(char::REPLACEMENT_CHARACTER),
        _ => shown.push(c),
    }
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
        let mut rest = text;
        while let Some((at, c)) = rest.char_indices().find(|&(_, c)| is_unsafe(c)) {
            write!(out, "{}\\u{:04x}", &rest[..at], u32::from(c))?;
            rest = &rest[at + c.len_utf8()..];
        }
        out.write_all(rest.as_bytes())
    }
}
