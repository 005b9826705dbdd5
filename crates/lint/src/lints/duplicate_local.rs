//! One name given twice in a list of parameters or variables.

use super::*;

pub(super) static CODE: Code = Code {
    name: "duplicate-local",
    category: Category::Lint("DuplicateLocal"),
    explanation: "Two parameters of a function, or two variables of one `local` statement, have \
        the same name, so the first cannot be reached. Only `_` may be repeated.",
    example: "local function area(width: number, width: number)\n    return width * width\nend\n\
        return area\n",
};

pub(super) fn check(cx: &Context, found: &mut Vec<Diagnostic>) {
    for local in cx.module.locals.values() {
        let Ident { name, range } = local.ident;
        let Some(first) = local.shadows.map(|id| &cx.module[id]) else { continue };
        if !in_one_list(first, local) || &*name == "_" {
            continue;
        }
        let message = match first.kind {
            LocalKind::ImplicitSelf => "a method declared with `:` already has `self`".to_owned(),
            LocalKind::Parameter => format!("there is already a parameter `{name}`"),
            _ => format!("this statement already declares `{name}`"),
        };
        let warning = Diagnostic::new(&CODE, range, message);
        found.push(warning.with_related(Origin::Here(first.ident.range), "declared here"));
    }
}

/// The locals of one list come into scope together.
pub(super) fn in_one_list(first: &Local, second: &Local) -> bool {
    matches!(second.kind, LocalKind::Variable | LocalKind::Parameter) && first.scope == second.scope
}
