local Number, Variable, Sum, Product = {}, {}, {}, {}

local function evaluate(expr, scope)
	local kind = getmetatable(expr)
	if kind == Number then
		return expr.value
	elseif kind == Variable then
		return scope[expr.name]
	elseif kind == Sum then
		return evaluate(expr.left, scope) + evaluate(expr.right, scope)
	elseif kind == Product and getmetatable(expr.left) == Number and expr.left.value == 0 then
		return 0
	elseif kind == Product then
		return evaluate(expr.left, scope) * evaluate(expr.right, scope) % 1009
	end
	error("not an expression")
end

local function build(depth)
	if depth == 0 then
		return setmetatable({ name = "x" }, Variable)
	end
	local factor = setmetatable({ value = depth }, Number)
	local product = setmetatable({ left = factor, right = build(depth - 1) }, Product)
	return setmetatable({ left = product, right = build(depth - 1) }, Sum)
end

local tree, total = build(9), 0
for x = 1, 2500 do
	total += evaluate(tree, { x = x })
end
print(total)
