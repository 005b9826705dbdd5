-- A module that only returns another passes on its types.
local Library = require("./link")

local id: Library.Id = Library.next()
local wrong: Library.Id = 1 --> type-mismatch
