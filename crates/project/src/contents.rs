//! The text of a file. Every kind of file is decoded here, so all accept the same encodings.

use std::fs;
use std::io::Read;
use std::path::Path;
use std::sync::Arc;

use ::line_index::{LineIndex, WideEncoding};
use syntax::TextSize;

use crate::{Db, File, Problem};

/// In bytes.
pub const MAX_FILE_SIZE: u64 = 64 << 20;

/// Counted from 1. Columns count characters, so they do not depend on the file's encoding.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Position {
    pub line: u32,
    pub column: u32,
}

impl Position {
    pub const START: Position = Position { line: 1, column: 1 };

    /// The position at the end of `text`, which starts at this one.
    pub fn after(self, text: &str) -> Position {
        let (lines, last_line) = text.split_at(text.rfind('\n').map_or(0, |newline| newline + 1));
        let start = if lines.is_empty() { self.column } else { 1 };
        let line = self.line + memchr::memchr_iter(b'\n', lines.as_bytes()).count() as u32;
        Position { line, column: start + last_line.chars().count() as u32 }
    }

    pub fn of(lines: &LineIndex, offset: TextSize) -> Position {
        let mut offset = offset.min(lines.len());
        loop {
            let wide =
                lines.try_line_col(offset).and_then(|at| lines.to_wide(WideEncoding::Utf32, at));
            match wide {
                Some(at) => return Position { line: at.line + 1, column: at.col + 1 },
                // Inside a character.
                None => offset -= TextSize::new(1),
            }
        }
    }
}

#[salsa::tracked]
pub fn source(db: &dyn Db, file: File) -> Result<Arc<str>, Problem> {
    let path = file.path(db);
    match file.overlay(db) {
        Some(text) if text.len() as u64 > MAX_FILE_SIZE => Err(too_large(path)),
        Some(text) => Ok(text.clone()),
        None => {
            file.generation(db);
            read_file(path).map(|text| crate::restore_source(&text).unwrap_or(text).into())
        }
    }
}

/// The text of a file, which is empty if it cannot be read.
pub fn text(db: &dyn Db, file: File) -> &str {
    source(db, file).as_deref().unwrap_or_default()
}

#[salsa::tracked(no_eq)]
pub fn line_index(db: &dyn Db, file: File) -> LineIndex {
    LineIndex::new(text(db, file))
}

pub(crate) fn read_file(path: &Path) -> Result<String, Problem> {
    let file = fs::File::open(path).map_err(|error| Problem::io(path, &error))?;
    let size = file.metadata().map_or(0, |metadata| metadata.len());
    if size > MAX_FILE_SIZE {
        return Err(too_large(path));
    }
    read_text(path, file, size as usize)
}

/// Reads and decodes a stream of about `expected_size` bytes. `path` names it in a problem.
pub fn read_text(path: &Path, stream: impl Read, expected_size: usize) -> Result<String, Problem> {
    let mut bytes = Vec::with_capacity(expected_size + 1);
    let read = stream.take(MAX_FILE_SIZE + 1).read_to_end(&mut bytes);
    if read.map_err(|error| Problem::io(path, &error))? as u64 > MAX_FILE_SIZE {
        return Err(too_large(path));
    }
    syntax::decode(bytes).map_err(|error| Problem::new(path, error.to_string()))
}

fn too_large(path: &Path) -> Problem {
    Problem::new(path, format!("the file is larger than the limit of {} MiB", MAX_FILE_SIZE >> 20))
}
