-- A handler runs where its error was raised. If a stack is full there, it gets a small reserve of
-- that stack, and to use that up is an error in error handling.
local endless = setmetatable({}, {
	__index = function(self)
		return self.x
	end,
})
local function nested()
	return endless.x
end
local function replacing()
	string.gsub("a", "a", replacing)
end
local function resuming()
	coroutine.wrap(resuming)()
end
local function recursive()
	recursive()
end
local function raising()
	error("raised")
end
local function halfway()
	local depth = 0
	local function descend(self)
		depth += 1
		return if depth == 120 then error("raised") else self.x
	end
	descend(setmetatable({}, { __index = descend }))
end

local function reason(_, message)
	return (string.gsub(message, ".*: ", ""))
end

local failures = { nested, replacing, resuming, recursive, raising, halfway }
for _, first in failures do
	for _, second in failures do
		local _, protected = xpcall(first, function()
			return reason(pcall(second))
		end)
		local _, handled = xpcall(first, function()
			return reason(xpcall(second, string.upper))
		end)
		local names = `{debug.info(first, "n")}, then {debug.info(second, "n")}`
		print(names, reason(xpcall(first, second)), protected, handled)
	end
end

-- The reserve is gone with the handler.
print(reason(pcall(nested)), reason(pcall(recursive)))
