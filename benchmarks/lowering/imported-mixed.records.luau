--!strict
-- A record from another module with `read` and writable fields.
local Bodies = require("./lib/bodies")

local total = 0
for index = 1, 1_500_000 do
	local cell = Bodies.Cell { id = index, heat = 0 }
	cell:warm(cell.id)
	cell:warm(1)
	total += cell.heat
end
print(total)
