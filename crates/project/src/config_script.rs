//! Runs a `.config.luau`, and gives its settings the form that those of a `.luaurc` have.
//!
//! The limits count steps and bytes, never time, so the outcome is the same on every machine.

use std::path::Path;

use serde_json::{Map, Value as Json};
use vm::{ErrorKind, Limits, Table, Value, Vm};

use crate::{Position, Problem};

pub(crate) const FILE_NAME: &str = ".config.luau";

const MAX_STEPS: u64 = 10_000_000;
const MAX_MEMORY: usize = 64 << 20;

/// No setting nests deeper, and a table may contain itself.
const MAX_DEPTH: u32 = 2;

/// The `known` keys of the `luau` table that the script returns, and the names of its other keys,
/// which Luau passes over. The script's other tables are for other tools.
pub(crate) fn evaluate(
    path: &Path,
    text: &str,
    known: &[&str],
) -> Result<(Map<String, Json>, Vec<String>), Problem> {
    let mut vm = Vm::new();
    // Standard output belongs to the report, or to the editor's protocol.
    vm.on_print(|_| Ok(()));
    vm.set_limits(Limits { memory: Some(MAX_MEMORY), steps: Some(MAX_STEPS), time: None });
    let returned = vm.load(FILE_NAME, text).and_then(|script| vm.call(&script, &[]));
    let settings = match &returned.map_err(|error| failure(path, &error))?[..] {
        [Value::Table(returned)] => match vm.get(returned, "luau") {
            Value::Nil => Ok(Default::default()),
            Value::Table(settings) => sorted_out(&vm, &settings, known),
            _ => Err("`luau` must be a table".to_owned()),
        },
        _ => Err("it must return one table: `return { luau = { ... } }`".to_owned()),
    };
    settings.map_err(|message| Problem::new(path, message))
}

fn sorted_out(
    vm: &Vm,
    table: &Table,
    known: &[&str],
) -> Result<(Map<String, Json>, Vec<String>), String> {
    let (mut settings, mut others) = (Map::new(), Vec::new());
    for (key, value) in &vm.entries(table) {
        match key.as_str() {
            Some(key) if known.contains(&key) => {
                settings.insert(key.to_owned(), convert(vm, value, key, 1)?);
            }
            other => others.extend(other.map(str::to_owned)),
        }
    }
    Ok((settings, others))
}

fn failure(path: &Path, error: &vm::Error) -> Problem {
    let located = error.message.strip_prefix(FILE_NAME).and_then(|rest| {
        let (line, message) = rest.strip_prefix(':')?.split_once(": ")?;
        Some((Some(Position { line: line.parse().ok()?, column: 1 }), message))
    });
    let (position, message) = located.unwrap_or((None, &error.message));
    let message = match error.kind {
        ErrorKind::StepLimit => format!("it did not finish within {MAX_STEPS} steps"),
        ErrorKind::MemoryLimit => format!("it needs more than {} MiB", MAX_MEMORY >> 20),
        _ => message.to_owned(),
    };
    Problem { position, ..Problem::new(path, message) }
}

fn object(vm: &Vm, table: &Table, name: &str, depth: u32) -> Result<Map<String, Json>, String> {
    let entry = |(key, value): &(Value, Value)| {
        let key = key.as_str().ok_or_else(|| format!("the keys of `{name}` must be strings"))?;
        Ok((key.to_owned(), convert(vm, value, key, depth)?))
    };
    vm.entries(table).iter().map(entry).collect()
}

fn convert(vm: &Vm, value: &Value, name: &str, depth: u32) -> Result<Json, String> {
    match (value, value.as_str()) {
        (_, Some(text)) => Ok(text.into()),
        (&Value::Bool(flag), _) => Ok(flag.into()),
        (&Value::Number(number), _) => Ok(number.into()),
        (Value::Table(list), _) if name == "globals" && depth < MAX_DEPTH => {
            let item = |(key, value): &(Value, Value)| match key {
                Value::Number(_) => convert(vm, value, name, depth + 1),
                _ => Ok(Json::Null),
            };
            vm.entries(list).iter().map(item).collect()
        }
        (Value::Table(table), _) if depth < MAX_DEPTH => {
            object(vm, table, name, depth + 1).map(Json::Object)
        }
        _ => Err(format!("`{name}` cannot hold a {}", vm.type_of(value))),
    }
}
