local function branches(a)
    if a then return 1 elseif a == nil then error("no") else return 2 end
    print("after") -- warns
    print("only the first is reported")
end
local function open(a)
    if a then return 1 end
    while true do return 2 end
    assert(false)
    return 3
end
local function raising()
    error("stop")
    print("after") -- warns
end
for _ = 1, 2 do
    if branches then break else continue end
    print("after") -- warns
end
local function arms(a)
    match a
    case 1 then return
    case 2 then print("falls out")
    end
    match a
    case 1 then return
    end
    print("a match with no fitting arm raises") -- warns
end
