//! The quick fixes and refactors that work on statements. `$1` ends the selection that `$0` starts.

use expect_test::{Expect, expect};
use ide::{TextRange, TextSize};

use crate::actions::{check, is_not_offered};
use crate::fixture::Fixture;

fn check_selection(title: &str, text: &str, expected: Expect) {
    let end = TextSize::new(text.replace("$0", "").find("$1").unwrap() as u32);
    let mut fixture = Fixture::new(&text.replace("$1", ""));
    let (file, range) = (fixture.cursor.file, TextRange::new(fixture.cursor.offset, end));
    let actions = ide::code_actions(&fixture.snapshot(), &fixture.files, file, range);
    let action = actions.into_iter().find(|it| it.title.contains(title));
    expected
        .assert_eq(&action.map_or("not offered".to_owned(), |it| fixture.apply(file, it.edits)));
    fixture.assert_no_errors();
}

#[test]
fn a_missing_require_or_service_is_added() {
    let shapes = crate::fixture::SHAPES;
    check(
        "require",
        &format!("print(sha$0pes.Rect(1, 2)){shapes}"),
        expect![[r#"
            local shapes = require("./shapes")

            print(shapes.Rect(1, 2))"#]],
    );
    check(
        "require",
        &format!("local _c: Cir$0cle?{shapes}"),
        expect![[r#"
            local shapes = require("./shapes")

            local _c: shapes.Circle?"#]],
    );
    check(
        "require",
        &format!("local _c: sha$0pes.Circle?{shapes}"),
        expect![[r#"
            local shapes = require("./shapes")

            local _c: shapes.Circle?"#]],
    );
    let game = "\n--> sourcemap.json\n{ \"name\": \"A\", \"className\": \"DataModel\" }";
    check(
        "GetService",
        &format!("print(Play$0ers.LocalPlayer){game}"),
        expect![[r#"
            local Players = game:GetService("Players")

            print(Players.LocalPlayer)"#]],
    );
}

#[test]
fn a_global_becomes_a_local() {
    check(
        "`local`",
        "local function f() to$0tal = 1 print(total) end f()",
        expect!["local function f() local total = 1 print(total) end f()"],
    );
    check(
        "`local`",
        "local function f(on) if on then la$0st = 1 end return last end f()",
        expect![[r#"
            local last
            local function f(on) if on then last = 1 end return last end f()"#]],
    );
    is_not_offered("`local`", "print(tot$0al)");
}

#[test]
fn what_is_unused_is_removed_and_its_calls_stay() {
    check("Remove", "local a$0 = { 1 }\na = {}\nprint(1)", expect!["print(1)"]);
    check("Remove", "local a$0 = os.clock()", expect!["os.clock()"]);
    check("Remove", "local function f$0() print(1) end\nprint(2)", expect!["print(2)"]);
    check(
        "Remove",
        "local m$0 = require('./m')\nprint(1)\n--> m.luau\nreturn 1",
        expect!["print(1)"],
    );
    is_not_offered("Remove", "local a$0 = os.clock() + 1");
}

#[test]
fn an_ignore_comment_is_added_or_extended() {
    check(
        "Ignore `type",
        "do\n\tlocal _n: number = 'a$0'\nend",
        expect![[r#"
        do
        	-- luau-check: ignore[type-mismatch]
        	local _n: number = 'a'
        end"#]],
    );
    check(
        "Ignore `type",
        "-- luau-check: ignore[local-unused]\nlocal n: number = 'a$0'",
        expect![[r#"
            -- luau-check: ignore[type-mismatch, local-unused]
            local n: number = 'a'"#]],
    );
    is_not_offered("Ignore", "print([[\n]], miss$0ing)");
}

#[test]
fn an_expression_is_extracted_only_where_it_is_evaluated_first() {
    let check = |text, expected| check_selection("into a local", text, expected);
    check(
        "do\n\tprint(1, $0math.abs(2) + 3$1)\nend",
        expect![[r#"
        do
        	local value = math.abs(2) + 3
        	print(1, value)
        end"#]],
    );
    check(
        "local value = 1\nprint $0'a'$1",
        expect![[r#"
        local value = 1
        local value2 = 'a'
        print (value2)"#]],
    );
    for text in [
        "local t: { n: number }? = nil :: any\nprint(t and $0t.n$1)",
        "while $0os.clock()$1 < 1 do end",
        "print(os.clock(), $0os.time()$1)",
        "print($0math.modf(1.5)$1)",
    ] {
        check_selection("into a local", text, expect!["not offered"]);
    }
}

#[test]
fn statements_are_extracted_with_their_inputs_and_outputs() {
    check_selection(
        "into a function",
        "local RATE = 2
--- Sums.
local function sum(list: { number })
    local total = 0
    $0local count = #list
    for _, n in list do
        if n < 0 then break end
        total += n * RATE
    end$1
    return total / count
end",
        expect![[r#"
            local RATE = 2
            local function extracted(list: { number }, total: number)
                local count = #list
                for _, n in list do
                    if n < 0 then break end
                    total += n * RATE
                end
                return count, total
            end

            --- Sums.
            local function sum(list: { number })
                local total = 0
                local count
                count, total = extracted(list, total)
                return total / count
            end"#]],
    );
    check_selection(
        "into a function",
        "$0print([[a\nb]])$1\nprint(2)",
        expect![[r#"
        local function extracted()
        	print([[a
        b]])
        end

        extracted()
        print(2)"#]],
    );
    for text in [
        "local function f(n: number) $0if n > 1 then return end$1 print(n) end",
        "for i = 1, 2 do $0if i > 1 then break end$1 end",
        "local function f(...) $0print(...)$1 end",
        "local function f() local n = 1 $0local function g() return n end$1 n = 2 return g end",
    ] {
        check_selection("into a function", text, expect!["not offered"]);
    }
}

#[test]
fn a_local_is_inlined_where_its_value_is_the_same() {
    check("Inline", "local n$0 = 1 + 2\nprint(n * 3, n)", expect!["print((1 + 2) * 3, 1 + 2)"]);
    check("Inline", "local s = 'a'\nprint(s$0:upper())", expect!["print(('a'):upper())"]);
    check("Inline", "local n$0 = math.modf(1.5)\nprint(n)", expect!["print((math.modf(1.5)))"]);
    is_not_offered("Inline", "local t$0 = {}\nprint(t, t)");
    is_not_offered("Inline", "local at$0 = os.clock()\nprint(1)\nprint(at)");
    is_not_offered("Inline", "local a = 1\nlocal b$0 = a\ndo local a = 2 print(a, b) end");
}

#[test]
fn requires_are_sorted_within_their_groups() {
    check(
        "Sort",
        "local game: any = nil
local b = require('./b') -- second
local Players = game:GetService('Players')
local A = require('./a')

local z = require('./a')
local y = require(z.path) :: any
--> a.luau
return { path = '' }
--> b.luau
return 1",
        expect![[r#"
            local game: any = nil
            local Players = game:GetService('Players')
            local A = require('./a')
            local b = require('./b') -- second

            local z = require('./a')
            local y = require(z.path) :: any"#]],
    );
    is_not_offered("Sort", "local a = require('./a')\nlocal b = require('./b')");
}

#[test]
fn a_call_never_moves_past_a_read_that_it_may_change() {
    let queue = "local q, s = { 1, 2 }, { n = 0 }\nlocal function pop() s.n += 1 return table.remove(q) or 0 end\n";
    for next in ["q[#q + 1] = top", "s.n += top", "print(s.n, top)", "print(q[2], top)"] {
        is_not_offered("Inline", &format!("{queue}local to$0p = pop()\n{next}"));
    }
    check_selection(
        "into a local",
        &format!("{queue}print(#q, $0pop()$1)"),
        expect!["not offered"],
    );
    check(
        "Inline",
        &format!("{queue}local to$0p = pop()\ns.n = top"),
        expect![[r#"
        local q, s = { 1, 2 }, { n = 0 }
        local function pop() s.n += 1 return table.remove(q) or 0 end
        s.n = pop()"#]],
    );
    check(
        "Inline",
        &format!("{queue}local to$0p = pop()\ntable.insert(q, top)"),
        expect![[r#"
        local q, s = { 1, 2 }, { n = 0 }
        local function pop() s.n += 1 return table.remove(q) or 0 end
        table.insert(q, pop())"#]],
    );
    check_selection(
        "into a local",
        "local q = { 1 }\nprint(#q, $0math.abs(1)$1)",
        expect![[r#"
        local q = { 1 }
        local value = math.abs(1)
        print(#q, value)"#]],
    );
}

#[test]
fn a_removed_function_takes_its_doc_comment() {
    check(
        "Remove",
        "-- Helpers\n\n--- Old.\nlocal function ol$0d() end\nprint()",
        expect![[r#"
        -- Helpers

        print()"#]],
    );
}

#[test]
fn sorting_keeps_a_module_above_a_line_that_names_its_type() {
    let modules = "\n--> a.luau\nreturn 1\n--> z.luau\nexport type T = number\nreturn 1";
    is_not_offered(
        "Sort",
        &format!("local z = require('./z')\nlocal a: z.T = require('./a')$0{modules}"),
    );
}

#[test]
fn extraction_keeps_annotations_indentation_and_the_level_of_an_error() {
    check_selection(
        "function",
        "$0local id: number? = 1$1\nid = nil",
        expect![[r#"
        local function extracted()
        	local id: number? = 1
        	return id
        end

        local id: number? = extracted()
        id = nil"#]],
    );
    check_selection(
        "function",
        "return function()\n\t$0error('bad', 2)$1\nend",
        expect!["not offered"],
    );
    check_selection("function", "$0local pad$1\npad = 1\nprint(pad)", expect!["not offered"]);
    check_selection(
        "local",
        "print({\n\ta = $0{\n\t\tb = 1,\n\t}$1,\n})",
        expect![[r#"
        local value = {
        	b = 1,
        }
        print({
        	a = value,
        })"#]],
    );
}

#[test]
fn comments_beside_an_edit_stay_whole() {
    check(
        "Inline",
        "local SP$0EED = 16 -- studs\nprint(SPEED)",
        expect![[r#"
        -- studs
        print(16)"#]],
    );
    let text = "local a = require('./a') --[[ one\ntwo ]]\nprint(a, z$0)\n--> a.luau\nreturn 1\n--> z.luau\nreturn 1";
    check(
        "require",
        text,
        expect![[r#"
        local a = require('./a') --[[ one
        two ]]
        local z = require("./z")
        print(a, z)"#]],
    );
}

#[test]
fn one_of_several_locals_is_removed_with_its_value() {
    check("Remove", "local a$0: number, b = 1, 2\nprint(b)", expect!["local b = 2\nprint(b)"]);
    check("Remove", "local a, b$0 = 1, 2\nprint(a)", expect!["local a = 1\nprint(a)"]);
    check(
        "Remove",
        "local a, b$0 = pcall(print)\nprint(a)",
        expect!["local a = pcall(print)\nprint(a)"],
    );
    is_not_offered("Remove", "local a$0, b = pcall(print)\nprint(b)");
    is_not_offered("Remove", "local a$0, b = os.clock(), 2\nprint(b)");
}

#[test]
fn an_unfinished_statement_is_not_moved_or_removed() {
    let modules = "\n--> a.luau\nreturn 1\n--> b.luau\nreturn 1";
    let unclosed =
        "local b = require('./b')\nlocal a$0 = require('./a'\n\n-- Keep me.\nlocal c = b";
    for title in ["Remove", "Sort"] {
        is_not_offered(title, &format!("{unclosed}{modules}"));
    }
    is_not_offered("Inline", "local a$0 = math.abs(1\n-- Keep me.\nlocal _ = a");
}

#[test]
fn nothing_is_extracted_that_only_works_where_it_is() {
    let map = r#"{ "name": "A", "className": "Folder", "children": [
        { "name": "Main", "className": "ModuleScript", "filePaths": ["main.luau"] },
        { "name": "Hud", "className": "ModuleScript", "filePaths": ["Hud.luau"] }] }"#;
    let path = "$0local root = script.Parent$1\nlocal near = root\nrequire(near.Hud)";
    let path = format!("{path}\n--> Hud.luau\nreturn 1\n--> sourcemap.json\n{map}");
    for text in [&path, "type function F(t)\n\t$0print(t)$1\n\treturn t\nend"] {
        check_selection("into a function", text, expect!["not offered"]);
    }
}

#[test]
fn an_unfinished_header_gets_no_annotation() {
    is_not_offered("Annotate the result", "local t = {}\nfunction t.f$0\n\tif t then end\nend");
}
