use expect_test::{Expect, expect};

use crate::fixture::{Fixture, HOST, SHAPES, STACK};

/// The edited files, which must still check, or the reason for refusing.
pub fn check(text: &str, new: &str, expected: Expect) {
    let mut fixture = Fixture::new(text);
    let renamed = ide::rename(&fixture.snapshot(), &fixture.files, fixture.cursor, new);
    let edits = match renamed {
        Ok(edits) => edits,
        Err(reason) => return expected.assert_eq(&format!("refused: {reason}")),
    };
    let files = edits.chunk_by(|a, b| a.0 == b.0);
    let texts: Vec<_> = files
        .map(|it| fixture.apply(it[0].0, it.iter().map(|it| it.1.clone()).collect()))
        .collect();
    expected.assert_eq(&texts.join("\n~~~\n"));
    fixture.assert_no_errors();
}

#[test]
fn a_field_reaches_constructors_updates_and_patterns_but_no_other_record() {
    check(
        &("
local Shapes = require('./shapes')
record Ring = { radius: number }
local c = Shapes.Circle { radius = 1 } with { radius = Ring { radius = 2 }.radius }
local copied = { radius = c['radius'] }
match c
case Shapes.Circle { radius = 0 } then print(Shapes.Circle(copied).rad$0ius)
case Shapes.Circle { radius } then print(radius)
end"
        .to_owned()
            + SHAPES),
        "r",
        expect![[r#"
            local Shapes = require('./shapes')
            record Ring = { radius: number }
            local c = Shapes.Circle { r = 1 } with { r = Ring { radius = 2 }.radius }
            local copied = { r = c['r'] }
            match c
            case Shapes.Circle { r = 0 } then print(Shapes.Circle(copied).r)
            case Shapes.Circle { r = radius } then print(radius)
            end
            ~~~
            --- Round.
            export record Circle = { r: number }
            export record Rect(w: number, h: number)
            export type Shape = Circle | Rect
            function Circle:area(): number return self.r ^ 2 end
        "#]],
    );
}

#[test]
fn a_binding_in_a_pattern_keeps_its_field() {
    check(
        "record P = { x: number }
local p = P { 1 }
match p
case P { x } then print(x$0)
end",
        "left",
        expect![[r#"
            record P = { x: number }
            local p = P { 1 }
            match p
            case P { x = left } then print(left)
            end"#]],
    );
}

#[test]
fn a_binding_is_renamed_in_every_alternative_and_in_the_guard() {
    check(
        "record P = { x: number }
record Q(x: number)
local function f(v: P | Q)
match v
case P { x } | Q(x$0) if x > 1 then print(x)
else end end",
        "left",
        expect![[r#"
            record P = { x: number }
            record Q(x: number)
            local function f(v: P | Q)
            match v
            case P { x = left } | Q(left) if left > 1 then print(left)
            else end end"#]],
    );
}

#[test]
fn a_field_is_renamed_across_a_cycle() {
    check(
        "local other = require('./other')
export record Own = { size: number }
export function size(it: other.Far) return it.si$0ze + it.own.size end
--> other.luau
local main = require('./main')
export record Far = { size: number, own: main.Own }
export function new() return Far { size = 1, own = main.Own { size = 2 } } end",
        "count",
        expect![[r#"
            local other = require('./other')
            export record Own = { size: number }
            export function size(it: other.Far) return it.count + it.own.size end
            ~~~
            local main = require('./main')
            export record Far = { count: number, own: main.Own }
            export function new() return Far { count = 1, own = main.Own { size = 2 } } end"#]],
    );
}

#[test]
fn a_record_is_renamed_as_a_type_and_as_a_value() {
    check(
        &("local Shapes = require('./shapes')
local c: Shapes.Cir$0cle = Shapes.Circle { 1 }"
            .to_owned()
            + SHAPES),
        "Disc",
        expect![[r#"
            local Shapes = require('./shapes')
            local c: Shapes.Disc = Shapes.Disc { 1 }
            ~~~
            --- Round.
            export record Disc = { radius: number }
            export record Rect(w: number, h: number)
            export type Shape = Disc | Rect
            function Disc:area(): number return self.radius ^ 2 end
        "#]],
    );
}

#[test]
fn a_module_local_is_renamed_in_types_too() {
    check(
        &("local Sha$0pes = require('./shapes')
local c: Shapes.Circle?"
            .to_owned()
            + SHAPES),
        "S",
        expect![[r#"
            local S = require('./shapes')
            local c: S.Circle?"#]],
    );
}

#[test]
fn a_property_takes_along_the_tables_that_flow_into_it() {
    check(
        "
type Event = { ki$0nd: 'a' } | { kind: 'b' }
local function f(e: Event) return e.kind end
f({ kind = 'b' })
local unrelated = { kind = 1 }",
        "tag",
        expect![[r#"
            type Event = { tag: 'a' } | { tag: 'b' }
            local function f(e: Event) return e.tag end
            f({ tag = 'b' })
            local unrelated = { kind = 1 }"#]],
    );
    check(
        "local rows = { { id = 1 }, { id = 2 } }
print(rows[1].i$0d)",
        "key",
        expect![[r#"
            local rows = { { key = 1 }, { key = 2 } }
            print(rows[1].key)"#]],
    );
}

#[test]
fn a_field_of_a_metatable_class_is_renamed_in_its_methods() {
    check(
        &(STACK.to_owned() + "print(Stack.new().si$0ze)"),
        "count",
        expect![[r#"
            local Stack = {}
            Stack.__index = Stack
            function Stack.new()
                local self = setmetatable({}, Stack)
                self.count = 0
                return self
            end
            function Stack:push() self.top = 1; self.count += 1 end
            print(Stack.new().count)"#]],
    );
}

#[test]
fn a_generic_is_renamed_in_packs() {
    check(
        "local function f<A$0...>(g: (A...) -> (), ...: A...): A... return ... end",
        "Args",
        expect![
            "local function f<Args...>(g: (Args...) -> (), ...: Args...): Args... return ... end"
        ],
    );
}

#[test]
fn a_field_that_a_union_shares_is_renamed_only_from_the_shared_use() {
    check(
        "record A = { n$0: number }
record B = { n: number }
local function f(v: A | B) return v.n end",
        "m",
        expect![
            "refused: this would rename the field of another record too, because main.luau:3 uses both; to rename both, start from there"
        ],
    );
    check(
        "record A = { n: number }
record B = { n: number }
local function f(v: A | B) return v.n$0 end",
        "m",
        expect![[r#"
            record A = { m: number }
            record B = { m: number }
            local function f(v: A | B) return v.m end"#]],
    );
}

#[test]
fn a_name_that_would_change_the_meaning_is_refused() {
    check(
        "local a$0 = 1
local b = 2
print(a, b)",
        "b",
        expect!["refused: `b` is already in use in main.luau"],
    );
    check(
        "local a$0 = 1
print(a)",
        "print",
        expect!["refused: `print` is already in use in main.luau"],
    );
    check(
        "record P = { x$0: number, y: number }",
        "y",
        expect!["refused: `y` is already in use in main.luau"],
    );
    check(
        "type A$0 = number
type B = string",
        "B",
        expect!["refused: `B` is already in use in main.luau"],
    );
    check("local a$0 = 1", "end", expect!["refused: `end` is not a valid name"]);
}

#[test]
fn a_name_used_only_elsewhere_is_free() {
    check(
        "do local b = 1 print(b) end
local a$0 = 1
print(a)",
        "b",
        expect![[r#"
            do local b = 1 print(b) end
            local b = 1
            print(b)"#]],
    );
}

#[test]
fn what_the_project_does_not_own_is_refused() {
    check(
        "print(math.flo$0or(1))",
        "down",
        expect!["refused: `floor` belongs to the standard library"],
    );
    check(
        &("print(script.Na$0me)".to_owned() + HOST),
        "Title",
        expect!["refused: `Name` is declared by the host, in host.d.luau"],
    );
    check(
        "local T = {}
function T:m() return se$0lf end",
        "this",
        expect!["refused: this `self` is declared by the `:` of its function"],
    );
}

const ENEMY: &str = "
local Enemy = {}
Enemy.__index = Enemy
function Enemy.new() return setmetatable({ hp = 1 }, Enemy) end
function Enemy:Hi$0t() end
";

#[test]
fn a_method_is_renamed_on_an_unannotated_parameter() {
    check(
        &format!("{ENEMY}local function f(o) o:Hit() end\nf(Enemy.new())"),
        "Hurt",
        expect![[r#"
        local Enemy = {}
        Enemy.__index = Enemy
        function Enemy.new() return setmetatable({ hp = 1 }, Enemy) end
        function Enemy:Hurt() end
        local function f(o) o:Hurt() end
        f(Enemy.new())"#]],
    );
    check(
        &format!("{ENEMY}return function(o) o:Hit() end"),
        "Hurt",
        expect![[r#"
        local Enemy = {}
        Enemy.__index = Enemy
        function Enemy.new() return setmetatable({ hp = 1 }, Enemy) end
        function Enemy:Hurt() end
        return function(o) o:Hurt() end"#]],
    );
}

#[test]
fn a_use_that_could_mean_either_of_two_is_refused() {
    let rival = "local Wall = { Hit = function() end }\nreturn function(o) o:Hit() end";
    check(
        &format!("{ENEMY}{rival}"),
        "Hurt",
        expect![
            "refused: main.luau:6 uses `Hit` on a value whose type does not say which `Hit` it is; annotate that value"
        ],
    );
    check(
        "local function f(data: any) return data.hp end\n_G.save({ h$0p = 1 })",
        "life",
        expect![
            "refused: main.luau:1 uses `hp` on a value whose type does not say which `hp` it is; annotate that value"
        ],
    );
    check(
        "local t = { h$0p = 1 }\nreturn function(data: any) return data.hp + t.hp end",
        "life",
        expect![[r#"
            local t = { life = 1 }
            return function(data: any) return data.hp + t.life end"#]],
    );
    check(
        "local T = {}\nT.__ind$0ex = T",
        "parent",
        expect!["refused: `__index` is a metamethod, which Luau finds by its name"],
    );
}

#[test]
fn a_method_is_renamed_in_the_type_that_its_self_is_given() {
    check(
        "type Bag = { n: number, Add: (self: Bag) -> () }
local Bag = {}
function Bag.Ad$0d(self: Bag) end
function Bag.Fill(self: Bag) self:Add() end",
        "Put",
        expect![[r#"
            type Bag = { n: number, Put: (self: Bag) -> () }
            local Bag = {}
            function Bag.Put(self: Bag) end
            function Bag.Fill(self: Bag) self:Put() end"#]],
    );
}

#[test]
fn a_literal_is_renamed_through_setmetatable_and_casts() {
    check(
        "local Bag = {}
Bag.__index = Bag
type Bag = typeof(setmetatable({} :: { si$0ze: number }, Bag))
function Bag.new(): Bag return setmetatable({ size = 1 }, Bag) end
function Bag.old(): Bag return (setmetatable({ size = 2 }, Bag) :: any) :: Bag end",
        "count",
        expect![[r#"
            local Bag = {}
            Bag.__index = Bag
            type Bag = typeof(setmetatable({} :: { count: number }, Bag))
            function Bag.new(): Bag return setmetatable({ count = 1 }, Bag) end
            function Bag.old(): Bag return (setmetatable({ count = 2 }, Bag) :: any) :: Bag end"#]],
    );
}

#[test]
fn a_rename_that_would_add_an_error_is_refused() {
    check(
        "type T = { si$0ze: number }\nlocal key: keyof<T> = 'size'",
        "count",
        expect![[
            r#"refused: this would add an error at main.luau:2: expected `"count"`, found `"size"`"#
        ]],
    );
}

#[test]
fn the_only_private_field_of_its_name_is_renamed_on_any() {
    check(
        "local function f(it: any) return it._hp end\nf({ _h$0p = 1 })",
        "_life",
        expect!["local function f(it: any) return it._life end\nf({ _life = 1 })"],
    );
}

#[test]
fn a_use_on_any_goes_with_the_tables_that_reach_it() {
    check(
        "local lib = require('./lib')
type Fiber = { fla$0gs: number }
local fiber: Fiber = { flags = 1 }
lib.mark({ fiber })
lib.test({ flags = 'g' })
--> lib.luau
local lib = {}
function lib.mark(all: any) for _, it in all do it.flags += 1 end end
function lib.test(pattern: any) print(pattern.flags) end
return lib",
        "bits",
        expect![[r#"
            local lib = require('./lib')
            type Fiber = { bits: number }
            local fiber: Fiber = { bits = 1 }
            lib.mark({ fiber })
            lib.test({ flags = 'g' })
            ~~~
            local lib = {}
            function lib.mark(all: any) for _, it in all do it.bits += 1 end end
            function lib.test(pattern: any) print(pattern.flags) end
            return lib"#]],
    );
}

#[test]
fn a_rename_can_start_on_an_untyped_value() {
    check(
        "local function show(token: any) print(token.te$0xt) end
show({ text = 'a' })
show({ text = 'b' })
local other = { text = 1 }",
        "value",
        expect![[r#"
            local function show(token: any) print(token.value) end
            show({ value = 'a' })
            show({ value = 'b' })
            local other = { text = 1 }"#]],
    );
    check(
        "return function(token: any) print(token.te$0xt) end",
        "value",
        expect!["refused: the declaration of `text` is not known"],
    );
}

#[test]
fn a_use_that_also_gets_another_types_tables_is_refused() {
    check(
        "type A = { i$0d: number }
type B = { id: string }
local a: A, b: B = { id = 1 }, { id = '' }
local function show(it: any) print(it.id) end
show(a)
show(b)",
        "key",
        expect![
            "refused: main.luau:4 uses `id` on a value whose type does not say which `id` it is; annotate that value"
        ],
    );
}

#[test]
fn a_use_that_no_table_of_the_member_can_reach_stays() {
    check(
        "local text = require('./text')
return function(line: any) return line:split(' '), text.split('a') end
--> text.luau
local text = {}
function text.spl$0it(it: string) return { it } end
return text",
        "words",
        expect![[r#"
            local text = {}
            function text.words(it: string) return { it } end
            return text
            ~~~
            local text = require('./text')
            return function(line: any) return line:split(' '), text.words('a') end"#]],
    );
}

#[test]
fn a_name_that_is_reached_by_a_string_or_a_loader_is_refused() {
    check(
        "local door = { op$0en = print }
local function run(it: any, action: string) it[action]() end
run(door, 'open')",
        "unlock",
        expect!["refused: main.luau:2 gets the key `open` as a string"],
    );
    check(
        "local Service = {}
function Service.In$0it() end
return Service
--> loader.luau
for _, path in _G.paths do (require(path) :: any).Init() end",
        "Start",
        expect![
            "refused: loader.luau:1 uses `Init` on a value whose type does not say which `Init` it is; annotate that value"
        ],
    );
}

#[test]
fn a_method_is_found_from_a_value_that_a_user_of_the_module_passes() {
    check(
        "return function(store: any, pool: any) return store:lo$0ad(), pool:load() end
--> game.luau
local Store = {}
Store.__index = Store
function Store:load() end
local pool = { load = function(self) end }
require('./main')(setmetatable({}, Store), pool)",
        "fetch",
        expect![[r#"
            return function(store: any, pool: any) return store:fetch(), pool:load() end
            ~~~
            local Store = {}
            Store.__index = Store
            function Store:fetch() end
            local pool = { load = function(self) end }
            require('./main')(setmetatable({}, Store), pool)"#]],
    );
}
