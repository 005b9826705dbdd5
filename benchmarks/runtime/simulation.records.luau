--!strict
-- Walkers that chase each other round a field: small objects and many method calls.

record Vec = { x: number, y: number }
record Walker = { position: Vec, velocity: Vec, energy: number }

function Vec.plus(self: Vec, other: Vec): Vec
	return Vec { x = self.x + other.x, y = self.y + other.y }
end

function Vec.scaled(self: Vec, factor: number): Vec
	return Vec { x = self.x * factor, y = self.y * factor }
end

function Vec.length(self: Vec): number
	return math.sqrt(self.x * self.x + self.y * self.y)
end

function Walker.isTired(self: Walker): boolean
	return self.energy < 1
end

function Walker.steer(self: Walker, target: Walker)
	local offset = target.position:plus(self.position:scaled(-1))
	self.velocity = self.velocity:scaled(0.9):plus(offset:scaled(1 / (1 + offset:length())))
end

function Walker.move(self: Walker, time: number)
	self.position = self.position:plus(self.velocity:scaled(time))
	self.energy -= self.velocity:length() * time
end

function Walker.rest(self: Walker)
	self.energy += 20
end

local walkers: { Walker } = {}
for index = 1, 200 do
	local position = Vec { x = index * 37 % 101, y = index * 59 % 103 }
	local velocity = Vec { x = 0, y = 0 }
	walkers[index] = Walker { position = position, velocity = velocity, energy = index }
end

local rests = 0
for _ = 1, 2500 do
	for index, walker in walkers do
		if walker:isTired() then
			walker:rest()
			rests += 1
		else
			walker:steer(walkers[index % #walkers + 1])
			walker:move(0.05)
		end
	end
end
print(rests, string.format("%.6f", walkers[1].position:length()))
