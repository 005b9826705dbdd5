declare extern type Instance with
	Name: string
end
declare script: Instance
