//! The file system as salsa inputs.
//!
//! An [`Entry`] records what was found at a path, however the path is spelled. A [`File`] stands for
//! a real path, so all the ways of reaching a file lead to one module. Both are made on first use,
//! by whichever thread asks, and only [`refresh`] and [`set_overlay`] change them.

use std::ffi::OsString;
use std::fs;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use dashmap::{DashMap, DashSet};
use rustc_hash::FxBuildHasher;
use salsa::Setter;

use crate::folders::forget_listings;
use crate::{Db, Project, paths};

#[salsa::input(debug)]
pub struct File {
    /// Absolute, with links resolved.
    #[returns(deref)]
    pub path: PathBuf,
    /// The text in an editor, which hides the one on disk.
    #[default]
    pub(crate) overlay: Option<Arc<str>>,
    /// Raised when the bytes on disk may have changed.
    #[default]
    #[returns(copy)]
    pub(crate) generation: u64,
}

#[salsa::input]
pub(crate) struct Entry {
    #[returns(deref)]
    pub(crate) path: PathBuf,
    pub(crate) found: Found,
}

#[derive(Clone, PartialEq)]
pub(crate) enum Found {
    Nothing,
    File(File),
    /// With its real path.
    Folder(PathBuf),
}

/// Keyed by `OsString` because a `Path` hashes component by component, several times slower.
#[derive(Default)]
pub struct Files {
    entries: DashMap<OsString, Entry, FxBuildHasher>,
    by_real_path: DashMap<OsString, File, FxBuildHasher>,
    pub(crate) listed: DashSet<PathBuf, FxBuildHasher>,
}

impl File {
    /// The file at an absolute path, whether or not it exists.
    pub fn at(db: &dyn Db, path: &Path) -> File {
        File::existing(db, path).unwrap_or_else(|| File::at_real(db, paths::real(path)))
    }

    pub fn existing(db: &dyn Db, path: &Path) -> Option<File> {
        match *Entry::at(db, path).found(db) {
            Found::File(file) => Some(file),
            _ => None,
        }
    }

    /// Text that has no file: standard input, or an untitled document. It is configured like a file
    /// in the project's root and requires from there, but nothing can require it.
    pub fn untitled(db: &dyn Db, name: &str, text: &str) -> File {
        let path = Project::get(db).root(db).join(name);
        File::builder(path).overlay(Some(text.into())).new(db)
    }

    pub(crate) fn at_real(db: &dyn Db, real: PathBuf) -> File {
        let key = real.as_os_str().to_owned();
        *db.files().by_real_path.entry(key).or_insert_with(|| File::new(db, real))
    }

    /// Whether its text comes from an editor rather than from the disk.
    pub fn is_open(self, db: &dyn Db) -> bool {
        self.overlay(db).is_some()
    }

    /// Its path as messages show it.
    pub fn name(self, db: &dyn Db) -> String {
        paths::display(Project::get(db).root(db), self.path(db))
    }
}

impl Entry {
    pub(crate) fn at(db: &dyn Db, path: &Path) -> Entry {
        let entries = &db.files().entries;
        if let Some(known) = entries.get(path.as_os_str()) {
            return *known;
        }
        let found = probe(db, path);
        *entries.entry(path.into()).or_insert_with(|| Entry::new(db, path.to_owned(), found))
    }
}

impl Files {
    /// The real path of every file that has been looked up.
    pub fn known_paths(&self) -> Vec<PathBuf> {
        self.by_real_path.iter().map(|known| known.key().into()).collect()
    }

    /// Every path outside `root` that has been looked at, and whether anything was there.
    pub fn looked_up_outside(&self, db: &dyn Db, root: &Path) -> Vec<(PathBuf, bool)> {
        let outside = self.entries.iter().filter(|it| !Path::new(it.key()).starts_with(root));
        let outside: Vec<(PathBuf, Entry)> = outside.map(|it| (it.key().into(), *it)).collect();
        let is_found = |entry: Entry| !matches!(entry.found(db), Found::Nothing);
        outside.into_iter().map(|(path, entry)| (path, is_found(entry))).collect()
    }

    /// The real path of every folder whose contents shape the tree of instances.
    pub fn listed_folders(&self) -> Vec<PathBuf> {
        self.listed.iter().map(|folder| folder.clone()).collect()
    }

    pub(crate) fn open_paths(&self, db: &dyn Db) -> Vec<PathBuf> {
        let open = self.by_real_path.iter().filter(|known| known.is_open(db));
        open.map(|known| known.key().into()).collect()
    }
}

/// Builds on the parent's real path, so that a file costs one system call, not one per component.
fn probe(db: &dyn Db, path: &Path) -> Found {
    let mut real = match (path.parent(), path.file_name()) {
        (Some(parent), Some(name)) => match Entry::at(db, parent).found(db) {
            Found::Folder(folder) => folder.join(name),
            _ => return unsaved(db, &paths::real(path)),
        },
        _ => paths::real(path),
    };
    let mut metadata = fs::symlink_metadata(&real);
    // Elsewhere, file systems tend to ignore case, and only they know the real spelling.
    if metadata.as_ref().is_ok_and(|it| it.is_symlink() || !cfg!(target_os = "linux")) {
        real = paths::real(&real);
        metadata = fs::metadata(&real);
    }
    match metadata {
        Ok(metadata) if metadata.is_dir() => Found::Folder(real),
        Ok(metadata) if metadata.is_file() => Found::File(File::at_real(db, real)),
        _ => unsaved(db, &real),
    }
}

fn unsaved(db: &dyn Db, real: &Path) -> Found {
    let known = db.files().by_real_path.get(real.as_os_str()).map(|file| *file);
    known.filter(|file| file.is_open(db)).map_or(Found::Nothing, Found::File)
}

/// Takes note that these files or folders were created, changed or deleted on disk.
pub fn refresh(db: &mut dyn Db, changed: &[PathBuf]) {
    let changed: Vec<PathBuf> = changed.iter().map(|path| paths::real(path)).collect();
    let mut only_contents = true;
    let mut stale = Vec::new();
    let mut folders = Vec::new();
    for path in &changed {
        let entry = db.files().entries.get(path.as_os_str()).map(|entry| *entry);
        let file = db.files().by_real_path.get(path.as_os_str()).map(|file| *file);
        // A path may have led to another file: through a link, or before a change of letter case.
        let is_same = |(entry, file): (Entry, File)| *entry.found(db) == Found::File(file);
        only_contents &= path.is_file() && entry.zip(file).is_some_and(is_same);
        match file {
            Some(file) => stale.push(file),
            None => folders.push(path),
        }
    }
    if !folders.is_empty() {
        let known = db.files().by_real_path.iter();
        let inside = |path: &OsString| folders.iter().any(|it| Path::new(path).starts_with(it));
        stale.extend(known.filter(|file| inside(file.key())).map(|file| *file));
    }
    for file in stale {
        let next = file.generation(db) + 1;
        file.set_generation(db).to(next);
    }
    if !only_contents {
        probe_again(db);
    }
    if !changed.is_empty() {
        forget_listings(db);
    }
}

/// Through links, a new or deleted file can change what any path leads to, so all are tried.
fn probe_again(db: &mut dyn Db) {
    let mut entries: Vec<Entry> = db.files().entries.iter().map(|entry| *entry).collect();
    entries.sort_by_cached_key(|entry| entry.path(db).as_os_str().len());
    for entry in entries {
        let found = probe(db, entry.path(db));
        if *entry.found(db) != found {
            entry.set_found(db).to(found);
        }
    }
}

/// Sets the text that an editor holds for `file`. With `None`, the disk counts again.
pub fn set_overlay(db: &mut dyn Db, file: File, text: Option<&str>) {
    let was_open = file.set_overlay(db).to(text.map(Arc::from)).is_some();
    if was_open == text.is_some() {
        return;
    }
    if !file.path(db).is_file() {
        probe_again(db);
    }
    // An editor opens a new file before its watcher reports it.
    forget_listings(db);
}

/// The names that a require can use inside a folder, in order.
pub fn modules_in<'db>(db: &'db dyn Db, folder: &Path) -> &'db [String] {
    listing(db, Entry::at(db, folder))
}

/// Only suggestions use it, so it is read again in each revision and not watched.
#[salsa::tracked(returns(deref))]
fn listing(db: &dyn Db, folder: Entry) -> Vec<String> {
    db.report_untracked_read();
    let entries = fs::read_dir(folder.path(db)).into_iter().flatten().flatten();
    let names = entries.filter_map(|entry| {
        let path = entry.path();
        let is_folder = || entry.file_type().is_ok_and(|kind| !kind.is_file());
        let name = if paths::is_luau(&path) {
            path.file_stem()
        } else {
            path.file_name().filter(|_| is_folder())
        };
        let is_shown = |name: &&str| *name != "init" && !name.starts_with('.');
        name?.to_str().filter(is_shown).filter(|_| !paths::is_init(&path)).map(str::to_owned)
    });
    let mut names: Vec<String> = names.collect();
    names.sort();
    names.dedup();
    names
}
