local Vec = {}
Vec.__index = Vec

function Vec.__add(a, b)
	return setmetatable({ x = a.x + b.x, y = a.y + b.y, z = a.z + b.z }, Vec)
end

function Vec:scaled(k)
	return setmetatable({ x = self.x * k, y = self.y * k, z = self.z * k }, Vec)
end

function Vec:dot(other)
	return self.x * other.x + self.y * other.y + self.z * other.z
end

local position = setmetatable({ x = 0, y = 0, z = 0 }, Vec)
local drift, total = setmetatable({ x = 1, y = 2, z = 3 }, Vec), 0
for step = 1, 1_500_000 do
	position = position:scaled(0.5) + drift
	position.z -= step % 3
	total += position:dot(drift)
end
print(total)
