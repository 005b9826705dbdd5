//! Tries edits on a copy of the project, so that one which would add an error is never handed out.

use analysis::{Analysis, Finding, Severity, Snapshot};
use project::{File, Project};

use crate::Edit;
use crate::semantics::Semantics;

/// `text` with edits that do not overlap.
pub fn edited<'e>(text: &str, edits: impl IntoIterator<Item = &'e Edit>) -> String {
    let mut edits: Vec<_> = edits.into_iter().collect();
    edits.sort_by_key(|it| (it.range.start(), it.range.end()));
    let (mut result, mut done) = (String::with_capacity(text.len()), 0);
    for edit in edits {
        result.extend([&text[done..done.max(edit.range.start().into())], &edit.text]);
        done = done.max(edit.range.end().into());
    }
    result + &text[done..]
}

impl Semantics<'_> {
    /// Whether edits that keep the file's requires leave it with no more faults than it has. That
    /// is quick enough to ask whenever the cursor moves.
    pub fn tolerates(&self, edits: &[Edit]) -> bool {
        let faults = |text: &str| self.snapshot.count_faults(self.file, text).unwrap_or(usize::MAX);
        let after = faults(&edited(self.text, edits));
        after == 0 || after <= faults(self.text)
    }
}

pub struct Trial<'a> {
    original: &'a Snapshot,
    workspace: &'a [File],
    copy: Analysis,
}

impl<'a> Trial<'a> {
    pub fn new(original: &'a Snapshot, workspace: &'a [File]) -> Trial<'a> {
        let settings = Project::get(original.db()).settings(original.db()).clone();
        Trial { original, workspace, copy: Analysis::new(original.root(), settings) }
    }

    /// An error that the edits would add, to those files or to any that requires them, as
    /// `path:line: message`.
    pub fn new_error(&mut self, edits: &[(File, Edit)]) -> Option<String> {
        let (original, db) = (self.original, self.original.db());
        let mut affected = Vec::new();
        for &(file, _) in edits {
            affected.extend((!affected.contains(&file)).then_some(file));
        }
        affected.extend(original.dependants(&affected, self.workspace));
        let read = original.with_dependencies(&affected).into_iter();
        for file in read.filter(|it| it.is_open(db) || affected.contains(it)) {
            let own = edits.iter().filter(|it| it.0 == file).map(|it| &it.1);
            let twin = self.copy.file(file.path(db));
            self.copy.set_overlay(twin, Some(&edited(original.text(file), own)));
        }
        let copy = self.copy.snapshot();
        affected.into_iter().find_map(|file| {
            original.poll();
            let twin = self.copy.file(file.path(db));
            let after = errors(&copy, twin);
            let before = errors(original, Some(file).filter(|_| !after.is_empty())?);
            if after.len() <= before.len() {
                return None;
            }
            let is_new = |it: &&Finding| {
                before.iter().all(|old| old.diagnostic.message != it.diagnostic.message)
            };
            let error = &after.iter().find(is_new).unwrap_or(&after[0]).diagnostic;
            let line = copy.line_index(twin).line_col(error.range.start()).line + 1;
            Some(format!("{}:{line}: {}", file.name(db), error.message))
        })
    }
}

fn errors(snapshot: &Snapshot, file: File) -> Vec<Finding> {
    let mut findings = snapshot.check_file(file).map(|it| it.findings).unwrap_or_default();
    findings.retain(|it| it.severity == Severity::Error);
    findings
}

/// `path:line`
pub fn position(snapshot: &Snapshot, file: File, offset: hir::TextSize) -> String {
    let line = snapshot.line_index(file).line_col(offset).line + 1;
    format!("{}:{line}", file.name(snapshot.db()))
}
