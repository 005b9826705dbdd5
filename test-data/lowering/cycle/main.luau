local teams = require("./team")
local members = require("./member")

local red = teams.Team { name = "red" }
local ash = red:hire("Ash")
print(ash:split().name, #red.members, members.describe(ash), members.describe(red))
print(members.early, members.teams() == teams, table.isfrozen(teams), getmetatable(teams))
