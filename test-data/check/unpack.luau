local function after<A..., R...>(f: (A...) -> R..., ...: A...): R...
	local results = { f(...) }
	print(#results, results[1])
	return table.unpack(results)
end
local sum, text = after(function(n: number)
	return n + 1, "a"
end, 1)
local _sum, _text = sum, text --: number, string

local function _deferred<A...>(f: (A...) -> (), ...: A...): () -> ()
	local args = table.pack(...)
	return function()
		f(unpack(args, 1, args.n))
	end
end

local function _counted<A...>(...: A...): A...
	local args = { n = select("#", ...), ... }
	return table.unpack(args, 1, args.n)
end

local function _protected<R...>(f: () -> R...): R...
	local results = table.pack(pcall(f))
	assert(results[1])
	return table.unpack(results, 2, results.n)
end

local function _withItsFlag<R...>(f: () -> R...): R...
	local results = { pcall(f) }
	return table.unpack(results) --> return-mismatch
end

local function _part<A...>(...: A...): A...
	local args = { ... }
	return table.unpack(args, 1, 2) --> return-mismatch
end

local function _overwritten<A...>(...: A...): A...
	local args = { ... }
	args[1] = 0
	return table.unpack(args) --> return-mismatch
end

local function _shifted<A...>(...: A...): A...
	local args = { ... }
	table.insert(args, 1, 0)
	return table.unpack(args) --> return-mismatch
end

local function _another<A..., R...>(_f: () -> R..., ...: A...): R...
	local args = { ... }
	return table.unpack(args) --> return-mismatch
end
