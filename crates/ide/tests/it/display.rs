use expect_test::{Expect, expect};

use crate::fixture::{Fixture, SHAPES};

fn tokens(text: &str, expected: Expect) {
    let fixture = Fixture::new(text);
    let tokens = ide::semantic_tokens(&fixture.snapshot(), fixture.cursor.file, fixture.whole());
    let show = |it: ide::Token| {
        let flags = [
            (it.is_declaration, " new"),
            (it.is_read_only, " read"),
            (it.is_standard, " std"),
            (it.is_deprecated, " old"),
        ];
        let flags: String = flags.iter().filter(|flag| flag.0).map(|flag| flag.1).collect();
        ide::Edit {
            range: it.range,
            text: format!("<{} {:?}{flags}>", fixture.text(it.range), it.kind),
        }
    };
    let edits = tokens.into_iter().map(show).collect();
    expected.assert_eq(&edited(fixture, edits));
}

fn hints(text: &str, expected: Expect) {
    let fixture = Fixture::new(text);
    let hints = ide::inlay_hints(&fixture.snapshot(), fixture.cursor.file, fixture.whole());
    let show = |it: ide::Hint| ide::Edit {
        range: ide::TextRange::empty(it.offset),
        text: format!("«{}»", it.label),
    };
    expected.assert_eq(&edited(fixture, hints.into_iter().map(show).collect()));
}

fn edited(mut fixture: Fixture, edits: Vec<ide::Edit>) -> String {
    fixture.apply(fixture.cursor.file, edits)
}

fn outline(text: &str, expected: Expect) {
    fn show(symbols: &[ide::Symbol], indent: &str) -> String {
        let line = |it: &ide::Symbol| {
            format!(
                "{indent}{:?} {}\n{}",
                it.kind,
                it.name,
                show(&it.children, &format!("{indent}  "))
            )
        };
        symbols.iter().map(line).collect()
    }
    let fixture = Fixture::new(text);
    expected.assert_eq(&show(&ide::document_symbols(&fixture.snapshot(), fixture.cursor.file), ""));
}

fn folds(text: &str, expected: Expect) {
    let fixture = Fixture::new(text);
    let snapshot = fixture.snapshot();
    let line = |offset| snapshot.line_index(fixture.cursor.file).line_col(offset).line + 1;
    let show = |it: ide::Fold| {
        format!("{}-{} {:?}\n", line(it.range.start()), line(it.range.end()), it.kind)
    };
    expected.assert_eq(
        &ide::folds(&snapshot, fixture.cursor.file).into_iter().map(show).collect::<String>(),
    );
}

fn selections(text: &str, expected: Expect) {
    let fixture = Fixture::new(text);
    let ranges = ide::selection_ranges(&fixture.snapshot(), fixture.cursor);
    expected.assert_eq(&ranges.into_iter().map(|it| fixture.text(it) + "\n").collect::<String>());
}

#[test]
fn names_are_coloured_by_what_they_stand_for() {
    tokens(
        "record P<T> = { read x: T }
function P:get(n) return math.abs(n), self.x end
@deprecated local function old() end",
        expect![[r#"
            <record Keyword> <P Record new><<T TypeParameter new>> = { <read Keyword> <x Field new read>: <T TypeParameter> }
            function <P Record>:<get Method new>(<n Parameter new>) return <math Module std>.<abs Function std>(<n Parameter>), <self Parameter>.<x Field read> end
            @deprecated local function <old Function new old>() end"#]],
    );
}

#[test]
fn contextual_words_are_keywords_only_where_they_act_so() {
    tokens(
        "record P = {}
const with = P {} with {}
match with
case P {} then string.match('', '')
end",
        expect![[r#"
            <record Keyword> <P Record new> = {}
            <const Keyword> <with Variable new read> = <P Record> {} <with Keyword> {}
            <match Keyword> <with Variable read>
            <case Keyword> <P Record> {} then <string Module std>.<match Function std>('', '')
            end"#]],
    );
}

#[test]
fn hints_say_only_what_the_line_does_not() {
    hints(
        &("local Shapes = require('./shapes')
local n, rect = 1, Shapes.Rect(1, 2)
local function half(x: number) return x / 2 end
for i, word in ('a b'):split(' ') do
    local short = word:sub(1, half(i))
end"
        .to_owned()
            + SHAPES),
        expect![[r#"
            local Shapes = require('./shapes')
            local n, rect = 1, Shapes.Rect(«w:»1, «h:»2)
            local function half(x: number)«: number» return x / 2 end
            for i«: number», word«: string» in ('a b'):split(' ') do
                local short«: string» = word:sub(«first:»1, half(i))
            end"#]],
    );
}

#[test]
fn no_hint_repeats_the_class_that_is_constructed() {
    hints(
        &(crate::fixture::STACK.to_owned() + "local a = Stack.new()\nlocal b = a"),
        expect![[r#"
            local Stack = {}
            Stack.__index = Stack
            function Stack.new()«: Stack»
                local self«: Stack» = setmetatable({}, Stack)
                self.size = 0
                return self
            end
            function Stack:push() self.top = 1; self.size += 1 end
            local a = Stack.new()
            local b«: Stack» = a"#]],
    );
}

#[test]
fn the_outline_nests_by_position() {
    outline(
        &("local Shapes = require('./shapes')
record P = { x: number }
class C
    public n: number
    function get(self) end
end
function P:len()
    local function helper() end
    local temporary = 1
end
local handlers = { click = function() end }"
            .to_owned()
            + SHAPES),
        expect![[r#"
            Module Shapes
            Record P
              Field x
            Class C
              Field n
              Method get
            Method P:len
              Function helper
            Variable handlers
              Function click
        "#]],
    );
}

#[test]
fn folds_leave_the_closing_line_in_view() {
    folds(
        &("local a = require('./shapes')
local b = require('./shapes')
-- one
-- two
if a then
    print({
        1,
    })
else
    print(2)
end
--#region arms
match a
case 1 then
    print(1)
end
--#endregion"
            .to_owned()
            + SHAPES),
        expect![[r#"
            1-2 Requires
            3-4 Comment
            5-8 Code
            6-7 Code
            9-10 Code
            12-17 Region
            13-15 Code
            14-15 Code
        "#]],
    );
}

#[test]
fn a_selection_grows_along_the_tree() {
    selections(
        "do print(1 + #'a$0b') end",
        expect![[r#"
        ab
        'ab'
        #'ab'
        1 + #'ab'
        (1 + #'ab')
        print(1 + #'ab')
        do print(1 + #'ab') end
    "#]],
    );
}

#[test]
fn a_long_hint_is_cut_but_inserts_the_whole_type() {
    let fixture = Fixture::new(
        "local function make(): { first: number, second: { third: string, fourth: boolean } } error(0) end
local made = make()
local Bag = {}
Bag.__index = Bag
function Bag.new() return setmetatable({ n = 1 }, Bag) end
type Bag = typeof(setmetatable({} :: { n: number }, Bag))
local bag = (Bag.new())",
    );
    let hints = ide::inlay_hints(&fixture.snapshot(), fixture.cursor.file, fixture.whole());
    let shown = hints.iter().map(|it| format!("{} => {:?}\n", it.label, it.annotation));
    expect![[r#"
        : { first: number, second: { third… => Some(": { first: number, second: { third: string, fourth: boolean } }")
        : Bag => Some(": Bag")
        : Bag => Some(": Bag")
    "#]].assert_eq(&shown.collect::<String>());
}

#[test]
fn a_color_is_read_from_literals_and_spelled_as_it_was() {
    let fixture = Fixture::new(
        "print(Color3.new(1, 0, 51 / 255), Color3.fromRGB(255, 0, 51), Color3.fromHex('#f03'))
print(Color3.fromHSV(0.5, 1, 1), Color3.new(), Color3.new(math.pi, 0, 0), Color3.fromHex('red'))",
    );
    let colors = ide::colors(&fixture.snapshot(), fixture.cursor.file);
    let spelled = colors
        .iter()
        .map(|&(at, rgb)| ide::color_spellings(&fixture.text(at), rgb).join("  ") + "\n");
    expect![[r##"
        Color3.new(1, 0, 0.2)  Color3.fromRGB(255, 0, 51)  Color3.fromHSV(0.967, 1, 1)  Color3.fromHex("#FF0033")
        Color3.fromRGB(255, 0, 51)  Color3.new(1, 0, 0.2)  Color3.fromHSV(0.967, 1, 1)  Color3.fromHex("#FF0033")
        Color3.fromHex("#FF0033")  Color3.fromRGB(255, 0, 51)  Color3.new(1, 0, 0.2)  Color3.fromHSV(0.967, 1, 1)
        Color3.fromHSV(0.5, 1, 1)  Color3.fromRGB(0, 255, 255)  Color3.new(0, 1, 1)  Color3.fromHex("#00FFFF")
        Color3.new(0, 0, 0)  Color3.fromRGB(0, 0, 0)  Color3.fromHSV(0, 0, 0)  Color3.fromHex("#000000")
    "##]].assert_eq(&spelled.collect::<String>());
}

#[test]
fn no_hint_shows_a_type_that_only_inference_has_a_name_for() {
    hints(
        "local function pick(a, on: boolean)\n\tlocal it = if on then a else nil\n\treturn it\nend",
        expect![[r#"
            local function pick(a, on: boolean)
            	local it = if on then a else nil
            	return it
            end"#]],
    );
}

#[test]
fn the_hint_for_an_instance_of_the_tree_is_not_inserted() {
    let fixture = Fixture::new(&format!("local lib = script.Parent{}", crate::fixture::HOST));
    let hints = ide::inlay_hints(&fixture.snapshot(), fixture.cursor.file, fixture.whole());
    assert_eq!(hints.iter().map(|it| &it.annotation).collect::<Vec<_>>(), [&None]);
}

#[test]
fn a_call_that_the_picker_would_damage_has_no_swatch() {
    for text in ["local c = Color3.new(\n\nlocal d = 1", "print(Color3.new(1, -- red\n0, 0))"] {
        let fixture = Fixture::new(text);
        assert_eq!(ide::colors(&fixture.snapshot(), fixture.cursor.file), [], "{text}");
    }
}
