local t = { u = {} }
function t.run() end
function t.u.run() end
function t:run() end -- warns
local function helper() end
function helper() end -- warns
if t then
    function t.run() end
end
