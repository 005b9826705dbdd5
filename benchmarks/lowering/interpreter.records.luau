--!strict
-- `match` over a tree of records.
record Number(value: number)
record Variable(name: string)
record Sum(left: Expr, right: Expr)
record Product(left: Expr, right: Expr)
type Expr = Number | Variable | Sum | Product

local function evaluate(expr: Expr, scope: { [string]: number }): number
	match expr
	case Number(value) then return value
	case Variable(name) then return scope[name]
	case Sum(left, right) then return evaluate(left, scope) + evaluate(right, scope)
	case Product(Number(0), _) then return 0
	case Product(left, right) then return evaluate(left, scope) * evaluate(right, scope) % 1009
	end
end

local function build(depth: number): Expr
	if depth == 0 then
		return Variable("x")
	end
	return Sum(Product(Number(depth), build(depth - 1)), build(depth - 1))
end

local tree, total = build(9), 0
for x = 1, 2500 do
	total += evaluate(tree, { x = x })
end
print(total)
