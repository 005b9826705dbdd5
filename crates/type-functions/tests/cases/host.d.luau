declare extern type Widget with
	read id: number
	function __len(self): number
end

declare extern type Button extends Widget with
	label: string
end
