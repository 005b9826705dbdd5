//! The queries from text to diagnostics. The command and the language server both sit on this
//! crate, so CI and the editor cannot disagree.
//!
//! An [`Analysis`] is one project and takes changes. A [`Snapshot`] answers questions, on any
//! thread with a stack of [`STACK_SIZE`]. A server with several roots keeps an `Analysis` for each.
//!
//! ```text
//! source -> parsed -> imports -> (require graph) -> checked -> interface
//!                                                       '----> findings
//! ```

mod abridged;
mod baseline;
mod check;
mod codes;
mod cycles;
mod data_modules;
mod database;
mod definitions;
mod documentation;
mod findings;
mod graph;
mod guard;
mod imports;
mod latest;
mod likely_require;
mod lints;
mod parse;
mod platform;
mod pool;
mod require_errors;
mod rules;
mod schedule;
mod snapshot;
mod suppress;

use std::path::{Path, PathBuf};

pub use abridged::Excerpt;
pub use codes::codes;
pub use documentation::Documented;
pub use findings::{FileReport, Finding, Location, Report, Severity};
pub use imports::{Import, Unresolved};
pub use infer::{Coverage, Untyped, roblox_api_date};
pub use latest::forget_inference;
pub use platform::{Hint, RobloxApi};
use project::{File, Project, Settings};
pub use rules::unknown_code;
pub use salsa::Cancelled;
use salsa::Setter;
pub use schedule::Run;
pub use snapshot::{Canceller, Snapshot};
pub use syntax::STACK_SIZE;

use crate::database::Database;

/// Each change cancels the work of every [`Snapshot`], and waits until all have been dropped.
pub struct Analysis {
    db: Database,
}

impl Analysis {
    /// `root` is an absolute folder. Messages give paths relative to it.
    pub fn new(root: &Path, settings: Settings) -> Analysis {
        Analysis { db: Database::new(root, settings, None) }
    }

    pub fn snapshot(&self) -> Snapshot {
        Snapshot::new(&self.db)
    }

    /// The file at an absolute path, whether or not it exists.
    pub fn file(&self, path: &Path) -> File {
        File::at(&self.db, path)
    }

    /// A new file that has no path, such as standard input.
    pub fn untitled(&self, name: &str, text: &str) -> File {
        File::untitled(&self.db, name, text)
    }

    /// Sets the text that an editor holds for `file`. With `None`, the disk counts again.
    pub fn set_overlay(&mut self, file: File, text: Option<&str>) {
        project::set_overlay(self.db.for_typing_in(file), file, text);
    }

    /// Takes note that files or folders of any kind were created, changed or deleted.
    pub fn refresh(&mut self, changed: &[PathBuf]) {
        project::refresh(self.db.for_writing(), changed);
    }

    pub fn set_settings(&mut self, settings: Settings) {
        let project = Project::get(&self.db);
        if *project.settings(&self.db) != settings {
            project.set_settings(self.db.for_writing()).to(settings);
        }
    }
}

#[cfg(test)]
mod tests;
