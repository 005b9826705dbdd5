//! How the process ends.

use std::io::Write;

use crate::report::{ERROR, printable};

/// The discriminants are the exit statuses.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Status {
    /// Clean, or only warnings.
    Success = 0,
    /// The code has errors.
    Errors = 1,
    /// The job could not be done, or not all of it.
    Failure = 2,
}

impl Status {
    /// Says on standard error why the job cannot be done.
    pub fn fail(message: &str) -> Status {
        // If even this cannot be written, the status is all that is left to tell.
        writeln!(anstream::stderr(), "{ERROR}error{ERROR:#}: {}", printable(message)).ok();
        Status::Failure
    }

    /// The outcome of writing output. A reader that has seen enough, like `head`, is no failure.
    pub fn of_output(written: std::io::Result<()>) -> Status {
        match written {
            Err(error) if error.kind() != std::io::ErrorKind::BrokenPipe => {
                Status::fail(&format!("cannot write the output: {error}"))
            }
            _ => Status::Success,
        }
    }
}
