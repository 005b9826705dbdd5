--!nocheck
local total = 0
print(totl) -- warns
missing.field = 1 -- warns
counter += 1 -- warns
print(assigned_later)
assigned_later = 1
declare provided: number
print(provided)
type OnlyAType = typeof(elsewhere)
type function optional(t) return types.optional(t) end
