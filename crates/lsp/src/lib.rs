//! The language server: the protocol, and nothing else. Answers come from `ide` and `analysis`.
//!
//! Three kinds of thread keep a slow check from delaying anything:
//!
//! - The calling thread moves messages (`transport`, `server`), and computes nothing.
//! - One thread owns the documents and the projects (`workspace`). It applies changes and hands out
//!   snapshots, in the order in which the client sent its messages.
//! - Workers answer requests and check files, each on a snapshot. A change cancels them all. Each
//!   open document has a worker of its own (`lane`), for the work that shares its types.

mod capabilities;
mod client;
mod diagnostics;
mod framing;
mod lane;
mod last_list;
mod lines;
mod listing;
mod options;
mod outside;
mod requests;
mod server;
mod status;
mod transport;
mod uri;
mod view;
mod watch;
mod workspace;

use std::io;
use std::path::Path;

use project::{Problem, Settings};

/// Gives the settings of the project in a folder, as the command would find them there.
pub type Configure = Box<dyn Fn(&Path) -> (Settings, Vec<Problem>) + Send>;

/// How a session ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ending {
    AfterShutdown,
    /// The client sent `exit`, or went away, without asking for a shutdown.
    Abrupt,
}

/// Serves one client on standard input and output. It leaves threads behind, so exit after it.
pub fn serve(configure: Configure) -> io::Result<Ending> {
    let mut builder = tokio::runtime::Builder::new_current_thread();
    let runtime = builder
        .enable_time()
        .thread_name("worker")
        .thread_stack_size(analysis::STACK_SIZE)
        .build()?;
    let ending = runtime.block_on(transport::run(configure));
    runtime.shutdown_background();
    ending
}
