//! Reads files as they are found, and checks each whose imports are checked.
//!
//! The search goes down the requires first, and a thread goes on with what its own work has made
//! ready. So a module's HIR is mostly used and freed while it is still in that core's cache, and
//! few are held at a time. A module of a cycle never becomes ready.

use std::sync::Mutex;

use project::File;
use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::Run;
use crate::check::checked;
use crate::database::{Database, Db, lock};
use crate::{definitions, graph, pool};

/// The last is the most urgent. Each file is an index into [`Search::found`].
#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum Task {
    LoadRoot(usize),
    /// The import that was met last goes first.
    LoadImport {
        turn: usize,
        file: usize,
    },
    Check(usize),
    /// Builds the environment, which is slow where there are definitions.
    Prepare,
}

pub(super) struct Found {
    pub file: File,
    /// It was asked for, rather than only required.
    pub is_root: bool,
    pub is_checked: bool,
    is_taken: bool,
    /// How many of its imports are not checked yet. The environment counts as one.
    waits_for: usize,
    dependants: Vec<usize>,
}

#[derive(Default)]
struct Search {
    found: Vec<Found>,
    positions: FxHashMap<File, usize>,
    turns: usize,
    checked: usize,
    is_prepared: bool,
    wait_for_environment: Vec<usize>,
}

type Tasks = SmallVec<[Task; 8]>;

/// Gives every file that `select` names or that one of those requires.
pub(super) fn check(
    db: &Database,
    run: Run<'_>,
    select: impl FnOnce(&mut dyn FnMut(File)),
) -> Vec<Found> {
    let search = Mutex::new(Search::default());
    let first = |push: &dyn Fn(Task)| {
        push(Task::Prepare);
        select(&mut |file| {
            let position = lock(&search).add_root(file);
            push(Task::LoadRoot(position));
        });
    };
    pool::run(db, run.threads, first, &|db, task, push| {
        let mut next = Some(task);
        while let Some(task) = next {
            let mut made = perform(db, run, &search, task);
            next = made.pop();
            made.into_iter().for_each(push);
        }
    });
    std::mem::take(&mut lock(&search).found)
}

/// Gives the tasks that follow from this one.
fn perform(db: &dyn Db, run: Run<'_>, search: &Mutex<Search>, task: Task) -> Tasks {
    db.poll();
    match task {
        Task::Prepare => {
            definitions::environment(db);
            let mut search = lock(search);
            search.is_prepared = true;
            let waiting = std::mem::take(&mut search.wait_for_environment);
            search.release(waiting)
        }
        Task::LoadRoot(position) | Task::LoadImport { file: position, .. } => {
            let Some(file) = lock(search).take(position) else { return Tasks::new() };
            let imports: SmallVec<[File; 16]> = graph::dependencies(db, file).collect();
            lock(search).add_imports(position, &imports)
        }
        Task::Check(position) => {
            let file = lock(search).found[position].file;
            checked(db, file);
            let mut search = lock(search);
            search.found[position].is_checked = true;
            search.checked += 1;
            let dependants = std::mem::take(&mut search.found[position].dependants);
            let (ready, done, total) =
                (search.release(dependants), search.checked, search.found.len());
            drop(search);
            (run.progress)(done, total);
            ready
        }
    }
}

impl Search {
    fn position(&mut self, file: File) -> usize {
        *self.positions.entry(file).or_insert_with(|| {
            let (is_root, is_checked, is_taken, waits_for, dependants) = Default::default();
            self.found.push(Found { file, is_root, is_checked, is_taken, waits_for, dependants });
            self.found.len() - 1
        })
    }

    fn add_root(&mut self, file: File) -> usize {
        let position = self.position(file);
        self.found[position].is_root = true;
        position
    }

    /// The file, for the first thread that comes to load it.
    fn take(&mut self, position: usize) -> Option<File> {
        let found = &mut self.found[position];
        (!std::mem::replace(&mut found.is_taken, true)).then_some(found.file)
    }

    fn add_imports(&mut self, position: usize, imports: &[File]) -> Tasks {
        let (mut tasks, mut waits_for) = (Tasks::new(), usize::from(!self.is_prepared));
        self.wait_for_environment.extend((!self.is_prepared).then_some(position));
        for &import in imports {
            let file = self.position(import);
            let import = &mut self.found[file];
            if !import.is_checked {
                import.dependants.push(position);
                waits_for += 1;
            }
            if !import.is_taken {
                self.turns += 1;
                tasks.push(Task::LoadImport { turn: self.turns, file });
            }
        }
        self.found[position].waits_for = waits_for;
        tasks.extend((waits_for == 0).then_some(Task::Check(position)));
        tasks
    }

    /// Each of these has one thing less to wait for.
    fn release(&mut self, waiting: Vec<usize>) -> Tasks {
        let is_ready = |&position: &usize| {
            self.found[position].waits_for -= 1;
            self.found[position].waits_for == 0
        };
        waiting.into_iter().filter(is_ready).map(Task::Check).collect()
    }
}
