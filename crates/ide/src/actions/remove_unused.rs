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
    let title = format!("Remove `{}`", local.ident.name);
    if let Some(edits) = from_list(sema, local).filter(|_| local.writes.is_empty()) {
        return Some(Action::fix(title, edits));
    }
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
    Some(Action::fix(title, edits.collect::<Option<_>>()?))
}

/// One of `local a, b`, with its value. Of a call's results, only the last can go.
fn from_list(sema: &Semantics<'_>, local: &Local) -> Option<Vec<Edit>> {
    let module = &*sema.module;
    let StmtKind::Local { locals, values } = &statement_around(module, local.ident.range)?.kind
    else {
        return None;
    };
    let position = locals.iter().position(|&it| module[it].ident.range == local.ident.range)?;
    let binding = |&it: &LocalId| {
        let annotation = module[it].annotation.map(|it| module[it].range);
        annotation.map_or(module[it].ident.range, |ty| ty.cover(module[it].ident.range))
    };
    let mut lists = vec![locals.iter().map(binding).collect::<Vec<_>>()];
    let is_spread = values.len() < locals.len()
        && values.last().is_some_and(|&it| module[it].kind.is_multiple());
    match values.get(position) {
        None if !is_spread || position + 1 == locals.len() => {}
        Some(&value) if values.len() == locals.len() && is_idle(module, value) => {
            lists.push(values.iter().map(|&it| module[it].range).collect());
        }
        _ => return None,
    }
    let with_comma = |list: Vec<TextRange>| {
        let range = match list.get(position + 1) {
            Some(next) => TextRange::new(list[position].start(), next.start()),
            None => TextRange::new(list[position.checked_sub(1)?].end(), list[position].end()),
        };
        (!sema.text[range].contains("--")).then(|| Edit::replace(range, ""))
    };
    lists.into_iter().map(with_comma).collect()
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
