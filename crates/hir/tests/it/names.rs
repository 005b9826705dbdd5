//! What each name resolves to, and what the module records about it.

use expect_test::{Expect, expect};
use hir::*;

use crate::{annotate, lower};

/// Notes under each mention the `line:column` of its declaration.
fn check(text: &str, expect: Expect) {
    let text = text.trim();
    let module = lower(text);
    assert_eq!(module.errors, []);
    let place = |kind: &str, ident: Ident| {
        let before = &text[..ident.range.start().into()];
        let column = before.rsplit('\n').next().unwrap().len() + 1;
        format!("{kind} {}:{column}", before.matches('\n').count() + 1)
    };
    let values = module.exprs.values().filter_map(|expr| match expr.kind {
        ExprKind::Local(local) => Some((expr.range, place("local", module[local].ident))),
        ExprKind::Global(_) => Some((expr.range, "global".to_owned())),
        _ => None,
    });
    let types = module.type_refs.values().filter_map(|ty| {
        let TypeRefKind::Named(named) = &ty.kind else { return None };
        let target = match named.target {
            TypeTarget::Def(def) => place("type", module[def].ident),
            TypeTarget::Generic(generic) => place("generic", module[generic].ident),
            TypeTarget::Qualified { local: Some(local), .. } => place("in", module[local].ident),
            TypeTarget::Qualified { local: None, .. } | TypeTarget::Global => "global".to_owned(),
        };
        Some((named.ident.range, target))
    });
    let mut notes: Vec<_> = values.chain(types).collect();
    notes.sort_by_key(|(range, _)| range.start());
    expect.assert_eq(&annotate(text, &notes));
}

fn local<'a>(module: &'a Module, name: &str) -> &'a Local {
    module.locals.values().find(|local| &*local.ident.name == name).unwrap()
}

#[test]
fn a_local_is_visible_from_the_end_of_its_statement_to_the_end_of_its_block() {
    check(
        "
local a = a
do local a = a end
for a = a, 2 do a() end
local function f(a) return f, a end
repeat local b until b
return a, b",
        expect![[r#"
            local a = a
                      ^ global
            do local a = a end
                         ^ local 1:7
            for a = a, 2 do a() end
                    ^ local 1:7
                            ^ local 3:5
            local function f(a) return f, a end
                                       ^ local 4:16
                                          ^ local 4:18
            repeat local b until b
                                 ^ local 5:14
            return a, b
                   ^ local 1:7
                      ^ global
        "#]],
    );
}

#[test]
fn types_are_hoisted_in_their_block_and_typeof_is_not() {
    check(
        "
local x: Late
type Late = typeof(x) | typeof(y)
local y = require(0)
do local z: Late type Late = y.Late end
local w: Late",
        expect![[r#"
            local x: Late
                     ^^^^ type 2:6
            type Late = typeof(x) | typeof(y)
                               ^ local 1:7
                                           ^ global
            local y = require(0)
                      ^^^^^^^ global
            do local z: Late type Late = y.Late end
                        ^^^^ type 4:23
                                           ^^^^ in 3:7
            local w: Late
                     ^^^^ type 2:6
        "#]],
    );
}

#[test]
fn generics_reach_later_defaults_bodies_and_methods_of_a_record() {
    check(
        "
type Pair<A = B, B = A> = <C>(C) -> B
record Box<T> = { value: T }
function Box:get(): T return self end
function Box.new<U>(value: T) local u: U end",
        expect![[r#"
            type Pair<A = B, B = A> = <C>(C) -> B
                          ^ global
                                 ^ generic 1:11
                                          ^ generic 1:28
                                                ^ generic 1:18
            record Box<T> = { value: T }
                                     ^ generic 2:12
            function Box:get(): T return self end
                     ^^^ local 2:8
                                ^ generic 2:12
                                         ^^^^ local 3:13
            function Box.new<U>(value: T) local u: U end
                     ^^^ local 2:8
                                       ^ global
                                                   ^ generic 4:18
        "#]],
    );
}

#[test]
fn a_class_is_hoisted_and_a_record_is_not() {
    check(
        "
local early = { Timer, Point }
local Timer = 1
class Timer function new() return Timer end end
record Point(x)
return Timer, Point",
        expect![[r#"
            local early = { Timer, Point }
                            ^^^^^ local 3:7
                                   ^^^^^ global
            local Timer = 1
            class Timer function new() return Timer end end
                                              ^^^^^ local 3:7
            record Point(x)
            return Timer, Point
                   ^^^^^ local 3:7
                          ^^^^^ local 4:8
        "#]],
    );
}

#[test]
fn a_pattern_binds_for_its_own_arm_only() {
    check(
        "
match x
case Pair(Pair, Pair { x, y = z }) then return Pair, x, y, z
else return x
end",
        expect![[r#"
            match x
                  ^ global
            case Pair(Pair, Pair { x, y = z }) then return Pair, x, y, z
                 ^^^^ global
                            ^^^^ global
                                                           ^^^^ local 2:11
                                                                 ^ local 2:24
                                                                    ^ global
                                                                       ^ local 2:31
            else return x
                        ^ global
            end
        "#]],
    );
}

#[test]
fn a_type_function_sees_its_own_locals_and_other_type_functions_as_globals() {
    check(
        "type function a(t) return b(t) end\ntype function b() end",
        expect![[r#"
        type function a(t) return b(t) end
                                  ^ global
                                    ^ local 1:17
        type function b() end
    "#]],
    );
}

#[test]
fn locals_know_who_reads_and_writes_them() {
    let module = lower("local a, b, c = 1\na = 2\nlocal function f() b += c end");
    let facts = |name| {
        let local = local(&module, name);
        (local.writes.len(), local.is_captured, local.is_written_by_closure)
    };
    assert_eq!(["a", "b", "c"].map(facts), [(1, false, false), (1, true, true), (0, true, false)]);
    assert_eq!(module[local(&module, "a").initializer.unwrap()].kind, ExprKind::Number(1.0));
    assert_eq!(local(&module, "b").initializer, None);
}

#[test]
fn records_are_numbered_in_source_order() {
    let module = lower("do record A() end\nclass B function f() record C() end end\nrecord D {}");
    let iota = |name| match local(&module, name).kind {
        LocalKind::Shape(def) => match &module[def].kind {
            TypeDefKind::Record(record) => record.iota,
            other => panic!("{other:?}"),
        },
        other => panic!("{other:?}"),
    };
    assert_eq!(["A", "B", "C", "D"].map(iota), [0, 1, 2, 3]);
}

#[test]
fn a_shape_is_exported_unless_the_module_returns() {
    let exports = |text| {
        let module = lower(text);
        assert_eq!(module.errors, []);
        module.exports.iter().map(|&id| module[id].ident.name.as_str()).collect::<Vec<_>>()
    };
    assert_eq!(exports("export record P()\nexport local a\nexport class C end"), ["P", "a", "C"]);
    assert!(exports("export record P()\nreturn P").is_empty());
}

#[test]
fn a_repeated_type_refers_to_the_first() {
    let module = lower("type T = nil\ndo type T = nil end\nrecord T()");
    let (first, _) = module.type_defs.iter().next().unwrap();
    let duplicates: Vec<_> = module.type_defs.values().map(|def| def.duplicate_of).collect();
    assert_eq!(duplicates, [None, Some(first), None]);
}

#[test]
fn only_the_global_require_counts() {
    let text = "require(require 'a') require('b', 2) local require = f require 'c'";
    let module = lower(text);
    let calls: Vec<_> = module.requires.iter().map(|&call| &text[module[call].range]).collect();
    assert_eq!(calls, ["require(require 'a')", "require 'a'"]);
}

#[test]
fn the_first_mode_in_the_header_counts() {
    assert_eq!(lower("#!/bin/run\n-- a\n--!strict \r\n--!nocheck\nf()").mode, Some(Mode::Strict));
    assert_eq!(lower("\u{FEFF}--!nocheck").mode, Some(Mode::NoCheck));
    assert_eq!(lower("--!strict please\nf()\n--!strict").mode, None);
}
