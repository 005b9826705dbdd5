print(string.format("%d of %s (%5.1f%%) %*", 1, "a", 2, {}))
print(string.format("%d", "one")) --> type-mismatch
print(("%s and %s"):format("a")) --> argument-count

local key, position = string.match("a=1", "(%w+)=()")
print(key:upper()) --> possibly-nil
local offset: number? = position
for word, at in ("a b"):gmatch("([%w)]+)()") do print(word:upper(), at + 1) end
local from, to, capture = string.find("a", "(a)")
local first, last, none = string.find("a", "(a)", 1, true) --> loose-arity

local second: string = select(2, 1, "a")
local count: number = select("#")

local ok, value = pcall(function(n: number) return n + 1 end, 1)
local doubled: number = value
pcall(string.rep, "a", "b") --> type-mismatch
local done, reason = pcall(function() end)

local present: string = assert(("a"):match("a"))
local parsed: number = tonumber("1") --> type-mismatch
print(tostring()) --> argument-count

local limits = table.freeze({ max = 1 })
limits.max = 2 --> read-only
local copy = table.clone(limits)
copy.max = 2
table.freeze(1) --> type-mismatch
local packed: number = table.pack(1, 2).n
local removed: number = table.remove({ 1 }) --> type-mismatch

local year: number = os.date("*t").year
local stamp: string = os.date("%Y")
local length: number = vector.magnitude(vector.create(1, 2, 3) * 2)
local big: integer = integer.add(1i, 2i)
print(1i + 2) --> invalid-operands
print(math.flor(1.5)) --> unknown-field
declare version: string --> misplaced-declare

print(("a=1"):gsub("(%w+)=()", function(name, at) return name:rep(at) end))
print(("a"):gsub("%w", function(letter) return letter.text end)) --> unknown-field
local ages: { [string]: number } = {}
local age = rawget(ages, "a") --: number
rawset(ages, "a", true) --> type-mismatch
local function lookup(): (number?, string) return 1, "why" end
local id, why = assert(lookup()) --: number, string
assert("not ready", age > 0) --> type-mismatch
local once = coroutine.wrap(function(n: number) return n + 1 end)(1) --: number
print(("%d").format(1)) --> type-mismatch
print(("%s").format("a" .. why)) --> wrong-call-style
local step: ({ [string]: number }, string?) -> (string?, number), state: { [string]: number } = pairs(ages)
local created = integer.create(1) --: integer
print(os.difftime(os.date("*t"), 0))
for name, entry in setmetatable({ a = 1 }, {}) do end --: string, number

-- These raise without their second argument.
print(string.sub("text")) --> argument-count
print(utf8.offset("text")) --> argument-count
