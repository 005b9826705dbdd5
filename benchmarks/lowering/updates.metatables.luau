local Account = {}
Account.__index = Account

function Account:deposit(amount)
	return setmetatable({ id = self.id, balance = self.balance + amount, visits = self.visits + 1 }, Account)
end

local accounts = {}
for id = 1, 100 do
	accounts[id] = setmetatable({ id = id, balance = 0, visits = 0 }, Account)
end
for day = 1, 30_000 do
	for index, account in accounts do
		accounts[index] = account:deposit(day % account.id)
	end
end
print(accounts[100].balance, accounts[100].visits)
