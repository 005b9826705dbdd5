leaked = "only into this module's own environment"
return { counter = require("@self/counter") }
