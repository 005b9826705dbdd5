//! Sorts each run of lines that get a service or require a module: services first, then by name. A
//! blank line, a comment's line or any other statement ends a run, so groups stay as they are.

use hir::*;

use super::statements::has_own_lines;
use super::{Action, Refactor};
use crate::Edit;
use crate::semantics::{Semantics, bare};
use crate::text::{directives_above, line_at, next_line};

#[derive(Clone, Copy)]
struct Line {
    /// With its comment, and without its line break.
    range: TextRange,
    local: LocalId,
    is_module: bool,
}

pub fn action(sema: &Semantics<'_>) -> Option<Action> {
    let (module, text) = (&*sema.module, sema.text);
    let mut runs: Vec<Vec<Line>> = Vec::new();
    for line in module[module.root].body.stmts.iter().filter_map(|&it| line(sema, &module[it])) {
        let follows = |last: &Line| next_line(text, last.range.end()) == line.range.start();
        let is_free = |other: &Line| is_independent(module, other, &line);
        match runs.last_mut() {
            Some(run) if run.last().is_some_and(follows) && run.iter().all(is_free) => {
                run.push(line);
            }
            _ => runs.push(vec![line]),
        }
    }
    let mut edits = Vec::new();
    for run in runs {
        let mut sorted = run.clone();
        sorted.sort_by_cached_key(|it| (it.is_module, module[it.local].ident.name.to_lowercase()));
        let moved = run.iter().zip(sorted).filter(|(old, new)| old.local != new.local);
        edits.extend(moved.map(|(old, new)| Edit::replace(old.range, &text[new.range])));
    }
    (!edits.is_empty())
        .then(|| Action::refactor(Refactor::Organize, "Sort requires and services", edits))
}

fn line(sema: &Semantics<'_>, stmt: &Stmt) -> Option<Line> {
    let (module, text) = (&*sema.module, sema.text);
    let StmtKind::Local { locals, values } = &stmt.kind else { return None };
    let (&[local], &[value]) = (&**locals, &**values) else { return None };
    let mut value = bare(module, value);
    while let ExprKind::Field { base, .. } = module[value].kind {
        value = bare(module, base);
    }
    let ExprKind::Call(call) = &module[value].kind else { return None };
    let is_module = module.requires.contains(&value);
    let is_service = call.method.is_some_and(|it| it.name == name!("GetService"));
    let range = line_at(text, stmt.range.start()).cover(line_at(text, stmt.range.end()));
    let is_pinned = directives_above(text, range.start()) < range.start();
    ((is_module || is_service) && !is_pinned && has_own_lines(text, stmt.range)).then_some(Line {
        range,
        local,
        is_module,
    })
}

/// Whether sorting two lines leaves every name in them as it is.
fn is_independent(module: &Module, earlier: &Line, later: &Line) -> bool {
    let mentions = |line: &Line, declared: &Line| {
        let name = module[declared.local].ident.name;
        let mut parts = module.exprs.values().filter(|it| line.range.contains_range(it.range));
        let mut types = module.type_refs.values().filter(|it| line.range.contains_range(it.range));
        types.any(|it| {
            matches!(&it.kind, TypeRefKind::Named(named)
                if matches!(named.target, TypeTarget::Qualified { prefix, .. } if prefix.name == name))
        }) || parts.any(|it| match it.kind {
            ExprKind::Local(local) => module[local].ident.name == name,
            ExprKind::Global(global) => global == name,
            _ => false,
        })
    };
    let keeps_order = !earlier.is_module && later.is_module;
    keeps_order || !mentions(later, earlier) && !mentions(earlier, later)
}
