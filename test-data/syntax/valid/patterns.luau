match #list
case 0 | Limits.few if ready then
case P(a | { x = a }) then
end

match (a) + 1
case "x" if ready then
case "y" then
end

-- These are calls.
match(a)
case "x"
if ready then end

record P(x = 1, y: T = f())
