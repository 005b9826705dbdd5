--!strict
-- Short-lived tables, closures and strings, beside a long-lived set that keeps changing.

type Entry = { id: number, tags: { number }, describe: () -> number }

local SIZE = 50_000
local kept: { Entry } = {}

local function entry(id: number): Entry
	local tags = { id % 3, id % 5, id % 7 }
	return {
		id = id,
		tags = tags,
		describe = function()
			return id + #tags
		end,
	}
end

for id = 1, SIZE do
	kept[id] = entry(id)
end

local checksum = 0
for step = 1, 1_500_000 do
	local fresh = entry(step)
	local grown: { number } = {}
	grown[1] = fresh.describe()
	grown[2] = fresh.tags[2]
	checksum += (grown[1] + grown[2]) % 3
	if step % 10 == 0 then
		kept[step * 7 % SIZE + 1] = fresh
		checksum += #("entry " .. step)
	end
end
for _, each in kept do
	checksum += each.id % 2
end
print(checksum)
