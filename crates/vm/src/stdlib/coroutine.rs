//! The `coroutine` library. The engine does the switching.

use super::*;
use crate::engine::{Status, Thread};

pub(super) const FUNCTIONS: Functions = &[
    ("close", close),
    ("create", |cx| cx.ret(cx.coroutine(cx.function(0)?))),
    ("isyieldable", |cx| cx.ret(cx.is_yieldable())),
    ("resume", |cx| cx.resume(cx.check(0)?, cx.count() - 1, false)),
    ("running", |cx| cx.ret(cx.running())),
    ("status", pure!(cx, |thread: &Thread| cx.heap.string(thread.status().name()))),
    ("wrap", |cx| {
        cx.ret(cx.heap.native("", resume_wrapped, &[cx.coroutine(cx.function(0)?).into()]))
    }),
    ("yield", |cx| cx.suspend()),
];

fn resume_wrapped(cx: &mut Context) -> Outcome {
    cx.resume(cx.upvalue(0).as_thread().expect("`wrap` gives it a thread"), cx.count(), true)
}

fn close(cx: &mut Context) -> Outcome {
    let thread: &Thread = cx.check(0)?;
    if let status @ (Status::Running | Status::Normal) = thread.status() {
        return Err(cx.error(format!("cannot close {} coroutine", status.name())));
    }
    let Some(error) = thread.close() else { return cx.ret(true) };
    cx.push(false);
    cx.push(error);
    Ok(Returned(2))
}
