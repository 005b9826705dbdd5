-- A walk through a small dungeon. From the root of the repository:
--
--   luau-check examples                                       check it
--   luau-check run examples/dungeon/main.luau                 run it
--   luau-check lower examples/dungeon --out target/dungeon    write it as plain Luau
local Geometry = require("@lib/vec")
local Queues = require("@lib/queue")
local Dungeons = require("./game/dungeon")
local Heroes = require("./game/hero")
local Rules = require("./game/rules")
local Things = require("./game/things")

local Vec = Geometry.Vec
local EAST, SOUTH, EXIT = Vec(1, 0), Vec(0, 1), Vec(6, 6)

local dungeon = Dungeons.Dungeon.empty()
dungeon:place(Vec(1, 0), Things.Gold { amount = 5 })
dungeon:place(Vec(2, 0), Things.Monster { name = "rat", damage = 1 })
dungeon:place(Vec(2, 1), Things.Portal(Vec(4, 5)))
dungeon:place(Vec(5, 5), Things.Monster { name = "troll", damage = 6, loot = Things.Gold { 20 } })
dungeon:place(Vec(5, 6), Things.Potion { healing = 4 })

local route: Queues.Queue<Geometry.Vec> = Queues.Queue { items = {}, head = 1 }
for _, step in { EAST, EAST, SOUTH, EAST, SOUTH, EAST } do
	route:push(step)
end

local hero = Heroes.Hero.named("Wren")
while hero:isAlive() do
	local step = route:pop()
	if not step then
		break
	end
	local position = hero.position + step
	local after, event = Rules.meet(hero with { position = position }, dungeon:take(position))
	print(`{position} {hero.name} {event}.`)
	hero = after
end
print(if hero.position == EXIT then `Escaped! {hero}` else `Lost. {hero}`)
