record Walk(steps)
record Run(steps)
record Leg(from, to)

local Limits = { few = 2, none = nil, inner = { word = "hi" } }
local tried = 0
local function try(result)
	tried += 1
	return result
end

local function describe(value)
	match value
	case Walk(0) | Run(0) then
		return "still"
	case Walk(steps) | Run(steps) if try(steps > 9) then
		return "far"
	case Walk(Limits.few) then
		return "few"
	case Leg(Walk(a) | Run(a), b) | Leg(b, Walk(a) | { size = a }) then
		return `{a} {b}`
	case { next = nil | Walk(_), name } then
		return name
	case Limits.inner.word | -1 | true then
		return "constant"
	case other if type(other) == "number" then
		return other + 1
	else
		return "other"
	end
end
print(describe(Run(0)), describe(Walk(10)), describe(Walk(2)), describe(Run(2)), tried)
print(describe(Leg(Run(1), "x")), describe(Leg("y", Walk(2))), describe(Leg("z", { size = 3 })))
print(describe({ name = "a" }), describe({ name = "b", next = Walk(1) }), describe({ name = "c", next = 1 }))
print(describe("hi"), describe(-1), describe(true), describe(5), describe(nil))

-- Arms that run on, a guard that changes what was matched, and one that keeps a name.
local kept = {}
for step = 1, 6 do
	local walk = Walk(step)
	match walk
	case Walk(1) then
		print("one")
	case Walk(n) if n == 2 then
		continue
	case Walk(n) if (function()
		walk.steps += 10
		table.insert(kept, function()
			n += 1
			return n
		end)
		return n == 3
	end)() then
		print(n, walk.steps)
	case Walk(14) then
		print("fourteen")
	case Walk(n) if n == 16 then
		break
	else
		print("else")
	end
end
print(kept[1](), kept[1](), kept[2]())

local function count(...)
	match select("#", ...) + 0
	case n if n > 0 and ... then
		print("first", ...)
	case 0 then
		print("none")
	end
end
count(1)
count()
print((pcall(count, false)))

match #kept
case 4 then
	print("four")
end
match (7 % 2) + 1
case 2 then
	print("two")
end
match { size = 1 }
case { size } if size > 1 then
	print("large")
case { size } then
	print(size)
end
match "text"
case "other" | "text" then
	print("text")
end
match not kept
else
	print("no arms")
end
