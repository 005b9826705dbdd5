//! Errors are plain data, so they outlive the VM and cross threads.

use std::fmt;

use compile::CompileError;

use crate::engine::{Failure, Halt};
use crate::number::append_string_or_number;

#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Error {
    pub kind: ErrorKind,
    /// It starts with `name:line: ` where the position is known.
    pub message: String,
    /// One line for each call in progress, the innermost first.
    pub traceback: String,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ErrorKind {
    Syntax,
    Runtime,
    MemoryLimit,
    StepLimit,
    TimeLimit,
    /// `print` failed.
    Output(std::io::ErrorKind),
}

impl Error {
    /// For a host function to raise. The script sees it with the position of its call.
    pub fn runtime(message: impl Into<String>) -> Error {
        Error { kind: ErrorKind::Runtime, message: message.into(), traceback: String::new() }
    }

    pub(super) fn syntax(name: &str, error: &CompileError) -> Error {
        Error { kind: ErrorKind::Syntax, ..Error::runtime(format!("{name}:{error}")) }
    }

    pub(super) fn of(failure: &Failure<'_>) -> Error {
        let mut text = Vec::new();
        let (kind, message) = match failure.halt {
            Some(Halt::Memory) => (ErrorKind::MemoryLimit, "memory limit exceeded".into()),
            Some(Halt::Steps) => (ErrorKind::StepLimit, "step limit exceeded".into()),
            Some(Halt::Time) => (ErrorKind::TimeLimit, "time limit exceeded".into()),
            Some(Halt::Output(cause)) => {
                (ErrorKind::Output(cause), format!("cannot print: {cause}"))
            }
            None if append_string_or_number(failure.value, &mut text) => {
                (ErrorKind::Runtime, String::from_utf8_lossy(&text).into_owned())
            }
            None => {
                let kind = failure.value.tag().name();
                (ErrorKind::Runtime, format!("error raised with a value of type {kind}"))
            }
        };
        Error { kind, message, traceback: failure.traceback.clone() }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message)
    }
}

impl std::error::Error for Error {}
