local unused = require("./a") -- warns
local for_types = require("./b")
local _for_effects = require("./c")
local not_an_import = require("./d").field
type T = for_types.T
