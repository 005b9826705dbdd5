--!strict
record Circle = { read radius: number }
record Rect = { w: number, h: number }
record Group(first: Shape, second: Shape)
type Shape = Circle | Rect | Group

local function describe(shape: Shape): string
	match shape
	case Circle { radius } then return `circle {radius}`
	case Rect { w = 0 } then return "empty"
	case Rect { w = width, h } then return `rect {width * h}`
	case Group(Circle(1), _) then return "starts with a unit circle"
	case Group(first, second) then return `{describe(first)} and {describe(second)}`
	end
end

local unit = Circle { radius = 1 }
local square = Rect { w = 2, h = 2 }
for index = 1, 2 do
	print(describe(unit with { radius = index + 1 }), describe(square with { w = 0 }), describe(square with {}))
end
print(describe(Group(unit, square)), describe(Group(square, unit)), unit.radius, square with {} == square)

type Event = { kind: "key", code: number } | { kind: "text", body: string }
local events: { Event | number | boolean } = { { kind = "key", code = 1 }, -1, { kind = "text", body = "b" }, true, 9, 10 }
local later: { () -> string } = {}
for _, event in events do
	match event
	case { kind = "key", code } then print("key", code)
	case { kind = "text", body } then table.insert(later, function() return body end)
	case -1 then continue
	case 9 then break
	else print("other")
	end
	print("handled")
end
print(later[1]())
