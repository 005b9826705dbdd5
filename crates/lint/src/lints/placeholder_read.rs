//! Reads of `_`, local or global.

use super::*;

pub(super) static CODE: Code = Code {
    name: "placeholder-read",
    category: Category::Lint("PlaceholderRead"),
    explanation: "By convention `_` receives values that are thrown away, and here it is read. \
        Give the variable a name.",
    example: "for _, name in { \"a\", \"b\" } do\n    print(_, name)\nend\n",
};

pub(super) fn check(cx: &Context, found: &mut Vec<Diagnostic>) {
    let placeholder = name!("_");
    let is_placeholder = |local: &Local| local.ident.name == placeholder;
    let mut mentions = cx.global(placeholder).map_or(Vec::new(), |global| global.mentions.clone());
    if cx.module.locals.iter().any(|(id, local)| is_placeholder(local) && cx.is_used(id)) {
        mentions.extend(cx.references.iter().filter(
            |&&expr| matches!(*cx.kind(expr), ExprKind::Local(id) if is_placeholder(&cx.module[id])),
        ));
    }
    for mention in mentions {
        if !matches!(cx.role(mention), Role::Assign | Role::InType) {
            let warning = Diagnostic::new(&CODE, cx.range(mention), "the placeholder `_` is read");
            found.push(warning.with_help("give the variable a name"));
        }
    }
}
