type function facts()
	local number, string = types.number, types.string
	assert(typeof(number) == "type" and types.integer.tag == "integer")
	assert(types.singleton(nil):is("nil") and types.singleton(false):value() == false)
	assert(types.singleton("\xff\0"):value() == "\xff\0")
	assert(types.unionof() == types.never and types.intersectionof() == types.unknown)
	assert(types.unionof(types.never, number) == number)
	assert(types.intersectionof(types.unknown, number) == number)
	assert(#types.unionof(types.unionof(number, string), types.thread):components() == 3)
	assert(#types.optional(types.unionof(number, string)):components() == 3)
	assert(types.unionof(number, string) ~= types.unionof(string, number))
	assert(types.negationof(number):inner() == number)
	assert(tostring(types.optional(types.buffer)) == "buffer?")
	return number
end
local _: facts<> = 1

type function shout(t)
	return types.singleton(string.upper(t:value() :: string))
end
local _: shout<"hey"> = "HEY"
local _: shout<"hey"> = "hey" -- error: expected

type function without(t, excluded)
	return types.intersectionof(t, types.negationof(excluded))
end
local _: without<number?, nil> = 1
local _: without<number?, nil> = nil -- error: expected `number`, found `nil`
local _: without<number, any> = 1

type function same(t)
	return t
end
local _: same<integer> = 1i
local _: same<integer> = 1 -- error: expected `integer`
local _: same<same<add<number, number>>> = 1

-- It waits for a generic to be given.
local function pass<T>(value: T): same<T>
	return value
end
local _: number = pass(1)
local _: string = pass(1) -- error: expected `string`, found `number`
