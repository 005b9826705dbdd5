//! `find`, `match`, `gmatch` and `gsub`.

use std::ops::Range;

use super::pattern::{Capture, Matcher};
use super::*;
use crate::engine::Tag;
use crate::number::{append_number, append_string_or_number};

/// The pattern without its `^`, and whether it had one.
fn split_anchor(pattern: &[u8]) -> (&[u8], bool) {
    pattern.strip_prefix(b"^").map_or((pattern, false), |rest| (rest, true))
}

fn push_results(cx: &Context, matcher: &Matcher, whole: &Range<usize>) -> Flow<usize> {
    for index in 0..matcher.results() {
        cx.push(matcher.value(index, whole)?);
    }
    Ok(matcher.results())
}

/// `find`, or without positions `match`.
pub(super) fn find(cx: &Context, gives_positions: bool) -> Outcome {
    let (text, pattern) = (cx.bytes(0)?, cx.bytes(1)?);
    let from = from_end(cx.int_or(2, 1)?, text.len()).max(1) - 1;
    if from > text.len() {
        return cx.ret(Value::NIL);
    }
    let is_special =
        |byte| matches!(byte, b'^' | b'$' | b'*' | b'+' | b'?' | b'.' | b'(' | b'[' | b'%' | b'-');
    if gives_positions && (cx.arg(3).is_truthy() || !pattern.iter().copied().any(is_special)) {
        let found = memchr::memmem::find(&text[from..], pattern);
        cx.spend_on(found.unwrap_or(text.len() - from) / 16)?;
        let Some(skipped) = found else { return cx.ret(Value::NIL) };
        cx.push(from + skipped + 1);
        cx.push(from + skipped + pattern.len());
        return Ok(Returned(2));
    }
    let (pattern, is_anchored) = split_anchor(pattern);
    let mut matcher = Matcher::new(cx, text, pattern);
    let Some(whole) = matcher.find(from, is_anchored)? else { return cx.ret(Value::NIL) };
    if !gives_positions {
        return push_results(cx, &matcher, &whole).map(Returned);
    }
    cx.push(whole.start + 1);
    cx.push(whole.end);
    let captures = if matcher.has_captures() { push_results(cx, &matcher, &whole)? } else { 0 };
    Ok(Returned(2 + captures))
}

pub(super) fn gmatch(cx: &mut Context) -> Outcome {
    let (text, pattern): (&Str, &Str) = (cx.check(0)?, cx.check(1)?);
    cx.ret(cx.heap.native("", next_match, &[text.into(), pattern.into(), 0.0.into()]))
}

fn next_match(cx: &mut Context) -> Outcome {
    let string = |index| cx.upvalue(index).as_string().map_or(&[][..], |string| string);
    let from = cx.upvalue(2).as_number().unwrap_or(0.0) as usize;
    let mut matcher = Matcher::new(cx, string(0), string(1));
    let Some(whole) = matcher.find(from, false)? else { return Ok(Returned(0)) };
    cx.set_upvalue(2, whole.end + usize::from(whole.is_empty()));
    push_results(cx, &matcher, &whole).map(Returned)
}

pub(super) fn gsub(cx: &mut Context) -> Outcome {
    let (length, is_anchored) = (cx.bytes(0)?.len(), split_anchor(cx.bytes(1)?).1);
    let most = cx.int_or(3, length as i64 + 1)?.min(if is_anchored { 1 } else { i64::MAX });
    let kind = cx.arg(2).tag();
    if !matches!(kind, Tag::String | Tag::Number | Tag::Table | Tag::Closure | Tag::Native) {
        return Err(cx.wrong_type(2, "string/function/table"));
    }
    let mut result = cx.text();
    let (mut copied, mut from, mut count) = (0, 0, 0);
    while count < most {
        // A replacement may run code, after which the strings must be borrowed again.
        let text = cx.bytes(0)?;
        let mut matcher = Matcher::new(cx, text, split_anchor(cx.bytes(1)?).0);
        let Some(whole) = matcher.find(from, is_anchored)? else { break };
        result.extend_from_slice(&text[copied..whole.start]);
        match kind {
            Tag::String | Tag::Number => expand(cx, &matcher, &whole, &mut result)?,
            Tag::Table => {
                cx.push(cx.arg(2));
                cx.push(matcher.value(0, &whole)?);
                cx.index()?;
                append_replacement(cx, &whole, &mut result)?;
            }
            _ => {
                cx.push(cx.arg(2));
                let arguments = push_results(cx, &matcher, &whole)?;
                cx.call(arguments)?;
                append_replacement(cx, &whole, &mut result)?;
            }
        }
        cx.check_text(result.len())?;
        (copied, from, count) = (whole.end, whole.end + usize::from(whole.is_empty()), count + 1);
    }
    result.extend_from_slice(&cx.bytes(0)?[copied..]);
    cx.push(cx.finish_text(result)?);
    cx.push(count as f64);
    Ok(Returned(2))
}

/// Appends a replacement string, with `%0` to `%9` standing for the match and its captures.
fn expand(cx: &Context, matcher: &Matcher, whole: &Range<usize>, result: &mut Vec<u8>) -> Flow {
    let (text, mut template) = (cx.bytes(0)?, cx.bytes(2)?.iter());
    cx.spend_on(template.len())?;
    while let Some(&byte) = template.next() {
        match if byte == b'%' { template.next() } else { Some(&b'%') } {
            Some(b'%') => result.push(byte),
            Some(b'0') => result.extend_from_slice(&text[whole.clone()]),
            Some(digit @ b'1'..=b'9') => match matcher.capture(usize::from(digit - b'1'), whole)? {
                Capture::Text(from, to) => {
                    result.extend_from_slice(&text[from as usize..to as usize])
                }
                Capture::Position(at) | Capture::Open(at) => append_number((at + 1).into(), result),
            },
            _ => return Err(cx.error("invalid use of '%' in replacement string")),
        }
        if byte == b'%' {
            cx.check_text(result.len())?;
        }
    }
    Ok(())
}

/// Appends the value on top of the stack. False or nil keeps the text that matched.
fn append_replacement(cx: &Context, whole: &Range<usize>, result: &mut Vec<u8>) -> Flow {
    let value = cx.pop();
    if !value.is_truthy() {
        result.extend_from_slice(&cx.bytes(0)?[whole.clone()]);
    } else if !append_string_or_number(value, result) {
        return Err(cx.error(format!("invalid replacement value (a {})", cx.type_of(value))));
    }
    Ok(())
}
