//! What the lints about control flow agree on.

use hir::{ExprKind, StmtKind};

use crate::context::Context;

/// Whether the statement is `error(...)` or `assert(false, ...)`.
pub(crate) fn raises(cx: &Context, stmt: &StmtKind) -> bool {
    let StmtKind::Expr(expr) = stmt else { return false };
    match cx.global_call(*expr) {
        Some(("error", _) | ("assert", [])) => true,
        Some(("assert", [condition, ..])) => matches!(cx.kind(*condition), ExprKind::Bool(false)),
        _ => false,
    }
}

/// Whether one of the statement's blocks is sure to run. A `match` in which nothing fits raises.
pub(crate) fn always_enters_a_block(stmt: &StmtKind) -> bool {
    matches!(
        stmt,
        StmtKind::Do(_) | StmtKind::If { otherwise: Some(_), .. } | StmtKind::Match { .. }
    )
}
