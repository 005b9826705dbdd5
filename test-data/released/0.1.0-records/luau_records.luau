--!nocheck
--!nolint
-- Records and classes for plain Luau. `luau-check lower` writes this file: do not edit it.
--
-- An instance is a table of its fields. Its metatable is private to this module and reports the
-- shape as `__metatable`. Methods are copied from the shape to a table of their own, so that an
-- unknown key raises on an instance and is nil on the shape.

local support = {}

-- Reading this key from an instance gives its layout.
local LAYOUT = {}

local METAMETHODS = {}
for name in string.gmatch("call concat unm add sub mul div idiv mod pow eq lt le", "%a+") do
	METAMETHODS[`__{name}`] = true
end

-- By shape. An entry lasts while `permanent`, the shape's metatable or an instance holds its layout.
local layouts = setmetatable({}, { __mode = "kv" })
local permanent = {}

local function layoutOf(value)
	local layout = layouts[getmetatable(value)]
	-- An ordinary table may have a shape for its metatable too.
	return if layout and value[LAYOUT] == layout then layout else nil
end

local function typeOf(value, builtin, key)
	local layout = layoutOf(value)
	if layout then
		return layout[key]
	end
	layout = layouts[value]
	return if layout and layout.isClass then "class" else builtin(value)
end

function support.type(value)
	local name = type(value)
	return if name == "table" and getmetatable(value) then typeOf(value, type, "type") else name
end

function support.typeof(value)
	local isSpecial = type(value) == "table" and getmetatable(value)
	return if isSpecial then typeOf(value, typeof, "typeof") else typeof(value)
end

local function describe(value)
	local kind = type(value)
	if kind == "string" then
		return `'{value}'`
	elseif kind == "number" or kind == "boolean" or kind == "nil" then
		return tostring(value)
	end
	return `of type {support.typeof(value)}`
end

local function noField(layout, key)
	local hint = if type(rawget(layout.shape, key)) == "function" then "; it has a method of that name" else ""
	return `{layout.title} has no field {describe(key)}{hint}`
end

local function badArgument(position, name, expected, value)
	return `invalid argument #{position} to '{name}' ({expected} expected, got {support.typeof(value)})`
end

-- Metamethods -----------------------------------------------------------------------------------

local function address(value, metatable)
	local own = metatable.__tostring
	metatable.__tostring = nil
	local text = tostring(value)
	metatable.__tostring = own
	return support.typeof(value) .. string.sub(text, #"table" + 1)
end

-- What a table does by itself and an instance does not.
local DEFAULTS = {
	__len = function(value)
		error(`attempt to get length of a {support.typeof(value)} value`, 2)
	end,
	__iter = function(value)
		local layout = layoutOf(value)
		if layout and layout.metatable.__call then
			return value
		end
		error(`attempt to iterate over a {support.typeof(value)} value`, 2)
	end,
	__tostring = function(value)
		local layout = layoutOf(value)
		return address(value, if layout then layout.metatable else getmetatable(value))
	end,
}

local function isCallable(value)
	local metatable = getmetatable(value)
	return type(value) == "function" or type(metatable) == "table" and rawget(metatable, "__call") ~= nil
end

-- Lets instances see what the shape holds under `key`.
local function publish(layout, key)
	local value = rawget(layout.shape, key)
	if METAMETHODS[key] or DEFAULTS[key] then
		layout.metatable[key] = value or DEFAULTS[key]
	end
	if not layout.slots[key] then
		layout.methods[key] = if isCallable(value) then value else nil
	end
end

local function newMetatable(layout)
	local slots, methods, isReadOnly = layout.slots, layout.methods, layout.isReadOnly

	local function inherited(key)
		local value = layout.parent and layout.shape[key]
		return isCallable(value) and value
	end

	local metatable = table.clone(DEFAULTS)
	metatable.__metatable = layout.shape

	if layout.storage == "mixed" then
		function metatable.__index(instance, key)
			local slot = slots[key]
			if slot then
				return rawget(instance, slot)
			end
			return methods[key] or inherited(key) or error(noField(layout, key), 2)
		end
	else
		-- A table, not a function, keeps method calls on the VM's fast path.
		metatable.__index = setmetatable(methods, {
			__index = function(_, key)
				if slots[key] then
					return nil
				end
				return inherited(key) or error(noField(layout, key), 2)
			end,
		})
	end

	-- Reached for a field only while it is nil or stored under another key.
	function metatable.__newindex(instance, key, value)
		local forbidden = isReadOnly[key]
		if forbidden == false then
			rawset(instance, key, value)
		elseif forbidden then
			error(`field '{key}' of {layout.title} is read-only`, 2)
		else
			error(noField(layout, key), 2)
		end
	end

	-- `table.freeze` refuses a table with a protected metatable, and the reverse holds too.
	function metatable.freeze(fields)
		local shape = metatable.__metatable
		metatable.__metatable = nil
		table.freeze(setmetatable(fields, metatable))
		metatable.__metatable = shape
		return fields
	end

	return metatable
end

-- Construction ----------------------------------------------------------------------------------

local function finish(layout, fields)
	if layout.storage == "frozen" then
		return layout.metatable.freeze(fields)
	end
	return setmetatable(fields, layout.metatable)
end

local function construct(shape, ...)
	local layout = layouts[shape]
	local fields, slots = table.clone(layout.template), layout.slots
	if layout.isPositional then
		for position, name in layout.names do
			fields[slots[name]] = select(position, ...)
		end
		return finish(layout, fields)
	end
	local source = ...
	if type(source) ~= "table" or layouts[source] and layouts[source].isClass then
		error(`{layout.title} is built from a table or record, got {support.typeof(source)}`, 2)
	end
	for position, name in layout.names do
		local value = source[name]
		if value == nil and not layout.isClass then
			value = rawget(source, position)
		end
		fields[slots[name]] = value
	end
	return finish(layout, fields)
end

-- `base with { ... }`. The names and values alternate.
function support.with(base, ...)
	local layout = layoutOf(base)
	if not layout or layout.isClass then
		error(`'with' needs a record, got {support.typeof(base)}`, 2)
	end
	local fields, slots = table.clone(layout.template), layout.slots
	for slot in fields do
		fields[slot] = rawget(base, slot)
	end
	for position = 1, select("#", ...), 2 do
		local name = select(position, ...)
		if name == nil then
			error("every value after 'with' needs the name of a field", 2)
		end
		fields[slots[name] or error(noField(layout, name), 2)] = select(position + 1, ...)
	end
	return finish(layout, fields)
end

-- Declarations ----------------------------------------------------------------------------------

-- Shapes share this, because comparing two tables is fastest when their metatables are the same.
local SHAPE = {
	__call = construct,
	-- Without this, a loop over the shape would call it.
	__iter = function(shape)
		return next, shape
	end,
	__newindex = function(shape, key, value)
		rawset(shape, key, value)
		if layouts[shape] then
			publish(layouts[shape], key)
		end
	end,
}

local CLASS = table.clone(DEFAULTS)
CLASS.__call = construct
function CLASS.__index(class, key)
	error(`{layouts[class].title} has no function {describe(key)}`, 2)
end

-- `declaration` is the source's, without types: "Pet { read name, age }" or "Span(first, last)".
local function declare(shape, declaration, isClass)
	local name, bracket, list = string.match(declaration, "^([%w_]+) ?([{(])(.*).$")
	local layout = {
		shape = shape,
		isClass = isClass,
		isPositional = bracket == "(",
		title = `{if isClass then "class" else "record"} '{name}'`,
		type = if isClass then "object" else "record",
		typeof = if isClass then "object" else `${name}`,
		names = {},
		isReadOnly = {},
		-- The key under which each field is stored.
		slots = {},
		template = {},
		methods = {},
	}
	local readOnly = 0
	for field in string.gmatch(list, "[^,]+") do
		local modifier, key = string.match(field, "([%w_]-) ?([%w_]+) *$")
		if key then
			table.insert(layout.names, key)
			layout.isReadOnly[key] = modifier == "read"
			readOnly += if modifier == "read" then 1 else 0
		end
	end
	layout.storage = if readOnly == 0 then "plain" elseif readOnly == #layout.names then "frozen" else "mixed"
	for _, key in table.freeze(layout.names) do
		local slot = if layout.storage == "mixed" and layout.isReadOnly[key] then `read {key}` else key
		layout.slots[key], layout.template[slot] = slot, false
	end
	layout.methods[LAYOUT] = layout
	layout.metatable = newMetatable(layout)
	layouts[shape] = layout
	-- It was set only for the type checker to see.
	shape.__index = nil
	return layout
end

-- A metatable for one shape, which keeps the layout alive and adds to the program's own.
local function ownMetatable(layout)
	local metatable = table.clone(layout.parent or {})
	metatable.__call, metatable.__newindex = construct, SHAPE.__newindex
	metatable.__iter, metatable[LAYOUT] = metatable.__iter or SHAPE.__iter, layout
	return metatable
end

-- `isRepeated` says that the declaration may run many times, so its shapes must be collectable.
function support.declareRecord(shape, declaration, isRepeated)
	local layout = declare(shape, declaration, false)
	permanent[layout] = if isRepeated then nil else true
	setmetatable(shape, if isRepeated then ownMetatable(layout) else SHAPE)
end

function support.declareClass(class, declaration)
	local layout = declare(class, declaration, true)
	permanent[layout] = true
	for key in next, class do
		publish(layout, key)
	end
	table.freeze(setmetatable(class, CLASS))
	return layout.metatable
end

-- The metatable of the shape's instances.
function support.metatable(shape)
	return layouts[shape].metatable
end

-- Follows an assignment that may have replaced a method, which no metamethod can notice.
function support.refresh(shape, key)
	local layout = layouts[shape]
	if layout and key ~= nil then
		publish(layout, key)
	elseif layout then
		for _, holder in { layout.methods, shape } do
			for name in next, holder do
				if name ~= LAYOUT then
					publish(layout, name)
				end
			end
		end
	end
end

-- The libraries ---------------------------------------------------------------------------------

local function instanceTest(isClass, expected)
	return function(value, shape)
		local layout = layouts[shape]
		if not layout or layout.isClass ~= isClass then
			error(badArgument(2, "isinstance", expected, shape), 2)
		end
		return rawequal(getmetatable(value), shape) and value[LAYOUT] == layout
	end
end

support.record = table.freeze({
	isinstance = instanceTest(false, "record shape"),
	fields = function(value)
		local layout = layoutOf(value) or layouts[value]
		if not layout or layout.isClass then
			error(badArgument(1, "fields", "record or record shape", value), 2)
		end
		return table.freeze(table.clone(layout.names))
	end,
})

support.class = table.freeze({
	isinstance = instanceTest(true, "class"),
	classof = function(value)
		local layout = layoutOf(value)
		return if layout and layout.isClass then layout.shape else nil
	end,
})

-- Patterns --------------------------------------------------------------------------------------

-- Whether `value` was built by `shape`. A pattern by position also gives its `count` of positions.
function support.is(value, shape, count)
	local layout = layouts[shape]
	if not layout then
		error(`a pattern must name a record or class, got {support.typeof(shape)}`, 2)
	elseif layoutOf(value) ~= layout then
		return false
	elseif count and count ~= #layout.names then
		error(`{layout.title} has {#layout.names} fields, but the pattern has {count}`, 2)
	end
	return true
end

function support.at(instance, position)
	return instance[layoutOf(instance).names[position]]
end

function support.hasFields(value)
	return type(value) == "table" and not (layouts[value] and layouts[value].isClass)
end

-- The field's value, and nil wherever reading it would raise.
function support.peek(value, key)
	if type(value) ~= "table" then
		return nil
	elseif not getmetatable(value) then
		return value[key]
	end
	local layout = layoutOf(value)
	local isReadable = if layout then layout.slots[key] else support.hasFields(value)
	return if isReadable then value[key] else nil
end

-- A table has a field that is not nil, and an instance has those that it declares.
function support.has(value, key)
	local layout = layoutOf(value)
	return if layout then layout.slots[key] ~= nil else support.peek(value, key) ~= nil
end

function support.holdsNil(value, key)
	local layout = layoutOf(value)
	local isReadable = if layout then layout.slots[key] ~= nil else support.hasFields(value)
	return isReadable and value[key] == nil
end

function support.unmatched(value, line)
	return `{debug.info(2, "s")}:{line}: no case of this match fits the value {describe(value)}`
end

-- Guards: rules that a table cannot enforce by itself --------------------------------------------

local function posesAsTable(value)
	return type(value) == "table" and support.type(value) ~= "table"
end

-- Passes on the first argument of the table function `name`, and any that come with it.
function support.table(name, ...)
	if posesAsTable(...) then
		error(badArgument(1, name, "table", ...), 2)
	end
	return ...
end

-- The table function `run`, for a program that hands it to another function.
function support.tablesOnly(name, run)
	return function(...)
		return run(support.table(name, ...))
	end
end

function support.getmetatable(value)
	local layout = layouts[value]
	if layout then
		return layout.parent
	end
	return if support.type(value) == "object" then nil else getmetatable(value)
end

function support.setmetatable(value, metatable)
	if posesAsTable(value) then
		error(badArgument(1, "setmetatable", "table", value), 2)
	end
	local layout = layouts[value]
	if not layout then
		return setmetatable(value, metatable)
	end
	layout.parent = metatable
	return setmetatable(value, ownMetatable(layout))
end

-- The base of `base.key`, which on a record must name a field and not a method.
function support.fields(base, key)
	local layout = layoutOf(base)
	if layout and not layout.isClass and not layout.slots[key] then
		error(noField(layout, key), 2)
	end
	return base
end

-- The receiver of `receiver:key()`, which on a record must name a method and not a field.
function support.methods(receiver, key)
	local layout = layoutOf(receiver)
	if not layout or layout.isClass or not layout.slots[key] then
		return receiver
	end
	local method = layout.shape[key]
	if method == nil then
		error(`attempt to call missing method '{key}' of {layout.typeof}`, 2)
	end
	return {
		[key] = function(_, ...)
			return method(receiver, ...)
		end,
	}
end

return table.freeze(support) :: any
