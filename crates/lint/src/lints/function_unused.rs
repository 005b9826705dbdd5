//! Named functions, local or global, that nothing mentions.

use super::local_unused::{expects_use, unused, warning};
use super::*;

pub(super) static CODE: Code = Code {
    name: "function-unused",
    category: Category::Lint("FunctionUnused"),
    explanation: "A function is defined but never used. Remove it, or start its name with `_` to \
        show that this is intended.",
    example: "local function greet()\n    print(\"hello\")\nend\n",
};

pub(super) fn check(cx: &Context, found: &mut Vec<Diagnostic>) {
    for local in unused(cx).filter(|local| matches!(local.kind, LocalKind::Function(_))) {
        found.push(warning(cx, &CODE, "function", local.ident, &local.writes));
    }
    for global in &cx.globals {
        if global.mentions.iter().all(|&mention| cx.role(mention) == Role::Define)
            && expects_use(global.name)
            && let [earlier @ .., last] = &global.mentions[..]
        {
            let ident = Ident { name: global.name, range: cx.range(*last) };
            found.push(warning(cx, &CODE, "function", ident, earlier));
        }
    }
}
