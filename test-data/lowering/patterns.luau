--!nocheck
record Point(x, y)
record Line = { from, to }
class Label
	public text
	function x(self) end
end

local function describe(value, Shape)
	match value
	case nil then return "nil"
	case false then return "false"
	case -1.5 then return "a number"
	case "a\n\"b\"" then return "a string"
	case Line(Point(0, 0), { x, y = nil }) then return `from the origin to {x}`
	case Line { to = Point { x = 1 } } then return "to one"
	case Shape(first) then return `dynamic {first}`
	case { inner = { deep } } then return `deep {deep}`
	case { x = 0, y } then return `on the axis at {y}`
	case { x } then return `has x {x}`
	case { text = nil } then return "no text"
	case {} then return "has fields"
	case other then return typeof(other)
	end
end

record Wrapper(content)
local values = table.pack(
	nil, false, true, -1.5, "a\n\"b\"", "x", print, Label,
	Line { Point(0, 0), Point(3) }, Line { Point(0, 0), { x = 4 } }, Line { 1, Point(1, 1) }, Line {},
	Wrapper(7), Label { text = "t" }, Label {},
	{ inner = { deep = 1 } }, { inner = 5 }, { inner = Point() },
	Point(0), { x = 0 }, Point(), setmetatable({}, { __index = { x = "inherited" } }), {}, { text = false }
)
for index = 1, values.n do
	print(index, describe(values[index], Wrapper))
end

local calls = 0
local function subject()
	calls += 1
	return Point(calls, Point(1, 2)), "dropped"
end
local later = {}
repeat
	match subject()
	case Point(1, _) then continue
	case Point(4, _) then break
	case Point(x, y) then
		match y
		case Point(x, _) then print("inner", x)
		end
		table.insert(later, function() return x end)
	end
until calls > 9
print(calls, later[1](), later[2]())

local moving = Point(1, 2)
match moving
case Point(x, moving) then print(x, moving)
end
match moving
case Point(x, y) then
	moving = nil
	print(x, y)
end
match moving
else print("only else", moving)
end
