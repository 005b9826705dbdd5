local function name(value) return if type(value) == "table" then "T" else tostring(value) end
local meta = {}
for _, event in { "add", "sub", "mul", "div", "idiv", "mod", "pow", "unm", "concat" } do
	meta["__" .. event] = function(a, b) return `{event}({name(a)},{name(b)})` end
end
local t = setmetatable({}, meta)
print(t + 1, 2 - t, t * t, t / "3", t // 1, 1 % t, t ^ 2, -t, "a" .. "b" .. t, t .. 1 .. 2)

-- A metamethod that appears or goes after its absence has been noticed.
print(t.missing, #t, t == setmetatable({}, meta))
meta.__index = function(_, key) return key end
meta.__len = function() return 9 end
rawset(meta, "__eq", function() return 1 end)
print(t.missing, t[1], #t, t == setmetatable({}, meta), t ~= t, rawequal(t, t))
meta.__index = nil
print(t.missing)

meta.__lt = function(a, b) return a.rank < b.rank end
local low, high = setmetatable({ rank = 1 }, meta), setmetatable({ rank = 2 }, meta)
print(low < high, low > high, low <= high, high <= low, (pcall(function() return low < {} end)))

local log, store = {}, {}
local watched = setmetatable({ present = 1, 10 }, { __newindex = function(_, key) table.insert(log, key) end })
watched.present, watched.absent, watched[1], watched[2] = nil, 1, nil, 1
watched.present, watched[1] = 2, 2
table.sort(log, function(a, b) return tostring(a) < tostring(b) end)
print(table.concat(log, " "))
setmetatable({}, { __newindex = store }).passed = "on"
print(store.passed)

-- One call site that meets every way of finding a method.
local Base = { describe = function() return "base" end }
local Derived = setmetatable({}, { __index = Base })
local objects = {
	setmetatable({}, { __index = Base }), setmetatable({}, { __index = Derived }),
	setmetatable({ describe = function() return "own" end }, { __index = Base }),
	setmetatable({}, { __index = function() return function() return "computed" end end }),
}
for _ = 1, 2 do
	local answers = {}
	for index, object in objects do answers[index] = object:describe() end
	print(table.concat(answers, " "))
	function Derived.describe() return "derived" end
end

local callable = setmetatable({}, { __call = function(_, ...) return select("#", ...), ... end })
print(callable(nil, 2)) print(pcall(callable, "x"))
for key, value in setmetatable({}, { __iter = function() return next, { only = 1 } end }) do print(key, value) end
for step in setmetatable({}, { __call = function(_, _, n) return if n then nil else "called" end }) do print(step) end
print(getmetatable(setmetatable({}, { __metatable = "locked" })), getmetatable("").__index == string)
local proxy = newproxy(true)
getmetatable(proxy).__tostring = function() return "a proxy" end
getmetatable(proxy).__type = "forged"
print(proxy, `{proxy}`, typeof(proxy), string.format("%*", proxy))
