//! Tests that tell an instance from other values: its `type` is no longer `"table"`.

use hir::*;

use super::instances::Instances;
use crate::Edit;
use crate::semantics::{bare, global_call, local_of};

/// The edits that keep each use of the result of `call` as it is, if there are such. A comparison
/// with another kind stays, and so does the wording of an error. One with `"table"` takes the record too.
pub fn rewrite(user: &Instances<'_>, call: ExprId, subject: ExprId) -> Option<Vec<Edit>> {
    let module = &*user.sema.module;
    let holder = module.locals.iter().find(|it| it.1.initializer == Some(call)).map(|it| it.0);
    let is_use = |it: &(ExprId, &Expr)| match holder {
        Some(holder) => it.1.kind == ExprKind::Local(holder),
        None => it.0 == call,
    };
    let mut edits = Vec::new();
    for (kind, _) in module.exprs.iter().filter(is_use).filter(|it| !is_in_error(module, it.1)) {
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
        let precedes_class_test = module.exprs.values().any(|it| {
            matches!(it.kind, ExprKind::Binary { op, left, right }
                if op == joint && is_class_test(bare(module, right)) && ends_chain(module, left, joint, test))
        });
        let (variable, symbol, range) =
            (module[subject].ident.name, op.symbol(), module[test].range);
        if !user.sema.locals_at(range.start()).contains(&subject) {
            return None;
        }
        if precedes_class_test {
            edits.push(Edit::replace(range, format!("type({variable}) {symbol} \"record\"")));
            continue;
        }
        let (either, class) = (if op == BinaryOp::Eq { "or" } else { "and" }, user.marks.name);
        let text =
            format!("{} {either} typeof({variable}) {symbol} \"${class}\"", &user.sema.text[range]);
        let is_operand = module.exprs.values().any(|it| {
            matches!(it.kind, ExprKind::Binary { op, left, right }
                if (left == test || right == test) && (op == BinaryOp::And) == (either == "or"))
        });
        edits.push(Edit::replace(range, if is_operand { format!("({text})") } else { text }));
    }
    Some(edits)
}

/// Sends a read from `base`, which may be other values too, to the shape when it is an instance.
pub fn detour(user: &Instances<'_>, base: ExprId) -> Option<Vec<Edit>> {
    let (module, text) = (&*user.sema.module, user.sema.text);
    let test =
        |it: LocalId| format!("typeof({}) == \"${}\"", module[it].ident.name, user.marks.name);
    let edit = match &module[bare(module, base)].kind {
        &ExprKind::Local(local) => {
            let (name, range) = (module[local].ident.name, module[bare(module, base)].range);
            Edit::replace(
                range,
                format!("(if {} then getmetatable({name}) else {name})", test(local)),
            )
        }
        // The detour of a class that was converted before.
        ExprKind::If { arms, otherwise } => {
            let (&[(condition, shape)], local) = (&**arms, local_of(module, *otherwise)?) else {
                return None;
            };
            let is_detour =
                text[module[shape].range] == format!("getmetatable({})", module[local].ident.name);
            is_detour.then(|| {
                Edit::insert(module[condition].range.end(), format!(" or {}", test(local)))
            })?
        }
        _ => return None,
    };
    Some(vec![edit])
}

fn is_in_error(module: &Module, part: &Expr) -> bool {
    let is_message = |&message: &ExprId| module[message].range.contains_range(part.range);
    module.exprs.iter().any(|(call, _)| {
        let message = |name, position| global_call(module, call, name)?.get(position);
        message("error", 0).or(message("assert", 1)).is_some_and(is_message)
    })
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
