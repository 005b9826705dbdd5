-- The hero never changes: each turn makes a new one with `with`.
local Geometry = require("@lib/vec")

export record Hero = {
	read name: string,
	read position: Geometry.Vec,
	read health: number,
	read gold: number,
}

local FULL_HEALTH = 10

function Hero.named(name: string): Hero
	return Hero { name = name, position = Geometry.Vec(0, 0), health = FULL_HEALTH, gold = 0 }
end

function Hero:changeHealth(change: number): Hero
	return self with { health = math.clamp(self.health + change, 0, FULL_HEALTH) }
end

function Hero:isAlive(): boolean
	return self.health > 0
end

function Hero:__tostring(): string
	return `{self.name} at {self.position}: {self.health} health, {self.gold} gold`
end
