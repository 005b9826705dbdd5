--!strict
-- A class from another module.
local Bodies = require("./lib/bodies")

local total = 0
for index = 1, 2_000_000 do
	local particle = Bodies.Particle { x = index, speed = 3 }
	particle:move(0.5)
	particle:move(0.25)
	total += particle.x
end
print(total)
