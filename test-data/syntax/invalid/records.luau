record P = { x, y, x }

record P = { write x }

record P = (x, y)

record P
local a

record P(x)
P = nil

do export record P(x) end

class A end
class A end

do class A end end

class A
    public x
    function x(self) end
end

class A
    function __index(self) end
    function m(self: A) end
end

class A
    x: number
    public y
end

class A extends B
end

class A
    public x
local after = 1

match value
print(1)

match value
case 1 + 1 then
end

match value
case Pair(a, a) then
end

match value
else
case 1 then
end

match value
case Circle(a) | Square(_) | Line(a, b) | Pair(a, a) then
end

local size = match shape
case Circle { radius } if radius > 0 then radius * 2
case nil then 0
else -1
end
print(size)

print(match (a) case 1 then return "one" else x = 2 end, 3)

record P(x = ...)
