//! Formatting, with the options and the result that `luau-check fmt` has in the workspace's folder.
//!
//! It cannot be cancelled, and on some nesting takes very long. So it holds no snapshot, which would
//! make edits wait, and a document has one thread at most, however often it is saved.

use std::path::PathBuf;
use std::sync::Arc;
use std::time::Duration;

use dashmap::DashMap;
use format::{Refusal, Search, Styles};
use ide::{TextRange, TextSize};
use project::{File, Problem};
use similar::{DiffTag, TextDiff};
use tokio::sync::{Mutex, oneshot};
use tower_lsp::jsonrpc::{Error, Result};
use tower_lsp::lsp_types::{Range, TextEdit};

use super::editing::refusal;
use crate::lines::{Encoding, Lines};
use crate::view::View;

/// After this the edits are still right, but may be larger than they need be.
const DIFF_PATIENCE: Duration = Duration::from_millis(200);

/// All that formatting needs of a project.
pub struct Job {
    path: PathBuf,
    root: PathBuf,
    search: Search,
    text: String,
    range: Option<TextRange>,
    required: Vec<Arc<str>>,
    encoding: Encoding,
}

#[derive(Default)]
pub struct Formatter {
    turns: DashMap<PathBuf, Arc<Mutex<()>>>,
}

impl Formatter {
    pub async fn edits(&self, job: Job) -> Result<Vec<TextEdit>> {
        let too_slow = refusal(Problem::new(&job.path, format::TOO_SLOW).describe(&job.root));
        let patience = format::patience(job.text.len() as u64);
        let turn = self.turns.entry(job.path.clone()).or_default().clone();
        let work = async {
            let (turn, (reply, answer)) = (turn.lock_owned().await, oneshot::channel());
            let thread = std::thread::Builder::new().stack_size(format::STACK_SIZE);
            let spawned = thread.spawn(move || {
                let _turn = turn;
                reply.send(job.edits()).ok();
            });
            spawned.map_err(|error| refusal(format!("cannot start a thread: {error}")))?;
            answer.await.map_err(|_| Error::internal_error())?
        };
        tokio::time::timeout(patience, work).await.map_err(|_| too_slow)?
    }
}

impl Job {
    /// For a whole document, or for the statements in `range`.
    pub fn new(view: &View, file: File, range: Option<Range>) -> Job {
        let path = view.path(file).to_owned();
        let folders = view.roots.folders.iter().map(|(real, _)| real);
        let outermost = folders.filter(|folder| path.starts_with(folder)).min();
        Job {
            root: view.snapshot.root().to_owned(),
            search: outermost.cloned().map_or(Search::Upwards, Search::UpTo),
            text: view.snapshot.text(file).to_owned(),
            range: range.map(|range| view.text_range(file, range)),
            required: view.snapshot.required_texts(file),
            encoding: view.features.encoding,
            path,
        }
    }

    fn edits(self) -> Result<Vec<TextEdit>> {
        let Job { path, text, .. } = &self;
        if format::is_ignored(path) {
            return Ok(Vec::new());
        }
        let refuse = |problem: Problem| refusal(problem.describe(&self.root));
        // An edit cannot change a document's line breaks: they are the editor's.
        let style = Styles::new(self.search.clone()).of(path).map_err(refuse)?;
        let (style, required) = (style.with_line_breaks_of(text), || self.required.clone());
        let formatted = match self.range {
            Some(range) => format::format_range(text, range, style, &required),
            None => format::format(text, style, &required),
        };
        match formatted {
            Ok(formatted) => Ok(self.changed_lines(&formatted)),
            // It has a diagnostic already, and a message at each save would only be in the way.
            Err(Refusal { is_syntax_error: true, .. }) => Ok(Vec::new()),
            Err(it) => Err(refuse(Problem::at(path, text, it.offset.into(), it.message))),
        }
    }

    /// Lines that stay are left out, so that cursors and marks on them stay too.
    fn changed_lines(&self, formatted: &str) -> Vec<TextEdit> {
        let lines = Lines::new(&self.text, self.encoding);
        let diff = TextDiff::configure().timeout(DIFF_PATIENCE).diff_lines(&*self.text, formatted);
        let (mut edits, mut offset) = (Vec::new(), TextSize::new(0));
        for change in diff.ops() {
            let old = diff.old_slices()[change.old_range()].iter().map(|line| TextSize::of(*line));
            let range = TextRange::at(offset, old.sum());
            if change.tag() != DiffTag::Equal {
                let new = diff.new_slices()[change.new_range()].concat();
                edits.push(TextEdit::new(lines.range(range), new));
            }
            offset = range.end();
        }
        edits
    }
}
