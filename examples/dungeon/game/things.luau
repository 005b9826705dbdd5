-- What can lie on a square. `Thing` is a union of records, so a `match` on it must cover them all.
local Geometry = require("@lib/vec")

export record Gold = { read amount: number }
export record Potion = { read healing: number }
export record Monster = { read name: string, read damage: number, read loot: Thing? }
export record Portal(read target: Geometry.Vec)

export type Thing = Gold | Potion | Monster | Portal
