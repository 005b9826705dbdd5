-- Every new keyword is still a name wherever Luau allows one.
local record, class, public, match, case, with, const, export, declare, continue, type
record = class
record.fields(case)
class { public }
match(s, "%d")
match "text"
const, export = 1, 2
continue += 1
declare:now()
type<<T>>(with)
local a = b
with { 1 }
local c = d; with { 2 }
local e = f with(3)
