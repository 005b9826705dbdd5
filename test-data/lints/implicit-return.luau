local function search(list)
    for _, item in list do
        if item then return item end
    end -- warns
end
local function branch(a)
    if a then
        return 1
    else
        print(a) -- warns
    end
end
local function leaves(a)
    while true do
        if a then return 1 else break end
    end -- warns
end
local function forever(a)
    repeat
        for _ in a do break end
        if a then return 1 end
    until false
end
local function raises(a)
    if a then return 1 end
    error("no")
end
local function bare(a)
    if a then return end
end
local function arms(a)
    match a
    case 1 then return "one"
    case 2 then return "two"
    end
end
