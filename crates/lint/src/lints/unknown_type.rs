//! Comparisons of `type(x)` or `typeof(x)` with a string that it cannot return.

use super::*;
use diagnostics::spelling::closest;

pub(super) static CODE: Code = Code {
    name: "unknown-type-name",
    category: Category::Lint("UnknownType"),
    explanation: "The result of `type` or `typeof` is compared with a name that it never \
        returns. `type` gives only the primitive names. `typeof` also gives the names of the \
        host's types, and `$Name` for a record.",
    example: "local value = ...\nprint(type(value) == \"String\")\n",
};

const PRIMITIVES: [&str; 14] = [
    "nil", "boolean", "number", "integer", "string", "table", "function", "thread", "userdata",
    "vector", "buffer", "record", "object", "class",
];

pub(super) fn check(cx: &Context, found: &mut Vec<Diagnostic>) {
    for &expr in &cx.operators {
        if let ExprKind::Binary { op: BinaryOp::Eq | BinaryOp::Ne, left, right } = *cx.kind(expr) {
            found.extend(comparison(cx, left, right).or_else(|| comparison(cx, right, left)));
        }
    }
}

fn comparison(cx: &Context, call: ExprId, literal: ExprId) -> Option<Diagnostic> {
    let (function @ ("type" | "typeof"), _) = cx.global_call(call)? else { return None };
    let name = String::from_utf8_lossy(cx.string(literal)?);
    let is_typeof = function == "typeof";
    if PRIMITIVES.contains(&&*name) && !(is_typeof && name == "record") {
        return None;
    }
    // A record may come from any module, so every `$Name` is possible.
    let only_typeof_returns_it =
        name.starts_with('$') || (name != "record" && cx.facts.is_type(&name));
    if is_typeof && only_typeof_returns_it {
        return None;
    }
    let warning =
        Diagnostic::new(&CODE, cx.range(literal), format!("`{function}` never returns {name:?}"));
    let is_record = |def: &TypeDef| {
        *def.ident.name == *name
            && matches!(&def.kind, TypeDefKind::Record(it) if it.form != RecordForm::Class)
    };
    Some(if name == "record" {
        warning.with_help("`type` gives \"record\", and `typeof` gives `$` and the record's name")
    } else if only_typeof_returns_it {
        warning.with_help("use `typeof`")
    } else if cx.module.type_defs.values().any(is_record) {
        warning.with_help(format!("for this record `typeof` gives \"${name}\""))
    } else if let Some(meant) = closest(&name, PRIMITIVES) {
        let edit = (cx.range(literal), format!("{meant:?}"));
        warning
            .with_label(format!("did you mean {meant:?}?"))
            .with_fix(format!("Change to {meant:?}"), vec![edit])
    } else {
        warning
    })
}
