-- Prints what each function of `string` makes of random patterns. Both VMs draw the same numbers.
local seed = tonumber((...))
math.randomseed(seed)

local function pick(choices)
	return choices[math.random(#choices)]
end

local function join(most, piece)
	local pieces = {}
	for index = 1, math.random(0, most) do
		pieces[index] = piece()
	end
	return table.concat(pieces)
end

local function anyOf(bytes)
	return function()
		return pick(string.split(bytes, ""))
	end
end

local function show(...)
	local values = table.pack(...)
	for index = 1, values.n do
		local bytes = string.split(tostring(values[index]), "")
		for at, byte in bytes do
			bytes[at] = if byte < " " or byte > "~" then `<{byte:byte()}>` else byte
		end
		values[index] = table.concat(bytes)
	end
	return table.concat(values, " ", 1, values.n)
end

local function allMatches(text, pattern)
	local found = {}
	for first, second in string.gmatch(text, pattern) do
		table.insert(found, `{first},{second}`)
	end
	return table.concat(found, ";")
end

local function try(text, pattern)
	local from = if math.random(3) == 1 then math.random(-3, #text + 2) else nil
	local replacement = pick({ "<%0>", "%1", "%2%1", "%%", "", "x%", "%a", { a = 1, [2] = "two" }, show })
	local case = show(text, "~", pattern, from)
	print(case, show("find", pcall(string.find, text, pattern, from)))
	print(case, show("match", pcall(string.match, text, pattern, from)))
	print(case, show("gmatch", pcall(allMatches, text, pattern)))
	print(case, show("gsub", pcall(string.gsub, text, pattern, replacement, pick({ 99, 99, 2, 0 }))))
end

local classes = string.split("a a a b b . . %a %d %s %S %w %p %( %. 1 [ab] [^a] [^b] [a-c] [%d(] [^%s] \0", " ")
local others = string.split("() %b() %baa %bab %f[%a] %f[%A] %f[^a] %f[%z] %1 %2", " ")

local function items(depth)
	return join(4, function()
		local kind = math.random(10)
		if kind <= 2 and depth < 2 then
			return `({items(depth + 1)})`
		end
		return if kind == 3 then pick(others) else pick(classes) .. pick({ "", "", "*", "+", "-", "?" })
	end)
end

for _ = 1, 150 do
	-- Well formed but for its references, and sometimes for its end.
	local ending = if math.random(4) == 1 then pick({ "$", "$", "$", "%", "[", "(", ")", "%b", "%f" }) else ""
	try(join(12, anyOf("aaaabbb1 ().\0\200")), pick({ "", "", "", "^" }) .. items(0) .. ending)
	-- Special characters in any order.
	try(join(6, anyOf("ab^$%]-(1")), join(7, anyOf("aab%%%[]]()^$*+-?.f01")))
end

local everyByte = ""
for byte = 0, 255 do
	everyByte ..= string.char(byte)
end

local function members(class)
	print(show(class, pcall(function()
		local found = {}
		for position in string.gmatch(everyByte, `(){class}`) do
			table.insert(found, position)
		end
		return table.concat(found, ",")
	end)))
end

for byte = seed % 10, 255, 10 do
	members("%" .. string.char(byte))
	members(`[{string.char(byte)}-{string.char(math.random(0, 255))}]`)
	members(`[{join(6, anyOf("%%%--]^adz!\255"))}]`)
end

-- Around the limits on captures, on nesting, and on the length of a compiled literal.
for _ = 1, 3 do
	local count = math.random(196, 201)
	local unit = pick({ "a?b", "a*b", "a+b", "a-b", "c?ab", "c*a+b" })
	local ending = pick({ "", "()", "(a)", "(c*)", "(a-)c", "(a*)c", "a?a?c", "a?c?a?b" })
	try(string.rep("ab", count) .. pick({ "", "a", "aab" }), `^{string.rep(unit, count)}{ending}`)
	try(string.rep("a", 40), string.rep(pick({ "()", "(a)" }), math.random(31, 34)))
	local literal = string.rep("a", math.random(62, 66))
	try(`{literal}a.b`, `{literal}%.(.)`)
end
