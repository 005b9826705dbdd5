//! Statements after one that always leaves. Conditions are not evaluated and loops are assumed to
//! end, so `if false` and `while true` never count.

use super::*;
use crate::{flow, walk};

pub(super) static CODE: Code = Code {
    name: "unreachable-code",
    category: Category::Lint("UnreachableCode"),
    explanation: "The statement before this one always returns, raises, breaks or continues, so \
        this one never runs.",
    example: "local function sign(n: number): number\n    if n < 0 then return -1 else return 1 end\n    return 0\n\
        end\nreturn sign\n",
};

pub(super) fn check(cx: &Context, found: &mut Vec<Diagnostic>) {
    for function in cx.module.functions.values() {
        block_exit(cx, &function.body, found);
    }
}

/// How control is sure to leave. Where branches differ, the nearest way out describes them all.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Exit {
    Continues,
    Breaks,
    Returns,
    Raises,
}

fn block_exit(cx: &Context, block: &Block, found: &mut Vec<Diagnostic>) -> Option<Exit> {
    let (position, exit) = (block.stmts.iter().enumerate())
        .find_map(|(position, &stmt)| Some((position, stmt_exit(cx, stmt, found)?)))?;
    let stmt = |offset: usize| block.stmts.get(position + offset).map(|&id| &cx.module[id]);
    if let (Some(leaving), Some(next)) = (stmt(0), stmt(1)) {
        let is_excused = match (&leaving.kind, &next.kind) {
            // A `return` after `error()` is written to satisfy a type checker.
            (StmtKind::Expr(_), StmtKind::Return(_)) => true,
            // The parser has reported what follows these.
            (StmtKind::Return(_) | StmtKind::Break | StmtKind::Continue, _) => true,
            _ => false,
        };
        if !is_excused {
            let how = match exit {
                Exit::Continues => "continues",
                Exit::Breaks => "breaks",
                Exit::Returns => "returns",
                Exit::Raises => "raises an error",
            };
            let message = format!("this never runs: the statement before it always {how}");
            found.push(Diagnostic::new(&CODE, cx.first_line(next.range), message));
        }
    }
    Some(exit)
}

fn stmt_exit(cx: &Context, stmt: StmtId, found: &mut Vec<Diagnostic>) -> Option<Exit> {
    match &cx.module[stmt].kind {
        StmtKind::Continue => Some(Exit::Continues),
        StmtKind::Break => Some(Exit::Breaks),
        StmtKind::Return(_) => Some(Exit::Returns),
        kind if flow::raises(cx, kind) => Some(Exit::Raises),
        kind => {
            let mut exit = flow::always_enters_a_block(kind).then_some(Exit::Raises);
            walk::blocks(kind, |block| exit = exit.min(block_exit(cx, block, found)));
            exit
        }
    }
}
