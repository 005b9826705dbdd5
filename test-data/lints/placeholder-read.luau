print(_) -- warns
local _ = 1
_ = 2
_ += 1 -- warns
_.field = 1 -- warns
type T = typeof(_)
