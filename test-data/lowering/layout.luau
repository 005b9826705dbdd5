--!strict
-- Comments and line breaks in every place where lowering removes or moves text.
local function line(...): number -- variadic, so that it is never inlined
	return debug.info(2, "l")
end

record --[[ a ]] Point --[[ b ]] = { -- c
	x: number, -- d
	y: --[[ e ]] number; -- f
	tag,
} -- g
record Span( -- h
	first: number,
	last: number | -- i
		string
);

class Counter -- j
	public count: -- k
		number;
	public step -- l

	public --[[ m ]] function bump(self): number -- n
		self.count += 1
		return line()
	end;
end;

function Point:shift( -- o
	by: number
): Point
	return self with { -- p
		x = -- q
			self.x + by, -- r
		["y"] = line(); -- s
	} -- t
end

local point = Point --[[ u ]] ( -- v
	{ x = 1, y = 2 } -- w
):shift(2)
match point -- x
case Point { -- y
	x = - --[[ z ]] 1,
} then print("negative");
case Point { tag = [[
two
lines]] } then
	print("tagged")
case Point(x, y, _) -- before then
then
	print(x, y, line())
end
print(Span(
	1, -- first
	2
).last, Counter { count = 0 }:bump(), line())

-- Tight spelling, and statements that start with what is rewritten.
local function copy(p: Point): Point return(p)with{}end
local same = point
Point{x=1,y=2}:shift(1)
Span(1,2)
Point { x = 0, y = 0 }.x = 5
same with { x = 9 }:shift(0)
print(copy(same).x,`{Point{x=7,y=0}.x}`,line())
