local Point = require("@self/point")

export record Circle = { read centre: Point.Point, radius: number }

local Shapes = {}
Shapes.Circle = Circle
Shapes.Point = Point.Point
Shapes.Swappable = Circle
return Shapes
