local function try(...) print(select(2, pcall(...))) end
print(("hello"):sub(2, -2), ("hello"):sub(-3), ("hello"):sub(0, 99), ("hello"):sub(4, 2), ("abc"):byte(-2, 5))
print(("aBc"):upper(), ("aBc"):lower(), ("abc"):reverse(), ("ab"):rep(3), ("x"):rep(-1), string.char(72, 105), string.len(1.5))
print(table.concat(("a,b,,c"):split(), "|"), #("abc"):split(""), #(""):split(","), table.concat(("a--b---c"):split("--"), "|"))

print(("a.b"):find(".", 1, true)) print(("abc"):find("", 10)) print(("abc"):find("", 4)) print(("key = value"):find("(%w+)%s*=%s*()"))
print(("  trim me  "):match("^%s*(.-)%s*$"), ("f(a(b)c)d"):match("%b()"), ("THE (quick) fox"):match("%f[%l]%a+"))
print(("'a' \"b\""):match("([\"'])(.-)%1"), ("a]-^"):match("[]%-^]+"), ("abc-"):match("[^%s-]+"), ("a$b"):match("a$b"), ("ab"):match("a?b?c?$"))
for key, value in ("a=1, b=2"):gmatch("(%a)=(%d)") do print(key, value) end
print(("abc"):gsub("", "-")) print(("abc d"):gsub("%w*", "<%0>")) print(("aaa"):gsub("^a", "b")) print(("aaa"):gsub("a", "%%", 2))
print(("$a $b $c"):gsub("%$(%a)", { a = 1, b = false })) print(("a b"):gsub("(%a)()", function(letter, at) return letter:rep(at) end))
for _, pattern in { "[a", "%", "(a", "a)%a", "%1", "%b(", "%fa", ("()"):rep(33) } do try(string.match, "ab", pattern) end
try(string.gsub, "a", "a", "%2") try(string.gsub, "a", "a", "%x") try(string.gsub, "a", "a", { a = {} }) try(string.find, ("a"):rep(300), ("a?"):rep(300))

print(("%5d|%-5d|%05d|%+d|% d|%.3d|%x|%#X|%#o|%c|%u"):format(42, 42, -42, 42, 42, 7, 255, 255, 8, 65, -1))
print(("%f|%.2f|%8.3f|%-8.1f|%e|%.0E|%g|%g|%g|%#g|%.3g|%05.1f"):format(1, 2.675, -1.5, 0.25, 1234.5, 25, 1e5, 1e6, 1e-5, 1, 999.9, 1 / 0))
print(("%s|%5s|%-5s|%.2s|%q|%%|%*|%d"):format(1, "ab", "ab", "abc", 'a"\n\0\\', nil, -9223372036854775807i))
try(string.format, "%y", 1) try(string.format, "%d") try(string.format, "%100d", 1) try(string.format, "%s", {})

local function hex(text) return (text:gsub(".", function(byte) return ("%02x"):format(byte:byte()) end)) end
print(hex(string.pack("<i2>I3=bxf", -2, 0x010203, -1, 1.5)), hex(string.pack("!4bi4Xi8 s1zc3", 1, 2, "ab", "cd", "e")), hex(string.pack(">i10", -2)))
print(string.unpack("<i2>I3=bxf", string.pack("<i2>I3=bxf", -2, 0x010203, -1, 1.5)))
print(string.unpack("s2zd", "??" .. string.pack("s2zd", "one", "two", 0.1), 3)) print(string.packsize("!bd"), string.packsize("hlTj"))
try(string.pack, "b", 128) try(string.pack, "B", -1) try(string.pack, "i17", 1) try(string.unpack, "i4", "abc") try(string.unpack, "i9", ("\1"):rep(9)) try(string.packsize, "z")

print(tonumber("0x1p4"), tonumber(" 1e2 "), tonumber("1e"), tonumber(""), tonumber("--1"), tonumber("zz", 36), tonumber("8", 8), tonumber("-.5"))
local text = "aé€😀"
print(utf8.len(text), utf8.offset(text, 3), utf8.offset(text, -1), utf8.offset(text, 0, 5), utf8.offset(text, 9), utf8.char(97, 233, 8364, 128512) == text)
print(utf8.codepoint(text, 1, -1)) print(utf8.len("a\xffb")) print(utf8.len("\xed\xa0\x80")) print(select(2, text:gsub(utf8.charpattern, "")))
for position, code in utf8.codes(text) do print(position, code) end
try(utf8.codepoint, "\xc0\x80") try(utf8.offset, text, 1, 3) try(utf8.char, -1)
