//! `debug.info` and `debug.traceback`.

use std::io::Write;

use super::*;
use crate::engine::{Activation, Closure, Str, Thread};

pub(super) const FUNCTIONS: Functions = &[("info", info), ("traceback", traceback)];

/// The thread to look at, and the position of the argument after it.
fn thread<'a>(cx: &'a Context) -> (&'a Thread, usize) {
    cx.arg(0).as_thread().map_or((cx.running(), 0), |thread| (thread, 1))
}

fn info(cx: &mut Context) -> Outcome {
    let (thread, first) = thread(cx);
    let subject = cx.arg(first);
    let call = if crate::number::to_number(subject).is_some() {
        let level = cx.int(first)?;
        cx.require(level >= 0, first, "level can't be negative")?;
        cx.activation(thread, level as usize)
    } else {
        cx.require(first == 0 && subject.is_function(), first, "function or level expected")?;
        Some(Activation { function: subject, line: subject.as_closure().map(Closure::line) })
    };
    let options = cx.bytes(first + 1)?;
    let Some(Activation { function, line }) = call else { return Ok(Returned(0)) };
    let (closure, height) = (function.as_closure(), cx.height());
    for (index, option) in options.iter().enumerate() {
        cx.require(!options[..index].contains(option), first + 1, "duplicate option")?;
        match option {
            b's' => cx.push(cx.heap.string(closure.map_or("[C]", Closure::source))),
            b'l' => cx.push(line.map_or(-1.0, f64::from)),
            b'n' => cx.push(closure.and_then(Closure::name).unwrap_or_else(|| {
                cx.heap.string(function.as_native().map_or("", |native| native.name))
            })),
            b'f' => cx.push(function),
            b'a' => {
                let (parameters, is_variadic) = closure.map_or((0, true), Closure::arity);
                cx.push(parameters);
                cx.push(is_variadic);
            }
            _ => return Err(cx.bad_argument(first + 1, "invalid option")),
        }
    }
    Ok(Returned(cx.height() - height))
}

fn traceback(cx: &mut Context) -> Outcome {
    let (thread, first) = thread(cx);
    let mut text = cx.text();
    if let Some(message) = cx.optional::<&Str>(first)? {
        text.extend_from_slice(message);
        text.push(b'\n');
    }
    let level = cx.int_or(first + 1, std::ptr::eq(thread, cx.running()).into())?;
    cx.require(level >= 0, first + 1, "level can't be negative")?;
    let calls = cx.activations(thread);
    cx.spend(calls.len())?;
    for call in calls.iter().skip(level as usize).filter(|call| call.line.is_some()) {
        writeln!(text, "{call}").expect("a vector takes any bytes");
        cx.check_text(text.len())?;
    }
    cx.ret_text(text)
}
