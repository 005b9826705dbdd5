//! A condition that is tested twice in one chain of `elseif`, `and` or `or`.

use rustc_hash::FxHashSet;

use super::*;
use crate::similar::same_expression;

pub(super) static CODE: Code = Code {
    name: "duplicate-condition",
    category: Category::Lint("DuplicateCondition"),
    explanation: "A chain of `elseif`, `and` or `or` tests the same condition twice, so the \
        second test decides nothing. One of them was probably copied and not edited.",
    example: "local x, y = ...\nprint(x > 0 and x > 0, y)\n",
};

/// How far back a condition is compared, which keeps a long chain linear.
const WINDOW: usize = 5;

pub(super) fn check(cx: &Context, found: &mut Vec<Diagnostic>) {
    let mut conditions = Vec::new();
    for stmt in cx.module.stmts.values() {
        if let StmtKind::If { arms, .. } = &stmt.kind {
            conditions.extend(arms.iter().map(|arm| arm.0));
            compare(cx, &mut conditions, found);
        }
    }
    // Outer expressions come first, and claim the links of their chains.
    let mut claimed = FxHashSet::default();
    for &expr in cx.operators.iter().rev() {
        match *cx.kind(expr) {
            ExprKind::If { .. } if !claimed.remove(&expr) => {
                let mut link = expr;
                while let ExprKind::If { arms, otherwise } = cx.kind(link) {
                    conditions.extend(arms.iter().map(|arm| arm.0));
                    claimed.insert(link);
                    link = *otherwise;
                }
            }
            ExprKind::Binary { op: op @ (BinaryOp::And | BinaryOp::Or), left, right }
                if !claimed.remove(&expr) =>
            {
                if op == BinaryOp::Or && is_selection(cx, left) {
                    claimed.insert(left);
                } else {
                    flatten(cx, left, Some(op), &mut conditions, &mut claimed);
                    flatten(cx, right, Some(op), &mut conditions, &mut claimed);
                }
            }
            _ => continue,
        }
        compare(cx, &mut conditions, found);
    }
}

/// Whether `expr` is the `a and b` of `a and b or c`, where `b` is a value and may well equal `a`.
fn is_selection(cx: &Context, expr: ExprId) -> bool {
    let and_left = |expr| match *cx.kind(expr) {
        ExprKind::Binary { op: BinaryOp::And, left, .. } => Some(left),
        _ => None,
    };
    and_left(expr).is_some_and(|condition| and_left(condition).is_none())
}

/// Collects the operands of a chain of `chain`. A chain of the other operator among them is one
/// operand, and is not searched: mixed chains select values, so repeats in them are often meant.
fn flatten(
    cx: &Context,
    expr: ExprId,
    chain: Option<BinaryOp>,
    operands: &mut Vec<ExprId>,
    claimed: &mut FxHashSet<ExprId>,
) {
    match *cx.kind(expr) {
        ExprKind::Paren(inner) => return flatten(cx, inner, chain, operands, claimed),
        ExprKind::Binary { op: op @ (BinaryOp::And | BinaryOp::Or), left, right } => {
            claimed.insert(expr);
            let inner = chain.filter(|&chain| chain == op);
            flatten(cx, left, inner, operands, claimed);
            flatten(cx, right, inner, operands, claimed);
            if inner.is_some() {
                return;
            }
        }
        _ => {}
    }
    if chain.is_some() {
        operands.push(expr);
    }
}

/// Reports the repeats, and empties the list.
fn compare(cx: &Context, conditions: &mut Vec<ExprId>, found: &mut Vec<Diagnostic>) {
    for (position, &condition) in conditions.iter().enumerate() {
        let recent = &conditions[position.saturating_sub(WINDOW)..position];
        if let Some(&earlier) = recent.iter().find(|&&it| same_expression(cx, it, condition)) {
            let message = "this condition has already been tested";
            let warning = Diagnostic::new(&CODE, cx.range(condition), message);
            found.push(warning.with_related(Origin::Here(cx.range(earlier)), "tested here"));
        }
    }
    conditions.clear();
}
