//! Globals that the environment marks as deprecated.

use rustc_hash::FxHashMap;

use super::deprecated_api::{is_live, warning};
use super::*;
use crate::Deprecation;

pub(super) static CODE: Code = Code {
    name: "deprecated-global",
    category: Category::Lint("DeprecatedGlobal"),
    explanation: "The global comes from a definition file that marks it `@deprecated`. Use the \
        replacement that the message names.",
    example: "@[deprecated { use = \"task.wait\" }]\ndeclare function wait(seconds: number)\n\
        wait(1)\n",
};

pub(super) fn check(cx: &Context, found: &mut Vec<Diagnostic>) {
    let declared = cx.module.stmts.values().filter_map(|stmt| match stmt.kind {
        StmtKind::Declare { name, ty } => match &cx.module[ty].kind {
            TypeRefKind::Function(function) => {
                Some((name.name, Deprecation::of(cx.module, &function.attributes)?))
            }
            _ => None,
        },
        _ => None,
    });
    let declared: FxHashMap<Name, Deprecation> = declared.collect();
    for global in &cx.globals {
        // `getfenv` and `setfenv` are only deprecated for some arguments.
        if cx.is_assigned(global) || matches!(&*global.name, "getfenv" | "setfenv") {
            continue;
        }
        for &mention in global.mentions.iter().filter(|&&mention| is_live(cx, mention)) {
            let deprecation = declared.get(&global.name).cloned();
            if let Some(deprecation) = deprecation.or_else(|| cx.facts.deprecation(mention)) {
                found.push(warning(&CODE, cx.range(mention), &global.name, deprecation));
            }
        }
    }
}
