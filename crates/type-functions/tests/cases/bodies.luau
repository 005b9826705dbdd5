type function checked(t: type): type
	local _tag: number = t.tag -- error: expected `number`
	local _key = types.singleton({}) -- error: expected
	t:setpropety(t, t) -- error: setpropety
	local _tail: type = t:parameters().tail -- error: expected `type`
	return t
end

type function doubled(n: number)
	return n * 2
end

type function caller()
	return types.singleton(doubled("two") == 4) -- error: expected `number`
end

local outer = 1
type Alias = { x: number }
type function sandboxed(t)
	local _ = os.time() -- error: `os` does not exist in a type function
	local _ = tpyes.number -- error: unknown global `tpyes`
	local _: Alias = t -- error: `Alias` is a value rather than a type
	counter = 1 -- error: cannot assign to the global `counter`
	type Inner = { type }
	local list: Inner = { t }
	return list[1]
end

type function captures()
	return outer -- error: cannot use the local `outer`
end
local _silent: captures<> = 1

local _ = types -- error: unknown global `types`
local _: type -- error: unknown type `type`
