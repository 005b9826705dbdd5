--!strict
-- Optional fields that hold other instances, which are read and written directly.
record Node = { value: number, next: Node? }
record Cursor = { read start: Node?, at: Node? }

local function nothing(): ...Node end
local function last(node: Node): Node
	while node.next do
		node = node.next
	end
	return node
end

local head = Node { value = 1 }
for value = 2, 4 do
	last(head).next = Node { value = value }
end
local second = assert(head.next)
second.next = -- drop the third
	second.next and second.next.next
print(last(head).value, (second with { value = 0 }).next == last(head))
second.next = nothing()
print(last(head).value, second.next, (second with { value = 0 }).next)

local cursor = Cursor {}
print(cursor.start, cursor.at, (cursor with { start = head }).start == head)
cursor.at, head.next = head.next, nil
print(cursor.at == second, head.next)

function Node:show()
	print(self.value)
end
head.next = second
if head.next then
	local before = head.value
	head.next:show()
	head.next.value += before;
	head.next.next = head
	print(head.next.value, second.next == head)
end
