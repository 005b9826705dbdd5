local Node = {}
Node.__index = Node

function Node:insert(key)
	local child = if key < self.key then self.left else self.right
	if child then
		child:insert(key)
	elseif key < self.key then
		self.left = setmetatable({ key = key, left = nil, right = nil }, Node)
	else
		self.right = setmetatable({ key = key, left = nil, right = nil }, Node)
	end
end

function Node:size()
	local left, right = self.left, self.right
	return 1 + (if left then left:size() else 0) + (if right then right:size() else 0)
end

local seed, total = 1, 0
for _ = 1, 2500 do
	local root = setmetatable({ key = 32768, left = nil, right = nil }, Node)
	for _ = 1, 200 do
		seed = seed * 75 % 65537
		root:insert(seed)
	end
	total += root:size() + root:size()
end
print(total)
