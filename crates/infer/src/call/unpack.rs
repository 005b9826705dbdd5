//! A generic pack that is put in a list and taken out again, as by `local results = { f() }` and
//! `table.unpack(results)`. The list's type can only say `unknown` of each value.

use hir::{Call, ExprId, ExprKind, LocalId, Module, StmtKind, TableKey, name};
use types::{Intrinsic, Pack, Type};

use crate::body::Body;

/// The functions of `table` that change the list that they are given.
const REARRANGE: [&str; 5] = ["insert", "remove", "sort", "clear", "move"];

impl Body<'_> {
    /// Takes note of the values of `expr`, if they end in a declared generic pack.
    pub fn note_generic_values(&self, expr: ExprId, values: &Pack) {
        if let Some(tail) = values.tail
            && matches!(self.types.get(tail), Type::Generic(it) if !it.is_inferred)
        {
            self.cx.generic_values.borrow_mut().insert(expr, values.clone());
        }
    }

    /// The pack, if `call` unpacks a list from where that starts, and nothing here changes the list.
    pub(super) fn unpacked(&self, expr: ExprId, call: &Call) -> Option<Pack> {
        let module = self.module;
        let name = match module[call.callee].kind {
            ExprKind::Global(name) => name,
            ExprKind::Field { field, .. } => field.name,
            _ => return None,
        };
        if name != name!("unpack") {
            return None;
        }
        let callee = self.types.structure(self.cx.callees.get(expr)?);
        let (&list, bounds) = call.args.split_first()?;
        let ExprKind::Local(list) = module[list].kind else { return None };
        let literal = |position: usize| match module[*bounds.get(position)?].kind {
            ExprKind::Number(value) => Some(value),
            _ => None,
        };
        let first = if bounds.is_empty() { 1.0 } else { literal(0)? };
        let (before, pack) = self.packed_in(list)?;
        let is_whole = first == (before + 1) as f64 && literal(1).is_none();
        let is_library = matches!(callee, Type::Function(it) if it.is_native);
        (is_whole && is_library && !is_changed(module, list)).then_some(pack)
    }

    /// The generic pack that the list was made of, and how many values come before it.
    fn packed_in(&self, list: LocalId) -> Option<(usize, Pack)> {
        let value = self.module[list].initializer?;
        let (count, last) = match &self.module[value].kind {
            ExprKind::Table(items) => {
                let count = items.iter().filter(|it| it.key == TableKey::Positional).count();
                (count, items.last().filter(|it| it.key == TableKey::Positional)?.value)
            }
            ExprKind::Call(call) if self.intrinsic_of(value) == Some(Intrinsic::TablePack) => {
                (call.args.len(), *call.args.last()?)
            }
            _ => return None,
        };
        let generic_values = self.cx.generic_values.borrow();
        let values = generic_values.get(&last)?;
        Some((count - 1 + values.head.len(), Pack::tail(values.tail?)))
    }
}

fn is_changed(module: &Module, list: LocalId) -> bool {
    let is_list = |expr: ExprId| module[expr].kind == ExprKind::Local(list);
    let is_entry =
        |&it: &ExprId| matches!(module[it].kind, ExprKind::Index { base, .. } if is_list(base));
    let is_assigned = module.stmts.values().any(|stmt| match &stmt.kind {
        StmtKind::Assign { targets, .. } => targets.iter().any(is_entry),
        StmtKind::CompoundAssign { target, .. } => is_entry(target),
        _ => false,
    });
    let is_rearranged = module.exprs.values().any(|expr| {
        let ExprKind::Call(call) = &expr.kind else { return false };
        let ExprKind::Field { field, .. } = module[call.callee].kind else { return false };
        REARRANGE.contains(&&*field.name) && call.args.first().is_some_and(|&it| is_list(it))
    });
    !module[list].writes.is_empty() || is_assigned || is_rearranged
}
