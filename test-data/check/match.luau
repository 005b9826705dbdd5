record Num(value: number)
record Add(left: Expr, right: Expr)
record Flag = { isOn: boolean }
record Some<T>(value: T)
type Expr = Num | Add

-- A match that covers everything, and returns in every arm, ends the function.
local function _evaluate(expr: Expr): number
	match expr
	case Add(Num(a), Num(b)) then return a + b
	case Add(Add(_, _), _) then return expr.left and 1
	case Add { right = Add { left } } then return _evaluate(left)
	case Num { value } then return value
	end
end

local function _incomplete(expr: Expr?, flag: Flag)
	match expr --> non-exhaustive-match
	case Num(0) then print("zero")
	case Add(_, _) then print("sum")
	end
	match flag
	case Flag { isOn = true } then print("on")
	case Flag { isOn = false } then print("off")
	end
	match flag --> non-exhaustive-match
	case Flag(true) then print("on")
	end
end

local function _narrowing(value: Some<string> | "none" | nil | number)
	match value
	case Some(text) then print(text:upper(), value.value)
	case "none" then print(#value)
	case nil then print("nothing")
	case 1 then print(value + 1)
	else print(value + 1)
	end
end

local function _unreachable(expr: Expr)
	match expr
	case Num(_) then print("number")
	case Num(1) then print("one") --> unreachable-arm
	case Flag(_) then print("flag") --> unreachable-arm
	case other then print(other.left)
	end
end

type Event = { kind: "key", code: number } | { kind: "text", body: string }
local function _tables(event: Event, anything: unknown, untyped: any)
	match event --> non-exhaustive-match
	case { kind = "key", code } then print(code:upper()) --> unknown-field
	end
	match anything
	case Num(value) then print(value + 1)
	case { size } then print(size + 1) --> invalid-operands
	else print("other")
	end
	match untyped
	case Num(value) then print(value:upper()) --> unknown-field
	case { size } then print(size + 1)
	end
end

local function _patterns(expr: Expr, event: Event)
	match expr
	case Num { valeu } then print(valeu) --> unknown-field
	case Add(only) then print(only) --> invalid-pattern
	case print(x) then print(x) --> invalid-pattern
	else print("other")
	end
	match event
	case { cod } then print(cod) --> unknown-field
	else print("other")
	end
end
