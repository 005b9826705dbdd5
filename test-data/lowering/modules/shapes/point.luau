export record Point(read x: number, read y: number)

function Point:sum(): number
	return self.x + self.y
end

export class Pen
	public width: number
end

local Point = "a later local does not replace the export"
assert(Point)
