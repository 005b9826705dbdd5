local Shapes = require("./shapes")

local function area(shape: Shapes.Shape): number
	match shape
	case Shapes.Circle { radius } then
		return math.pi * radius ^ 2
	case Shapes.Rect { width, height } then
		return width * height
	end
end

local wheel = Shapes.Circle { radius = 2 }
local tyre = wheel:scaled(1.5)
print(`radius {tyre.raduis}, area {area(tyre) // 1}`)
