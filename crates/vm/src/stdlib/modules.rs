//! Loading code, and the environments that it runs in.

use compile::{Chunk, CompileError};

use super::*;
use crate::engine::{Closure, Str};

pub(super) const FUNCTIONS: Functions = &[
    ("getfenv", get_environment),
    ("loadstring", load_string),
    ("require", require),
    ("setfenv", set_environment),
];

/// The longest chunk name that a message shows.
const MAX_NAME: usize = 255;
/// About how many bytes compiling takes for each byte of source.
const COMPILER_OVERHEAD: usize = 32;

pub(crate) fn compile(source: &str) -> Result<Chunk, CompileError> {
    compile::compile(&hir::lower(&syntax::parse(source)), source)
}

/// How messages show a chunk: `=name` and `@name` as they are, and source text by its first line.
fn display_name(name: &[u8]) -> String {
    let shown = match name {
        [b'=', rest @ ..] => rest[..rest.len().min(MAX_NAME)].to_vec(),
        [b'@', rest @ ..] if rest.len() <= MAX_NAME => rest.to_vec(),
        [b'@', rest @ ..] => [b"...", &rest[rest.len() - (MAX_NAME - 3)..]].concat(),
        _ => {
            let line = name.iter().position(|byte| b"\n\r\0".contains(byte)).unwrap_or(name.len());
            let kept = line.min(MAX_NAME - r#"[string "..."]"#.len());
            let ellipsis = if kept < name.len() { "..." } else { "" };
            [b"[string \"", &name[..kept], ellipsis.as_bytes(), b"\"]"].concat()
        }
    };
    String::from_utf8_lossy(&shown).into_owned()
}

fn load_string(cx: &mut Context) -> Outcome {
    let source: &Str = cx.check(0)?;
    let name = display_name(cx.optional::<&Str>(1)?.unwrap_or(source));
    cx.check_room(source.len().saturating_mul(COMPILER_OVERHEAD))?;
    cx.spend(source.len())?;
    match compile(&syntax::decode_chunk(source)) {
        Ok(chunk) => cx.ret(cx.load(&chunk, &name, Some(cx.thread_environment()))?),
        Err(CompileError { line, message }) => {
            cx.push(Value::NIL);
            cx.push(cx.heap.string(format!("{name}:{line}: {}", wording::as_in_luau(&message))));
            Ok(Returned(2))
        }
    }
}

/// The function that the first argument stands for, if it is written in Luau.
fn target<'a>(cx: &'a Context, level: Option<i64>) -> Flow<Option<&'a Closure>> {
    if cx.arg(0).is_function() {
        return Ok(cx.arg(0).as_closure());
    }
    let level = level.map_or_else(|| cx.int(0), |default| cx.int_or(0, default))?;
    cx.require(level >= 0, 0, "level must be non-negative")?;
    let call = cx.activation(cx.running(), level as usize);
    Ok(call.ok_or_else(|| cx.bad_argument(0, "invalid level"))?.function.as_closure())
}

fn get_environment(cx: &mut Context) -> Outcome {
    cx.ret(
        target(cx, Some(1))?.map_or_else(|| cx.thread_environment(), Closure::expose_environment),
    )
}

fn set_environment(cx: &mut Context) -> Outcome {
    let environment = cx.check(1)?;
    match target(cx, None)? {
        Some(closure) => {
            closure.replace_environment(environment);
            cx.ret(closure)
        }
        None if !cx.arg(0).is_function() && cx.int(0)? == 0 => {
            cx.set_thread_environment(environment);
            Ok(Returned(0))
        }
        None => Err(cx.error("'setfenv' cannot change environment of given object")),
    }
}

/// The cache has a list of one value for a module that has loaded, and the chunk for one that has
/// only started to. That may have ended in an error, in which case it is tried again. Under the chunk
/// of a module that uses `export` it has `true`, or the table that stands in for that module once a
/// cycle has needed one.
fn require(cx: &mut Context) -> Outcome {
    let path = cx.check::<&Str>(0)?.to_string();
    let mut callers = (1..).map_while(|level| cx.activation(cx.running(), level));
    let from = callers.find_map(|call| call.function.as_closure()).map_or("", Closure::source);
    let mut host_loader = cx.host.loader.borrow_mut();
    let loader = host_loader.as_mut().ok_or_else(|| cx.error("require is not available here"))?;
    let name = loader.resolve(from, &path).map_err(|problem| cx.error(problem))?;
    let key = cx.heap.string(&name);
    let cached = cx.modules().get_name(key);
    if let Some(loaded) = cached.as_table() {
        return cx.ret(loaded.get_at(1));
    }
    let threads = std::iter::successors(Some(cx.running()), |thread| thread.resumer());
    let mut calls = threads.flat_map(|thread| cx.activations(thread));
    if !cached.is_nil() && calls.any(|call| call.function.raw_equals(cached)) {
        let stand_in = cx.modules().get(cached);
        if stand_in.is_nil() {
            let message =
                format!("cyclic require: {name} is still loading, and does not use 'export'");
            return Err(cx.error(message));
        }
        if stand_in.as_table().is_none() {
            let table = new_stand_in(cx, key)?.into();
            cx.modules().set(&cx.heap, cached, table).map_err(|error| cx.table_fault(error))?;
        }
        return cx.ret(cx.modules().get(cached));
    }
    let chunk =
        loader.compile(&name).map_err(|problem| cx.throw(cx.heap.string(problem).into()))?;
    drop((calls, host_loader));

    let module = cx.load(&chunk, &name, None)?;
    cx.modules().set(&cx.heap, key.into(), module.into()).map_err(|error| cx.table_fault(error))?;
    if chunk.is_export_module() {
        cx.modules().set(&cx.heap, module.into(), true.into()).map_err(|it| cx.table_fault(it))?;
    }
    cx.truncate(0);
    cx.push(key);
    cx.push(module);
    cx.call_then(0, remember_module)
}

/// An empty table that raises on every read and write, until the module has loaded and fills it.
fn new_stand_in<'a>(cx: &'a Context, module: &Str) -> Flow<&'a Table> {
    let refuse = |cx: &mut Context| {
        let module = cx.upvalue(0).as_string().map(Str::to_string).unwrap_or_default();
        let field = cx.arg(1).as_string().map_or("a value".to_owned(), |it| format!("'{it}'"));
        Err(cx
            .error(format!("cannot use {field} of {module} while a cyclic require is loading it")))
    };
    let (table, metatable) = (cx.heap.table(), cx.heap.table());
    let refuse = cx.heap.native("", refuse, &[module.into()]).into();
    let lock = cx.heap.string("The metatable is locked").into();
    for (key, value) in [("__index", refuse), ("__newindex", refuse), ("__metatable", lock)] {
        metatable
            .set(&cx.heap, cx.heap.string(key).into(), value)
            .map_err(|it| cx.table_fault(it))?;
    }
    table.set_metatable(Some(metatable));
    table.freeze();
    Ok(table)
}

fn remember_module(cx: &mut Context) -> Outcome {
    if cx.count() > 2 {
        return Err(cx.error("module must return a single value"));
    }
    let (modules, mut value) = (cx.modules(), cx.arg(1));
    let chunk = modules.get(cx.arg(0));
    if let Some((stand_in, exports)) = modules.get(chunk).as_table().zip(value.as_table()) {
        let fill = || {
            stand_in.set_metatable(None);
            exports.entries().try_for_each(|(key, value)| stand_in.set(&cx.heap, key, value))
        };
        stand_in.thawed(fill).map_err(|error| cx.table_fault(error))?;
        value = stand_in.into();
    }
    modules.set(&cx.heap, chunk, Value::NIL).map_err(|error| cx.table_fault(error))?;
    let loaded = cx.heap.list([value].into_iter());
    modules.set(&cx.heap, cx.arg(0), loaded.into()).map_err(|error| cx.table_fault(error))?;
    cx.ret(value)
}
