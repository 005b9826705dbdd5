record Box<T = string> = { value: T? }
record View<T> = { read value: T }
record Bag<T> = { read items: { T } }
record Link<T>(head: T, tail: Link<T>?)
record Tagged<Unit> = { amount: number }

function Box:get(fallback: T): T return self.value or fallback end
function Box:map<U>(convert: (T) -> U): Box<U>
	return Box { value = if self.value then convert(self.value) else nil }
end
function Box:broken(): number return self.value end --> type-mismatch
function Link:push(value: T) return Link(value, self) end

local number: number = Box { value = 1 }:get(0)
local length: Box<number> = Box { value = "a" }:map(function(text) return #text end)
Box { value = 1 }:get("a") --> type-mismatch
local defaulted: string = Box {}:get("a")
local expected: Box<boolean> = Box {}
local tagged: Box<"a" | "b"> = Box { value = "a" }
local list: Link<number> = Link(1, Link(2)):push(3)
Link(1):push("a") --> type-mismatch

-- A parameter is covariant only where just `read` fields hold it, and hold it covariantly.
local view = View { value = 1 }
local bag = Bag { items = { 1 } }
local metres: Tagged<"m"> = Tagged { amount = 1 }
local wideView: View<number | string> = view
local wideBox: Box<number | string> = length --> type-mismatch
local wideBag: Bag<number | string> = bag --> type-mismatch
local feet: Tagged<"ft"> = metres --> type-mismatch

type Source<T> = { get: (self: Source<T>, T) -> T }
local source: Source<number> = length
local wrongSource: Source<string> = length --> type-mismatch

local function _erased(value: Box<number> | string)
	if record.isinstance(value, Box) then print(value:get(0) + 1) else print(value:upper()) end
end
