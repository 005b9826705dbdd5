-- A name is visible in its whole block, so aliases may come in any order.
local early: Later = { size = 1 }
type Later = { size: number }
type Json = string | number | boolean | { Json } | { [string]: Json }
local document: Json = { users = { { name = "a", tags = { "x" } } } }
local broken: Json = { users = print } --> type-mismatch

type Pair<A, B = A> = { first: A, second: B }
local same: Pair<number> = { first = 1, second = 2 }
local mixed: Pair<number> = { first = 1, second = "2" } --> type-mismatch
local bare: Pair --> type-arguments
local surplus: Later<number> --> type-arguments

type Handler<Args...> = (Args...) -> ()
local onMove: Handler<number, number> = function(x, y) print(x + y) end
local onQuit: Handler<()> = function() end
onMove(1) --> argument-count

-- Recursion may change the arguments, since an alias is unfolded only as far as it is used.
type Nest<T> = { value: T, deeper: Nest<{ T }>? }
type Twin<T> = { value: T, deeper: Twin<{ T }>? }
local function unwrap(nest: Nest<number>): Twin<number>
	if nest.deeper then
		local inner: { number } = nest.deeper.value
		local wrong: number = nest.deeper.value --> type-mismatch
	end
	return nest
end

type Loop = Loop | string --> circular-type
type Later = number --> duplicate-definition
type Twice<T, T> = { T } --> duplicate-definition
local typo: Latter --> unknown-type

local defaults = { volume = 1, muted = false }
type Settings = typeof(defaults)
local settings: Settings = { volume = "loud", muted = true } --> type-mismatch

local function collect<T>(item: T)
	type Bag = { items: { T } }
	local bag: Bag = { items = { item } }
	return bag
end
local count: number = collect(1).items[1]
local text: string = collect(1).items[1] --> type-mismatch
