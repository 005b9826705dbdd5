--#METADATA#{"CREATABLE_INSTANCES": ["Part", "Folder", "ModuleScript"], "SERVICES": ["Workspace", "Lighting", "Players"]}
-- A few declarations in the manner of Roblox's, in both spellings of an extern type.

type Folder = any
type RBXScriptSignal<T...> = { Wait: (self: RBXScriptSignal<T...>) -> T... }

declare class Instance
	Name: string
	Parent: Instance?
	function Clone(self): Instance
	function FindFirstAncestor(self, name: string): Instance?
	function FindFirstChild(self, name: string): Instance?
	function FindFirstChildOfClass(self, class: string): Instance?
	function GetPropertyChangedSignal(self, name: string): any
	function QueryDescendants(self, selector: string): { Instance }
	function IsA(self, class: string): boolean
	function WaitForChild(self, name: string): Instance
end

declare extern type EnumItem with
	function IsA(self, name: string): boolean
end
declare extern type EnumMaterial extends EnumItem with end

declare extern type BasePart extends Instance with
	Anchored: boolean
	Material: EnumMaterial
end
declare extern type Part extends BasePart with end
declare extern type Folder extends Instance with end
declare extern type ModuleScript extends Instance with end
declare extern type Workspace extends Instance with end
declare extern type Lighting extends Instance with
	Brightness: number
end
declare extern type Player extends Instance with end
declare extern type Players extends Instance with
	LocalPlayer: Player
	PlayerRemoving: RBXScriptSignal<Player, string>
end
declare extern type DataModel extends Instance with
	Workspace: Workspace
	function GetService(self, class: string): Instance
end

type Player = any

declare class Vector3
	function __mul(self, other: Vector3 | number): Vector3
end
declare class CFrame
	function __mul(self, other: Vector3): Vector3
end

declare game: DataModel
declare workspace: Workspace
declare script: Instance
declare Instance: { new: (class: string) -> Instance, fromExisting: (Instance) -> Instance }
declare Enum: { Material: { Wood: EnumMaterial } }
declare function warn(...: any)
