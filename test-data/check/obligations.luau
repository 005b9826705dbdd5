-- Whatever a body does with an unannotated parameter is checked at each call.
local function size(list) return #list end
local function less(a, b) return a < b end
local function show(count) print(count + 1) end
local length = size("text") --: number
size(5) --> invalid-operands
less(1, "x") --> invalid-operands
show() --> invalid-operands
show(vector.one) --> invalid-operands

-- A caller inherits what it passes on.
local function twice(list) return size(list) * 2 end
twice({})
twice(true) --> invalid-operands

local function blend(a, b, t) return a + (b - a) * t / 2 end
local scalar = blend(1, 2, 0.5) --: number
local point = blend(vector.one, vector.zero, 0.5) --: vector
local function whole(a, b) return math.floor(a * b) end
whole(vector.one, 2) --> type-mismatch
local function sum(values)
	local total = 0
	for _, value in values do total += value end
	return total
end
local total = sum({ 1, 2 }) --: number
sum({ "a" }) --> invalid-operands

-- A use that only some calls reach binds only those.
local function weigh(value)
	if type(value) == "table" then return #value end
	return value + 1
end
weigh({})
weigh(1)
weigh(true) --> invalid-operands
local function either(value, isList)
	if isList then return #value end
	return value + 1
end
either({}, true)
either(1, false)
local function area(shape)
	if shape.kind == "circle" then return math.abs(shape.radius) end
	return 0
end
area({ kind = "point" })
area({ kind = "circle", radius = "1" }) --> type-mismatch
local function notify(shouldCall, callback)
	if shouldCall then callback() end
end
notify(false)
local function checked(count)
	assert(os.clock() > 0)
	if os.clock() > 1 then error("late") end
	return count + 1
end
checked({}) --> invalid-operands

-- Writes.
local function reset(state) state.items = {} end
reset({ items = 5 }) --> type-mismatch
reset(5) --> type-mismatch
local blank = {}
reset(blank)
local items = blank.items --: {}
local function countable(target)
	function target.count(): number return 0 end
	return target
end
local count = countable({}).count() --: number
local sealed: { name: string } = { name = "a" }
local extended = countable(sealed).count() --: number
local function rename(it) it.nmae = "b" end
rename(sealed) --> type-mismatch
local function put(map, key, value) map[key] = value end
local ages: { [string]: number } = {}
put(ages, "a", 1)
put(ages, "a", "old") --> type-mismatch
put(1, "a", 1) --> type-mismatch

local latest = {}
local function keep(value) latest.value = value end
keep("text")
local kept = latest.value --: string

local function groupBy(list, key)
	local groups = {}
	for _, item in list do
		local name = key(item)
		groups[name] = groups[name] or {}
		table.insert(groups[name], item)
	end
	return groups
end
local grouped = groupBy({ { size = 1 } }, function() return "all" end).all[1].size --: number

-- Records.
record Point = { x: number, read id: number }
record Other = { y: number }
local function moved(it, x) return it with { x = x } end
local function store(it, id) it.id = id end
local function copy(it) return table.clone(it) end
local function xOf(it) match it case Point { x } then return x end end
local next = moved(Point { 1, 1 }, 2) --: Point
moved(Point { 1, 1 }, "2") --> type-mismatch
moved({ x = 1 }, 2) --> type-mismatch
store(Point { 1, 1 }, 2) --> type-mismatch
copy(Point { 1, 1 }) --> type-mismatch
xOf(Point { 1, 1 })
xOf(Other { 1 }) --> non-exhaustive-match

-- A record fits a table type, unless the function needs a real table.
local function doubled(it: { x: number }) return it.x * 2 end
local function cloned(it: { x: number }) return table.clone(it) end
local function viaCloned(it: { x: number }): { x: number } return cloned(it) end
local function counted(it: { x: number }): number return #it end
doubled(Point { 1, 1 })
viaCloned({ x = 1 })
viaCloned(Point { 1, 1 }) --> type-mismatch
counted(Point { 1, 1 }) --> type-mismatch
local view: { x: number } = Point { 1, 1 }
print(rawget(view, "x")) --> type-mismatch

local measure: (number) -> number = size --> type-mismatch
local function push(list, value) table.insert(list, value) end
local numbers: { number } = {}
push(numbers, 1)
push(numbers, "1") --> type-mismatch

-- Everyday helpers.
local function scale(a, b)
	if type(a) == "number" then return a * b.x end
	if type(b) == "number" then return a.x * b end
	return a.x * b.x
end
scale({ x = 1 }, 2)
local function deepCopy(value)
	if type(value) ~= "table" then return value end
	return {}
end
local function merge(into, from)
	for key, value in from do into[key] = value end
	return into
end
print(merge({ x = 1 }, { y = "a" }).y)
local function defaults(options)
	options = options or {}
	options.name = "none"
	return options
end
local name = defaults({ size = 1 }).name --: string

-- A variable that is scaled by a parameter is as open to the caller as that parameter.
local function scaled(scale)
	local gap = 1.2
	local function half()
		return math.abs(-gap / 2)
	end
	local function grow()
		gap = gap * scale.Value
	end
	return half, grow
end
scaled({ Value = 2 })
