
-- What is written here rather than generated: the types that everything else is built from, and
-- Roblox's globals and libraries. Each declaration is loaded by itself, so it starts in the first
-- column, on the line of its attribute, and no two aliases may mention each other.

type ContentId = string
type BinaryString = string
type ProtectedString = string
type TeleportData = string | number | boolean | buffer | { [any]: any }

type RBXScriptSignal<T... = ...any> = {
	Connect: (self: RBXScriptSignal<T...>, handler: (T...) -> ()) -> RBXScriptConnection,
	ConnectParallel: (self: RBXScriptSignal<T...>, handler: (T...) -> ()) -> RBXScriptConnection,
	Once: (self: RBXScriptSignal<T...>, handler: (T...) -> ()) -> RBXScriptConnection,
	Wait: (self: RBXScriptSignal<T...>) -> T...,
	connect: @[deprecated { use = "Connect" }] (self: RBXScriptSignal<T...>, handler: (T...) -> ()) -> RBXScriptConnection,
	wait: @[deprecated { use = "Wait" }] (self: RBXScriptSignal<T...>) -> T...,
}

type RaycastResult<T = BasePart> = {
	Distance: number,
	Instance: T,
	Material: EnumMaterial,
	Normal: Vector3,
	Position: Vector3,
}

type HttpRequestOptions = {
	read Url: string | Secret,
	read Method: string?,
	read Headers: { read [string]: string | Secret }?,
	read Body: string?,
	read Compress: EnumHttpCompression?,
	read Timeout: number?,
}

type HttpResponseData = RequestAsyncResponse
type HumanoidDescriptionAccessory = { AssetId: number, AccessoryType: EnumAccessoryType, [string]: any }

declare extern type Enum with
	function FromName(self, name: string): any
	function FromValue(self, value: number): any
	function GetEnumItems(self): { any }
end

declare extern type EnumItem with
	EnumType: Enum
	Name: string
	Value: number
	function IsA(self, enumName: string): boolean
end

declare extern type Enums with
	function GetEnums(self): { Enum }
end

declare extern type SharedTable with
	[string | number]: any
	function __iter(self): (any, any) -> (any, any)
end

declare game: DataModel
declare plugin: Plugin
declare script: LuaSourceContainer
declare shared: any
declare workspace: Workspace

declare function elapsedTime(): number
declare function settings(): GlobalSettings
declare function tick(): number
declare function time(): number
declare function UserSettings(): UserSettings
declare function warn(...: any)

@[deprecated { use = "task.delay" }] declare function delay(seconds: number?, f: (waited: number, now: number) -> ())
@[deprecated { use = "task.delay" }] declare function Delay(seconds: number?, f: (waited: number, now: number) -> ())
@[deprecated { use = "task.spawn" }] declare function spawn(f: (waited: number, now: number) -> ())
@[deprecated { use = "task.spawn" }] declare function Spawn(f: (waited: number, now: number) -> ())
@[deprecated { use = "task.wait" }] declare function wait(seconds: number?): (number, number)
@[deprecated { use = "task.wait" }] declare function Wait(seconds: number?): (number, number)
@[deprecated { use = "os.clock" }] declare function ElapsedTime(): number
@[deprecated { use = "pcall" }] declare function ypcall(f: (...any) -> ...any, ...: any): (boolean, ...any)
@deprecated declare function DebuggerManager(): DebuggerManager
@deprecated declare function PluginManager(): PluginManager
@deprecated declare function printidentity(prefix: string?)
@deprecated declare function stats(): Stats
@deprecated declare function Stats(): Stats
@deprecated declare function version(): string
@deprecated declare function Version(): string

declare task: {
	cancel: (co: thread) -> (),
	defer: <A..., R...>(work: ((A...) -> R...) | thread, A...) -> thread,
	delay: <A..., R...>(seconds: number?, work: ((A...) -> R...) | thread, A...) -> thread,
	desynchronize: () -> (),
	spawn: <A..., R...>(work: ((A...) -> R...) | thread, A...) -> thread,
	synchronize: () -> (),
	wait: (seconds: number?) -> number,
}

declare debug: {
	dumpcodesize: () -> { any },
	getmemorycategory: () -> string,
	info: ((co: thread, level: number, options: string) -> ...any)
		& ((level: number, options: string) -> ...any)
		& (<A..., R...>(f: (A...) -> R..., options: string) -> ...any),
	profilebegin: (label: string) -> (),
	profileend: () -> (),
	resetmemorycategory: () -> (),
	setmemorycategory: (category: string) -> (),
	traceback: ((message: string?, level: number?) -> string)
		& ((co: thread, message: string?, level: number?) -> string),
}

declare utf8: {
	charpattern: string,
	char: (...number) -> string,
	codepoint: (s: string, first: number?, last: number?) -> ...number,
	codes: (s: string) -> ((string, number) -> (number, number), string, number),
	graphemes: (s: string, first: number?, last: number?) -> () -> (number, number),
	len: (s: string, first: number?, last: number?) -> (number?, number?),
	nfcnormalize: (s: string) -> string,
	nfdnormalize: (s: string) -> string,
	offset: (s: string, n: number?, start: number?) -> number,
}
