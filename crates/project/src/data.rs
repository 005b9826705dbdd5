//! The module that Rojo makes of a JSON, TOML or YAML file: one that returns its data.
//!
//! It is written out as Luau, so that it has the types which the same table has in any other module.

use std::fmt::Write;
use std::path::Path;

use jsonc_parser::ast::Value;
use rustc_hash::FxHashMap;
use toml::de::{DeTable, DeValue};
use yaml_rust2::parser::Parser;
use yaml_rust2::scanner::TScalarStyle;
use yaml_rust2::{Event, Yaml};

use crate::json::parse_json_tree;
use crate::{MAX_FILE_SIZE, Position, Problem};

/// No type depends on which number it is.
const NUMBER: &str = "0";

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum DataFormat {
    Json,
    Toml,
    Yaml,
}

/// Luau whose result has the type of the data in `text`.
pub fn data_as_luau(path: &Path, text: &str, format: DataFormat) -> Result<String, Problem> {
    let mut luau = String::from("return ");
    match format {
        DataFormat::Json => match parse_json_tree(path, text)? {
            Some(value) => write_json(&mut luau, &value),
            None => luau.push_str("nil"),
        },
        DataFormat::Toml => {
            let table = DeTable::parse(text).map_err(|it| Problem::toml(path, text, &it))?;
            write_toml(&mut luau, &DeValue::Table(table.into_inner()));
        }
        DataFormat::Yaml => write_yaml(&mut luau, path, text)?,
    }
    Ok(luau)
}

fn write_json(luau: &mut String, value: &Value) {
    match value {
        Value::StringLit(text) => write_string(luau, &text.value),
        Value::NumberLit(_) => luau.push_str(NUMBER),
        Value::BooleanLit(flag) => luau.push_str(if flag.value { "true" } else { "false" }),
        Value::NullKeyword(_) => luau.push_str("nil"),
        Value::Array(list) => {
            write_table(luau, list.elements.iter().map(|it| (None, it)), write_json)
        }
        Value::Object(object) => {
            let entries = object.properties.iter().map(|it| (Some(it.name.as_str()), &it.value));
            write_table(luau, entries, write_json);
        }
    }
}

fn write_toml(luau: &mut String, value: &DeValue) {
    match value {
        DeValue::String(text) => write_string(luau, text),
        DeValue::Datetime(time) => write_string(luau, &time.to_string()),
        DeValue::Integer(_) | DeValue::Float(_) => luau.push_str(NUMBER),
        DeValue::Boolean(flag) => luau.push_str(if *flag { "true" } else { "false" }),
        DeValue::Array(list) => {
            write_table(luau, list.iter().map(|it| (None, it.get_ref())), write_toml)
        }
        DeValue::Table(table) => {
            let entries = table.iter().map(|(key, it)| (Some(&**key.get_ref()), it.get_ref()));
            write_table(luau, entries, write_toml);
        }
    }
}

/// Recursion is bounded by each parser's limit on nesting.
fn write_table<'a, T: 'a>(
    luau: &mut String,
    entries: impl Iterator<Item = (Option<&'a str>, &'a T)>,
    write_value: fn(&mut String, &T),
) {
    luau.push('{');
    for (key, value) in entries {
        key.into_iter().for_each(|key| write_key(luau, key));
        write_value(luau, value);
        luau.push(',');
    }
    luau.push('}');
}

fn write_key(luau: &mut String, key: &str) {
    if syntax::is_name(key) {
        luau.push_str(key);
    } else {
        luau.push('[');
        write_string(luau, key);
        luau.push(']');
    }
    luau.push('=');
}

fn write_string(luau: &mut String, text: &str) {
    luau.push('"');
    for c in text.chars() {
        if c.is_ascii_control() || c == '"' || c == '\\' {
            write!(luau, "\\x{:02X}", c as u8).ok();
        } else {
            luau.push(c);
        }
    }
    luau.push('"');
}

/// A mapping or a sequence that has begun.
struct Collection {
    start: usize,
    anchor: usize,
    /// `None` in a sequence.
    is_at_key: Option<bool>,
}

/// From the parser's events, since loading a document copies what its aliases name without limit.
fn write_yaml(luau: &mut String, path: &Path, text: &str) -> Result<(), Problem> {
    let mut parser = Parser::new_from_str(text);
    let (mut open, mut anchored) = (Vec::<Collection>::new(), FxHashMap::default());
    loop {
        let (event, _) = parser.next_token().map_err(|error| {
            let (line, column) = (error.marker().line() as u32, error.marker().col() as u32 + 1);
            Problem {
                position: Some(Position { line, column }),
                ..Problem::new(path, error.info())
            }
        })?;
        let start = luau.len();
        let (start, anchor) = match event {
            Event::MappingStart(anchor, _) | Event::SequenceStart(anchor, _) => {
                let is_at_key = matches!(event, Event::MappingStart(..)).then_some(true);
                open.push(Collection { start, anchor, is_at_key });
                luau.push('{');
                continue;
            }
            Event::MappingEnd | Event::SequenceEnd => {
                luau.push('}');
                open.pop().map_or((start, 0), |ended| (ended.start, ended.anchor))
            }
            Event::Scalar(text, style, anchor, tag) => {
                let is_text =
                    style != TScalarStyle::Plain || tag.is_some_and(|it| it.suffix == "str");
                write_yaml_scalar(
                    luau,
                    if is_text { Yaml::String(text) } else { Yaml::from_str(&text) },
                );
                (start, anchor)
            }
            Event::Alias(anchor) => {
                luau.push_str(anchored.get(&anchor).map_or("nil", String::as_str));
                (start, 0)
            }
            Event::StreamEnd => {
                luau.push_str("nil");
                return Ok(());
            }
            _ => continue,
        };
        if luau.len() as u64 > MAX_FILE_SIZE {
            return Err(Problem::new(path, "its aliases make it too large"));
        }
        if anchor != 0 {
            anchored.insert(anchor, luau[start..].to_owned());
        }
        let Some(Collection { is_at_key, .. }) = open.last_mut() else { return Ok(()) };
        if *is_at_key == Some(true) {
            luau.insert(start, '[');
            luau.push_str("]=");
        } else {
            luau.push(',');
        }
        *is_at_key = is_at_key.map(|was| !was);
    }
}

fn write_yaml_scalar(luau: &mut String, scalar: Yaml) {
    match scalar {
        Yaml::String(text) => write_string(luau, &text),
        Yaml::Integer(_) | Yaml::Real(_) => luau.push_str(NUMBER),
        Yaml::Boolean(flag) => luau.push_str(if flag { "true" } else { "false" }),
        _ => luau.push_str("nil"),
    }
}
