local Particle, Sample, Cell = {}, {}, {}
Particle.__index, Sample.__index, Cell.__index = Particle, Sample, Cell

function Particle.new(x, speed)
	return setmetatable({ x = x, speed = speed }, Particle)
end

function Particle:move(time)
	self.x = (self.x + self.speed * time) % 100
end

function Sample.new(x, weight)
	return table.freeze(setmetatable({ x = x, weight = weight }, Sample))
end

function Sample:moment()
	return self.x * self.weight
end

function Cell.new(id, heat)
	return setmetatable({ id = id, heat = heat }, Cell)
end

function Cell:warm(amount)
	self.heat = self.heat * 0.5 + amount
end

return { Particle = Particle, Sample = Sample, Cell = Cell }
