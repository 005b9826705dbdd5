use expect_test::{Expect, expect};
use ide::FileRange;

use crate::fixture::{Fixture, HOST, SHAPES, STACK};

fn definition(text: &str, expected: Expect) {
    let fixture = Fixture::new(text);
    let found = ide::definition(&fixture.snapshot(), fixture.cursor);
    expected.assert_eq(&found.into_iter().map(|it| fixture.show(it)).collect::<String>());
}

fn type_definition(text: &str, expected: Expect) {
    let fixture = Fixture::new(text);
    let found = ide::type_definition(&fixture.snapshot(), fixture.cursor);
    expected.assert_eq(&found.into_iter().map(|it| fixture.show(it)).collect::<String>());
}

fn references(text: &str, expected: Expect) {
    let fixture = Fixture::new(text);
    let found = ide::references(&fixture.snapshot(), &fixture.files, fixture.cursor);
    expected.assert_eq(
        &found
            .iter()
            .map(|it| format!("{:?} {}", it.role, fixture.show(it.at)))
            .collect::<String>(),
    );
}

fn highlights(text: &str, expected: Expect) {
    let fixture = Fixture::new(text);
    let (file, found) = (fixture.cursor.file, ide::highlights(&fixture.snapshot(), fixture.cursor));
    let show = |(range, role)| format!("{role:?} {}", fixture.show(FileRange { file, range }));
    expected.assert_eq(&found.into_iter().map(show).collect::<String>());
}

fn calls(text: &str, expected: Expect) {
    let fixture = Fixture::new(text);
    let snapshot = fixture.snapshot();
    let ide::Callable { file, symbol } = ide::callable_at(&snapshot, fixture.cursor).unwrap();
    let name = ide::FileOffset { file, offset: symbol.name_range.start() };
    let incoming =
        ide::incoming_calls(&snapshot, &fixture.files, name).into_iter().map(|it| ("from", it));
    let outgoing =
        ide::outgoing_calls(&snapshot, file, symbol.name_range).into_iter().map(|it| ("to", it));
    let show = |(way, it): (_, ide::Calls)| {
        format!("{} {way} {}\n", it.ranges.len(), it.other.symbol.name)
    };
    expected.assert_eq(&incoming.chain(outgoing).map(show).collect::<String>());
}

fn search(text: &str, query: &str, expected: Expect) {
    let fixture = Fixture::new(text);
    let found = ide::workspace_symbols(&fixture.snapshot(), &fixture.files, query);
    let show = |(file, symbol): (_, ide::Symbol)| {
        fixture.show(FileRange { file, range: symbol.name_range })
    };
    expected.assert_eq(&found.into_iter().map(show).collect::<String>());
}

#[test]
fn definitions_are_found_across_modules() {
    definition(
        &("local Shapes = require('./shapes')
local c: Shapes.Cir$0cle"
            .to_owned()
            + SHAPES),
        expect![[r#"
            shapes.luau:2: export record [Circle] = { radius: number }
        "#]],
    );
    definition(
        &("local Shapes = require('./shapes')
Shapes.Circle { rad$0ius = 1 }"
            .to_owned()
            + SHAPES),
        expect![[r#"
            shapes.luau:2: export record Circle = { [radius]: number }
        "#]],
    );
    definition(
        &("local Shapes = require('./shapes')
Shapes.Circle { radius = 1 }:ar$0ea()"
            .to_owned()
            + SHAPES),
        expect![[r#"
            shapes.luau:5: function Circle:[area](): number return self.radius ^ 2 end
        "#]],
    );
}

#[test]
fn a_require_leads_to_its_file() {
    definition(
        &("local Shapes = require('./sh$0apes')".to_owned() + SHAPES),
        expect![[r#"
        shapes.luau:1: []--- Round.
    "#]],
    );
    definition(
        &("local Util = require(script.Parent.Ut$0il)".to_owned() + HOST),
        expect![[r#"
            util.luau:1: []return {}
        "#]],
    );
}

#[test]
fn a_passed_on_function_leads_to_its_body() {
    definition(
        "require('./m').ru$0n()
--> m.luau
local function run() end
return { run = run }",
        expect![[r#"
            m.luau:1: local function [run]() end
        "#]],
    );
}

#[test]
fn the_nearest_local_wins() {
    definition(
        "local x = 1
local x = x + 1
print(x$0)",
        expect![[r#"
            main.luau:2: local [x] = x + 1
        "#]],
    );
}

#[test]
fn a_unions_field_has_a_definition_in_each_alternative() {
    definition(
        "record A = { n: number }
record B = { n: number }
local function f(v: A | B) return v.n$0 end",
        expect![[r#"
            main.luau:1: record A = { [n]: number }
            main.luau:2: record B = { [n]: number }
        "#]],
    );
}

#[test]
fn a_hosts_names_lead_to_its_definitions() {
    definition(
        &("local p: Pa$0rt".to_owned() + HOST),
        expect![[r#"
            host.d.luau:6: declare extern type [Part] extends Instance with end
        "#]],
    );
    definition(
        &("print(script.Na$0me)".to_owned() + HOST),
        expect![[r#"
            host.d.luau:2: [Name]: string
        "#]],
    );
}

#[test]
fn a_type_definition_looks_through_lists_and_optionals() {
    type_definition(
        &("local Shapes = require('./shapes')
local al$0l: { Shapes.Circle? } = {}"
            .to_owned()
            + SHAPES),
        expect![[r#"
            shapes.luau:2: export record [Circle] = { radius: number }
        "#]],
    );
}

#[test]
fn references_to_a_record_include_its_type_its_value_and_its_patterns() {
    references(
        &("local Shapes = require('./shapes')
local c: Shapes.Circle = Shapes.Cir$0cle { radius = 1 }
match c
case Shapes.Circle {} then
end"
        .to_owned()
            + SHAPES),
        expect![[r#"
            Read main.luau:2: local c: Shapes.[Circle] = Shapes.Circle { radius = 1 }
            Read main.luau:2: local c: Shapes.Circle = Shapes.[Circle] { radius = 1 }
            Read main.luau:4: case Shapes.[Circle] {} then
            Declaration shapes.luau:2: export record [Circle] = { radius: number }
            Read shapes.luau:4: export type Shape = [Circle] | Rect
            Read shapes.luau:5: function [Circle]:area(): number return self.radius ^ 2 end
        "#]],
    );
}

#[test]
fn references_to_a_method_of_a_metatable_class() {
    references(
        &(STACK.to_owned() + "function Stack:twice() self:pu$0sh() end\nStack.new():push()"),
        expect![[r#"
            Declaration main.luau:8: function Stack:[push]() self.top = 1; self.size += 1 end
            Read main.luau:9: function Stack:twice() self:[push]() end
            Read main.luau:10: Stack.new():[push]()
        "#]],
    );
}

#[test]
fn highlights_tell_reads_from_writes() {
    highlights(
        "local n$0 = 1
n += 1
do local n = n end",
        expect![[r#"
            Declaration main.luau:1: local [n] = 1
            Write main.luau:2: [n] += 1
            Read main.luau:3: do local n = [n] end
        "#]],
    );
}

#[test]
fn calls_are_grouped_by_function() {
    calls(
        "local m = require('./m')
local function twice() m.step(); m.step() end
m.st$0ep()
print(m.step)
--> m.luau
local function log() end
local function step() pcall(function() log() end) end
return { step = step }",
        expect![[r#"
            2 from twice
            1 from main.luau
            1 to log
        "#]],
    );
}

#[test]
fn symbols_are_searched_by_their_letters() {
    search(
        &("local function areaOfAll() end".to_owned() + SHAPES),
        "area",
        expect![[r#"
        shapes.luau:5: function Circle:[area](): number return self.radius ^ 2 end
        main.luau:1: local function [areaOfAll]() end
    "#]],
    );
}
