-- The order of keys and the length of lists with holes are Luau's, and the library.
local function keys(t)
	local found = {}
	for key in t do table.insert(found, tostring(key)) end
	return table.concat(found, " ")
end
local function show(list, count)
	local shown = {}
	for index = 1, count or #list do shown[index] = tostring(list[index]) end
	return table.concat(shown, ",")
end
print(keys({ north = 1, east = 2, south = 3, west = 4, up = 5 }), keys({ 1, 2, x = 1, y = 2, z = 3 }))
local grown = {}
for word in ("the quick brown fox jumps over a lazy dog"):gmatch("%a+") do grown[word] = true end
print(keys(grown), keys(table.clone(grown)))
print(#{ 1, nil, 3 }, #{ 1, nil, nil }, #{ nil, nil, 3, nil }, #{ [1] = 1, [2] = 2, [4] = 4 }, #table.create(5))
local backwards = {}
for index = 6, 1, -1 do backwards[index] = index end
print(#backwards, keys(backwards))

local odd = { [0] = "zero", [-1] = "minus", [1.5] = "half", [true] = "yes", [2i] = "integer", [vector.one] = "vector" }
print(odd[-0], odd[-1], odd[3 / 2], odd[1 == 1], odd[2i], odd[2], odd[vector.create(1, 1, 1)], odd[nil], odd[0 / 0])

-- Removing keys while iterating, with collections in between.
local crowd, visited = {}, 0
for index = 1, 20 do crowd[{}], crowd[`key{index}`] = index, index end
local key = next(crowd)
while key do
	crowd[key], visited = nil, visited + 1
	collectgarbage()
	key = next(crowd, key)
end
print(visited, next(crowd))
for index, value, extra in ipairs({ "a", "b", nil, "d" }) do print(index, value, extra) end

local list = { "b", "d" }
table.insert(list, "e") table.insert(list, 1, "a") table.insert(list, 3, "c")
print(show(list), table.remove(list), table.remove(list, 1), show(list), select("#", table.remove(list, 9)))
print(show(table.move({ 1, 2, 3, 4 }, 1, 3, 2)), show(table.move({ 1, 2, 3, 4 }, 2, 4, 1)), show(table.move({ 1, 2 }, 1, 3, 2, { 9 }), 4))
print(table.move({ [-1] = "x" }, -1, -1, 2 ^ 31 - 1)[2 ^ 31 - 1], pcall(table.move, {}, 1, 2, 2 ^ 31 - 1))
print(table.find(list, "c"), table.find(list, "b", 2), table.maxn({ [7.5] = 1 }), table.pack(nil, nil).n, unpack({ 1, 2 }, 0, 3))
print(table.concat({ 1, "b", 2.5 }, "-"), table.concat({ 1, 2, 3 }, "", 2), pcall(table.concat, { {} }))
print(table.foreach({ k = "v" }, function(k, v) return k .. v end), table.foreachi({ 5, 6 }, function(i, v) return v > 5 and i or nil end))
table.clear(list)
print(#list, table.isfrozen(table.clone(table.freeze(list))), pcall(table.insert, list, 1))

local numbers = {}
for index = 1, 40 do numbers[index] = index * 17 % 23 end
table.sort(numbers)
print(show(numbers))
table.sort(numbers, function(a, b) return a % 5 > b % 5 end)
print(show(numbers))
print(pcall(table.sort, numbers, function() return true end))
print(pcall(table.sort, numbers, function() table.insert(numbers, 0) return false end))

-- A comparison that makes every pivot the worst one.
local items, ranks, settled, candidate, comparisons = {}, {}, 0, 0, 0
for index = 1, 300 do items[index] = index end
table.sort(items, function(a, b)
	comparisons += 1
	if not ranks[a] and not ranks[b] then
		settled += 1
		ranks[if a == candidate then a else b] = settled
	end
	candidate = if not ranks[a] then a elseif not ranks[b] then b else candidate
	return (ranks[a] or math.huge) < (ranks[b] or math.huge)
end)
local isSorted = true
for index = 2, #items do isSorted = isSorted and (ranks[items[index - 1]] or math.huge) <= (ranks[items[index]] or math.huge) end
print(isSorted, comparisons < 12000)

-- A range far longer than its table.
local sparse = table.move({ [5] = "a", [1e8] = "b", [1.5] = "c" }, 1, 2e9, 5, { [4] = "kept", [7] = "cleared" })
print(sparse[4], sparse[7], sparse[9], sparse[1e8 + 4], sparse[5.5], show(table.move({ 1, 2, 3 }, 2, 1e9, -1), 3))
local words = { "pear", "", "Fig", "pea", "a\0b", "a" }
table.sort(words)
print(("%q"):format(show(words)), pcall(table.sort, { 1, "two" }))
