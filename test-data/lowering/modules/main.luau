local Shapes = require("@shapes")
local Points = require("./shapes/point")
local Other = require("./deep/single")
local inspect = require("./deep/er/inspect")

local Point = Shapes.Point
local circle = Shapes.Circle { centre = Point(1, 2), radius = 3 }
local moved = circle with { centre = circle.centre with { y = 5 } }
print(moved.centre:sum(), (Other { radius = 1 } with { radius = 2 }).radius, (moved with { radius = 4 }).radius)
print(inspect(circle), inspect(Points.Pen { width = 1 }), inspect(Points.Pen), inspect(Shapes), inspect(Other { 1 }))
print(record.isinstance(Points.Point(0, 0), Point), record.isinstance(Other { 1 }, Point))

match moved
case Shapes.Circle(Point(x, y), radius) then print(x, y, radius)
end

local function write(target: any, key: string)
	target[key] = 0
end
print(pcall(write, circle, "radius"), (pcall(write, circle, "centre")), (pcall(write, circle.centre, "x")))

-- A field that some module assigns cannot be trusted to hold the same shape.
local loose: any = Shapes
loose.Swappable = Other
print(typeof(Shapes.Swappable { centre = circle.centre, radius = 1 }))
