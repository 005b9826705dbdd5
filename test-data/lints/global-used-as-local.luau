local function private()
    scratch = 1 -- warns
    return function() return scratch end
end
local function first()
    always_set = 1 -- warns
    sometimes_set = 1
    running = running + 1
    return always_set
end
local function second(flag)
    do always_set = 2 end
    if flag then sometimes_set = 2 end
    running = 0
    _ = flag
    at_top = 2
    return always_set, sometimes_set
end
at_top = 1
local function outer()
    function forgot_local() end -- warns
    forgot_local()
end
