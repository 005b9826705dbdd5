--!strict
-- An immutable record from another module. Its twin is frozen too.
local Bodies = require("./lib/bodies")

local total = 0
for index = 1, 2_000_000 do
	total += Bodies.Sample { x = index, weight = 2 }:moment()
end
print(total)
