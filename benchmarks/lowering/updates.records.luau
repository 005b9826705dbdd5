--!strict
-- `with` on an immutable record, in a script that never tries to write to it.
record Account = { read id: number, read balance: number, read visits: number }

function Account:deposit(amount: number): Account
	return self with { balance = self.balance + amount, visits = self.visits + 1 }
end

local accounts: { Account } = {}
for id = 1, 100 do
	accounts[id] = Account { id = id, balance = 0, visits = 0 }
end
for day = 1, 30_000 do
	for index, account in accounts do
		accounts[index] = account:deposit(day % account.id)
	end
end
print(accounts[100].balance, accounts[100].visits)
