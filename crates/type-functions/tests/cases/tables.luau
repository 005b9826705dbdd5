type function partial(t: type)
	for key, prop in t:properties() do
		t:setproperty(key, types.optional(prop.read or types.never))
	end
	return t
end
type Person = { name: string, age: number }
local _: partial<Person> = { age = 3 }
local _: partial<Person> = { age = "3" } -- error: expected
local _: Person = { age = 3 } -- error: name

-- A change shows wherever a cycle leads back, even through parts that were never looked at.
type Team = { name: string, lead: Member }
type Member = { team: Team }
type function unnamed(t)
	t:setproperty(types.singleton("name"), nil)
	return t
end
local function _cycle(team: unnamed<Team>)
	return team.lead.team.name -- error: name
end

type function keys(t: type)
	local names = ""
	for key in pairs(t:properties()) do
		names ..= key:value() :: string
	end
	return types.singleton(names)
end
local _: keys<{ e: nil, d: nil, a: nil, c: nil, b: nil }> = "edacb"

type function built()
	local key, secret = types.singleton("id"), types.singleton("secret")
	local t = types.newtable({ [key] = { read = types.number } })
	t:setwriteproperty(secret, types.string)
	t:setproperty(types.singleton("self"), t)
	assert(t:writeproperty(key) == nil and t:readproperty(secret) == nil)
	assert(t == types.copy(t) and t ~= types.newtable())

	t:setindexer(types.number, types.boolean)
	local indexer, half = t:indexer(), t:readindexer()
	assert(indexer and indexer.writeresult == types.boolean and half and half.index == types.number)
	local stripped = types.copy(t)
	stripped:setindexer(types.never, types.never)
	assert(stripped:indexer() == nil and t:writeindexer() ~= nil)

	local inherited = types.newtable({ [types.singleton("kind")] = types.string })
	t:setmetatable(types.newtable({ [types.singleton("__index")] = inherited }))
	return t
end
local function _use(t: built<>)
	local _: number, _: string, _: boolean = t.self.self.id, t.kind, t[1]
	t.secret = "s"
	t.id = 1 -- error: read-only
	return t.secret -- error: write-only
end

-- Two arguments never share a part.
type function second(a, b)
	a:setproperty(types.singleton("name"), nil)
	return b
end
local function _separate(person: second<Person, Person>): string
	return person.name
end

-- A part that is read is a copy, while one that is stored stays the same type.
type function sharing()
	local key, inner, outer = types.singleton("k"), types.newtable(), types.newtable()
	outer:setproperty(key, inner)
	local part = outer:readproperty(key) :: type
	part:setproperty(key, types.number)
	assert(outer:readproperty(key) == types.newtable())
	inner:setproperty(key, types.string)
	return outer
end
local _: sharing<> = { k = { k = "stored" } }
