local function _stored(value: string | number)
	local kind = typeof(value)
	local isText = type(value) == "string"
	if kind == "number" then
		local number = value --: number
	end
	if isText then
		local text = value --: string
	end
	if (type(value) == "string") == false then
		local rest = value --: number
	end
end

local function _reassigned(value: string | number)
	local kind = typeof(value)
	value = if kind == "number" then "text" else 1
	if kind == "number" then print(value + 1) end --> invalid-operands
end

type Reply = setmetatable<{ ok: true, body: string } | { ok: false, code: number }, {}>
local function _underMetatable(reply: Reply)
	if reply.ok then
		local body = reply.body --: string
	else
		print(reply.body) --> unknown-field
	end
end

-- A later assignment of another value that is not `nil` leaves the refinement in a closure.
local function _closure(runner: { worker: thread? })
	assert(runner.worker)
	print(function() coroutine.resume(runner.worker) end)
	runner.worker = coroutine.create(print)
end

local function _protected()
	local ok, result = xpcall(os.clock, function() return { reason = "late" } end)
	if ok then
		local time = result --: number
	else
		local reason = result.reason --: string
	end
	local done, raised = pcall(os.clock)
	if not done then
		local message = raised --: any
	end
	print(xpcall<<unknown, (), (number), (string)>>(os.clock, tostring))
end

local function _tags(state: "open" | "closed")
	if state == "open" then
		print(state == "closed")
	elseif state == "clsoed" then --> invalid-comparison
		print(state)
	end
end

-- The callback's body chooses among overloads.
local function _overloads(wait: (((id: number) -> boolean) -> "id") & (((name: string) -> boolean) -> "name"))
	local chosen = wait(function(key) return key:upper() == "A" end) --: "name"
end
