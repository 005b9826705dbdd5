//! Makes a local of a global that the module assigns.

use diagnostics::Diagnostic;
use hir::*;

use super::Action;
use super::statements::blocks;
use crate::Edit;
use crate::semantics::Semantics;
use crate::text::indent_at;

pub fn action(sema: &Semantics<'_>, diagnostic: &Diagnostic) -> Option<Action> {
    let module = &*sema.module;
    let ExprKind::Global(name) =
        module.exprs.values().find(|it| it.range == diagnostic.range)?.kind
    else {
        return None;
    };
    let is_it = |it: &ExprId| module[*it].kind == ExprKind::Global(name);
    if !module.global_writes.iter().any(is_it) || sema.environment.global(name).is_some() {
        return None;
    }
    let mentions: Vec<_> =
        module.exprs.iter().filter(|it| is_it(&it.0)).map(|it| it.1.range).collect();
    let all = mentions.iter().copied().reduce(TextRange::cover)?;
    let count = |it: &Stmt| mentions.iter().filter(|&&at| it.range.contains_range(at)).count();
    let first_in =
        |block: &Block| block.stmts.iter().map(|&it| &module[it]).find(|it| count(it) > 0);
    let around = blocks(module).filter(|it| it.range.contains_range(all));
    let first = first_in(around.min_by_key(|it| it.range.len())?)?;
    let declares = match &first.kind {
        StmtKind::Function { target, .. } => is_it(target),
        StmtKind::Assign { targets, .. } => {
            matches!(&**targets, [it] if is_it(it)) && count(first) == 1
        }
        _ => false,
    };
    let edit = if declares {
        Edit::insert(first.range.start(), "local ")
    } else {
        // It may carry a value from one call to the next, so it goes outside every function.
        let start = first_in(&module[module.root].body)?.range.start();
        Edit::insert(start, format!("local {name}\n{}", indent_at(sema.text, start)))
    };
    Some(Action::fix(format!("Declare `{name}` with `local`"), vec![edit]))
}
