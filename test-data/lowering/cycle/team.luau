local members = require("./member")

export record Team = { name: string, members: { members.Member } = {} }

function Team:hire(name: string): members.Member
	local member = members.Member { name = name, team = self }
	table.insert(self.members, member)
	return member with { name = name:upper() }
end
