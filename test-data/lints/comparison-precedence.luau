local a, b, c = ...
print(not a == b) -- warns
print(a < b <= c) -- warns
print(not a == not b, (not a) == b, not (a == b), (a < b) == c)
