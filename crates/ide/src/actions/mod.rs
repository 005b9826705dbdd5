//! Code actions. A fix that the checker can spell out comes with its diagnostic; the others need
//! the file's layout and the names in scope, and have a file each here.

mod add_annotation;
mod add_arms;
mod class_to_record;
mod fill_fields;
mod wrap_table;

use analysis::Snapshot;
use hir::TextRange;
use project::File;

use crate::Edit;
use crate::semantics::Semantics;

#[derive(Debug)]
pub struct Action {
    pub title: String,
    /// Whether it repairs a fault, as opposed to rewriting code that works.
    pub is_fix: bool,
    /// To the file that was asked about.
    pub edits: Vec<Edit>,
}

impl Action {
    fn fix(title: impl Into<String>, edits: Vec<Edit>) -> Action {
        Action { title: title.into(), is_fix: true, edits }
    }

    fn rewrite(title: impl Into<String>, edits: Vec<Edit>) -> Action {
        Action { is_fix: false, ..Action::fix(title, edits) }
    }
}

/// Those for the selection `range`, fixes first.
pub fn code_actions(
    snapshot: &Snapshot,
    workspace: &[File],
    file: File,
    range: TextRange,
) -> Vec<Action> {
    let findings = snapshot.check_file(file).map(|it| it.findings).unwrap_or_default();
    let touched = findings.into_iter().filter(|it| it.diagnostic.range.intersect(range).is_some());
    let fixes = touched.flat_map(|it| it.diagnostic.fixes).map(|fix| {
        Action::fix(fix.title, fix.edits.into_iter().map(|it| Edit::replace(it.0, it.1)).collect())
    });
    let mut actions: Vec<_> = fixes.collect();
    if let Some(sema) = Semantics::new(snapshot, file) {
        actions.extend(wrap_table::action(&sema, range));
        actions.extend(fill_fields::action(&sema, range));
        actions.extend(add_arms::action(&sema, range));
        actions.extend(add_annotation::actions(&sema, range));
        actions.extend(class_to_record::action(&sema, workspace, range));
    }
    actions
}
