//! `find`, `match`, `gmatch` and `gsub`.

use std::ops::Range;
use std::rc::Rc;

use pattern::{Capture, Caret, Pattern, Piece, Search, Stop};

use super::*;
use crate::engine::Tag;
use crate::number::{append_number, append_string_or_number};

/// A shorter pattern compiles to too little to be worth holding against the memory limit.
const LONG_PATTERN: usize = 256;

#[inline]
fn compiled(cx: &Context, source: &[u8], caret: Caret) -> Flow<Rc<Pattern>> {
    cx.spend_on(source.len())?;
    let known = cx.host.patterns.borrow_mut().get(source, caret);
    known.map_or_else(|| compile(cx, source, caret), Ok)
}

#[cold]
fn compile(cx: &Context, source: &[u8], caret: Caret) -> Flow<Rc<Pattern>> {
    if source.len() > LONG_PATTERN {
        cx.check_room(Pattern::size_for(source))?;
    }
    Ok(cx.host.patterns.borrow_mut().compile(source, caret))
}

fn next(cx: &Context, search: &mut Search, text: &[u8], from: usize) -> Flow<Option<Range<usize>>> {
    search.find(text, from, |steps| cx.spend(steps)).map_err(|stop| match stop {
        Stop::Fault(fault) => cx.error(fault.to_string()),
        Stop::Meter(thrown) => thrown,
    })
}

#[inline]
fn capture(cx: &Context, search: &Search, index: usize) -> Flow<Capture> {
    search.capture(index).map_err(|fault| cx.error(fault.to_string()))
}

/// Pushes the first `count` results of a match.
fn push_results(cx: &Context, search: &Search, text: &[u8], count: usize) -> Flow<usize> {
    for index in 0..count {
        match capture(cx, search, index)? {
            Capture::Text(range) => cx.push(cx.heap.string(&text[range])),
            Capture::Position(at) => cx.push(at + 1),
        }
    }
    Ok(count)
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
    let pattern = compiled(cx, pattern, Caret::Anchors)?;
    let mut search = Search::new(&pattern);
    let Some(whole) = next(cx, &mut search, text, from)? else { return cx.ret(Value::NIL) };
    if !gives_positions {
        return push_results(cx, &search, text, search.results()).map(Returned);
    }
    cx.push(whole.start + 1);
    cx.push(whole.end);
    Ok(Returned(2 + push_results(cx, &search, text, pattern.captures())?))
}

pub(super) fn gmatch(cx: &mut Context) -> Outcome {
    let (text, pattern): (&Str, &Str) = (cx.check(0)?, cx.check(1)?);
    cx.ret(cx.heap.native("", next_match, &[text.into(), pattern.into(), 0.0.into()]))
}

fn next_match(cx: &mut Context) -> Outcome {
    let string = |index| cx.upvalue(index).as_string().map_or(&[][..], |string| string);
    let from = cx.upvalue(2).as_number().unwrap_or(0.0) as usize;
    let (text, pattern) = (string(0), compiled(cx, string(1), Caret::IsLiteral)?);
    let mut search = Search::new(&pattern);
    let Some(whole) = next(cx, &mut search, text, from)? else { return Ok(Returned(0)) };
    cx.set_upvalue(2, whole.end + usize::from(whole.is_empty()));
    push_results(cx, &search, text, search.results()).map(Returned)
}

pub(super) fn gsub(cx: &mut Context) -> Outcome {
    let (length, pattern) = (cx.bytes(0)?.len(), compiled(cx, cx.bytes(1)?, Caret::Anchors)?);
    let most = cx.int_or(3, length as i64 + 1)?;
    let most = if pattern.is_anchored() { most.min(1) } else { most };
    let kind = cx.arg(2).tag();
    if !matches!(kind, Tag::String | Tag::Number | Tag::Table | Tag::Closure | Tag::Native) {
        return Err(cx.wrong_type(2, "string/function/table"));
    }
    let (mut search, mut result) = (Search::new(&pattern), cx.text());
    let (mut copied, mut from, mut count) = (0, 0, 0);
    while count < most {
        // A replacement may run code, after which the text must be borrowed again.
        let text = cx.bytes(0)?;
        let Some(whole) = next(cx, &mut search, text, from)? else { break };
        result.extend_from_slice(&text[copied..whole.start]);
        match kind {
            Tag::String | Tag::Number => expand(cx, &search, &whole, &mut result)?,
            Tag::Table => {
                cx.push(cx.arg(2));
                push_results(cx, &search, text, 1)?;
                cx.index()?;
                append_replacement(cx, &whole, &mut result)?;
            }
            _ => {
                cx.push(cx.arg(2));
                let arguments = push_results(cx, &search, text, search.results())?;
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
fn expand(cx: &Context, search: &Search, whole: &Range<usize>, result: &mut Vec<u8>) -> Flow {
    let (text, template) = (cx.bytes(0)?, cx.bytes(2)?);
    cx.spend_on(template.len())?;
    for piece in pattern::pieces(template) {
        match piece.map_err(|_| cx.error("invalid use of '%' in replacement string"))? {
            Piece::Text(plain) => result.extend_from_slice(plain),
            Piece::Whole => result.extend_from_slice(&text[whole.clone()]),
            Piece::Capture(index) => match capture(cx, search, index.into())? {
                Capture::Text(range) => result.extend_from_slice(&text[range]),
                Capture::Position(at) => append_number((at + 1) as f64, result),
            },
        }
        cx.check_text(result.len())?;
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
