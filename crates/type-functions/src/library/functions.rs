//! Function types.

use vm::Value;

use super::Entry;
use super::arguments::{Call, wrong_tag};
use crate::Result;
use crate::graph::{Function, NodeId, Pack, Shape};
use crate::run::table_of;

pub const METHODS: &[Entry] = &[
    ("parameters", 0..=0, |call| view(call, |call, it| pack_value(call, &it.params))),
    ("returns", 0..=0, |call| view(call, |call, it| pack_value(call, &it.returns))),
    ("generics", 0..=0, |call| view(call, |call, it| call.list(&it.generics))),
    ("setparameters", 0..=2, |call| {
        let params = pack(call, call.arg(0), call.arg(1))?;
        edit(call, |it| it.params = params)
    }),
    ("setreturns", 0..=2, |call| {
        let returns = pack(call, call.arg(0), call.arg(1))?;
        edit(call, |it| it.returns = returns)
    }),
    ("setgenerics", 0..=1, |call| {
        let generics = generics(call, call.arg(0))?;
        edit(call, |it| it.generics = generics)
    }),
];

pub fn new(call: &mut Call<'_, '_>) -> Result<Value> {
    let params = pack_in_table(call, call.arg(0), "the parameters")?;
    let returns = pack_in_table(call, call.arg(1), "the results")?;
    let generics = generics(call, call.arg(2))?;
    call.make(Shape::Function(Function { generics, params, returns }))
}

fn view(
    call: &mut Call<'_, '_>,
    look: fn(&mut Call<'_, '_>, &Function) -> Result<Value>,
) -> Result<Value> {
    match &*call.shape()? {
        Shape::Function(function) => look(call, function),
        other => Err(wrong_tag("function", other)),
    }
}

fn edit(call: &mut Call<'_, '_>, change: impl FnOnce(&mut Function)) -> Result<Value> {
    if let Shape::Function(function) = call.edit("function")? {
        change(function);
    }
    Ok(Value::Nil)
}

fn pack_value(call: &mut Call<'_, '_>, pack: &Pack) -> Result<Value> {
    let head = if pack.head.is_empty() { Value::Nil } else { call.list(&pack.head)? };
    let tail = call.part(pack.tail)?;
    Ok(table_of(call.vm, [("head", head), ("tail", tail)]).into())
}

fn pack(call: &Call<'_, '_>, head: &Value, tail: &Value) -> Result<Pack> {
    Ok(Pack { head: call.nodes(head, "`head`")?, tail: call.optional_node(tail, "`tail`")? })
}

fn pack_in_table(call: &Call<'_, '_>, value: &Value, role: &str) -> Result<Pack> {
    match call.optional_table(value, role)? {
        Some(table) => pack(call, &call.vm.get(table, "head"), &call.vm.get(table, "tail")),
        None => Ok(Pack::default()),
    }
}

fn generics(call: &mut Call<'_, '_>, list: &Value) -> Result<Vec<NodeId>> {
    let nodes = call.nodes(list, "the generics")?;
    let mut follows_pack = false;
    for &node in &nodes {
        match &*call.graph.shape(node)? {
            Shape::Generic(generic) if follows_pack && !generic.is_pack => {
                return Err("generic types come before generic packs".into());
            }
            Shape::Generic(generic) => follows_pack = generic.is_pack,
            other => return Err(wrong_tag("generic", other)),
        }
    }
    Ok(nodes)
}
