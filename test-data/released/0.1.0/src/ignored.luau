local function greet(name: string)
	host(name)
end

local function show(keys: { string | number }, size: { width: number }, key: string)
	host(keys, size[key]) -- luau-check: ignore[not-indexable]
end

local names: { string } = { "a" }
show(names, { width = 1 }, "width") -- luau-check: ignore[type-mismatch]
greet("you", "and you") -- luau-check: ignore[argument-count]
greet(1) -- luau-check: ignore[type-mismatch]
host(script.Settings) -- luau-check: ignore[unknown-field]
host(script["My Settings"]) -- luau-check: ignore[unknown-field]
-- luau-check: ignore[import-unused, unresolved-require] kept for a reason
local unused = require("./absent")

return nil
