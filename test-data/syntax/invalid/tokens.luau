local s = "unfinished

local s = [==[ unfinished ]]

--[[ unfinished

print(`a {b} c)

print(`a {{b}}`)

print(`a {} b`)

print(`a {b c} d`)

if a != b && !c || d then end

local price = $5

print(“quoted”)

local n = 1.2.3 + 12px + 0x

local n = 9223372036854775808i

print("\x4", "\256", "\u{110000}", "\u41")
