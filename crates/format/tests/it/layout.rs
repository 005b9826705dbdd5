use std::sync::Arc;

use expect_test::expect;
use format::Style;

use crate::{check, check_with, try_format};

#[test]
fn plain_luau_is_laid_out_by_stylua() {
    let text = "local  t={1,'a';.5}  New{x=1}  if(t)then print'x';return(f()) end\n\
                type U=|(A)|(B|C)  type F=(A)->(B)  local record,class,match=with{1}";
    let style = stylua_lib::Config { syntax: stylua_lib::LuaVersion::Luau, ..Default::default() };
    let theirs = stylua_lib::format_code(text, style, None, stylua_lib::OutputVerification::None);
    assert_eq!(try_format("", text).unwrap(), theirs.unwrap());
}

#[test]
fn records() {
    check(
        "export  record Box<T=string> ={read value:T;tag , size:number}
        record  Pair ( read x:number,y ) record Unit() record Bare{a}
        record Tall(
        a:number,b) record Deep={
        inner:{x:number},call:(number)->()}",
        expect![[r#"
            export record Box<T = string> = { read value: T, tag, size: number }
            record Pair(read x: number, y)
            record Unit()
            record Bare { a }
            record Tall(
                a: number,
                b,
            )
            record Deep = {
                inner: { x: number },
                call: (number) -> (),
            }
        "#]],
    );
}

#[test]
fn fields_that_do_not_fit_get_a_line_each() {
    let text =
        "record Point(first: number, second: number) record Size { first: number, second: number }";
    check_with(
        "indent_type = 'Spaces'\ncolumn_width = 42",
        text,
        expect![[r#"
        record Point(
            first: number,
            second: number,
        )
        record Size {
            first: number,
            second: number,
        }
    "#]],
    );
}

#[test]
fn classes() {
    check(
        "export class  Stack public items:{number};public tag


        function new() return Stack{items={}} end
        @native public function size(self):number return #self.items end end class Empty end",
        expect![[r#"
            export class Stack
                public items: { number }
                public tag

                function new()
                    return Stack { items = {} }
                end
                @native
                public function size(self): number
                    return #self.items
                end
            end
            class Empty
            end
        "#]],
    );
}

#[test]
fn guards_alternatives_and_any_subject() {
    check(
        "match #list case 0|Limits.few if(ready)then f() case P('a'|'b')|{x=nil}if a or b then end
        match (a+b)*2 case SomeVeryLongRecordName{first,second}|AnotherVeryLongRecordName{first,second}|AThirdOne{first,second} if first>second then end",
        expect![[r#"
            match #list
            case 0 | Limits.few if ready then
                f()
            case P("a" | "b") | { x = nil } if a or b then
            end
            match (a + b) * 2
            case
                SomeVeryLongRecordName { first, second }
                    | AnotherVeryLongRecordName { first, second }
                    | AThirdOne { first, second }
                if first > second
            then
            end
        "#]],
    );
}

#[test]
fn defaults() {
    check(
        "record Span(first:number=1,step=-2) record Bag {items:{string}={'a','b'},size=(f())}
        record Task = {
            read id:number?=nextId(), -- why
            done=false,
            run:()->()=function() print(1) end,
            options={
                a=1},
        }",
        expect![[r#"
            record Span(first: number = 1, step = -2)
            record Bag { items: { string } = { "a", "b" }, size = (f()) }
            record Task = {
                read id: number? = nextId(), -- why
                done = false,
                run: () -> () = function()
                    print(1)
                end,
                options = {
                    a = 1,
                },
            }
        "#]],
    );
}

#[test]
fn matches() {
    check(
        "match  shape

        case Shapes.Circle{radius} then return radius case Rect(0,_) then return
        case {kind='text',body} then match body case -1 then f() end
        case nil then else g() end
        match a else end match b end",
        expect![[r#"
            match shape
            case Shapes.Circle { radius } then
                return radius
            case Rect(0, _) then
                return
            case { kind = "text", body } then
                match body
                case -1 then
                    f()
                end
            case nil then
            else
                g()
            end
            match a
            else
            end
            match b
            end
        "#]],
    );
}

#[test]
fn with_stays_on_the_line_of_its_base() {
    check_with(
        "indent_type = 'Spaces'\ncolumn_width = 40",
        "local a=b with{x=1}with{}
        local c=start:first(one):second(two) with {x=1}:third(three)
        local d=original with {first=1,second=2,third=3,fourth=4}
        print(`{(a or b) with {x=1}}`)",
        expect![[r#"
            local a = b with { x = 1 } with {}
            local c = start
                :first(one)
                :second(two) with { x = 1 }
                :third(three)
            local d = original with {
                first = 1,
                second = 2,
                third = 3,
                fourth = 4,
            }
            print(`{(a or b) with { x = 1 }}`)
        "#]],
    );
}

/// Each is laid out on one line exactly while StyLua would keep a plain line of that length.
#[test]
fn lines_break_at_the_same_column_as_plain_luau() {
    let fits = |line: &str, slack: isize| {
        let width = line.len().saturating_add_signed(slack);
        let formatted = try_format(&format!("column_width = {width}"), line).unwrap();
        formatted.lines().next() == Some(line)
    };
    let twins = [
        ("record Point = { first: number }", "type Point = { first: number }"),
        ("record Point { first: number }", "type Point = { first: number }"),
        ("record Point(first: number, second)", "type Point = { first: number }"),
        ("return base with { first = 1 }", "return base({ first = 1 })"),
        ("return base with { Point { 1 } }", "return base({ point({ 1 }) })"),
        ("export const value = first + second", "local value = first + second"),
    ];
    for (ours, plain) in twins {
        assert!(fits(ours, 3) && !fits(ours, -3), "{ours}");
        (-2..=2)
            .for_each(|slack| assert_eq!(fits(ours, slack), fits(plain, slack), "{ours} {slack}"));
    }
}

#[test]
fn options_apply_to_our_syntax_without_breaking_it() {
    check_with(
        "call_parentheses = 'None'\ncollapse_simple_statement = 'Always'\nindent_type = 'Spaces'
        indent_width = 2\nquote_style = 'ForceSingle'\nspace_after_function_names = 'Definitions'",
        r#"match f("a") case Name("b") then return end
        match g case Wrap({ x }) then print(Point { 1 }:len(), (p with { x = 1 }).x) else end
        class C function f() return 1 end end"#,
        expect![[r#"
            match f 'a'
            case Name('b') then
              return
            end
            match g
            case Wrap({ x }) then
              print(Point { 1 }:len(), (p with { x = 1 }).x)
            else
            end
            class C
              function f () return 1 end
            end
        "#]],
    );
    let windows = try_format("line_endings = 'Windows'", "match a\ncase 1 then f() end");
    assert_eq!(windows.unwrap(), "match a\r\ncase 1 then\r\n\tf()\r\nend\r\n");
}

#[test]
fn a_carriage_return_alone_ends_a_line_except_in_a_string() {
    let text = "#!luau\n-- top\nlocal a=1 -- one\n\n--[[ two\nlines ]]\nrecord P = {\nx: number }\nreturn  a\n";
    let expected = try_format("", text).unwrap();
    assert!(expected.contains("local a = 1 -- one\n\n--[[ two\nlines ]]\nrecord P = {\n"));
    assert_eq!(try_format("", &text.replace('\n', "\r")).unwrap(), expected);
    assert_eq!(try_format("", &text.replacen('\n', "\r", 2)).unwrap(), expected);
    assert_eq!(try_format("", "-- a\rreturn  [[x\ry]]\r").unwrap(), "-- a\nreturn [[x\ry]]\n");
}

#[test]
fn a_constructor_keeps_its_braces() {
    check(
        "record point={x} print(point{1},Other.Shape{2},helper{3},point({4}))",
        expect![[r#"
        record point = { x }
        print(point { 1 }, Other.Shape { 2 }, helper({ 3 }), point({ 4 }))
    "#]],
    );

    let text = "print(Shapes.Circle { 1 }, Ui.Frame { 2 })\n";
    let required = || vec![Arc::from("export record Circle = { r }\n-- class Frame\n")];
    let formatted = format::format(text, Style::default(), &required).unwrap();
    assert_eq!(formatted, "print(Shapes.Circle { 1 }, Ui.Frame({ 2 }))\n");
}

#[test]
fn requires_are_not_read_for_a_file_without_braced_calls() {
    let formatted = format::format("f( {} )", Style::default(), &|| panic!("they were read"));
    assert_eq!(formatted.unwrap(), "f({})\n");
}

#[test]
fn luau_that_stylua_cannot_read() {
    check(
        "export local  a,b=1i,0xFFi export const c=2 const  d=id<<string>>
        @native export function e<T>(x:T) return id<<number>>(x)//2 end
        @[native, deprecated {use='e'}] function f() end",
        expect![[r#"
            export local a, b = 1i, 0xFFi
            export const c = 2
            const d = id<<string>>
            @native
            export function e<T>(x: T)
                return id<<number>>(x) // 2
            end
            @[native, deprecated {use='e'}]
            function f() end
        "#]],
    );
}

#[test]
fn a_long_floor_division_is_broken_like_any_operator() {
    check_with(
        "indent_type = 'Spaces'\ncolumn_width = 20",
        "x = numerator // denominator // 2",
        expect![[r#"
            x = numerator
                // denominator
                // 2
        "#]],
    );
}

#[test]
fn definition_files() {
    check(
        "declare   game:Game @checked declare function wait(time:number?,...:any):number -- yields
        declare extern type Part extends Instance with read Size:Vector [number]:string
        function Clone(self):Part end declare class Old  hook: @checked (number)->() end",
        expect![[r#"
            declare game: Game
            @checked
            declare function wait(time: number?, ...: any): number -- yields
            declare extern type Part extends Instance with
                read Size: Vector
                [number]: string
                function Clone(self): Part
            end
            declare class Old
                hook: @checked (number)->()
            end
        "#]],
    );
}

#[test]
fn requires_are_sorted_where_that_is_safe() {
    let sorting = "sort_requires.enabled = true";
    let text = "local b=require('b') local a=require('a')\n\nexport local d=require('d')\n\
                export local c=require('c')\nrecord R(x)";
    check_with(
        sorting,
        text,
        expect![[r#"
        local a = require("a")
        local b = require("b")

        export local d = require("d")
        export local c = require("c")
        record R(x)
    "#]],
    );
    check_with(
        sorting,
        "local b=require('b')\nlocal a=require(b.path)",
        expect![[r#"
        local b = require("b")
        local a = require(b.path)
    "#]],
    );
}
