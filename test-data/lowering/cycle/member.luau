local module = require("./team")

export record Member = { name: string, team: module.Team }

function Member:split(): module.Team
	return module.Team { name = self.team.name .. " 2", members = { self } }
end

export function describe(value: Member | module.Team): string
	match value
	case module.Team { name } | Member { name } then
		return name
	end
end

export function teams()
	return module
end

-- The other module is still loading.
export const early = pcall(function()
	return module.Team
end)
