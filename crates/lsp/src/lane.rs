//! A thread for each open document. An inference cannot leave the thread that made it, so the check
//! after an edit and the requests that read its types all run there, and share one.

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::mpsc::{self, RecvTimeoutError, SendError, Sender};
use std::time::Duration;

use tokio::runtime::Handle;

/// A document that is left alone for this long gives its types back.
const IDLE: Duration = Duration::from_secs(30);

type Job = Box<dyn FnOnce() + Send>;

/// Its thread ends when the last clone is dropped.
#[derive(Clone)]
pub struct Lane {
    jobs: Sender<Job>,
    runtime: Handle,
}

impl Lane {
    pub fn new(runtime: Handle) -> Lane {
        let (jobs, queue) = mpsc::channel::<Job>();
        let thread = std::thread::Builder::new().name("document".into());
        let work = move || {
            loop {
                match queue.recv_timeout(IDLE) {
                    Ok(job) => drop(catch_unwind(AssertUnwindSafe(job))),
                    Err(RecvTimeoutError::Timeout) => analysis::forget_inference(),
                    Err(RecvTimeoutError::Disconnected) => return,
                }
            }
        };
        // Without its thread, the queue is closed and the jobs go to the workers.
        thread.stack_size(analysis::STACK_SIZE).spawn(work).ok();
        Lane { jobs, runtime }
    }

    pub fn run(&self, job: impl FnOnce() + Send + 'static) {
        if let Err(SendError(job)) = self.jobs.send(Box::new(job)) {
            self.runtime.spawn_blocking(job);
        }
    }

    /// The job's result. Its panic is passed on, for the transport to report.
    pub fn answer<T: Send + 'static, F: FnOnce() -> T + Send + 'static>(
        &self,
        job: F,
    ) -> impl Future<Output = T> + use<T, F> {
        let (reply, result) = tokio::sync::oneshot::channel();
        self.run(move || drop(reply.send(catch_unwind(AssertUnwindSafe(job)))));
        async {
            let result = result.await.expect("a lane runs every job that it is given");
            result.unwrap_or_else(|panic| std::panic::resume_unwind(panic))
        }
    }
}
