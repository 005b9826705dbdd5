-- Remove one of the last four arms, and the checker names the case that is missing.
local Heroes = require("./hero")
local Things = require("./things")

type Hero = Heroes.Hero

local function meet(hero: Hero, thing: Things.Thing?): (Hero, string)
	match thing
	case nil then
		return hero, "finds nothing"
	case Things.Monster { name, damage, loot = nil } then
		return hero:changeHealth(-damage), `fights a {name}`
	case Things.Monster { name, damage, loot } then
		local after, event = meet(hero:changeHealth(-damage), loot)
		return after, `fights a {name} and {event}`
	case Things.Gold { amount } then
		return hero with { gold = hero.gold + amount }, `picks up {amount} gold`
	case Things.Potion { healing } then
		return hero:changeHealth(healing), "drinks a potion"
	case Things.Portal(target) then
		return hero with { position = target }, `falls through a portal to {target}`
	end
end

return { meet = meet }
