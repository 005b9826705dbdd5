type function describe(t: type)
	local words = {}
	for key, prop in t:properties() do
		table.insert(words, `{key:value()}{if prop.write then "" else "!"}`)
	end
	return types.singleton(`{t.tag} {table.concat(words, " ")}`)
end
type function parent(t)
	return t:readparent() or types.never
end
type function methods(t)
	return t:metatable()
end

local _: describe<Button> = "extern label"
local _: describe<parent<Button>> = "extern id!"
local _: describe<methods<Widget>> = "table __len"

record Pair<T> = { read first: T, second: number }
function Pair:swap() end
local _: describe<Pair<string>> = "extern first! second"
local _: describe<methods<Pair<string>>> = "table swap"

type function first(t)
	return Pair(t):readproperty(types.singleton("first"))
end
local _: first<boolean> = true

type function listed(t)
	return types.newtable(nil, { index = types.number, readresult = t })
end
local _: listed<Pair<string>> = { Pair { "a", 1 } }
local _: listed<Pair<string>> = { { first = "a", second = 1 } } -- error: Pair

type function flipped(f: type)
	return types.newfunction(f:returns(), f:parameters(), f:generics())
end
local function _unwrap(f: flipped<<T>(T) -> Pair<T>>): string
	return f(Pair { "a", 1 })
end

type function extend(t)
	t:setproperty(types.singleton("extra"), t)
	return t
end
type _A = extend<Pair<string>> -- error: expected a table type, found an extern type
type _B = extend<typeof(Pair)> -- error: frozen
