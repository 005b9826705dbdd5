//! Records and classes: fields, methods, construction, `with` and `match`.
//!
//! A field's cache holds a layout's id and the field's byte offset, so a hit is one comparison.

use compile::bytecode::RecordForm;

use super::*;
use crate::engine::heap::{Record, address_of, object_at};
use crate::engine::{Slot, Str, Table, Tag};

/// The cache for the instruction's field, if `b` is an instance that has it.
#[inline(always)]
pub fn field_cache(op: Op, vm: &Engine, writes: bool) -> Option<u32> {
    let record = op.b().get().as_instance()?;
    let (position, is_read_only) = vm.heap.layout_of(record.shape())?.field(op.name())?;
    let offset = size_of::<Record>() + position * size_of::<Slot>();
    (!writes || !is_read_only).then_some(u32::from(record.layout) << 16 | offset as u32)
}

#[inline(always)]
pub fn field<'gc>(op: Op, object: Value<'gc>) -> Option<&'gc Slot> {
    let record = object.as_instance()?;
    let (offset, layout) = op.halves();
    if record.layout != layout {
        std::hint::cold_path();
        return None;
    }
    // SAFETY: the offset is that of a field of this layout.
    Some(unsafe { object_at(address_of(record) + usize::from(offset)) })
}

pub fn get_field(op: Op, vm: &Engine) -> Flow {
    op.store_or(field(op, op.b().get()).map(Slot::get), recache::<false>, vm)
}

/// A site that sees several kinds of record comes here whenever the kind changes.
#[inline(never)]
fn recache<const WRITES: bool>(op: Op, vm: &Engine) -> Flow {
    match field_cache(op, vm, WRITES) {
        Some(cache) => {
            op.inst().x.set(cache);
            op.run(vm)
        }
        None if WRITES => tables::set_uncached_field(op, vm),
        None => tables::get_uncached_field(op, vm),
    }
}

#[inline(always)]
pub fn write_field(op: Op, value: Value<'_>) -> Option<()> {
    field(op, op.b().get()).map(|slot| slot.set(value))
}

pub fn set_field(op: Op, vm: &Engine) -> Flow {
    op.next_or(write_field(op, op.a().get()), recache::<true>, vm)
}

pub fn get_method(op: Op, vm: &Engine) -> Flow {
    if let Some(record) = op.b().get().as_instance()
        && let Some(slot) = tables::cached(op, record.shape())
    {
        return tables::store_method(op, vm, slot.get());
    }
    std::hint::cold_path();
    tables::get_uncached_method(op, vm)
}

pub fn new_shape(op: Op, vm: &Engine) -> Flow {
    op.detour(vm, |op, vm| {
        let shape = vm.heap.table();
        shape.layout.set(op.x() as u16);
        op.deliver(shape, vm)
    })
}

pub fn set_builder(op: Op, vm: &Engine) -> Flow {
    op.detour(vm, |op, vm| {
        let builder = op.a().get();
        op.b().get().as_table().into_iter().for_each(|shape| vm.heap.set_builder(shape, builder));
        op.deliver(builder, vm)
    })
}

pub fn get_builder(op: Op, vm: &Engine) -> Flow {
    op.store(op.b().get().as_table().and_then(|shape| vm.heap.builder(shape)), vm)
}

pub fn seal_class(op: Op, vm: &Engine) -> Flow {
    let methods = op.a().get().as_table();
    methods.into_iter().for_each(Table::freeze);
    op.store(methods.map(Value::class), vm)
}

/// Small records get a handler of their own, with the loop unrolled and the size class known.
pub fn construct_handler(fields: usize) -> Handler {
    let small = [construct::<1>, construct::<2>, construct::<3>, construct::<4>, construct::<5>];
    small.get(fields.wrapping_sub(1)).copied().unwrap_or(construct::<0>)
}

fn construct<const FIELDS: usize>(op: Op, vm: &Engine) -> Flow {
    #[inline(always)]
    fn shape<'gc>(op: Op) -> &'gc Table {
        debug_assert_eq!(op.b().tag(), Tag::Table);
        // SAFETY: the compiler takes this from the constant that a record declaration binds.
        unsafe { op.b().get().object() }
    }
    let all = &*op.site().values;
    // SAFETY: the handler was chosen for the number of values.
    let values = if FIELDS == 0 { all } else { unsafe { all.get_unchecked(..FIELDS) } };
    match vm.heap.try_instance(Tag::Record, shape(op), op.values(values)) {
        Some(record) => op.store(record, vm),
        None => op.detour(vm, |op, vm| {
            op.deliver(vm.heap.instance(Tag::Record, shape(op), op.values(&op.site().values)), vm)
        }),
    }
}

/// The order that was cached with the layout id in `x`.
#[inline(always)]
fn order<'code>(op: Op) -> &'code [u16] {
    // SAFETY: the order is replaced only in a detour, when no handler is reading it.
    unsafe { &*op.site().order.as_ptr() }
}

/// `x` is one more than the cached layout id, so that a new instruction matches no table. The order
/// is a register for each field: `a` itself, set to nil, stands for a missing value.
pub fn call_literal(op: Op, vm: &Engine) -> Flow {
    let callee = op.a().get();
    if let Some(shape) = callee.as_table_or_class()
        && u32::from(shape.layout.get()) + 1 == op.x()
    {
        let tag = if callee.tag() == Tag::Class { Tag::Object } else { Tag::Record };
        op.a().set(Value::NIL);
        match vm.heap.try_instance(tag, shape, op.values(order(op))) {
            Some(record) => {
                return calls::single_result(op, vm, record, (op.inst().b as i16).into());
            }
            None => op.a().set(callee),
        }
    }
    op.detour(vm, |op, vm| {
        let site = op.site();
        if let Some(shape) = op.a().get().as_table_or_class()
            && let Some(layout) = vm.heap.layout_of(shape)
            && !layout.has_defaults
            && (layout.form == RecordForm::Braces
                || layout.form == RecordForm::Class && site.template.is_some())
        {
            let source = |(position, field): (usize, &Str)| {
                let by_name = || site.names.iter().position(|&name| std::ptr::eq(name, field));
                let index = if site.template.is_some() { by_name() } else { Some(position) };
                index.and_then(|index| site.values.get(index).copied()).unwrap_or(op.inst().a)
            };
            site.order.replace(layout.names().enumerate().map(source).collect());
            op.inst().x.set(u32::from(shape.layout.get()) + 1);
        }
        op.after_a(1).set(tables::build(op, vm).into());
        calls::enter_slowly(op, vm, 1, (op.inst().b as i16).into())
    })
}

/// `x` is the cached layout id, and the order is the position of the field for each value.
pub fn with(op: Op, vm: &Engine) -> Flow {
    if let Some(base) = op.b().get().as_instance()
        && u32::from(base.layout) == op.x()
        && let fields = base.fields().iter().map(Slot::get)
        && let Some(copy) = vm.heap.try_instance(Tag::Record, base.shape(), fields)
    {
        return op.store(replace_fields(op, copy), vm);
    }
    op.detour(vm, |op, vm| {
        let value = op.b().get();
        let Some(base) = value.as_instance().filter(|_| value.tag() == Tag::Record) else {
            return Err(vm.fault(format!("'with' needs a record, got {}", vm.type_of(value))));
        };
        let position = |&name: &&Str| match vm.heap.layout(base).field(name) {
            Some((position, _)) => Ok(position as u16),
            None => Err(vm.missing_member(value, name.into())),
        };
        op.site().order.replace(op.site().names.iter().map(position).collect::<Flow<_>>()?);
        op.inst().x.set(base.layout.into());
        let copy = vm.heap.instance(Tag::Record, base.shape(), base.fields().iter().map(Slot::get));
        op.deliver(replace_fields(op, copy), vm)
    })
}

#[inline(always)]
fn replace_fields(op: Op, copy: Value<'_>) -> Value<'_> {
    let fields = copy.as_instance().map_or(&[][..], Record::fields);
    for (&position, value) in order(op).iter().zip(op.values(&op.site().values)) {
        fields.get(usize::from(position)).into_iter().for_each(|slot| slot.set(value));
    }
    copy
}

/// `k` is the number of positions that the pattern has, or all ones for a pattern with names.
pub fn match_shape(op: Op, vm: &Engine) -> Flow {
    if let Some(shape) = op.b().get().as_table_or_class().filter(|shape| shape.layout.get() != 0) {
        match op.a().get().as_instance().filter(|record| std::ptr::eq(record.shape(), shape)) {
            None => return op.jump(vm),
            Some(record) if op.k() == record.fields().len() as u64 || op.k() == u64::MAX => {
                return op.next(vm);
            }
            Some(_) => {}
        }
    }
    op.detour(vm, |op, vm| {
        let shape = op.b().get();
        Err(vm.fault(match shape.as_table_or_class().and_then(|shape| vm.heap.layout_of(shape)) {
            Some(layout) => {
                format!(
                    "{layout} has {} fields, but the pattern has {}",
                    layout.names().len(),
                    op.k()
                )
            }
            None => format!("a pattern must name a record or class, got {}", vm.type_of(shape)),
        }))
    })
}

pub fn get_position(op: Op, vm: &Engine) -> Flow {
    let field = op.b().get().as_instance().and_then(|record| record.fields().get(op.x() as usize));
    op.store(field.map(Slot::get), vm)
}

pub fn match_structure(op: Op, vm: &Engine) -> Flow {
    op.jump_if(!matches!(op.a().tag(), Tag::Table | Tag::Record | Tag::Object), vm)
}

pub fn match_field<const REQUIRED: bool>(op: Op, vm: &Engine) -> Flow {
    if let Some(table) = op.b().get().as_table()
        && let value = table.get_name(op.name())
        && (!value.is_nil() || table.metatable().is_none())
    {
        op.a().set(value);
        return op.jump_if(REQUIRED && value.is_nil(), vm);
    }
    op.detour(vm, |op, vm| {
        let (object, key) = (op.b().get(), op.name().into());
        let found = match object.tag() {
            Tag::Table => {
                Some(vm.index(object, key)?).filter(|value| !(REQUIRED && value.is_nil()))
            }
            _ => vm.field(object, key).map(|(slot, _)| slot.get()),
        };
        match found {
            Some(value) => op.deliver(value, vm),
            None => op.target().pause(vm),
        }
    })
}

pub fn no_match(op: Op, vm: &Engine) -> Flow {
    op.detour(vm, |op, vm| {
        Err(vm.fault(format!("no case of this match fits the value {}", vm.quote(op.a().get()))))
    })
}

pub fn fail(op: Op, vm: &Engine) -> Flow {
    op.detour(vm, |op, vm| Err(vm.fault(&**op.name())))
}
