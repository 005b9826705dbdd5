//! Code actions. A fix that the checker can spell out comes with its diagnostic; the others need
//! the file's layout and the names in scope, and have a file each here.

mod add_annotation;
mod add_arms;
mod add_import;
mod add_local;
mod class_to_record;
mod evaluation;
mod extract_function;
mod extract_local;
mod fill_fields;
mod inline_local;
mod remove_unused;
mod silence;
mod sort_requires;
pub(crate) mod statements;
mod wrap_table;

use analysis::Snapshot;
use hir::TextRange;
use project::File;
use rustc_hash::FxHashSet;

use crate::Edit;
use crate::semantics::Semantics;
use crate::text::line_at;

#[derive(Debug)]
pub struct Action {
    pub title: String,
    /// Whether it repairs a fault, as opposed to rewriting code that works.
    pub is_fix: bool,
    /// What it is, unless it is a fix.
    pub refactor: Refactor,
    /// To the file that was asked about.
    pub edits: Vec<Edit>,
    pub elsewhere: Vec<(File, Edit)>,
    /// Why it cannot be done here. It then has no edits.
    pub obstacle: Option<String>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Refactor {
    Rewrite,
    Extract,
    Inline,
    /// Of the file's requires, wherever the cursor is.
    Organize,
}

impl Action {
    fn fix(title: impl Into<String>, edits: Vec<Edit>) -> Action {
        Action { is_fix: true, ..Action::rewrite(title, edits) }
    }

    /// An unfinished statement reaches to the next one, and would take the lines between with it.
    fn touches_broken_code(&self, sema: &Semantics<'_>) -> bool {
        self.edits.iter().any(|edit| {
            let lines = edit.range.cover(line_at(sema.text, edit.range.start()));
            sema.module.errors.iter().any(|it| it.range.intersect(lines).is_some())
        })
    }

    fn rewrite(title: impl Into<String>, edits: Vec<Edit>) -> Action {
        Action::refactor(Refactor::Rewrite, title, edits)
    }

    fn refactor(refactor: Refactor, title: impl Into<String>, edits: Vec<Edit>) -> Action {
        let (title, elsewhere) = (title.into(), Vec::new());
        Action { title, is_fix: false, refactor, edits, elsewhere, obstacle: None }
    }
}

/// Those for the selection `range`, fixes first.
pub fn code_actions(
    snapshot: &Snapshot,
    workspace: &[File],
    file: File,
    range: TextRange,
) -> Vec<Action> {
    let mut actions = code_actions_with_obstacles(snapshot, workspace, file, range);
    actions.retain(|it| it.obstacle.is_none());
    actions
}

/// The same, and those that belong here but cannot be done.
pub fn code_actions_with_obstacles(
    snapshot: &Snapshot,
    workspace: &[File],
    file: File,
    range: TextRange,
) -> Vec<Action> {
    let findings = snapshot.check_file(file).map(|it| it.findings).unwrap_or_default();
    let touched = findings.iter().map(|it| &it.diagnostic);
    let touched: Vec<_> = touched.filter(|it| it.range.intersect(range).is_some()).collect();
    let fixes = touched.iter().flat_map(|it| &it.fixes).map(|fix| {
        Action::fix(&fix.title, fix.edits.iter().map(|it| Edit::replace(it.0, &it.1)).collect())
    });
    let mut actions: Vec<_> = fixes.collect();
    if let Some(sema) = Semantics::new(snapshot, file) {
        let is_safe = |it: &Action| !it.touches_broken_code(&sema);
        for diagnostic in &touched {
            actions.extend(add_import::actions(&sema, workspace, diagnostic));
            actions.extend(add_local::action(&sema, diagnostic).filter(is_safe));
            actions.extend(remove_unused::action(&sema, diagnostic).filter(is_safe));
        }
        actions.extend(wrap_table::action(&sema, range));
        actions.extend(fill_fields::action(&sema, range));
        actions.extend(add_arms::action(&sema, range));
        actions.extend(touched.iter().filter_map(|it| silence::action(&sema, it)));
        actions.extend(add_annotation::actions(&sema, range));
        actions.extend(class_to_record::action(&sema, workspace, range));
        actions.extend(extract_local::action(&sema, range).filter(is_safe));
        actions.extend(extract_function::action(&sema, range).filter(is_safe));
        actions.extend(inline_local::action(&sema, range).filter(is_safe));
        actions.extend(sort_requires::action(&sema).filter(is_safe));
    }
    let mut seen = FxHashSet::default();
    actions.retain(|it| seen.insert((it.title.clone(), it.edits.first().map(|it| it.range))));
    actions
}
