-- The text and position of each error that the language raises.
local function try(source)
	local chunk, problem = loadstring(source, "=case")
	print(if chunk then select(2, pcall(chunk)) else problem)
end
for _, source in {
	"local t = nil\nreturn t.field", "local t = {}\nt.a.b = 1", "return (1)[true]", "return ({})()",
	"local t = {}\nt:absent()", "local n = 5\nn:method()", "('x'):absent()", "return {} + 1",
	"return 1 - nil", "return 'a' * 2", "return {} / {}", "return -{}", "return 1i + 1i",
	"return #5", "return {} .. 'x'", "return 1 .. nil .. 2", "return 1 < 'x'", "return {} >= {}",
	"local n\nreturn n > 1", "for i = 'a', 1 do end", "for i = 1, nil do end", "for i = 1, 2, {} do end",
	"for _ in 1 do end", "local t = {}\nt[nil] = 1", "local t = {}\nt[0/0] = 1",
	"local t = {}\nt[vector.create(0/0, 0, 0)] = 1", "table.freeze({}).x = 1", "math.pi = 3",
	"('x').y = 1", "return vector.one.w", "return vector.one + 1", "return next({}, 'absent')",
	"local t = {}\nsetmetatable(t, { __index = t })\nreturn t.x",
	"local t = {}\nsetmetatable(t, { __newindex = t })\nt.x = 1",
	"return #setmetatable({}, { __len = function() return 'x' end })",
	"return tostring(setmetatable({}, { __tostring = function() end }))",
	"error('plain')", "error('bare', 0)", "error(42)", "error()", "assert(false)", "assert(nil, 'why')",
	"local function inner()\nerror('blamed', 2)\nend\n\ninner()",
	"math.floor()", "math.floor({})", "string.rep('x')", "setmetatable(1, {})", "ipairs()",
	"local a = {}\nreturn a\n.b\n.c", "return 1 +\n2 *\n{}",
	"x", "break", "x = 'open", "x = 1..2", "x =", "const a = 1 a = 2", "end", "function f() return ... end",
	"repeat if x then continue end\nlocal y = 1\nuntil y", string.rep("local a = f() ", 201),
	"return " .. string.rep("1, ", 300) .. "1",
} do
	try(source)
end

local thrown = { code = 7 }
print(select(2, pcall(error, thrown)) == thrown, select("#", pcall(error)))
print(xpcall(error, function(problem) return problem.code, "dropped" end, thrown))
print(xpcall(function(...) return ... end, error, 1, nil, 3))
print(xpcall(error, function() error("again") end))
print(pcall(pcall, pcall, error, "deep"))
print(pcall(nil))
print(select(2, loadstring("x x", "@some/file")))
print(select(2, loadstring("x x\nsecond line")))
