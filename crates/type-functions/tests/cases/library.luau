type Box<T> = { boxed: T }

type function private(t)
	return Box(t)
end

export type function boxed(t)
	assert(not t:is("nil"), "nothing to box")
	return private(t)
end

export type Twice<T> = boxed<boxed<T>>

local function wrap<T>(value: T): boxed<T>
	return { boxed = value } :: any
end

return { wrap = wrap }
