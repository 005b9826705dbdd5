-- A class keeps its fields and methods in one block.
local Geometry = require("@lib/vec")
local Things = require("./things")

export class Dungeon
	public squares: { [string]: Things.Thing? }

	function empty(): Dungeon
		return Dungeon { squares = {} }
	end

	function place(self, position: Geometry.Vec, thing: Things.Thing)
		self.squares[tostring(position)] = thing
	end

	function take(self, position: Geometry.Vec): Things.Thing?
		local thing = self.squares[tostring(position)]
		self.squares[tostring(position)] = nil
		return thing
	end
end
