local Bodies = require("./lib/plain-bodies")

local total = 0
for index = 1, 2_000_000 do
	total += Bodies.Sample.new(index, 2):moment()
end
print(total)
