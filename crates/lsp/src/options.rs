//! The settings that an editor sends. Those that a command line has too go on top of the project's.

use std::path::Path;

use project::{Settings, paths};
use serde::Deserialize;
use serde_json::Value;

const KEYS: [&str; 7] =
    ["mode", "definitions", "project", "sourcemap", "diagnostics", "inlayHints", "completion"];

#[derive(Debug, Default, Deserialize, PartialEq)]
#[serde(default, rename_all = "camelCase")]
pub struct Options {
    mode: Option<String>,
    definitions: Vec<String>,
    project: Option<String>,
    sourcemap: Option<String>,
    pub diagnostics: Diagnostics,
    pub inlay_hints: InlayHints,
    pub completion: Completion,
}

#[derive(Debug, Default, Deserialize, PartialEq)]
#[serde(default)]
pub struct Diagnostics {
    /// For every file, rather than for the open ones and their dependants.
    pub workspace: bool,
}

#[derive(Debug, Deserialize, PartialEq)]
#[serde(default)]
pub struct InlayHints {
    pub types: bool,
    pub parameters: bool,
}

#[derive(Debug, Deserialize, PartialEq)]
#[serde(default, rename_all = "camelCase")]
pub struct Completion {
    pub auto_require: bool,
}

impl Default for InlayHints {
    fn default() -> InlayHints {
        InlayHints { types: true, parameters: true }
    }
}

impl Default for Completion {
    fn default() -> Completion {
        Completion { auto_require: true }
    }
}

impl Options {
    /// From an object that may be wrapped in a `luau-check` key. `None` if it has none of ours.
    pub fn parse(json: &Value) -> Option<Result<Options, String>> {
        let own = json.get("luau-check").unwrap_or(json);
        own.as_object().filter(|keys| KEYS.iter().any(|&key| keys.contains_key(key)))?;
        let options = Options::deserialize(own).map_err(|error| error.to_string());
        let checked = options.and_then(|options| {
            filled(&options.mode).map(project::parse_mode).transpose()?;
            Ok(options)
        });
        Some(
            checked
                .map_err(|cause| format!("the editor's luau-check settings are not used: {cause}")),
        )
    }

    /// Paths are relative to `root`.
    pub fn apply(&self, settings: &mut Settings, root: &Path) {
        settings.mode =
            filled(&self.mode).and_then(|it| project::parse_mode(it).ok()).or(settings.mode);
        self.definitions.iter().for_each(|written| settings.add_definitions(root, written));
        if let Some(path) = filled(&self.project) {
            settings.choose_project(paths::expand(root, path));
        }
        if let Some(path) = filled(&self.sourcemap) {
            settings.sourcemap = Some(paths::expand(root, path));
        }
    }
}

/// A settings page leaves an empty string where nothing is set.
fn filled(text: &Option<String>) -> Option<&str> {
    text.as_deref().filter(|text| !text.is_empty())
}
