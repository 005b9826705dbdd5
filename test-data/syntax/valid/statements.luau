#!/usr/bin/env luau-check
local a: number, b = 1, 2
const c = 3
const function d() end
export local e
export const f = 4
@[native, deprecated { use = "h" }] export function g() end
function t.u:v(w) return end
a, t.x, t[1] = b, a
a ..= "s"; a //= 2
if a then f() elseif b then else end
while a do continue end
repeat local done = f() until done
for i = 1, 10, 2 do break end
for k, v: string in pairs(t), nil do end
do local function h(...) return ..., 1; end end
