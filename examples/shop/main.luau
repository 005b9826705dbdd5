-- Misspell a field, or give a quantity as a string, and check the folder again.

local cart = require("@lib/cart")
local money = require("@lib/money")

local tea = cart.Item { name = "tea", price = money.Money(450), quantity = 2 }
local items = { tea, tea with { name = "green tea", quantity = 1 } }

for _, item in items do
	print(`{item.quantity} x {item.name} at {item.price}`)
end
print(`total: {cart.total(items)}`)
