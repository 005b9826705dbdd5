record Point = { x: number, y: number }
record Size = { x: number, y: number }
record Span(first: number, last: number, label: string?)
record Ticket = { read id: number, note }

function Point:length() return math.sqrt(self:dot(self)) end
function Point:dot(other: Point) return self.x * other.x + self.y * other.y end
function Point.origin() return Point { 0, 0 } end
function Point.__add(a: Point, b: Point) return Point { x = a.x + b.x, y = a.y + b.y } end

local point = Point.origin() + Point { y = 1, x = 2 }
local length: number = point:length()
local size: Size = point --> type-mismatch
local literal: Point = { x = 1, y = 2 } --> type-mismatch
local converted: Size = Size(point)

print(Point { x = 1 }) --> missing-field
print(Point { x = 1, y = 2, z = 3 }) --> unknown-field
print(Point { 1, y = 2 }) --> invalid-constructor
print(Point { 1, 2, 3 }) --> invalid-constructor
print(Point { 1, "2" }) --> type-mismatch
print(Point { math.modf(1.5) })
print(Point(Span(1, 2))) --> type-mismatch
print(Span(1)) --> argument-count
print(Span(1, 2, "a", "b")) --> argument-count

-- Whatever raises at run time is an error here.
print(point.z) --> unknown-field
point.z = 1 --> unknown-field
print(point.length) --> wrong-call-style
point:x() --> wrong-call-style
point:lenght() --> unknown-field
print(point[1]) --> not-indexable
Ticket { id = 1 }.id = 2 --> read-only
print(#point) --> invalid-operands
print(point < point) --> invalid-operands
print(point .. "") --> invalid-operands
point() --> not-callable
for _ in point do end --> not-iterable
print(pairs(point)) --> type-mismatch
print(ipairs(point)) --> type-mismatch
print(rawget(point, "x")) --> type-mismatch
rawset(point, "x", 1) --> type-mismatch
table.insert(point, 1) --> type-mismatch
table.clear(point) --> type-mismatch
print(table.clone(point)) --> type-mismatch
print(table.freeze(point)) --> type-mismatch
print(table.isfrozen(point)) --> type-mismatch
print(setmetatable(point, {})) --> type-mismatch

-- With table types they relate by shape.
type Measurable = { x: number, length: (self: Measurable) -> number }
local measurable: Measurable = point
local unmeasurable: Measurable = size --> type-mismatch
local withOptional: { x: number, z: number? } = point --> type-mismatch
local writable: { id: number } = Ticket { id = 1 } --> type-mismatch
local function lengthOf(value) return value:length() end
local measured: number = lengthOf(point)
lengthOf(size) --> type-mismatch
local function callsField(value) return value.length() end
callsField(point) --> type-mismatch
local function reset(value) value.id = 0 end
reset(Ticket { id = 1 }) --> type-mismatch

local function _refine(value: Point | Span | { [string]: string } | nil, anything: unknown)
	if typeof(value) == "$Span" then
		print(value.first)
	elseif type(value) == "record" then
		print(value:length())
	elseif value then
		print(value.x:upper())
	end
	if record.isinstance(anything, Span) then print(anything.last) end
	if not record.isinstance(value, Point) then
		local rest: (Span | { [string]: string })? = value
	end
	if type(anything) == "record" then
		local top: record = anything
		print(anything.x) --> unknown-field
	end
end

local name: keyof<Point> = "length" --> type-mismatch
local coordinate: index<Point, "x"> = 1
local fields: { string } = record.fields(Point)
local shape: typeof(Point) = getmetatable(point)

local moved: Point = point with { x = 2 }
local renumbered = Ticket { id = 1 } with { id = 2 }
print(point with { z = 1 }) --> unknown-field
print(point with { x = "1" }) --> type-mismatch
print(fields with { x = 1 }) --> not-a-record

local built, span = pcall(Span, 1, 2)
local make: (string, number) -> Span = Span --> type-mismatch
local disguised = { x = 1, y = 2 } :: Point --> invalid-cast
function Size.__mul(a: Size, factor: number) return a end
print(2 * size) --> invalid-operands
