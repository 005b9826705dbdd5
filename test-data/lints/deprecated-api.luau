@[deprecated { use = "area", reason = "The name misleads." }]
local function size(n) return size(n - 1) end
size(1) -- warns
local shapes = {}
@deprecated function shapes:draw() self:draw() end
shapes:draw() -- warns
print(shapes.draw) -- warns
@deprecated function legacy() end
legacy() -- warns
class Timer
    @deprecated function start() end
end
Timer.start() -- warns
print(shapes.old_member) -- warns
table.getn(shapes) -- warns
getfenv(2) -- warns
setfenv(level, {}) -- warns
getfenv(print)
type T = typeof(size)
