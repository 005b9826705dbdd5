record Point = { x: number, read y; read }
export record Box<T = string> { value: T, }
record Span(first: number; last)
export class Timer
    public elapsed: number
    public function tick(self) end
    @native function __len(self) return 0 end
end
moved = origin with { x = 1 } with {}.x
match shapes[1]
case Shapes.Rect { w = 0, h } then return
case Line(Point(x, _), -1) then case_count += 1
case { kind = "text" } then do case(1) end
case nil then
else match inner case other then end
end
