//! Registers, cells, upvalues, globals and closures.

use compile::bytecode::Capture;

use super::*;
use crate::engine::heap::{address_of, object_at};
use crate::engine::interp::Prototype;
use crate::engine::{Closure, Slot, Tag};

pub fn copy(op: Op, vm: &Engine) -> Flow {
    op.store(op.b().get(), vm)
}

#[inline(always)]
pub fn constant<'gc>(op: Op) -> Value<'gc> {
    // SAFETY: the linker gives a `load` the words of a value that the program keeps alive.
    unsafe { Value::from_words(op.k(), op.x().into()) }
}

/// Loads a constant. A library member also stands for the instruction that would look it up.
pub fn load<const LENGTH: usize>(op: Op, vm: &Engine) -> Flow {
    op.a().set(constant(op));
    op.advance(LENGTH).run(vm)
}

pub fn new_cell(op: Op, vm: &Engine) -> Flow {
    match vm.heap.try_cell(op.a().get()) {
        Some(cell) => op.store(cell, vm),
        None => op.detour(vm, |op, vm| op.deliver(vm.heap.cell(op.a().get()), vm)),
    }
}

#[inline(always)]
pub fn cell(slot: &Slot) -> &Slot {
    debug_assert_eq!(slot.tag(), Tag::Cell);
    // SAFETY: the compiler uses a variable as a cell only after `NewCell`, and never overwrites it.
    unsafe { slot.get().object() }
}

/// The upvalue at a byte offset.
#[inline(always)]
fn upvalue<'gc>(op: Op, offset: u16) -> &'gc Slot {
    debug_assert!(usize::from(offset) < size_of_val(op.closure().upvalues()));
    // SAFETY: the compiler refers only to the upvalues that it lists as the function's captures.
    unsafe { object_at(address_of(op.closure()) + size_of::<Closure>() + usize::from(offset)) }
}

pub fn get_cell(op: Op, vm: &Engine) -> Flow {
    op.store(cell(op.b()).get(), vm)
}

pub fn set_cell(op: Op, vm: &Engine) -> Flow {
    cell(op.b()).set(op.a().get());
    op.next(vm)
}

#[inline(always)]
pub fn upvalue_in_b<'gc>(op: Op) -> &'gc Slot {
    upvalue(op, op.inst().b)
}

pub fn get_upvalue(op: Op, vm: &Engine) -> Flow {
    op.store(upvalue_in_b(op).get(), vm)
}

pub fn get_upvalue_cell(op: Op, vm: &Engine) -> Flow {
    op.store(cell(upvalue_in_b(op)).get(), vm)
}

pub fn set_upvalue_cell(op: Op, vm: &Engine) -> Flow {
    cell(upvalue_in_b(op)).set(op.a().get());
    op.next(vm)
}

pub fn get_global(op: Op, vm: &Engine) -> Flow {
    match op.closure().environment().cached_slot(op.name(), op.x()) {
        Some(slot) if slot.tag() != Tag::Nil => op.store(slot.get(), vm),
        _ => get_uncached_global(op, vm),
    }
}

#[inline(never)]
fn get_uncached_global(op: Op, vm: &Engine) -> Flow {
    match tables::inherited(op, vm, op.closure().environment()) {
        Some(value) => op.store(value, vm),
        None => op.detour(vm, |op, vm| {
            op.deliver(vm.index(op.closure().environment().into(), op.name().into())?, vm)
        }),
    }
}

pub fn set_global(op: Op, vm: &Engine) -> Flow {
    let environment = op.closure().environment();
    if let Some(slot) = environment.cached_slot(op.name(), op.x())
        && slot.tag() != Tag::Nil
        && !environment.is_frozen()
    {
        slot.set(op.a().get());
        return op.next(vm);
    }
    op.detour(vm, |op, vm| {
        let environment = op.closure().environment();
        if let Some((_, offset)) = environment.locate(op.name()) {
            op.inst().x.set(offset);
        }
        vm.assign(environment.into(), op.name().into(), op.a().get())
    })
}

#[inline(always)]
fn prototype<'code>(op: Op) -> &'code Prototype {
    // SAFETY: the linker gives each instruction that makes a closure its prototype.
    unsafe { op.data() }
}

#[inline(always)]
fn captured<'gc>(op: Op, capture: Capture) -> Value<'gc> {
    match capture {
        Capture::Register(register) => op.register(register * size_of::<Slot>() as u16).get(),
        Capture::Upvalue(index) => upvalue(op, index * size_of::<Slot>() as u16).get(),
    }
}

/// Stores the closure first, so that a local function can capture itself.
#[inline(always)]
fn fill(op: Op, closure: &Closure) {
    op.a().set(closure.into());
    for (slot, &capture) in closure.upvalues().iter().zip(&prototype(op).captures) {
        slot.set(captured(op, capture));
    }
}

pub fn closure(op: Op, vm: &Engine) -> Flow {
    if let Some(closure) = vm.heap.try_closure(prototype(op), op.closure().environment()) {
        fill(op, closure);
        return op.next(vm);
    }
    op.detour(vm, |op, vm| {
        fill(op, vm.heap.closure(prototype(op), op.closure().environment()));
        Ok(())
    })
}

/// Uses the last closure again if a new one would be no different.
pub fn shared_closure(op: Op, vm: &Engine) -> Flow {
    if let Some(shared) = prototype(op).shared.get().as_closure()
        && std::ptr::eq(shared.environment(), op.closure().environment())
    {
        op.a().set(shared.into());
        let is_same = |(slot, &capture): (&Slot, _)| {
            let (old, new) = (slot.get(), captured(op, capture));
            old.bits() == new.bits() && old.meta() == new.meta()
        };
        if shared.upvalues().iter().zip(&prototype(op).captures).all(is_same) {
            return op.next(vm);
        }
    }
    op.detour(vm, |op, vm| {
        let closure = vm.heap.closure(prototype(op), op.closure().environment());
        fill(op, closure);
        if prototype(op).shared.get().as_closure().is_none() {
            prototype(op).shared.set(closure.into());
        }
        Ok(())
    })
}
