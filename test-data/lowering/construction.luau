--!nocheck
record Point = { x, y }
record Pair(left, right)
record Id = { read value }
record Pet = { read name, age, read owner }
record Empty = {}

local function traced(value)
	print("evaluated", value)
	return value
end
local function two() return 1, 2 end
local function none() end
local function show(r)
	local values = {}
	for _, name in record.fields(r) do
		table.insert(values, `{name}={r[name]}`)
	end
	print(typeof(r), table.concat(values, " "))
end

show(Point { y = traced(1), x = traced(2) })
show(Point { x = 1, z = traced(3) })
show(Point { 1, 2, traced(4) })
show(Point { two() })
show(Point { 5, two() })
show(Point { 5, x = 6 })
show(Point { ["y"] = 1, x = 2, x = 3 })
show(Point { x = false })
show(Point(setmetatable({}, { __index = { x = "inherited" } })))
show(Pair(two()))
show(Pair(9, two()))
show(Pair(9, none()))
show(Pair(1, 2, traced(5)))
show(Pair "text")
show(Pair())
print(type(Pair {}.left))
show(Empty {})

for _, shape in { Id, Pet } do
	local made = shape { "first" }
	show(made)
	show(shape(made))
	local key = record.fields(shape)[1]
	print(pcall(function() made[key] = 1 end), made[key])
end

local pet = Pet { name = "Rex" }
pet.age = 3
show(traced("base") and pet with { owner = traced("Ann"), name = traced("Max") })
show(pet with { age = nil })
show(pet with { age = two() })
show(pet with { age = none() })
show(pet with { age = 1, age = 2 })
show(Id { 1 } with { value = 2 } with {})
show(pet)

-- A shape made on each call is a different record each time.
local function declare()
	record Local = { value }
	function Local:get() return self.value end
	return Local, Local { value = 1 }
end
local First, first = declare()
local Second, second = declare()
print(record.isinstance(first, First), record.isinstance(first, Second), (second with { value = 2 }):get())
