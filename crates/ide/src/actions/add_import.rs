//! Brings in the module or the service that an unknown name stands for, just as completing it would.

use diagnostics::Diagnostic;
use project::File;

use super::Action;
use crate::semantics::Semantics;
use crate::{Completion, Edit, FileOffset, complete};

pub fn actions(sema: &Semantics<'_>, workspace: &[File], diagnostic: &Diagnostic) -> Vec<Action> {
    if !matches!(diagnostic.code.name, "unknown-global" | "undeclared-global" | "unknown-type") {
        return Vec::new();
    }
    let at = FileOffset { file: sema.file, offset: diagnostic.range.end() };
    let list = complete(sema.snapshot, workspace, at);
    let word = &sema.text[list.range];
    let action = |item: Completion| {
        // A type is offered as `Module.Type`, and either half may be what was written.
        let qualified = match item.label.split_once('.') {
            None if item.label == word => None,
            Some((module, _)) if module == word => None,
            Some((_, name)) if name == word => Some(Edit::replace(list.range, &item.label)),
            _ => return None,
        };
        let edits = item.service.into_iter().chain([item.extra?]).chain(qualified).collect();
        Some(Action::fix(format!("Add `{}`", item.detail?), edits))
    };
    list.items.into_iter().filter_map(action).collect()
}
