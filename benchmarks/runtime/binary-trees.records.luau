--!strict
-- Builds and walks complete trees, with a large one kept alive throughout.

record Node = { left: Node?, right: Node? }

local function build(depth: number): Node
	if depth == 0 then
		return Node { left = nil, right = nil }
	end
	return Node { left = build(depth - 1), right = build(depth - 1) }
end

local function count(node: Node): number
	local left, right = node.left, node.right
	if left and right then
		return 1 + count(left) + count(right)
	end
	return 1
end

local DEEPEST = 15
local lasting = build(DEEPEST)
local total = 0
for depth = 3, DEEPEST, 3 do
	for _ = 1, 2 ^ (DEEPEST - depth + 3) do
		total += count(build(depth))
	end
end
print(total, count(lasting))
