//! Assignments to the globals of the environment.

use super::*;

pub(super) static CODE: Code = Code {
    name: "builtin-global-write",
    category: Category::Lint("BuiltinGlobalWrite"),
    explanation: "A built-in global is overwritten. That changes it for the whole module, and \
        turns off optimisations that rely on it. Declare a local, or choose another name.",
    example: "function assert(condition: any)\n    print(condition)\nend\nassert(true)\n",
};

pub(super) fn check(cx: &Context, found: &mut Vec<Diagnostic>) {
    for global in cx.globals.iter().filter(|global| global.is_builtin) {
        for &mention in &global.mentions {
            if matches!(cx.role(mention), Role::Assign | Role::Define) {
                let message = format!("this overwrites the built-in global `{}`", global.name);
                let warning = Diagnostic::new(&CODE, cx.range(mention), message);
                found.push(warning.with_help("declare a local, or choose another name"));
            }
        }
    }
}
