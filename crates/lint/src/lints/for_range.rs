//! Bounds of a numeric `for` that do not suit its default step. An explicit step is taken on trust.

use super::*;

pub(super) static CODE: Code = Code {
    name: "for-range",
    category: Category::Lint("ForRange"),
    explanation: "A numeric `for` has bounds that are probably not what was meant: it counts \
        down without a step of -1, it stops short of its limit, or it includes index 0 of an \
        array.",
    example: "local items = { \"a\", \"b\" }\nfor i = #items, 1 do\n    print(items[i])\nend\n",
};

pub(super) fn check(cx: &Context, found: &mut Vec<Diagnostic>) {
    const BACKWARDS: &str = "this loop counts down, so it needs a step of -1";
    for stmt in cx.module.stmts.values() {
        let StmtKind::NumericFor { start, limit, step: None, .. } = stmt.kind else { continue };
        let is_length = |expr| cx.length_operand(expr).is_some();
        let message = match (cx.number(start), cx.number(limit)) {
            (None, Some(1.0)) if is_length(start) => BACKWARDS.to_owned(),
            (None, Some(0.0)) if is_length(start) => {
                format!("{BACKWARDS}, and it ends at 0 though arrays start at 1")
            }
            (Some(0.0), None) if is_length(limit) => {
                "this loop starts at 0, but arrays start at 1".to_owned()
            }
            (Some(from), Some(to)) if from > to => BACKWARDS.to_owned(),
            (Some(from), Some(to)) => {
                let last = from + (to - from).floor();
                if last == to {
                    continue;
                }
                format!("with a step of 1 this loop ends at {last}, not at {to}")
            }
            _ => continue,
        };
        let is_backwards = message == BACKWARDS;
        let warning = Diagnostic::new(&CODE, cx.range(start).cover(cx.range(limit)), message);
        let edit = (TextRange::empty(cx.range(limit).end()), ", -1".to_owned());
        found.push(if is_backwards { warning.with_fix("Count down", vec![edit]) } else { warning });
    }
}
