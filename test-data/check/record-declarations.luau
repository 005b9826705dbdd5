local function nextId(): number
	return 1
end

record Task = { title: string, read id: number = nextId(), done = false, tags: { string } = {} }
record Span(first: number, step: number = 1)
record Stack<T> = { items: { T } = {}, label = "stack" }
record Wrong<T> = {
	size: number = "large", --> type-mismatch
	value: T = 0, --> type-mismatch
	other = missing, --> unknown-global
	shout: (string) -> number = function(text) return text:upper() end, --> type-mismatch
}

-- A field with a default may be left out or given nil, but is never nil itself.
local function _defaults(id: number?)
	local task = Task { title = "a", id = id }
	print(task.id + 1, Task { "b" }, Task { "c", nil, true }, Span(1), Span(1, nil).step + 1)
	local row = { title = "d" }
	local stack: Stack<number> = Stack {}
	print(Task(row), stack.label:upper())
	task.done = true
	print(Task { done = true }) --> missing-field
	print(Task { title = "a", done = 1 }) --> type-mismatch
	print(Span()) --> argument-count
	print(task with { id = id }) --> type-mismatch
end

-- It runs later, when a variable may have changed.
local current: number? = 1
if current then
	record Late = { size: number = current } --> type-mismatch
	current = nil
end

local function _library(task: Task, either: Task | Span, described: { title: string })
	local row = record.totable(task)
	row.id += 1
	print(row.titel) --> unknown-field
	print(next(record.totable(either)), record.fields(task), record.fields(Task), record.fields(described))
	print(record.totable({ title = "a" })) --> type-mismatch
	print(record.fields({ title = "a" })) --> type-mismatch
	print(record.isinstance(task, {})) --> type-mismatch
	print(record.isinstance(task, task)) --> type-mismatch
	print(setmetatable({}, task)) --> type-mismatch
end

-- A record in a generic function has the type arguments of each call.
local function wrap<T>(value: T)
	type Items = { T }
	record Cell = { value: T, all: Items, next: Cell? }
	function Cell:get(): T
		return self.value
	end
	print(Cell { value = 1, all = {} }) --> type-mismatch
	local cell: Cell = Cell { value = value, all = { value } }
	return cell
end
local one, word = wrap(1), wrap("a")
print(one.value + 1, one.all[1] + 1, one:get() + 1, word.value:upper())
one.value = word.value --> type-mismatch

-- A method is there once its statement has run.
record Timer(seconds: number)
function Timer:restart()
	self:reset()
end
function Timer:stop(isFinal: boolean)
	if isFinal then self:reset() end
	return isFinal and self:reset()
end
local function start(): Timer
	local timer = Timer(1)
	timer:restart()
	return timer
end
Timer(1):stop(false)
start() --> used-before-declaration
Timer(1):reset() --> used-before-declaration
function Timer:reset()
	self.seconds = 0
end
start():reset()
