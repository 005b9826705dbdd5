//! Table types, and the reading of extern types and records, which have members too.

use types::Type;
use vm::Value;

use super::Entry;
use super::arguments::{Call, wrong_tag};
use crate::graph::{Indexer, NodeId, PROP_WEIGHT, Prop, Shape, Table, Text};
use crate::run::node_of;
use crate::{Result, budget};

pub const METHODS: &[Entry] = &[
    ("properties", 0..=0, |call| view(call, properties)),
    ("readproperty", 1..=1, |call| property(call, |prop| prop.read)),
    ("writeproperty", 1..=1, |call| property(call, |prop| prop.write)),
    ("setproperty", 1..=2, |call| set_property(call, |it, ty| *it = Prop { read: ty, write: ty })),
    ("setreadproperty", 1..=2, |call| set_property(call, |it, ty| it.read = ty)),
    ("setwriteproperty", 1..=2, |call| set_property(call, |it, ty| it.write = ty)),
    ("indexer", 0..=0, |call| indexer(call, &["readresult", "writeresult"])),
    ("readindexer", 0..=0, |call| indexer(call, &["result"])),
    ("writeindexer", 0..=0, |call| indexer(call, &["result"])),
    ("setindexer", 2..=2, set_indexer),
    ("setreadindexer", 0..=usize::MAX, set_half_indexer),
    ("setwriteindexer", 0..=usize::MAX, set_half_indexer),
    ("metatable", 0..=0, |call| view(call, |call, table| call.part(table.metatable))),
    ("setmetatable", 1..=1, set_metatable),
];

pub fn new(call: &mut Call<'_, '_>) -> Result<Value> {
    let mut table = Table::default();
    if let Some(props) = call.optional_table(call.arg(0), "the properties")? {
        for (name, value) in call.vm.entries(props) {
            let (name, prop) = (key(call, &name)?, given_property(call, &value)?);
            if prop.read.or(prop.write).is_some() {
                table.props.insert(name, prop);
            }
        }
        // A table of the script's has no order worth keeping.
        table.props.sort_keys();
    }
    if let Some(indexer) = call.optional_table(call.arg(1), "the indexer")? {
        let key = call.node(&call.vm.get(indexer, "index"), "`index`")?;
        let value = call.node(&call.vm.get(indexer, "readresult"), "`readresult`")?;
        table.indexer = Some(Indexer { key, value, is_read_only: false });
    }
    if *call.arg(2) != Value::Nil {
        table.metatable = Some(metatable(call, call.arg(2))?);
    }
    call.make(Shape::Table(table))
}

fn given_property(call: &Call<'_, '_>, value: &Value) -> Result<Prop> {
    match (value, node_of(value)) {
        (Value::Table(halves), _) => Ok(Prop {
            read: call.optional_node(&call.vm.get(halves, "read"), "`read`")?,
            write: call.optional_node(&call.vm.get(halves, "write"), "`write`")?,
        }),
        (_, ty @ Some(_)) => Ok(Prop { read: ty, write: ty }),
        _ => Err(call.expected("a type", "a property", value)),
    }
}

fn key(call: &mut Call<'_, '_>, value: &Value) -> Result<Text> {
    let node = node_of(value);
    let node = node.ok_or_else(|| call.expected("a `types.singleton`", "the key", value))?;
    match &*call.graph.shape(node)? {
        Shape::String(name) => call.graph.budget.spend(name.len() / 4).map(|()| name.clone()),
        _ => Err(format!("a key is a string singleton, not `{}`", call.graph.display(node)?)),
    }
}

fn metatable(call: &mut Call<'_, '_>, value: &Value) -> Result<NodeId> {
    let node = call.node(value, "the metatable")?;
    match &*call.graph.shape(node)? {
        Shape::Table(_) => Ok(node),
        other => Err(format!("for the metatable, {}", wrong_tag("table", other))),
    }
}

fn view(
    call: &mut Call<'_, '_>,
    look: impl FnOnce(&mut Call<'_, '_>, &Table) -> Result<Value>,
) -> Result<Value> {
    match &*call.shape()? {
        Shape::Table(table) => look(call, table),
        &Shape::Extern(ty) => {
            let members = call.graph.read_extern(ty)?;
            call.graph.budget.spend(members.props.len() * PROP_WEIGHT)?;
            look(call, &members)
        }
        other => Err(wrong_tag("table or extern", other)),
    }
}

fn edit(call: &mut Call<'_, '_>, change: impl FnOnce(&mut Table)) -> Result<Value> {
    if let Shape::Table(table) = call.edit("table")? {
        change(table);
    }
    Ok(Value::Nil)
}

fn properties(call: &mut Call<'_, '_>, table: &Table) -> Result<Value> {
    let all = call.vm.table();
    for ((name, prop), position) in table.props.iter().zip(0..) {
        call.graph.budget.spend(2 * budget::CROSSING)?;
        let key = call.graph.add(Shape::String(name.clone()))?;
        // This makes a loop over them go in the order of their declaration.
        let key = call.run.ranked_value(call.vm, key, position);
        let halves = call.fields(&[("read", prop.read), ("write", prop.write)])?;
        call.vm.set(&all, key, halves).map_err(|error| error.message)?;
    }
    Ok(all.into())
}

fn property(call: &mut Call<'_, '_>, half: fn(&Prop) -> Option<NodeId>) -> Result<Value> {
    match &*call.shape()? {
        Shape::Table(_) => {}
        &Shape::Extern(ty) if matches!(call.graph.types.get(ty), Type::Record { .. }) => {}
        other => return Err(wrong_tag("table", other)),
    }
    let name = key(call, call.arg(0))?;
    view(call, |call, table| call.part(table.props.get(&name).and_then(half)))
}

fn set_property(call: &mut Call<'_, '_>, set: fn(&mut Prop, Option<NodeId>)) -> Result<Value> {
    let name = key(call, call.arg(0))?;
    let ty = call.optional_node(call.arg(1), "the value")?;
    let mut cost = PROP_WEIGHT;
    edit(call, |table| {
        let prop = table.props.entry(name.clone()).or_default();
        set(prop, ty);
        if prop.read.or(prop.write).is_none() {
            table.props.shift_remove(&name);
            cost += table.props.len();
        }
    })?;
    call.graph.budget.spend(cost).map(|()| Value::Nil)
}

fn indexer(call: &mut Call<'_, '_>, results: &[&str]) -> Result<Value> {
    view(call, |call, table| {
        let Some(Indexer { key, value, .. }) = table.indexer else { return Ok(Value::Nil) };
        let mut fields = vec![("index", Some(key))];
        fields.extend(results.iter().map(|&field| (field, Some(value))));
        call.fields(&fields)
    })
}

/// An index of `never` removes the indexer.
fn set_indexer(call: &mut Call<'_, '_>) -> Result<Value> {
    let (key, value) =
        (call.node(call.arg(0), "the index")?, call.node(call.arg(1), "the result")?);
    let has_keys = call.graph.shape(key)?.tag() != "never";
    edit(call, |it| it.indexer = has_keys.then_some(Indexer { key, value, is_read_only: false }))
}

fn set_half_indexer(_: &mut Call<'_, '_>) -> Result<Value> {
    Err("Luau has one type for both reading and writing an indexer: use `setindexer`".into())
}

fn set_metatable(call: &mut Call<'_, '_>) -> Result<Value> {
    let metatable = metatable(call, call.arg(0))?;
    edit(call, |table| table.metatable = Some(metatable))
}
