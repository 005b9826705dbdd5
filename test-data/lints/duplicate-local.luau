local a, b, a = 1, 2, 3 -- warns
local _, _ = 1, 2
local a = 4
local function f(x, x) end -- warns
function b:method(self) end -- warns
