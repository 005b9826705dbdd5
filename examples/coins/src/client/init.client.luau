local Players = game:GetService("Players")
local ReplicatedStorage = game:GetService("ReplicatedStorage")
local TweenService = game:GetService("TweenService")

local Coins = require(ReplicatedStorage.Shared.Coins)

local screen = Instance.new("ScreenGui")
screen.ResetOnSpawn = false
screen.Parent = Players.LocalPlayer:WaitForChild("PlayerGui")

local label = Instance.new("TextLabel")
label.Size = UDim2.fromOffset(240, 40)
label.Font = Enum.Font.BuilderSansBold
label.Text = "Collect the coins"
label.Parent = screen

ReplicatedStorage.CoinCollected.OnClientEvent:Connect(function(kind: Coins.Kind, score: number)
	label.Text = `{Coins.describe(kind)}, {score} in all`
	label.BackgroundColor3 = kind.color
	TweenService:Create(label, TweenInfo.new(1), { BackgroundColor3 = Color3.new(1, 1, 1) }):Play()
end)
