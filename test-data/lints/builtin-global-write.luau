math = {} -- warns
function print() end -- warns
math.tau = 6.28
own = 1
