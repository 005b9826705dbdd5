//! Replaces a local by its value, where that is sure to be the same value at each use.

use hir::*;

use super::evaluation::is_evaluated_first;
use super::statements::{blocks, ends_list, is_in_type, remove, statement_around};
use super::{Action, Refactor};
use crate::Edit;
use crate::occurrence::{Role, Site};
use crate::semantics::Semantics;

pub fn action(sema: &Semantics<'_>, range: TextRange) -> Option<Action> {
    let module = &*sema.module;
    let Site::Local(id, _) = sema.occurrence_at(range.start())?.site else { return None };
    let local = &module[id];
    let value = local.initializer.filter(|_| local.writes.is_empty() && !local.is_exported)?;
    let stmt = statement_around(module, local.ident.range).filter(|it| {
        matches!(&it.kind, StmtKind::Local { locals, values } if locals.len() == 1 && values.len() == 1)
    })?;
    let mentions = sema.occurrences().into_iter().filter_map(|it| match it.site {
        Site::Local(local, expr) if local == id && it.role == Role::Read => Some(expr),
        _ => None,
    });
    let uses: Vec<ExprId> = mentions.collect::<Option<_>>()?;
    let is_same = match uses[..] {
        [] => false,
        _ if is_constant(module, value) => true,
        [only] => is_next(module, stmt, only, value),
        _ => false,
    };
    if !is_same || !uses.iter().all(|&it| keeps_names(sema, value, module[it].range)) {
        return None;
    }
    let mut edits = vec![remove(sema.text, stmt.range)];
    for &at in &uses {
        let written = &sema.text[module[value].range];
        let is_cut = ends_list(module, at) && !sema.is_single_value(value);
        let is_wrapped = is_cut || needs_parentheses(module, value, at);
        let new = if is_wrapped { format!("({written})") } else { written.to_owned() };
        edits.push(Edit::replace(module[at].range, new));
    }
    let title = format!("Inline `{}`", local.ident.name);
    sema.tolerates(&edits).then(|| Action::refactor(Refactor::Inline, title, edits))
}

fn is_constant(module: &Module, expr: ExprId) -> bool {
    use ExprKind::*;
    // An operator on a variable may be a metamethod, which sees what has changed since.
    let is_operand = |it: ExprId| !matches!(module[it].kind, Local(_)) && is_constant(module, it);
    match module[expr].kind {
        Nil | Bool(_) | Number(_) | Integer(_) | String(_) => true,
        Local(local) => module[local].writes.is_empty(),
        Paren(operand) | Unary { operand, .. } => is_operand(operand),
        Binary { left, right, .. } => is_operand(left) && is_operand(right),
        _ => false,
    }
}

/// Whether `used` is evaluated right after the statement `declaration`.
fn is_next(module: &Module, declaration: &Stmt, used: ExprId, value: ExprId) -> bool {
    statement_around(module, module[used].range).is_some_and(|stmt| {
        let mut pairs = blocks(module).flat_map(|it| it.stmts.windows(2));
        pairs
            .any(|it| module[it[0]].range == declaration.range && module[it[1]].range == stmt.range)
            && is_evaluated_first(module, stmt, used, value)
    })
}

/// Whether every name in `value` stands for the same at `place`.
fn keeps_names(sema: &Semantics<'_>, value: ExprId, place: TextRange) -> bool {
    let (module, written) = (&*sema.module, sema.module[value].range);
    let [there, here] = [place.start(), written.start()].map(|it| sema.locals_at(it));
    let newer: Vec<_> = there.into_iter().filter(|it| !here.contains(it)).collect();
    let is_hidden = |name: Name| {
        let mut rivals = newer.iter().map(|&it| &module[it]);
        rivals.any(|it| it.ident.name == name && it.initializer != Some(value))
    };
    let mut parts = module.exprs.values().filter(|it| written.contains_range(it.range));
    !is_in_type(module, place)
        && !parts.any(|it| match it.kind {
            ExprKind::Local(local) => is_hidden(module[local].ident.name),
            ExprKind::Global(name) => is_hidden(name),
            _ => false,
        })
}

fn needs_parentheses(module: &Module, value: ExprId, at: ExprId) -> bool {
    use ExprKind::*;
    let kind = &module[value].kind;
    let is_prefix = matches!(
        kind,
        Local(_) | Global(_) | Field { .. } | Index { .. } | Call(_) | Paren(_) | With { .. }
    );
    let is_loose = matches!(kind, Binary { .. } | Unary { .. } | If { .. } | Cast { .. });
    module.exprs.values().any(|parent| match &parent.kind {
        Field { base, .. } | Index { base, .. } | With { base, .. } | Instantiate { base, .. } => {
            *base == at && !is_prefix
        }
        Call(call) => call.callee == at && !is_prefix,
        Unary { operand, .. } | Cast { value: operand, .. } => *operand == at && is_loose,
        Binary { left, right, .. } => [*left, *right].contains(&at) && is_loose,
        Interpolation { values, .. } => values.contains(&at) && matches!(kind, Table(_)),
        _ => false,
    })
}
