local _ = { a = 1, b = 2, ["a"] = 3 } -- warns
local _ = { [2] = 1, [2.0] = 2 } -- warns
local _ = { "x", "y", [2] = "z" } -- warns
local _ = { "x", [0] = "y", [2] = "z", a = { a = 1 } }
local _ = point with { x = 1, x = 2 } -- warns
type A = { x: number, x: string } -- warns
type B = { read x: number, write x: string }
type C = { read x: number, x: number } -- warns
