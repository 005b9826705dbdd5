-- What cannot fail as it stands is a warning at most.
type Size = { width: number, height: number }
type Partial = { width: number?, height: number? }
local function resize(to: Partial) print(to.width) end
local function measure(): Size return { width = 1, height = 2 } end

local size = measure()
resize(size) --> loose-table
resize(measure())
resize({ width = "1" }) --> type-mismatch
resize({ widht = 1 }) --> misspelt-key
resize({ depth = 1 })

local flags: { boolean } = { true }
local byAnyKey: { [string | number]: boolean } = flags --> loose-table
local byName: { [string]: boolean } = flags --> type-mismatch
local asMap: { [string]: number } = size --> loose-table
local frozen = table.freeze({ width = 1, height = 2 })
local thawed: Size = frozen --> loose-table

-- A write that the callee makes turns the warning into an error.
local function clear(it: Partial) it.width = nil end
local function grow(it: Partial) it.width = 10 end
local function clearLater(it: Partial) clear(it) end
local function append(list: { boolean | string }) table.insert(list, "maybe") end
clear(size) --> type-mismatch
clearLater(size) --> type-mismatch
grow(size) --> loose-table
append(flags) --> type-mismatch

local function _readOnly(lines: { read string })
	local at = table.find(lines, "x") --: number?
	table.find(lines, 1) --> invalid-comparison
	table.insert(lines, "x") --> type-mismatch
end

-- A record's fields stay invariant.
record Exact = { width: number, height: number }
resize(Exact { 1, 2 }) --> type-mismatch

type Queue<T> = { items: { T }, push: (self: Queue<T>, T) -> () }
local function _erased(numbers: Queue<number>)
	local some: Queue<unknown> = numbers --> loose-table
	local words: Queue<string> = numbers --> type-mismatch
end

-- Methods, results and literals are not written through the wider view.
type Source<T> = { pull: (self: Source<T>) -> T?, copy: (self: Source<T>) -> Source<T> }
type Lines = { count: number, pull: (self: Lines) -> string?, copy: (self: Lines) -> Lines }
local function first<T>(source: Source<T>): T? return source:pull() end
local function _stream(lines: Lines)
	local line = first(lines) --: string?
end
local maker: () -> Partial = measure

-- Counts.
local function find(): string?
	if size.width > 1 then return end --> loose-arity
	if size.width > 2 then return "wide" end
end --> loose-arity
local function _owed(): string
	if size.width > 1 then return end --> return-mismatch
end --> missing-return
local function _slug(title: string): string
	return title:gsub(" ", "-") --> loose-arity
end
local function _covered(side: "left" | "right"): number
	if side == "left" then return 1 elseif side == "right" then return 2 end
end --> loose-arity
local function maybe(flag: boolean)
	if flag then return 1 end
end --> loose-arity
local perhaps = maybe(true) --: number?
local found, spare = find() --> loose-arity
local absent = spare --: nil
local text: string?, count: number = find() --> value-count
print(("a"):rep(1, 2, 3)) --> loose-arity

local onDone: () -> () = find --> loose-arity
local convert: (boolean, number) -> string = tostring
local wrong: (boolean, number) -> number = math.abs --> type-mismatch
local function cell<T>(name: string, initial: T): T return initial end
local empty = cell("empty") --: nil
local function _step(value: unknown): ((...any) -> ...any)?
	return if type(value) == "function" then value else nil --> loose-arity
end
local callable = setmetatable({}, { __call = function(_, n: number) return n end })
local asFunction: (number) -> number = callable --> loose-table
local asOther: (string) -> number = callable --> type-mismatch

-- Keys.
local function _keys(name: string, side: "width" | "label", box: { width: number, label: string })
	print(size[name]) --> computed-key
	size[name] = 1 --> computed-key
	box[side] = 1 --> computed-key
	box[side] = true --> type-mismatch
	for _ in size :: {} do end
end

local function _probes(index: number, shape: { kind: "a" } | { kind: "b", size: number })
	print(size[index], size[1] == nil) --> computed-key, computed-key
	if shape.kind == "a" then print((shape :: { kind: "b", size: number }).size) end
end

local NAME, ITEMS = newproxy(), newproxy()
local private = {}
private[NAME] = "a"
private[ITEMS] = {}
table.insert(private[ITEMS], 1)

local function _completed(): { result: number }
	local hook = {}
	local function run() hook.result = 1 end
	pcall(run)
	return hook
end

local function _overloads(wait: (() -> ()) & ((number) -> ()), timeout: number?, either: (() -> number) | (() -> string))
	wait(timeout)
	wait("soon") --> type-mismatch
	local ok, result = pcall(either) --: boolean, gap Overload
end
