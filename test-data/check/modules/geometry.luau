export record Point = { x: number }
export type Path = { Point }

function Point:shift(by: number) return self with { x = self.x + by } end

export function first<T>(items: { T }): T return items[1] end
export local scale = 1
