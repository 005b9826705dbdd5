const limit = 1
limit += 1

const function f() end
function f() end

const a, b = 1

const a = 1, 2

export function f() end
f = nil

do export local a = 1 end

export local a = 1
export const a = 2

export local a = 1
return a

if done then return end
export local a = 1

export local function f() end

export a = 1

local outer = 1
type function f() return outer end
