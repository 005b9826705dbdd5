-- What a body does with an unannotated parameter is what its callers must provide.
local function describe(user) return string.upper(user.name) end
describe({ name = "a", age = 1 })
describe({ name = 1 }) --> type-mismatch
describe({}) --> type-mismatch

local function identity(value) return value end
local count: number = identity(1)
local text: number = identity("a") --> type-mismatch

local function touch(item)
	math.abs(item.weight)
	return item
end
print(touch({ weight = 1, label = "kept" }).label)

local function optional(name)
	if name then return string.upper(name) end
	return ""
end
optional()
optional(1) --> type-mismatch

local function double(value) return value * 2 end
local doubled: number = double(2)
local stretched: vector = double(vector.one)
double("a") --> invalid-operands

local function apply(f, value) return f(value) end
local applied: string = apply(string.upper, "a")
apply(string.upper, 1) --> type-mismatch

local function shout(word) return word:upper() end
shout("a")
shout(1) --> type-mismatch

local function _torn(value) --> type-mismatch
	math.abs(value)
	string.upper(value)
end

local function factorial(n: number)
	if n <= 1 then return 1 end
	return n * factorial(n - 1)
end
local product: string = factorial(3) --> type-mismatch

-- A body may use what is defined after it.
local module = {}
function module.first() return module.second() + module.offset end
function module.second() return 1 end
module.offset = 1
local first: string = module.first() --> type-mismatch
print(module.thrid) --> unknown-field

local isOdd
local function isEven(n: number): boolean return n == 0 or isOdd(n - 1) end
function isOdd(n: number): boolean return n ~= 0 and isEven(n - 1) end
local function _misuse() return isOdd("1") end --> type-mismatch

print(nmae) --> unknown-global
undeclared = 1 --> unknown-global

-- A use that follows a test of the kind asks nothing of values of other kinds.
local function isThenable(value) return type(value) == "table" and value.andThen ~= nil end
local function _anything<T>(anything: unknown, generic: T) return isThenable(anything), isThenable(generic) end

-- A parameter that is stored elsewhere is more than its own function needs of it.
local saved
local queue = {}
local function subscribe(callback, job)
	saved = callback
	print(job.name)
	table.insert(queue, job)
end
local function _notify()
	saved(1)
	for _, job in queue do job:run() end
end
