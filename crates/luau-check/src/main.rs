//! The `luau-check` command: arguments in, reports and an exit status out.

mod cli;
mod commands;
mod loader;
mod logging;
mod options;
mod progress;
mod report;
mod status;
mod watch;

use std::process::ExitCode;

use crate::status::Status;

#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

fn main() -> ExitCode {
    let command = cli::parse();
    if let Err(message) = logging::start() {
        return ExitCode::from(Status::fail(&message) as u8);
    }
    // The main thread's stack is too small for deeply nested code, and its size cannot be chosen.
    let thread = std::thread::Builder::new().name("main".into()).stack_size(analysis::STACK_SIZE);
    let outcome = match thread.spawn(|| std::process::exit(command.run() as i32)) {
        Ok(thread) => {
            thread.join().map_err(|_| "internal error; this is a bug in luau-check".into())
        }
        Err(error) => Err(format!("cannot start a thread: {error}")),
    };
    let Err(message): Result<std::convert::Infallible, String> = outcome;
    ExitCode::from(Status::fail(&message) as u8)
}
