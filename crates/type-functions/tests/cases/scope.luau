type function early(t)
	return late(t)
end
type function late(t)
	return types.unionof(Point, List(t))
end
type Point = { x: number }
type List<T = string> = { T }
local _: early<boolean> = { true }
local _: early<boolean> = { x = 1 }

type Handler<R, A...> = (A...) -> R
type function handler()
	return Handler(List(), types.number, types.string)
end
local function _pack(f: handler<>): (number, string) -> { string }
	return f
end

-- A function sees what is visible where it is declared, not where it is applied.
type function outer()
	return Point
end
do
	type Point = string
	type function inner()
		return types.unionof(Point, outer())
	end
	local _: inner<> = "a"
	local _: outer<> = "a" -- error: expected
end

type function changes()
	Point:setproperty(types.singleton("y"), types.number)
	return Point
end
type _A = changes<> -- error: this type is frozen
type function copies()
	local point = types.copy(Point)
	point:setproperty(types.singleton("y"), types.number)
	return point
end
local _: copies<> = { x = 1, y = 2 }
local _: Point = { x = 1 }

type function surplus(t)
	return List(t, t)
end
type _B = surplus<number> -- error: `List<T>` is given 2 types

type Keys<T> = keyof<T>
type function keys(t)
	return Keys(t)
end
local _: keys<Point> = "x"
type _C = keys<number> -- error: `number` is not a table

type function circular()
	return Circle
end
type Circle = circular<> -- error: needs the result that is being worked out
