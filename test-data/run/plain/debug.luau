assert(loadstring([[
local function inner(a, b, ...)
	print(debug.info(1, "slna"))
	print(debug.info(2, "nl"))
	print(debug.info(0, "sln"))
	print(debug.traceback("message"):match("^.-outer\n"))
end
local object = { field = function() end }
function object:outer()
	inner()
end
object:outer()
print(debug.info(object.field, "nl"), debug.info(object.outer, "a"))
print(debug.info(print, "snl"), debug.info(inner, "f") == inner, select("#", debug.info(99, "s")))
print(pcall(debug.info, 1, "?"))

local function pause()
	coroutine.yield()
	local _ = nil + 1
end
local thread = coroutine.create(function() pause() end)
print(debug.traceback(thread) == "")
coroutine.resume(thread)
print(debug.traceback(thread, "paused"), debug.info(thread, 1, "l"))
coroutine.resume(thread)
print(debug.traceback(thread, "failed"), debug.traceback(thread, nil, 1))

-- A handler sees the calls that failed, through a metamethod.
local trap = setmetatable({}, { __index = function()
	error("sprung", 0)
end })
local _, trace = xpcall(function() return trap.x end, debug.traceback)
print(trace:match("^.-\n.-\n.-\n"))
]], "=chunk"))()
