//! Which uses prevent a conversion to a record, and how far an instance is followed to find them.

use expect_test::expect;

use crate::actions::{find, is_not_offered};
use crate::convert::{POINT, is_refused};
use crate::fixture::Fixture;

#[test]
fn a_class_stays_a_table_where_a_record_would_behave_otherwise() {
    let uses = [
        "for key in pairs(p) do end",
        "for _, it in { p } do print(next(it)) end",
        "local keep: any = nil\nkeep(p)",
        "print(p['x' .. ''])",
        "print(type(p))",
        "local it: any = if os.clock() > 1 then p else {}\nprint(it.a, it.b, it.c, it.d, it.e)",
        "setmetatable(p, nil)",
        "local Derived = setmetatable({}, Point)\nlocal d = setmetatable({}, Derived)",
        "p.sum = function() return 0 end",
        "function Point.__newindex() end",
        "function Point:wipe() table.clear(self) end",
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
fn the_use_that_prevents_a_conversion_is_named() {
    let user = "local p = require('./main').new(1, 2)\nfor key in pairs(p) do end";
    is_refused(
        &format!("{POINT}return Point\n--> user.luau\n{user}"),
        expect!["user.luau:2 passes an instance to `pairs`, to which a record is no table"],
    );
}

#[test]
fn an_instance_is_followed_through_untyped_code_in_any_module() {
    let user = "return Point\n--> user.luau\nlocal keep = require('./store')\nkeep.put(require('./main').new(1, 2))";
    let store = |body: &str| {
        format!(
            "{POINT}{user}\n--> store.luau\nlocal all: {{ any }} = {{}}
local function put(...: any) table.insert(all, {{ item = ... }}) end
local function each() for _, row in all do pcall(function(it: any) {body} end, row.item) end end
return {{ put = put, each = each }}"
        )
    };
    assert!(find(&Fixture::new(&store("print(it.x, it:sum())")), "Convert").is_some());
    is_refused(
        &store("print(next(it))"),
        expect!["store.luau:3 passes an instance to `next`, to which a record is no table"],
    );
    is_refused(
        &store("print(typeof(it))"),
        expect!["store.luau:3 passes an instance to `typeof`, to which a record is no table"],
    );
}

#[test]
fn a_read_that_would_raise_for_an_instance_as_it_is_prevents_nothing() {
    let shared = |reads: &str| {
        format!(
            "{POINT}local function same(it: any) local last = {{ it }} return last[1] end
same(Point.new(1, 2))\nlocal all = {{ same({{}}) }}\nprint({reads})"
        )
    };
    assert!(
        find(&Fixture::new(&shared("all[1].a + 1, all[1].b(), all[1].c.d")), "Convert").is_some()
    );
    is_not_offered("Convert", &shared("all[1].a or 1, all[1].b, all[1].c"));
}

#[test]
fn what_only_compares_or_prints_an_instance_prevents_nothing() {
    let with =
        |line: &str| format!("{POINT}local p, expect = Point.new(1, 2), _G.expect :: any\n{line}");
    for line in [
        "expect(p).never.to.equal(p)",
        "print(('%*'):format(p))",
        "return function(f: any) f({ at = p }) end",
    ] {
        assert!(find(&Fixture::new(&with(line)), "Convert").is_some(), "{line}");
    }
    is_not_offered("Convert", &with("expect(p).to.be.a('table')"));
}

#[test]
fn a_table_under_a_computed_key_is_not_sought_under_every_name() {
    let text = "local all = {}
all[_G.key] = Point.new(0, 0)
print(all.Parent)
_G.host:keep(setmetatable(all, {}))
_G.host:show(_G.host.Parent)";
    assert!(find(&Fixture::new(&format!("--!nonstrict{POINT}{text}")), "Convert").is_some());
}

#[test]
fn a_module_that_nothing_names_is_followed_into_loaders() {
    let loader = "for _, path in _G.paths do print(next((require(path) :: any).new())) end";
    is_refused(
        &format!("{POINT}return Point\n--> loader.luau\n{loader}"),
        expect!["loader.luau:1 passes an instance to `next`, to which a record is no table"],
    );
    let filed = |name: &str| {
        format!(
            "{POINT}return Point\n--> loader.luau\nlocal all: any = {{}}
for key, path in _G.paths do all[key] = require(path) :: any end
print(next(all.{name}.new()))"
        )
    };
    is_not_offered("Convert", &filed("main"));
    assert!(find(&Fixture::new(&filed("Other")), "Convert").is_some());
}

#[test]
fn an_instance_that_leaves_for_unknown_code_is_an_obstacle() {
    let host = "local p = Point.new(1, 2)\nlocal host: any = _G.host\n";
    is_refused(
        &format!("{POINT}{host}host:Encode({{ at = {{ p }} }})"),
        expect![
            "main.luau:17 passes an instance to `Encode`, whose type does not say what it does with it"
        ],
    );
    is_refused(
        &format!("{POINT}{host}host.latest = p"),
        expect!["main.luau:17 stores an instance in a table whose readers are not known"],
    );
}

#[test]
fn an_instance_is_found_again_in_a_holder_that_comes_back_from_unknown_code() {
    let text = "local host: any = _G.host
host:keep(setmetatable({ origin = Point.new(0, 0) }, {}))
print(next(host:give().origin))";
    is_refused(
        &format!("{POINT}{text}"),
        expect!["main.luau:17 passes an instance to `next`, to which a record is no table"],
    );
}

#[test]
fn a_helper_that_returns_its_argument_does_not_mix_up_its_callers() {
    let with = |used: &str| {
        format!(
            "{POINT}local function keep(_: string, it: any) return it end
local p, list = keep('p', Point.new(1, 2)), keep('list', {{}})\nprint(next({used}))"
        )
    };
    assert!(find(&Fixture::new(&with("list")), "Convert").is_some());
    is_not_offered("Convert", &with("p"));
}

#[test]
fn a_computed_key_fills_a_named_field_only_where_something_spells_its_name() {
    let with = |line: &str| {
        format!(
            "{POINT}local function set(t: any, key: any, value: any) t[key] = value end
local function merge(t: any, from: any) for key, value in from do set(t, key, value) end end
local config: any = {{ items = {{}} }}\n{line}\nprint(next(config.items))"
        )
    };
    for line in
        ["merge(config, { origin = Point.new(0, 0) })", "config[#config + 1] = Point.new(0, 0)"]
    {
        assert!(find(&Fixture::new(&with(line)), "Convert").is_some(), "{line}");
    }
    for line in [
        "merge(config, { items = Point.new(0, 0) })",
        "set(config, 'items', Point.new(0, 0))",
        "set(config, 'ex' .. 'tra', Point.new(0, 0)) print(next(config.extra))",
    ] {
        is_not_offered("Convert", &with(line));
    }
}

#[test]
fn a_path_that_cannot_be_resolved_leads_to_the_module_of_its_last_name() {
    let user = |path: &str| {
        format!("{POINT}return Point\n--> user.luau\nprint(next((require({path}) :: any).new()))")
    };
    is_not_offered("Convert", &user("script.Parent.main"));
    is_not_offered("Convert", &user("script.Parent:WaitForChild('main')"));
    assert!(find(&Fixture::new(&user("script.main.Other")), "Convert").is_some());
}

#[test]
fn the_callback_of_a_librarys_user_may_have_an_instance() {
    let visit = "local function visit(f: any) f(Point.new(0, 0)) pcall(f, Point.new(1, 1)) end";
    assert!(find(&Fixture::new(&format!("{POINT}{visit}\nreturn visit")), "Convert").is_some());
    is_not_offered("Convert", &format!("{POINT}{visit}\n_G.register(visit)"));
    is_not_offered("Convert", &format!("{POINT}{visit}\nvisit(_G.encode)"));
}

#[test]
fn a_package_is_not_edited() {
    let text = format!(
        "{POINT}require('./Packages/Show')(Point.new(1, 2))
--> Packages/Show.lua\nreturn function(it) return it.sum(it) end"
    );
    is_refused(
        &text,
        expect![
            "Packages/Show.lua:1 would have to change, but is not among the workspace's own files"
        ],
    );
}

#[test]
fn an_instance_is_followed_through_an_error_and_back_to_the_host() {
    for (line, expected) in [
        (
            "local _, caught = pcall(function() error(p) end)\nprint(next(caught))",
            expect!["main.luau:18 passes an instance to `next`, to which a record is no table"],
        ),
        (
            "xpcall(function() error(p) end, function(caught) print(next(caught)) end)",
            expect!["main.luau:17 passes an instance to `next`, to which a record is no table"],
        ),
        (
            "local remote: any\nremote.OnServerInvoke = function() return { p } end",
            expect!["main.luau:18 returns an instance to Roblox, which copies only tables"],
        ),
        (
            "local store: any\nstore:UpdateAsync('a', function() return p end)",
            expect!["main.luau:18 returns an instance to `UpdateAsync`, which stores only tables"],
        ),
    ] {
        is_refused(&format!("--!nonstrict{POINT}local p = Point.new(1, 2)\n{line}"), expected);
    }
}

#[test]
fn a_metatable_that_comes_from_self_is_named() {
    is_refused(
        "local C$0 = {}\nC.__index = C\nfunction C:new()\n\treturn setmetatable({}, self)\nend",
        expect!["main.luau:4 takes the metatable from `self`, which may be another class"],
    );
}
