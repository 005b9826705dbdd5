record Walk(steps: number)
record Run(steps: number)
record Say(text: string?)
record Pair(left: boolean, right: boolean)
record Cons = { read head: number, read tail: Cons? }
record Box<T> = { value: T }
type Order = Walk | Run | Say

-- A guard refines its arm, and covers nothing.
local function _guards(order: Order)
	match order --> non-exhaustive-match
	case Say(text) if text then print(text:upper())
	case Walk(steps) if steps:upper() then --> unknown-field
	case Run(_) if order.steps > 1 then
	end
end

-- Alternatives cover together, and a name has the types of all.
local function _alternatives(order: Order, pair: Pair)
	match order
	case Walk(steps) | Run(steps) if steps > 9 then print(order.steps)
	case Walk(value) | Say(value) then print(math.abs(value)) --> type-mismatch
	case Run(0 | 1) | Run(_) then
	end
	match pair
	case Pair(true | false, true) | Pair(true, false) then
	case Pair(false, _) then
	case Pair(true, _) | Pair(_, true) then --> unreachable-arm
	end
end

local function _missing_cases(pair: Pair, list: Cons, box: Box<"a" | "b" | nil>, size: number?)
	match pair --> non-exhaustive-match
	case Pair(true, true) | Pair(false, _) then
	end
	match list --> non-exhaustive-match
	case Cons { tail = nil } | Cons { tail = Cons { tail = nil } } then
	end
	match box --> non-exhaustive-match
	case Box { value = "a" } then
	end
	match size --> non-exhaustive-match
	case 1 then
	end
end

-- A dotted name covers its value only if its type has no other.
local Side = { left = "left" :: "left", right = "right" :: "right", either = "left" }
local Shapes = { Walk = Walk }
local function _constants(side: "left" | "right", order: Order)
	match side
	case Side.left then print(side :: "left")
	case Side.right then
	end
	match side --> non-exhaustive-match
	case Side.either | Side.left then
	end
	match side
	case Side.middle then --> unknown-field
	end
	match order
	case Shapes.Walk then --> invalid-pattern
	end
end

local LIMIT = 9
local function _bare_names(size: number, order: Order, steps: number)
	match size
	case LIMIT then --> pattern-hides-constant
	else
	end
	match order
	case Walk(LIMIT) then --> pattern-hides-constant
	case Walk(_) then --> unreachable-arm
	case Run(steps) then print(steps)
	else
	end
end

-- What earlier arms have taken is gone from later names.
local function _later_names(list: Cons, box: Box<Box<number | "none" | nil>>): number
	match box
	case Box { value = Box { value = nil | "none" } } then
	case Box { value = Box { value } } then print(value + 1)
	end
	match list
	case Cons(0, nil) then
	case Cons(_, tail) then print(tail.head) --> possibly-nil
	end
	match list
	case Cons(head, nil) if head > 0 then
	case Cons(_, tail) then print(tail.head) --> possibly-nil
	end
	match list
	case Cons(head, nil) then return head
	case Cons(_, tail) then return tail.head
	end
end

-- A name fits only a table in which it is not nil, but any record that has the field.
type Message = { kind: "say", text: string? } | { kind: "quit" }
local function _optional(message: Message, say: Say, scores: { [string]: number })
	match message --> non-exhaustive-match
	case { kind = "say", text } then print(text:upper())
	case { kind = "quit" } then
	end
	match message
	case { text } then print(#text)
	case { text = nil } then print(message.kind)
	end
	match say
	case { text } then print(text:upper()) --> possibly-nil
	end
	match scores --> non-exhaustive-match
	case { best } then print(best + 1)
	end
end

class Tile
	public x: number
end
class Ray
	public y: number
	function x(self) end
end
local function _methods_are_no_fields(value: Tile | Ray): number
	match value
	case { x } then return x
	case Ray { y } then return y
	end
end

-- Type arguments are erased, so a test of the shape says nothing of them.
local function _erased(value: unknown, known: Box<number> | string, untyped: any)
	match value
	case Box { value = inner } then print(inner + 1) --> invalid-operands
	else
	end
	if record.isinstance(value, Box) then
		local _box: Box<unknown> = value
		value.value = "text" --> type-mismatch
	end
	if record.isinstance(known, Box) then known.value += 1 end
	if record.isinstance(untyped, Box) then untyped.value += 1 end
end

-- A table type may describe a record.
local function _interfaces(value: { x: number } | Walk, list: { number } | Walk)
	if type(value) == "record" then print(value.steps) end --> unknown-field
	if type(value) == "object" then print(value.x:upper()) end --> unknown-field
	if type(list) == "record" then print(list.steps) end
	if typeof(value) == "$Walk" then print(value.steps) end
end
