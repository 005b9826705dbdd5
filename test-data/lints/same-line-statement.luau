print(1) print(2) print(3) -- warns
print(1); print(2)
local value do value = 1 end
if value then print(1) end print(2) -- warns
match value case 1 then print(1) case 2 then print(2) end
