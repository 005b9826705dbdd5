//! Required modules that nothing uses, as a value or as the prefix of a type.

use super::local_unused::{unused, warning};
use super::*;

pub(super) static CODE: Code = Code {
    name: "import-unused",
    category: Category::Lint("ImportUnused"),
    explanation: "A module is required, but neither its value nor any of its types is used. \
        Remove the line or, to load the module for its effects, call `require` without naming \
        the result.",
    example: "local inventory = require(\"./inventory\")\n",
};

pub(super) fn check(cx: &Context, found: &mut Vec<Diagnostic>) {
    for local in unused(cx).filter(|local| is_import(cx, local)) {
        found.push(warning(cx, &CODE, "import", local.ident, &local.writes));
    }
}

pub(super) fn is_import(cx: &Context, local: &Local) -> bool {
    local.initializer.is_some_and(|value| matches!(cx.global_call(value), Some(("require", _))))
}
