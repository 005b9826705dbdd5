//! Checks many files in parallel.
//!
//! A module is checked as soon as its imports are, while others are still being found and read.
//! Only the modules of a cycle, and those that require them, have to wait for the whole graph.

mod as_found;
mod by_plan;

use project::File;
use rustc_hash::FxHashMap;

use crate::check::checked;
use crate::database::{Database, Db};
use crate::graph;

/// How to run a check of many files.
#[derive(Clone, Copy)]
pub struct Run<'a> {
    pub threads: usize,
    /// Told how many modules are checked, and of how many. Any thread may call it.
    pub progress: &'a (dyn Fn(usize, usize) + Sync),
}

impl Default for Run<'_> {
    /// On every core.
    fn default() -> Self {
        let threads = std::thread::available_parallelism().map_or(1, usize::from);
        Run { threads, progress: &|_, _| {} }
    }
}

/// Checks the files that `select` names and all that they require. Returns them all, each with
/// whether `select` named it.
pub(crate) fn check_all(
    db: &Database,
    run: Run<'_>,
    select: impl FnOnce(&mut dyn FnMut(File)),
) -> FxHashMap<File, bool> {
    let found = as_found::check(db, run, select);
    db.graph().settled.extend(found.iter().filter(|it| it.is_checked).map(|it| it.file));
    let left: Vec<File> = found.iter().filter(|it| !it.is_checked).map(|it| it.file).collect();
    by_plan::check(db, run, left, found.len());
    found.iter().map(|it| (it.file, it.is_root)).collect()
}

/// Checks `file` and all that it requires, on this thread.
pub(crate) fn settle(db: &dyn Db, file: File) {
    let order = graph::plan(db, &[file]);
    for &file in &order {
        db.poll();
        checked(db, file);
    }
    db.graph().settled.extend(order);
}

/// Like [`settle`], but leaves out `file` itself unless it is in a cycle.
pub(crate) fn settle_imports(db: &dyn Db, file: File) {
    graph::dependencies(db, file).for_each(|import| settle(db, import));
}
