local text, unknown = ...
string.format("%5.2f %-3s %% %*")
string.format("100%") -- warns
string.format("%100d") -- warns
print(("%y"):format()) -- warns
string.pack("<!4 i2 Xi8 c10 z")
string.pack("c") -- warns
string.pack("i17") -- warns
string.pack("X ") -- warns
string.unpack("k") -- warns
string.packsize("s4") -- warns
os.date("!%Y-%m-%d")
os.date("%Q") -- warns
string.match(text, "^(%a[%w_-]*)%s*%b()%f[%d]%1[]^]$")
string.match(text, "%") -- warns
string.match(text, "%y") -- warns
string.match(text, "%/") -- warns
string.match(text, "(a") -- warns
string.match(text, "a)") -- warns
string.match(text, "(a%1)") -- warns
string.match(text, "(a)%2") -- warns
string.match(text, "[a") -- warns
string.match(text, "[%w-_]") -- warns
string.match(text, "%b(") -- warns
string.gmatch(text, "%fa") -- warns
string.find(text, "(", 1, true)
string.find(text, "(", 1, false) -- warns
string.gsub(text, "(a)", "%1%0%%")
string.gsub(text, "(a)", "%2") -- warns
string.gsub(text, unknown, "%2")
string.gsub(text, unknown, "%.") -- warns
text:match("(") -- warns
unknown:match("(")
