//! Removes a variable, a function or a require that nothing uses. A call stays, for its effects.

use diagnostics::Diagnostic;
use hir::*;

use super::Action;
use super::statements::{remove, statement_around};
use crate::Edit;
use crate::semantics::{Semantics, bare};
use crate::text::{above_comments, size};

pub fn action(sema: &Semantics<'_>, diagnostic: &Diagnostic) -> Option<Action> {
    let (module, text) = (&*sema.module, sema.text);
    if !matches!(diagnostic.code.name, "local-unused" | "import-unused" | "function-unused") {
        return None;
    }
    let local = module.locals.values().find(|it| it.ident.range == diagnostic.range)?;
    let writes = local.writes.iter().map(|&it| module[it].range);
    let edits = [local.ident.range].into_iter().chain(writes).map(|mention| {
        let stmt = statement_around(module, mention)?;
        let values = match &stmt.kind {
            StmtKind::Local { locals, values } if locals.len() == 1 => &**values,
            StmtKind::Assign { targets, values } if targets.len() == 1 => values,
            StmtKind::LocalFunction { .. } | StmtKind::Function { .. } => &[],
            _ => return None,
        };
        match *values {
            _ if values.iter().all(|&it| is_idle(module, it)) => {
                Some(remove(text, with_docs(sema, stmt.range)))
            }
            [only] if let ExprKind::Call(_) = module[bare(module, only)].kind => {
                let call = &text[module[bare(module, only)].range];
                (!call.starts_with('(')).then(|| Edit::replace(stmt.range, call))
            }
            _ => None,
        }
    });
    Some(Action::fix(format!("Remove `{}`", local.ident.name), edits.collect::<Option<_>>()?))
}

/// A doc comment that stayed would describe the next statement.
fn with_docs(sema: &Semantics<'_>, stmt: TextRange) -> TextRange {
    let start = above_comments(&sema.tree(), stmt.start());
    let comments = sema.text[TextRange::new(start, stmt.start())].trim_start();
    let is_doc = comments.starts_with("--- ")
        || comments.starts_with("--[=[") && !comments.contains("@class");
    TextRange::new(stmt.start() - size(if is_doc { comments.len() } else { 0 }), stmt.end())
}

/// Whether it calls nothing, other than to get a module, a service or a child.
fn is_idle(module: &Module, value: ExprId) -> bool {
    let whole = module[value].range;
    let parts = || module.exprs.iter().filter(|it| whole.contains_range(it.1.range));
    let is_deferred = |range| {
        parts().any(|it| {
            matches!(it.1.kind, ExprKind::Function(_)) && it.1.range.contains_range(range)
        })
    };
    parts().all(|(id, expr)| match &expr.kind {
        ExprKind::Call(call) => {
            let gets =
                |it: Ident| matches!(&*it.name, "GetService" | "WaitForChild" | "FindFirstChild");
            module.requires.contains(&id)
                || call.method.is_some_and(gets)
                || is_deferred(expr.range)
        }
        _ => true,
    })
}
