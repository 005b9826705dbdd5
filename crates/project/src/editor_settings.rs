//! The settings file of luau-lsp, which is usually `.vscode/settings.json`.
//!
//! It mostly holds keys for other tools, so a key that is not listed here is passed over in silence.

use std::path::Path;

use serde_json::Value;

use crate::contents::read_file;
use crate::{Problem, Settings, parse_json, paths};

impl Settings {
    /// Applies the `luau-lsp.*` keys of a JSON file. Its paths are relative to `workspace`.
    pub fn read_editor_settings(&mut self, path: &Path, workspace: &Path) -> Vec<Problem> {
        match read_file(path).and_then(|text| parse_json(path, &text)) {
            Ok(json) => {
                let failures = self.apply_editor_settings(&json, workspace);
                failures.into_iter().map(|message| Problem::new(path, message)).collect()
            }
            Err(problem) => vec![problem],
        }
    }

    /// The same for JSON that an editor has sent. Gives what is wrong with it.
    pub fn apply_editor_settings(&mut self, json: &Value, workspace: &Path) -> Vec<String> {
        let mut failures = Vec::new();
        if !json.is_object() && !json.is_null() {
            failures.push("expected an object: `{ ... }`".to_owned());
        }
        let mut strings = |key: &str| {
            let found = lookup(json, &format!("luau-lsp.{key}")).map(named_strings);
            found.unwrap_or(Some(Vec::new())).unwrap_or_else(|| {
                failures.push(format!("`luau-lsp.{key}` must hold strings"));
                Vec::new()
            })
        };
        for (_, glob) in strings("ignoreGlobs") {
            self.add_ignore(workspace, glob);
        }
        for (_, path) in strings("types.definitionFiles") {
            self.add_definitions(workspace, path);
        }
        // luau-lsp downloads those that are addresses.
        let files =
            strings("types.documentationFiles").into_iter().filter(|it| !it.1.contains("://"));
        self.documentation.extend(files.map(|it| crate::paths::expand(workspace, it.1)));
        for key in ["require.directoryAliases", "require.fileAliases"] {
            for (name, target) in strings(key) {
                let target = target.trim_end_matches(".luau").trim_end_matches(".lua");
                self.aliases.push((name.trim_matches(['@', '/']).to_owned(), target.to_owned()));
            }
        }
        if let Some((_, path)) = strings("sourcemap.rojoProjectFile").pop() {
            self.project = Some(paths::expand(workspace, path));
        }
        let sourcemap = strings("sourcemap.sourcemapFile").pop();
        if lookup(json, "luau-lsp.sourcemap.enabled") != Some(&Value::Bool(false))
            && let Some((_, path)) = sourcemap
        {
            self.sourcemap = Some(paths::expand(workspace, path));
        }
        match strings("platform.type").pop().map(|(_, name)| name.parse()) {
            Some(Ok(platform)) => self.platform = Some(platform),
            Some(Err(message)) => failures.push(message),
            None => {}
        }
        if let Some(&Value::Bool(is_strict)) =
            lookup(json, "luau-lsp.diagnostics.strictDatamodelTypes")
        {
            self.allows_unknown_children = !is_strict;
        }
        failures
    }
}

/// Finds `a.b.c` whether it is written with dots, nested, or partly each.
fn lookup<'a>(json: &'a Value, key: &str) -> Option<&'a Value> {
    json.get(key).or_else(|| {
        let mut dots = key.match_indices('.');
        dots.find_map(|(dot, _)| lookup(json.get(&key[..dot])?, &key[dot + 1..]))
    })
}

/// A string, a list of them or a map to them, with the map's keys as names.
fn named_strings(value: &Value) -> Option<Vec<(&str, &str)>> {
    match value {
        Value::Null => Some(Vec::new()),
        Value::Array(items) => items.iter().map(|item| Some(("", item.as_str()?))).collect(),
        Value::Object(map) => {
            map.iter().map(|(key, item)| Some((&**key, item.as_str()?))).collect()
        }
        single => Some(vec![("", single.as_str()?)]),
    }
}
