//! Locals that hide another variable. Hiding a local of an outer function is too common to report,
//! and so is hiding a global of the environment.

use super::*;

pub(super) static CODE: Code = Code {
    name: "local-shadow",
    category: Category::Lint("LocalShadow"),
    explanation: "A local hides another local of the same function, or a global that the module \
        uses. Code below it may mean the hidden one. Rename either.",
    example: "for i = 1, 3 do\n    for i = 1, 3 do\n        print(i)\n    end\nend\n",
};

pub(super) fn check(cx: &Context, found: &mut Vec<Diagnostic>) {
    use LocalKind::*;
    let reports_functions = cx.is_enabled(&duplicate_function::CODE);
    let reports_lists = cx.is_enabled(&duplicate_local::CODE);
    for (id, local) in cx.module.locals.iter() {
        if !cx.is_used(id) {
            continue;
        }
        let Ident { name, range } = local.ident;
        if let Some(hidden_id) = local.shadows {
            let hidden = &cx.module[hidden_id];
            let is_exempt = match (local.kind, hidden.kind) {
                // As in `for _, node in node`, which steps into what it hides.
                (Loop | Pattern, Parameter | ImplicitSelf) => true,
                (Loop | Pattern, Loop | Pattern) => cx.is_used(hidden_id),
                (Function(_), Function(_)) => reports_functions,
                (Shape(_), Shape(_)) => hidden.scope.end() == local.scope.end(),
                _ => reports_lists && duplicate_local::in_one_list(hidden, local),
            };
            if hidden.owner == local.owner && !is_exempt {
                let warning =
                    Diagnostic::new(&CODE, range, format!("`{name}` hides an earlier local"));
                found.push(warning.with_related(Origin::Here(hidden.ident.range), "declared here"));
            }
        } else if let Some(global) = cx.global(name).filter(|global| !global.is_builtin) {
            let message = format!("`{name}` hides a global that this module uses");
            let mention = Origin::Here(cx.range(global.mentions[0]));
            found.push(Diagnostic::new(&CODE, range, message).with_related(mention, "used here"));
        }
    }
}
