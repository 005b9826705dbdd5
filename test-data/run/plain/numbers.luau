-- Each call is made twice: computed in place, and through pcall as an ordinary function.
local function try(...) print(select(2, pcall(...))) end
local function id(...) return ... end
local x, y, big = id(-2.5, 3, 0xF0000001)
print(math.floor(x), math.ceil(x), math.round(x), math.abs(x), math.sign(x), math.fmod(x, 2), math.fmod(-6, y), math.min(x, y, 0), math.max(x, y), math.clamp(x, -1, 1), math.lerp(x, y, 0.5))
try(math.floor, x) try(math.ceil, -0.5) try(math.round, x) try(math.fmod, -7, y) try(math.fmod, 1, 0) try(math.max, x, y, "4") try(math.clamp, 1, 2, 0)
print(math.modf(x)) print(math.frexp(5e-324)) print(math.ldexp(1, -1074), math.log(8, 2), math.log(81, 3), math.map(5, 0, 10, 100, 200), math.floor(id("2.5") :: any))
print(math.isnan(math.nan), math.isinf(-math.huge), math.isfinite(math.tau), math.deg(math.pi), math.noise(1.25, -7.5, 300.125), math.noise(0.3))
math.randomseed(7)
print(math.random(), math.random(6), math.random(-100, 100))
try(math.random, 0)

print(bit32.band(big, -1, 0xFF), bit32.bor(1, y, 8, 16), bit32.bxor(big, y), bit32.bnot(y), bit32.lshift(big, 4), bit32.rshift(big, -y), bit32.arshift(big, 4), bit32.lshift(y, 32))
print(bit32.lrotate(big, 4), bit32.rrotate(big, -4), bit32.extract(big, 28, 4), bit32.replace(0, y, 30, 2), bit32.countlz(y), bit32.countrz(0), bit32.byteswap(big), bit32.btest(big, 2))
try(bit32.band) try(bit32.arshift, big, 40) try(bit32.extract, 1, 31, 2) try(bit32.bor, 2 ^ 40 + 1, -2.5)

local seven, minusTwo = id(7i, -2i)
print(integer.add(integer.maxsigned, 1i), integer.mul(seven, minusTwo), integer.div(seven, minusTwo), integer.idiv(seven, minusTwo), integer.rem(seven, minusTwo), integer.mod(seven, minusTwo), integer.udiv(minusTwo, seven))
print(integer.lshift(seven, 62i), integer.rshift(minusTwo, 60i), integer.arshift(minusTwo, 99i), integer.lrotate(minusTwo, -1i), integer.ult(seven, minusTwo), integer.extract(seven, 1i, 2i), integer.bswap(seven))
print(integer.create(2 ^ 63), integer.create(x), integer.create(y), integer.fromstring(" -0x11 "), integer.fromstring("ffffffffffffffff", 16), integer.fromstring("1.5"), type(seven))
try(integer.div, seven, 0i) try(integer.idiv, integer.minsigned, -1i) try(integer.add, 1, 1i)

local a, b = vector.create(1, 2, y), vector.create(-4, 0.5)
print(a + b, a - b, a * b, 2 * a, a / 2, a // b, -a, a.x, a.Y, a["z"], a == vector.create(1, 2, 3))
print(vector.dot(a, b), vector.cross(a, b), vector.magnitude(a), vector.normalize(b), vector.min(a, b), vector.floor(b), vector.sign(b), vector.lerp(a, b, 0.5), vector.angle(a, b, a))
try(vector.clamp, a, b, vector.zero) try(vector.max, a, b, vector.one)

local bytes = buffer.create(12)
buffer.writei16(bytes, 0, -2) buffer.writeu8(bytes, 2, 0x1FF) buffer.writef32(bytes, 4, x) buffer.writestring(bytes, 8, "abcdef", 4)
print(buffer.readu16(bytes, 0), buffer.readi8(bytes, 2), buffer.readf32(bytes, 4), buffer.readstring(bytes, 8, 4), buffer.readinteger(bytes, 0), buffer.len(bytes))
buffer.copy(bytes, 9, bytes, 8, 3) buffer.fill(bytes, 0, 46, 8) buffer.writebits(bytes, 3, 10, 0x2A5)
print(buffer.readbits(bytes, 3, 10), buffer.readu32(bytes, 0), buffer.tostring(bytes):sub(3), buffer.len(buffer.fromstring("xyz")))
try(buffer.readf64, bytes, 5) try(buffer.writeu8, bytes, -1, 0) try(buffer.readbits, bytes, 0, 33) try(buffer.create, -1)

print(os.time({ year = 2024, month = 2, day = 29, hour = 6 }), os.time({ year = 2023, month = 14, day = 0, min = -1 }), os.time({ year = 1969, month = 1, day = 1 }), os.difftime(5, 3))
print(os.date("!%c|%x %X|%A %B %j %U %W %w %I%p %y %z %%", 1709186400), os.date("!*t", 1709186400).yday)
try(os.date, "%Q") try(os.time, { year = 2000 })
