//! Which files are formatted. These are StyLua's rules, not those of a check, so that the same files
//! are touched after a switch.

use std::path::{Path, PathBuf};
use std::sync::{Mutex, PoisonError};

use ignore::gitignore::Gitignore;
use ignore::{DirEntry, WalkBuilder};
use project::{Problem, paths, read_gitignore};
use rustc_hash::FxHashMap;

const IGNORE_FILE: &str = ".styluaignore";

/// The Luau files below an absolute `folder`, less those that `.styluaignore`, `.gitignore` or
/// `.ignore` hides. Links are not followed into folders.
pub fn walk(folder: &Path) -> impl Iterator<Item = Result<PathBuf, Problem>> {
    let mut builder = WalkBuilder::new(folder);
    builder.add_custom_ignore_filename(IGNORE_FILE);
    let lists = Mutex::new(UndecodedLists::default());
    builder.filter_entry(move |entry| {
        !lists.lock().unwrap_or_else(PoisonError::into_inner).hide(entry)
    });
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
    let mut verdicts = lists.filter_map(|list| read_gitignore(&list)).map(|rules| {
        let verdict = rules.matched_path_or_any_parents(file, false);
        (!verdict.is_none()).then(|| verdict.is_ignore())
    });
    verdicts.find_map(|verdict| verdict).unwrap_or(false)
}

/// The lists that are not UTF-8, such as those that PowerShell's `>` writes, by folder. The walker
/// gives up on them without a word, and would have all that they list rewritten.
#[derive(Default)]
struct UndecodedLists(FxHashMap<PathBuf, Vec<Gitignore>>);

impl UndecodedLists {
    fn hide(&mut self, entry: &DirEntry) -> bool {
        let is_folder = entry.file_type().is_some_and(|kind| kind.is_dir());
        let verdict = entry.path().ancestors().skip(1).find_map(|folder| {
            let lists = self.0.entry(folder.to_owned()).or_insert_with(|| Self::read(folder));
            let mut verdicts = lists.iter().map(|list| list.matched(entry.path(), is_folder));
            verdicts.find(|verdict| !verdict.is_none()).map(|verdict| verdict.is_ignore())
        });
        verdict.unwrap_or(false)
    }

    fn read(folder: &Path) -> Vec<Gitignore> {
        let is_in_repository = || folder.ancestors().any(|it| it.join(".git").exists());
        let lists =
            [IGNORE_FILE, ".ignore", ".gitignore"].map(|name| folder.join(name)).into_iter();
        lists
            .filter(|list| list.is_file() && !is_utf8(list))
            .filter(|list| !list.ends_with(".gitignore") || is_in_repository())
            .filter_map(|list| read_gitignore(&list))
            .collect()
    }
}

pub(crate) fn is_utf8(file: &Path) -> bool {
    !std::fs::read(file).is_ok_and(|bytes| str::from_utf8(&bytes).is_err())
}
