local function forgotten() end -- warns
local function recursive() recursive() end
local function _kept() end
function global() end -- warns
function called() end
called()
export function public() end
