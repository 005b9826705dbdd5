//! The settings of a whole project, from `luau-check.toml`, an editor or the command line.
//!
//! Each source makes its paths absolute as it is read, so sources can be layered freely.

use std::path::{Path, PathBuf};

use hir::Mode;
use toml::Spanned;
use toml::de::{DeTable, DeValue};

use crate::contents::read_file;
use crate::problem::unknown;
use crate::{Position, Problem, paths};

pub const SETTINGS_FILE: &str = "luau-check.toml";

const KEYS: [&str; 13] = [
    "mode",
    "definitions",
    "documentation",
    "project",
    "sourcemap",
    "platform",
    "ignore",
    "base-luaurc",
    "baseline",
    "deny-warnings",
    "pedantic",
    "strict-dm-types",
    "rules",
];

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Settings {
    /// For files whose mode neither a comment nor a `.luaurc` sets.
    pub mode: Option<Mode>,
    /// Loaded in this order.
    pub definitions: Vec<PathBuf>,
    /// What the editor shows for the names that definitions declare. The first file wins.
    pub documentation: Vec<PathBuf>,
    /// A Rojo project file, named or found. A sourcemap takes its place.
    pub project: Option<PathBuf>,
    /// Whether the search for one ended at several, with nothing to choose by.
    pub has_rival_projects: bool,
    pub sourcemap: Option<PathBuf>,
    pub platform: Option<Platform>,
    pub ignore: Vec<IgnorePattern>,
    pub base_luaurc: Option<PathBuf>,
    /// Require aliases that any `.luaurc` overrides, with targets relative to the project's root.
    pub aliases: Vec<(String, String)>,
    pub baseline: Option<PathBuf>,
    pub deny_warnings: bool,
    /// Whether what is only loose counts as a type error.
    pub pedantic: bool,
    /// Whether a child that the tree of instances lacks goes unreported.
    pub allows_unknown_children: bool,
    pub rules: Vec<Rule>,
}

/// Where the tree of Roblox instances is described.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TreeSource<'a> {
    ProjectFile(&'a Path),
    Sourcemap(&'a Path),
}

impl<'a> TreeSource<'a> {
    pub fn path(self) -> &'a Path {
        let (TreeSource::ProjectFile(path) | TreeSource::Sourcemap(path)) = self;
        path
    }
}

/// An entry of the `[rules]` table.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Rule {
    /// As it is written. This crate does not know which codes there are.
    pub code: String,
    pub level: Level,
    pub path: PathBuf,
    pub position: Position,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Level {
    Off,
    Warn,
    Error,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Platform {
    /// No instance tree: neither a project file nor a sourcemap is read.
    Standard,
    Roblox,
}

/// A line of a `.gitignore` that stood in `folder`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct IgnorePattern {
    pub folder: PathBuf,
    pub glob: String,
}

pub fn parse_mode(text: &str) -> Result<Mode, String> {
    match text {
        "strict" => Ok(Mode::Strict),
        "nonstrict" => Ok(Mode::Nonstrict),
        "nocheck" => Ok(Mode::NoCheck),
        _ => Err(unknown("mode", text, &["strict", "nonstrict", "nocheck"])),
    }
}

impl std::str::FromStr for Platform {
    type Err = String;

    fn from_str(text: &str) -> Result<Platform, String> {
        match text {
            "standard" => Ok(Platform::Standard),
            "roblox" => Ok(Platform::Roblox),
            _ => Err(unknown("platform", text, &["standard", "roblox"])),
        }
    }
}

impl Settings {
    /// The `luau-check.toml` in `start` or in the nearest folder above it.
    pub fn find(start: &Path) -> Option<PathBuf> {
        start.ancestors().map(|folder| folder.join(SETTINGS_FILE)).find(|path| path.is_file())
    }

    /// The Rojo project file or the sourcemap that is in use, whether or not it can be read.
    pub fn tree_source(&self) -> Option<TreeSource<'_>> {
        let sourcemap = self.sourcemap.as_deref().map(TreeSource::Sourcemap);
        let source = sourcemap.or(self.project.as_deref().map(TreeSource::ProjectFile));
        source.filter(|_| self.platform != Some(Platform::Standard))
    }

    /// Looks for a project file at or above the real path `start`, unless the settings rule one out.
    pub fn find_project(&mut self, start: &Path) {
        if self.tree_source().is_none() && self.platform != Some(Platform::Standard) {
            self.project = crate::find_project_file(start);
            self.has_rival_projects =
                self.project.is_none() && crate::rojo::has_rival_projects(start);
        }
    }

    /// Whether the code is for Roblox, by some project file that has yet to be named.
    pub fn lacks_choice_of_project(&self) -> bool {
        self.has_rival_projects
            && self.tree_source().is_none()
            && self.platform != Some(Platform::Standard)
    }

    /// Chooses a project file, or a folder's default one, over any earlier choice of a sourcemap.
    pub fn choose_project(&mut self, path: PathBuf) {
        self.sourcemap = None;
        self.project = Some(project_file_at(path));
    }

    /// Applies a `luau-check.toml` on top of these settings, as far as it is right.
    pub fn read_toml(&mut self, path: &Path) -> Vec<Problem> {
        let text = match read_file(path) {
            Ok(text) => text,
            Err(problem) => return vec![problem],
        };
        let table = match DeTable::parse(&text) {
            Ok(table) => table.into_inner(),
            Err(error) => return vec![Problem::toml(path, &text, &error)],
        };
        let folder = paths::real(paths::folder_of(path));
        let mut problems = Vec::new();
        for (key, value) in &table {
            if let ("rules", Some(rules)) = (&**key.get_ref(), value.get_ref().as_table()) {
                problems.extend(self.add_rules(path, &text, rules));
            } else if let Err(message) = self.set(&folder, key.get_ref(), value.get_ref()) {
                problems.push(Problem::at(path, &text, key.span().start, message));
            }
        }
        problems.sort();
        problems
    }

    fn add_rules(&mut self, path: &Path, text: &str, rules: &DeTable) -> Vec<Problem> {
        let mut problems = Vec::new();
        for (code, level) in rules {
            let (start, code) = (code.span().start, code.get_ref().to_string());
            let level = match level.get_ref().as_str() {
                Some("off") => Ok(Level::Off),
                Some("warn" | "warning") => Ok(Level::Warn),
                Some("error") => Ok(Level::Error),
                _ if KEYS.contains(&&*code) => Err(format!("`{code}` must come before `[rules]`")),
                _ => Err(format!("`{code}` must be \"error\", \"warn\" or \"off\"")),
            };
            let position = Position::START.after(&text[..start]);
            match level {
                Ok(level) => self.rules.push(Rule { code, level, path: path.into(), position }),
                Err(message) => problems.push(Problem::at(path, text, start, message)),
            }
        }
        problems
    }

    fn set(&mut self, folder: &Path, key: &str, value: &DeValue) -> Result<(), String> {
        let string = || value.as_str().ok_or_else(|| format!("`{key}` must be a string"));
        let path = || string().map(|path| Some(paths::expand(folder, path)));
        let strings = || {
            let items = value.as_array().map(|items| items.iter().map(Spanned::get_ref));
            let strings = items.and_then(|items| items.map(DeValue::as_str).collect());
            strings.ok_or_else(|| format!("`{key}` must be a list of strings"))
        };
        let boolean = || value.as_bool().ok_or_else(|| format!("`{key}` must be true or false"));
        match key {
            "mode" => self.mode = Some(parse_mode(string()?)?),
            "platform" => self.platform = Some(string()?.parse()?),
            "project" => self.project = path()?.map(project_file_at),
            "sourcemap" => self.sourcemap = path()?,
            "base-luaurc" => self.base_luaurc = path()?,
            "baseline" => self.baseline = path()?,
            "definitions" => {
                let files: Vec<&str> = strings()?;
                files.iter().for_each(|file| self.add_definitions(folder, file));
            }
            "documentation" => {
                self.documentation.extend(strings()?.iter().map(|it| paths::expand(folder, it)));
            }
            "ignore" => strings()?.iter().for_each(|glob| self.add_ignore(folder, glob)),
            "deny-warnings" => self.deny_warnings = boolean()?,
            "pedantic" => self.pedantic = boolean()?,
            "strict-dm-types" => self.allows_unknown_children = !boolean()?,
            "rules" => return Err("`rules` must be a table of codes: `[rules]`".to_owned()),
            _ => return Err(unknown("key", key, &KEYS)),
        }
        Ok(())
    }

    /// Adds `PATH` or `@NAME=PATH`, relative to `folder`. The name has no effect.
    pub fn add_definitions(&mut self, folder: &Path, written: &str) {
        let path = match written.split_once('=') {
            Some((name, path)) if name.starts_with('@') || !folder.join(written).exists() => path,
            _ => written,
        };
        let path = paths::expand(folder, path);
        if !self.definitions.contains(&path) {
            self.definitions.push(path);
        }
    }

    pub fn add_ignore(&mut self, folder: &Path, glob: &str) {
        self.ignore.push(IgnorePattern { folder: folder.to_owned(), glob: glob.to_owned() });
    }
}

/// Rojo, too, takes a folder for its `default.project.json`.
fn project_file_at(path: PathBuf) -> PathBuf {
    if path.is_dir() { path.join("default.project.json") } else { path }
}
