local config = {}
config.retries = 3
config.retries = "many" --> type-mismatch
local function build() return { size = 1 } end
build().colour = "red" --> sealed-table

type Wide = { x: number, y: number }
local wide: Wide = { x = 1, y = 2 }
local narrow: { x: number } = wide
local loose: { x: number? } = wide --> loose-table
local view: { read x: number? } = wide
local guess: { x: number, z: number? } = narrow --> loose-table
local partial: Wide = { x = 1 } --> missing-field
view.x = 2 --> read-only
local sink: { write x: number } = wide
print(sink.x) --> write-only

local nested: { a: { b: { c: number } } } = nil :: any
local other: { a: { b: { c: string } } } = nested --> type-mismatch

local numbers: { number } = { 1, 2 }
local mixed: { number | string } = numbers --> loose-table
local readable: { read number | string } = numbers
numbers[1] = nil
numbers.first = 1 --> sealed-table
print(numbers["a" .. "b"]) --> type-mismatch
print(wide[1]) --> not-indexable
for _ in wide do end --> computed-key

local scores = {}
scores[build().size] = "a"
local score: number = scores[1] --> type-mismatch

local function _pick(key: "x" | "y"): number return wide[key] end
local function _options(options: { size: number? }?): number
	return (options or {}).size or 1
end

type Both = { x: number } & { y: string }
local both: Both = { x = 1, y = "a" }
local merged: { x: number, y: string } = both
local half: Both = { x = 1 } --> missing-field

local cast = wide :: { x: number }
local impossible = wide :: string --> invalid-cast

local key: keyof<Wide> = "z" --> type-mismatch
local field: index<Wide, "x"> = 1
type Absent = index<Wide, "z"> --> type-function-failed
local function get<T, K>(holder: T, name: K & keyof<T>): index<T, K> return (holder :: any)[name] end
local x: number = get(wide, "x")

-- A write under a key fails on each alternative that is no table.
local function _remember(node: { context: { number } | false })
	node.context[1] = 1 --> not-indexable
	if node.context then
		node.context[1] = 1
	end
end
