local Players = game:GetService("Players")
local ReplicatedStorage = game:GetService("ReplicatedStorage")

local Coins = require(ReplicatedStorage.Shared.Coins)
local Spawner = require(script.Spawner)

local spawner = Spawner { radius = 40 }
local purses: { [Player]: Coins.Purse } = {}

local function collect(player: Player, kind: Coins.Kind)
	local old = purses[player] or Coins.Purse { owner = player.Name }
	local purse = old with { coins = old.coins + 1, score = old.score + kind.value }
	purses[player] = purse
	-- A remote carries plain tables. The client makes records of them again.
	ReplicatedStorage.CoinCollected:FireClient(player, record.totable(kind), record.totable(purse))
	task.delay(2, function()
		spawner:drop(collect)
	end)
end

Players.PlayerRemoving:Connect(function(player)
	purses[player] = nil
end)

for _ = 1, 20 do
	spawner:drop(collect)
end
