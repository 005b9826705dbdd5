//! Half-typed code lowers to what completion needs, and the statements after it survive.

use hir::*;

use crate::lower;

/// Lowers text with a cursor at `$`, followed by one more statement, which must be intact.
fn half_typed(text: &str) -> (Module, TextSize) {
    let cursor = TextSize::new(text.find('$').unwrap() as u32);
    let module = lower(&format!("{}\nlocal after = 1\n", text.replace('$', "")));
    assert_eq!(module.errors.len(), 1, "{:?}", module.errors);
    let after = module.locals.values().find(|local| &*local.ident.name == "after").unwrap();
    assert_eq!(after.owner, module.root);
    (module, cursor)
}

fn calls(module: &Module) -> impl Iterator<Item = &Call> {
    module.exprs.values().filter_map(|expr| match &expr.kind {
        ExprKind::Call(call) => Some(&**call),
        _ => None,
    })
}

#[test]
fn a_dot_has_an_empty_field_at_the_cursor() {
    for text in ["p.$", "print(p.$)", "local t = { p.$, 2 }", "if p.$ then end", "f(`{p.$}`)"] {
        let (module, cursor) = half_typed(text);
        let at_cursor = Ident { name: name!(""), range: TextRange::empty(cursor) };
        let is_there =
            |it: &Expr| matches!(it.kind, ExprKind::Field { field, .. } if field == at_cursor);
        assert!(module.exprs.values().any(is_there), "{text}");
    }
}

#[test]
fn a_colon_is_a_call_of_the_method_so_far() {
    for (text, typed) in [("p:$", ""), ("p:len$", "len"), ("local n = p:for$", "for")] {
        let (module, cursor) = half_typed(text);
        let method = calls(&module).next().unwrap().method.unwrap();
        assert_eq!((&*method.name, method.range.end()), (typed, cursor));
    }
}

#[test]
fn an_unclosed_call_reaches_the_cursor_and_no_further_statement() {
    for text in ["f(a, $", "f(a, $\ng(b)", "do\n    f(a, $\nend"] {
        let (module, cursor) = half_typed(text);
        let call = calls(&module).next().unwrap();
        assert!(call.args_range.contains_inclusive(cursor), "{text}");
        assert_eq!(module[call.args[0]].kind, ExprKind::Global(name!("a")));
        assert!(call.args[1..].iter().all(|&arg| module[arg].kind == ExprKind::Missing), "{text}");
    }
}

#[test]
fn an_unclosed_constructor_keeps_its_fields() {
    for text in ["local p = P { x = 1, $", "local p = P {\n    x = 1,\n    $\ncount = 2"] {
        let (module, cursor) = half_typed(text);
        let table = &module[calls(&module).next().unwrap().args[0]];
        assert!(table.range.contains_inclusive(cursor), "{text}");
        assert!(matches!(&table.kind, ExprKind::Table(items) if items.len() == 1), "{text}");
    }
}

#[test]
fn a_qualified_type_has_an_empty_name_at_the_cursor() {
    let (module, cursor) = half_typed("local M = 1\nlocal x: M.$");
    let TypeRefKind::Named(named) = &module.type_refs.values().next().unwrap().kind else {
        panic!("no named type");
    };
    assert_eq!(named.ident.range, TextRange::empty(cursor));
    assert!(matches!(named.target, TypeTarget::Qualified { local: Some(_), .. }));
}

#[test]
fn without_its_end_a_function_keeps_its_parameters_in_scope() {
    let text = "local function f(point)\n    print(point)\n    ";
    let module = lower(text);
    let point = module.locals.values().find(|local| local.kind == LocalKind::Parameter).unwrap();
    assert_eq!(point.scope.end(), TextSize::of(text));
    assert_eq!(module.errors.len(), 1);
}
