--!strict
-- The program takes the names that lowered code would use.
local _records, _Point, _shape, _subject, _base, _x = 1, 2, 3, 4, 5, 6
local setmetatable, getmetatable, error = "set", "get", "error"

record Point = { x: number, base: number }

local function pick(e: Point | { kind: "table" }): string
	local type = "mine"
	match e
	case Point { x = e } then return `{e} {_shape} {_subject} {type}`
	case { kind = "table" } then return `{setmetatable} {getmetatable} {error}`
	end
end

local point = Point { x = _x, base = _base } with { base = _Point }
print(pick(point), pick({ kind = "table" }), point.base, _records)

do
	record Point = { base: number }
	local inner = Point { base = 1 } with { base = 7 }
	print(inner.base, record.isinstance(point, Point), (point with { base = 8 }).x)
end

local function early(): Late
	return Late { value = 1 }
end
local Late = "hidden by the class"
print(Late)
class Late
	public value: number
end
print(early().value, Late { value = 2 }.value)

local kind = typeof
print(kind(point), select(2, pcall(type, point)), type(point) == "table", type(point) ~= "string")
