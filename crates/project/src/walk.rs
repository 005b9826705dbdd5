//! Finds the Luau files that a list of paths stands for.
//!
//! Files are handed over as they are found, so that parsing starts while the walk goes on. Folders
//! are tracked by real path, which ends link loops and visits a linked folder once.

use std::collections::VecDeque;
use std::fs;
use std::path::{Path, PathBuf};

use rustc_hash::FxHashSet;

use crate::{Db, File, Ignores, Problem, paths};

/// Calls `found` with each file of `roots`, which are real paths, and with each Luau file in their
/// folders. It may see a file twice.
pub fn walk(
    db: &dyn Db,
    roots: &[PathBuf],
    ignores: &mut Ignores,
    found: &mut dyn FnMut(File),
) -> Vec<Problem> {
    let mut walk = Walk { db, ignores, found, pending: Vec::new(), problems: Vec::new() };
    for root in roots {
        match fs::metadata(root) {
            Ok(metadata) if metadata.is_dir() => walk.pending.push(root.clone()),
            Ok(metadata) if !metadata.is_file() => {
                let message = "not a regular file; pass `-` to read standard input";
                walk.problems.push(Problem::new(root, message));
            }
            Ok(_) if walk.ignores.hides_file(root) => {}
            Ok(_) => (walk.found)(File::at_real(db, root.clone())),
            Err(error) => walk.problems.push(Problem::io(root, &error)),
        }
    }
    let mut visited = FxHashSet::default();
    while let Some(folder) = walk.pending.pop() {
        db.unwind_if_revision_cancelled();
        if visited.insert(folder.as_os_str().to_owned())
            && let Err(error) = walk.list(&folder)
        {
            walk.problems.push(Problem::io(&folder, &error));
        }
    }
    walk.problems
}

struct Walk<'a> {
    db: &'a dyn Db,
    ignores: &'a mut Ignores,
    found: &'a mut dyn FnMut(File),
    pending: Vec<PathBuf>,
    problems: Vec<Problem>,
}

impl Walk<'_> {
    fn list(&mut self, folder: &Path) -> std::io::Result<()> {
        for entry in fs::read_dir(folder)? {
            let entry = entry?;
            let path = entry.path();
            let is_link = entry.file_type()?.is_symlink();
            let kind = match is_link {
                true => fs::metadata(&path).map(|metadata| metadata.file_type()),
                false => entry.file_type(),
            };
            let is_folder = kind.as_ref().is_ok_and(fs::FileType::is_dir);
            if !is_wanted(&path, is_folder) {
                continue;
            }
            if self.ignores.hides(&path, is_folder) {
                if !self.ignores.matches_pattern(&path, is_folder) {
                    self.ignores.git_ignored.push(path);
                }
                continue;
            }
            let path = if is_link && kind.is_ok() { paths::real(&path) } else { path };
            match kind {
                // A link back up the tree would pull in folders that nobody asked for.
                Ok(_) if is_folder && folder.starts_with(&path) => {}
                Ok(_) if is_folder => self.pending.push(path),
                Ok(kind) if kind.is_file() => (self.found)(File::at_real(self.db, path)),
                Ok(_) => self.problems.push(Problem::new(&path, "not a regular file")),
                Err(_) => self.problems.push(Problem::new(&path, "this link leads to no file")),
            }
        }
        Ok(())
    }
}

fn is_wanted(path: &Path, is_folder: bool) -> bool {
    match is_folder {
        true => !path.ends_with(".git"),
        false => paths::is_luau(path) && !path.ends_with(crate::config_script::FILE_NAME),
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct SourceCount {
    pub count: usize,
    /// Whether counting stopped early, so that there may be more.
    pub is_partial: bool,
}

/// Counts the Luau files in `paths` that no pattern matches, leaving out those that are `excepted`.
pub fn count_sources(
    paths: &[PathBuf],
    ignores: &Ignores,
    excepted: &dyn Fn(&Path) -> bool,
) -> SourceCount {
    /// Git also ignores build folders, whose walk would take far longer than the check.
    const MOST_ENTRIES: usize = 2_000;
    let mut pending: VecDeque<_> = paths.iter().map(|it| (it.clone(), it.is_dir())).collect();
    let (mut sources, mut entries) = (SourceCount::default(), 0);
    while let Some((path, is_folder)) = pending.pop_front() {
        if !is_wanted(&path, is_folder) || ignores.matches_pattern(&path, is_folder) {
            continue;
        }
        if !is_folder {
            sources.count += usize::from(!excepted(&path));
        } else if entries > MOST_ENTRIES {
            sources.is_partial = true;
        } else {
            let listed = fs::read_dir(&path).into_iter().flatten().flatten();
            let listed = listed.map(|it| (it.path(), it.file_type().is_ok_and(|it| it.is_dir())));
            let mut listed: Vec<_> = listed.collect();
            listed.sort();
            entries += listed.len();
            pending.extend(listed);
        }
    }
    sources
}
