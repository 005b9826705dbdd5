//! The values of number and string tokens.

use crate::{SyntaxKind, encode, lexer};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Number {
    Float(f64),
    Integer(i64),
}

/// The value of a `Number` token, or what is wrong with it.
pub fn number(text: &str) -> Result<Number, String> {
    let without_separators;
    let mut plain = text;
    if text.contains('_') {
        without_separators = text.replace('_', "");
        plain = &without_separators;
    }
    let (plain, is_integer) = plain.strip_suffix('i').map_or((plain, false), |rest| (rest, true));
    let (digits, radix) = match plain.as_bytes() {
        [b'0', b'x' | b'X', ..] => (&plain[2..], 16),
        [b'0', b'b' | b'B', ..] => (&plain[2..], 2),
        _ => (plain, 10),
    };
    let malformed = || format!("malformed number `{text}`");
    if radix == 10 && !is_integer {
        return digits.parse().map(Number::Float).map_err(|_| malformed());
    }
    if digits.is_empty() || !digits.chars().all(|c| c.is_digit(radix)) {
        return Err(malformed());
    }
    match u64::from_str_radix(digits, radix) {
        // Too many digits for a plain number are a lint's concern.
        bits if !is_integer => Ok(Number::Float(bits.unwrap_or(u64::MAX) as f64)),
        // Hexadecimal and binary may spell out the sign bit.
        Ok(bits) if radix != 10 || bits <= i64::MAX as u64 => Ok(Number::Integer(bits as i64)),
        _ => Err(format!("the integer `{text}` does not fit in 64 bits")),
    }
}

/// The bytes of a string token or of one piece of an interpolated string, or what is wrong with it.
pub fn string(kind: SyntaxKind, text: &str) -> Result<Box<[u8]>, &'static str> {
    if kind == SyntaxKind::LongString {
        return Ok(long_string(text));
    }
    let closer = match kind {
        SyntaxKind::InterpStart | SyntaxKind::InterpMid => "{",
        SyntaxKind::InterpWhole | SyntaxKind::InterpEnd => "`",
        _ => text.get(..1).unwrap_or_default(),
    };
    let body = text.get(1..).unwrap_or_default();
    let body = encode(body.strip_suffix(closer).unwrap_or(body));
    if body.contains(&b'\\') { unescape(&body) } else { Ok(body.into()) }
}

fn long_string(text: &str) -> Box<[u8]> {
    let level = text[1..].bytes().take_while(|&byte| byte == b'=').count();
    let (opener, body) = text.split_at(level + 2);
    let body = body.strip_suffix(&opener.replace('[', "]")).unwrap_or(body).replace("\r\n", "\n");
    encode(body.strip_prefix('\n').unwrap_or(&body)).into()
}

fn unescape(mut rest: &[u8]) -> Result<Box<[u8]>, &'static str> {
    let mut bytes = Vec::with_capacity(rest.len());
    while let Some(backslash) = memchr::memchr(b'\\', rest) {
        bytes.extend(&rest[..backslash]);
        rest = &rest[backslash + 1..];
        rest = &rest[escape(rest, &mut bytes)?..];
    }
    bytes.extend(rest);
    Ok(bytes.into())
}

/// Decodes what follows a backslash, and returns its length.
fn escape(text: &[u8], out: &mut Vec<u8>) -> Result<usize, &'static str> {
    let (byte, length) = match text {
        [] => return Ok(0),
        [b'z', rest @ ..] => {
            return Ok(1 + rest.iter().take_while(|&&b| lexer::is_space(b)).count());
        }
        [b'u', rest @ ..] => return Ok(1 + code_point(rest, out)?),
        [b'x', rest @ ..] => match digits(rest, 16, 2) {
            (value, 2) => (value as u8, 3),
            _ => return Err("`\\x` must be followed by two hexadecimal digits"),
        },
        [b'0'..=b'9', ..] => {
            let (value, length) = digits(text, 10, 3);
            (u8::try_from(value).map_err(|_| "a decimal escape cannot be above `\\255`")?, length)
        }
        [b'\r', b'\n', ..] => (b'\n', 2),
        [b'n' | b'\r', ..] => (b'\n', 1),
        [b'a', ..] => (0x07, 1),
        [b'b', ..] => (0x08, 1),
        [b'f', ..] => (0x0C, 1),
        [b'r', ..] => (b'\r', 1),
        [b't', ..] => (b'\t', 1),
        [b'v', ..] => (0x0B, 1),
        [other, ..] => (*other, 1),
    };
    out.push(byte);
    Ok(length)
}

/// Decodes the `{XXXX}` of `\u{XXXX}`, and returns its length.
fn code_point(text: &[u8], out: &mut Vec<u8>) -> Result<usize, &'static str> {
    const MALFORMED: &str = "`\\u` must be followed by hexadecimal digits in braces: `\\u{20AC}`";
    let inside = text.strip_prefix(b"{").ok_or(MALFORMED)?;
    let (value, length) = digits(inside, 16, 16);
    if length == 0 || inside.get(length) != Some(&b'}') {
        return Err(MALFORMED);
    }
    let continuation = |shift: u32| 0x80 | (value >> shift & 0x3F) as u8;
    match char::from_u32(value) {
        Some(c) => out.extend(c.encode_utf8(&mut [0; 4]).bytes()),
        // A surrogate, which Luau encodes like any other value.
        None if value <= 0xFFFF => out.extend([0xED, continuation(6), continuation(0)]),
        None => return Err("a Unicode escape cannot be above `\\u{10FFFF}`"),
    }
    Ok(length + 2)
}

/// The value and the count of up to `limit` leading digits.
fn digits(text: &[u8], radix: u32, limit: usize) -> (u32, usize) {
    let digits = text.iter().take(limit).map_while(|&byte| char::from(byte).to_digit(radix));
    digits.fold((0u32, 0), |(value, count), digit| {
        (value.saturating_mul(radix).saturating_add(digit), count + 1)
    })
}
