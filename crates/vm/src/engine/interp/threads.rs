//! Coroutines. Resuming one swaps its stack into the engine, and the same loop goes on running.

use std::cell::Cell;

use super::context::MAX_VALUES;
use super::run::MAX_DEPTH;
use super::stack::{ALL, Kind, Stack};
use super::{Context, Engine, Flow, Returned};
use crate::engine::heap::Marker;
use crate::engine::{Slot, Value};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Status {
    Suspended,
    Running,
    /// It has resumed another.
    Normal,
    Dead,
    /// Dead of an error, with its frames left for inspection.
    Failed,
}

impl Status {
    pub(crate) fn name(self) -> &'static str {
        match self {
            Status::Suspended => "suspended",
            Status::Running => "running",
            Status::Normal => "normal",
            Status::Dead | Status::Failed => "dead",
        }
    }
}

pub(crate) struct Thread {
    /// Vacant while the thread runs.
    pub(super) stack: Stack,
    status: Cell<Status>,
    /// The thread that resumed it, until it yields or ends.
    resumer: Slot,
    error: Slot,
    /// What `setfenv(0, ...)` gave it or the thread that made it, or nil.
    pub(super) environment: Slot,
}

impl Thread {
    fn new(stack: Stack, status: Status) -> Thread {
        let (resumer, error, environment) = Default::default();
        Thread { stack, status: Cell::new(status), resumer, error, environment }
    }

    pub(super) fn main() -> Thread {
        Thread::new(Stack::vacant(), Status::Running)
    }

    pub(crate) fn status(&self) -> Status {
        self.status.get()
    }

    pub(crate) fn resumer(&self) -> Option<&Thread> {
        self.resumer.get().as_thread()
    }

    /// Ends a thread that is suspended or dead. Returns the error that it died of, if any.
    pub(crate) fn close(&self) -> Option<Value<'_>> {
        assert!(!matches!(self.status(), Status::Running | Status::Normal));
        self.stack.swap(&Stack::vacant());
        let error = self.error.get();
        self.error.set(Value::NIL);
        (self.status.replace(Status::Dead) == Status::Failed).then_some(error)
    }

    pub(in crate::engine) fn mark(&self, marker: &mut Marker<'_>) {
        self.stack.mark(marker);
        for slot in [&self.resumer, &self.error, &self.environment] {
            marker.value(slot.get());
        }
    }
}

impl Engine {
    pub(crate) fn running(&self) -> &Thread {
        self.running.get().as_thread().expect("some thread is always running")
    }

    pub(crate) fn coroutine(&self, function: Value<'_>) -> &Thread {
        let thread = self.heap.own(Thread::new(Stack::new(false), Status::Suspended));
        thread.environment.set(self.running().environment.get());
        self.heap.charge(thread.stack.size());
        // SAFETY: a new stack has room for a value.
        unsafe { &*thread.stack.bottom() }.set(function);
        thread.stack.top.set(thread.stack.at(1));
        thread
    }

    /// As in Luau's command line, the main thread passes for a coroutine.
    pub(crate) fn is_yieldable(&self) -> bool {
        self.stack.boundaries.get() == u32::from(self.running().resumer().is_none())
    }

    /// Switches to `next`, pushing `prefix` and then moving the last `count` values there.
    fn switch(&self, status: Status, next: &Thread, prefix: Option<bool>, count: usize) {
        let previous = self.running();
        let values = &self.stack.values()[self.stack.values().len() - count..];
        self.stack.top.set(if count == 0 { self.stack.top.get() } else { values.as_ptr() });
        self.stack.swap(&previous.stack);
        self.stack.swap(&next.stack);
        previous.status.set(status);
        next.status.set(Status::Running);
        self.running.set(next.into());
        prefix.into_iter().for_each(|status| self.push(status.into()));
        values.iter().for_each(|slot| self.push(slot.get()));
    }

    /// Switches to the resumer, whose `resume` then returns the last `count` values.
    fn return_to_resumer(&self, status: Status, count: usize) -> Flow {
        let resumer = self.leave_resumer();
        let prefix = (resumer.stack.frame().kind.get() == Kind::Resuming).then_some(true);
        self.switch(status, resumer, prefix, count);
        if count >= MAX_VALUES {
            return Err(self.error("too many results to resume"));
        }
        self.finish_native(count + usize::from(prefix.is_some()));
        Ok(())
    }

    fn leave_resumer(&self) -> &Thread {
        let resumer = self.running().resumer().expect("the host's call is a boundary");
        self.running().resumer.set(Value::NIL);
        self.depth.set(self.depth.get() - 1);
        resumer
    }

    pub(super) fn finish_coroutine(&self, results: usize) -> Flow {
        let finished = self.running();
        let returned = self.return_to_resumer(Status::Dead, results);
        finished.close();
        returned
    }

    /// Ends the running coroutine with the error. Fails if the error goes on in the resumer.
    pub(super) fn fail_coroutine(&self) -> Flow {
        let error = self.error.get();
        self.running().error.set(error);
        let frame = self.stack.frame();
        if let Some(prototype) = frame.prototype() {
            self.stack.top.set(frame.base.get().wrapping_add(prototype.frame_size));
        }
        self.switch(Status::Failed, self.leave_resumer(), None, 0);
        if self.stack.frame().kind.get() == Kind::Wrapping || self.halt.get().is_some() {
            return Err(self.throw_at_level(1, error));
        }
        self.push(false.into());
        self.push(error);
        self.error.set(Value::NIL);
        self.finish_native(2);
        Ok(())
    }
}

impl Context<'_> {
    /// Resumes a thread with the last `count` arguments. A wrapped one reports errors by raising.
    pub(crate) fn resume(&self, thread: &Thread, count: usize, is_wrapped: bool) -> Flow<Returned> {
        let refusal = match thread.status() {
            Status::Suspended if self.depth.get() >= MAX_DEPTH => "C stack overflow".to_owned(),
            Status::Suspended if count >= MAX_VALUES => {
                return Err(self.error("too many arguments to resume"));
            }
            Status::Suspended => {
                self.stack.frame().kind.set(if is_wrapped {
                    Kind::Wrapping
                } else {
                    Kind::Resuming
                });
                self.depth.set(self.depth.get() + 1);
                thread.resumer.set(self.running.get());
                self.switch(Status::Normal, thread, None, count);
                match self.stack.frame().kind.get() {
                    Kind::Bottom => self.enter(count, ALL)?,
                    _ => self.finish_native(count),
                }
                return Ok(Returned::LATER);
            }
            status => format!("cannot resume {} coroutine", status.name()),
        };
        if is_wrapped {
            return Err(self.error(refusal));
        }
        self.push(false);
        self.push(self.heap.string(refusal));
        Ok(Returned(2))
    }

    /// Yields all the arguments.
    pub(crate) fn suspend(&self) -> Flow<Returned> {
        if !self.is_yieldable() {
            return Err(self.fault("attempt to yield across metamethod/C-call boundary"));
        }
        if self.running().resumer().is_none() {
            return Err(self.error("attempt to yield from outside a coroutine"));
        }
        self.return_to_resumer(Status::Suspended, self.count())?;
        Ok(Returned::LATER)
    }
}
