--!nocheck
-- What a plain table would allow, or show differently.
local function try(attempt, ...)
	local ok, message = pcall(attempt, ...)
	print(ok or string.match(message, "^.-:%d+: (.*)$"))
end

record Account = { read id, balance }
local account, plain, calls = Account { id = 1, balance = 2 }, { id = 1 }, 0
local function count(value)
	calls += 1
	return value
end

for _, target in { account, plain } do
	try(function() target.id = 2 end)
	try(function() target["id"] += 1 end)
	try(function() target.balance, target.id = 2, 3 end)
	try(function(key) target[key] = 4 end, "id")
	try(function(key) target[key] = 4 end, "balance")
	try(function() count(target).id = 5 end)
	try(function() target[count("id")] += 1 end)
	try(function() target[count("balance")] += 1 end)
	print(target.id, target.balance, calls)
end
try(function() function account.id() end end)

rawset(Account, "describe", function(self) return `account {self.id}` end)
rawset(Account, "__len", function() return 7 end)
print(account:describe(), #account)

Account.__metatable = "locked"
match account
case Account { id } then print(id, getmetatable(account), record.isinstance(account, Account))
end
