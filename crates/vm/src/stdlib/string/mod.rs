//! The `string` library. Strings are bytes, and case is ASCII's.

mod format;
mod pack;
mod search;

use super::*;
use crate::engine::{MAX_STRING, Str};

pub(super) const FUNCTIONS: Functions = &[
    ("byte", byte),
    ("char", from_codes),
    ("find", |cx| search::find(cx, true)),
    ("format", format::format),
    ("gmatch", search::gmatch),
    ("gsub", search::gsub),
    ("len", pure!(|text: &Str| text.len())),
    ("lower", |cx| transform(cx, <[u8]>::make_ascii_lowercase)),
    ("match", |cx| search::find(cx, false)),
    ("pack", pack::pack),
    ("packsize", pack::size),
    ("rep", repeat),
    ("reverse", |cx| transform(cx, <[u8]>::reverse)),
    ("split", split),
    (
        "sub",
        pure!(cx, |text: &Str, from: i32| {
            let part = slice(text, from, cx.optional(2)?.unwrap_or(-1));
            cx.spend(part.len() / 256)?;
            cx.heap.string(part)
        }),
    ),
    ("unpack", pack::unpack),
    ("upper", |cx| transform(cx, <[u8]>::make_ascii_uppercase)),
];

/// A position from 1, where a negative one counts from the end. Zero is before the start.
#[inline(always)]
pub(super) fn from_end(position: i64, length: usize) -> usize {
    (if position < 0 { position + length as i64 + 1 } else { position }).max(0) as usize
}

#[inline(always)]
pub(crate) fn slice(text: &[u8], from: i32, to: i32) -> &[u8] {
    let (from, to) = (from_end(from.into(), text.len()), from_end(to.into(), text.len()));
    text.get(from.max(1) - 1..to.min(text.len())).unwrap_or_default()
}

/// Checks that a value for each of that many bytes can be returned.
pub(super) fn check_slice(cx: &Context, count: usize) -> Flow {
    if cx.can_push(count) {
        Ok(())
    } else {
        Err(cx.error("stack overflow (string slice too long)"))
    }
}

fn byte(cx: &mut Context) -> Outcome {
    let (text, from) = (cx.bytes(0)?, cx.optional(1)?.unwrap_or(1));
    let bytes = slice(text, from, cx.optional(2)?.unwrap_or(from));
    if bytes.len() > 1 {
        check_slice(cx, bytes.len())?;
    }
    bytes.iter().for_each(|&byte| cx.push(u32::from(byte)));
    Ok(Returned(bytes.len()))
}

fn from_codes(cx: &mut Context) -> Outcome {
    let mut text = cx.text();
    for index in 0..cx.count() {
        text.push(cx.int(index)?.try_into().map_err(|_| cx.bad_argument(index, "invalid value"))?);
    }
    cx.ret_text(text)
}

fn transform(cx: &Context, change: fn(&mut [u8])) -> Outcome {
    let mut text = cx.text();
    text.extend_from_slice(cx.bytes(0)?);
    change(&mut text);
    cx.ret_text(text)
}

fn repeat(cx: &mut Context) -> Outcome {
    /// The most that is copied between two looks at the limits.
    const STRIDE: usize = 1 << 20;
    let (unit, count) = (cx.bytes(0)?, cx.int(1)?.max(0) as usize);
    let length = unit.len().saturating_mul(count);
    if length > MAX_STRING {
        return Err(cx.error("resulting string too large"));
    }
    cx.check_room(length)?;
    let mut text = cx.text();
    text.reserve(length);
    text.extend_from_slice(&unit[..unit.len().min(length)]);
    while text.len() < length {
        let whole_units = text.len().min(STRIDE.next_multiple_of(unit.len()));
        text.extend_from_within(..whole_units.min(length - text.len()));
        cx.spend_on(whole_units)?;
    }
    cx.ret_text(text)
}

fn split(cx: &mut Context) -> Outcome {
    let text = cx.bytes(0)?;
    let separator = cx.optional::<&Str>(1)?.map_or(&b","[..], |separator| separator);
    let (pieces, mut count) = (cx.heap.table(), 0);
    let mut add = |piece: &[u8]| {
        count += 1;
        cx.check_room(piece.len())?;
        cx.spend(1)?;
        cx.store(pieces, count, cx.heap.string(piece).into())
    };
    cx.spend_on(text.len())?;
    if separator.is_empty() {
        text.chunks(1).try_for_each(add)?;
    } else {
        let mut start = 0;
        for end in memchr::memmem::find_iter(text, separator).chain([text.len()]) {
            add(&text[start..end])?;
            start = end + separator.len();
        }
    }
    cx.ret(pieces)
}
