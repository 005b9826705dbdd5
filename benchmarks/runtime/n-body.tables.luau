--!strict
-- Bodies in orbit around a heavy one: mostly reading and writing number fields.

type Body = { x: number, y: number, z: number, vx: number, vy: number, vz: number, mass: number }

local bodies: { Body } = { { x = 0, y = 0, z = 0, vx = 0, vy = 0, vz = 0, mass = 40 } }
for index = 1, 5 do
	local radius, angle = 3 * index, 2.4 * index
	local speed = math.sqrt(40 / radius)
	bodies[index + 1] = {
		x = radius * math.cos(angle),
		y = radius * math.sin(angle),
		z = 0.1 * index,
		vx = -speed * math.sin(angle),
		vy = speed * math.cos(angle),
		vz = 0,
		mass = 0.01 * index,
	}
end

local function advance(time: number)
	for index, a in bodies do
		for other = index + 1, #bodies do
			local b = bodies[other]
			local dx, dy, dz = a.x - b.x, a.y - b.y, a.z - b.z
			local squared = dx * dx + dy * dy + dz * dz
			local pull = time / (squared * math.sqrt(squared))
			a.vx -= dx * b.mass * pull
			a.vy -= dy * b.mass * pull
			a.vz -= dz * b.mass * pull
			b.vx += dx * a.mass * pull
			b.vy += dy * a.mass * pull
			b.vz += dz * a.mass * pull
		end
		a.x += a.vx * time
		a.y += a.vy * time
		a.z += a.vz * time
	end
end

for _ = 1, 150_000 do
	advance(0.01)
end
print(string.format("%.6f %.6f", bodies[2].x, bodies[6].y))
