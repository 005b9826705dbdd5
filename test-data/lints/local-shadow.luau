local size = 1
do
    local size = size + 1 -- warns
    local function inner(size) return size end
    print(size)
    local unused_twin
    local unused_twin
end
for i = 1, 2 do
    for i = 1, 2 do print(i) end -- warns
end
local function walk(node)
    for _, node in node do print(node) end
    match node
    case { node } then print(node)
    end
    local node = 1 -- warns
    return node
end
shared_state = 1
local function hides(shared_state) return shared_state end -- warns
local print = print
print(1)
