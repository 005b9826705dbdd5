local function greet(name: string)
	host(name)
end

local function show(keys: { string | number }, size: { width: number }, key: string)
	host(keys, size[key])
end

local names: { string } = { "a" }
show(names, { width = 1 }, "width")
greet("you", "and you")
greet(1)
host(script.Settings)
host(script["My Settings"])
local unused = require("./absent")

return nil
