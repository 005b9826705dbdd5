-- A few declarations in the manner of Roblox's, in both spellings of an extern type.

declare class Instance
	Name: string
	Parent: Instance?
	function Clone(self): Instance
	function FindFirstAncestor(self, name: string): Instance?
	function FindFirstChild(self, name: string): Instance?
	function FindFirstChildOfClass(self, class: string): Instance?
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
end
declare extern type DataModel extends Instance with
	Workspace: Workspace
	function GetService(self, class: string): Instance
end

declare game: DataModel
declare workspace: Workspace
declare script: Instance
declare Instance: { new: (class: string) -> Instance }
declare Enum: { Material: { Wood: EnumMaterial } }
declare function warn(...: any)
