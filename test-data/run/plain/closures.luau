-- What closures capture, and when they share it.
local function counter()
	local count = 0
	return function() count += 1 return count end, function() return count end
end
local bump, peek = counter()
bump() bump()
print(peek(), (counter())())

local made = {}
for index = 1, 3 do
	local own = index * 10
	made[index] = function() own += 1 index += 1 return own, index end
end
print(made[1]()) print(made[1]()) print(made[3]())

local late = {}
for key, value in { "a", "b" } do
	late[key] = function() return key, value end
	value ..= "!"
end
print(late[1]()) print(late[2]())

local turns, attempt = {}, 0
repeat
	local seen = attempt
	table.insert(turns, function() return seen end)
	attempt += 1
	if attempt == 2 then continue end
	seen *= 100
until (function() return seen >= 200 end)()
print(#turns, turns[2](), turns[3]())

local function outer(a)
	return function(b) return function() a += b return a end end
end
local share = outer(1)
print(share(10)(), share(100)())

local survivor
print(pcall(function()
	local kept = "before"
	survivor = function() return kept end
	kept = "after"
	error("gone", 0)
end))
print(survivor())

local function again(n) if n == 0 then return again end return again(n - 1) end
print(again(3) == again)
local function replaced() return "old" end
local function caller() return replaced() end
function replaced() return "new" end
print(caller())

-- A function that captures nothing new is made once.
local function constant() return function() return print end end
local function fresh(x) return function() return x end end
print(constant() == constant(), fresh(1) == fresh(2))

-- An operand that is a local is read after the other operand has run.
local total = 1
local function grow() total = 10 return 5 end
print(total + grow())
total = 1
total += grow()
print(total)
