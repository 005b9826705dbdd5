print(1,
2, -- warns
3)
print(1,
    2)
local rows = {
1,
}
local moved = rows with {
x = 1,
}
if rows and
moved then -- warns
end
repeat
until
rows
print(function()
    return 1 +
    2 -- warns
end)
class Sum
    function of(a, b)
        return a +
        b -- warns
    end
end
