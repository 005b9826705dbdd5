local Bodies = require("./lib/plain-bodies")

local total = 0
for index = 1, 1_500_000 do
	local cell = Bodies.Cell.new(index, 0)
	cell:warm(cell.id)
	cell:warm(1)
	total += cell.heat
end
print(total)
