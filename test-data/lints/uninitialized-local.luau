local never
print(never) -- warns
print(never)
local later
local function set() later = 1 end
print(later)
local updated
updated += 1 -- warns
local first, second = 1
print(first, second) -- warns
local a, b = ...
local explicit = nil
local only_a_type
type T = typeof(only_a_type)
print(b, explicit)
