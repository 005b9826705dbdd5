local Players = game:GetService("Players")
local ReplicatedStorage = game:GetService("ReplicatedStorage")
local TweenService = game:GetService("TweenService")

local Coins = require(ReplicatedStorage.Shared.Coins)

record Hud(read label: TextLabel)

function Hud:show(kind: Coins.Kind, purse: Coins.Purse)
	match purse
	case Coins.Purse { coins = 1, owner } then
		self.label.Text = `{kind:describe()}, the first for {owner}`
	case Coins.Purse { score } then
		self.label.Text = `{kind:describe()}, {score} in all`
	end
	self.label.BackgroundColor3 = kind.color
	TweenService:Create(self.label, TweenInfo.new(1), { BackgroundColor3 = Color3.new(1, 1, 1) }):Play()
end

local screen = Instance.new("ScreenGui")
screen.ResetOnSpawn = false
screen.Parent = Players.LocalPlayer:WaitForChild("PlayerGui")

local label = Instance.new("TextLabel")
label.Size = UDim2.fromOffset(240, 40)
label.Font = Enum.Font.BuilderSansBold
label.Text = "Collect the coins"
label.Parent = screen

local hud = Hud(label)
ReplicatedStorage.CoinCollected.OnClientEvent:Connect(function(kind, purse)
	hud:show(Coins.Kind(kind), Coins.Purse(purse))
end)
