-- Operators, conditions and assignment, with operands that cannot be folded.
local function id(...) return ... end
local one, two, none, no = id(1, 2, nil, false)
print(one + two * 3 ^ two, -two ^ two, 7 // two, -7 // two, -7 % two, 7 % -two, 5.5 % two, two ^ -one)
print(one / 0, -one / 0, one % 0 ~= one % 0, -(one - 1), (one - 1) * -1, 2 ^ id(0.5), id(-8) ^ 3)
print(id("10") + one, id("0x10") * id(" 2 "), -id("3"), one .. two, one .. "" .. 1.5 .. id("x"))
print(one < two, one <= one, one > two, 2 >= two, 3 > two, id("a") < "b", id("a\0b") > "a", "" >= id(""))
print(one == 1, one ~= "1", none == no, no == false, id(1i) == 1i, id(1i) == 1, id(0) == -0)
local nan = id(0 / 0)
print(nan == nan, nan < 1, nan >= 1, not (nan < 1), not (1 <= nan))
print(none and 1, no or none, one and two or 3, no and two or 3, one and no or none, not none, not 0)
print(if none then 1 elseif no then 2 elseif one then 3 else 4, (one or error()) + 1)

local a, b, c = id(1, 2)
a, b, c = b, c, a
print(a, b, c)
a = b and a or c
c = c and { c, a }
print(a, c[1], c[2])
local list, index = { 1, 2, 3 }, 1
index, list[index] = 2, "first"
list[index], list[3], index = list[3], list[index], 3
print(index, unpack(list))
a, b = id(5), id(6), print("surplus values still run")
print(a, b, (id(7, 8)), id(9, 10))

print(select("#", id()), select("#", id(nil, nil)), select(-1, 1, 2, 3), select(2, "a", "b", "c"))
local function spread(first, ...) return first, select("#", ...), (select(2, ...)), { ... }, ... end
local first, count, second, packed, head, missing = spread("x", "y")
print(first, count, second, #packed, head, missing)
print(#{ id(1, 2), id(3, 4) }, #{ (id(1, 2)) }, ({ [1] = "key", "position" })[1], ({ "position", [1] = "key" })[1])
print(`{one}+{two}={one + two} {none} {no} {1i} {vector.create(1, 2.5, -3)}`)

for _, range in { { 1, 3, 1 }, { 3, 1, -1 }, { 1, 0, 1 }, { 0, 1, 0.5 }, { "1", "2", "1" } } do
	local seen = {}
	for value = range[1], range[2], range[3] do table.insert(seen, value) end
	print(table.concat(seen, " "))
end
print(1e15, 1e21, 123456789012345680000, 1e-6, 1e-7, 0.1 + 0.2, 2 ^ 63, 5e-324, 1.5e300, 100 / 3, 0.00001234)
