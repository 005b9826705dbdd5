//! `a and b or c` where `b` can never be chosen.

use super::*;

pub(super) static CODE: Code = Code {
    name: "misleading-and-or",
    category: Category::Lint("MisleadingAndOr"),
    explanation: "In `a and b or c`, a `b` that is `false` or `nil` is never the result: the \
        expression is always `c`. Write `if a then b else c`.",
    example: "local hidden = ...\nprint(hidden and false or true)\n",
};

pub(super) fn check(cx: &Context, found: &mut Vec<Diagnostic>) {
    for &expr in &cx.operators {
        if let ExprKind::Binary { op: BinaryOp::Or, left, .. } = *cx.kind(expr)
            && let ExprKind::Binary { op: BinaryOp::And, right: choice, .. } = *cx.kind(left)
            && matches!(cx.kind(choice), ExprKind::Nil | ExprKind::Bool(false))
        {
            let choice = cx.source(choice);
            let message = format!("this always gives what follows `or`, since `{choice}` is falsy");
            let help = format!("write `if ... then {choice} else ...`");
            found.push(Diagnostic::new(&CODE, cx.range(expr), message).with_help(help));
        }
    }
}
