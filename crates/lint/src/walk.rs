//! The direct children of a node, in source order, for the few lints that need a path down the tree.
//! Function bodies and types are not entered.

use hir::*;

pub(crate) fn operands(expr: &ExprKind, mut visit: impl FnMut(ExprId)) {
    use ExprKind::*;
    match expr {
        Missing | Nil | Bool(_) | Number(_) | Integer(_) | String(_) => {}
        Varargs | Local(_) | Global(_) | Function(_) => {}
        Interpolation { values, .. } => values.iter().copied().for_each(visit),
        Field { base: only, .. }
        | Instantiate { base: only, .. }
        | Paren(only)
        | Unary { operand: only, .. }
        | Cast { value: only, .. } => visit(*only),
        Index { base: left, key: right } | Binary { left, right, .. } => {
            visit(*left);
            visit(*right);
        }
        Call(call) => {
            visit(call.callee);
            call.args.iter().copied().for_each(visit);
        }
        Table(items) => table_items(items, visit),
        With { base, items } => {
            visit(*base);
            table_items(items, visit);
        }
        If { arms, otherwise } => {
            arms.iter().flat_map(|&(condition, value)| [condition, value]).for_each(&mut visit);
            visit(*otherwise);
        }
    }
}

fn table_items(items: &[TableItem], mut visit: impl FnMut(ExprId)) {
    for item in items {
        if let TableKey::Computed(key) = item.key {
            visit(key);
        }
        visit(item.value);
    }
}

/// The expressions of the statement itself, not of its blocks or patterns.
pub(crate) fn expressions(stmt: &StmtKind, mut visit: impl FnMut(ExprId)) {
    use StmtKind::*;
    match stmt {
        LocalFunction { .. } | Do(_) | Break | Continue | TypeDef(_) | Declare { .. } => {}
        Local { values, .. } | GenericFor { values, .. } | Return(values) => {
            values.iter().copied().for_each(visit);
        }
        Function { target: only, .. }
        | Expr(only)
        | While { condition: only, .. }
        | Repeat { condition: only, .. }
        | Match { subject: only, .. } => visit(*only),
        Assign { targets, values } => targets.iter().chain(values).copied().for_each(visit),
        CompoundAssign { target, value, .. } => [*target, *value].into_iter().for_each(visit),
        If { arms, .. } => arms.iter().for_each(|(condition, _)| visit(*condition)),
        NumericFor { start, limit, step, .. } => {
            [*start, *limit].into_iter().chain(*step).for_each(visit);
        }
    }
}

pub(crate) fn blocks<'a>(stmt: &'a StmtKind, mut visit: impl FnMut(&'a Block)) {
    use StmtKind::*;
    match stmt {
        Do(body)
        | While { body, .. }
        | Repeat { body, .. }
        | NumericFor { body, .. }
        | GenericFor { body, .. } => visit(body),
        If { arms, otherwise } => arms.iter().map(|arm| &arm.1).chain(otherwise).for_each(visit),
        Match { arms, otherwise, .. } => {
            arms.iter().map(|arm| &arm.1).chain(otherwise).for_each(visit);
        }
        _ => {}
    }
}
