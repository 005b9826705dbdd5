//! `type(x)` of an instance, which is no longer `"table"`.

use hir::*;

use super::instances::Instances;
use crate::Edit;
use crate::semantics::{bare, local_of};

/// The edits that keep each use of the result of `call` as it is, if there are such. A comparison
/// with another kind stays, and one with `"table"` before a test of the class asks for a record.
pub fn rewrite(user: &Instances<'_>, call: ExprId, subject: ExprId) -> Option<Vec<Edit>> {
    let module = &*user.sema.module;
    let holder = module.locals.iter().find(|it| it.1.initializer == Some(call)).map(|it| it.0);
    let is_use = |it: &(ExprId, &Expr)| match holder {
        Some(holder) => it.1.kind == ExprKind::Local(holder),
        None => it.0 == call,
    };
    let mut edits = Vec::new();
    for (kind, _) in module.exprs.iter().filter(is_use) {
        let (test, op, other) = comparison_of(module, kind)?;
        let ExprKind::String(name) = &module[other].kind else { return None };
        if &**name != b"table" {
            continue;
        }
        let subject = local_of(module, subject)
            .filter(|&it| holder.is_none() || module[it].writes.is_empty())?;
        let joint = if op == BinaryOp::Eq { BinaryOp::And } else { BinaryOp::Or };
        let is_class_test = |it: ExprId| {
            matches!(module[it].kind, ExprKind::Binary { op: same, .. } if same == op)
                && user.class_test(it) == Some(subject)
        };
        module.exprs.values().find(|it| {
            matches!(it.kind, ExprKind::Binary { op, left, right }
                if op == joint && is_class_test(bare(module, right)) && ends_chain(module, left, joint, test))
        })?;
        let text = format!("type({}) {} \"record\"", module[subject].ident.name, op.symbol());
        edits.push(Edit::replace(module[test].range, text));
    }
    Some(edits)
}

/// The `==` or `~=` that `operand` is in, and its other operand.
fn comparison_of(module: &Module, operand: ExprId) -> Option<(ExprId, BinaryOp, ExprId)> {
    module.exprs.iter().find_map(|(test, it)| match it.kind {
        ExprKind::Binary { op: op @ (BinaryOp::Eq | BinaryOp::Ne), left, right }
            if left == operand || right == operand =>
        {
            Some((test, op, if left == operand { right } else { left }))
        }
        _ => None,
    })
}

/// Whether `last` is all of `chain`, or its last operand of `joint`.
fn ends_chain(module: &Module, chain: ExprId, joint: BinaryOp, last: ExprId) -> bool {
    let chain = bare(module, chain);
    chain == last
        || matches!(module[chain].kind, ExprKind::Binary { op, right, .. } if op == joint && bare(module, right) == last)
}
