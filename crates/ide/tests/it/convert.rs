//! What converting a class to a record writes.

use expect_test::{Expect, expect};
use ide::TextRange;

use crate::actions::{check, find};
use crate::fixture::Fixture;

pub const POINT: &str = "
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
pub fn is_refused(text: &str, expected: Expect) {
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
fn comments_stay_with_their_fields() {
    check(
        "Convert",
        "local Do$0or = {}
Door.__index = Door

type Door = typeof(setmetatable({} :: {
    --- In studs.
    width: number,
    owner: string?, -- Set later.
}, Door))

function Door.new(): Door
    local self = setmetatable({}, Door)
    -- The usual.
    self.width = 4
    return self
end",
        expect![[r#"
            record Door = {
                --- In studs.
                width: number,
                owner: string?, -- Set later.
            }

            function Door.new(): Door
                local self = Door {
                    -- The usual.
                    width = 4,
                }
                return self
            end"#]],
    );
}
