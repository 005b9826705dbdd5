//! Adds the comment that suppresses a diagnostic.

use diagnostics::{Category, Diagnostic};
use hir::{TextRange, TextSize};

use super::Action;
use crate::Edit;
use crate::semantics::Semantics;
use crate::text::{indent_at, line_at, size};

const OPENING: &str = "luau-check: ignore[";

pub fn action(sema: &Semantics<'_>, diagnostic: &Diagnostic) -> Option<Action> {
    let (text, code) = (sema.text, diagnostic.code);
    if code.category == Category::Syntax || code.name == "unused-ignore" {
        return None;
    }
    let line = line_at(text, diagnostic.range.start());
    let above = line.start().checked_sub(1.into()).map(|it| line_at(text, it));
    let above = above.filter(|&it| text[it].trim_start().starts_with("--"));
    let list = |it: TextRange| Some(it.start() + size(text[it].find(OPENING)? + OPENING.len()));
    let edit = match list(line).or_else(|| list(above?)) {
        Some(start) => Edit::insert(start, format!("{}, ", code.name)),
        None if is_within_token(sema, line.start()) => return None,
        None => {
            let indent = indent_at(text, line.start());
            Edit::insert(line.start(), format!("{indent}-- {OPENING}{}]\n", code.name))
        }
    };
    Some(Action::fix(format!("Ignore `{}` on this line", code.name), vec![edit]))
}

/// Whether a long string or comment runs on over the start of this line.
fn is_within_token(sema: &Semantics<'_>, start: TextSize) -> bool {
    let root = sema.tree().syntax();
    crate::text::token_left_of(&root, start)
        .is_some_and(|it| it.text_range().end() > start && !it.text().trim().is_empty())
}
