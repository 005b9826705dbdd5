//! The settings that an editor sends. Those that a command line has too go on top of the project's.

use std::path::{Path, PathBuf};

use project::{Settings, paths};
use serde::Deserialize;
use serde_json::{Value, json};

const KEYS: [&str; 7] =
    ["mode", "definitions", "project", "sourcemap", "diagnostics", "inlayHints", "completion"];

/// Each of our switches, and those of luau-lsp that stand in for it.
const STAND_INS: [(&str, &str, &[&str]); 7] = [
    ("diagnostics", "workspace", &["/diagnostics/workspace"]),
    ("completion", "autoRequire", &["/completion/imports/enabled", "/completion/suggestImports"]),
    ("completion", "addParentheses", &["/completion/addParentheses"]),
    ("completion", "fillArguments", &["/completion/fillCallArguments"]),
    ("completion", "closeBlocks", &["/completion/autocompleteEnd"]),
    ("inlayHints", "types", &["/inlayHints/variableTypes"]),
    ("inlayHints", "parameters", &["/inlayHints/parameterNames"]),
];

/// The latest that the editor has said, of our settings and of luau-lsp's.
#[derive(Default)]
pub struct Sent {
    own: serde_json::Map<String, Value>,
    luau_lsp: Value,
}

#[derive(Debug, Default, Deserialize, PartialEq)]
#[serde(default, rename_all = "camelCase")]
pub struct Options {
    #[serde(skip)]
    luau_lsp: Value,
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
    pub add_parentheses: bool,
    pub fill_arguments: bool,
    pub close_blocks: bool,
}

impl Default for InlayHints {
    fn default() -> InlayHints {
        InlayHints { types: true, parameters: true }
    }
}

impl Default for Completion {
    fn default() -> Completion {
        Completion {
            auto_require: true,
            add_parentheses: true,
            fill_arguments: true,
            close_blocks: true,
        }
    }
}

impl Sent {
    /// Takes ours, bare or under a `luau-check` key, and those under a `luau-lsp` key. `None` if
    /// there is nothing new.
    pub fn update(&mut self, json: &Value) -> Option<Result<Options, String>> {
        let own = json.get("luau-check").unwrap_or(json).as_object();
        let own = own.filter(|keys| KEYS.iter().any(|&key| keys.contains_key(key)));
        let own = own.filter(|&it| *it != self.own);
        let luau_lsp = json.get("luau-lsp").filter(|&it| it.is_object() && *it != self.luau_lsp);
        if own.is_none() && luau_lsp.is_none() {
            return None;
        }
        self.own = own.unwrap_or(&self.own).clone();
        self.luau_lsp = luau_lsp.unwrap_or(&self.luau_lsp).clone();
        let options = Options::deserialize(self.merged()).map_err(|error| error.to_string());
        let checked = options.and_then(|options| {
            filled(&options.mode).map(project::parse_mode).transpose()?;
            Ok(Options { luau_lsp: self.luau_lsp.clone(), ..options })
        });
        Some(
            checked
                .map_err(|cause| format!("the editor's luau-check settings are not used: {cause}")),
        )
    }

    fn merged(&self) -> Value {
        let mut own = self.own.clone();
        for (group, name, paths) in STAND_INS {
            if let Some(theirs) = paths.iter().find_map(|path| self.luau_lsp.pointer(path))
                && let Value::Object(group) = own.entry(group).or_insert(json!({}))
            {
                group.entry(name).or_insert(json!(theirs != false && theirs != "none"));
            }
        }
        own.into()
    }
}

impl Options {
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
        self.fill_from_luau_lsp(settings, root);
    }

    /// Nobody asked us to read these, so what is faulty or missing is passed over.
    fn fill_from_luau_lsp(&self, settings: &mut Settings, root: &Path) {
        fn fill<T>(own: &mut Vec<T>, theirs: impl IntoIterator<Item = T>) {
            if own.is_empty() {
                own.extend(theirs);
            }
        }
        let mut theirs = Settings::default();
        theirs.apply_editor_settings(&json!({ "luau-lsp": self.luau_lsp }), root);
        let exists = |path: &PathBuf| path.is_file();
        fill(&mut settings.definitions, theirs.definitions.into_iter().filter(exists));
        fill(&mut settings.ignore, theirs.ignore);
        fill(&mut settings.aliases, theirs.aliases);
        settings.documentation.extend(theirs.documentation.into_iter().filter(exists));
        settings.platform = settings.platform.or(theirs.platform);
        // One that was only found is no choice.
        let is_found = || settings.project == project::find_project_file(root);
        if let Some(chosen) = theirs.project.filter(exists)
            && settings.sourcemap.is_none()
            && filled(&self.project).is_none()
            && is_found()
        {
            settings.choose_project(chosen);
        }
        if settings.tree_source().is_none() {
            settings.sourcemap = theirs.sourcemap.filter(exists);
        }
    }
}

/// A settings page leaves an empty string where nothing is set.
fn filled(text: &Option<String>) -> Option<&str> {
    text.as_deref().filter(|text| !text.is_empty())
}
