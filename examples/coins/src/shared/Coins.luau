-- What the server and the client both need to know of coins.

export record Kind = { read name: string, read value: number, read color: Color3 }

function Kind:describe(): string
	return `{self.name} +{self.value}`
end

export record Purse = { read owner: string, coins: number = 0, score: number = 0 }

local KINDS = {
	Kind { name = "Copper", value = 1, color = Color3.fromRGB(184, 115, 51) },
	Kind { name = "Silver", value = 5, color = Color3.fromRGB(192, 192, 192) },
	Kind { name = "Gold", value = 25, color = Color3.fromRGB(255, 215, 0) },
}

local Coins = { Kind = Kind, Purse = Purse }

function Coins.pick(random: Random): Kind
	return KINDS[random:NextInteger(1, #KINDS)]
end

return Coins
