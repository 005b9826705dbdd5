//! The JSON of a `.luaurc`, which Luau reads more loosely than other JSON is read.

use std::path::Path;

use jsonc_parser::ast;
use serde_json::{Map, Value};

use crate::Problem;
use crate::json::parse_json_tree;

/// Its keys, each in its plain form: repeated ones merged, empty ones left out, `globals` as a list
/// and no other value as one.
pub fn parse_luaurc(path: &Path, text: &str) -> Result<Map<String, Value>, Problem> {
    let mut keys = Map::from_iter([("globals".to_owned(), Value::Array(Vec::new()))]);
    match parse_json_tree(path, &with_forward_slashes(text))? {
        None | Some(ast::Value::NullKeyword(_)) => {}
        Some(ast::Value::Object(object)) => add_all(&mut keys, &object),
        Some(_) => return Err(Problem::new(path, "expected an object: `{ ... }`")),
    }
    keys.retain(|_, value| value.as_array().is_none_or(|globals| !globals.is_empty()));
    Ok(keys)
}

/// Luau knows no escapes there, so people on Windows write `"..\Packages\net"`.
fn with_forward_slashes(text: &str) -> String {
    let (mut plain, mut rest) = (String::with_capacity(text.len()), text);
    while let Some((before, after)) = rest.split_once('\\') {
        let digits = after.strip_prefix('u').and_then(|digits| digits.get(..4));
        let is_escape = after.starts_with(['\\', '"', '\'', '/'])
            || digits.is_some_and(|it| it.bytes().all(|byte| byte.is_ascii_hexdigit()));
        let (escaped, after) = after.split_at(usize::from(is_escape));
        plain.extend([before, if is_escape { "\\" } else { "/" }, escaped]);
        rest = after;
    }
    plain + rest
}

fn add_all(keys: &mut Map<String, Value>, object: &ast::Object) {
    object.properties.iter().for_each(|it| add(keys, it.name.as_str(), &it.value));
}

/// Recursion is bounded by the JSON parser's limit on nesting.
fn add(keys: &mut Map<String, Value>, key: &str, value: &ast::Value) {
    let plain = match value {
        ast::Value::Array(list) => return list.elements.iter().for_each(|it| add(keys, key, it)),
        ast::Value::Object(object) => {
            let mut inner = keys.get(key).and_then(Value::as_object).cloned().unwrap_or_default();
            add_all(&mut inner, object);
            if inner.is_empty() {
                return;
            }
            Value::Object(inner)
        }
        ast::Value::StringLit(text) => Value::from(&*text.value),
        ast::Value::BooleanLit(flag) => flag.value.into(),
        ast::Value::NumberLit(number) => number.value.parse().unwrap_or_default(),
        ast::Value::NullKeyword(_) => Value::Null,
    };
    match keys.get_mut(key) {
        Some(Value::Array(earlier)) => earlier.push(plain),
        _ => drop(keys.insert(key.into(), plain)),
    }
}
