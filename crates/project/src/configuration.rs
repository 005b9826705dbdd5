//! Luau's own configuration: the `.luaurc` or `.config.luau` of a file's folder and of each one
//! above it, the nearest winning.
//!
//! A faulty key is a problem, but the keys beside it still apply, so one typo does not bury its own
//! report under a thousand unresolved requires.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use hir::{Mode, Name};
use serde_json::{Map, Value};

use crate::files::Entry;
use crate::paths::folder_of;
use crate::problem::unknown;
use crate::{Db, File, Problem, Project, closest, config_script, parse_luaurc, parse_mode, source};

const KEYS: [&str; 6] = ["languageMode", "lint", "lintErrors", "typeErrors", "globals", "aliases"];

#[derive(Clone, Debug, PartialEq)]
pub struct Config {
    pub mode: Mode,
    /// Lints to turn on or off, in this order. `*` stands for all of them.
    pub lints: Vec<(String, bool)>,
    pub lint_errors: bool,
    pub type_errors: bool,
    pub globals: Vec<Name>,
    /// By name, in lower case.
    pub(crate) aliases: BTreeMap<String, Alias>,
    /// What is wrong with any of the files that this was read from.
    pub problems: Vec<Problem>,
    /// The keys in them that have no effect, but look as if they were meant to.
    pub warnings: Vec<Problem>,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Alias {
    pub(crate) target: String,
    /// Where it is defined, which is where a relative target starts.
    pub(crate) folder: PathBuf,
}

#[salsa::tracked(returns(deref))]
pub fn config(db: &dyn Db, file: File) -> Arc<Config> {
    folder_config(db, folder_of(file.path(db))).clone()
}

pub(crate) fn folder_config<'db>(db: &'db dyn Db, folder: &Path) -> &'db Arc<Config> {
    entry_config(db, Entry::at(db, folder))
}

#[salsa::tracked]
fn entry_config(db: &dyn Db, folder: Entry) -> Arc<Config> {
    let folder = folder.path(db);
    let mut config = match folder.parent() {
        Some(parent) => folder_config(db, parent).clone(),
        None => base_config(db).clone(),
    };
    let [luaurc, script] =
        [".luaurc", config_script::FILE_NAME].map(|name| File::existing(db, &folder.join(name)));
    if let Some(script) = script {
        Arc::make_mut(&mut config).read_script(db, script, folder);
    }
    if let Some(luaurc) = luaurc {
        Arc::make_mut(&mut config).read_luaurc(db, luaurc, folder);
    }
    if let (Some(_), Some(script)) = (luaurc, script) {
        let message = "there is a `.luaurc` beside it, and a folder may have only one of the two";
        Arc::make_mut(&mut config).problems.push(Problem::new(script.path(db), message));
    }
    config
}

/// What holds where no folder's configuration says otherwise.
#[salsa::tracked]
fn base_config(db: &dyn Db) -> Arc<Config> {
    let settings = Project::get(db).settings(db);
    let mut config = Config {
        mode: Mode::default(),
        lints: Vec::new(),
        lint_errors: false,
        type_errors: true,
        globals: Vec::new(),
        aliases: BTreeMap::new(),
        problems: Vec::new(),
        warnings: Vec::new(),
    };
    for (name, target) in &settings.aliases {
        let folder = Project::get(db).root(db).to_owned();
        config.aliases.insert(name.to_lowercase(), Alias { target: target.clone(), folder });
    }
    if let Some(path) = &settings.base_luaurc {
        config.read_luaurc(db, File::at(db, path), folder_of(path));
    }
    config.mode = settings.mode.unwrap_or(config.mode);
    Arc::new(config)
}

impl Config {
    /// The names that may follow `@` in a require, in lower case.
    pub fn alias_names(&self) -> impl Iterator<Item = &str> {
        self.aliases.keys().map(String::as_str)
    }

    fn read_luaurc(&mut self, db: &dyn Db, file: File, folder: &Path) {
        let path = file.path(db);
        match source(db, file).clone().and_then(|text| parse_luaurc(path, &text)) {
            Ok(keys) => self.apply(db, path, folder, &keys, &KEYS),
            Err(problem) => self.problems.push(problem),
        }
    }

    fn read_script(&mut self, db: &dyn Db, file: File, folder: &Path) {
        let path = file.path(db);
        let spellings = KEYS.map(str::to_lowercase);
        let spellings = spellings.each_ref().map(String::as_str);
        let evaluate = |text: Arc<str>| config_script::evaluate(path, &text, &spellings);
        match source(db, file).clone().and_then(evaluate) {
            Ok((keys, others)) => {
                self.apply(db, path, folder, &keys, &spellings);
                let slips = others.iter().filter(|key| closest(key, spellings).is_some());
                self.warnings
                    .extend(slips.map(|key| Problem::new(path, unknown("key", key, &spellings))));
            }
            Err(problem) => self.problems.push(problem),
        }
    }

    /// `spellings` are the [`KEYS`] as this kind of file writes them.
    fn apply(
        &mut self,
        db: &dyn Db,
        path: &Path,
        folder: &Path,
        keys: &Map<String, Value>,
        spellings: &[&str],
    ) {
        for (key, value) in keys {
            let known = spellings.iter().position(|spelling| spelling == key);
            let applied = match known.map(|index| KEYS[index]) {
                Some("languageMode") => string(key, value).and_then(parse_mode).map(|mode| {
                    self.mode = mode;
                }),
                Some("lint") => self.add_lints(db, value),
                Some("lintErrors") => boolean(key, value).map(|on| self.lint_errors = on),
                Some("typeErrors") => boolean(key, value).map(|on| self.type_errors = on),
                Some("globals") => self.add_globals(value),
                Some("aliases") => self.add_aliases(folder, value),
                _ if key == "$schema" => Ok(()),
                _ => Err(unknown("key", key, spellings)),
            };
            self.problems.extend(applied.err().map(|message| Problem::new(path, message)));
        }
    }

    fn add_lints(&mut self, db: &dyn Db, value: &Value) -> Result<(), String> {
        let lints = value.as_object().ok_or("`lint` must map lint names to true or false")?;
        let known = db.lint_names();
        let mut lints: Vec<_> = lints.iter().collect();
        lints.sort_by_key(|&(name, _)| name != "*");
        try_all(lints, |(name, value)| {
            if name != "*" && !known.contains(&name.as_str()) {
                return Err(unknown("lint", name, &known));
            }
            self.lints.push((name.clone(), boolean(name, value)?));
            Ok(())
        })
    }

    fn add_globals(&mut self, value: &Value) -> Result<(), String> {
        const EXPECTED: &str = "`globals` must be a list of strings";
        try_all(value.as_array().ok_or(EXPECTED)?, |name| {
            self.globals.push(Name::new(name.as_str().ok_or(EXPECTED)?));
            Ok(())
        })
    }

    fn add_aliases(&mut self, folder: &Path, value: &Value) -> Result<(), String> {
        try_all(value.as_object().ok_or("`aliases` must map names to paths")?, |(name, target)| {
            let bare = name.strip_prefix('@').unwrap_or(name);
            let is_allowed = |c: char| c.is_ascii_alphanumeric() || matches!(c, '.' | '-' | '_');
            if matches!(bare, "" | "." | "..") || !bare.chars().all(is_allowed) {
                return Err(format!(
                    "`{name}` cannot name an alias: use letters, digits, `.`, `-` and `_`"
                ));
            }
            let alias = Alias { target: string(name, target)?.into(), folder: folder.into() };
            self.aliases.insert(bare.to_lowercase(), alias);
            Ok(())
        })
    }
}

/// Applies every item, and returns the first failure.
fn try_all<T>(
    items: impl IntoIterator<Item = T>,
    apply: impl FnMut(T) -> Result<(), String>,
) -> Result<(), String> {
    let results: Vec<_> = items.into_iter().map(apply).collect();
    results.into_iter().collect()
}

fn string<'a>(key: &str, value: &'a Value) -> Result<&'a str, String> {
    value.as_str().ok_or_else(|| format!("`{key}` must be a string, not `{value}`"))
}

fn boolean(key: &str, value: &Value) -> Result<bool, String> {
    // Luau reads `"true"` as `true`.
    let quoted = || value.as_str()?.parse().ok();
    value
        .as_bool()
        .or_else(quoted)
        .ok_or_else(|| format!("`{key}` must be true or false, not `{value}`"))
}
