local Geometry = require("./geometry")

export type Spot = Geometry.Point

return { origin = function() return Geometry.Point { x = 0 } end }
