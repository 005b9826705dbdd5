local function _guards(name: string?, value: string | number | { string })
	print(name:upper()) --> possibly-nil
	if not name then return end
	print(name:upper())
	if type(value) == "string" then
		print(value:upper())
	elseif typeof(value) == "table" then
		print(value[1]:upper())
	else
		print(value + 1)
	end
end

local function _assignment(name: string?, node: { next: { id: number }? }, other: { next: { id: number }? })
	name = name or "anonymous"
	print(#name)
	name = nil
	print(#name) --> invalid-operands
	assert(node.next)
	print(node.next.id)
	node = other
	print(node.next.id) --> possibly-nil
	node.next = { id = 1 }
	print(node.next.id)
	node.next = nil
	print(node.next.id) --> possibly-nil
end

local function _keys(cache: { [string]: { number }? }, key: string)
	if not cache[key] then cache[key] = {} end
	table.insert(cache[key], 1)
	key = "other"
	table.insert(cache[key], 1) --> type-mismatch
end

local function _states(flag: boolean)
	local value = nil
	if flag then value = 1 else value = 2 end
	print(value + 1)
	value = "text"
	print(value + 1) --> invalid-operands
end

-- A loop's second turn sees what its first one assigned.
local function _loops(items: { string }, title: string?, node: { next: any, id: number }?)
	local previous = nil
	for _, item in items do
		if previous then print(previous:upper()) end
		print(previous:upper()) --> possibly-nil
		previous = item
	end
	if title then
		while #items > 0 do
			print(#title) --> possibly-nil
			if #items == 1 then
				title = nil
				continue
			end
		end
	end
	while true do
		if node then break end
	end
	print(node.id)
	local line: string?
	repeat line = items[1] until line
	print(#line)
end

-- A closure keeps what is known of a variable that nothing assigns afterwards.
local function _closures(stable: string?, changing: string?, defaulted: string?)
	defaulted = defaulted or ""
	if stable and changing then
		print(function() return #stable + #defaulted end)
		print(function() return #changing end) --> possibly-nil
	end
	changing = nil
end

local function _callbacks(run: (() -> ()) -> ())
	local result
	run(function() result = 1 end)
	print(result + 1)
	local pending: string? = "set"
	local function clear() pending = nil end
	if pending then
		clear()
		print(#pending)
	end
end

type Result = { ok: true, value: number } | { ok: false, reason: string }
local function _tags(result: Result, holder: { result: Result })
	if result.ok then print(result.value) else print(result.reason) end
	if holder.result.ok == false then print(holder.result.value) end --> unknown-field
end

local function _exhaustive(mode: "read" | "write"): number
	if mode == "read" then return 1 elseif mode == "write" then return 2 end
	local unreachable: never = mode
	error(unreachable)
end

local function _unknown(value: unknown)
	print(value.size) --> unknown-field
	if type(value) == "table" and type(value.size) == "number" then print(value.size + 1) end
	if value == "text" then print(#value) end
	print(1 == "1") --> invalid-comparison
end

local function _fields(kept: { size: number? }, cleared: { size: number? })
	if kept.size and cleared.size then
		print(function() return kept.size + 1 end)
		print(function() return cleared.size + 1 end) --> possibly-nil
	end
	cleared.size = nil
end
