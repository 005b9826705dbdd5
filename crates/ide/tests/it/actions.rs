use expect_test::{Expect, expect};
use ide::TextRange;

use crate::fixture::{Fixture, SHAPES};

pub fn find(fixture: &Fixture, title: &str) -> Option<ide::Action> {
    let (file, range) = (fixture.cursor.file, TextRange::empty(fixture.cursor.offset));
    let actions = ide::code_actions(&fixture.snapshot(), &fixture.files, file, range);
    actions.into_iter().find(|action| action.title.contains(title))
}

/// The file after the action, which must leave no error.
#[track_caller]
pub fn check(title: &str, text: &str, expected: Expect) {
    let mut fixture = Fixture::new(text);
    let action = find(&fixture, title).expect("it is offered");
    expected.assert_eq(&fixture.apply(fixture.cursor.file, action.edits));
    fixture.assert_no_errors();
}

#[track_caller]
pub fn is_not_offered(title: &str, text: &str) {
    let action = find(&Fixture::new(text), title);
    assert!(action.is_none(), "{action:?} for {text}");
}

#[test]
fn a_diagnostics_own_fix_is_offered() {
    check(
        "label",
        "record B = { label: string }
print(B { label = '' }.lab$0le)",
        expect![[r#"
            record B = { label: string }
            print(B { label = '' }.label)"#]],
    );
    check(
        "`:`",
        "record B = {}
function B:go() end
B {}.g$0o()",
        expect![[r#"
            record B = {}
            function B:go() end
            B {}:go()"#]],
    );
    check(
        "`.`",
        "record B = { go: () -> () }
B { go = print }:g$0o()",
        expect![[r#"
            record B = { go: () -> () }
            B { go = print }.go()"#]],
    );
}

#[test]
fn missing_fields_get_values_of_their_types() {
    check(
        "Fill",
        "record P = { id: number, name: string, side: 'l' | 'r', tags: { string }, note: string? }
local name = 'n'
local p = P$0 { id = 1 }",
        expect![[r#"
            record P = { id: number, name: string, side: 'l' | 'r', tags: { string }, note: string? }
            local name = 'n'
            local p = P { id = 1, name = name, side = "l", tags = {} }"#]],
    );
    check(
        "Fill",
        "local t: { a: number, b: boolean, f: () -> () } = {$0
    a = 1 -- first
}",
        expect![[r#"
            local t: { a: number, b: boolean, f: () -> () } = {
                a = 1, -- first
                b = false,
                f = error("`f` needs a value"),
            }"#]],
    );
    check(
        "Fill",
        "record P = { x: number, y: number }
local p = P { 1$0 }",
        expect![[r#"
            record P = { x: number, y: number }
            local p = P { 1, 0 }"#]],
    );
    is_not_offered(
        "Fill",
        "record P = { x: number, note: string? }
local p = P { x = 1$0 }",
    );
}

#[test]
fn a_table_is_wrapped_in_the_constructor_that_is_expected() {
    check(
        "Wrap",
        &("local Shapes = require('./shapes')
local function draw(s: Shapes.Shape) end
draw { radius = 1$0 }"
            .to_owned()
            + SHAPES),
        expect![[r#"
            local Shapes = require('./shapes')
            local function draw(s: Shapes.Shape) end
            draw(Shapes.Circle { radius = 1 })"#]],
    );
    check(
        "Wrap",
        &("local Shapes = require('./shapes')
local function draw(s: Shapes.Shape) end
draw({ h = 2, w = 1$0 })"
            .to_owned()
            + SHAPES),
        expect![[r#"
            local Shapes = require('./shapes')
            local function draw(s: Shapes.Shape) end
            draw(Shapes.Rect(1, 2))"#]],
    );
    check(
        "Wrap",
        &("local Shapes = require('./shapes')
local function draw(s: Shapes.Shape) end
local t = { radius = 1 }
draw(t$0)"
            .to_owned()
            + SHAPES),
        expect![[r#"
            local Shapes = require('./shapes')
            local function draw(s: Shapes.Shape) end
            local t = { radius = 1 }
            draw(Shapes.Circle(t))"#]],
    );
    is_not_offered(
        "Wrap",
        "record P = { x: number }
local p: P = P { x = 1$0 }",
    );
}

#[test]
fn missing_arms_are_added() {
    check(
        "arms",
        &("local Shapes = require('./shapes')
local function f(s: Shapes.Shape | boolean | { kind: 'blob' } | nil)
    mat$0ch s
    case true then print(1)
    end
end"
        .to_owned()
            + SHAPES),
        expect![[r#"
            local Shapes = require('./shapes')
            local function f(s: Shapes.Shape | boolean | { kind: 'blob' } | nil)
                match s
                case true then print(1)
                case Shapes.Circle { radius } then
                    error("not implemented")
                case Shapes.Rect(w, h) then
                    error("not implemented")
                case false then
                    error("not implemented")
                case { kind = "blob" } then
                    error("not implemented")
                case nil then
                    error("not implemented")
                end
            end"#]],
    );
    check(
        "arms",
        "local n = 1
mat$0ch n case 1 then print(1) end",
        expect![[r#"
            local n = 1
            match n case 1 then print(1) 
            else
            	error("not implemented")
            end"#]],
    );
    is_not_offered(
        "arms",
        "local b = 1 > 2
mat$0ch b
case true then
case false then
end",
    );
}

#[test]
fn an_annotation_uses_the_names_in_scope() {
    check(
        "Annotate",
        &("local S = require('./shapes')
local al$0l = { S.Circle { 1 } }"
            .to_owned()
            + SHAPES),
        expect![[r#"
            local S = require('./shapes')
            local all: { S.Circle } = { S.Circle { 1 } }"#]],
    );
    check(
        "Annotate",
        "local la$0st = nil
if 1 > 2 then last = 'a' end",
        expect![[r#"
            local last: string? = nil
            if 1 > 2 then last = 'a' end"#]],
    );
    check(
        "Annotate",
        "local function f(n$0) return math.abs(n) end",
        expect!["local function f(n: number) return math.abs(n) end"],
    );
    check(
        "result",
        "local function f$0(n: number) return n, tostring end",
        expect![
            "local function f(n: number): (number, (value: any) -> string) return n, tostring end"
        ],
    );
}

#[test]
fn no_annotation_is_offered_that_would_not_check() {
    is_not_offered(
        "Annotate",
        "local M$0 = {}
function M.f() end",
    );
    is_not_offered(
        "Annotate",
        "local h$0 = require('./m')
--> m.luau
record Hidden = {}
return Hidden {}",
    );
}

#[test]
fn an_annotation_keeps_the_literals_that_a_use_needs() {
    let side = "local function turn(side: 'a' | 'b') end\nlocal si$0de = if os.clock() > 1 then 'a' else 'b'\n";
    check(
        "Annotate",
        &format!("{side}turn(side)"),
        expect![[r#"
        local function turn(side: 'a' | 'b') end
        local side: "a" | "b" = if os.clock() > 1 then 'a' else 'b'
        turn(side)"#]],
    );
    check(
        "Annotate",
        &format!("{side}print(side)"),
        expect![[r#"
        local function turn(side: 'a' | 'b') end
        local side: string = if os.clock() > 1 then 'a' else 'b'
        print(side)"#]],
    );
}
