//! The `types` library and the methods of a `type`.
//!
//! Each is a row of a table: its name, how many arguments it takes, and its body. The count, and
//! the name at the start of an error, are dealt with once, here.

mod arguments;
mod constructors;
mod functions;
mod inspect;
mod tables;

use std::ops::RangeInclusive;

use arguments::Call;
pub use arguments::describe;
use vm::{Table, Value, Vm};

use crate::Result;
use crate::graph::{SIMPLE_TYPES, Shape};
use crate::run::{Run, host_function, node_of, table_of};

/// A method's count leaves out `self`.
type Entry = (&'static str, RangeInclusive<usize>, fn(&mut Call<'_, '_>) -> Result<Value>);

const METHODS: [&[Entry]; 3] = [inspect::METHODS, tables::METHODS, functions::METHODS];

pub fn types(run: &Run<'_>, vm: &mut Vm) -> Result<Table> {
    let mut fields = Vec::new();
    for (tag, ty) in SIMPLE_TYPES.into_iter().filter(|simple| simple.0 != "nil") {
        let node = run.graph.borrow_mut().add(Shape::Simple(tag, ty))?;
        fields.push((tag, run.value(vm, node)));
    }
    fields.extend(constructors::FUNCTIONS.iter().map(|entry| (entry.0, bind(vm, entry, false))));
    let library = table_of(vm, fields);
    vm.freeze(&library);
    Ok(library)
}

pub fn metatable(vm: &mut Vm) -> Table {
    let methods = vm.table();
    let index = host_function(vm, "__index", move |run, vm, args| match args {
        [this, key] if key.as_str() == Some("tag") => {
            let node = node_of(this).expect("only a type has this metatable");
            Ok(run.graph.borrow_mut().shape(node)?.tag().into())
        }
        [_, key] => Ok(key.as_str().map_or(Value::Nil, |name| method(vm, &methods, name))),
        _ => unreachable!("scripts cannot reach the metatable"),
    });
    let assign = host_function(vm, "__newindex", |_, _, _| {
        Err("a type has no fields to assign: use a method such as `setproperty`".into())
    });
    let equal = host_function(vm, "__eq", |run, _, args| {
        let nodes: Vec<_> = args.iter().filter_map(node_of).collect();
        let [a, b] = nodes[..] else { return Ok(false.into()) };
        Ok(run.graph.borrow_mut().are_equal(a, b)?.into())
    });
    let display = host_function(vm, "__tostring", |run, _, args| {
        let node = args.first().and_then(node_of).expect("only a type has this metatable");
        Ok(run.graph.borrow_mut().display(node)?.into())
    });
    let fields = [
        ("__type", "type".into()),
        ("__metatable", "The metatable is locked".into()),
        ("__index", index),
        ("__newindex", assign),
        ("__eq", equal),
        ("__tostring", display),
    ];
    table_of(vm, fields)
}

/// A script uses few of the methods, so each is made when it is first named.
fn method(vm: &mut Vm, made: &Table, name: &str) -> Value {
    let known = vm.get(made, name);
    if known != Value::Nil {
        return known;
    }
    let entry = METHODS.into_iter().flatten().find(|entry| entry.0 == name);
    let method = entry.map_or(Value::Nil, |entry| bind(vm, entry, true));
    vm.set(made, name, method.clone()).expect("the table takes any string key");
    method
}

fn bind(vm: &mut Vm, (name, counts, body): &'static Entry, is_method: bool) -> Value {
    host_function(vm, name, move |run, vm, args| {
        let graph = &mut *run.graph.borrow_mut();
        let result = Call::new(run, graph, vm, args, is_method).and_then(|mut call| {
            call.check_count(counts)?;
            body(&mut call)
        });
        result.map_err(|why| format!("`{}{name}`: {why}", if is_method { "" } else { "types." }))
    })
}
