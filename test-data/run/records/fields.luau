--!strict
record Point = { x: number, y: number, read label: string? }
record Pair(left: number, right: string?)

function Point:sum(): number
	return self.x + self.y
end

function Point.__add(a: Point, b: Point): Point
	return Point { x = a.x + b.x, y = a.y + b.y }
end

function Point:__tostring(): string
	return `({self.x}, {self.y})`
end

local function traced(value: number): number
	print("evaluated", value)
	return value
end

local p = Point { y = traced(2), x = traced(1), label = "p" }
p.x += 10
print(p, p:sum(), p + Point { 1, 1 }, p.label, p["y"], Point(p) == p, Point(p).label)
print(type(p), typeof(p), type(Point), getmetatable(p :: any) == Point)
print(record.isinstance(p, Point), record.isinstance(p, Pair), record.isinstance(5, Pair))
print(table.concat(record.fields(p), " "), table.isfrozen(record.fields(Pair)))

local function both(): (number, string)
	return 1, "two"
end
print(Pair(both()).right, Pair(3).right, Point({ x = 5, y = 6 }):sum())

-- One site that reads the same name at different positions, and from a table.
record Wide = { a: number, b: number, x: number }
local function readX(source: { read x: number }): number
	return source.x
end
for _ = 1, 2 do
	print(readX(p), readX(Wide { a = 0, b = 0, x = 7 }), readX({ x = 8 }))
end
