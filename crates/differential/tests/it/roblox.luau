-- A small model of a Roblox server with one player: instances, `require`, and what the example
-- game calls. Each side loads its own modules, and the client sees only what replicates.
local load = ...

local Methods, all = {}, {}
local side = "server"

local function signal()
	local listeners = {}
	return {
		Connect = function(_, listener)
			table.insert(listeners, listener)
		end,
		fire = function(...)
			for _, listener in listeners do
				listener(...)
			end
		end,
	}
end

local function child(parent, name)
	local isHidden = side == "client" and (name == "ServerScriptService" or name == "ServerStorage")
	for _, instance in all do
		if rawget(instance, "Parent") == parent and instance.Name == name and not isHidden then
			return instance
		end
	end
	error(`{name} is not a valid member of {parent.Name}`, 3)
end

local function new(class, name, parent, path)
	local instance = { ClassName = class, Name = name or class, Parent = parent or false, path = path or false }
	instance.Touched, instance.OnClientEvent, instance.PlayerRemoving = signal(), signal(), signal()
	table.insert(all, instance)
	return setmetatable(instance, {
		__index = function(_, key)
			return Methods[key] or child(instance, key)
		end,
	})
end

-- As over the network, a table loses its metatable.
local function serialise(value)
	if type(value) ~= "table" then
		return value
	end
	local copy = {}
	for key, item in next, value do
		copy[key] = serialise(item)
	end
	return copy
end

local function nothing() end
local function constant(value)
	return function()
		return value
	end
end

local game
local player = new("Player", "Ada")
new("PlayerGui", nil, player)
local character = new("Model")

Methods.WaitForChild, Methods.GetService = child, child
Methods.FindFirstAncestorOfClass, Methods.GetPlayerFromCharacter = constant(character), constant(player)
Methods.Create = constant({ Play = nothing })
function Methods.Destroy(instance)
	instance.Parent = false
end
function Methods.FireClient(remote, _, ...)
	remote.OnClientEvent.fire(unpack(serialise({ ... })))
end

local frame = setmetatable({}, { __mul = nothing })
local api = {
	Instance = { new = new },
	CFrame = { new = constant(frame), Angles = constant(frame) },
	Color3 = { new = constant("colour"), fromRGB = constant("colour") },
	Enum = { PartType = {}, Font = {} },
	Random = { new = constant({ NextInteger = constant(2), NextNumber = constant(0) }) },
	TweenInfo = { new = nothing },
	UDim2 = { fromOffset = nothing },
	Vector3 = { new = nothing },
	task = { delay = nothing },
}

local function find(script, request)
	local steps = string.split(request, "/")
	local first = table.remove(steps, 1)
	local at = if first == "@self" then script elseif first == "@game" then game else script.Parent
	at = if first == ".." then at.Parent else at
	for _, step in steps do
		at = if step == ".." then at.Parent else child(at, step)
	end
	return at
end

local function run(script, modules)
	local globals = table.clone(api)
	globals.script, globals.game, globals.workspace = script, game, game.Workspace
	function globals.require(target)
		local module = if type(target) == "string" then find(script, target) else target
		assert(module.ClassName == "ModuleScript", "only a ModuleScript can be required")
		modules[module] = modules[module] or run(module, modules)
		return modules[module]
	end
	return load(script.path, setmetatable(globals, { __index = _G }))()
end

local function each(class, visit)
	for _, instance in table.clone(all) do
		if instance.ClassName == class then
			visit(instance)
		end
	end
end

-- Runs the scripts, has the player touch two parts, and prints the labels after each.
local function play(root)
	game = root
	for _, service in { "Players", "TweenService", "Workspace" } do
		if not pcall(child, game, service) then
			new(service, service, game)
		end
	end
	game.Players.LocalPlayer = player
	each("StarterPlayerScripts", function(scripts)
		scripts.Name, scripts.Parent = "PlayerScripts", player
	end)
	for _, start in { { "server", "Script" }, { "client", "LocalScript" } } do
		local modules = {}
		side = start[1]
		each(start[2], function(script)
			run(script, modules)
		end)
	end
	local touches = 0
	each("Part", function(part)
		touches += 1
		if touches <= 2 then
			part.Touched.fire(character)
			each("TextLabel", function(label)
				print(label.Text)
			end)
		end
	end)
end

return new, play
