-- A loop is read until nothing changes, and an error in it is not lost on the way.
type Node = { next: Node?, value: number }
local function _errors(words: { string }, node: Node)
	local total, current = 0, node
	for _, word in words do total += word end --> invalid-operands
	while total > 0 do current = current.nxet end --> unknown-field
end

local function _late()
	local a, b, c, d, e, f, g = 1, 1, 1, 1, 1, 1, 1
	for _ = 1, 10 do
		print(a + 1) --> possibly-nil
		a = b; b = c; c = d; d = e; e = f; f = g; g = nil
	end
end

-- What grows for ever is widened.
local function _growing()
	local nest = {}
	for _ = 1, 10 do nest = { nest, { nest } } end
	print(nest)
end

-- A recursive call gives what the other paths give.
local function depth(n: number)
	if n == 0 then return 0 end
	local below = depth(n - 1) --: number
	return below + 1
end
local function last(node: Node)
	if not node.next then return node.value end
	return last(node.next)
end
local value = last({ value = 1 }) --: number

-- So does a call through another function, whichever of them is needed first.
local Walk = {}
function Walk.list(n: number) return { size = n, rest = if n > 0 then Walk.rest(n) ~= nil else false } end
function Walk.rest(n: number) return Walk.list(n - 1) end
local whole = Walk.list(2).size --: number
local rest = Walk.rest(2).size --: number
