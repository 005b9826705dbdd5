//! `@native` in a module that is native as a whole.

use super::*;
use crate::split_directive;

pub(super) static CODE: Code = Code {
    name: "redundant-native-attribute",
    category: Category::Lint("RedundantNativeAttribute"),
    explanation: "The module has `--!native`, which already covers every function in it, so \
        `@native` adds nothing.",
    example: "--!native\n@native\nlocal function square(n: number)\n    return n * n\nend\n\
        return square\n",
};

pub(super) fn check(cx: &Context, found: &mut Vec<Diagnostic>) {
    let is_native = |it: &Directive| it.in_header && split_directive(&it.text).0 == "native";
    let Some(directive) = cx.module.directives.iter().find(|it| is_native(it)) else { return };
    for attribute in cx.module.functions.values().flat_map(|function| &function.attributes) {
        if &*attribute.ident.name == "native" {
            let message = "`@native` is redundant: the whole module is native";
            let warning = Diagnostic::new(&CODE, attribute.ident.range, message);
            found.push(warning.with_related(Origin::Here(directive.range), "because of this"));
        }
    }
}
