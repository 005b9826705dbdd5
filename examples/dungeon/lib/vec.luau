-- An immutable record with an operator. Exporting it exports the type and the constructor.
export record Vec(read x: number, read y: number)

function Vec.__add(a: Vec, b: Vec): Vec
	return Vec(a.x + b.x, a.y + b.y)
end

function Vec.__eq(a: Vec, b: Vec): boolean
	return a.x == b.x and a.y == b.y
end

function Vec:__tostring(): string
	return `({self.x}, {self.y})`
end
