local _records = require("./luau_records"); local Pets = require("./pets"); local _Pet = _records.metatable(Pets.Pet); local function _with_name<T>(_typed: T, _name: any): T local _base: any = _typed; if getmetatable(_base) == _Pet.__metatable then return setmetatable({ age = _base.age, ["read name"] = _name }, _Pet) :: any end; return _records.with(_base, "name", _name) end;
local pet = _with_name(Pets.Pet({ name = "Rex", age = 3 } :: any), "Max")
pet.age += 1
local renamed = pcall(function() (((setmetatable({ ["read name"] = "Bo", age = 1 }, _Pet) :: any) :: Pets.Pet) :: any).name = "Al" end)
print(pet.name, pet.age, pet:greet(), _records.typeof(pet), renamed)
