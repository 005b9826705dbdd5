-- It has no records of its own, yet must tell them from tables.
return function(value: unknown): string
	return if type(value) == "table" then "a table" else typeof(value)
end
