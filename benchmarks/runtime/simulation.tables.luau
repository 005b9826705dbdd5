--!strict
-- Walkers that chase each other round a field: small objects and many method calls.

local Vec = {}
Vec.__index = Vec
type Vec = typeof(setmetatable({} :: { x: number, y: number }, Vec))

local Walker = {}
Walker.__index = Walker
type Walker = typeof(setmetatable({} :: { position: Vec, velocity: Vec, energy: number }, Walker))

function Vec.plus(self: Vec, other: Vec): Vec
	return setmetatable({ x = self.x + other.x, y = self.y + other.y }, Vec)
end

function Vec.scaled(self: Vec, factor: number): Vec
	return setmetatable({ x = self.x * factor, y = self.y * factor }, Vec)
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
	local position = setmetatable({ x = index * 37 % 101, y = index * 59 % 103 }, Vec)
	local velocity = setmetatable({ x = 0, y = 0 }, Vec)
	walkers[index] = setmetatable({ position = position, velocity = velocity, energy = index }, Walker)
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
