//! Runs jobs on threads that can be given up on. StyLua's time grows exponentially with some kinds of
//! nesting and it cannot be interrupted, so a job that is overdue is left behind with its thread.

use std::collections::BTreeMap;
use std::io;
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::mpsc::{self, RecvTimeoutError};
use std::time::{Duration, Instant};

enum Event<T> {
    Started(usize),
    Finished(usize, T),
}

/// Runs `work` for each index of `patience`, in order. On this thread, `done` gets each result, or
/// `None` if the job has outlasted its patience.
pub fn run<T: Send + 'static>(
    patience: &[Duration],
    threads: usize,
    work: impl Fn(usize) -> T + Send + Sync + 'static,
    mut done: impl FnMut(usize, Option<T>),
) -> io::Result<()> {
    let (count, shared) = (patience.len(), Arc::new((work, AtomicUsize::new(0))));
    let (sender, events) = mpsc::channel();
    let spawn = || {
        let (shared, sender) = (shared.clone(), sender.clone());
        std::thread::Builder::new().stack_size(format::STACK_SIZE).spawn(move || {
            let (work, next) = &*shared;
            while let index = next.fetch_add(1, Ordering::Relaxed)
                && index < count
            {
                sender.send(Event::Started(index)).ok();
                sender.send(Event::Finished(index, work(index))).ok();
            }
        })
    };
    spawn()?;
    // The work of a thread that cannot start falls to the others.
    (1..threads.min(count)).for_each(|_| drop(spawn()));

    let (mut deadlines, mut left) = (BTreeMap::<usize, Instant>::new(), count);
    while left > 0 {
        let soonest = deadlines.iter().map(|(&index, &deadline)| (deadline, index)).min();
        let wait =
            soonest.map_or(Duration::MAX, |it| it.0.saturating_duration_since(Instant::now()));
        let (index, result) = match (events.recv_timeout(wait), soonest) {
            (Ok(Event::Started(index)), _) => {
                deadlines.insert(index, Instant::now() + patience[index]);
                continue;
            }
            (Ok(Event::Finished(index, result)), _) => (index, Some(result)),
            (Err(RecvTimeoutError::Timeout), Some((_, index))) => {
                spawn()?;
                (index, None)
            }
            (Err(_), _) => continue,
        };
        if deadlines.remove(&index).is_some() {
            left -= 1;
            done(index, result);
        }
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_job_that_never_ends_does_not_hold_up_the_rest() {
        let patience = [Duration::ZERO, Duration::from_secs(600)];
        let work = |index| {
            if index == 0 {
                loop {
                    std::thread::park();
                }
            }
            "formatted"
        };
        let mut results = Vec::new();
        run(&patience, 1, work, |index, result| results.push((index, result))).unwrap();
        assert_eq!(results, [(0, None), (1, Some("formatted"))]);
    }
}
