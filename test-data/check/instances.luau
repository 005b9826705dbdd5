-- A class has one named instance type, from its constructors and its methods' assignments.
local Wallet = {}
Wallet.__index = Wallet

function Wallet.new(owner: string)
	return setmetatable({ owner = owner, coins = 0, stats = { spent = 0 }, log = {}, timer = nil }, Wallet)
end
function Wallet.empty()
	return setmetatable({ owner = "", coins = 0, stats = { spent = 0 }, log = {} }, Wallet)
end

function Wallet:open()
	self.session = { began = os.clock() }
	self.timer = coroutine.running()
	self.stats.opened = true
	self.log.last = "open"
	return self
end

function Wallet:close()
	local coins = self.coins --: number
	local began = self.session.began --: number
	local timer = self.timer --: thread
	local opened = self.stats.opened --: boolean
	local other = self.log.other --: gap Empty
	print(self.session.begun) --> unknown-field
	print(self.stats.spnt) --> unknown-field
	print(self.amount) --> unknown-field
	self.coinss = 0
	self.conis = 0 --> unknown-field
	self.coins = "none" --> type-mismatch
	self.session = nil
	self.open("now") --> wrong-call-style
end
local _receipt = { amount = 5 }

local wallet = Wallet.new("a"):open() --: Wallet
local session = wallet.session.began --: number
local all = { wallet }
table.insert(all, Wallet.empty())

-- A subclass has its parent's fields, and keeps its own type through the parent's methods.
local Vault = setmetatable({}, Wallet)
Vault.__index = Vault
function Vault.new(owner: string)
	local self = setmetatable(Wallet.new(owner), Vault)
	self.code = 1234
	return self
end
function Vault:peek()
	local owner, code, began = self.owner, self.code, self.session.began --: string, number, number
	print(self.cdoe) --> unknown-field
end
local vault = Vault.new("b"):open() --: Vault
vault:peek()

-- The methods in a table of their own.
local Queue = { prototype = {} }
function Queue.new() return setmetatable({ size = 0 }, { __index = Queue.prototype }) end
function Queue.prototype.length(self)
	print(self.sise) --> unknown-field
	return self.size
end
local queue = Queue.new() --: Queue
local length = queue:length() --: number

-- `self` as the metatable.
local Lamp = {}
function Lamp:new(watts: number)
	local lamp = setmetatable({ watts = watts }, self)
	self.__index = self
	return lamp
end
function Lamp:cost() return self.watts * 2 end
local cost = Lamp:new(40):cost() --: number
local Spot = Lamp:new(10)
function Spot:aim() return "down" end
local aim = Spot:new(5):aim() --: string

-- What the constructor is given is the caller's own.
local Box = {}
Box.__index = Box
function Box.new(value) return setmetatable({ value = value }, Box) end
function Box.wrap(fields) return setmetatable(fields, Box) end
function Box:get() return self.value end
local boxed = Box.new(1):get() --: number
local wrapped = Box.wrap({ value = "a" }).value --: string
Box.wrap(5) --> type-mismatch

-- A method that is left to subclasses is asked of the caller.
local Task = {}
Task.__index = Task
function Task.new() return setmetatable({ runs = 0 }, Task) end
function Task:start() self:perform() end
function Task:describe() end
function Task:title() return self:describe():upper() end
Task.new():start() --> type-mismatch

-- Values of unrelated types, and fields under computed keys.
local Slot = {}
Slot.__index = Slot
function Slot.new(options: { [string]: string })
	local self = setmetatable({ item = false }, Slot)
	for key, value in options do self[key] = value end
	self.count = 0
	return self
end
function Slot:fill() self.item = { name = "a" } end
function Slot:read()
	local item = self.item --: gap Mixed
	print(self.title)
end

-- A table with methods and no constructor is its own instance.
local Service = { started = 0 }
function Service:start() self.port = 80 end
function Service:stop() print(self.startd) end --> unknown-field
local port = Service.port --: number

print(setmetatable({}, 5)) --> type-mismatch
type Defaulted = setmetatable<{ depth: number? }, { __index: { depth: number } }>
local function _default(it: Defaulted)
	local depth = it.depth --: number
end

-- A constructor may add to its parent's instance before it sets the metatable.
local Purse = setmetatable({}, { __index = Wallet })
Purse.__index = Purse
function Purse.new()
	local self = Wallet.empty()
	self.clasp = "brass"
	self.notes = {}
	return setmetatable(self, Purse)
end
function Purse:top()
	local clasp, note = self.clasp, self.notes[1] --: string, number
end
function Purse:add(note: number) table.insert(self.notes, note) end

-- Methods add to the entries that they keep.
local Jobs = {}
Jobs.__index = Jobs
function Jobs.new() return setmetatable({ queue = {} }, Jobs) end
function Jobs:add(name: string) table.insert(self.queue, { name = name }) end
function Jobs:run()
	local job = self.queue[1]
	if not job.began then job.began = os.clock() end
	print(job.nmae) --> unknown-field
end

local lazy = { value = nil }
lazy.value = 1
local function _later()
	local value = lazy.value --: number
	lazy.value = nil
end

-- A class whose table is `any` still shows, by how it is written, which members are methods.
do
	local Reporter = setmetatable({}, { __index = (nil :: any) }) :: any
	function Reporter:start(other: { id: number })
		self:log("start")
		self.log("again") --> wrong-call-style
		self.log(self, "by hand")
		self.log(other, "for another")
		self.callback("a field")
	end
end

-- A method that is nearly one of a collection's own is not taken for an entry.
do
	type Queue = { [string]: any, push: (self: Queue, value: number) -> (), pop: (self: Queue) -> () }
	local function _fill(queue: Queue)
		queue:psuh(1) --> unknown-field
		queue:popp() --> unknown-field
		queue:drain()
		print(queue.psuh)
	end
end

return Task
