local Bodies = require("./lib/plain-bodies")

local total = 0
for index = 1, 2_000_000 do
	local particle = Bodies.Particle.new(index, 3)
	particle:move(0.5)
	particle:move(0.25)
	total += particle.x
end
print(total)
