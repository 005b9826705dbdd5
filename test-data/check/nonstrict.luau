--!nonstrict
-- Only what is certain to fail is reported.
local count: number = "three"
local function scale(value: number) return value * 2 end
scale("a")
local options = {}
print(options.verbose, options.depth + 1)
local pending = nil
print(pending.name, math.abs(pending))
shared = 1
print(shared)

print(missing) --> unknown-global
local size: Size --> unknown-type
math.abs("a") --> type-mismatch
math.abs(nil) --> type-mismatch
string.rep("a") --> argument-count
local limit = 3
limit() --> not-callable

record Point = { x: number, read id: number }
function Point:shift() self.y = 1 end --> unknown-field
local function origin() return Point { x = 0, id = 1 } end
local point = origin()
point.x = "unchecked"
print(point.z) --> unknown-field
point.id = 2 --> read-only
point.shift() --> wrong-call-style
print(#point) --> invalid-operands
print(point + 1) --> invalid-operands
for _ in point do end --> not-iterable
for _ in pairs(point) do end --> type-mismatch
table.insert(point, 1) --> type-mismatch
setmetatable(point, {}) --> type-mismatch
print(Point(1, 2)) --> invalid-constructor
print(point with { z = 1 }) --> unknown-field
