//! Jumps and loops.
//!
//! A loop over a table calls no iterator. Its first register then holds a boolean, which no
//! iterator can be: true to visit every entry, false to stop at the first hole as `ipairs` does.
//! Its third holds the position reached, as an integer.

use super::*;
use crate::engine::{Meta, NativeFn, Table, Tag};
use crate::number::to_number;
use crate::stdlib::base;

pub fn jump(op: Op, vm: &Engine) -> Flow {
    op.jump(vm)
}

/// A checkpoint, or the way back from code that is out of line.
pub fn jump_checked(op: Op, vm: &Engine) -> Flow {
    op.target().run_checked(vm)
}

pub fn jump_back(op: Op, vm: &Engine) -> Flow {
    op.target().run_counted(vm)
}

pub fn jump_if<const TRUTHY: bool>(op: Op, vm: &Engine) -> Flow {
    op.jump_if(op.a().get().is_truthy() == TRUTHY, vm)
}

#[inline(always)]
fn is_within(counter: f64, limit: f64, step: f64) -> bool {
    if step > 0.0 { counter <= limit } else { limit <= counter }
}

pub fn for_enter(op: Op, vm: &Engine) -> Flow {
    let number = |index| op.after_a(index).get().as_number();
    if let (Some(limit), Some(step), Some(start)) = (number(0), number(1), number(2)) {
        return op.jump_if(!is_within(start, limit, step), vm);
    }
    op.detour(vm, |op, vm| {
        for (index, role) in [(2, "initial value"), (0, "limit"), (1, "step")] {
            let value = op.after_a(index).get();
            let Some(number) = to_number(value) else {
                let got = vm.type_of(value);
                return Err(vm.fault(format!("invalid 'for' {role} (number expected, got {got})")));
            };
            op.after_a(index).set(number.into());
        }
        op.pause(vm)
    })
}

pub fn for_next<const STEP_IS_POSITIVE: bool>(op: Op, vm: &Engine) -> Flow {
    let number = |index| f64::from_bits(op.after_a(index).get().bits());
    let (limit, step) = (number(0), number(1));
    let counter = number(2) + step;
    op.after_a(2).set_number_payload(counter);
    if is_within(counter, limit, if STEP_IS_POSITIVE { 1.0 } else { step }) {
        return op.target().run_counted(vm);
    }
    std::hint::cold_path();
    op.next(vm)
}

#[inline(always)]
fn walk_table(op: Op, table: Value<'_>, visits_all: bool) {
    op.after_a(0).set(visits_all.into());
    op.after_a(1).set(table);
    op.after_a(2).set(0i64.into());
}

pub fn iterate_enter(op: Op, vm: &Engine) -> Flow {
    let [iterator, state, control] = [0, 1, 2].map(|index| op.after_a(index).get());
    if let Some(native) = iterator.as_native().filter(|_| state.tag() == Tag::Table) {
        if std::ptr::fn_addr_eq(native.run, base::next as NativeFn) && control.is_nil() {
            walk_table(op, state, true);
        } else if std::ptr::fn_addr_eq(native.run, base::next_in_list as NativeFn)
            && control.as_number() == Some(0.0)
        {
            walk_table(op, state, false);
        }
    } else if iterator.as_table().is_some_and(|table| table.metatable().is_none()) {
        walk_table(op, iterator, true);
    } else if !iterator.is_function() {
        return op.detour(vm, iterate_object);
    }
    op.jump(vm)
}

fn iterate_object(op: Op, vm: &Engine) -> Flow {
    let object = op.a().get();
    if let Some(function) = vm.metamethod(object, Meta::Iter) {
        let frame_size = op.closure().prototype.frame_size;
        vm.stack.top.set(op.base.wrapping_add(frame_size));
        vm.push(function);
        vm.push(object);
        vm.call(1, 3)?;
        let results = &vm.stack.values()[frame_size..];
        // A boolean would pass for a walk over a table, and fails in the same way when called.
        if results[0].tag() <= Tag::True {
            return Err(vm.type_fault("call", results[0].get()));
        }
        (0..3).for_each(|index| op.refreshed(vm).after_a(index).set(results[index].get()));
    } else if vm.metamethod(object, Meta::Call).is_none() {
        object.as_table().ok_or_else(|| vm.type_fault("iterate over", object))?;
        walk_table(op, object, true);
    }
    op.target().pause(vm)
}

/// The table that is being walked, and the position reached.
#[inline(always)]
fn walk<'gc>(op: Op) -> (&'gc Table, usize) {
    debug_assert!(op.a().tag() <= Tag::True);
    // SAFETY: only `walk_table` leaves a boolean in the first register, and a table in the second.
    (unsafe { op.after_a(1).get().object() }, op.after_a(2).get().bits() as usize)
}

#[inline(always)]
fn visit(op: Op, vm: &Engine, (key, value, position): (Value<'_>, Value<'_>, usize)) -> Flow {
    let [control, first, second] = [2, 3, 4].map(|index| op.after_a(index));
    control.set((position as i64).into());
    first.set(key);
    second.set(value);
    op.target().run_counted(vm)
}

pub fn iterate_handler(variables: u16) -> Handler {
    if variables <= 2 { iterate_next } else { iterate_next_of_many }
}

fn iterate_next(op: Op, vm: &Engine) -> Flow {
    if op.a().tag() > Tag::True {
        return calls::call_iterator(op, vm);
    }
    let (table, position) = walk(op);
    match table.array().get(position) {
        Some(slot) if slot.tag() != Tag::Nil => {
            visit(op, vm, ((position + 1).into(), slot.get(), position + 1))
        }
        _ => iterate_beyond_list(op, vm),
    }
}

#[inline(never)]
fn iterate_beyond_list(op: Op, vm: &Engine) -> Flow {
    let (table, position) = walk(op);
    if op.a().tag() == Tag::True
        && let Some(entry) = table.entry_from(position)
    {
        return visit(op, vm, entry);
    }
    op.advance(2).run(vm)
}

/// A table leaves every variable after the second nil.
fn iterate_next_of_many(op: Op, vm: &Engine) -> Flow {
    (2..op.inst().b.into()).for_each(|index: usize| op.after_a(3 + index).set(Value::NIL));
    iterate_next(op, vm)
}

pub fn iterate_check(op: Op, vm: &Engine) -> Flow {
    let first = op.after_a(3).get();
    if first.is_nil() {
        return op.next(vm);
    }
    op.after_a(2).set(first);
    op.target().run_counted(vm)
}
