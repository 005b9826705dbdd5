-- The expected type reaches a literal wherever it stands.
type Shape = { kind: "circle", radius: number } | { kind: "square" | "diamond", side: number }
type Scene = { shapes: { Shape }, focus: Shape?, byName: { [string]: Shape } }

local scene: Scene = { shapes = { { kind = "circle", radius = 1 } }, byName = { a = { kind = "diamond", side = 2 } } }
scene.focus = { kind = "square", side = 1 }
scene.byName.b = { kind = "circle", radius = 2 }
scene.shapes[2] = { kind = "circle", side = 1 } --> missing-field
table.insert(scene.shapes, { kind = "square", side = 3 })
table.insert(scene.shapes, 1, { kind = "square", side = "3" }) --> type-mismatch

local function pick(flag: boolean): Shape
	return if flag then { kind = "circle", radius = 1 } else { kind = "square", side = 1 }
end
local function orDefault(shape: Shape?): Shape
	return shape or { kind = "circle", radius = 0 }
end
local function both(flag: boolean): (Shape, { Shape })
	return flag and { kind = "circle", radius = 1 } or { kind = "square", side = 1 }, { pick(flag) }
end

local function identity<T>(value: T): T return value end
local function listOf<T>(...: T): { T } return { ... } end
local function lazy<T>(make: () -> T): T return make() end
local through: Shape = identity({ kind = "circle", radius = 1 })
local nested: { Shape } = identity(listOf({ kind = "square", side = 1 }, { kind = "circle", radius = 1 }))
local deferred: { Shape } = lazy(function() return { { kind = "square", side = 1 } } end)
local frozen: Shape = table.freeze({ kind = "circle", radius = 1 })
local filled: { "on" | "off" } = table.create(3, "off")
local wrong: Shape = identity({ kind = "oval", radius = 1 }) --> type-mismatch

local draw: ((Shape) -> ()) & (({ Shape }, number) -> ()) & ((string) -> ()) = nil :: any
draw({ kind = "circle", radius = 1 })
draw({ { kind = "square", side = 1 } }, 2)
draw({ kind = "circle" }) --> no-matching-overload

local first: Shape, second: Shape = { kind = "circle", radius = 1 }, { kind = "square", side = 1 }
first, second = { kind = "square", side = 1 }, { kind = "circle", radius = "1" } --> type-mismatch

local handlers: { [string]: (Shape) -> number } = {
	area = function(shape) return if shape.kind == "circle" then shape.radius else shape.side end,
	broken = function(shape) return shape.radius end, --> unknown-field
}

-- A literal that has a name still knows its strings.
local named = { kind = "circle", radius = 1 }
local direction = "left"
local turn: "left" | "right" = direction
scene.focus = named

local function circles(count: number): { Shape }
	local list = {}
	for radius = 1, count do
		table.insert(list, { kind = "circle", radius = radius })
		table.insert(list, { kind = "circle", raduis = radius }) --> missing-field
	end
	return list
end

type Boxed = setmetatable<{ shape: Shape }, { __index: {} }>
local boxed: Boxed = setmetatable({ shape = { kind = "circle", radius = 1 } }, { __index = {} })
for _, side: "left" | "right" in { "left", "right" } do print(side) end
