type T = A | B & C

type T = A & B?

type T =
local a

type T = (A, B)

type T = (A): B

type T = (...A, B) -> ()

type T = function

type T = 1

type T = A...

type T = { a = number }

type T = { [string]: A, [number]: B }

type T = { A, B }

type T = { ["a\0"]: B }

type T<A..., B> = B

type T<A = string, B> = B

type T<A... = string> = () -> A...

local function f<T = string>() end

local function f() -> number end

local function f(): number, string
end

declare function f(a, ...)

declare extern type T with function m(other: T) end

declare extern type T
end
