local a, b, c = ...
if a.x > 1 then
elseif b then
elseif a.x > 1 then -- warns
elseif a.x > 2 then
end
print(a and (b and a)) -- warns
print(a:is("x") or a:is("x")) -- warns
print(a:is("x") or a.is("x"))
print(a and a or b)
print(a and b or (c or c)) -- warns
print(if a then 1 else if a then 2 else 3) -- warns
