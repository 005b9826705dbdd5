local Library = require("./library")

-- An exported function keeps the scope of its own module.
type Box<T> = { mine: T }
local _a: Library.boxed<number> = { boxed = 1 }
local _b: Library.boxed<number> = { boxed = "one" } -- error: expected `number`
local _c: Library.Twice<string> = { boxed = { boxed = "two" } }
local _d: Library.boxed<nil> -- error: nothing to box
local _e: Library.private<number> -- error: exports no such type
local _f: number = Library.wrap(1).boxed
local _g: string = Library.wrap(1).boxed -- error: expected `string`
