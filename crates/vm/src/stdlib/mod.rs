//! The standard library, one file for each table. All of it is safe code.
//!
//! Error texts are Luau's own, because scripts match on them.

/// Makes a native function of a closure's typed parameters and its body, which gives one result.
macro_rules! pure {
    (|$($name:ident: $type:ty),*| $body:expr) => { pure!(cx, |$($name: $type),*| $body) };
    ($cx:ident, |$($name:ident: $type:ty),*| $body:expr) => {
        |$cx| {
            let mut indices = 0..;
            $(let $name: $type = $cx.check(indices.next().unwrap_or(0))?;)*
            $cx.ret($body)
        }
    };
}

pub(crate) mod arguments;
pub(crate) mod base;
pub(crate) mod bit32;
mod buffer;
mod coroutine;
mod debug;
pub(crate) mod integer;
pub(crate) mod math;
pub(crate) mod modules;
mod noise;
mod os;
mod record;
mod sort;
pub(crate) mod string;
mod table;
mod utf8;
pub(crate) mod vector;
mod wording;

use crate::engine::{Context, Engine, Flow, Meta, NativeFn, Returned, Table, Value};

type Functions = &'static [(&'static str, NativeFn)];
type Outcome = Flow<Returned>;

const LIBRARIES: &[(&str, Functions)] = &[
    ("bit32", bit32::FUNCTIONS),
    ("buffer", buffer::FUNCTIONS),
    ("class", record::CLASS_FUNCTIONS),
    ("coroutine", coroutine::FUNCTIONS),
    ("debug", debug::FUNCTIONS),
    ("integer", integer::FUNCTIONS),
    ("math", math::FUNCTIONS),
    ("os", os::FUNCTIONS),
    ("record", record::RECORD_FUNCTIONS),
    ("string", string::FUNCTIONS),
    ("table", table::FUNCTIONS),
    ("utf8", utf8::FUNCTIONS),
    ("vector", vector::FUNCTIONS),
];

/// Sets a field of a table that is being built.
fn put<'a>(vm: &Engine, table: &Table, name: &str, value: impl Into<Value<'a>>) {
    table.set(&vm.heap, vm.heap.string(name).into(), value.into()).expect("the table is new");
}

/// Fills the globals and freezes them, so that no module can change what another sees.
pub(crate) fn install(vm: &Engine) {
    let (globals, heap) = (vm.globals(), &vm.heap);
    let add = |table, functions: Functions| {
        functions.iter().for_each(|&(name, run)| put(vm, table, name, heap.native(name, run, &[])));
    };
    for &(name, functions) in LIBRARIES {
        let library = match name {
            "string" => vm.string_library(),
            _ => heap.table_with_room(0, functions.len()),
        };
        add(library, functions);
        let constant = |name, value: Value| put(vm, library, name, value);
        match name {
            "integer" => integer::CONSTANTS.iter().for_each(|&(k, v)| constant(k, v.into())),
            "math" => math::CONSTANTS.iter().for_each(|&(k, v)| constant(k, v.into())),
            "utf8" => constant("charpattern", heap.string(utf8::PATTERN).into()),
            "vector" => vector::CONSTANTS.iter().for_each(|&(k, v)| constant(k, v.into())),
            _ => {}
        }
        library.freeze();
        put(vm, globals, name, library);
    }
    add(globals, base::FUNCTIONS);
    add(globals, modules::FUNCTIONS);
    let next = heap.native("", base::next, &[]);
    let next_in_list = heap.native("", base::next_in_list, &[]);

    put(vm, globals, "pairs", heap.native("pairs", base::pairs, &[next.into(), Value::NIL]));
    put(
        vm,
        globals,
        "ipairs",
        heap.native("ipairs", base::pairs, &[next_in_list.into(), 0.0.into()]),
    );
    put(vm, globals, "_G", globals);
    put(vm, globals, "_VERSION", heap.string("Luau"));
    put(vm, vm.string_metatable(), Meta::Index.name(), vm.string_library());
    put(vm, vm.vector_metatable(), Meta::Index.name(), heap.native("", vector::index, &[]));
    [globals, vm.string_metatable(), vm.vector_metatable()].into_iter().for_each(Table::freeze);
}
