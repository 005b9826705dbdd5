export record Money(read cents: number)

function Money:plus(other: Money): Money
	return Money(self.cents + other.cents)
end

function Money:times(count: number): Money
	return Money(self.cents * count)
end

function Money:__tostring(): string
	return string.format("$%d.%02d", self.cents // 100, self.cents % 100)
end
