print("loaded once")
local hidden = "hidden"
export const LIMIT = 3
export local side = "heads"
export local first, second = 1, 2
export local unset
export function flip()
	side = if side == "heads" then "tails" else "heads"
end
export function peek()
	return side, hidden
end
flip()
second += LIMIT
local first = "shadows the export"
first ..= "!"
