//! The global functions, other than those that load code.

use super::*;
use crate::engine::{Halt, Str, TableError, Tag};
use crate::number::{parse_unsigned, to_number};

pub(super) const FUNCTIONS: Functions = &[
    ("assert", assert),
    ("collectgarbage", collect_garbage),
    ("error", error),
    ("gcinfo", |cx| cx.ret(cx.heap.size() >> 10)),
    ("getmetatable", pure!(cx, |value: Value| visible_metatable(cx, value))),
    ("newproxy", new_proxy),
    ("next", next),
    ("pcall", |cx| {
        cx.check::<Value>(0)?;
        cx.protected_call()
    }),
    ("print", print),
    ("rawequal", pure!(|a: Value, b: Value| a.raw_equals(b))),
    ("rawget", pure!(|table: &Table, key: Value| table.get(key))),
    ("rawlen", raw_length),
    ("rawset", raw_set),
    ("select", select),
    ("setmetatable", set_metatable),
    ("tonumber", to_number_in_base),
    ("tostring", to_string),
    ("type", pure!(cx, |value: Value| cx.heap.type_name(value))),
    ("typeof", pure!(cx, |value: Value| cx.type_of(value))),
    ("unpack", table::unpack),
    ("xpcall", |cx| {
        cx.function(1)?;
        cx.handled_call()
    }),
];

fn assert(cx: &mut Context) -> Outcome {
    if cx.check::<Value>(0)?.is_truthy() {
        return Ok(Returned(cx.count()));
    }
    Err(cx.error(cx.optional::<&Str>(1)?.map_or(&b"assertion failed!"[..], |message| message)))
}

fn collect_garbage(cx: &mut Context) -> Outcome {
    match cx.optional::<&Str>(0)?.map(|option| &**option) {
        Some(b"count") => cx.ret(cx.heap.size() >> 10),
        Some(b"collect") | None => {
            cx.collect();
            cx.spend(cx.heap.size() >> 10)?;
            Ok(Returned(0))
        }
        _ => Err(cx.error("collectgarbage must be called with 'count' or 'collect'")),
    }
}

fn error(cx: &mut Context) -> Outcome {
    Err(match usize::try_from(cx.int_or(1, 1)?) {
        Ok(level @ 1..) => cx.throw_at_level(level, cx.arg(0)),
        _ => cx.throw(cx.arg(0)),
    })
}

/// What `getmetatable` returns. An object's class is no metatable that a script may have.
#[inline(always)]
pub(crate) fn visible_metatable<'a>(vm: &'a Engine, value: Value<'a>) -> Value<'a> {
    match vm.metatable(value).filter(|_| value.tag() != Tag::Object) {
        Some(table) => vm.heap.metamethod(table, Meta::Metatable).unwrap_or(table.into()),
        None => Value::NIL,
    }
}

fn set_metatable(cx: &mut Context) -> Outcome {
    let (table, metatable) = (cx.check::<&Table>(0)?, cx.arg(1));
    if cx.count() < 2 || !matches!(metatable.tag(), Tag::Nil | Tag::Table) {
        return Err(cx.wrong_type(1, "nil or table"));
    }
    if cx.metamethod(table.into(), Meta::Metatable).is_some() {
        return Err(cx.error("cannot change a protected metatable"));
    }
    if table.is_frozen() {
        return Err(cx.table_fault(TableError::Frozen));
    }
    table.set_metatable(metatable.as_table());
    cx.ret(table)
}

fn new_proxy(cx: &mut Context) -> Outcome {
    if cx.arg(0).tag() > Tag::True {
        return Err(cx.wrong_type(0, "nil or boolean"));
    }
    cx.ret(cx.heap.userdata(None, cx.arg(0).is_truthy().then(|| cx.heap.table())))
}

fn print(cx: &mut Context) -> Outcome {
    let mut line = Vec::new();
    for index in 0..cx.count() {
        // What `__tostring` prints comes after the values before it.
        if index > 0 && cx.metamethod(cx.arg(index), Meta::ToString).is_some() {
            write(cx, &std::mem::take(&mut line))?;
        }
        line.extend((index > 0).then_some(b'\t'));
        cx.display(index, &mut line)?;
    }
    line.push(b'\n');
    write(cx, &line).map(|()| Returned(0))
}

fn write(cx: &Context, text: &[u8]) -> Flow {
    cx.spend_on(text.len())?;
    cx.host.print.borrow_mut()(text).map_err(|error| cx.halt(Halt::Output(error.kind())))
}

fn raw_length(cx: &mut Context) -> Outcome {
    let value = cx.arg(0);
    let length = value.as_table().map(Table::length).or(value.as_string().map(|text| text.len()));
    cx.ret(length.ok_or_else(|| cx.bad_argument(0, "table or string expected"))?)
}

fn raw_set(cx: &mut Context) -> Outcome {
    let table: &Table = cx.check(0)?;
    table.set(&cx.heap, cx.check(1)?, cx.check(2)?).map_err(|error| cx.table_fault(error))?;
    cx.ret(table)
}

fn select(cx: &mut Context) -> Outcome {
    let count = cx.count() as i64;
    if cx.arg(0).as_string().is_some_and(|selector| selector.starts_with(b"#")) {
        return cx.ret(cx.count() - 1);
    }
    let index = cx.int(0)?;
    let index = if index < 0 { count + index } else { index.min(count) };
    cx.require(index >= 1, 0, "index out of range")?;
    Ok(Returned((count - index) as usize))
}

fn to_number_in_base(cx: &mut Context) -> Outcome {
    let base = cx.int_or(1, 10)?;
    if base == 10 {
        return cx.ret(to_number(cx.check(0)?));
    }
    let text = cx.bytes(0)?;
    cx.require((2..=36).contains(&base), 1, "base out of range")?;
    cx.ret(parse_unsigned(text, base as u32).map(|number| number as f64))
}

fn to_string(cx: &mut Context) -> Outcome {
    if cx.check::<Value>(0)?.tag() == Tag::String {
        return cx.ret(cx.arg(0));
    }
    let mut text = cx.text();
    cx.display(0, &mut text)?;
    cx.ret_text(text)
}

/// `pairs` or `ipairs`: the upvalues are the iterator and the first control value.
pub(super) fn pairs(cx: &mut Context) -> Outcome {
    let table: &Table = cx.check(0)?;
    cx.push(cx.upvalue(0));
    cx.push(table);
    cx.push(cx.upvalue(1));
    Ok(Returned(3))
}

#[inline(never)]
pub(crate) fn next(cx: &mut Context) -> Outcome {
    let table: &Table = cx.check(0)?;
    let position = table.position_after(cx.arg(1)).map_err(|error| cx.table_fault(error))?;
    let Some((key, value, after)) = table.entry_from(position) else { return cx.ret(Value::NIL) };
    cx.spend_on(after - position)?;
    cx.push(key);
    cx.push(value);
    Ok(Returned(2))
}

#[inline(never)]
pub(crate) fn next_in_list(cx: &mut Context) -> Outcome {
    let index = cx.int(1)? + 1;
    let value = cx.check::<&Table>(0)?.get_at(index);
    cx.push(index as f64);
    cx.push(value);
    Ok(Returned(if value.is_nil() { 0 } else { 2 }))
}
