//! Waits for a change that can affect a check.
//!
//! Other files are passed over, or a report redirected into the project would set off the next
//! check, and so on for ever.

use std::collections::BTreeSet;
use std::ops::Bound;
use std::path::{Path, PathBuf};
use std::sync::mpsc::{self, Receiver};
use std::time::{Duration, Instant};

use analysis::Analysis;
use notify::event::{AccessKind, AccessMode};
use notify::{Event, EventKind, RecursiveMode, Watcher as _};
use project::paths;

/// A save or a branch switch is many events, which are gathered for this long.
const GATHER: Duration = Duration::from_millis(60);

const CONFIGURATION: [&str; 4] = [".luaurc", ".config.luau", ".gitignore", project::SETTINGS_FILE];

pub struct Watcher {
    watcher: notify::RecommendedWatcher,
    events: Receiver<notify::Result<Event>>,
    /// The folders that are checked, watched with all below them.
    trees: Vec<PathBuf>,
    /// The files that a check has read.
    files: BTreeSet<PathBuf>,
}

impl Watcher {
    /// Starts before the first check, so that no change during it is missed.
    pub fn new(paths: &[PathBuf], settings_files: Vec<PathBuf>) -> Result<Watcher, String> {
        let (sender, events) = mpsc::channel();
        let cannot_watch = |error| format!("cannot watch for changes: {error}");
        let mut watcher = notify::recommended_watcher(sender).map_err(cannot_watch)?;
        let (trees, files): (Vec<_>, Vec<_>) =
            paths.iter().cloned().partition(|path| path.is_dir());
        for tree in &trees {
            watcher.watch(tree, RecursiveMode::Recursive).map_err(cannot_watch)?;
        }
        let mut watcher = Watcher { watcher, events, trees, files: BTreeSet::new() };
        watcher.follow(files.iter().chain(&settings_files).map(|path| paths::real(path)).collect());
        Ok(watcher)
    }

    /// Also watches these files, and the configuration above them, wherever they are.
    pub fn follow(&mut self, files: Vec<PathBuf>) {
        self.files.extend(files);
        let above = self.files.iter().chain(&self.trees).flat_map(|path| path.ancestors().skip(1));
        let outside: BTreeSet<&Path> = above.filter(|folder| !self.is_in_tree(folder)).collect();
        for folder in outside {
            // A folder that is gone or unreadable has nothing that a check could use.
            self.watcher.watch(folder, RecursiveMode::NonRecursive).ok();
        }
    }

    /// Also watches the files and the folders that a check has read.
    pub fn follow_check(&mut self, analysis: &Analysis) {
        let snapshot = analysis.snapshot();
        self.follow(snapshot.db().files().known_paths());
        for folder in snapshot.db().files().listed_folders() {
            if !self.is_in_tree(&folder) {
                self.watcher.watch(&folder, RecursiveMode::NonRecursive).ok();
            }
        }
    }

    /// Blocks until something has changed, and says what.
    pub fn wait(&self, analysis: &Analysis) -> Result<Vec<PathBuf>, String> {
        let mut changed = BTreeSet::new();
        while changed.is_empty() {
            let event = self.events.recv().map_err(|_| "the file watcher has stopped")?;
            changed.extend(self.affected(event, analysis));
        }
        let deadline = Instant::now() + GATHER;
        while let Some(left) = deadline.checked_duration_since(Instant::now())
            && let Ok(event) = self.events.recv_timeout(left)
        {
            changed.extend(self.affected(event, analysis));
        }
        Ok(changed.into_iter().collect())
    }

    fn affected(&self, event: notify::Result<Event>, analysis: &Analysis) -> Vec<PathBuf> {
        match event {
            Ok(event) if !event.need_rescan() => match event.kind {
                // The check's own reading.
                EventKind::Access(kind) if kind != AccessKind::Close(AccessMode::Write) => {
                    Vec::new()
                }
                _ => event.paths.into_iter().filter(|path| self.matters(path, analysis)).collect(),
            },
            // Events were lost, so anything may have changed.
            _ => self.files.iter().chain(&self.trees).cloned().collect(),
        }
    }

    fn matters(&self, path: &Path, analysis: &Analysis) -> bool {
        let is_in_git = || path.components().any(|part| part.as_os_str() == ".git");
        CONFIGURATION.iter().any(|name| path.ends_with(name))
            || self.holds_known_file(path)
            || paths::is_luau(path)
            || project::is_project_file(path)
            || project::changes_tree(analysis.snapshot().db(), path)
            || (path.is_dir() && self.is_in_tree(path) && !is_in_git())
    }

    fn holds_known_file(&self, path: &Path) -> bool {
        let mut after = self.files.range::<Path, _>((Bound::Included(path), Bound::Unbounded));
        after.next().is_some_and(|file| file.starts_with(path))
    }

    fn is_in_tree(&self, path: &Path) -> bool {
        self.trees.iter().any(|tree| path.starts_with(tree))
    }
}
