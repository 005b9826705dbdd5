//! Threads that take tasks from one queue, greatest first.
//!
//! A general pool would not do: order matters here, each thread needs its own handle on the
//! database, and a thread is started only when tasks are waiting, so a small job pays for none.

use std::any::Any;
use std::collections::BinaryHeap;
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
use std::sync::{Condvar, Mutex, PoisonError};
use std::thread;

use crate::database::{Database, lock};

type Work<'a, T> = dyn Fn(&Database, T, &dyn Fn(T)) + Sync + 'a;

struct Pool<'a, T> {
    state: Mutex<State<T>>,
    changed: Condvar,
    work: &'a Work<'a, T>,
}

struct State<T> {
    queue: BinaryHeap<T>,
    /// How many more threads may be started.
    spare: usize,
    /// How many threads wait for a task.
    idle: usize,
    /// How many threads are in a task, and so may add more.
    busy: usize,
    /// The first panic or cancellation, which stops every thread.
    unwound: Option<Box<dyn Any + Send>>,
}

/// Runs `first` on this thread, and `work` on each task that either of them pushes, on at most
/// `threads` threads, this one included.
pub(crate) fn run<T: Ord + Send>(
    db: &Database,
    threads: usize,
    first: impl FnOnce(&dyn Fn(T)),
    work: &Work<'_, T>,
) {
    let spare = threads.saturating_sub(1);
    let state = State { queue: BinaryHeap::new(), spare, idle: 0, busy: 1, unwound: None };
    let pool = Pool { state: Mutex::new(state), changed: Condvar::new(), work };
    thread::scope(|scope| {
        pool.perform(|| first(&|task| pool.push(scope, db, task)));
        pool.serve(scope, db);
    });
    if let Some(payload) = lock(&pool.state).unwound.take() {
        resume_unwind(payload);
    }
}

impl<T: Ord + Send> Pool<'_, T> {
    fn push<'scope>(
        &'scope self,
        scope: &'scope thread::Scope<'scope, '_>,
        db: &Database,
        task: T,
    ) {
        let mut state = lock(&self.state);
        state.queue.push(task);
        // The thread that pushes will soon be free for one task itself.
        let needs_thread = state.spare > 0 && state.queue.len() > state.idle + 1;
        state.spare -= usize::from(needs_thread);
        let has_idle = state.idle > 0;
        drop(state);
        if has_idle {
            self.changed.notify_one();
        }
        if needs_thread {
            let db = db.clone();
            let builder = thread::Builder::new().name("check".into()).stack_size(crate::STACK_SIZE);
            // If the system has no more threads to give, those that run do all the work.
            builder.spawn_scoped(scope, move || self.serve(scope, &db)).ok();
        }
    }

    fn serve<'scope>(&'scope self, scope: &'scope thread::Scope<'scope, '_>, db: &Database) {
        while let Some(task) = self.next() {
            self.perform(|| (self.work)(db, task, &|task| self.push(scope, db, task)));
        }
    }

    fn next(&self) -> Option<T> {
        let mut state = lock(&self.state);
        while state.unwound.is_none() {
            if let Some(task) = state.queue.pop() {
                state.busy += 1;
                return Some(task);
            }
            if state.busy == 0 {
                break;
            }
            state.idle += 1;
            state = self.changed.wait(state).unwrap_or_else(PoisonError::into_inner);
            state.idle -= 1;
        }
        self.changed.notify_all();
        None
    }

    fn perform(&self, task: impl FnOnce()) {
        let outcome = catch_unwind(AssertUnwindSafe(task));
        let mut state = lock(&self.state);
        state.busy -= 1;
        state.unwound = state.unwound.take().or(outcome.err());
    }
}
