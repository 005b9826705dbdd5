//! The loop that instructions come back to, and what goes with it: starting a call, collecting,
//! and unwinding after an error.

use super::op::Op;
use super::stack::{ALL, Kind, distance};
use super::{Context, Engine, Flow, Halt, NativeFn, Returned, Thrown};
use crate::engine::heap::{Tag, Value};
use crate::engine::processor::stack_pointer;
use crate::engine::{Meta, Slot};

/// As in Luau.
pub(super) const MAX_DEPTH: u32 = 200;
/// What the handler of an overflow gets beyond the limit: an eighth more, as in Luau.
const HANDLER_DEPTH: u32 = 25;
const HANDLER_FRAMES: u32 = 2500;
const HANDLER_FAILED: &str = "error in error handling";
/// The bytes of native stack that handlers may take before they return to their loop. Those that
/// jump to each other never take as many.
const NATIVE_SLACK: usize = 1 << 10;

impl Engine {
    /// Runs until the innermost boundary frame is back on top.
    fn execute(&self) -> Flow {
        loop {
            let kind = self.stack.frame().kind.get();
            if kind == Kind::Boundary {
                return Ok(());
            }
            if self.step(kind).is_err() {
                self.unwind()?;
            }
        }
    }

    #[inline(always)]
    fn step(&self, kind: Kind) -> Flow {
        if self.fuel.get() < 0 || self.heap.wants_collection.get() {
            self.catch_up()?;
        }
        if kind != Kind::Luau {
            return self.continue_native(kind);
        }
        let op = Op::of(self.stack.frame());
        op.run(self)?;
        while let Some((work, op)) = self.deferred.take() {
            std::hint::cold_path();
            work(op, self)?;
        }
        Ok(())
    }

    /// Whether handlers have called each other rather than jumped. Where the stack pointer cannot be
    /// read, they always have.
    #[inline(always)]
    pub(super) fn has_native_stack_grown(&self) -> bool {
        stack_pointer() <= self.native_floor.get()
    }

    #[cold]
    fn catch_up(&self) -> Flow {
        if self.heap.wants_collection.get() {
            // SAFETY: the loop holds no value between two instructions.
            unsafe { self.heap.free_outgrown() };
        }
        if self.heap.wants_collection.get() {
            self.collect();
            if self.heap.size() > self.heap.allocator.limit.get() {
                return Err(self.halt(Halt::Memory));
            }
            // A script that lives at its memory limit spends its time here.
            self.spend(self.heap.size() >> 10)?;
        } else if let Some(hot) = self.stack.frame().prototype() {
            hot.fuse();
        }
        self.refuel()
    }

    #[inline(never)]
    fn continue_native(&self, kind: Kind) -> Flow {
        let (base, count) = (self.stack.frame().base.get(), self.stack.values().len());
        match kind {
            Kind::Native => {
                let native = self.stack.frame().function().as_native();
                self.run_native(native.expect("a native frame runs a native function").run, count)
            }
            Kind::Continuing => {
                // SAFETY: `Context::call_then` put a `NativeFn` here as it set this kind.
                let then = unsafe {
                    std::mem::transmute::<usize, NativeFn>(self.stack.frame().varargs.get())
                };
                self.stack.frame().kind.set(Kind::Native);
                self.run_native(then, count)
            }
            Kind::Protected | Kind::Handled => {
                // The status takes the place of the function, or of the handler.
                let extra = usize::from(kind == Kind::Protected);
                // SAFETY: a call's base is just above its function.
                unsafe { &*base.sub(extra) }.set(true.into());
                self.finish_native(count + extra);
                Ok(())
            }
            Kind::Bottom => self.finish_coroutine(count),
            _ => unreachable!("no call returns to any other kind of frame"),
        }
    }

    /// Runs a native function in the innermost frame.
    #[inline(never)]
    pub(super) fn run_native(&self, run: NativeFn, arguments: usize) -> Flow {
        let returned = run(&mut Context::new(self, arguments))?;
        if returned != Returned::LATER {
            self.finish_native(returned.0);
        }
        Ok(())
    }

    /// Returns the last `count` values from the innermost frame, a native function's.
    #[inline(always)]
    pub(super) fn finish_native(&self, count: usize) {
        let function = self.stack.frame().base.get().wrapping_sub(1);
        assert!(count <= distance(function, self.stack.top.get()));
        self.stack.finish(function, self.stack.top.get().wrapping_sub(count), count);
    }

    /// May run no code, but may move the stack.
    #[inline]
    pub(super) fn push(&self, value: Value<'_>) {
        if self.stack.top.get() == self.stack.end.get() {
            self.heap.charge(self.stack.make_room(self.stack.top.get(), 1));
        }
        let top = self.stack.top.get();
        // SAFETY: `top` is before the end.
        unsafe { &*top }.set(value);
        self.stack.top.set(top.wrapping_add(1));
    }

    /// Makes room for `count` slots from `from` on, which may move the stack.
    #[inline]
    pub(super) fn reserve(&self, from: *const Slot, count: usize) -> Flow {
        if distance(from, self.stack.end.get()) >= count {
            return Ok(());
        }
        if !self.stack.may_hold(from, count) {
            return Err(self.stack_overflow());
        }
        self.heap.charge(self.stack.make_room(from, count));
        Ok(())
    }

    #[inline]
    fn reserve_frame(&self) -> Flow {
        match self.stack.make_frame_room() {
            Some(0) => {}
            Some(bytes) => self.heap.charge(bytes),
            None => return Err(self.stack_overflow()),
        }
        Ok(())
    }

    #[cold]
    fn stack_overflow(&self) -> Thrown {
        self.overflow("stack overflow", self.stack.allowance() == HANDLER_FRAMES)
    }

    #[cold]
    fn overflow(&self, message: &str, is_in_reserve: bool) -> Thrown {
        if is_in_reserve {
            return self.throw(self.heap.string(HANDLER_FAILED).into());
        }
        self.fault(message)
    }

    /// Starts a call of the value that is below the last `arguments` values. It only pushes a
    /// frame, which the loop then runs.
    pub(super) fn enter(&self, arguments: usize, wanted: i32) -> Flow {
        let base = || self.stack.top.get().wrapping_sub(arguments);
        // SAFETY: the caller has pushed the function and its arguments.
        let callee = unsafe { &*base().sub(1) }.get().unbound();
        if !callee.is_function() {
            return self.enter_other(callee, arguments, wanted);
        }
        self.reserve_frame()?;
        let Some(closure) = callee.as_closure() else {
            self.stack.push_frame(Kind::Native, base(), wanted);
            return Ok(());
        };
        let prototype = closure.prototype;
        self.reserve(base(), prototype.frame_size)?;
        self.stack.push_frame(Kind::Luau, base(), wanted).pc.set(prototype.code.as_ptr());
        (arguments..prototype.parameters).for_each(|_| self.push(Value::NIL));
        self.fuel.set(self.fuel.get() - 1);
        Ok(())
    }

    /// Calls a shape's constructor, or a `__call`, with the callee as its first argument.
    fn enter_other(&self, callee: Value<'_>, arguments: usize, wanted: i32) -> Flow {
        let is_shape = callee.as_table_or_class().is_some_and(|table| table.layout.get() != 0);
        let function = match self.metamethod(callee, Meta::Call) {
            _ if is_shape => self.heap.native("", Context::construct, &[]).into(),
            Some(function) if function.is_function() => function,
            _ => return Err(self.type_fault("call", callee)),
        };
        self.push(Value::NIL);
        let first = self.stack.top.get().wrapping_sub(arguments + 2);
        // SAFETY: these are the callee, its arguments and the slot just pushed.
        let slots = unsafe { std::slice::from_raw_parts(first, arguments + 2) };
        slots.windows(2).rev().for_each(|pair| pair[1].set(pair[0].get()));
        slots[0].set(function);
        self.enter(arguments + 1, wanted)
    }

    /// Calls the value below the last `arguments` values and waits for it. Its results replace
    /// them. After an error the frames are left as they were, for whoever catches it.
    pub(super) fn call(&self, arguments: usize, wanted: i32) -> Flow {
        if self.depth.get() + 1 >= self.max_depth.get() {
            return Err(self.overflow("C stack overflow", self.max_depth.get() > MAX_DEPTH));
        }
        self.reserve(self.stack.top.get(), wanted.max(0) as usize)?;
        self.reserve_frame()?;
        let function = self.stack.top.get().wrapping_sub(arguments + 1);
        self.stack.push_frame(Kind::Boundary, function, ALL);
        self.stack.boundaries.set(self.stack.boundaries.get() + 1);
        let depth = self.depth.replace(self.depth.get() + 1);
        let floor = self.native_floor.replace(stack_pointer().saturating_sub(NATIVE_SLACK));
        let outcome = self.enter(arguments, wanted).or_else(|_| self.unwind());
        let outcome = outcome.and_then(|()| self.execute());
        self.native_floor.set(floor);
        self.depth.set(depth);
        self.stack.boundaries.set(self.stack.boundaries.get() - 1);
        outcome?;
        self.stack.pop_frame();
        Ok(())
    }

    /// Calls a function for its first result. This runs code.
    pub(super) fn call_with<'gc>(
        &self,
        function: Value<'_>,
        values: &[Value<'_>],
    ) -> Flow<Value<'gc>> {
        let frame = self.stack.frame();
        if let Some(prototype) = frame.prototype() {
            self.stack.top.set(frame.base.get().wrapping_add(prototype.frame_size));
        }
        self.push(function);
        values.iter().for_each(|&value| self.push(value));
        self.call(values.len(), 1)?;
        self.stack.top.set(self.stack.top.get().wrapping_sub(1));
        // SAFETY: the one result was just below the top.
        Ok(unsafe { &*self.stack.top.get() }.get().unbound())
    }

    /// Finds what catches the error and prepares it to go on. Fails if that is beyond a boundary.
    #[cold]
    fn unwind(&self) -> Flow {
        loop {
            let can_catch = self.halt.get().is_none();
            let stops = |kind| match kind {
                Kind::Protected | Kind::Handled => can_catch,
                _ => matches!(kind, Kind::Boundary | Kind::Bottom),
            };
            let frames = self.stack.frames();
            let index = frames.iter().rposition(|frame| stops(frame.kind.get())).unwrap_or(0);
            match frames[index].kind.get() {
                Kind::Boundary => {
                    frames[index].kind.set(Kind::Abandoned);
                    return Err(self.throw(self.error.get()));
                }
                Kind::Bottom if self.fail_coroutine().is_err() => continue,
                Kind::Bottom => return Ok(()),
                Kind::Handled if self.run_handler(index).is_err() => continue,
                _ => {}
            }
            self.cut_back(index);
            self.push(false.into());
            self.push(self.error.get());
            self.error.set(Value::NIL);
            self.finish_native(2);
            return Ok(());
        }
    }

    /// Replaces the error with what the handler of an `xpcall` makes of it. Fails only on a halt.
    ///
    /// The Rust stack has unwound by now, but a script sees the handler run where the error was
    /// raised. If a stack is full there, the handler gets that stack's reserve.
    fn run_handler(&self, index: usize) -> Flow {
        // SAFETY: this kind of frame has its handler in its first slot.
        let handler = unsafe { &*self.stack.frames()[index].base.get() }.get().unbound();
        let (depth, max_depth) = (self.depth.get(), self.max_depth.get());
        let allowance = self.stack.allowance();
        let above = self.stack.frames()[index..].iter();
        let unwound = above.filter(|frame| frame.kind.get() == Kind::Abandoned).count();
        self.depth.set(depth + unwound as u32);
        if self.depth.get() + 1 >= MAX_DEPTH {
            self.max_depth.set(MAX_DEPTH + HANDLER_DEPTH);
        }
        if self.stack.is_exhausted() {
            self.stack.set_allowance(HANDLER_FRAMES);
        }
        let handled = self.call_with(handler, &[self.error.get()]);
        self.stack.set_allowance(allowance);
        self.max_depth.set(max_depth);
        self.depth.set(depth);
        self.error.set(match handled {
            Ok(value) => value,
            Err(thrown) if self.halt.get().is_some() => return Err(thrown),
            Err(_) => self.heap.string(HANDLER_FAILED).into(),
        });
        Ok(())
    }

    /// Drops the frames above one, and that one's values.
    pub(super) fn cut_back(&self, index: usize) {
        self.stack.frame.set(&self.stack.frames()[index]);
        self.stack.top.set(self.stack.frame().base.get());
    }

    /// Counts as running code: no value in a Rust variable is valid afterwards.
    pub(super) fn collect(&self) {
        // SAFETY: the roots below are all that the engine holds, and every caller counts this as
        // running code.
        unsafe {
            self.heap.collect(|marker| {
                self.stack.mark(marker);
                marker.slots(&self.tables);
                marker.value(self.running.get());
                marker.value(self.error.get());
            });
        }
        debug_assert_eq!(self.running.tag(), Tag::Thread);
    }
}
