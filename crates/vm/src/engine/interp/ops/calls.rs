//! Calls, returns and `...`.
//!
//! A callee's registers start at its first argument, and its results replace the function below
//! them. A variadic function moves itself and its named parameters above the other arguments.

use compile::bytecode::{Count, RecordForm};

use super::*;
use crate::engine::Slot;
use crate::engine::interp::stack::{Kind, distance};

pub fn call<const OPEN: bool>(op: Op, vm: &Engine) -> Flow {
    start(op, vm, op.at(op.inst().a), arguments::<OPEN>(op, vm), op.x() as i32, call_other::<OPEN>)
}

#[inline(always)]
fn arguments<const OPEN: bool>(op: Op, vm: &Engine) -> usize {
    if OPEN { distance(op.at(op.inst().a), vm.stack.top.get()) - 1 } else { op.inst().b.into() }
}

/// Enters a Luau function for which there is room. Anything else goes to `otherwise`.
#[inline(always)]
fn start(
    op: Op,
    vm: &Engine,
    function: *const Slot,
    arguments: usize,
    wanted: i32,
    otherwise: Handler,
) -> Flow {
    let base = function.wrapping_add(1);
    // SAFETY: the function is in a register.
    if let Some(closure) = unsafe { &*function }.get().as_closure()
        && let prototype = closure.prototype
        && base.wrapping_add(prototype.frame_size) <= vm.stack.end.get()
        && vm.stack.frame.get() < vm.stack.last_frame.get()
    {
        let caller = vm.stack.frame();
        vm.stack.push_frame(Kind::Luau, base, wanted);
        caller.pc.set(op.advance(1).pc);
        let mut given = arguments;
        while given < prototype.parameters {
            std::hint::cold_path();
            // SAFETY: the parameters are among the callee's registers, for which there is room.
            unsafe { &*base.add(given) }.set(Value::NIL);
            given += 1;
        }
        vm.stack.top.set(base.wrapping_add(given));
        return Op { pc: prototype.code.as_ptr(), base }.run_counted(vm);
    }
    std::hint::cold_path();
    otherwise(op, vm)
}

/// Runs a native function or leaves its frame to the loop, unless the frames must grow first.
#[inline(always)]
fn start_native(
    op: Op,
    vm: &Engine,
    function: *const Slot,
    arguments: usize,
    wanted: i32,
) -> Option<Flow> {
    // SAFETY: the function is in a register.
    let native = unsafe { &*function }.get().as_native()?;
    (vm.stack.frame.get() < vm.stack.last_frame.get()).then(|| {
        vm.stack.frame().pc.set(op.advance(1).pc);
        vm.stack.push_frame(Kind::Native, function.wrapping_add(1), wanted);
        vm.stack.top.set(function.wrapping_add(1 + arguments));
        if vm.has_native_stack_grown() {
            std::hint::cold_path();
            return Ok(());
        }
        vm.run_native(native.run, arguments)
    })
}

#[inline(never)]
fn call_other<const OPEN: bool>(op: Op, vm: &Engine) -> Flow {
    let count = arguments::<OPEN>(op, vm);
    if let Some(outcome) = start_native(op, vm, op.at(op.inst().a), count, op.x() as i32) {
        outcome?;
        return Op::of(vm.stack.frame()).run_after_allocation(vm);
    }
    if op.a().get().as_table().is_some_and(|table| u64::from(table.layout.get()) + 1 == op.k()) {
        return call_shape(op, vm);
    }
    op.detour(vm, |op, vm| {
        let count = arguments::<OPEN>(op, vm);
        // Remembers a record that is built from exactly these arguments.
        if let Some(shape) = op.a().get().as_table().filter(|_| !OPEN)
            && let Some(layout) = vm.heap.layout_of(shape)
            && !layout.has_defaults
            && (layout.form, layout.names().len()) == (RecordForm::Parens, count)
        {
            op.inst().k.set(u64::from(shape.layout.get()) + 1);
        }
        enter_slowly(op, vm, count, op.x() as i32)
    })
}

/// Calls what is in `a` from a detour.
pub fn enter_slowly(op: Op, vm: &Engine, arguments: usize, wanted: i32) -> Flow {
    vm.stack.top.set(op.at(op.inst().a).wrapping_add(1 + arguments));
    vm.enter(arguments, wanted)
}

#[inline(never)]
fn call_shape(op: Op, vm: &Engine) -> Flow {
    let values = (0..op.inst().b.into()).map(|index: usize| op.after_a(1 + index).get());
    let shape = op.a().get().as_table();
    match shape.and_then(|shape| vm.heap.try_instance(crate::engine::Tag::Record, shape, values)) {
        Some(record) => single_result(op, vm, record, op.x() as i32),
        None => op.detour(vm, |op, vm| enter_slowly(op, vm, op.inst().b.into(), op.x() as i32)),
    }
}

/// Ends a call that needed no frame.
#[inline(always)]
pub fn single_result(op: Op, vm: &Engine, value: Value<'_>, wanted: i32) -> Flow {
    (1..wanted).for_each(|index| op.after_a(index as usize).set(Value::NIL));
    vm.stack.top.set(op.at(op.inst().a).wrapping_add(1));
    op.store(value, vm)
}

/// Calls a loop's iterator in the registers of its variables.
#[inline(never)]
pub fn call_iterator(op: Op, vm: &Engine) -> Flow {
    fn other(op: Op, vm: &Engine) -> Flow {
        if let Some(outcome) = start_native(op, vm, op.after_a(3), 2, op.inst().b.into()) {
            outcome?;
            return Op::of(vm.stack.frame()).run_after_allocation(vm);
        }
        op.detour(vm, |op, vm| {
            vm.stack.top.set(op.at(op.inst().a).wrapping_add(6));
            vm.enter(2, op.inst().b.into())
        })
    }
    (0..3).for_each(|index| op.after_a(3 + index).set(op.after_a(index).get()));
    start(op, vm, op.at(op.inst().a).wrapping_add(3), 2, op.inst().b.into(), other)
}

pub fn return_handler(count: Count, is_variadic: bool) -> Handler {
    match count {
        _ if is_variadic => return_any::<true>,
        Count::Fixed(0) => return_few::<0>,
        Count::Fixed(1) => return_few::<1>,
        _ => return_any::<false>,
    }
}

fn return_few<const COUNT: usize>(op: Op, vm: &Engine) -> Flow {
    let wanted = vm.stack.frame().wanted.get();
    if wanted > 1 {
        std::hint::cold_path();
        return return_any::<false>(op, vm);
    }
    let function = op.base.wrapping_sub(1);
    // SAFETY: a frame's base is just above its function.
    unsafe { &*function }.set(if COUNT == 0 { Value::NIL } else { op.a().get() });
    // A caller that is not Luau code finds the end of its results here.
    let kept = if COUNT == 0 { usize::from(wanted == 1) } else { 1 };
    vm.stack.top.set(function.wrapping_add(kept));
    Op::of(vm.stack.pop_frame()).run_checked(vm)
}

#[inline(never)]
fn return_any<const IS_VARIADIC: bool>(op: Op, vm: &Engine) -> Flow {
    let first = op.at(op.inst().a);
    let count =
        usize::try_from(op.x() as i32).unwrap_or_else(|_| distance(first, vm.stack.top.get()));
    let mut function = op.base.wrapping_sub(1);
    if IS_VARIADIC {
        let moved_by = 1 + op.closure().prototype.parameters + vm.stack.frame().varargs.get();
        function = function.wrapping_sub(moved_by);
    }
    Op::of(vm.stack.finish(function, first, count)).run_checked(vm)
}

pub fn enter_variadic(op: Op, vm: &Engine) -> Flow {
    let (prototype, top) = (op.closure().prototype, vm.stack.top.get());
    if top.wrapping_add(1 + prototype.frame_size) > vm.stack.end.get() {
        return op.detour(vm, |op, vm| {
            op.pause(vm)?;
            vm.reserve(vm.stack.top.get(), 1 + op.closure().prototype.frame_size)
        });
    }
    for index in 0..1 + prototype.parameters {
        // SAFETY: the call left the function and its parameters here, and there is room above.
        unsafe { (*top.add(index)).set((*op.base.sub(1).add(index)).get()) };
    }
    let frame = vm.stack.frame();
    frame.varargs.set(distance(op.base, top) - prototype.parameters);
    frame.base.set(top.wrapping_add(1));
    op.refreshed(vm).next(vm)
}

#[inline(always)]
fn extra_arguments<'stack>(op: Op, vm: &Engine) -> &'stack [Slot] {
    let count = vm.stack.frame().varargs.get();
    // SAFETY: `enter_variadic` left this many values below the function.
    unsafe { std::slice::from_raw_parts(op.base.sub(1 + count), count) }
}

pub fn varargs(op: Op, vm: &Engine) -> Flow {
    let values = extra_arguments(op, vm);
    let count = usize::try_from(op.x() as i32).unwrap_or(values.len());
    let end = op.at(op.inst().a).wrapping_add(count);
    if end > vm.stack.end.get() {
        return op.detour(vm, |op, vm| {
            vm.reserve(op.at(op.inst().a), vm.stack.frame().varargs.get())?;
            op.pause(vm)
        });
    }
    for index in 0..count {
        op.after_a(index).set(values.get(index).map_or(Value::NIL, Slot::get));
    }
    vm.stack.top.set(end);
    op.next(vm)
}

pub fn count_varargs(op: Op, vm: &Engine) -> Flow {
    op.store(vm.stack.frame().varargs.get(), vm)
}

pub fn select_vararg(op: Op, vm: &Engine) -> Flow {
    let index = op.b().get().as_number().map(|index| (index as usize).wrapping_sub(1));
    match index.and_then(|index| extra_arguments(op, vm).get(index)) {
        Some(slot) => op.store(slot.get(), vm),
        None => op.jump(vm),
    }
}
