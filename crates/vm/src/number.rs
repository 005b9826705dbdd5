//! Numbers to text and back, as Luau spells them.

use crate::engine::Value;

/// Appends the shortest digits that read back as the same number.
pub(crate) fn append_number(number: f64, text: &mut Vec<u8>) {
    if number.is_nan() {
        return text.extend(b"nan");
    }
    if number.is_sign_negative() {
        text.push(b'-');
    }
    let number = number.abs();
    if number < 1e15 && number as i64 as f64 == number {
        return text.extend(itoa::Buffer::new().format(number as i64).as_bytes());
    }
    if number.is_infinite() {
        return text.extend(b"inf");
    }
    let mut buffer = zmij::Buffer::new();
    let shortest = buffer.format_finite(number);
    let (mantissa, exponent) = shortest.split_once('e').unwrap_or((shortest, "0"));
    if (1e-4..1e15).contains(&number) && exponent == "0" {
        return text.extend(shortest.as_bytes());
    }
    let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    let all = [whole, fraction].concat();
    let digits = all.trim_start_matches('0');
    // How many of the digits come before the decimal point.
    let point =
        (whole.len() + digits.len()) as i32 - all.len() as i32 + exponent.parse().unwrap_or(0);
    let digits = digits.trim_end_matches('0');
    let spelled = match usize::try_from(point) {
        Ok(point @ 1..=21) if point >= digits.len() => format!("{digits:0<point$}"),
        Ok(point @ 1..=21) => format!("{}.{}", &digits[..point], &digits[point..]),
        _ if (-5..=0).contains(&point) => format!("0.{}{digits}", "0".repeat(-point as usize)),
        _ if digits.len() == 1 => format!("{digits}e{:+03}", point - 1),
        _ => format!("{}.{}e{:+03}", &digits[..1], &digits[1..], point - 1),
    };
    text.extend(spelled.as_bytes());
}

/// Appends the value if it is one that `..` takes, and says whether it is.
#[inline]
pub(crate) fn append_string_or_number(value: Value<'_>, text: &mut Vec<u8>) -> bool {
    match (value.as_string(), value.as_number()) {
        (Some(string), _) => text.extend_from_slice(string),
        (_, Some(number)) => append_number(number, text),
        _ => return false,
    }
    true
}

/// A number, or the one that a string spells.
pub(crate) fn to_number(value: Value<'_>) -> Option<f64> {
    value.as_number().or_else(|| parse_number(value.as_string()?))
}

pub(crate) const fn is_space(byte: u8) -> bool {
    matches!(byte, b' ' | b'\t'..=b'\r')
}

/// Whether a numeral is negative, and the rest of it. As in C, a zero byte ends it.
fn split_sign(text: &[u8]) -> Option<(bool, &str)> {
    let text = &text[..memchr::memchr(0, text).unwrap_or(text.len())];
    let text = str::from_utf8(text).ok()?.trim_matches(|c: char| c.is_ascii() && is_space(c as u8));
    let unsigned = text.strip_prefix(['-', '+']).unwrap_or(text);
    (!unsigned.starts_with(['-', '+'])).then_some((text.starts_with('-'), unsigned))
}

fn strip_hex_prefix(text: &str) -> Option<&str> {
    text.strip_prefix("0x").or_else(|| text.strip_prefix("0X"))
}

fn parse_number(text: &[u8]) -> Option<f64> {
    let (is_negative, text) = split_sign(text)?;
    let magnitude = strip_hex_prefix(text).map_or_else(|| text.parse().ok(), parse_hex)?;
    Some(if is_negative { -magnitude } else { magnitude })
}

fn parse_hex(text: &str) -> Option<f64> {
    let (mantissa, exponent) = text.split_once(['p', 'P']).unwrap_or((text, "0"));
    let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    let mut exponent = i64::from(exponent.parse::<i32>().ok()?) - 4 * fraction.len() as i64;
    let mut bits = 0u64;
    for digit in whole.chars().chain(fraction.chars()) {
        let digit = u64::from(digit.to_digit(16)?);
        if bits >> 60 == 0 {
            bits = bits << 4 | digit;
        } else {
            // Past the precision of a double, a digit only decides which way a tie rounds.
            (bits, exponent) = (bits | u64::from(digit != 0), exponent + 4);
        }
    }
    (whole.len() + fraction.len() > 0).then(|| scale(bits as f64, exponent))
}

/// `number * 2^exponent`, rounded once.
pub(crate) fn scale(mut number: f64, exponent: i64) -> f64 {
    const STEP: i64 = 900;
    let power = |exponent: i64| f64::from_bits(((1023 + exponent) as u64) << 52);
    let exponent = exponent.clamp(-3 * STEP, 3 * STEP);
    // Downwards, the last step is the largest, so that no earlier one reaches the subnormals.
    number *= power(exponent % STEP);
    for _ in 0..(exponent / STEP).abs() {
        number *= power(exponent.signum() * STEP);
    }
    number
}

/// An integer in a base, as its sign and its magnitude, which is `None` if it needs over 64 bits.
pub(crate) fn parse_integer(text: &[u8], base: u32) -> Option<(bool, Option<u64>)> {
    let (is_negative, text) = split_sign(text)?;
    let digits = strip_hex_prefix(text).filter(|_| base == 16).unwrap_or(text);
    let is_valid = !digits.is_empty() && digits.chars().all(|digit| digit.is_digit(base));
    is_valid.then(|| (is_negative, u64::from_str_radix(digits, base).ok()))
}

/// The same, where a negative integer wraps and one that is too large becomes the largest.
pub(crate) fn parse_unsigned(text: &[u8], base: u32) -> Option<u64> {
    let (is_negative, magnitude) = parse_integer(text, base)?;
    Some(magnitude.map_or(u64::MAX, |n| if is_negative { n.wrapping_neg() } else { n }))
}
