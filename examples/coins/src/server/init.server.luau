local Players = game:GetService("Players")
local ReplicatedStorage = game:GetService("ReplicatedStorage")

local Coins = require(ReplicatedStorage.Shared.Coins)
local Spawner = require(script.Spawner)

local scores: { [Player]: number } = {}

local function collect(player: Player, kind: Coins.Kind)
	scores[player] = (scores[player] or 0) + kind.value
	ReplicatedStorage.CoinCollected:FireClient(player, kind, scores[player])
	task.delay(2, Spawner.drop, collect)
end

Players.PlayerRemoving:Connect(function(player)
	scores[player] = nil
end)

for _ = 1, 20 do
	Spawner.drop(collect)
end
