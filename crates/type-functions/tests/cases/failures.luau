type function raises(t)
	error(`no {t}s`)
end
type _A = raises<number> -- error: `raises<number>` failed: no numbers (line 2 of `raises`)
type Later<T> = { raises<T> }
type _B = Later<string> -- error: no strings
type _C = raises<Missing> -- error: unknown type `Missing`
type _D = raises<> -- error: `raises` takes 1 type argument, but is given 0

type function nothing() end
type _E = nothing<> -- error: it returned nothing
type function text()
	return "number"
end
type _F = text<> -- error: it returned a string

type function traced(t)
	print("given", t)
	print(t.tag)
	return t
end
local _: traced<{ number }> = { 1 } -- error: printed: given { number }; table

type function misuse(which)
	local t, f = types.newtable() :: any, types.newfunction() :: any
	local cases: { [string]: () -> any } = {
		tag = function() return f:properties() end,
		count = function() return t:metatable(1) end,
		dot = function() return t.properties() end,
		key = function() return t:setproperty(types.number, t) end,
		value = function() return t:setindexer(t, 5) end,
		metatable = function() return t:setmetatable(f) end,
		half = function() return t:setreadindexer(t, t) end,
		negation = function() return types.negationof(t) end,
		field = function() t.tag = "number" return t end,
		library = function() (math :: any).pi = 3 return t end,
	}
	return cases[which:value() :: string]()
end
type _G = misuse<"tag"> -- error: `properties`: expected a table or extern type, found a function type
type _H = misuse<"count"> -- error: it takes 0 arguments, but is given 1
type _I = misuse<"dot"> -- error: call it with `:`
type _J = misuse<"key"> -- error: a key is a string singleton, not `number`
type _K = misuse<"value"> -- error: expected a type for the result, found a number
type _L = misuse<"metatable"> -- error: for the metatable, expected a table type
type _M = misuse<"half"> -- error: use `setindexer`
type _N = misuse<"negation"> -- error: a table type cannot be negated
type _O = misuse<"field"> -- error: a type has no fields to assign
type _P = misuse<"library"> -- error: readonly

type function recovers(t)
	assert(not pcall(raises, t))
	return t
end
local _: recovers<number> = 1
