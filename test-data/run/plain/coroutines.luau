local function show(...)
	local values = table.pack(...)
	for index = 1, values.n do values[index] = tostring(values[index]):gsub("%S+:%d+: ", "HERE: ") end
	print(table.concat(values, " "))
end
local co
co = coroutine.create(function(a, b)
	show(coroutine.status(co), coroutine.running() == co, coroutine.isyieldable())
	local c = coroutine.yield(a + b, nil)
	show(coroutine.resume(co))
	show(coroutine.wrap(function() return coroutine.status(co), coroutine.resume(co) end)())
	return c, "done"
end)
show(coroutine.status(co), coroutine.resume(co, 1, 2))
show(coroutine.resume(co, "c"))
show(coroutine.status(co), coroutine.resume(co))

local protected = coroutine.wrap(function()
	show(pcall(function() error(coroutine.yield("in pcall"), 0) end))
	show(xpcall(coroutine.yield, error, "in xpcall"))
	for value in coroutine.yield, "in an iterator" do show(value) end
	return "finished"
end)
show(protected()) show(protected("raised")) show(protected(1, 2)) show(protected("item")) show(protected())
show(pcall(protected))

local blocked = setmetatable({}, { __index = function() return coroutine.isyieldable(), coroutine.yield() end })
show(coroutine.resume(coroutine.create(function() return blocked.x end)))
show(coroutine.resume(coroutine.create(table.sort), { 1, 2 }, coroutine.yield))
show(coroutine.resume(coroutine.create(string.gsub), "a", "a", coroutine.yield))
show(coroutine.wrap(coroutine.yield)("a native body"))
local inner = coroutine.wrap(function() coroutine.yield("inside a callback") end)
show(("x"):gsub("x", inner))

show(pcall(function() coroutine.wrap(function() error("wrapped") end)() end))
local failing = coroutine.create(function() error({}) end)
local _, problem = coroutine.resume(failing)
show(coroutine.status(failing), select(2, coroutine.close(failing)) == problem, coroutine.close(failing))
local read
local paused = coroutine.create(function() local kept = "kept" read = function() return kept end coroutine.yield() end)
coroutine.resume(paused)
show(coroutine.close(paused), coroutine.status(paused), read(), coroutine.resume(paused))
show(pcall(coroutine.close, coroutine.running()))

local function walk(depth)
	if depth == 0 then coroutine.yield(1) else walk(depth - 1) walk(depth - 1) end
end
local leaves = 0
for one in coroutine.wrap(function() walk(5) end) do leaves += one end
show(leaves, select("#", coroutine.wrap(function(...) return ... end)(table.unpack({}, 1, 300))))
