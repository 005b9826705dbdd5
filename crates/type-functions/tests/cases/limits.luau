type function spins()
	while true do
		pcall(function()
			while true do
			end
		end)
	end
end
type _A = spins<> -- error: it ran too long

type function recurses(t: type): type
	return types.optional(recurses(t))
end
type _B = recurses<number> -- error: stack overflow

type function hoards()
	local text = "x"
	while true do
		text ..= text
	end
end
type _C = hoards<> -- error: too much memory

type function widens(t)
	while true do
		t = types.unionof(t, t)
	end
end
type _D = widens<number> -- error: too many types

type function nests(t)
	for _ = 1, 5000 do
		t = types.newtable(nil, { index = types.number, readresult = t })
	end
	return t
end
type _E = nests<number> -- error: levels deep

type Deeper<T> = descends<{ T }>
type function descends(t)
	return Deeper(t)
end
type _F = descends<number> -- error: keeps applying type functions

-- An argument without an end is read only as far as the function looks.
type Endless<T> = { value: T, next: Endless<{ T }> }
type function second(t)
	return t:readproperty(types.singleton("next")):readproperty(types.singleton("value"))
end
local _: second<Endless<number>> = { 1 }
