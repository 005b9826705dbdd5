--!nocheck
-- A shape is an ordinary table, and its instances follow what happens to it.
record Money = { cents, note }
local early = Money { cents = 5 }

function Money:show() return "first" end
function Money.__add(a, b) return Money { cents = a.cents + b.cents } end
function Money.__eq(a, b) return a.cents == b.cents end
function Money.__le(a, b) return a.cents <= b.cents end
function Money.__concat(a, b) return "joined" end
function Money:__iter() return next, { self.cents } end
print(early:show(), (early + early).cents, early == Money { 5 }, early <= early, "a" .. early)
for index, value in early do print(index, value) end

function Money:show() return "second" end
Money.__add = function() return "replaced" end
print(early:show(), early + early)
getmetatable(early).show = function() return "third" end
print(early:show())
for _, name in { "show", "__add" } do
	Money[name] = nil
end
print(pcall(function() return early:show() end), (pcall(function() return early + early end)))

-- A field and a method of one name stay apart.
function Money:note(prefix) return prefix .. tostring(self.note) end
print(early.note, early:note("note: "), Money { 1, "paid" }:note(""))

-- Methods can be inherited through the shape's own metatable.
local Base = { greet = function(self) return `hello {self.name}` end }
record Person = { name }
setmetatable(Person, { __index = Base })
local source = { name = "Ann" }
print(Person(source):greet(), getmetatable(Person).__index == Base)

-- A table that borrows the shape is still a table.
record Tag = { text }
Tag.__index = Tag
function Tag:show() return self.text end
local borrowed = setmetatable({ text = "table" }, Tag)
print(type(borrowed), record.isinstance(borrowed, Tag), borrowed:show(), borrowed.other)
for _, value in { borrowed, Tag { "record" } } do
	match value
	case Tag { text } then print("a Tag", text)
	else print("no Tag")
	end
end

record Countdown = { left }
function Countdown:__call()
	self.left -= 1
	return if self.left > 0 then self.left else nil
end
table.freeze(Countdown)
for left in Countdown { 3 } do print(left) end
local keys = {}
for key in Countdown do table.insert(keys, key) end
print(table.concat(keys), table.isfrozen(Countdown), (pcall(function() Countdown.more = print end)))
