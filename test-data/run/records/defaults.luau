local made = 0
local function nextId()
	made += 1
	return made, "dropped"
end
local function say(text)
	print(text)
	return text
end

record Task = {
	title,
	-- Comments stay where they are.
	read id: number = nextId(),
	tags = {},
	done = false,
	describe = function(task)
		return `{task.title} on line {debug.info(1, "l")}`
	end,
}
record Span(read first: number = 1, read step = 2)
record Loud(a = say("default a"), b = say("default b"))

local a, b = Task { title = "a" }, Task { title = "b", id = 9, done = true }
table.insert(a.tags, "x")
print(a.id, b.id, #a.tags, #b.tags, a.done, b.done, a.describe(a))
print(Task { "c", nil, nil, true }.id, Task({ title = "d", id = nil }).id, Task(b).id, made)
print((a with { id = nil }).id, made)
print(Span().first, Span(5).step, Span(nil, 3).first, Span(false).first, Span(unpack({ 7, 8 })).step)
Loud(nil, say("argument"))

-- The same through a shape that is not known by name, often enough to be cached and collected.
local function build(shape, ...)
	return shape(...)
end
local function byName(shape)
	return shape { title = "e" }
end
local function byPosition(shape)
	return shape(nil, nil)
end
for _ = 1, 3 do
	print(build(Span).step, build(Span, 4).first, byName(Task).id, byPosition(Span).step)
end

local shapes = {}
for size = 1, 20000 do
	record Sized(size = size)
	shapes[size % 2 + 1] = Sized
	shapes.first = shapes.first or Sized
end
print(shapes[1]().size, shapes[2]().size, shapes.first().size)

-- A default may yield.
record Asked(answer = coroutine.yield("question"))
local ask = coroutine.wrap(function()
	return Asked().answer .. build(Asked).answer
end)
print(ask(), ask("yes"), ask("no"))

local row = record.totable(b)
row.id += 1
print(type(row), getmetatable(row), row.title, row.id, b.id, row.tags == b.tags)
print(next(record.totable(Loud(1, 2) with { a = nil })), (pcall(record.totable, row :: any)))
