type function flipped(f: type)
	return types.newfunction(f:returns(), f:parameters(), f:generics())
end
local function _plain(f: flipped<(number, ...string) -> boolean>): (boolean) -> (number, ...string)
	return f
end
local function _generic(f: flipped<<T, U...>({ T }, U...) -> (T, U...)>)
	local _list: { number }, _rest: string = f(1, "a")
	local _wrong: { string } = f(1) -- error: expected
end

type function shadowing()
	local T = types.generic("T")
	local inner = types.newfunction({ head = { T } }, { head = { T } }, { T })
	local outer = types.newfunction()
	outer:setparameters({ T })
	outer:setreturns({ T, inner })
	outer:setgenerics({ types.copy(T) })
	assert(T:name() == "T" and not T:ispack() and types.newfunction():parameters().head == nil)
	return outer
end
local function _shadowed(f: shadowing<>)
	local first, inner = f(1)
	local _: number, _: string = first, inner("a")
end

type function invalid(which)
	local T, Rest = types.generic("T"), types.generic("Rest", true)
	local case = which:value()
	return if case == "free" then types.newfunction({ head = { T } })
		elseif case == "free pack" then types.newfunction({ tail = Rest })
		elseif case == "twice" then types.newfunction(nil, nil, { T, T })
		elseif case == "order" then types.newfunction(nil, nil, { Rest, T })
		else types.newfunction({ head = { Rest } }, nil, { Rest })
end
type _A = invalid<"free"> -- error: `T` is not among the generics
type _B = invalid<"free pack"> -- error: `Rest...` is not among the generics
type _C = invalid<"twice"> -- error: two generics named `T`
type _D = invalid<"order"> -- error: generic types come before generic packs
type _E = invalid<"pack as type"> -- error: the pack `Rest...` stands where one type should
