//! The methods of every type, and of the kinds that cannot be changed.

use types::Type;
use vm::Value;

use super::Entry;
use super::arguments::{Call, wrong_tag};
use crate::Result;
use crate::graph::{Generic, Shape};

pub const METHODS: &[Entry] = &[
    ("is", 1..=1, is),
    ("issubtypeof", 1..=1, is_subtype),
    ("value", 0..=0, value),
    ("inner", 0..=0, inner),
    ("components", 0..=0, components),
    ("readparent", 0..=0, parent),
    ("writeparent", 0..=0, parent),
    ("name", 0..=0, |call| {
        generic(call).map(|it| (!it.is_inferred).then_some(&it.name[..]).into())
    }),
    ("ispack", 0..=0, |call| generic(call).map(|it| it.is_pack.into())),
];

fn is(call: &mut Call<'_, '_>) -> Result<Value> {
    match call.arg(0) {
        Value::String(tag) => Ok((call.shape()?.tag().as_bytes() == tag).into()),
        other => Err(call.expected("a string", "the tag", other)),
    }
}

fn is_subtype(call: &mut Call<'_, '_>) -> Result<Value> {
    let sup = call.node(call.arg(0), "the supertype")?;
    Ok(call.graph.is_subtype(call.this(), sup)?.into())
}

fn value(call: &mut Call<'_, '_>) -> Result<Value> {
    match &*call.shape()? {
        Shape::Simple("nil", _) => Ok(Value::Nil),
        &Shape::Bool(value) => Ok(value.into()),
        Shape::String(text) => {
            call.graph.budget.spend(text.len() / 4)?;
            Ok(text[..].into())
        }
        other => Err(wrong_tag("singleton", other)),
    }
}

fn inner(call: &mut Call<'_, '_>) -> Result<Value> {
    match &*call.shape()? {
        &Shape::Negation(inner) => call.part(Some(inner)),
        other => Err(wrong_tag("negation", other)),
    }
}

fn components(call: &mut Call<'_, '_>) -> Result<Value> {
    match &*call.shape()? {
        Shape::Union(parts) | Shape::Intersection(parts) => call.list(parts),
        other => Err(wrong_tag("union or intersection", other)),
    }
}

fn parent(call: &mut Call<'_, '_>) -> Result<Value> {
    let parent = match &*call.shape()? {
        &Shape::Extern(ty) => match call.graph.types.get(ty) {
            Type::Extern(declared) => declared.parent,
            _ => None,
        },
        other => return Err(wrong_tag("extern", other)),
    };
    let parent = parent.map(|ty| call.graph.import(ty)).transpose()?;
    call.part(parent)
}

fn generic(call: &mut Call<'_, '_>) -> Result<Generic> {
    match &*call.shape()? {
        Shape::Generic(generic) => Ok(generic.clone()),
        other => Err(wrong_tag("generic", other)),
    }
}
