--!strict
-- Recursion, closures, varargs, protected calls and coroutines.

local function fibonacci(n: number): number
	if n < 2 then
		return n
	end
	return fibonacci(n - 1) + fibonacci(n - 2)
end

local function counter(step: number): () -> number
	local total = 0
	return function()
		total += step
		return total
	end
end

local function sum(...: number): number
	local total = 0
	for index = 1, select("#", ...) do
		total += (select(index, ...))
	end
	return total
end

local function half(n: number): number
	if n % 50 == 0 then
		error("a round number", 0)
	end
	return n // 2
end

local checksum = fibonacci(32)
for step = 1, 300_000 do
	local advance = counter(step % 7)
	checksum += sum(advance(), advance(), advance(), step % 3)
	local succeeded, value = pcall(half, step)
	checksum += if succeeded then value % 5 else 1
end

local produce = coroutine.wrap(function()
	for value = 1, math.huge do
		coroutine.yield(value % 11)
	end
end)
for _ = 1, 1_000_000 do
	checksum += produce() :: any
end
print(checksum)
