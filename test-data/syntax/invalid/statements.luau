point.x

count == 1

print `text`

f() = 1

a, b += 1

local a = f
(g)()

if a = 1 then end

if a
    print(1)
end

for i = 1 do end

local function f()
    if a then
        print(1)
    print(2)
end

print(1)
end

local function f()
    else
end

return 1
print(2)

local a;;

break

while a do
    local function f() continue end
end

local function f() return ... end

local function f(..., last) end

local function t.f() end

local f = function named() end

local end = 1

t.end = { while = 1 }

point:length
print(1)

local t = {
    a = 1
    b = 2,
}

f(1, 2,)

local a = if b then 1

@fast @native @native function f() end

@[deprecated { use = g }] function f() end

@[deprecated "old"] function f() end

@native local a = 1
