local never = 1 -- warns
local written = 1 -- warns
written = 2
local updated = 1
updated += 1
local _marked = 1
local in_type = 1
type T = typeof(in_type)
const fixed = 1 -- warns
export local public = 1
record Shape(x)
for key, value in {} do end
match Shape(1) case Shape(x) then end
local _ = function(parameter) end
