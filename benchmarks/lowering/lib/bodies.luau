--!strict
-- Exported, so their `read` fields have to be protected from any caller.
export class Particle
	public x: number
	public speed: number

	function move(self, time: number)
		self.x = (self.x + self.speed * time) % 100
	end
end

export record Sample = { read x: number, read weight: number }

function Sample:moment(): number
	return self.x * self.weight
end

export record Cell = { read id: number, heat: number }

function Cell:warm(amount: number)
	self.heat = self.heat * 0.5 + amount
end
