//! The `table` library. None of it looks at metatables, except to compare.

use super::*;
use crate::engine::{MAX_ARRAY, Slot, Str, TableError};
use crate::number::append_string_or_number;

pub(super) const FUNCTIONS: Functions = &[
    ("clear", |cx| {
        let table = writable(cx, cx.check(0)?)?;
        cx.spend_on(table.footprint() / 16)?;
        table.clear();
        Ok(Returned(0))
    }),
    ("clone", pure!(cx, |table: &Table| cx.heap.clone_table(unprotected(cx, table)?))),
    ("concat", concat),
    ("create", create),
    ("find", find),
    ("foreach", for_each),
    ("foreachi", for_each_in_list),
    ("freeze", |cx| {
        let table: &Table = cx.check(0)?;
        cx.require(!table.is_frozen(), 0, "table is already frozen")?;
        unprotected(cx, table)?.freeze();
        cx.ret(table)
    }),
    ("getn", pure!(|table: &Table| table.length())),
    ("insert", insert),
    ("isfrozen", pure!(|table: &Table| table.is_frozen())),
    (
        "maxn",
        pure!(cx, |table: &Table| {
            cx.spend_on(table.footprint() / 16)?;
            table.entries().filter_map(|(key, _)| key.as_number()).fold(0.0, f64::max)
        }),
    ),
    ("move", move_range),
    ("pack", |cx| {
        let table = cx.heap.list((0..cx.count()).map(|index| cx.arg(index)));
        put(cx, table, "n", cx.count());
        cx.ret(table)
    }),
    ("remove", remove),
    ("sort", sort::sort),
    ("unpack", unpack),
];

pub(super) fn writable<'a>(cx: &Context, table: &'a Table) -> Flow<&'a Table> {
    if table.is_frozen() { Err(cx.table_fault(TableError::Frozen)) } else { Ok(table) }
}

fn unprotected<'a>(cx: &Context, table: &'a Table) -> Flow<&'a Table> {
    let is_open = cx.metamethod(table.into(), Meta::Metatable).is_none();
    cx.require(is_open, 0, "table has a protected metatable").map(|()| table)
}

fn concat(cx: &mut Context) -> Outcome {
    let separator = cx.optional::<&Str>(1)?.map_or(&[][..], |separator| separator);
    let table: &Table = cx.check(0)?;
    let (first, last) = (cx.int_or(2, 1)?, cx.int_or(3, table.length() as i64)?);
    let mut text = cx.text();
    for index in first..last + 1 {
        let value = table.get_at(index);
        if !append_string_or_number(value, &mut text) {
            let got = cx.type_of(value);
            return Err(
                cx.error(format!("invalid value ({got}) at index {index} in table for 'concat'"))
            );
        }
        if index < last && !separator.is_empty() {
            text.extend_from_slice(separator);
        }
        cx.check_text(text.len())?;
    }
    cx.spend_on((last - first).max(0) as usize)?;
    cx.ret_text(text)
}

fn check_size(cx: &Context, size: usize) -> Flow {
    if size > MAX_ARRAY {
        return Err(cx.table_fault(TableError::Overflow));
    }
    cx.check_room(size * size_of::<Slot>())?;
    cx.spend_on(size)
}

fn create(cx: &mut Context) -> Outcome {
    let size = usize::try_from(cx.int(0)?).map_err(|_| cx.bad_argument(0, "size out of range"))?;
    check_size(cx, size)?;
    cx.ret(cx.heap.list(std::iter::repeat_n(cx.arg(1), size)))
}

fn find(cx: &mut Context) -> Outcome {
    cx.check::<&Table>(0)?;
    let is_overloaded = cx.metamethod(cx.check(1)?, Meta::Eq).is_some();
    let first = cx.int_or(2, 1)?;
    cx.require(first >= 1, 2, "index out of range")?;
    let mut index = first;
    let found = loop {
        let value = cx.check::<&Table>(0)?.get_at(index);
        if value.is_nil() {
            break None;
        }
        let is_equal = if is_overloaded {
            cx.push(cx.arg(1));
            cx.push(value);
            cx.equal()?
        } else {
            value.raw_equals(cx.arg(1))
        };
        if is_equal {
            break Some(index as f64);
        }
        index += 1;
    };
    cx.spend_on((index - first) as usize)?;
    cx.ret(found)
}

/// Calls the second argument with each entry that `entry` finds from a position, until one of the
/// calls returns a value.
fn visit(
    cx: &mut Context,
    entry: impl for<'a> Fn(&'a Table, usize) -> Option<(Value<'a>, Value<'a>, usize)>,
) -> Outcome {
    cx.function(1)?;
    let mut position = 0;
    while let Some((key, value, after)) = entry(cx.check(0)?, position) {
        position = after;
        [cx.arg(1), key, value].into_iter().for_each(|value| cx.push(value));
        cx.call(2)?;
        let result = cx.pop();
        if !result.is_nil() {
            return cx.ret(result);
        }
    }
    Ok(Returned(0))
}

fn for_each(cx: &mut Context) -> Outcome {
    cx.check::<&Table>(0)?;
    visit(cx, Table::entry_from)
}

fn for_each_in_list(cx: &mut Context) -> Outcome {
    let length = cx.check::<&Table>(0)?.length();
    visit(cx, |table, done| {
        (done < length).then(|| ((done + 1).into(), table.get_at(done as i64 + 1), done + 1))
    })
}

/// Copies `count` values as if through a temporary list.
fn copy(cx: &Context, target: &Table, to: i64, source: &Table, from: i64, count: i64) -> Flow {
    writable(cx, target)?;
    cx.spend_on(count as usize)?;
    if to >= 1
        && from >= 1
        && target.copy_array(to as usize - 1, source, from as usize - 1, count as usize)
    {
        return Ok(());
    }
    let is_backwards = std::ptr::eq(source, target) && from < to && to < from + count;
    for step in 0..count {
        let step = if is_backwards { count - 1 - step } else { step };
        cx.store(target, to + step, source.get_at(from + step))?;
        cx.spend(1)?;
    }
    Ok(())
}

/// The same for a range far longer than the tables, by going through their entries instead.
fn copy_sparse(
    cx: &Context,
    target: &Table,
    to: i64,
    source: &Table,
    from: i64,
    count: i64,
) -> Flow {
    cx.spend_on(source.footprint() + target.footprint())?;
    let within = |table, first: i64| -> Vec<(i64, Value)> {
        let offset = |key: Value| integer::create(key.as_number()?)?.checked_sub(first);
        let entries = Table::entries(table).filter_map(|(key, value)| Some((offset(key)?, value)));
        entries.filter(|(offset, _)| (0..count).contains(offset)).collect()
    };
    let (old, new) = (within(target, to), within(source, from));
    let changes = old.into_iter().map(|(offset, _)| (offset, Value::NIL));
    changes.chain(new).try_for_each(|(offset, value)| cx.store(target, to + offset, value))
}

fn insert(cx: &mut Context) -> Outcome {
    let table: &Table = cx.check(0)?;
    let length = table.length() as i64;
    let position = match cx.count() {
        2 => length + 1,
        3 => cx.int(1)?,
        _ => return Err(cx.error("wrong number of arguments to 'insert'")),
    };
    if (1..=length).contains(&position) {
        // Appending first makes room, so that the rest is a move within the array.
        cx.store(table, length + 1, table.get_at(length))?;
        copy(cx, table, position + 1, table, position, length - position)?;
    }
    cx.store(table, position, cx.arg(cx.count() - 1)).map(|()| Returned(0))
}

fn remove(cx: &mut Context) -> Outcome {
    let table: &Table = cx.check(0)?;
    let length = table.length() as i64;
    let position = cx.int_or(1, length)?;
    if !(1..=length).contains(&position) {
        return Ok(Returned(0));
    }
    let removed = table.get_at(position);
    copy(cx, table, position, table, position + 1, length - position)?;
    cx.store(table, length, Value::NIL)?;
    cx.ret(removed)
}

fn move_range(cx: &mut Context) -> Outcome {
    const LARGEST: i64 = i32::MAX as i64;
    let source: &Table = cx.check(0)?;
    let (first, last, to) = (cx.int(1)?, cx.int(2)?, cx.int(3)?);
    let target = cx.optional(4)?.unwrap_or(source);
    let count = last - first + 1;
    if count > 0 {
        cx.require(count <= LARGEST, 2, "too many elements to move")?;
        cx.require(to + count - 1 <= LARGEST, 3, "destination wrap around")?;
        let (size, end) = (writable(cx, target)?.array().len() as i64, to + count - 1);

        if (1..=size + 1).contains(&to) && end > size {
            check_size(cx, end as usize)?;
            target.grow_array(&cx.heap, end as usize).map_err(|error| cx.table_fault(error))?;
        }
        let room = (source.footprint() + target.footprint()) / size_of::<Slot>();
        let copy = if count as usize > room * 2 + 64 { copy_sparse } else { copy };
        copy(cx, target, to, source, first, count)?;
    }
    cx.ret(target)
}

pub(super) fn unpack(cx: &mut Context) -> Outcome {
    let table: &Table = cx.check(0)?;
    let (first, last) = (cx.int_or(1, 1)?, cx.int_or(2, table.length() as i64)?);
    let count = (last - first + 1).max(0) as usize;
    if !cx.can_push(count) {
        return Err(cx.error("too many results to unpack"));
    }
    (first..last + 1).for_each(|index| cx.push(table.get_at(index)));
    Ok(Returned(count))
}
