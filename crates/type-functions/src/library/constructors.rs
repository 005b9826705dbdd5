//! The functions of `types`. They simplify as little as Luau's do, since a script can see it.

use types::TypeId;
use vm::Value;

use super::arguments::Call;
use super::{Entry, functions, tables};
use crate::Result;
use crate::graph::{Generic, NIL, Shape};

pub const FUNCTIONS: &[Entry] = &[
    ("singleton", 1..=usize::MAX, singleton),
    ("generic", 1..=usize::MAX, generic),
    ("negationof", 1..=1, negation),
    ("optional", 1..=1, optional),
    ("unionof", 0..=usize::MAX, |call| combine(call, "union", "never", TypeId::NEVER)),
    ("intersectionof", 0..=usize::MAX, |call| {
        combine(call, "intersection", "unknown", TypeId::UNKNOWN)
    }),
    ("newtable", 0..=3, tables::new),
    ("newfunction", 0..=3, functions::new),
    ("copy", 1..=1, copy),
];

fn singleton(call: &mut Call<'_, '_>) -> Result<Value> {
    call.make(match call.arg(0) {
        Value::Nil => NIL,
        &Value::Bool(value) => Shape::Bool(value),
        Value::String(text) => Shape::String(text[..].into()),
        other => return Err(call.expected("a string, a boolean or nil", "the value", other)),
    })
}

fn generic(call: &mut Call<'_, '_>) -> Result<Value> {
    let name = match call.arg(0) {
        Value::String(name) if name.is_empty() => return Err("the name is empty".into()),
        Value::String(name) => name[..].into(),
        other => return Err(call.expected("a string", "the name", other)),
    };
    let is_pack = match call.arg(1) {
        flag @ (Value::Nil | Value::Bool(_)) => flag.is_truthy(),
        other => return Err(call.expected("a boolean", "`ispack`", other)),
    };
    call.make(Shape::Generic(Generic { name, is_pack, is_inferred: false }))
}

fn negation(call: &mut Call<'_, '_>) -> Result<Value> {
    let inner = call.node(call.arg(0), "the argument")?;
    match call.graph.shape(inner)?.tag() {
        tag @ ("table" | "function") => Err(format!("a {tag} type cannot be negated")),
        _ => call.make(Shape::Negation(inner)),
    }
}

fn optional(call: &mut Call<'_, '_>) -> Result<Value> {
    let inner = call.node(call.arg(0), "the argument")?;
    let mut parts = match &*call.graph.shape(inner)? {
        Shape::Union(parts) => parts.clone(),
        _ => vec![inner],
    };
    parts.push(call.graph.add(NIL)?);
    call.make(Shape::Union(parts))
}

/// Flattens the arguments that have `tag`, and drops those that are the `neutral` type.
fn combine(
    call: &mut Call<'_, '_>,
    tag: &str,
    neutral_tag: &'static str,
    neutral: TypeId,
) -> Result<Value> {
    let mut parts = Vec::new();
    for value in call.args {
        let node = call.node(value, "each argument")?;
        let shape = call.graph.shape(node)?;
        if shape.tag() == tag {
            call.graph.budget.spend(shape.weight())?;
            parts.extend(shape.parts());
        } else if shape.tag() != neutral_tag {
            parts.push(node);
        }
    }
    match parts[..] {
        [] => call.make(Shape::Simple(neutral_tag, neutral)),
        [only] => Ok(call.value(only)),
        _ if tag == "union" => call.make(Shape::Union(parts)),
        _ => call.make(Shape::Intersection(parts)),
    }
}

fn copy(call: &mut Call<'_, '_>) -> Result<Value> {
    let original = call.node(call.arg(0), "the argument")?;
    let copy = call.graph.copy(original)?;
    Ok(call.value(copy))
}
