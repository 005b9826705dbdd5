--!strict
local function origin(): Position
	return Position { x = 0, y = 0 }
end

class Position
	public x: number
	public y: number

	function unit(): Position
		return Position { y = 1, x = 1 }
	end

	function shift(self, by: number)
		self.x += by
	end

	function __eq(self, other: Position): boolean
		return self.x == other.x and self.y == other.y
	end

	function __len(self): number
		return self.x + self.y
	end

	function __tostring(self): string
		return `<{self.x}, {self.y}>`
	end
end

for step = 1, 2 do
	local here = origin()
	here:shift(step)
	here.shift(here, 1)
	print(here, #here, here == Position(here), here == Position.unit())
end
print(type(origin()), typeof(Position), class.classof(origin()) == Position, class.isinstance({}, Position))
