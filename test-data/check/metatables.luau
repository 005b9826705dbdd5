local Account = {}
Account.__index = Account

function Account.new(owner: string)
	local self = setmetatable({}, Account)
	self.owner = owner
	self.balance = 0
	self.listener = nil
	return self
end

-- An unannotated `self` has the class's methods, and the fields that its constructor sets.
function Account:deposit(amount: number)
	self.balance += amount
	self:log("deposit")
	self:log(1) --> type-mismatch
	print(self.owner + 1) --> invalid-operands
	print(self.balanse) --> unknown-field
	if self.onChange then self.onChange() end
	if self.listener then self.listener() end
	return self
end

function Account:close() self.balance = "closed" end --> type-mismatch
function Account:log(event: string) self.lastEvent = event end
function Account:listen(listener: () -> ()) self.listener = listener end
function Account:last(): string return self.lastEvent end

local account = Account.new("a")
local balance: number = account:deposit(1):deposit(2).balance
account:withdraw(1) --> unknown-field

local Savings = setmetatable({}, Account)
Savings.__index = Savings
function Savings.new(owner: string)
	return setmetatable({ owner = owner, balance = 0, rate = 1 }, Savings)
end
function Savings:accrue() self:deposit(self.rate) end
Savings.new("b"):deposit(1)
Savings.new("b"):accrue()

local Point = {}
Point.__index = Point
type Point = typeof(setmetatable({} :: { x: number }, Point))
function Point.new(x: number): Point return setmetatable({ x = x }, Point) end
function Point.__add(a: Point, b: Point): Point return Point.new(a.x + b.x) end
function Point.__lt(a: Point, b: Point): boolean return a.x < b.x end
function Point.__iter(point: Point): () -> (number?, string) return nil :: any end

local sum: Point = Point.new(1) + Point.new(2)
print(sum < sum, sum >= sum)
print(sum + 1) --> invalid-operands
print(sum * sum) --> invalid-operands
for index, name in sum do print(index + #name) end
local plain: Point = { x = 1 } --> type-mismatch

local fallback = setmetatable({}, { __index = function(_, key: string) return 0 end })
local zero: number = fallback.anything
