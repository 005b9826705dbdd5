//! The `utf8` library. Surrogates may be encoded, but are invalid when decoding.

use super::string::from_end;
use super::*;

pub(super) const PATTERN: &[u8] = b"[\0-\x7F\xC2-\xF4][\x80-\xBF]*";

pub(super) const FUNCTIONS: Functions = &[
    ("char", encode),
    ("codepoint", code_points),
    ("codes", |cx| {
        cx.bytes(0)?;
        cx.push(cx.heap.native("", next_code, &[]));
        cx.push(cx.arg(0));
        cx.push(0.0);
        Ok(Returned(3))
    }),
    ("len", length),
    ("offset", offset),
];

const INVALID: &str = "invalid UTF-8 code";

fn is_continuation(text: &[u8], index: usize) -> bool {
    text.get(index).is_some_and(|byte| byte & 0xC0 == 0x80)
}

/// The character that starts at a position inside the text.
#[inline]
fn decode(text: &[u8], index: usize) -> Option<char> {
    if text[index].is_ascii() {
        return Some(text[index].into());
    }
    let encoded = text[index..].get(..text[index].leading_ones() as usize)?;
    str::from_utf8(encoded).ok()?.chars().next()
}

fn encode(cx: &mut Context) -> Outcome {
    let mut text = cx.text();
    for index in 0..cx.count() {
        let code = cx.int(index)?;
        cx.require((0..=0x10FFFF).contains(&code), index, "value out of range")?;
        match char::from_u32(code as u32) {
            Some(character) => text.extend(character.encode_utf8(&mut [0; 4]).as_bytes()),
            None => {
                text.extend([0xED, 0x80 | (code >> 6 & 0x3F) as u8, 0x80 | (code & 0x3F) as u8])
            }
        }
    }
    cx.ret_text(text)
}

fn code_points(cx: &mut Context) -> Outcome {
    let text = cx.bytes(0)?;
    let first = from_end(cx.int_or(1, 1)?, text.len());
    let last = from_end(cx.int_or(2, first as i64)?, text.len());
    cx.require(first >= 1, 1, "out of range")?;
    cx.require(last <= text.len(), 2, "out of range")?;
    string::check_slice(cx, (last + 1).saturating_sub(first))?;
    let (mut index, height) = (first - 1, cx.height());
    while index < last {
        let character = decode(text, index).ok_or_else(|| cx.error(INVALID))?;
        cx.push(u32::from(character));
        index += character.len_utf8();
    }
    Ok(Returned(cx.height() - height))
}

fn next_code(cx: &mut Context) -> Outcome {
    let text = cx.bytes(0)?;
    let mut index = cx.arg(1).as_number().unwrap_or(0.0) as usize;
    while index > 0 && is_continuation(text, index) {
        index += 1;
    }
    if index >= text.len() {
        return Ok(Returned(0));
    }
    let character = decode(text, index).filter(|c| !is_continuation(text, index + c.len_utf8()));
    cx.push(index + 1);
    cx.push(u32::from(character.ok_or_else(|| cx.error(INVALID))?));
    Ok(Returned(2))
}

fn length(cx: &mut Context) -> Outcome {
    let text = cx.bytes(0)?;
    let (first, last) =
        (from_end(cx.int_or(1, 1)?, text.len()), from_end(cx.int_or(2, -1)?, text.len()));
    cx.require((1..=text.len() + 1).contains(&first), 1, "initial position out of string")?;
    cx.require(last <= text.len(), 2, "final position out of string")?;
    cx.spend_on(last.saturating_sub(first))?;
    let (mut index, mut count) = (first - 1, 0usize);
    while index < last {
        let Some(character) = decode(text, index) else {
            cx.push(Value::NIL);
            cx.push(index + 1);
            return Ok(Returned(2));
        };
        (index, count) = (index + character.len_utf8(), count + 1);
    }
    cx.ret(count)
}

fn offset(cx: &mut Context) -> Outcome {
    let (text, steps) = (cx.bytes(0)?, cx.int(1)?);
    let start =
        from_end(cx.int_or(2, if steps >= 0 { 1 } else { text.len() as i64 + 1 })?, text.len());
    cx.require((1..=text.len() + 1).contains(&start), 2, "position out of range")?;
    let start = start - 1;
    if steps != 0 && is_continuation(text, start) {
        return Err(cx.error("initial position is a continuation byte"));
    }
    let starts_character = |&index: &usize| index == 0 || !is_continuation(text, index);
    let found = match steps {
        0 => (0..=start).rfind(starts_character),
        1.. => (start..=text.len()).filter(starts_character).nth(steps as usize - 1),
        _ => (0..start).rev().filter(starts_character).nth(steps.unsigned_abs() as usize - 1),
    };
    cx.spend_on(found.map_or(text.len(), |index| index.abs_diff(start)))?;
    cx.ret(found.map(|index| index + 1))
}
