//! Globals that nothing provides. In the checked modes this is a type error instead.

use rustc_hash::FxHashSet;

use super::*;

pub(super) static CODE: Code = Code {
    name: "undeclared-global",
    category: Category::Lint("UnknownGlobal"),
    explanation: "A global is read, but the environment does not provide it and the module never \
        assigns it, so it is nil. It is often a misspelt local. List globals that the host \
        provides under `globals` in `.luaurc`. This is a lint only under `--!nocheck`: the other \
        modes report a type error.",
    example: "--!nocheck\nlocal score = 1\nprint(score, socre)\n",
};

pub(super) fn check(cx: &Context, found: &mut Vec<Diagnostic>) {
    if cx.settings.mode != Mode::NoCheck {
        return;
    }
    let module = cx.module;
    let declared = module.stmts.values().filter_map(|stmt| match stmt.kind {
        StmtKind::Declare { name, .. } => Some(name.name),
        _ => None,
    });
    let declared: FxHashSet<Name> = declared.collect();
    // A type function has an environment of its own.
    let type_functions = module.type_defs.values().filter_map(|def| match def.kind {
        TypeDefKind::Function(function) => Some(module[function].range),
        _ => None,
    });
    let type_functions: Vec<TextRange> = type_functions.collect();
    for global in &cx.globals {
        if global.is_builtin || cx.is_assigned(global) || declared.contains(&global.name) {
            continue;
        }
        for &mention in &global.mentions {
            let range = cx.range(mention);
            if cx.role(mention) != Role::InType
                && !type_functions.iter().any(|function| function.contains_range(range))
            {
                found.push(Diagnostic::new(
                    &CODE,
                    range,
                    format!("unknown global `{}`", global.name),
                ));
            }
        }
    }
}
