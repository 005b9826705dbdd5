//! What keeps the tool from doing its job, as opposed to a fault in the code that it checks.

use diagnostics::spelling::closest;
use std::io;
use std::path::{Path, PathBuf};

use crate::{Position, paths};

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Problem {
    pub path: PathBuf,
    pub position: Option<Position>,
    pub message: String,
}

impl Problem {
    pub fn new(path: &Path, message: impl Into<String>) -> Problem {
        Problem { path: path.to_owned(), position: None, message: message.into() }
    }

    /// A problem at a byte offset of `text`, the file's contents.
    pub fn at(path: &Path, text: &str, offset: usize, message: impl Into<String>) -> Problem {
        let position = Position::START.after(&text[..text.floor_char_boundary(offset)]);
        Problem { position: Some(position), ..Problem::new(path, message) }
    }

    pub(crate) fn toml(path: &Path, text: &str, error: &toml::de::Error) -> Problem {
        Problem::at(path, text, error.span().map_or(0, |span| span.start), error.message())
    }

    pub fn io(path: &Path, error: &io::Error) -> Problem {
        let cause = match error.kind() {
            io::ErrorKind::NotFound => "no such file or folder".to_owned(),
            io::ErrorKind::PermissionDenied => "permission denied".to_owned(),
            io::ErrorKind::IsADirectory => "this is a folder, not a file".to_owned(),
            _ => error.to_string(),
        };
        Problem::new(path, cause)
    }

    /// `PATH:LINE:COLUMN: MESSAGE`, with the path as seen from `root`.
    pub fn describe(&self, root: &Path) -> String {
        let path = paths::display(root, &self.path);
        match self.position {
            Some(Position { line, column }) => format!("{path}:{line}:{column}: {}", self.message),
            None => format!("{path}: {}", self.message),
        }
    }
}

/// "unknown key `x`", followed by the likely one or else by all of them.
pub(crate) fn unknown(what: &str, written: &str, known: &[&str]) -> String {
    match closest(written, known.iter().copied()) {
        Some(likely) => format!("unknown {what} `{written}`; did you mean `{likely}`?"),
        None => format!("unknown {what} `{written}`; expected one of `{}`", known.join("`, `")),
    }
}
