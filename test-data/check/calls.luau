local function area(width: number, height: number, unit: string?) return width * height end
area(1, 2)
area(1) --> argument-count
area(1, 2, "m", true) --> loose-arity
area("1", 2) --> type-mismatch

local function size(): (number, number) return 1, 2 end
area(size())
area(1, size()) --> type-mismatch
local width, height, depth = size() --> loose-arity

local function sum(...: number): number return select("#", ...) end
sum()
sum(1, "2") --> type-mismatch

local convert: ((string) -> number) & ((number) -> string) = nil :: any
local asNumber: number = convert("1")
local asText: string = convert(1)
convert(true) --> no-matching-overload

local listen: (("key", (code: number) -> ()) -> ()) & (("text", (body: string) -> ()) -> ()) = nil :: any
listen("key", function(code) print(code + 1) end)
listen("text", function(body) print(body + 1) end) --> invalid-operands

local callable = setmetatable({}, { __call = function(_, n: number) return n end })
local result: number = callable(1)
callable("1") --> type-mismatch
width() --> not-callable

local function maybe(callback: (() -> ())?)
	callback() --> possibly-nil
end

local counter = { count = 0 }
function counter:add(amount: number) self.count += amount end
function counter.zero(): number return 0 end
counter.add(1) --> wrong-call-style
counter:zero() --> loose-arity

local function _returns(flag: boolean): (number, string)
	if flag then
		return 1 --> return-mismatch
	end
end --> missing-return

local function _diverges(flag: boolean): number
	if flag then return 1 end
	error("unreachable")
end

local function _inconsistent(flag: boolean)
	if flag then return 1 end
	return "one" --> return-mismatch
end

local function find(flag: boolean)
	if flag then return 1 end
	return nil
end
local found: number = find(true) --> type-mismatch
