//! Checks many files in parallel, in two stages on the same threads.
//!
//! Files are read, parsed and searched for requires while the folders are still being walked. Once
//! the whole graph is known, each module is checked as soon as its imports are. Of those that are
//! ready, the one with the most work waiting on it goes first, since the longest chain of requires
//! is what the last thread is left with.

use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Mutex, OnceLock};

use project::File;
use rustc_hash::FxHashMap;

use crate::check::checked;
use crate::database::{Database, Db, lock};
use crate::{definitions, graph, pool};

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

#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum Task {
    Check {
        urgency: usize,
        job: usize,
    },
    /// An index into `Discovery::files`.
    Load(usize),
    /// Builds the environment, which is slow where there are definitions.
    Prepare,
}

struct Job {
    file: File,
    /// The size of its source plus that of the longest chain of modules that wait for it.
    urgency: usize,
    unchecked_imports: AtomicUsize,
    dependants: Vec<usize>,
}

#[derive(Default)]
struct Discovery {
    files: Vec<File>,
    /// Whether each file was asked for, rather than only required.
    is_root: FxHashMap<File, bool>,
}

struct Schedule<'a> {
    run: Run<'a>,
    discovery: Mutex<Discovery>,
    /// The unfinished loads, plus the selection of roots and `Task::Prepare`.
    loading: AtomicUsize,
    jobs: OnceLock<Vec<Job>>,
    done: AtomicUsize,
}

/// Checks the files that `select` names and all that they require. Returns them all, each with
/// whether `select` named it.
pub(crate) fn check_all(
    db: &Database,
    run: Run<'_>,
    select: impl FnOnce(&mut dyn FnMut(File)),
) -> FxHashMap<File, bool> {
    let schedule = Schedule {
        run,
        discovery: Mutex::default(),
        loading: AtomicUsize::new(2),
        jobs: OnceLock::new(),
        done: AtomicUsize::new(0),
    };
    let first = |push: &dyn Fn(Task)| {
        push(Task::Prepare);
        select(&mut |file| schedule.discover(file, true, push));
        schedule.finish_load(db, push);
    };
    pool::run(db, run.threads, first, &|db, task, push| schedule.perform(db, task, push));
    let Discovery { files, is_root } = std::mem::take(&mut *lock(&schedule.discovery));
    db.graph().settled.extend(files);
    is_root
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

impl Schedule<'_> {
    fn perform(&self, db: &dyn Db, task: Task, push: &dyn Fn(Task)) {
        db.poll();
        match task {
            Task::Prepare => {
                definitions::environment(db);
                self.finish_load(db, push);
            }
            Task::Load(index) => {
                let file = lock(&self.discovery).files[index];
                graph::dependencies(db, file).for_each(|file| self.discover(file, false, push));
                self.finish_load(db, push);
            }
            Task::Check { job, .. } => {
                let jobs = self.jobs.wait();
                checked(db, jobs[job].file);
                for &job in &jobs[job].dependants {
                    if jobs[job].unchecked_imports.fetch_sub(1, Ordering::AcqRel) == 1 {
                        push(Task::Check { urgency: jobs[job].urgency, job });
                    }
                }
                (self.run.progress)(self.done.fetch_add(1, Ordering::Relaxed) + 1, jobs.len());
            }
        }
    }

    fn discover(&self, file: File, is_root: bool, push: &dyn Fn(Task)) {
        let mut discovery = lock(&self.discovery);
        if let Some(was_root) = discovery.is_root.get_mut(&file) {
            *was_root |= is_root;
            return;
        }
        let index = discovery.files.len();
        discovery.is_root.insert(file, is_root);
        discovery.files.push(file);
        drop(discovery);
        self.loading.fetch_add(1, Ordering::AcqRel);
        push(Task::Load(index));
    }

    fn finish_load(&self, db: &dyn Db, push: &dyn Fn(Task)) {
        if self.loading.fetch_sub(1, Ordering::AcqRel) > 1 {
            return;
        }
        let mut files = lock(&self.discovery).files.clone();
        files.sort_by_key(|file| file.path(db).as_os_str());
        let jobs = self.jobs.get_or_init(|| jobs(db, &graph::plan(db, &files)));
        // Listed before the first is pushed, since from then on other threads make jobs ready.
        let is_ready = |&job: &usize| jobs[job].unchecked_imports.load(Ordering::Acquire) == 0;
        let mut ready: Vec<usize> = (0..jobs.len()).filter(is_ready).collect();
        ready.sort_by_key(|&job| jobs[job].urgency);
        for job in ready.into_iter().rev() {
            push(Task::Check { urgency: jobs[job].urgency, job });
        }
    }
}

/// `order` has each file after its imports.
fn jobs(db: &dyn Db, order: &[File]) -> Vec<Job> {
    let positions: FxHashMap<File, usize> = order.iter().copied().zip(0..).collect();
    let mut jobs: Vec<Job> = Vec::with_capacity(order.len());
    // The first job of a cycle checks all of it, so the others wait for that one.
    let mut leaders = FxHashMap::default();
    for (position, &file) in order.iter().enumerate() {
        let members = graph::members_with(db, file).unwrap_or(std::slice::from_ref(&file));
        let leader = if members.len() > 1 {
            *leaders.entry(members[0]).or_insert(position)
        } else {
            position
        };
        let own = members.iter().filter(|_| leader == position);
        let imports = own.flat_map(|&member| graph::acyclic_imports(db, member)).flatten();
        let imports = imports.filter_map(|import| positions.get(import).copied());
        let mut unchecked = 0;
        for import in imports.chain((leader != position).then_some(leader)) {
            jobs[import].dependants.push(position);
            unchecked += 1;
        }
        let urgency = project::text(db, file).len();
        jobs.push(Job { file, urgency, unchecked_imports: unchecked.into(), dependants: vec![] });
    }
    for position in (0..jobs.len()).rev() {
        let waiting = jobs[position].dependants.iter().map(|&job| jobs[job].urgency).max();
        jobs[position].urgency += waiting.unwrap_or(0);
    }
    jobs
}
