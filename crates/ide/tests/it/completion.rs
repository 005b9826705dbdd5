use expect_test::{Expect, expect};

use crate::fixture::{Fixture, HOST, SHAPES, STACK};

/// The first dozen items, or what they insert where that differs.
fn check(text: &str, expected: Expect) {
    let fixture = Fixture::new(text);
    let list = ide::complete(&fixture.snapshot(), &fixture.files, fixture.cursor);
    let items: Vec<_> =
        list.items.into_iter().take(12).map(|it| it.text.unwrap_or(it.label)).collect();
    expected.assert_eq(&items.join(" | "));
}

/// The file after accepting an item.
fn accept(text: &str, label: &str, expected: Expect) {
    let mut fixture = Fixture::new(text);
    let list = ide::complete(&fixture.snapshot(), &fixture.files, fixture.cursor);
    let item = list.items.into_iter().find(|it| it.label == label).expect("it is offered");
    let edit = ide::Edit { range: list.range, text: item.text.unwrap_or(item.label) };
    expected.assert_eq(
        &fixture.apply(fixture.cursor.file, item.extra.into_iter().chain([edit]).collect()),
    );
    fixture.assert_no_errors();
}

#[test]
fn a_record_has_fields_after_a_dot_and_methods_after_a_colon() {
    check(
        "record P = { x: number, y: number }
function P:len() return 0 end
function P.new() return P { 0, 0 } end
P.new().$0",
        expect!["x | y"],
    );
    check(
        "record P = { x: number, y: number }
function P:len() return 0 end
function P.new() return P { 0, 0 } end
P.new():$0",
        expect!["len"],
    );
    check(
        "record P = { x: number, y: number }
function P:len() return 0 end
function P.new() return P { 0, 0 } end
P.$0",
        expect!["len | new"],
    );
}

#[test]
fn members_are_found_in_broken_code() {
    check(
        "local t = { a = 1 }
t.$0
print(t)",
        expect!["a"],
    );
    check(
        "local t = { a = 1 }
if t.$0
local z = 1",
        expect!["a"],
    );
    check(
        "local t = { a = 1 }
local function f()
    print(1, t.$0
end",
        expect!["a"],
    );
    check(
        "local t = { a = 1 }
print(`{t.$0}`)",
        expect!["a"],
    );
}

#[test]
fn a_union_offers_what_all_its_alternatives_have() {
    check(
        "local function f(v: { a: number, b: string } | { b: number } | nil) v.$0 end",
        expect!["b"],
    );
}

#[test]
fn a_string_has_the_library_as_methods() {
    check(
        "local s = 'a'
s:$0",
        expect![
            "byte | find | format | gmatch | gsub | len | lower | reverse | upper | match | pack | packsize"
        ],
    );
}

#[test]
fn a_metatable_class_has_members_inside_and_outside() {
    check(
        &(STACK.to_owned() + "function Stack:peek() self.$0 end"),
        expect!["size | new | push | peek | top"],
    );
    check(&(STACK.to_owned() + "Stack.new():$0"), expect!["push"]);
}

#[test]
fn nonstrict_code_gets_the_same_members() {
    check(
        "--!nonstrict
local function make() return { a = 1 } end
make().$0",
        expect!["a"],
    );
}

#[test]
fn a_key_that_is_no_name_goes_in_brackets() {
    accept(
        "local t = { ['a b'] = 1 }
print(t.$0)",
        "a b",
        expect![[r#"
            local t = { ['a b'] = 1 }
            print(t["a b"])"#]],
    );
}

#[test]
fn braces_offer_the_missing_fields() {
    check(
        "record P = { x: number, note: string?, y: number }
local p = P { x = 1, $0 }",
        expect!["y =  | note = "],
    );
    check(
        "record P = { x: number, y: number }
local p = P { x = 1, y$0
print(p)",
        expect!["y = "],
    );
    check(
        "record P = { x: number, y: number }
local p = P { 1, 2 } with { $0 }",
        expect!["x =  | y = "],
    );
    check(
        "local function f(o: { size: number, inner: { deep: boolean } }) end
f({ inner = { $0 } })",
        expect!["deep = "],
    );
}

#[test]
fn locals_come_first_and_the_innermost_first_of_them() {
    check(
        "local outer = 1
do local hidden = 1 end
local function f(param)
    local fresh = $0
end
local later",
        expect![
            "param | f | outer | function | true | false | nil | not | if | require | print | table"
        ],
    );
}

#[test]
fn keywords_follow_the_blocks_around_the_cursor() {
    check(
        "while true do
    if true then
        $0
    end
end",
        expect![
            "end | else | elseif | break | continue | local | function | if | for | return | while | repeat"
        ],
    );
    check(
        "local x = 1
match x
case 1 then
$0
end",
        expect![
            "x | case | else | end | local | function | if | for | return | while | repeat | do"
        ],
    );
    check(
        "if 1 > 2 t$0",
        expect![
            "then | and | or | end | else | elseif | local | function | if | for | return | while"
        ],
    );
    check(
        "record P = {}
local q = P {} $0",
        expect!["and | or | with | q | P | local | function | if | for | return | while | repeat"],
    );
}

#[test]
fn types_stand_where_a_type_does() {
    check(
        &("local Shapes = require('./shapes')
type Id = string
local function f<T>(x: $0) end"
            .to_owned()
            + SHAPES),
        expect![
            "T | Id | Shapes | any | unknown | never | boolean | number | integer | string | thread | buffer"
        ],
    );
    check(
        &("local Shapes = require('./shapes')
local s: Shapes.$0"
            .to_owned()
            + SHAPES),
        expect!["Circle | Rect | Shape"],
    );
}

#[test]
fn new_names_comments_and_numbers_get_nothing() {
    check("local function f(a, $0) end", expect![]);
    check("-- t.$0", expect![]);
    check("local x = 1.$0", expect![]);
    check("record P = { $0 }", expect![]);
}

#[test]
fn singleton_strings_are_offered_wherever_one_is_expected() {
    let head = "type Side = 'left' | 'right'\nlocal function turn(n: number, side: Side)\n";
    check(
        &(head.to_owned()
            + "    turn(1, '$0')
end"),
        expect!["left | right"],
    );
    check(
        &(head.to_owned()
            + "    turn(1, 'le$0
end"),
        expect!["left | right"],
    );
    check(
        &(head.to_owned()
            + r#"    if side == "$0" then end
end"#),
        expect!["left | right"],
    );
    check(
        &(head.to_owned()
            + "    local s: Side = $0
end"),
        expect![[
            r#""left" | "right" | side | n | turn | function | true | false | nil | not | if | require"#
        ]],
    );
    check(
        &(head.to_owned()
            + "    match side
    case '$0' then
    end
end"),
        expect!["left | right"],
    );
    check("local e: { kind: 'a' } | { kind: 'b' } = { kind = '$0' }", expect!["a | b"]);
}

#[test]
fn alternatives_guards_and_defaults_are_completed() {
    let arm = |head: &str| {
        format!(
            "record A(size: number)\nrecord B(size: number)\nlocal Keys = {{ up = 1 }}\nlocal function f(v: A | B)\nmatch v\ncase {head} then end end"
        )
    };
    check(&arm("A(_) | $0"), expect!["B(size) | A(size)"]);
    check(&arm("A(Keys.$0)"), expect!["up"]);
    check(
        &arm("A(amount) if $0"),
        expect!["amount | v | f | Keys | B | A | function | true | false | nil | not | if"],
    );
    check(
        "local limit = 1\nrecord A(size = $0)",
        expect![
            "A | limit | function | true | false | nil | not | if | require | print | table | math"
        ],
    );
    check(
        "record A = { size = 1, name: string }\nprint(A { $0 })",
        expect![
            "name =  | size =  | A | function | true | false | nil | not | if | require | print | table"
        ],
    );
}

#[test]
fn a_module_in_the_same_cycle_offers_its_types_and_values() {
    let other = "\n--> other.luau\nrequire('./main')\nexport record Far(x)\nexport type Id = number\nexport const limit = 1";
    let main = |line: &str| format!("local other = require('./other')\n{line}{other}");
    check(&main("export type Own = other.$0"), expect!["Far | Id"]);
    check(&main("export function f() return other.$0 end"), expect!["Far | limit"]);
}

#[test]
fn patterns_offer_alternatives_and_fields() {
    check(
        &("local Shapes = require('./shapes')
local function f(s: Shapes.Shape?)
    match s
    case Shapes.Circle {} then
    case $0
    end
end"
        .to_owned()
            + SHAPES),
        expect!["Shapes.Rect(w, h) | nil | Shapes.Circle { radius } | Shapes"],
    );
    check(
        &("local Shapes = require('./shapes')
local function f(s: Shapes.Shape?)
    match s
    case Shapes.Rect { h, $0 } then
    end
end"
        .to_owned()
            + SHAPES),
        expect!["w"],
    );
    check(
        &("local Shapes = require('./shapes')
local function f(s: Shapes.Shape?)
    match s
    case Shapes.$0
    end
end"
        .to_owned()
            + SHAPES),
        expect!["Circle | Rect"],
    );
}

#[test]
fn require_paths_follow_folders_and_aliases() {
    let files =
        "--> .luaurc\n{ \"aliases\": { \"lib\": \"./lib\" } }\n--> lib/text.luau\n--> other.luau";
    let typed = |path: &str| format!("require('{path}$0')\n{files}");
    check(&typed(""), expect!["./ | ../ | @lib/ | @self/"]);
    check(&typed("./"), expect!["lib | other"]);
    check(&typed("@lib/t"), expect!["text"]);
}

#[test]
fn a_module_brings_its_require() {
    accept(
        "--!strict
local other = require('./other')
print(te$0)
--> lib/text/init.luau
return {}
--> other.luau
return {}",
        "text",
        expect![[r#"
            --!strict
            local other = require('./other')
            local text = require("./lib/text")
            print(text)"#]],
    );
    accept(
        r#"-- A
--> a/b/c.luau
print(te$0)
--> .luaurc
{ "aliases": { "lib": "./lib" } }
--> lib/text.luau
return {}"#,
        "text",
        expect![[r#"
            local text = require("@lib/text")

            print(text)"#]],
    );
    accept(
        &("--!strict\nprint(u$0)".to_owned() + HOST),
        "util",
        expect![[r#"
            --!strict
            local util = require(script.Parent.Util)

            print(util)"#]],
    );
}

#[test]
fn roblox_strings_name_classes_and_children() {
    check(&("Instance.new('$0')".to_owned() + HOST), expect!["Part | Instance"]);
    check(&("script.Parent:WaitForChild('$0')".to_owned() + HOST), expect!["Main | Util"]);
}

#[test]
fn directives_are_completed() {
    check("--!$0", expect!["strict | nonstrict | nocheck | nolint | native | optimize"]);
}

#[test]
fn roblox_enums_are_types_after_a_dot() {
    let host = "declare class EnumItem end\ndeclare class EnumAxis extends EnumItem end";
    check(&format!("local axis: Enum.$0\n--> host.d.luau\n{host}"), expect!["Axis"]);
}

#[test]
fn an_untyped_value_has_the_members_that_are_used_of_it() {
    check("local function f(a: any, b: any) a.x.y = b.z; a:go(); a.$0 end", expect!["x | go"]);
    check("local function f(a: any) a.x:go(a.x.y, a.z); a.x:$0 end", expect!["go"]);
    check("local t = { a = 1 }\nprint(t.typo)\nt.$0", expect!["a"]);
    check(
        "local A, B = setmetatable({}, _G.Base), {}
A.__index = A
function A:one() self:log() end
function B:other() self:hidden() end
function A:two() self:$0 end",
        expect!["one | two | log"],
    );
    check(
        "local A = {} :: any\nfunction A:one() end\nfunction A:two() self:$0 end",
        expect!["one | two"],
    );
    check(
        "local A = {}\nfunction A:one() self.n = 1 end\nlocal function help(self) return self.$0 end",
        expect!["n"],
    );
}

#[test]
fn a_package_is_offered_although_it_is_not_among_the_workspaces_files() {
    accept(
        "print(Si$0)\n--> Packages/Signal.lua\nreturn {}",
        "Signal",
        expect![[r#"
            local Signal = require("./Packages/Signal")

            print(Signal)"#]],
    );
}
