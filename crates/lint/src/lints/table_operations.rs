//! Array operations that are off by one, needlessly slow, or applied to a dictionary.

use super::*;
use crate::ValueKind;
use crate::similar::same_expression;

pub(super) static CODE: Code = Code {
    name: "table-operations",
    category: Category::Lint("TableOperations"),
    explanation: "An array operation is probably a mistake: index 0, an index that is off by one \
        from `#t`, `table.insert` with a call that returns several values, `table.create` with \
        one table shared by every slot, or `#` or `ipairs` on a table that has no array part.",
    example: "local queue = { \"b\" }\ntable.insert(queue, 0, \"a\")\n",
};

pub(super) fn check(cx: &Context, found: &mut Vec<Diagnostic>) {
    let mut report = |expr: ExprId, message: &str| {
        found.push(Diagnostic::new(&CODE, cx.first_line(cx.range(expr)), message));
    };
    let is_dictionary = |expr| cx.facts.value_kind(expr) == ValueKind::Dictionary;
    for &expr in &cx.operators {
        if cx.length_operand(expr).is_some_and(is_dictionary) {
            report(expr, "`#` is always 0 here: this table has no array part");
        }
    }
    for &(expr, call) in cx.calls.iter().filter(|(_, call)| call.method.is_none()) {
        if let Some(("ipairs", &[table])) = cx.global_call(expr)
            && is_dictionary(table)
        {
            report(expr, "`ipairs` finds nothing here: this table has no array part");
        } else if let Some(("table", function)) = cx.library_member(call.callee)
            && let Some((argument, message)) = fault(cx, function, &call.args)
        {
            report(argument, message);
        }
    }
}

/// The argument that is wrong in a call of `table.function`, and why.
fn fault(cx: &Context, function: &str, args: &[ExprId]) -> Option<(ExprId, &'static str)> {
    let is_zero = |index| cx.number(index) == Some(0.0);
    Some(match (function, args) {
        ("insert", &[_, index, _, ..])
        | ("remove", &[_, index, ..])
        | ("move", &[_, index, _, _, ..] | &[_, _, _, index, ..])
            if is_zero(index) =>
        {
            (index, "this is index 0, but arrays start at 1")
        }
        ("insert", &[table, index, _, ..]) => match offset_from_length(cx, table, index)? {
            0.0 => (index, "this inserts before the last element: to append, leave out the index"),
            1.0 => (index, "this appends, which is faster without the index"),
            _ => return None,
        },
        ("insert", &[_, value])
            if matches!(cx.kind(value), ExprKind::Call(_)) && cx.facts.result_count(value) > 1 =>
        {
            (
                value,
                "this call returns several values, so the first becomes the index: put it in parentheses",
            )
        }
        ("remove", &[table, index, ..]) if offset_from_length(cx, table, index) == Some(-1.0) => (
            index,
            "this removes the element before the last: to remove the last, leave out the index",
        ),
        ("create", &[_, value]) if is_constructor(cx, value) => {
            (value, "every element will be this same table: fill the array in a loop instead")
        }
        _ => return None,
    })
}

/// The `n` of `#table + n`.
fn offset_from_length(cx: &Context, table: ExprId, index: ExprId) -> Option<f64> {
    let (length, offset) = match *cx.kind(index) {
        ExprKind::Binary { op: BinaryOp::Add, left, right } => (left, cx.number(right)?),
        ExprKind::Binary { op: BinaryOp::Sub, left, right } => (left, -cx.number(right)?),
        _ => (index, 0.0),
    };
    same_expression(cx, cx.length_operand(length)?, table).then_some(offset)
}

fn is_constructor(cx: &Context, expr: ExprId) -> bool {
    match cx.kind(expr) {
        ExprKind::Cast { value, .. } => is_constructor(cx, *value),
        kind => matches!(kind, ExprKind::Table(_)),
    }
}
