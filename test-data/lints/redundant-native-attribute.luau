--!native
@native local function hot() end -- warns
@checked local function plain() end
