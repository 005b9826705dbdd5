-- What the collector frees and what it must keep.
local function count(t)
	local total = 0
	for _ in t do total += 1 end
	return total
end
local anchor = {}
local values, keys, both = setmetatable({}, { __mode = "v" }), setmetatable({}, { __mode = "k" }), setmetatable({}, { __mode = "kv" })
local function fill()
	for index, value in { anchor, {}, "a" .. "string" .. #anchor, 5, function() return keys, {} end, newproxy(), buffer.create(1), coroutine.create(print) } do
		values[index], values[`key{index}`], keys[value], both[value] = value, value, index, value
	end
	local first, second = {}, {}
	first.other, second.other, values.cycle = second, first, first
	keys[anchor] = { "held by a live key" }
end
pcall(fill)
collectgarbage()
print(values[1] == anchor, values[2], values[3], values[4], values[6], values[7], values[8], values.cycle)
print(count(values) <= 8, count(keys) <= 4, count(both) <= 4, keys[anchor][1])

-- A suspended coroutine keeps its locals, and a closure keeps those of one that is gone.
local read
local suspended = coroutine.wrap(function()
	local held = { "on a stack" }
	coroutine.yield()
	return held[1]
end)
suspended()
coroutine.wrap(function()
	local held = { "in an upvalue" }
	read = function() held = { held[1] } return held[1] end
	coroutine.yield()
end)()
collectgarbage()
print(suspended(), read())

local before = collectgarbage("count")
pcall(function() values.large = table.create(100_000, 0) print(collectgarbage("count") - before > 1000) end)
collectgarbage("collect")
print(gcinfo() - before < 100)

-- Collection happens without being asked for.
values.sentinel = {}
local turns = 0
while values.sentinel do
	local _ = string.rep("x", 1000) .. turns
	turns += 1
end
print(pcall(collectgarbage, "stop"))
