-- A generic record. In its methods `self` is `Queue<T>`, with no annotation.
export record Queue<T> = { items: { T }, head: number }

function Queue:push(item: T)
	table.insert(self.items, item)
end

function Queue:pop(): T?
	if self.head > #self.items then
		return nil
	end
	self.head += 1
	return self.items[self.head - 1]
end
