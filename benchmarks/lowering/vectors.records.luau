--!strict
-- Small short-lived instances, operators and methods.
record Vec = { x: number, y: number, z: number }

function Vec.__add(a: Vec, b: Vec): Vec
	return Vec { x = a.x + b.x, y = a.y + b.y, z = a.z + b.z }
end

function Vec:scaled(k: number): Vec
	return Vec { x = self.x * k, y = self.y * k, z = self.z * k }
end

function Vec:dot(other: Vec): number
	return self.x * other.x + self.y * other.y + self.z * other.z
end

local position, drift, total = Vec { x = 0, y = 0, z = 0 }, Vec { x = 1, y = 2, z = 3 }, 0
for step = 1, 1_500_000 do
	position = position:scaled(0.5) + drift
	position.z -= step % 3
	total += position:dot(drift)
end
print(total)
