use expect_test::{Expect, expect};
use ide::TextRange;

use crate::fixture::{Fixture, SHAPES};

const POINT: &str = "
local Po$0int = {}
Point.__index = Point

function Point.new(x: number, y: number)
    return setmetatable({ x = x, y = y }, Point)
end

function Point.__add(l, r)
    return Point.new(l.x + r.x, l.y + r.y)
end

function Point:sum()
    return self.x + self.y
end
";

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
fn a_metatable_class_becomes_a_record() {
    let user = "return Point\n--> user.luau\nlocal Point = require('./main')\nlocal p = Point.new(1, 2)\nprint(p:sum(), p.x)";
    check(
        "Convert",
        &format!("{POINT}\nprint((Point.new(1, 2) + Point.new(3, 4)):sum())\n{user}"),
        expect![[r#"
            record Point = { x: number, y: number }

            function Point.new(x: number, y: number)
                return Point { x = x, y = y }
            end

            function Point.__add(l, r)
                return Point.new(l.x + r.x, l.y + r.y)
            end

            function Point:sum()
                return self.x + self.y
            end

            print((Point.new(1, 2) + Point.new(3, 4)):sum())
            return Point"#]],
    );
}

#[test]
fn a_class_stays_a_table_where_a_record_would_behave_otherwise() {
    let uses = [
        "for key in pairs(p) do end",
        "print(p.z)",
        "for _, it in { p } do print(next(it)) end",
        "local keep: any = nil\nkeep(p)",
        "print(p['x' .. ''])",
        "print(type(p))",
        "local alias: any = p\nprint(alias.z)",
        "setmetatable(p, nil)",
        "local Derived = setmetatable({}, Point)\nlocal d = setmetatable({}, Derived)",
        "p.sum = function() return 0 end",
        "function Point.__newindex() end",
        "function Point:copy() return table.clone(self) end",
        "local q = setmetatable(table.clone({ x = 1, y = 2 }), Point)",
    ];
    assert!(find(&Fixture::new(&format!("{POINT}local p = Point.new(1, 2)")), "Convert").is_some());
    for line in uses {
        is_not_offered("Convert", &format!("{POINT}local p = Point.new(1, 2)\n{line}"));
    }
    let user = "local p = require('./main').new(1, 2)\nfor key in p do end";
    is_not_offered("Convert", &format!("{POINT}return Point\n--> user.luau\n{user}"));
    is_not_offered("Convert", &format!("--!nonstrict{POINT}return Point\n--> user.luau\n{user}"));
}

#[test]
fn the_record_takes_over_the_alias_and_the_constructors_assignments() {
    check(
        "Convert",
        "
local Acc$0ount = {}
Account.__index = Account
export type Account = typeof(setmetatable({} :: { owner: string?, balance: number }, Account))

function Account.new(owner: string): Account
    local self = setmetatable({}, Account)
    self.owner = owner
    self.balance = 0 -- in cents
    return self
end

function Account.deposit(self: Account, amount: number)
    self.balance += amount
end
return Account",
        expect![[r#"
            export record Account = { owner: string?, balance: number }

            function Account.new(owner: string): Account
                local self = Account {
                    owner = owner,
                    balance = 0, -- in cents
                }
                return self
            end

            function Account.deposit(self: Account, amount: number)
                self.balance += amount
            end
            return Account"#]],
    );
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
fn a_class_converts_however_its_type_was_spelled() {
    let class = "\
local Ve$0c = {}
Vec.__index = Vec
function Vec.new(x: number): Vec return setmetatable({ x = x }, Vec) end
function Vec.__mul(a: Vec, b: Vec): Vec return Vec.new(a.x * b.x) end
local v = Vec.new(1)
v = v * v
print(v.x)
";
    check(
        "Convert",
        &format!("type Vec = {{ x: number }}\n{class}"),
        expect![[r#"
        record Vec = { x: number }
        function Vec.new(x: number): Vec return Vec { x = x } end
        function Vec.__mul(a: Vec, b: Vec): Vec return Vec.new(a.x * b.x) end
        local v = Vec.new(1)
        v = v * v
        print(v.x)
    "#]],
    );
    check(
        "Convert",
        &format!("{class}type Vec = typeof(Vec.new(0))\n"),
        expect![[r#"
        record Vec = { x: number }
        function Vec.new(x: number): Vec return Vec { x = x } end
        function Vec.__mul(a: Vec, b: Vec): Vec return Vec.new(a.x * b.x) end
        local v = Vec.new(1)
        v = v * v
        print(v.x)
    "#]],
    );
}

#[test]
fn the_use_that_prevents_a_conversion_is_named() {
    let user = "local p = require('./main').new(1, 2)\nfor key in pairs(p) do end";
    let fixture = Fixture::new(&format!("{POINT}return Point\n--> user.luau\n{user}"));
    let (file, range) = (fixture.cursor.file, TextRange::empty(fixture.cursor.offset));
    let actions =
        ide::code_actions_with_obstacles(&fixture.snapshot(), &fixture.files, file, range);
    let obstacles: Vec<_> = actions.into_iter().filter_map(|it| it.obstacle).collect();
    assert_eq!(
        obstacles,
        ["user.luau:2 passes an instance to `pairs`, to which a record is no table"]
    );
}

#[test]
fn a_conversion_updates_the_users_in_other_modules() {
    let user = "local p = require('./main').new(1, 2)
local all = { p }
print(p.sum(p), all[1].SCALE)";
    let mut fixture =
        Fixture::new(&format!("{POINT}Point.SCALE = 2\nreturn Point\n--> user.luau\n{user}"));
    let action = find(&fixture, "Convert").expect("it is offered");
    fixture.apply(fixture.cursor.file, action.edits);
    let edits = action.elsewhere.into_iter().map(|it| it.1).collect();
    expect![[r#"
        local p = require('./main').new(1, 2)
        local all = { p }
        print(p:sum(), getmetatable(all[1]).SCALE)"#]]
    .assert_eq(&fixture.apply(fixture.files[1], edits));
    fixture.assert_no_errors();
}

#[test]
fn a_class_converts_with_casts_generics_and_a_late_metatable() {
    check(
        "Convert",
        "
export type Box<T> = { value: T, label: string, get: (self: Box<T>) -> T }
local Bo$0x = {}
Box.__index = Box
function Box.new<T>(value: T): Box<T>
    local self = { value = value } :: any
    setmetatable(self, Box)
    self.label = tostring(self.value)
    return self
end
function Box:get() return self.value end
return Box",
        expect![[r#"
            export record Box<T> = { value: T, label: string }
            function Box.new<T>(value: T): Box<T>
                local self = Box { label = nil :: any, value = value }
                self.label = tostring(self.value)
                return self
            end
            function Box:get() return self.value end
            return Box"#]],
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

#[test]
fn a_field_that_is_assigned_later_keeps_its_written_type() {
    check(
        "Convert",
        "local Ba$0g = {}
Bag.__index = Bag
type Bag = { n: number } & typeof(setmetatable({}, Bag))
function Bag.new(): Bag return setmetatable({}, Bag) :: any end",
        expect![[r#"
            record Bag = { n: number }
            function Bag.new(): Bag return Bag { n = nil :: any } end"#]],
    );
}
