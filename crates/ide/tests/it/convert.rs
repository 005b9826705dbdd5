use expect_test::{Expect, expect};
use ide::TextRange;

use crate::actions::{check, find, is_not_offered};
use crate::fixture::Fixture;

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

#[track_caller]
fn is_refused(text: &str, expected: Expect) {
    let fixture = Fixture::new(text);
    let (file, range) = (fixture.cursor.file, TextRange::empty(fixture.cursor.offset));
    let actions =
        ide::code_actions_with_obstacles(&fixture.snapshot(), &fixture.files, file, range);
    expected.assert_eq(&actions.into_iter().find_map(|it| it.obstacle).expect("it is refused"));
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
            "{POINT}local function same(it: any) local last = it return last end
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
fn a_clone_becomes_a_copy_and_an_optional_member_that_is_asked_for_a_field() {
    check(
        "Convert",
        "local Plu$0gin = {}
Plugin.__index = Plugin
function Plugin.new() return setmetatable({ name = 'a' }, Plugin) end
function Plugin:copy() return table.clone(self) end
local function stop(it: { name: string, cleanup: (() -> ())? }) return it.cleanup end
stop(Plugin.new() :: any)
stop({ name = 'b' })",
        expect![[r#"
            record Plugin = { name: string, cleanup }
            function Plugin.new() return Plugin { name = 'a' } end
            function Plugin:copy() return self with {} end
            local function stop(it: { name: string, cleanup: (() -> ())? }) return it.cleanup end
            stop(Plugin.new() :: any)
            stop({ name = 'b' })"#]],
    );
}

#[test]
fn a_constant_that_instances_override_is_a_default() {
    let class = "local Li$0nk = {}
Link.__index = Link
Link.isOpen = true
function Link.new() return setmetatable({}, Link) end
function Link:close() self.isOpen = false end
";
    check(
        "Convert",
        class,
        expect![[r#"
        record Link = { isOpen: boolean = true }
        Link.isOpen = true
        function Link.new() return Link {} end
        function Link:close() self.isOpen = false end
    "#]],
    );
    is_refused(
        &format!("{class}function Link:reset(to: any) self.isOpen = to end"),
        expect!["main.luau:6 may set `isOpen` to nil, which uncovers the class's"],
    );
    is_refused(
        &format!("{class}function Link.shut() Link.isOpen = false end"),
        expect!["main.luau:5 gives an instance a `isOpen` of its own, beside the class's"],
    );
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
fn a_field_that_other_code_sets_or_that_nothing_does_is_declared() {
    check(
        "Convert",
        "local Jo$0b = {}
Job.__index = Job
function Job.new() return setmetatable({}, Job) end
function Job.finish(self: any) if self.onDone then self.onDone() end end
local function tag(it: any) it.tag = 1 end
tag(Job.new())",
        expect![[r#"
            record Job = { tag: number?, onDone }
            function Job.new() return Job {} end
            function Job.finish(self: any) if self.onDone then self.onDone() end end
            local function tag(it: any) it.tag = 1 end
            tag(Job.new())"#]],
    );
}

#[test]
fn the_members_in_the_classs_literal_become_statements() {
    check(
        "Convert",
        "local Ti$0mer = {
    -- In seconds.
    STEP = 1, -- at least

    NAMES = {
        'a',
    },
}
Timer.__index = Timer
function Timer.new() return setmetatable({ n = 0 }, Timer) end
function Timer:tick() self.n += self.STEP end",
        expect![[r#"
            record Timer = { n: number }
            -- In seconds.
            Timer.STEP = 1 -- at least

            Timer.NAMES = {
                'a',
            }
            function Timer.new() return Timer { n = 0 } end
            function Timer:tick() self.n += Timer.STEP end"#]],
    );
}

#[test]
fn an_alias_of_another_name_stands_for_the_record() {
    check(
        "Convert",
        "local Sta$0te = {}
State.__index = State
export type Class<T> = typeof(setmetatable({} :: { value: T }, State))
function State.new<T>(value: T): Class<T> return setmetatable({ value = value }, State) end",
        expect![[r#"
            record State<T> = { value: T }
            export type Class<T> = State<T>
            function State.new<T>(value: T): Class<T> return State { value = value } end"#]],
    );
}

#[test]
fn frozen_instances_have_read_fields() {
    let class = "local Pa$0ir = {}
Pair.__index = Pair
function Pair.new(a: number)
    local self = setmetatable({}, Pair)
    self.a = a
    table.freeze(self)
    return self
end
function Pair.zero() return table.freeze(setmetatable({ a = 0 }, Pair)) end
";
    check(
        "Convert",
        class,
        expect![[r#"
        record Pair = { read a: number }
        function Pair.new(a: number)
            local self = Pair {
                a = a,
            }
            return self
        end
        function Pair.zero() return Pair { a = 0 } end
    "#]],
    );
    is_refused(
        &format!("{class}local open = setmetatable({{ a = 1 }}, Pair)"),
        expect!["main.luau:6 passes an instance to `table.freeze`, to which a record is no table"],
    );
}

#[test]
fn a_test_for_the_class_asks_for_a_record() {
    let class = "local Op$0t = {}\nOpt.__index = Opt\nlocal none = setmetatable({}, Opt)\n";
    check(
        "Convert",
        &format!(
            "{class}function Opt.is(it: any) return type(it) == 'table' and getmetatable(it) == Opt end
function Opt.isNot(it: any)
    local kind = typeof(it)
    return kind == 'nil' or kind ~= 'table' or getmetatable(it) ~= Opt
end"
        ),
        expect![[r#"
            record Opt = {}
            local none = Opt {}
            function Opt.is(it: any) return type(it) == "record" and getmetatable(it) == Opt end
            function Opt.isNot(it: any)
                local kind = typeof(it)
                return kind == 'nil' or type(it) ~= "record" or getmetatable(it) ~= Opt
            end"#]],
    );
    check(
        "Convert",
        &format!(
            "{class}function Opt.is(it: any)
    if type(it) ~= 'table' then error(`not a table, but {{type(it)}}`) end
    return type(it) == 'table' and it ~= Opt
end
Opt.is(none)"
        ),
        expect![[r#"
            record Opt = {}
            local none = Opt {}
            function Opt.is(it: any)
                if type(it) ~= 'table' and typeof(it) ~= "$Opt" then error(`not a table, but {type(it)}`) end
                return (type(it) == 'table' or typeof(it) == "$Opt") and it ~= Opt
            end
            Opt.is(none)"#]],
    );
}

#[test]
fn a_class_that_raises_for_unknown_members_converts_unless_a_field_would_raise() {
    let class = "--!nonstrict
local Sig$0nal = {}
Signal.__index = Signal
function Signal.new() return setmetatable({ head = false }, Signal) end
function Signal:wait() rawset(self, 'waiting', {}) end
function Signal:clear() if rawget(self, 'waiting') then table.clear(self.waiting) end end
setmetatable(Signal, { __index = function(_, key) error(key) end })
";
    check(
        "Convert",
        class,
        expect![[r#"
        --!nonstrict
        record Signal = { head: boolean, waiting }
        function Signal.new() return Signal { head = false } end
        function Signal:wait() self.waiting = {} end
        function Signal:clear() if self.waiting then table.clear(self.waiting) end end
        setmetatable(Signal, { __index = function(_, key) error(key) end })
    "#]],
    );
    is_refused(
        &format!("{class}print(Signal.new().waiting)"),
        expect!["main.luau:8 reads `waiting`, for which the class raises while it is nil"],
    );
    is_refused(
        &class.replace("error(key)", "return key"),
        expect!["main.luau:2 declares a class that computes the members that it lacks"],
    );
    is_refused(
        &class.replace("__index = function", "__call = function"),
        expect!["main.luau:7 lets the class be called, which would construct the record instead"],
    );
}

#[test]
fn a_subclass_copies_what_its_parent_builds_if_nothing_else_holds_that() {
    let classes = |line: &str| {
        format!(
            "local Animal = {{}}
Animal.__index = Animal
function Animal.new(name: string)
    local self = setmetatable({{ name = name }}, Animal)
    {line}
    return self
end
function Animal.rest(self: any) self.energy = 1 end
local Do$0g = setmetatable({{}}, Animal)
Dog.__index = Dog
function Dog.new(name: string)
    local self = setmetatable(Animal.new(name), Dog)
    self.tricks = 0
    return self
end
Dog.new('Rex'):rest()"
        )
    };
    check(
        "Convert",
        &classes("self:rest()"),
        expect![[r#"
        local Animal = {}
        Animal.__index = Animal
        function Animal.new(name: string)
            local self = setmetatable({ name = name }, Animal)
            self:rest()
            return self
        end
        function Animal.rest(self: any) self.energy = 1 end
        record Dog = { name, energy, tricks: number? }
        setmetatable(Dog, Animal)
        function Dog.new(name: string)
            local self = Dog(Animal.new(name))
            self.tricks = 0
            return self
        end
        Dog.new('Rex'):rest()"#]],
    );
    is_refused(
        &classes("_G.latest = self"),
        expect![
            "main.luau:12 makes an instance of a table that is built elsewhere, and may be kept there"
        ],
    );
    is_refused(
        &classes("_G.wake = function() self:rest() end"),
        expect![
            "main.luau:12 makes an instance of a table that is built elsewhere, and may be kept there"
        ],
    );
    is_refused(
        &classes("").replace("$0", "").replacen("Animal", "Ani$0mal", 1),
        expect!["main.luau:10 makes a subclass, and a record can have none"],
    );
}

#[test]
fn a_read_from_an_instance_or_another_value_goes_to_the_shape_only_for_the_instance() {
    let class = |name: &str| {
        format!(
            "local {name} = {{}}\n{name}.__index = {name}
function {name}.new() return setmetatable({{}}, {name}) end
function {name}.stop(self: any) end\n"
        )
    };
    let users = "local function stop(it: any) if it.stop then it.stop(it) end end
stop(A.new()) stop(B.new()) stop({})";
    let mut fixture = Fixture::new(&format!("$0{}{}{users}", class("A"), class("B")));
    let text = fixture.apply(fixture.cursor.file, find(&fixture, "Convert").unwrap().edits);
    check(
        "Convert",
        &text.replace("local B", "$0local B"),
        expect![[r#"
        record A = {}
        function A.new() return A {} end
        function A.stop(self: any) end
        record B = {}
        function B.new() return B {} end
        function B.stop(self: any) end
        local function stop(it: any) if (if typeof(it) == "$A" or typeof(it) == "$B" then getmetatable(it) else it).stop then it:stop() end end
        stop(A.new()) stop(B.new()) stop({})"#]],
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
fn a_variable_may_be_declared_ahead_of_its_table() {
    let class = "--!nonstrict
local Ses$0sion = {}
Session.__index = Session
function Session.new()
    local self
    local function stop() self.isOpen = false end
    self = { isOpen = true, stop = stop }
    setmetatable(self, Session)
    return self
end";
    check(
        "Convert",
        class,
        expect![[r#"
        --!nonstrict
        record Session = { isOpen: boolean, stop: () -> () }
        function Session.new()
            local self
            local function stop() self.isOpen = false end
            self = Session { isOpen = true, stop = stop }
            return self
        end"#]],
    );
    is_refused(
        &class.replace("    setmetatable", "    if _G.old then self = {} end\n    setmetatable"),
        expect!["main.luau:9 makes an instance of a table that is already in use"],
    );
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
