//! What records, classes, `with` and `match` do in programs that the checker would reject.

use expect_test::expect;

use crate::support::check;

#[test]
fn a_record_is_not_a_table() {
    check(
        "record Point = { x, read y }
        function Point:norm() end
        Point.__index = function() return 'unused' end
        local p = Point { x = print }
        for _, misuse in {
            function() return p.z end, function() p.z = 1 end, function() return p[1] end,
            function() p.y = 1 end, function() return p.norm end, function() p:x() end,
            function() return #p end, function() return p + 1 end, function() p() end,
            function() for _ in p do end end, function() pairs(p) end,
            function() setmetatable(p, nil) end, function() table.insert(p, 1) end,
            function() return Point(1) end, function() record.isinstance(p, {}) end,
            function() record.fields({}) end,
        } do print((select(2, pcall(misuse)))) end",
        expect![[r#"
            test:6: record 'Point' has no field 'z'
            test:6: record 'Point' has no field 'z'
            test:6: record 'Point' has no field 1
            test:7: field 'y' of record 'Point' is read-only
            test:7: record 'Point' has no field 'norm'; it has a method of that name
            test:7: attempt to call missing method 'x' of record 'Point'
            test:8: attempt to get length of a $Point value
            test:8: attempt to perform arithmetic (add) on $Point and number
            test:8: attempt to call a $Point value
            test:9: attempt to iterate over a $Point value
            test:9: invalid argument #1 to 'pairs' (table expected, got $Point)
            test:10: invalid argument #1 to 'setmetatable' (table expected, got $Point)
            test:10: invalid argument #1 to 'insert' (table expected, got $Point)
            test:11: record 'Point' is built from a table or record, got number
            test:11: invalid argument #2 to 'isinstance' (record shape expected, got table)
            test:12: invalid argument #1 to 'fields' (record or record shape expected, got table)
        "#]],
    );
}

#[test]
fn a_constructor_takes_names_before_positions() {
    check(
        "record Point = { x, y }
        record Wide = { y, x, z }
        record Line = { x }
        local function show(p) print(p.x, p.y) end
        show(Point { 1, 2, y = 3 })
        show(Point { x = 1, x = 2, other = print('evaluated') })
        show(Point { unpack({ 4, 5, 6 }) })
        show(Point(Wide { 7, 8, 9 }))
        show(Point(setmetatable({}, { __index = { y = 'inherited' } })))
        print(pcall(Point, Line { 1 }))",
        expect![[r#"
            1	3
            evaluated
            2	nil
            4	5
            8	7
            nil	inherited
            false	record 'Line' has no field 'y'
        "#]],
    );
}

#[test]
fn each_run_of_a_declaration_makes_a_new_shape() {
    check(
        "local function declare() record Local(value) return Local end
        local First, Second = declare(), declare()
        function First:which() return 'first' end
        setmetatable(Second, { __index = { which = function() return 'inherited' end } })
        for _, Shape in { First, Second, First } do print(Shape(1):which(), record.isinstance(Shape(1), First)) end
        print(pcall(table.clone(First), 1))",
        expect![[r#"
            first	true
            inherited	false
            first	true
            false	attempt to call a table value
        "#]],
    );
}

#[test]
fn with_needs_a_record_and_its_fields() {
    check(
        "record Point = { x, y }
        class Object public x end
        local p = Point { 1, 2 }
        p = p with { x = p.y, y = p.x }
        print(p.x, p.y)
        for _, misuse in {
            function() return p with { z = 1 } end, function() return p with { 1 } end,
            function() return ({}) with {} end, function() return Object {} with { x = 1 } end,
        } do print((select(2, pcall(misuse)))) end",
        expect![[r#"
            2	1
            test:7: record 'Point' has no field 'z'
            test:7: every value after 'with' needs the name of a field
            test:8: 'with' needs a record, got table
            test:8: 'with' needs a record, got object
        "#]],
    );
}

#[test]
fn a_pattern_without_a_shape_fits_what_has_its_fields() {
    check(
        "record Holder = { value }
        record Other = { unrelated }
        local function classify(subject)
            match subject
            case { value = 1 } then return 'one'
            case { value } then return `has {value}`
            case { unrelated = nil } then return 'no unrelated'
            case {} then return 'structure'
            case 1i then return 'integer'
            case other then return `just {other}`
            end
        end
        print(classify({ value = 1 }), classify({ value = false }), classify(Holder {}), classify({}))
        print(classify(Other { 1 }), classify(1i), classify('text'), classify(nil))",
        expect![[r#"
            one	has false	has nil	no unrelated
            structure	integer	just text	just nil
        "#]],
    );
}

#[test]
fn a_match_that_cannot_work_raises() {
    check(
        "record Pair(a, b)
        local pair, plain = Pair(1, 2), {}
        for _, misuse in {
            function() match pair case nil then end end,
            function() match pair case Pair(_) then end end,
            function() match pair case Pair { c } then end end,
            function() match pair case plain {} then end end,
        } do print((select(2, pcall(misuse)))) end",
        expect![[r#"
            test:4: no case of this match fits the value of type $Pair
            test:5: record 'Pair' has 2 fields, but the pattern has 1
            test:6: record 'Pair' has no field 'c'
            test:7: a pattern must name a record or class, got table
        "#]],
    );
}

#[test]
fn a_class_is_frozen_and_exists_only_once_declared() {
    check(
        "local function early() return Late {} end
        print(pcall(early))
        class Late
            public callback
            function static() end
        end
        local late = Late { callback = function(self) return type(self) end }
        print(late:callback(), getmetatable(late), getmetatable(Late), late.static == Late.static)
        for _, misuse in {
            function() return late.other end, function() late.static = nil end,
            function() return Late.callback end, function() Late.static = nil end,
            function() class.isinstance(late, {}) end,
        } do print((select(2, pcall(misuse)))) end",
        expect![[r#"
            false	test:1: attempt to call a nil value
            object	nil	nil	true
            test:10: class 'Late' has no field 'other'
            test:10: class 'Late' has no field 'static'; it has a method of that name
            test:11: class 'Late' has no function 'callback'
            test:11: attempt to modify class 'Late'
            test:12: invalid argument #2 to 'isinstance' (class expected, got table)
        "#]],
    );
}
