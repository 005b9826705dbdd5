//! Variables that are used but never given a value anywhere.

use rustc_hash::FxHashSet;

use super::*;

pub(super) static CODE: Code = Code {
    name: "uninitialized-local",
    category: Category::Lint("UninitializedLocal"),
    explanation: "A local is declared without a value and never assigned, so it is always nil. \
        Perhaps an inner `local` hides the assignment. Write `= nil` if that is intended.",
    example: "local result\nprint(result)\n",
};

pub(super) fn check(cx: &Context, found: &mut Vec<Diagnostic>) {
    let mut unset = FxHashSet::default();
    for stmt in cx.module.stmts.values() {
        if let StmtKind::Local { locals, values } = &stmt.kind
            && locals.len() > values.len()
            && !values.last().is_some_and(|&last| cx.kind(last).is_multiple())
        {
            unset.extend(locals[values.len()..].iter().copied().filter(|&id| {
                let local = &cx.module[id];
                !local.is_const && local.writes.iter().all(|&write| cx.role(write) == Role::Update)
            }));
        }
    }
    if unset.is_empty() {
        return;
    }
    for &mention in &cx.references {
        if let ExprKind::Local(id) = cx.kind(mention)
            && cx.role(mention) != Role::InType
            && unset.remove(id)
        {
            let Ident { name, range } = cx.module[*id].ident;
            found.push(
                Diagnostic::new(
                    &CODE,
                    cx.range(mention),
                    format!("`{name}` is never given a value"),
                )
                .with_related(Origin::Here(range), "declared here")
                .with_help("declare it with `= nil` if that is intended"),
            );
        }
    }
}
