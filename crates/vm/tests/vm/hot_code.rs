//! Instructions rewrite themselves as they run. Whatever they have come to expect, a value of
//! another kind must still get the right answer.

use expect_test::expect;

use crate::support::{check, check_heavy};

#[test]
fn a_hot_function_takes_tables_records_and_vectors_in_any_order() {
    check_heavy(
        "record Near = { x, y }
        record Far = { pad, y, x }
        local function mix(p, scale) local sum = p.x * scale + p.y return sum * 2 - p.x end
        local computed = setmetatable({}, { __index = function(_, key) return if key == 'x' then 1 else 2 end })
        local points = { { x = 1, y = 2 }, Near { 1, 2 }, Far { 0, 2, 1 }, vector.create(1, 2), computed }
        local source = 'local p, scale = ... local sum = p.x * scale + p.y return sum * 2 - p.x'
        for _, usual in points do
            local fresh, answers = loadstring(source), {}
            for _ = 1, 10000 do fresh(usual, 3) mix(usual, 3) end
            for _, point in points do
                table.insert(answers, `{fresh(point, 3)}/{mix(point, '3')}`)
            end
            print(table.concat(answers, ' '))
        end",
        expect![[r#"
            9/9 9/9 9/9 9/9 9/9
            9/9 9/9 9/9 9/9 9/9
            9/9 9/9 9/9 9/9 9/9
            9/9 9/9 9/9 9/9 9/9
            9/9 9/9 9/9 9/9 9/9
        "#]],
    );
}

#[test]
fn a_hot_store_still_respects_freezing_and_read_fields() {
    check_heavy(
        "record Open = { n }
        record Closed = { read n }
        local function bump(target)
            local next = target.n + 1
            target.n = next
        end
        local open, table_ = Open { n = 0 }, { n = 0 }
        for _, target in { open, table_ } do
            for _ = 1, 10000 do bump(target) end
            print(target.n, pcall(bump, Closed { n = 0 }))
        end
        print(pcall(bump, table.freeze(table_)))
        print(pcall(bump, {}))",
        expect![[r#"
            10000	false	test:5: field 'n' of record 'Closed' is read-only
            10000	false	test:5: field 'n' of record 'Closed' is read-only
            false	test:5: attempt to modify a readonly table
            false	test:4: attempt to perform arithmetic (add) on nil and number
        "#]],
    );
}

#[test]
fn a_hot_library_call_gives_way_to_a_changed_environment() {
    check_heavy(
        "local function root(n) local pi, call = math.pi, tostring return call(math.sqrt(n) + pi) end
        for n = 1, 10000 do root(n) end
        local environment = loadstring('return getfenv')()(root)
        environment.math = { pi = 100, sqrt = function(n) return n end }
        environment.tostring = function(n) return -n end
        print(root(4))",
        expect![[r#"
            -104
        "#]],
    );
}

#[test]
fn a_field_is_found_beyond_the_reach_of_its_cache() {
    check_heavy(
        "local wide = {}
        for n = 1, 10000 do wide['f' .. n] = n end
        for _ = 1, 3 do wide.f1 += wide.f5000 + wide.f9999 end
        print(wide.f1)",
        expect![[r#"
            44998
        "#]],
    );
}

#[test]
fn one_call_site_builds_different_records_or_calls_a_function() {
    check(
        "record Ab = { a, b }
        record Bac = { b, a, c }
        record Two(a, b)
        record One(a)
        class Object public b public a end
        local function show(made) return `{typeof(made)}:{made.a},{made.b}` end
        for _, make in { Ab, Ab, Bac, Bac, Object, Object, table.clone, Ab } do
            local made, extra = make { a = 1, b = 2 }
            print(show(made), extra)
        end
        for _, make in { Two, Two, One, One, Two } do print(make(3, 4).a, #record.fields(make(3, 4))) end
        for _, make in { Bac, Bac } do print(show(make { 5, 6, 7, 8 }), (make { 5 }).c) end",
        expect![[r#"
            $Ab:1,2	nil
            $Ab:1,2	nil
            $Bac:1,2	nil
            $Bac:1,2	nil
            object:1,2	nil
            object:1,2	nil
            table:1,2	nil
            $Ab:1,2	nil
            3	2
            3	2
            3	1
            3	1
            3	2
            $Bac:6,5	nil
            $Bac:6,5	nil
        "#]],
    );
}
