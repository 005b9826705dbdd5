//! Gives the selected expression a name, just before its statement.

use hir::*;

use super::evaluation::is_evaluated_first;
use super::statements::{ends_list, reindented, statement_around, trimmed, unused_name};
use super::{Action, Refactor};
use crate::Edit;
use crate::semantics::Semantics;
use crate::text::{indent_at, line_before};

pub fn action(sema: &Semantics<'_>, range: TextRange) -> Option<Action> {
    let (module, text, range) = (&*sema.module, sema.text, trimmed(sema.text, range));
    let (id, expr) = module.exprs.iter().find(|it| it.1.range == range && !range.is_empty())?;
    let stmt = statement_around(module, range)?;
    if matches!(expr.kind, ExprKind::Local(_))
        || !is_evaluated_first(module, stmt, id, id)
        || ends_list(module, id) && !sema.is_single_value(id)
    {
        return None;
    }
    let name = match expr.kind {
        ExprKind::Field { field, .. } => unused_name(module, &field.name),
        _ => unused_name(module, "value"),
    };
    // As in `f "text"`.
    let is_bare_argument = module
        .exprs
        .values()
        .any(|it| matches!(&it.kind, ExprKind::Call(call) if call.args_range == range));
    let start = stmt.range.start();
    let separator = match line_before(text, start).trim() {
        "" => format!("\n{}", indent_at(text, start)),
        _ => "; ".to_owned(),
    };
    // A literal may have taken its type from where it stood.
    let expected = sema.inference.expected(id).and_then(|it| sema.annotation(it, start));
    let annotations = [String::new()].into_iter().chain(expected.map(|it| format!(": {it}")));
    let mut attempts = annotations.map(|annotation| {
        let before = &text[TextRange::new(start, range.start())];
        let used = if is_bare_argument { format!("({name})") } else { name.clone() };
        let new = format!(
            "local {name}{annotation} = {}{separator}{before}{used}",
            reindented(sema, range, indent_at(text, start))
        );
        vec![Edit::replace(TextRange::new(start, range.end()), new)]
    });
    let edits = attempts.find(|it| sema.tolerates(it))?;
    Some(Action::refactor(Refactor::Extract, "Extract into a local", edits))
}
