type function fits(a, b)
	return types.singleton(a:issubtypeof(b))
end
local _: fits<"a", string?> = true
local _: fits<string?, string> = false
local _: fits<{ x: number, y: number }, { x: number }> = true
local _: fits<{ x: number }, { x: number? }> = false
local _: fits<{ x: number }, { read x: number? }> = true
local _: fits<(unknown) -> "a", (number) -> string> = true
local _: fits<Button, Widget> = true
local _: fits<Widget, Button> = false

-- Here `any` is a set of values like any other: that of all of them.
local _: fits<number, any> = true
local _: fits<any, unknown> = true
local _: fits<any, number> = false
local _: fits<{ x: any }, { x: number }> = false
local _: fits<{ x: any }, { x: any }> = true
local _: fits<() -> any, () -> number> = false
