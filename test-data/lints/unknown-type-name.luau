record Point(x, y)
local value = ...
print(type(value) == "strnig") -- warns
print("Number" ~= typeof(value)) -- warns
print(type(value) == "Instance") -- warns
print(typeof(value) == "Instance")
print(type(value) == "record", typeof(value) == "$Point", typeof(value) == "object")
print(typeof(value) == "record") -- warns
print(typeof(value) == "Point") -- warns
print(type(value) == "$Point") -- warns
print(type(value) == "integer", type(value) < "any order")
