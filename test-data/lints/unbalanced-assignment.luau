local a, b = 1 -- warns
a = 1, 2 -- warns
a, b = (print()) -- warns
a, b = print()
a, b = ...
a, b = nil
local c, d
