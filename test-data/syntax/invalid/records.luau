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
case Shapes.Circle then
end
