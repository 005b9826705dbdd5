//! Statements that share a line with no `;` between them.

use super::*;

pub(super) static CODE: Code = Code {
    name: "same-line-statement",
    category: Category::Lint("SameLineStatement"),
    explanation: "A statement starts on the line where another ends, which can hide a missing \
        operator or comma. Start a new line, or write `;` between them.",
    example: "local a = 1 print(a)\n",
};

pub(super) fn check(cx: &Context, found: &mut Vec<Diagnostic>) {
    if cx.is_broken() {
        return;
    }
    let mut joined = Vec::new();
    for pair in cx.blocks.iter().flat_map(|block| block.stmts.windows(2)) {
        let (first, second) = (&cx.module[pair[0]], &cx.module[pair[1]]);
        let gap = &cx.text.as_bytes()[first.range.end().into()..second.range.start().into()];
        // `local x do ... end` is the idiom for computing a value in private.
        if !gap.iter().any(|byte| matches!(byte, b'\n' | b';'))
            && !matches!((&first.kind, &second.kind), (StmtKind::Local { .. }, StmtKind::Do(_)))
        {
            joined.push((first.range.end(), second.range));
        }
    }
    joined.sort_by_key(|&(_, second)| second.start());
    let mut reported_to = TextSize::new(0);
    for (first_end, second) in joined {
        if second.start() >= reported_to {
            reported_to = cx.line_end(second.start());
            let message = "this statement starts on the line where the last one ends";
            let edit = (TextRange::empty(first_end), ";".to_owned());
            let warning = Diagnostic::new(&CODE, cx.first_line(second), message);
            found.push(warning.with_fix("Separate the statements with `;`", vec![edit]));
        }
    }
}
