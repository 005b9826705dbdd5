//! Documentation files, in luau-lsp's format: a JSON object with keys such as
//! `@roblox/globaltype/Part.Size`. They run to megabytes, and only the editor reads them.

use project::{File, Problem, Project};
use rustc_hash::FxHashMap;
use serde::Deserialize;

use crate::database::Db;

#[derive(Debug, Default, Deserialize)]
#[serde(default)]
pub struct Documented {
    /// Markdown, perhaps with HTML in it.
    pub documentation: String,
    pub learn_more_link: String,
}

type Entries = FxHashMap<String, Documented>;

/// By key, less its first part, which is the name that luau-lsp was given for the definitions.
#[salsa::tracked(no_eq)]
fn entries(db: &dyn Db, file: File) -> Result<Entries, Problem> {
    let text = project::source(db, file).as_ref().map_err(Problem::clone)?;
    let entries: Entries = serde_json::from_str(text).map_err(|error| {
        Problem::new(file.path(db), format!("not a documentation file: {error}"))
    })?;
    let unnamed = |(key, entry): (String, _)| Some((key.split_once('/')?.1.to_owned(), entry));
    Ok(entries.into_iter().filter_map(unnamed).collect())
}

fn loaded(db: &dyn Db) -> impl Iterator<Item = &Result<Entries, Problem>> {
    let paths = &Project::get(db).settings(db).documentation;
    paths.iter().map(|path| entries(db, File::at(db, path)))
}

/// From the first file that has it.
pub(crate) fn find<'a>(db: &'a dyn Db, key: &str) -> Option<&'a Documented> {
    loaded(db).flatten().find_map(|entries| entries.get(key))
}

pub(crate) fn problems(db: &dyn Db) -> Vec<Problem> {
    loaded(db).filter_map(|it| it.as_ref().err().cloned()).collect()
}
