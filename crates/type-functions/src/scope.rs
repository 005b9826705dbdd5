//! What a type function's body can name: the sandbox's globals, then the aliases, records and type
//! functions that are visible where it is declared. Those are loaded when it first names them.

use hir::{Name, TypeDefKind};
use types::{Pack, Type, TypeId, TypeParam};
use vm::{Value, Vm};

use crate::run::{Run, host_function, node_of, table_of};
use crate::{GLOBALS, Result, library};

/// Starts a chunk's name, so that the position which the VM puts before an error can be told from
/// a message that only looks like one.
const CHUNK_PREFIX: &str = "type function ";

/// The function, the line in it, and the rest of an error's message.
pub fn split_position(message: &str) -> Option<(&str, &str, &str)> {
    let (function, rest) = message.strip_prefix(CHUNK_PREFIX)?.split_once(':')?;
    let (line, rest) = rest.split_once(": ")?;
    Some((function, line, rest))
}

pub fn globals(run: &Run<'_>, vm: &mut Vm) -> Result<Vec<(&'static str, Value)>> {
    let standard = vm.globals();
    let mut globals: Vec<_> = GLOBALS.iter().map(|&name| (name, vm.get(&standard, name))).collect();
    globals.push(("types", library::types(run, vm)?.into()));
    Ok(globals)
}

pub fn definition(run: &Run<'_>, vm: &mut Vm, def: TypeId) -> Result<Value> {
    if let Some(known) = run.definitions.borrow().get(&def) {
        return Ok(known.clone());
    }
    let value = match run.types.get(def) {
        Type::FunctionDef(_) => load(run, vm, def)?,
        _ if signature(run, def).1.is_empty() => instantiate(run, vm, def, &[])?,
        _ => host_function(vm, "alias", move |run, vm, args| instantiate(run, vm, def, args)),
    };
    run.definitions.borrow_mut().insert(def, value.clone());
    Ok(value)
}

fn load(run: &Run<'_>, vm: &mut Vm, def: TypeId) -> Result<Value> {
    let function = run.types.function_def(def);
    let name = function.name;
    let source = function.source.as_ref().ok_or_else(|| format!("`{name}` has a syntax error"))?;
    let module = hir::lower(&syntax::parse(source));
    let Some(&TypeDefKind::Function(entry)) = module.type_defs.values().next().map(|it| &it.kind)
    else {
        unreachable!("the source is a type function's statement")
    };
    let chunk = vm::compile_function(&module, source, entry)
        .map_err(|error| format!("{} (line {} of `{name}`)", error.message, error.line))?;

    let scope = function.scope;
    let look_up = host_function(vm, "__index", move |run, vm, args| {
        let name = Name::new(args.get(1).and_then(Value::as_str).unwrap_or_default());
        match run.types.member(scope, name).and_then(|member| member.read) {
            Some(def) => definition(run, vm, def),
            None => Err(format!("`{name}` does not exist in a type function")),
        }
    });
    let environment = table_of(vm, run.globals.borrow().iter().cloned());
    let metatable = table_of(vm, [("__index", look_up)]);
    vm.set_metatable(&environment, Some(&metatable));
    vm.freeze(&environment);
    let loaded = vm.load_chunk(&format!("{CHUNK_PREFIX}{name}"), &chunk, Some(&environment));
    loaded.map(Value::from).map_err(|error| error.message)
}

fn signature<'a>(run: &Run<'a>, def: TypeId) -> (Name, &'a [TypeParam]) {
    match run.types.store.get(def) {
        Type::AliasDef(alias) => (alias.name, &alias.params),
        Type::RecordDef(record) => (record.name, &record.params),
        Type::Extern(declared) => (declared.name, &[]),
        _ => (Name::new("?"), &[]),
    }
}

/// What `Name<...>` would be in an annotation, frozen.
fn instantiate(run: &Run<'_>, vm: &mut Vm, def: TypeId, values: &[Value]) -> Result<Value> {
    let (types, (name, params)) = (run.types, signature(run, def));
    let mut given = Vec::new();
    for value in values {
        let node = node_of(value).ok_or_else(|| {
            format!("`{name}` takes types, but is given {}", library::describe(vm, value))
        })?;
        given.push(run.graph.borrow_mut().export(node)?);
    }
    let args = bind(run, params, &given).ok_or_else(|| {
        let params: Vec<_> = params.iter().map(|param| types.display(param.generic)).collect();
        let plural = if given.len() == 1 { "" } else { "s" };
        format!("`{name}<{}>` is given {} type{plural}", params.join(", "), given.len())
    })?;
    let ty = match types.get(def) {
        Type::AliasDef(_) => types.intern(Type::Alias { def, args }),
        Type::RecordDef(_) => types.intern(Type::Record { def, args }),
        _ => def,
    };
    if let Some(reason) = types.first_failure(ty) {
        return Err(reason);
    }
    if types.resolve(ty).is_unknowable() {
        return Err(format!("`{name}` has an error, or needs the result that is being worked out"));
    }
    let node = run.graph.borrow_mut().import_frozen(ty)?;
    Ok(run.value(vm, node))
}

/// One argument for each parameter. The first pack takes the surplus, and defaults fill the rest.
fn bind(run: &Run<'_>, params: &[TypeParam], given: &[TypeId]) -> Option<Box<[TypeId]>> {
    let types = run.types;
    let mut given = given.iter().copied();
    let (mut mapping, mut has_pack) = (Vec::new(), false);
    for param in params {
        let default = || param.default.map(|default| types.substitute(default, &mapping));
        let arg = if !types.is_pack(param.generic) {
            given.next().or_else(default)?
        } else if std::mem::replace(&mut has_pack, true) {
            default()?
        } else {
            let rest = Pack::of(&mut given);
            default().filter(|_| rest.is_empty()).unwrap_or_else(|| types.pack_type(rest))
        };
        mapping.push((param.generic, arg));
    }
    given.next().is_none().then(|| mapping.into_iter().map(|pair| pair.1).collect())
}
