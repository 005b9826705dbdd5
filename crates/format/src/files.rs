//! Which files are formatted. These are StyLua's rules, not those of a check, so that the same files
//! are touched after a switch.

use std::path::{Path, PathBuf};

use ignore::WalkBuilder;
use ignore::gitignore::Gitignore;
use project::{Problem, paths};

const IGNORE_FILE: &str = ".styluaignore";

/// The Luau files below an absolute `folder`, less those that `.styluaignore`, `.gitignore` or
/// `.ignore` hides. Links are not followed into folders.
pub fn walk(folder: &Path) -> impl Iterator<Item = Result<PathBuf, Problem>> {
    let mut builder = WalkBuilder::new(folder);
    builder.add_custom_ignore_filename(IGNORE_FILE);
    builder.build().filter_map(move |entry| match entry {
        Ok(entry) => {
            let path = entry.into_path();
            (paths::is_luau(&path) && path.is_file()).then_some(Ok(path))
        }
        Err(ignore::Error::WithPath { path, err }) if err.is_io() => {
            Some(Err(Problem::io(&path, err.io_error()?)))
        }
        Err(error) => Some(Err(Problem::new(folder, error.to_string()))),
    })
}

/// Whether a `.styluaignore` in a folder above the absolute path `file` hides it.
pub fn is_ignored(file: &Path) -> bool {
    let lists = file.ancestors().skip(1).map(|folder| folder.join(IGNORE_FILE));
    let mut verdicts = lists.filter(|list| list.is_file()).map(|list| {
        // Git, too, passes over a line that is no pattern.
        let (rules, _) = Gitignore::new(list);
        let verdict = rules.matched_path_or_any_parents(file, false);
        (!verdict.is_none()).then(|| verdict.is_ignore())
    });
    verdicts.find_map(|verdict| verdict).unwrap_or(false)
}
