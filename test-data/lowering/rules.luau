--!nocheck
-- Everything that raises, and what the message says after its position.
local function try(attempt, ...)
	local ok, message = pcall(attempt, ...)
	print(ok or string.match(message, "^.-:%d+: (.*)$"))
end
local function raises(attempt, ...)
	return not pcall(attempt, ...)
end

record Point = { x, y, read id }
record Button = { onClick }
record Frozen = { read value }
function Point:sum() return self.x + self.y end
Point.origin = 0
class Box
	public content
	function open(self) return self.content end
end

local p, button, box = Point { x = 1, y = 2 }, Button { onClick = print }, Box { content = tostring }
try(function() return p.z end)
try(function() return p[1] end)
try(function() return p.sum end)
try(function() return p.origin end)
try(function() p.z = 1 end)
try(function() p.id = 1 end)
try(function() return box.lid end)
try(function() return Box.close end)
try(function() return Point(5) end)
try(function() return p with { z = 1 } end)
try(function() return p with { 1 } end)
try(function() return box with {} end)
try(function() return ({}) with { x = 1 } end)
try(function() match p case Point(_) then end end)
try(function() match p case print {} then end end)
try(function() match p case nil then end end)
try(function() return #p end)
try(function() for _ in button do end end)

print(raises(Point, button), raises(function() button:onClick() end), raises(function() p:missing() end), raises(p), raises(box))
print(raises(function() return p + p end), raises(function() return p < p end), raises(function() return p .. "" end))
print(raises(function() Frozen { 1 }.value = 2 end), raises(function() Box.open = nil end), raises(function() Box.new = 1 end))
for _, instance in { p, Frozen { 1 }, box, Box } do
	print(
		raises(function() return pairs(instance) end),
		raises(function() return next(instance) end),
		raises(function() rawset(instance, "x", 1) end),
		raises(function() table.insert(instance, 1) end),
		raises(function() setmetatable(instance, nil) end),
		raises(ipairs, instance),
		raises(table.freeze, instance),
		raises(unpack, instance)
	)
end
print(raises(record.isinstance, p, {}), raises(record.isinstance, box, Box), raises(class.isinstance, p, Point))
print(raises(record.fields, {}), raises(record.fields, box), class.classof(p), table.pack(p).n)
print(getmetatable(box), getmetatable(Point), Point.absent, box.open(box) == tostring)
print(tostring(p):match("^.-:"), tostring(box):match("^.-:"), tostring(Box):match("^.-:"))
