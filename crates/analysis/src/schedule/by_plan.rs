//! Checks modules whose whole graph is known, cycles included.
//!
//! Of those that are ready, the one with the most work waiting on it goes first, since the longest
//! chain of requires is what the last thread is left with.

use std::sync::atomic::{AtomicUsize, Ordering};

use project::File;
use rustc_hash::FxHashMap;

use super::Run;
use crate::check::checked;
use crate::database::{Database, Db};
use crate::{graph, pool};

struct Job {
    file: File,
    /// The size of its source plus that of the longest chain of modules that wait for it.
    urgency: usize,
    unchecked_imports: AtomicUsize,
    dependants: Vec<usize>,
}

/// `files` are the last of `total`.
pub(super) fn check(db: &Database, run: Run<'_>, mut files: Vec<File>, total: usize) {
    files.sort_by_key(|file| file.path(db).as_os_str());
    let jobs = jobs(db, &graph::plan(db, &files));
    let done = AtomicUsize::new(total - jobs.len());
    // Listed before the first is pushed, since from then on other threads make jobs ready.
    let is_ready = |&job: &usize| jobs[job].unchecked_imports.load(Ordering::Acquire) == 0;
    let mut ready: Vec<_> =
        (0..jobs.len()).filter(is_ready).map(|job| (jobs[job].urgency, job)).collect();
    ready.sort();
    let first = |push: &dyn Fn((usize, usize))| ready.into_iter().rev().for_each(push);
    pool::run(db, run.threads, first, &|db, (_, job), push| {
        db.poll();
        checked(db, jobs[job].file);
        for &job in &jobs[job].dependants {
            if jobs[job].unchecked_imports.fetch_sub(1, Ordering::AcqRel) == 1 {
                push((jobs[job].urgency, job));
            }
        }
        (run.progress)(done.fetch_add(1, Ordering::Relaxed) + 1, total);
    });
    db.graph().settled.extend(files);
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
