//! The contents of one `*.project.json`, as far as they shape the tree.
//!
//! A faulty entry is a problem with its line, and the entries beside it still apply.

use std::path::{Path, PathBuf};

use globset::{Glob, GlobMatcher};
use jsonc_parser::ast::{Object, Value};
use jsonc_parser::common::Ranged;

use super::file_kinds::{Kind, USES};
use crate::json::parse_json_tree;
use crate::problem::unknown;
use crate::{Problem, paths};

pub(super) struct ProjectFile {
    pub name: Option<String>,
    pub tree: Node,
    pub ignored: Vec<IgnoreGlob>,
    pub sync_rules: Vec<SyncRule>,
    pub emits_legacy_scripts: Option<bool>,
    pub problems: Vec<Problem>,
}

#[derive(Default)]
pub(super) struct Node {
    /// In bytes.
    pub offset: usize,
    pub class: Option<String>,
    pub path: Option<NodePath>,
    pub ignores_unknown_instances: Option<bool>,
    pub children: Vec<(String, Node)>,
}

pub(super) struct NodePath {
    pub offset: usize,
    /// Where its string is.
    pub literal: std::ops::Range<usize>,
    pub absolute: PathBuf,
    pub is_optional: bool,
}

/// It matches paths as they are seen from the project file's folder.
#[derive(Clone)]
pub(super) struct Pattern {
    folder: PathBuf,
    glob: GlobMatcher,
}

#[derive(Clone)]
pub(super) struct IgnoreGlob {
    pub pattern: Pattern,
    /// Written with `!`: it takes back what an earlier glob ignored.
    pub is_negated: bool,
}

pub(super) struct SyncRule {
    pub pattern: Pattern,
    pub exclude: Option<Pattern>,
    pub kind: Kind,
    pub suffix: Option<String>,
}

impl Pattern {
    pub fn matches(&self, path: &Path) -> bool {
        match path.strip_prefix(&self.folder) {
            Ok(inside) => self.glob.is_match(inside),
            Err(_) => self.glob.is_match(paths::relative(&self.folder, path)),
        }
    }
}

impl ProjectFile {
    pub fn parse(path: &Path, text: &str) -> Result<ProjectFile, Problem> {
        let root = parse_json_tree(path, text)?;
        let root = root.as_ref().and_then(Value::as_object);
        let Some((root, tree)) = root.and_then(|root| Some((root, field(root, "tree")?))) else {
            let message = "a project file must be an object with a `tree`";
            return Err(Problem::at(path, text, root.map_or(0, Ranged::start), message));
        };
        let mut reader = Reader { path, text, problems: Vec::new() };
        let name = reader.string(root, "name");
        let emits_legacy_scripts = reader.boolean(root, "emitLegacyScripts");
        let ignored = reader.list(root, "globIgnorePaths", Reader::ignore_glob);
        let sync_rules = reader.list(root, "syncRules", Reader::sync_rule);
        let Some(tree) = reader.node("tree", tree) else {
            return Err(reader.problems.swap_remove(reader.problems.len() - 1));
        };
        let problems = reader.problems;
        Ok(ProjectFile { name, tree, ignored, sync_rules, emits_legacy_scripts, problems })
    }
}

/// Of repeated keys the last counts, and `null` is as good as none.
fn field<'a>(object: &'a Object<'a>, key: &str) -> Option<&'a Value<'a>> {
    let found = object.properties.iter().rfind(|property| property.name.as_str() == key);
    found.map(|property| &property.value).filter(|value| value.as_null_keyword().is_none())
}

struct Reader<'a> {
    path: &'a Path,
    text: &'a str,
    problems: Vec<Problem>,
}

impl Reader<'_> {
    fn fault<T>(&mut self, at: &Value, message: impl Into<String>) -> Option<T> {
        self.problems.push(Problem::at(self.path, self.text, at.start(), message));
        None
    }

    fn string(&mut self, object: &Object, key: &str) -> Option<String> {
        match field(object, key)? {
            Value::StringLit(text) => Some(text.value.to_string()),
            other => self.fault(other, format!("`{key}` must be a string")),
        }
    }

    fn boolean(&mut self, object: &Object, key: &str) -> Option<bool> {
        match field(object, key)? {
            Value::BooleanLit(flag) => Some(flag.value),
            other => self.fault(other, format!("`{key}` must be true or false")),
        }
    }

    fn list<T>(
        &mut self,
        object: &Object,
        key: &str,
        read: fn(&mut Self, &Value) -> Option<T>,
    ) -> Vec<T> {
        match field(object, key) {
            Some(Value::Array(list)) => {
                list.elements.iter().flat_map(|it| read(self, it)).collect()
            }
            Some(other) => self.fault(other, format!("`{key}` must be a list")).unwrap_or_default(),
            None => Vec::new(),
        }
    }

    /// Recursion is bounded by the JSON parser's limit on nesting.
    fn node(&mut self, name: &str, value: &Value) -> Option<Node> {
        let Value::Object(object) = value else {
            let message = format!("`{name}` must describe an instance: `{{ \"$path\": \"...\" }}`");
            return self.fault(value, message);
        };
        let mut node = Node {
            offset: value.start(),
            class: self.string(object, "$className"),
            path: field(object, "$path").and_then(|path| self.node_path(path)),
            ignores_unknown_instances: self.boolean(object, "$ignoreUnknownInstances"),
            children: Vec::new(),
        };
        for property in &object.properties {
            let name = property.name.as_str();
            let is_child =
                !name.starts_with('$') || property.value.as_object().is_some_and(is_node);
            if is_child && let Some(child) = self.node(name, &property.value) {
                node.children.retain(|(earlier, _)| earlier != name);
                node.children.push((name.to_owned(), child));
            }
        }
        Some(node)
    }

    fn node_path(&mut self, value: &Value) -> Option<NodePath> {
        let optional = value.as_object().and_then(|object| field(object, "optional"));
        let Some(written) = optional.unwrap_or(value).as_string_lit() else {
            return self.fault(value, "`$path` must be a path, or `{ \"optional\": path }`");
        };
        let absolute = paths::join(paths::folder_of(self.path), written.value.replace('\\', "/"));
        let literal = written.start()..written.end();
        Some(NodePath { offset: value.start(), literal, absolute, is_optional: optional.is_some() })
    }

    fn ignore_glob(&mut self, value: &Value) -> Option<IgnoreGlob> {
        let Some(written) = value.as_string_lit() else {
            return self.fault(value, "`globIgnorePaths` must hold strings");
        };
        let negated = written.value.strip_prefix('!');
        let pattern = self.pattern(value, negated.unwrap_or(&written.value))?;
        Some(IgnoreGlob { pattern, is_negated: negated.is_some() })
    }

    fn sync_rule(&mut self, value: &Value) -> Option<SyncRule> {
        let is_whole =
            |rule: &&Object| ["pattern", "use"].iter().all(|it| field(rule, it).is_some());
        let Some(rule) = value.as_object().filter(is_whole) else {
            return self.fault(value, "a sync rule must be an object with `pattern` and `use`");
        };
        let [pattern, exclude, used, suffix] =
            ["pattern", "exclude", "use", "suffix"].map(|key| self.string(rule, key));
        let used = used?;
        let Some(&(_, kind)) = USES.iter().find(|(name, _)| *name == used) else {
            return self.fault(field(rule, "use")?, unknown("kind", &used, &USES.map(|it| it.0)));
        };
        let exclude = exclude.and_then(|glob| self.pattern(value, &glob));
        Some(SyncRule { pattern: self.pattern(value, &pattern?)?, exclude, kind, suffix })
    }

    fn pattern(&mut self, at: &Value, glob: &str) -> Option<Pattern> {
        let folder = paths::folder_of(self.path).to_owned();
        match Glob::new(glob) {
            Ok(glob) => Some(Pattern { folder, glob: glob.compile_matcher() }),
            Err(error) => self.fault(at, format!("`{glob}` is no glob: {}", error.kind())),
        }
    }
}

/// Names with `$` are kept for settings, but old projects have instances so named.
fn is_node(object: &Object) -> bool {
    field(object, "$className").or_else(|| field(object, "$path")).is_some()
}
