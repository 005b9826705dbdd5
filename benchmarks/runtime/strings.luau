--!strict
-- Building, formatting, searching and taking apart text.

local words = string.split("amber birch cedar delta ember fjord grove heath islet jetty", " ")

local checksum = 0
for round = 1, 40 do
	local lines = {}
	for index = 1, 2000 do
		local word = words[(index * round) % #words + 1]
		local price = string.format("%5d %-8s %.2f", index, word:upper(), index / 8)
		lines[index] = `{price} key{index % 97}=` .. word .. index * round
	end
	local text = table.concat(lines, "\n")

	for key, value in text:gmatch("(%w+)=(%a+)") do
		checksum += #(key :: string) + #(value :: string)
	end
	local swapped, count = text:gsub("(%d+)%.(%d+)", "%2,%1")
	checksum += count + #swapped:gsub("%u+", string.lower)

	for _, line in text:split("\n") do
		checksum += (line:find("=", 1, true) or 0) + (tonumber(line:match("%d+$")) or 0) % 7
		for position = 1, #line, 3 do
			if line:sub(position, position) ~= " " then
				checksum += string.byte(line, position) % 2
			end
		end
	end
end
print(checksum)
