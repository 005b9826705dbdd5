local Players = game:GetService("Players")
local ReplicatedStorage = game:GetService("ReplicatedStorage")

local Coins = require(ReplicatedStorage.Shared.Coins)

record Spawner = { read radius: number, read random: Random = Random.new() }

--- Drops a coin somewhere, and calls `onCollect` for the first player who touches it.
function Spawner:drop(onCollect: (Player, Coins.Kind) -> ())
	local random = self.random
	local kind = Coins.pick(random)
	local heading = CFrame.Angles(0, random:NextNumber(0, 2 * math.pi), 0)

	local coin = Instance.new("Part")
	coin.Shape = Enum.PartType.Cylinder
	coin.Size = Vector3.new(0.3, 2, 2)
	coin.Color = kind.color
	coin.Anchored = true
	coin.CanCollide = false
	coin.CFrame = heading * CFrame.new(0, 3, random:NextNumber(0, self.radius))
	coin.Parent = workspace

	coin.Touched:Connect(function(other)
		local character = other:FindFirstAncestorOfClass("Model")
		local player = character and Players:GetPlayerFromCharacter(character)
		if player and coin.Parent then
			coin:Destroy()
			onCollect(player, kind)
		end
	end)
end

return Spawner
