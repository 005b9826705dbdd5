//! The `record` and `class` libraries.

use super::*;
use crate::engine::Tag;

pub(super) const RECORD_FUNCTIONS: Functions = &[
    ("fields", fields),
    ("isinstance", |cx| {
        let shape = cx.arg(1).as_table().filter(|shape| cx.heap.layout_of(shape).is_some());
        is_instance(cx, shape, "record shape")
    }),
    ("totable", to_table),
];

pub(super) const CLASS_FUNCTIONS: Functions = &[
    (
        "classof",
        pure!(|value: Value| {
            let object = value.as_instance().filter(|_| value.tag() == Tag::Object);
            object.map(|object| Value::class(object.shape()))
        }),
    ),
    ("isinstance", |cx| {
        let class = cx.arg(1).as_table_or_class().filter(|_| cx.arg(1).tag() == Tag::Class);
        is_instance(cx, class, "class")
    }),
];

fn is_instance(cx: &Context, shape: Option<&Table>, expected: &str) -> Outcome {
    let shape = shape.ok_or_else(|| cx.wrong_type(1, expected))?;
    cx.ret(cx.arg(0).as_instance().is_some_and(|instance| std::ptr::eq(instance.shape(), shape)))
}

fn fields(cx: &mut Context) -> Outcome {
    let value = cx.arg(0);
    let record = value.as_instance().filter(|_| value.tag() == Tag::Record);
    let shape = record.map(|record| record.shape()).or(value.as_table());
    let layout = shape.and_then(|shape| cx.heap.layout_of(shape));
    let layout = layout.ok_or_else(|| cx.wrong_type(0, "record or record shape"))?;
    let names = cx.heap.list(layout.names().map(Value::from));
    names.freeze();
    cx.ret(names)
}

fn to_table(cx: &mut Context) -> Outcome {
    let record = cx.arg(0).as_instance().filter(|_| cx.arg(0).tag() == Tag::Record);
    let record = record.ok_or_else(|| cx.wrong_type(0, "record"))?;
    let names = cx.heap.layout(record).names();
    let table = cx.heap.table_with_room(0, names.len());
    for (name, value) in names.zip(record.values()).filter(|(_, value)| !value.is_nil()) {
        table.set(&cx.heap, name.into(), value).map_err(|error| cx.table_fault(error))?;
    }
    cx.ret(table)
}
