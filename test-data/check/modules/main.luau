local Geometry = require("./geometry")
local Lookalike = require("./lookalike")
local Relay = require("./relay")

local path: Geometry.Path = { Relay.origin():shift(1) }
local point: Relay.Spot = Geometry.first(path)
local other: Geometry.Point = Lookalike.Point { x = 1 } --> type-mismatch
local hidden: Geometry.Pth --> unknown-type
local unrelated: path.Point --> unknown-type
Geometry.scale = 2 --> read-only
function Geometry.Point:extra() end --> sealed-table
local top: string = Lookalike.Stack.new(1):peek() --> type-mismatch

local function _shadowed(Geometry: number): Geometry.Point return point end
