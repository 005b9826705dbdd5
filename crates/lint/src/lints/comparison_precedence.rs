//! Comparisons that do not group as they read.

use super::*;

pub(super) static CODE: Code = Code {
    name: "comparison-precedence",
    category: Category::Lint("ComparisonPrecedence"),
    explanation: "`not a == b` means `(not a) == b`, and `a < b < c` means `(a < b) < c`, which \
        compares a boolean. Write `a ~= b` or `a < b and b < c`, or add parentheses to show that \
        the grouping is intended.",
    example: "local a, b = ...\nprint(not a == b)\n",
};

pub(super) fn check(cx: &Context, found: &mut Vec<Diagnostic>) {
    let is_not = |expr| matches!(cx.kind(expr), ExprKind::Unary { op: UnaryOp::Not, .. });
    for &expr in &cx.operators {
        let Some((op, left, right)) = comparison(cx, expr) else { continue };
        let symbol = op.symbol();
        // `not a == not b` compares the truth of both, as it seems to.
        let (message, meant) = if is_not(left) && !is_not(right) {
            (
                format!("`not a {symbol} b` means `(not a) {symbol} b`"),
                format!("not (a {symbol} b)"),
            )
        } else if let Some((first, ..)) = comparison(cx, left) {
            let first = first.symbol();
            (
                format!("`a {first} b {symbol} c` means `(a {first} b) {symbol} c`"),
                format!("a {first} b and b {symbol} c"),
            )
        } else {
            continue;
        };
        let help = format!("write `{meant}`, or add the parentheses if they are intended");
        found.push(Diagnostic::new(&CODE, cx.range(expr), message).with_help(help));
    }
}

fn comparison(cx: &Context, expr: ExprId) -> Option<(BinaryOp, ExprId, ExprId)> {
    use BinaryOp::*;
    match *cx.kind(expr) {
        ExprKind::Binary { op: op @ (Eq | Ne | Lt | Le | Gt | Ge), left, right } => {
            Some((op, left, right))
        }
        _ => None,
    }
}
