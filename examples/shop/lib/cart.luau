local money = require("./money")

export record Item = { name: string, price: money.Money, quantity: number }

export function total(items: { Item }): money.Money
	local sum = money.Money(0)
	for _, item in items do
		sum = sum:plus(item.price:times(item.quantity))
	end
	return sum
end
