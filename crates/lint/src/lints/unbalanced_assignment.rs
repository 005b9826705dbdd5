//! Assignments with more variables than values, or fewer.

use super::*;

pub(super) static CODE: Code = Code {
    name: "unbalanced-assignment",
    category: Category::Lint("UnbalancedAssignment"),
    explanation: "An assignment has more values than variables, so some are thrown away, or \
        fewer, so some variables become nil. End the values with `nil` to show that the second \
        is intended.",
    example: "local x, y, z = 1, 2\nprint(x, y, z)\n",
};

pub(super) fn check(cx: &Context, found: &mut Vec<Diagnostic>) {
    if cx.is_broken() {
        return;
    }
    for stmt in cx.module.stmts.values() {
        let (variables, values) = match &stmt.kind {
            StmtKind::Local { locals, values } => (locals.len(), values),
            StmtKind::Assign { targets, values } => (targets.len(), values),
            _ => continue,
        };
        let Some(last) = values.last().filter(|_| values.len() != variables) else { continue };
        let outcome = match cx.kind(*last) {
            _ if values.len() > variables => "the extra values are lost",
            ExprKind::Nil | ExprKind::Call(_) | ExprKind::Varargs => continue,
            _ => "the extra variables become nil",
        };
        let (values, variables) = (count(values.len(), "value"), count(variables, "variable"));
        let message = format!("this assigns {values} to {variables}: {outcome}");
        found.push(Diagnostic::new(&CODE, cx.first_line(stmt.range), message));
    }
}

fn count(n: usize, noun: &str) -> String {
    format!("{n} {noun}{}", if n == 1 { "" } else { "s" })
}
