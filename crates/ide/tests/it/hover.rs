use expect_test::{Expect, expect};

use crate::fixture::{Fixture, HOST, SHAPES, STACK};

fn check(text: &str, expected: Expect) {
    let fixture = Fixture::new(text);
    let hover = ide::hover(&fixture.snapshot(), fixture.cursor);
    let parts = hover.map(|it| it.code.into_iter().chain(it.docs).collect::<Vec<_>>());
    expected.assert_eq(&parts.map_or("nothing".to_owned(), |it| it.join("\n~~~\n")));
}

#[test]
fn a_record_shows_its_fields_and_methods_with_its_type_arguments() {
    check(
        "
record Box<T> = { read value: T }
function Box:get(): T return self.value end
function Box.empty(): number return 0 end
local b$0 = Box { value = 1 }",
        expect![[r#"
            local b: Box<number>
            ~~~
            record Box<number> = { read value: number }
            function Box:get(): number
            function Box.empty(): number"#]],
    );
}

#[test]
fn a_class_and_a_positional_record_show_as_declared() {
    check(
        "class Ca$0t
    public name: string
    function purr(self, times: number) end
end",
        expect![[r#"
            class Cat
                public name: string
                function purr(self: Cat, times: number)
            end"#]],
    );
    check(
        "record P(x: number, y)
local p: P$0",
        expect!["record P(x: number, y: any)"],
    );
}

#[test]
fn a_variable_is_narrowed() {
    check("local function f(x: string?) if x then print(x$0) end end", expect!["x: string"]);
    check(
        &("
local Shapes = require('./shapes')
local function f(s: Shapes.Shape)
    match s
    case Shapes.Circle {} then print(s$0)
    else
    end
end"
        .to_owned()
            + SHAPES),
        expect![[r#"
            s: Circle
            ~~~
            record Circle = { radius: number }
            function Circle:area(): number"#]],
    );
}

#[test]
fn a_call_is_instantiated_and_picks_its_overload() {
    check(
        "local function id<T>(x: T): T return x end
id$0(5)",
        expect!["function id(x: number): number"],
    );
    check(
        "table.ins$0ert({ 'a' }, 1, 'b')",
        expect![[r#"
        function table.insert(list: { string }, position: number, value: string)
        ~~~
        Adds a value at the end, or at a position, moving later ones up."#]],
    );
    check(
        "record Box<T> = { v: T }
function Box:get(): T return self.v end
Box { v = 'a' }:ge$0t()",
        expect!["function Box<string>:get(): string"],
    );
}

#[test]
fn a_field_names_its_owner() {
    check(
        "record P = { read x: number }
local p = P { x$0 = 1 }",
        expect!["read P.x: number"],
    );
    check(
        "record P = { x: number }
local p = P { x = 1 } with { x$0 = 2 }",
        expect!["P.x: number"],
    );
    check(
        "record B<T> = { v: T }
local b = B { v = true }
match b
case B { v$0 = x } then
end",
        expect!["B<boolean>.v: boolean"],
    );
}

#[test]
fn the_self_of_a_metatable_class_knows_its_fields() {
    check(
        &(STACK.to_owned() + "function Stack:peek() return self.si$0ze end"),
        expect!["Stack.size: number"],
    );
}

#[test]
fn a_long_table_gets_a_line_for_each_property() {
    check(
        "local con$0fig = { width = 1, height = 2, title = 'a', visible = true, scale = 0.5, onClose = function() end }",
        expect![[r#"
            local config: {
                width: number,
                height: number,
                title: string,
                visible: boolean,
                scale: number,
                onClose: () -> (),
            }"#]],
    );
}

#[test]
fn doc_comments_come_from_the_declaring_module() {
    check(
        &("local Shapes = require('./shapes')
local c: Shapes.Cir$0cle"
            .to_owned()
            + SHAPES),
        expect![[r#"
            record Circle = { radius: number }
            function Circle:area(): number
            ~~~
            Round."#]],
    );
    check(
        "
require('./util').tr$0im(' ')
--> util.luau
--- Strips spaces.
local function trim(s: string) return s end
return { trim = trim }",
        expect![[r#"
            function trim(s: string): string
            ~~~
            Strips spaces."#]],
    );
}

#[test]
fn moonwave_tags_become_lists() {
    check(
        "
--[=[
    Waits.

    ```luau
    @native function f() end
    ```
    @within Clock
    @param seconds number -- how long
    @return boolean
    @deprecated v2 -- use `delay`
]=]
local function sle$0ep(seconds: number) return true end",
        expect![[r#"
            function sleep(seconds: number): boolean
            ~~~
            Waits.

            ```luau
            @native function f() end
            ```

            **Deprecated** v2: use `delay`

            **Parameters**
            - `seconds number`: how long

            **Returns**
            - `boolean`"#]],
    );
}

#[test]
fn only_the_first_name_of_a_line_takes_its_comment() {
    check(
        "--- Doubles.
local function f(n$0: number) end",
        expect!["n: number"],
    );
    check(
        "-- A remark.
local x$0 = 1",
        expect!["local x: number"],
    );
    check(
        "--- Far away.

local x$0 = 1",
        expect!["local x: number"],
    );
}

#[test]
fn the_standard_library_is_documented() {
    check(
        "print(math.p$0i)",
        expect![[r#"
        math.pi: number
        ~~~
        Half a turn, in radians."#]],
    );
    check(
        "print(('a'):up$0per())",
        expect![[r#"
        function string:upper(): string
        ~~~
        A copy with ASCII letters in upper case."#]],
    );
    check(
        "local f = tostr$0ing",
        expect![[r#"
        function tostring(value: any): string
        ~~~
        The value as text, through `__tostring` if it has one."#]],
    );
}

#[test]
fn with_and_match_explain_themselves() {
    check(
        "record P = { x: number }
local q = P { x = 1 } wi$0th {}",
        expect![[r#"
            record P = { x: number }
            ~~~
            Makes a copy of a record, with the named fields replaced. The original stays as it was."#]],
    );
    check(
        "local b = 1 > 2
mat$0ch b
else
end",
        expect![[r#"
            boolean
            ~~~
            Runs the first arm whose pattern fits the subject. Without `else`, the arms must cover the subject's whole type."#]],
    );
    check("local mat$0ch = 1", expect!["local match: number"]);
}

#[test]
fn an_instance_has_its_class() {
    check(
        &("local u = script.Parent.Ut$0il".to_owned() + HOST),
        expect!["read Folder.Util: ModuleScript"],
    );
}

#[test]
fn space_and_literals_have_none() {
    check("local x = $0 1", expect!["nothing"]);
}

#[test]
fn an_alias_of_an_alias_shows_what_both_stand_for() {
    let text = "local Shapes = require('./shapes')\ntype Sha$0pe = Shapes.Shape";
    check(&(text.to_owned() + SHAPES), expect!["type Shape = Circle | Rect"]);
}

#[test]
fn a_metatable_class_shows_its_name_fields_and_methods() {
    check(
        &(STACK.to_owned() + "local s$0 = Stack.new()"),
        expect![[r#"
        local s: Stack
        ~~~
        type Stack = { size: number, top: number }
        function Stack.new(): Stack
        function Stack:push()"#]],
    );
    check(
        &(STACK.to_owned() + "return Sta$0ck"),
        expect![[r#"
        type Stack = { size: number, top: number }
        function Stack.new(): Stack
        function Stack:push()"#]],
    );
    check(
        &(STACK.to_owned() + "function Stack:grown(by) return se$0lf.size + by end"),
        expect![[r#"
        self: Stack
        ~~~
        type Stack = { size: number, top: number }
        function Stack.new(): Stack
        function Stack:push()
        function Stack:grown<T>(by: T): number + T"#]],
    );
    check(
        &("local s$0 = require('./stack').new()\n--> stack.luau".to_owned()
            + STACK
            + "return Stack"),
        expect![[r#"
            local s: Stack
            ~~~
            type Stack = { size: number, top: number }
            function Stack.new(): Stack
            function Stack:push()"#]],
    );
}

#[test]
fn a_subclass_shows_whose_each_method_is() {
    let subclass = "
local Queue = setmetatable({}, Stack)
Queue.__index = Queue
function Queue.new() return setmetatable({ size = 0, head = 1 }, Queue) end
local q$0 = Queue.new()";
    check(
        &(STACK.to_owned() + subclass),
        expect![[r#"
        local q: Queue
        ~~~
        type Queue = { size: number, head: number, top: number }
        function Queue.new(): Queue
        function Stack:push()"#]],
    );
}

#[test]
fn a_class_with_written_types_shows_no_metatable() {
    check(
        "type Impl = { __index: Impl, get: (self: Box) -> number }
type Bo$0x = typeof(setmetatable({} :: { value: number }, {} :: Impl))",
        expect![[r#"
            type Box = { value: number }
            function Box:get(): number"#]],
    );
    check(
        "local we$0ak = setmetatable({ n = 1 }, { __mode = 'k' })",
        expect!["local weak: { n: number }"],
    );
}

#[test]
fn an_unknown_type_says_why_unless_it_is_a_plain_any() {
    check(
        "local t = {}\nlocal v$0 = t[1]",
        expect![[r#"
        local v: any
        ~~~
        The type is unknown because it is read from a table in which nothing is known to be."#]],
    );
    check(
        "local m$0 = require('./absent')",
        expect![[r#"
        local m: any
        ~~~
        The type is unknown because it comes from a module that was not found, or whose value is not known."#]],
    );
    check("local a$0: any = 1", expect!["local a: any"]);
    check("print(Absent$0)", expect!["nothing"]);
}

#[test]
fn lunes_tags_are_text() {
    check(
        "--- @param path The path to the file
--- @param mode string?
--- @return The contents of the file
local function re$0ad(path: string, mode: string?) end",
        expect![[r#"
            function read(path: string, mode: string?)
            ~~~
            **Parameters**
            - `path`: The path to the file
            - `mode string?`

            **Returns**
            - The contents of the file"#]],
    );
}

#[test]
fn a_class_names_no_generic_that_it_does_not_show() {
    check(
        "local Bo$0dy = {}
Body.__index = Body
function Body.new(engine) return setmetatable({ engine = engine, mass = 1 }, Body) end
function Body:destroy() self.engine:remove(self.id) end",
        expect![[r#"
            type Body = { engine: any, mass: number }
            function Body.new<T>(engine: T): Body
            function Body:destroy()"#]],
    );
}

#[test]
fn a_table_of_data_spells_its_row_once() {
    let row = "{ defence = 1, description = 'a', price = 2, weight = 3 }";
    check(
        &format!("local ar$0mour = {{ cap = {row}, helm = {row} }}"),
        expect![[r#"
        local armour: {
            cap: { defence: number, description: string, price: number, weight: number },
            helm: { … },
        }"#]],
    );
}

#[test]
fn a_generic_that_inference_made_is_explained() {
    check(
        "return function(ic$0on) icon.shown:Fire()\nprint(icon.size, icon.shown)\nreturn icon end",
        expect![[r#"
            icon: T
            ~~~
            No type is written, so `T` depends on what each caller passes. Members used: `shown`, `size`"#]],
    );
}

#[test]
fn what_and_leaves_of_a_generic_is_shown_as_the_value_that_it_is() {
    check(
        "local function f$0(a) local b = a.b\nreturn b and b.n > 0 end",
        expect!["function f<T>(a: { read b: T }): boolean?"],
    );
}
