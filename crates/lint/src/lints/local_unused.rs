//! Variables that nothing reads. Parameters and the variables of loops and patterns are exempt:
//! their position is often the only reason that they are named.

use super::*;

pub(super) static CODE: Code = Code {
    name: "local-unused",
    category: Category::Lint("LocalUnused"),
    explanation: "A local variable is never read. Remove it, or start its name with `_` to show \
        that this is intended.",
    example: "local width, height = 4, 3\nprint(width * width)\n",
};

pub(super) fn check(cx: &Context, found: &mut Vec<Diagnostic>) {
    for local in unused(cx) {
        if local.kind == LocalKind::Variable && !import_unused::is_import(cx, local) {
            found.push(warning(cx, &CODE, "variable", local.ident, &local.writes));
        }
    }
}

/// The locals of any kind that nothing uses, and that are not marked as such.
pub(super) fn unused<'a>(cx: &'a Context) -> impl Iterator<Item = &'a Local> {
    let unused = cx.module.locals.iter().filter(|&(id, _)| !cx.is_used(id)).map(|(_, local)| local);
    // Assigning a constant is an error already.
    let is_excused =
        |local: &Local| local.is_exported || (local.is_const && !local.writes.is_empty());
    unused.filter(move |local| !is_excused(local) && expects_use(local.ident.name))
}

pub(super) fn expects_use(name: Name) -> bool {
    !name.is_empty() && !name.starts_with('_')
}

/// `writes` are the other mentions, which the fix must rename too.
pub(super) fn warning(
    cx: &Context,
    code: &'static Code,
    noun: &str,
    Ident { name, range }: Ident,
    writes: &[ExprId],
) -> Diagnostic {
    let places = std::iter::once(range).chain(writes.iter().map(|&write| cx.range(write)));
    let edits = places.map(|place| (place, format!("_{name}"))).collect();
    Diagnostic::new(code, range, format!("{noun} `{name}` is never used"))
        .with_help(format!("remove it, or name it `_{name}`"))
        .with_fix(format!("Rename to `_{name}`"), edits)
}
