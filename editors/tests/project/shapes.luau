--- A disc around the origin.
export record Circle = { read radius: number }
export record Rect = { read width: number, read height: number }
export type Shape = Circle | Rect

function Circle:scaled(factor: number): Circle
	return self with { radius = self.radius * factor }
end
