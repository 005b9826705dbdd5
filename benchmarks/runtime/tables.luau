--!strict
-- Arrays, maps with string and number keys, iteration and sorting.

local seed = 1
local function random(limit: number): number
	seed = seed * 16807 % 2147483647
	return seed % limit + 1
end

local names = {}
for index = 1, 2000 do
	names[index] = `name{index}`
end

local checksum = 0
for _ = 1, 20 do
	local values: { number } = {}
	for _ = 1, 50_000 do
		table.insert(values, random(1_000_000))
	end

	local byName: { [string]: number } = {}
	local seen: { [number]: boolean } = {}
	for index, value in ipairs(values) do
		local name = names[value % #names + 1]
		byName[name] = (byName[name] or 0) + index
		seen[value] = true
	end
	for name, total in byName do
		checksum += total % #name
	end
	for value in pairs(seen) do
		checksum += value % 3
	end

	local sample = table.move(values, 1, 10_000, 1, {})
	table.sort(sample, function(a: number, b: number)
		return a > b
	end)
	while #values > 0 do
		checksum += (table.remove(values) :: number + sample[#values % #sample + 1]) % 2
	end
end
print(checksum)
