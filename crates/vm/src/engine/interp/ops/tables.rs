//! Indexing and table constructors.
//!
//! An instruction with a constant name remembers the node where it last found it. Tables that were
//! built alike agree on that, so the cache needs no notion of a table's shape. When it meets a
//! record, a vector or a string instead, it swaps its handler for one that expects those.

use super::*;
use crate::engine::interp::stack::distance;
use crate::engine::{MAX_ARRAY, Meta, Slot, Table, TableError, Tag};

/// How many `__index` tables the second tier follows.
const QUICK_CHAIN: usize = 8;

/// The part of a field's cache that is a node's offset. The rest is zero for a table, so that the
/// handler for a record can never mistake it for its own.
const NODE_BITS: u32 = 0xffff;
/// The cache of an instruction that expects a vector. No layout has this id.
const FOR_VECTORS: u32 = !NODE_BITS;

/// The cached slot, if it has a value.
#[inline(always)]
pub fn cached(op: Op, table: &Table) -> Option<&Slot> {
    table.cached_slot(op.name(), op.x()).filter(|slot| slot.tag() != Tag::Nil)
}

/// Undoes a specialisation for records or vectors, and leaves a fused handler alone.
#[inline(always)]
fn expect_tables(op: Op, run: Handler) {
    if op.x() > NODE_BITS {
        op.specialise(run, 0);
    }
}

#[inline(always)]
pub fn field<'gc>(op: Op, object: Value<'gc>) -> Option<Value<'gc>> {
    Some(cached(op, object.as_table()?)?.get())
}

pub fn get_field(op: Op, vm: &Engine) -> Flow {
    op.store_or(field(op, op.b().get()), get_uncached_field, vm)
}

/// Looks the name up through tables alone, and caches where it is found.
#[inline(always)]
pub fn inherited<'gc>(op: Op, vm: &Engine, mut table: &'gc Table) -> Option<Value<'gc>> {
    for _ in 0..QUICK_CHAIN {
        if let Some((slot, offset)) = table.locate(op.name())
            && slot.tag() != Tag::Nil
        {
            op.inst().x.set(offset & NODE_BITS);
            return Some(slot.get());
        }
        match table.metatable().and_then(|metatable| vm.heap.metamethod(metatable, Meta::Index)) {
            Some(fallback) => table = fallback.as_table()?,
            None => return Some(Value::NIL),
        }
    }
    None
}

#[inline(never)]
pub fn get_uncached_field(op: Op, vm: &Engine) -> Flow {
    expect_tables(op, get_field);
    if let Some(table) = op.b().get().as_table_or_class()
        && let Some(value) = inherited(op, vm, table)
        && (op.b().tag() == Tag::Table || !value.is_nil())
    {
        return op.store(value, vm);
    }
    op.detour(vm, |op, vm| {
        let object = op.b().get();
        if let Some(cache) = records::field_cache(op, vm, false) {
            op.specialise(records::get_field, cache);
            return op.pause(vm);
        }
        if let (Tag::Vector, &[letter]) = (object.tag(), &**op.name())
            && let Some(axis) = b"xyz".iter().position(|&axis| axis == letter.to_ascii_lowercase())
        {
            op.specialise(
                [get_component::<0>, get_component::<1>, get_component::<2>][axis],
                FOR_VECTORS,
            );
            return op.pause(vm);
        }
        op.deliver(vm.index(object, op.name().into())?, vm)
    })
}

fn get_component<const AXIS: usize>(op: Op, vm: &Engine) -> Flow {
    match op.b().get().as_vector() {
        Some(vector) => op.store(f64::from(vector[AXIS]), vm),
        None => get_uncached_field(op, vm),
    }
}

#[inline(always)]
pub fn write_field(op: Op, value: Value<'_>) -> Option<()> {
    let table = op.b().get().as_table()?;
    let slot = cached(op, table)?;
    (!table.is_frozen()).then(|| slot.set(value))
}

pub fn set_field(op: Op, vm: &Engine) -> Flow {
    op.next_or(write_field(op, op.a().get()), set_uncached_field, vm)
}

/// Whether a key that has no value can be given one with no metamethod or error.
#[inline(always)]
fn is_open(table: &Table, vm: &Engine) -> bool {
    !table.is_frozen()
        && table.metatable().is_none_or(|meta| vm.heap.metamethod(meta, Meta::NewIndex).is_none())
}

#[inline(never)]
pub fn set_uncached_field(op: Op, vm: &Engine) -> Flow {
    expect_tables(op, set_field);
    if let Some(table) = op.b().get().as_table() {
        let slot = match table.locate(op.name()) {
            Some((slot, offset))
                if !table.is_frozen() && slot.tag() != Tag::Nil || is_open(table, vm) =>
            {
                op.inst().x.set(offset & NODE_BITS);
                Some(slot)
            }
            None if op.a().tag() != Tag::Nil && is_open(table, vm) => table.claim(op.name().into()),
            _ => None,
        };
        if let Some(slot) = slot {
            table.forget_absences();
            slot.set(op.a().get());
            return op.next(vm);
        }
    }
    op.detour(vm, |op, vm| {
        if let Some(cache) = records::field_cache(op, vm, true) {
            op.specialise(records::set_field, cache);
            return op.pause(vm);
        }
        vm.assign(op.b().get(), op.name().into(), op.a().get())
    })
}

/// Stores the method and its receiver. The receiver's register may be either of those two.
#[inline(always)]
pub fn store_method(op: Op, vm: &Engine, method: Value<'_>) -> Flow {
    op.after_a(1).set(op.b().get());
    op.store(method, vm)
}

/// Expects the method among the object's own fields.
pub fn get_method(op: Op, vm: &Engine) -> Flow {
    if let Some(object) = op.b().get().as_table()
        && let Some(slot) = cached(op, object)
    {
        return store_method(op, vm, slot.get());
    }
    std::hint::cold_path();
    get_uncached_method(op, vm)
}

/// Expects the method in the metatable's `__index`. The halves of `x` cache the two lookups.
fn get_class_method(op: Op, vm: &Engine) -> Flow {
    if let Some(object) = op.b().get().as_table()
        && let Some(metatable) = object.metatable()
        && object.lacks_name(op.name())
        && let Some(index) =
            metatable.cached_slot(vm.heap.meta_name(Meta::Index), op.halves().1.into())
        && let Some(class) = index.get().as_table()
        && let Some(slot) = class.cached_slot(op.name(), op.halves().0.into())
        && slot.tag() != Tag::Nil
    {
        return store_method(op, vm, slot.get());
    }
    std::hint::cold_path();
    get_uncached_method(op, vm)
}

#[inline(never)]
pub fn get_uncached_method(op: Op, vm: &Engine) -> Flow {
    let object = op.b().get();
    let (table, run): (_, Handler) = match object.as_instance() {
        Some(record) => (Some(record.shape()), records::get_method),
        None if object.tag() == Tag::String => (Some(vm.string_library()), get_string_method),
        None => (object.as_table(), get_method),
    };
    op.inst().run.set(run);
    if let Some(method) = table.and_then(|table| inherited(op, vm, table)).filter(|m| !m.is_nil()) {
        if let Some(object) = object.as_table().filter(|object| object.lacks_name(op.name()))
            && let Some(metatable) = object.metatable()
            && let Some((_, index)) = metatable.locate(vm.heap.meta_name(Meta::Index))
        {
            op.specialise(get_class_method, index << 16 | op.x());
        }
        return store_method(op, vm, method);
    }
    op.detour(vm, |op, vm| {
        let method = vm.method(op.b().get(), op.name())?;
        let (op, name) = (op.refreshed(vm), op.name());
        let object = op.b().get();
        if method.is_nil() {
            let owner = match object.as_instance() {
                Some(record) => vm.heap.layout(record).to_string(),
                None => vm.type_of(object).to_string(),
            };
            return Err(vm.fault(format!("attempt to call missing method '{name}' of {owner}")));
        }
        op.after_a(1).set(object);
        op.deliver(method, vm)
    })
}

fn get_string_method(op: Op, vm: &Engine) -> Flow {
    match vm.string_library().cached_slot(op.name(), op.x()) {
        Some(slot) if op.b().tag() == Tag::String => store_method(op, vm, slot.get()),
        _ => get_uncached_method(op, vm),
    }
}

/// Whether a slot of the table can be used without regard to its metatable.
#[inline(always)]
fn is_plain(table: &Table, slot: &Slot) -> bool {
    table.metatable().is_none() || slot.tag() != Tag::Nil
}

#[inline(always)]
pub fn element<'gc>(op: Op, object: Value<'gc>) -> Option<Value<'gc>> {
    let table = object.as_table()?;
    let slot = table.array().get(op.x() as usize)?;
    is_plain(table, slot).then(|| slot.get())
}

pub fn get_element(op: Op, vm: &Engine) -> Flow {
    match element(op, op.b().get()) {
        Some(value) => op.store(value, vm),
        None => {
            op.detour(vm, |op, vm| op.deliver(vm.index(op.b().get(), (op.x() + 1).into())?, vm))
        }
    }
}

pub fn set_element(op: Op, vm: &Engine) -> Flow {
    if let Some(table) = op.b().get().as_table()
        && let Some(slot) = table.array().get(op.x() as usize)
        && is_plain(table, slot)
        && !table.is_frozen()
    {
        slot.set(op.a().get());
        return op.next(vm);
    }
    op.detour(vm, |op, vm| vm.assign(op.b().get(), (op.x() + 1).into(), op.a().get()))
}

/// The table and its array's slot for the key, if the metatable has no say in it.
#[inline(always)]
pub fn indexed<'gc>(object: Value<'gc>, key: Value<'_>) -> Option<(&'gc Table, &'gc Slot)> {
    let table = object.as_table()?;
    let slot = table.array_slot(key.as_number()?)?;
    is_plain(table, slot).then_some((table, slot))
}

pub fn get_index(op: Op, vm: &Engine) -> Flow {
    op.store_or(indexed(op.b().get(), op.c().get()).map(|(_, slot)| slot.get()), get_hashed, vm)
}

#[inline(never)]
fn get_hashed(op: Op, vm: &Engine) -> Flow {
    if let Some(table) = op.b().get().as_table()
        && let value = table.slot(op.c().get()).map_or(Value::NIL, Slot::get)
        && (!value.is_nil() || table.metatable().is_none())
    {
        return op.store(value, vm);
    }
    op.detour(vm, |op, vm| op.deliver(vm.index(op.b().get(), op.c().get())?, vm))
}

#[inline(always)]
pub fn write_index(op: Op, value: Value<'_>) -> Option<()> {
    let (table, slot) = indexed(op.b().get(), op.c().get())?;
    (!table.is_frozen()).then(|| slot.set(value))
}

pub fn set_index(op: Op, vm: &Engine) -> Flow {
    op.next_or(write_index(op, op.a().get()), set_hashed, vm)
}

#[inline(never)]
fn set_hashed(op: Op, vm: &Engine) -> Flow {
    if let Some(table) = op.b().get().as_table()
        && let Some(slot) = table.slot(op.c().get())
        && slot.tag() != Tag::Nil
        && !table.is_frozen()
    {
        slot.set(op.a().get());
        return op.next(vm);
    }
    op.detour(vm, |op, vm| match op.b().get().as_table() {
        Some(table) if table.metatable().is_none() => {
            table.set(&vm.heap, op.c().get(), op.a().get()).map_err(|error| vm.table_fault(error))
        }
        _ => vm.assign(op.b().get(), op.c().get(), op.a().get()),
    })
}

pub fn length(op: Op, vm: &Engine) -> Flow {
    if let Some(table) = op.b().get().as_table()
        && table.metatable().is_none()
        && let Some(length) = table.quick_length()
    {
        return op.store(length, vm);
    }
    other_length(op, vm)
}

#[inline(never)]
fn other_length(op: Op, vm: &Engine) -> Flow {
    match (op.b().get().as_string(), op.b().get().as_table()) {
        (Some(string), _) => op.store(string.len(), vm),
        (_, Some(table)) if vm.metamethod(table.into(), Meta::Len).is_none() => {
            op.store(table.length(), vm)
        }
        _ => op.detour(vm, |op, vm| op.deliver(vm.length(op.b().get())?, vm)),
    }
}

pub fn empty_table(op: Op, vm: &Engine) -> Flow {
    match vm.heap.try_table() {
        Some(table) => op.store(table, vm),
        None => sized_table(op, vm),
    }
}

pub fn sized_table(op: Op, vm: &Engine) -> Flow {
    op.detour(vm, |op, vm| {
        let (array, hash) = (op.x() as usize, op.k() as usize);
        if array.max(hash) > MAX_ARRAY {
            return Err(vm.table_fault(TableError::Overflow));
        }
        op.deliver(vm.heap.table_with_room(array, hash), vm)
    })
}

pub fn set_list(op: Op, vm: &Engine) -> Flow {
    op.detour(vm, |op, vm| {
        let table =
            op.a().get().as_table().expect("a constructor keeps its table in this register");
        let (first, offset) = (op.at(op.inst().b), op.k() as usize);
        let count =
            usize::try_from(op.x() as i32).unwrap_or_else(|_| distance(first, vm.stack.top.get()));
        table.grow_array(&vm.heap, offset + count).map_err(|error| vm.table_fault(error))?;
        for (index, slot) in table.array()[offset..offset + count].iter().enumerate() {
            // SAFETY: the values are in registers, or below the top.
            slot.set(unsafe { &*first.add(index) }.get());
        }
        Ok(())
    })
}

pub fn build_list(op: Op, vm: &Engine) -> Flow {
    match vm.heap.try_list(op.values(&op.site().values)) {
        Some(table) => op.store(table, vm),
        None => op.detour(vm, |op, vm| op.deliver(build(op, vm), vm)),
    }
}

pub fn build_named(op: Op, vm: &Engine) -> Flow {
    match op.site().template.and_then(|template| vm.heap.try_clone_template(template)) {
        Some(table) => op.store(fill(op, table), vm),
        None => op.detour(vm, |op, vm| op.deliver(build(op, vm), vm)),
    }
}

#[inline(always)]
fn fill(op: Op, table: &Table) -> &Table {
    let site = op.site();
    let entries = site.nodes.iter().zip(op.values(&site.values));
    entries.for_each(|(&offset, value)| table.slot_at(offset).set(value));
    table
}

/// The table that the instruction's literal stands for.
pub fn build(op: Op, vm: &Engine) -> &Table {
    match op.site().template {
        Some(template) => fill(op, vm.heap.clone_table(template)),
        None => vm.heap.list(op.values(&op.site().values)),
    }
}

pub fn freeze(op: Op, vm: &Engine) -> Flow {
    op.a().get().as_table().into_iter().for_each(Table::freeze);
    op.next(vm)
}
