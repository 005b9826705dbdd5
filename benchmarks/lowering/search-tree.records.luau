--!strict
-- Optional fields, which are read and written while they are nil.
record Node = { key: number, left: Node?, right: Node? }

function Node:insert(key: number)
	local child = if key < self.key then self.left else self.right
	if child then
		child:insert(key)
	elseif key < self.key then
		self.left = Node { key = key, left = nil, right = nil }
	else
		self.right = Node { key = key, left = nil, right = nil }
	end
end

function Node:size(): number
	local left, right = self.left, self.right
	return 1 + (if left then left:size() else 0) + (if right then right:size() else 0)
end

local seed, total = 1, 0
for _ = 1, 2500 do
	local root = Node { key = 32768, left = nil, right = nil }
	for _ = 1, 200 do
		seed = seed * 75 % 65537
		root:insert(seed)
	end
	total += root:size() + root:size()
end
print(total)
