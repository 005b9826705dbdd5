-- Library calls are computed in place only while no script can have replaced them.
local function load(source) return assert(loadstring(source, "=chunk")) end
local reveal = load("return getfenv")()
local function magnitude(n) return math.abs(n), math.pi, select("#", n) end
print(magnitude(-2))
reveal(1).math = { abs = function() return "replaced" end, pi = 3 }
print((magnitude(-2)), math.pi)
reveal(1).math = nil
print(magnitude(-2))

shared = "from the module"
print(load("return shared")(), rawget(_G, "shared"), _VERSION)
local isolated = load([[
	local function inner() return value end
	setfenv(1, { value = "changed" })
	return value, inner(), (function() return value end)()
]])
print(isolated())
print(load([[
	local box = setmetatable({}, { __index = function(_, name) return name end })
	local function target() assigned = 1 return anything end
	return setfenv(target, box)(), rawget(box, "assigned"), getfenv(target) == box, getfenv(0) == getfenv(print)
]])())
print(pcall(load("setfenv(print, {})")))
print(pcall(load("getfenv(50)")))
