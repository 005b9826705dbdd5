local function map<T, U>(items: { T }, convert: (T) -> U): { U }
	local out = {}
	for index, item in items do out[index] = convert(item) end
	return out
end
local lengths: { number } = map({ "a" }, function(word) return #word end)
map({ 1 }, function(n) return n:upper() end) --> unknown-field
local chained: string = map(map({ 1 }, tostring), function(text) return text .. "!" end)[1]

local function fold<T, A>(combine: (A, T) -> A, start: A, items: { T }): A
	for _, item in items do start = combine(start, item) end
	return start
end
local total: number = fold(function(sum, word) return sum + #word end, 0, { "a" })

-- The caller chooses a type parameter, so the body may assume nothing of it.
local function _assumes<T, U>(value: T, other: U): T
	print(value + 1) --> invalid-operands
	print(value.size) --> unknown-field
	value() --> not-callable
	local count: number = value --> type-mismatch
	for _ in value do end --> not-iterable
	if type(value) == "string" then print(value:upper()) end
	if count > 1 then return 1 end --> type-mismatch
	return other --> type-mismatch
end

local function invoke<A..., R...>(f: (A...) -> R..., ...: A...): R... return f(...) end
local repeated: string = invoke(string.rep, "a", 2)
invoke(string.rep, "a", "b") --> type-mismatch
invoke(string.rep, "a") --> argument-count

local function empty<T>(): { T } return {} end
local names = empty<<string>>()
table.insert(names, 1) --> type-mismatch
empty<<string, number>>() --> type-arguments
local later = empty()
table.insert(later, 1)
local word: string = later[1] --> type-mismatch

local function wrap<T>(value: T)
	local list = {}
	table.insert(list, value)
	return list
end
local wrapped: number = wrap(1)[1]
local misread: string = wrap(1)[1] --> type-mismatch

local polymorphic: <T>(T) -> T = function(value) return value end
local monomorphic: <T>(T) -> T = function(value: number) return value end --> type-mismatch
local instance: (number) -> number = polymorphic

-- A generic method that returns its own kind of object.
type Future<T> = { next: <U>(self: Future<T>, (T) -> U) -> Future<U>, get: (self: Future<T>) -> T }
type Task<T> = { next: <U>(self: Task<T>, (T) -> U) -> Task<U>, get: (self: Task<T>) -> T }
local future: Future<number> = nil :: any
local task: Task<number> = future
local mistaken: Task<string> = future --> type-mismatch
local text: string = future:next(tostring):get()

-- `T` is chosen once, so it cannot be the `U` of every later call.
local remember: <T>() -> <U>(T, U) -> T = nil :: any
local forgetful: <U>(U, U) -> U = remember() --> type-mismatch

local function sum<A, B>(a: A, b: B): add<A, B> return a + b end
local three: number = sum(1, 2)
sum(1, "2") --> type-function-failed

local function has<T>(holder: T, key: keyof<T>) end
has({ size = 1 }, "size")
has({ size = 1 }, "colour") --> type-mismatch

local counts: () -> ...number = nil :: any
local single: () -> number = counts --> loose-arity

-- A string that is passed for `K | "tag"` stays that string.
local field: <K>(key: K | "size") -> index<{ size: number, name: string }, K> = nil :: any
local size, name = field("size"), field("name") --: number, string
local orElse: <T>(value: T | "none", fallback: T) -> T = nil :: any
local chosen = orElse("none", 1) --: number

local sides: keyof<{ ["left" | "right"]: number }> = "left"
local middle: keyof<{ ["left" | "right"]: number }> = "middle" --> type-mismatch
local product: mul<number> = 1
local order: lt<string> = true

local curried: <T>(T) -> <U>(U) -> <V>(V) -> <W>(W) -> number = nil :: any
local recurried: <T>(T) -> <U>(U) -> <V>(V) -> <W>(W) -> string = curried --> type-mismatch

local function again(): Again return again end
type Again = typeof(again)
local Counter = {}
function Counter.new(): Counter return { count = 0 } end
type Counter = typeof(Counter.new())
local counted = Counter.new().count --: number
local retyped: Future<string> = future --> type-mismatch

-- A type argument whose value is left out adds nothing to an intersection.
do
	local merge: <A, B, C>(A, B?, C?) -> A & B & C = nil :: any
	local merged = merge({ size = 1 }, { name = "box" })
	local _name = merged.name --: string
	print(merged.colour) --> unknown-field
end
