-- What the server and the client both need to know of coins.

export type Kind = { name: string, value: number, color: Color3 }

local Coins = {}

local KINDS: { Kind } = {
	{ name = "Copper", value = 1, color = Color3.fromRGB(184, 115, 51) },
	{ name = "Silver", value = 5, color = Color3.fromRGB(192, 192, 192) },
	{ name = "Gold", value = 25, color = Color3.fromRGB(255, 215, 0) },
}

function Coins.pick(random: Random): Kind
	return KINDS[random:NextInteger(1, #KINDS)]
end

function Coins.describe(kind: Kind): string
	return `{kind.name} +{kind.value}`
end

return Coins
