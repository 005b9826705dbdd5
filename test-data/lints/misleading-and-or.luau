local a, b = ...
print(a and nil or b) -- warns
print(a and b and false or true) -- warns
print(a and 0 or b, (a and false) or b)
