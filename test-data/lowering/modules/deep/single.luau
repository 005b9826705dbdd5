record Point = { radius: number }

return Point
