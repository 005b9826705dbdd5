//! A file of known diagnostics, so that a large codebase can fail on new ones only.
//!
//! An entry is a code and the text of the line where the diagnostic starts. It holds no position, so
//! it survives lines moving, and no message, so it survives a new version's wording.

use std::collections::BTreeMap;
use std::path::Path;

use diagnostics::{Category, Diagnostic};
use project::{File, Problem, Project, paths};
use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};

use crate::Report;
use crate::database::Db;
use crate::suppress::line_at;

const VERSION: u32 = 1;

/// In characters. It keeps a minified file from being copied once for each of its diagnostics.
const MAX_SOURCE_LENGTH: usize = 200;

#[derive(PartialEq, Serialize, Deserialize)]
#[serde(expecting = "a baseline, with `version` and `files`")]
struct Baseline {
    version: u32,
    /// By path, relative to the baseline's folder.
    files: BTreeMap<String, Vec<Known>>,
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
struct Known {
    code: String,
    source: String,
    count: u32,
}

#[salsa::tracked]
fn configured(db: &dyn Db) -> Result<Option<Baseline>, Problem> {
    Project::get(db).settings(db).baseline.as_ref().map(|path| read(db, path)).transpose()
}

fn read(db: &dyn Db, path: &Path) -> Result<Baseline, Problem> {
    #[derive(Deserialize)]
    #[serde(expecting = "a baseline, with `version` and `files`")]
    struct Header {
        version: u32,
    }
    let text = project::source(db, File::at(db, path)).clone()?;
    match project::parse_json(path, &text)? {
        Header { version: VERSION } => project::parse_json(path, &text),
        Header { version } => Err(Problem::new(
            path,
            format!("this baseline has version {version}, but this luau-check reads {VERSION}"),
        )),
    }
}

pub(crate) fn problem(db: &dyn Db) -> Option<Problem> {
    configured(db).as_ref().err().cloned()
}

/// Removes the diagnostics that the baseline knows, earliest first, and counts them.
pub(crate) fn apply(db: &dyn Db, file: File, diagnostics: &mut Vec<Diagnostic>) -> usize {
    let (Ok(Some(baseline)), Some(path)) =
        (configured(db), &Project::get(db).settings(db).baseline)
    else {
        return 0;
    };
    let Some(known) = baseline.files.get(&key(db, path, file)) else { return 0 };
    let mut remaining: FxHashMap<_, _> =
        known.iter().map(|it| ((it.code.as_str(), it.source.clone()), it.count)).collect();
    let (text, before) = (project::text(db, file), diagnostics.len());
    let mut claim = |code: &'static str, source: String| {
        let count = remaining.get_mut(&(code, source)).filter(|count| **count > 0);
        count.map(|count| *count -= 1).is_some()
    };
    diagnostics.retain(|it| !fingerprint(text, it).is_some_and(|(code, line)| claim(code, line)));
    // What has kept its code has had the first pick.
    diagnostics.retain(|it| {
        let mut former = it.code.former_names().iter();
        !former.any(|code| fingerprint(text, it).is_some_and(|(_, line)| claim(code, line)))
    });
    before - diagnostics.len()
}

/// The text of a baseline at `path` that knows all of `report`. What the file there says about
/// other files that still exist is kept.
pub(crate) fn updated(db: &dyn Db, path: &Path, report: &Report) -> Result<String, Problem> {
    let mut baseline = match File::existing(db, path) {
        Some(_) => read(db, path)?,
        None => Baseline { version: VERSION, files: BTreeMap::new() },
    };
    let folder = paths::join(path, "..");
    baseline.files.retain(|name, _| File::existing(db, &paths::join(&folder, name)).is_some());
    for checked in &report.files {
        let text = project::text(db, checked.file);
        let mut counts = BTreeMap::new();
        for found in checked.findings.iter().filter_map(|it| fingerprint(text, &it.diagnostic)) {
            *counts.entry(found).or_insert(0) += 1;
        }
        let known = counts.into_iter();
        let known = known.map(|((code, source), count)| Known { code: code.into(), source, count });
        baseline.files.insert(key(db, path, checked.file), known.collect());
    }
    baseline.files.retain(|_, known| !known.is_empty());
    let json = serde_json::to_string_pretty(&baseline);
    json.map(|json| json + "\n").map_err(|error| Problem::new(path, error.to_string()))
}

fn key(db: &dyn Db, baseline: &Path, file: File) -> String {
    paths::relative(&paths::real(&paths::join(baseline, "..")), file.path(db))
}

/// White space is evened out, so that indenting a line keeps it known.
fn fingerprint(text: &str, diagnostic: &Diagnostic) -> Option<(&'static str, String)> {
    let words = text[line_at(text, diagnostic.range.start())].split_whitespace();
    let source = words.flat_map(|word| " ".chars().chain(word.chars())).skip(1);
    (diagnostic.code.category != Category::Syntax)
        .then(|| (diagnostic.code.name, source.take(MAX_SOURCE_LENGTH).collect()))
}
