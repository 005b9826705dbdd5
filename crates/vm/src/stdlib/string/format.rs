//! `string.format`, with the conversions of C's `printf` that Luau has.

use super::*;
use crate::engine::truncate;

const MAX_FLAGS: usize = 5;

#[derive(Default)]
struct Spec {
    is_left_aligned: bool,
    is_zero_padded: bool,
    is_alternate: bool,
    /// What goes before a number that is not negative.
    plus: &'static str,
    width: usize,
    precision: Option<usize>,
    conversion: u8,
}

pub(super) fn format(cx: &mut Context) -> Outcome {
    let (mut text, mut at, mut argument) = (cx.text(), 0, 0);
    cx.spend_on(cx.bytes(0)?.len())?;
    loop {
        let rest = &cx.bytes(0)?[at..];
        let literal = rest.iter().position(|&byte| byte == b'%').unwrap_or(rest.len());
        text.extend_from_slice(&rest[..literal]);
        let Some(rest) = rest.get(literal + 1..) else { return cx.ret_text(text) };
        at += literal + 2;
        if rest.starts_with(b"%") {
            text.push(b'%');
            continue;
        }
        argument += 1;
        cx.check::<Value>(argument)?;
        if rest.starts_with(b"*") {
            cx.display(argument, &mut text)?;
            continue;
        }
        let (spec, length) = parse(cx, rest)?;
        at += length;
        convert(cx, &spec, argument, &mut text)?;
        cx.check_text(text.len())?;
    }
}

/// Reads what follows a `%`, and returns how much of it came before the conversion.
fn parse(cx: &Context, source: &[u8]) -> Flow<(Spec, usize)> {
    let (mut spec, mut rest) = (Spec::default(), source);
    while let [flag @ (b'-' | b'0' | b'#' | b'+' | b' '), after @ ..] = rest {
        match flag {
            b'-' => spec.is_left_aligned = true,
            b'0' => spec.is_zero_padded = true,
            b'#' => spec.is_alternate = true,
            b' ' if spec.plus.is_empty() => spec.plus = " ",
            b'+' => spec.plus = "+",
            _ => {}
        }
        rest = after;
    }
    if source.len() - rest.len() > MAX_FLAGS {
        return Err(cx.error("invalid format (repeated flags)"));
    }
    let number = |rest: &mut &[u8]| {
        let digits = rest.iter().take_while(|byte| byte.is_ascii_digit()).count();
        let digits = rest.split_off(..digits).filter(|digits| digits.len() <= 2);
        let digits =
            digits.ok_or_else(|| cx.error("invalid format (width or precision too long)"))?;
        Ok(digits.iter().fold(0, |number, digit| number * 10 + usize::from(digit - b'0')))
    };
    spec.width = number(&mut rest)?;
    if let Some(after) = rest.strip_prefix(b".") {
        rest = after;
        spec.precision = Some(number(&mut rest)?);
    }
    spec.conversion = rest.first().copied().unwrap_or(0);
    Ok((spec, source.len() - rest.len()))
}

fn convert(cx: &Context, spec: &Spec, index: usize, text: &mut Vec<u8>) -> Flow {
    match spec.conversion {
        b'c' => spec.pad("", &[cx.int(index)? as u8], false, text),
        b'd' | b'i' | b'o' | b'u' | b'x' | b'X' => {
            let is_signed = matches!(spec.conversion, b'd' | b'i');
            let value = match cx.arg(index).as_integer() {
                Some(integer) => integer,
                None => match cx.check::<f64>(index)? {
                    number if number >= 0.0 && !is_signed => number as u64 as i64,
                    number => truncate(number),
                },
            };
            spec.integer(value, is_signed, text);
        }
        b'e' | b'E' | b'f' | b'g' | b'G' => spec.float(cx.check(index)?, text),
        b'q' => quote(cx.bytes(index)?, text),
        b's' => {
            let mut string = cx.bytes(index)?;
            // As in Luau, a string that is measured is a C string, and ends at a zero byte.
            if spec.precision.is_some() || (spec.width > 0 && string.len() < 100) {
                let end = memchr::memchr(0, string).unwrap_or(string.len());
                string = &string[..end.min(spec.precision.unwrap_or(end))];
            }
            spec.pad("", string, false, text);
        }
        b'*' => return Err(cx.error("'%*' does not take a form")),
        other => {
            return Err(cx.error([b"invalid option '%", &[other][..], b"' to 'format'"].concat()));
        }
    }
    Ok(())
}

fn quote(string: &[u8], text: &mut Vec<u8>) {
    text.push(b'"');
    for &byte in string {
        match byte {
            b'"' | b'\\' | b'\n' => text.extend([b'\\', byte]),
            b'\r' => text.extend(b"\\r"),
            0 => text.extend(b"\\000"),
            _ => text.push(byte),
        }
    }
    text.push(b'"');
}

impl Spec {
    fn pad(&self, prefix: &str, body: &[u8], takes_zeros: bool, text: &mut Vec<u8>) {
        let padding = self.width.saturating_sub(prefix.len() + body.len());
        let (before, zeros, after) = match () {
            () if self.is_left_aligned => (0, 0, padding),
            () if self.is_zero_padded && takes_zeros => (0, padding, 0),
            () => (padding, 0, 0),
        };
        text.resize(text.len() + before, b' ');
        text.extend_from_slice(prefix.as_bytes());
        text.resize(text.len() + zeros, b'0');
        text.extend_from_slice(body);
        text.resize(text.len() + after, b' ');
    }

    fn integer(&self, value: i64, is_signed: bool, text: &mut Vec<u8>) {
        let (base, prefix) = match self.conversion {
            b'x' if self.is_alternate && value != 0 => (16, "0x"),
            b'X' if self.is_alternate && value != 0 => (16, "0X"),
            b'x' | b'X' => (16, ""),
            b'o' => (8, ""),
            b'u' => (10, ""),
            _ => (10, if value < 0 { "-" } else { self.plus }),
        };
        let symbols =
            if self.conversion == b'X' { b"0123456789ABCDEF" } else { b"0123456789abcdef" };
        // Room for the greatest precision.
        let mut digits = [b'0'; 100];
        let (mut rest, mut count) =
            (if is_signed { value.unsigned_abs() } else { value as u64 }, 0);
        while rest > 0 {
            count += 1;
            digits[digits.len() - count] = symbols[(rest % base) as usize];
            rest /= base;
        }
        count += usize::from(base == 8 && self.is_alternate);
        let shown = &digits[digits.len() - count.max(self.precision.unwrap_or(1))..];
        self.pad(prefix, shown, self.precision.is_none(), text);
    }

    fn float(&self, number: f64, text: &mut Vec<u8>) {
        let (magnitude, precision) = (number.abs(), self.precision.unwrap_or(6));
        let scientific = |decimals: usize| {
            let mut mantissa = format!("{magnitude:.decimals$e}");
            let exponent = mantissa.split_off(mantissa.find('e').unwrap_or(0));
            (mantissa, exponent[1..].parse::<i32>().ok())
        };
        let (mut body, exponent) = match self.conversion.to_ascii_lowercase() {
            _ if !number.is_finite() => {
                (if number.is_nan() { "nan" } else { "inf" }.to_owned(), None)
            }
            b'f' => (format!("{magnitude:.precision$}"), None),
            b'e' => scientific(precision),
            _ => {
                let decimals = precision.max(1) - 1;
                let (mut body, exponent) = match scientific(decimals) {
                    (_, Some(exponent)) if (-4..=decimals as i32).contains(&exponent) => {
                        (format!("{magnitude:.*}", (decimals as i32 - exponent) as usize), None)
                    }
                    other => other,
                };
                if body.contains('.') && !self.is_alternate {
                    body.truncate(body.trim_end_matches('0').trim_end_matches('.').len());
                }
                (body, exponent)
            }
        };
        if self.is_alternate && number.is_finite() && !body.contains('.') {
            body.push('.');
        }
        body.extend(exponent.map(|exponent| format!("e{exponent:+03}")));
        if self.conversion.is_ascii_uppercase() {
            body.make_ascii_uppercase();
        }
        let sign = if number.is_sign_negative() { "-" } else { self.plus };
        self.pad(sign, body.as_bytes(), number.is_finite(), text);
    }
}
