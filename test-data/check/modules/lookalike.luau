export record Point = { x: number }

local Stack = {}
Stack.__index = Stack
function Stack.new(top) return setmetatable({ top = top }, Stack) end
function Stack:peek() return self.top end

return { Point = Point, Stack = Stack }
