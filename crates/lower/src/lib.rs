//! Records, classes, `with` and `match` rewritten as plain Luau.
//!
//! Lowering edits the text in place and never adds or removes a line. Every rewrite has a general
//! form that leans on the support module and is right for any value. Where names alone show which
//! record is meant, a direct form does what hand-written code would. Types decide only where a guard
//! or a shortcut is worth having. This crate writes no files.

mod edits;
mod facts;
mod layout;
mod output;
mod rewrite;
mod shapes;
mod sources;

use std::path::Path;

use analysis::Snapshot;
use project::{File, Problem};

use crate::facts::Facts;
use crate::layout::Layout;
pub use crate::output::{Output, Tree};
use crate::shapes::Program;
pub use crate::sources::Sources;

/// The module that lowered code requires. It belongs in the root of the output, and in each
/// folder that a Rojo project maps.
pub const SUPPORT_FILE: &str = "luau_records.luau";

/// The text of [`SUPPORT_FILE`].
pub const SUPPORT: &str = include_str!("support.luau");

/// A module whose text has to change.
pub struct Lowered {
    pub file: File,
    pub text: String,
}

/// Lowers those of `files` that need it. Each comes with its path in the output. A file with a
/// syntax error is left as it is, and so is a whole program of plain Luau.
pub fn lower(snapshot: &Snapshot, files: &[(File, &Path)]) -> Result<Vec<Lowered>, Problem> {
    lower_for(&Layout::default(), snapshot, files)
}

fn lower_for(
    layout: &Layout,
    snapshot: &Snapshot,
    files: &[(File, &Path)],
) -> Result<Vec<Lowered>, Problem> {
    let program = Program::read(snapshot, files)?;
    let facts = Facts::of(&program);
    let lowered =
        program.units.iter().filter(|unit| unit.module.errors.is_empty()).filter_map(|unit| {
            let support = layout.support(unit.path?);
            let text = rewrite::module(snapshot, &program, &facts, unit, &support)?;
            Some(Lowered { file: unit.file, text })
        });
    Ok(lowered.collect())
}

#[cfg(test)]
mod tests;
