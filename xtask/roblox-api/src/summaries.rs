//! The package's summaries, as a documentation file for the language server. They are its authors'
//! words, so they are packed into the extension and never committed.

use serde_json::{Map, Value, json};

use crate::package::{Item, Package};

pub fn json(package: &Package) -> Value {
    let mut entries = Map::new();
    let mut add = |path: String, item: Item| {
        let members = item.members().into_iter().map(|it| (format!("{path}.{}", it.name()), it));
        for (path, item) in members.chain([(path.clone(), item)]) {
            if let Some(text) = summary(item) {
                entries
                    .entry(format!("@roblox/{path}"))
                    .or_insert(json!({ "documentation": text }));
            }
        }
    };
    for item in
        [&package.classes, &package.plugin_classes].into_iter().flat_map(|it| it.interfaces())
    {
        add(format!("globaltype/{}", item.name()), item);
    }
    for item in package.data_types.items() {
        let path = match (item.name().strip_suffix("Constructor"), item.node.kind()) {
            (Some(name), _) => format!("global/{name}"),
            (_, "interface_declaration") => format!("globaltype/{}", item.name()),
            _ => format!("global/{}", item.name()),
        };
        add(path, item);
    }
    package.enums().for_each(|item| add(format!("enum/{}", item.name()), item));
    Value::Object(entries)
}

/// The prose that a comment starts with, before its tags and links.
fn summary(item: Item) -> Option<String> {
    let is_prose =
        |line: &&str| !["@", "- **", "[Creator Hub]"].iter().any(|it| line.starts_with(it));
    let text = item.comment_lines().take_while(is_prose).collect::<Vec<_>>().join("\n");
    Some(text.trim().to_owned()).filter(|it| !it.is_empty())
}
