//! Functions that return a value on one path and run off their end on another.

use super::*;
use crate::{flow, walk};

pub(super) static CODE: Code = Code {
    name: "implicit-return",
    category: Category::Lint("ImplicitReturn"),
    explanation: "A function returns a value on some paths, and on another reaches its end and \
        returns nothing. Nothing is not the same as nil: `tostring(f())` raises. End it with \
        `return nil`, or with a bare `return`. Strict mode leaves this to the type checker.",
    example: "--!nonstrict\n\
        local function find(items: { string }, wanted: string): number?\n    for i, item in items do\n        if item == wanted then return i end\n    end\n\
        end\nreturn find\n",
};

pub(super) fn check(cx: &Context, found: &mut Vec<Diagnostic>) {
    if cx.settings.mode == Mode::Strict || cx.is_broken() {
        return;
    }
    for function in cx.module.functions.values().filter(|function| function.parent.is_some()) {
        if let Some(last) = block_end(cx, &function.body)
            && let Some(explicit) = value_return(cx, &function.body)
        {
            let subject =
                function.name.map_or("this function".to_owned(), |it| format!("`{}`", it.name));
            let message = format!("{subject} can end here without returning a value");
            found.push(
                Diagnostic::new(&CODE, cx.first_line(last), message)
                    .with_related(Origin::Here(cx.first_line(explicit)), "it returns one here")
                    .with_help("add `return nil`, or a bare `return`"),
            );
        }
    }
}

/// The last thing that runs on the first path that reaches the end of the block, if any does.
fn block_end(cx: &Context, block: &Block) -> Option<TextRange> {
    let mut last_first = block.stmts.iter().rev().map(|&stmt| stmt_end(cx, &cx.module[stmt]));
    let end = last_first.next().unwrap_or_else(|| Some(word_at(cx, block.range.end())))?;
    last_first.all(|earlier| earlier.is_some()).then_some(end)
}

fn stmt_end(cx: &Context, stmt: &Stmt) -> Option<TextRange> {
    let is = |expr: &ExprId, value| *cx.kind(*expr) == ExprKind::Bool(value);
    match &stmt.kind {
        StmtKind::Return(_) => None,
        kind if flow::raises(cx, kind) => None,
        StmtKind::While { condition, body } if is(condition, true) && !breaks(cx, body) => None,
        StmtKind::Repeat { body, condition } if is(condition, false) && !breaks(cx, body) => None,
        StmtKind::Repeat { body, .. } => block_end(cx, body).map(|_| last_line(cx, stmt.range)),
        kind @ (StmtKind::Do(_) | StmtKind::If { .. } | StmtKind::Match { .. }) => {
            let mut end = None;
            walk::blocks(kind, |block| end = end.or_else(|| block_end(cx, block)));
            end.or_else(|| (!flow::always_enters_a_block(kind)).then(|| last_line(cx, stmt.range)))
        }
        StmtKind::Expr(_) | StmtKind::Assign { .. } | StmtKind::Local { .. } => Some(stmt.range),
        _ => Some(last_line(cx, stmt.range)),
    }
}

/// Whether the body of a loop has a `break` for that loop.
fn breaks(cx: &Context, body: &Block) -> bool {
    body.stmts.iter().any(|&stmt| match &cx.module[stmt].kind {
        StmtKind::Break => true,
        kind @ (StmtKind::Do(_) | StmtKind::If { .. } | StmtKind::Match { .. }) => {
            let mut any = false;
            walk::blocks(kind, |block| any = any || breaks(cx, block));
            any
        }
        _ => false,
    })
}

fn value_return(cx: &Context, block: &Block) -> Option<TextRange> {
    block.stmts.iter().map(|&stmt| &cx.module[stmt]).find_map(|stmt| match &stmt.kind {
        StmtKind::Return(values) => (!values.is_empty()).then_some(stmt.range),
        kind => {
            let mut first = None;
            walk::blocks(kind, |block| first = first.or_else(|| value_return(cx, block)));
            first
        }
    })
}

fn last_line(cx: &Context, range: TextRange) -> TextRange {
    let line = cx.text[range].rsplit('\n').next().unwrap_or_default().trim_start();
    TextRange::new(range.end() - TextSize::of(line), range.end())
}

fn word_at(cx: &Context, start: TextSize) -> TextRange {
    let length = cx.text[start.into()..].bytes().take_while(u8::is_ascii_alphabetic).count();
    TextRange::at(start, TextSize::new(length as u32))
}
