-- What the body of a type function sees, besides the standard globals that the sandbox keeps.

declare extern type type with
	read tag: "any" | "unknown" | "never" | "nil" | "boolean" | "number" | "integer" | "string"
		| "thread" | "buffer" | "singleton" | "negation" | "union" | "intersection" | "table"
		| "function" | "extern" | "generic"

	function is(self, tag: string): boolean
	function issubtypeof(self, super: type): boolean

	function value(self): (string | boolean)?
	function inner(self): type
	function components(self): { type }

	function properties(self): { [type]: { read: type?, write: type? } }
	function readproperty(self, key: type): type?
	function writeproperty(self, key: type): type?
	function setproperty(self, key: type, value: type?): ()
	function setreadproperty(self, key: type, value: type?): ()
	function setwriteproperty(self, key: type, value: type?): ()
	function indexer(self): { index: type, readresult: type, writeresult: type }?
	function readindexer(self): { index: type, result: type }?
	function writeindexer(self): { index: type, result: type }?
	function setindexer(self, index: type, result: type): ()
	function setreadindexer(self, index: type, result: type): ()
	function setwriteindexer(self, index: type, result: type): ()
	function metatable(self): type?
	function setmetatable(self, metatable: type): ()

	function parameters(self): { head: { type }?, tail: type? }
	function returns(self): { head: { type }?, tail: type? }
	function generics(self): { type }
	function setparameters(self, head: { read type }?, tail: type?): ()
	function setreturns(self, head: { read type }?, tail: type?): ()
	function setgenerics(self, generics: { read type }?): ()

	function readparent(self): type?
	function writeparent(self): type?

	function name(self): string?
	function ispack(self): boolean
end

declare types: {
	read any: type,
	read unknown: type,
	read never: type,
	read boolean: type,
	read number: type,
	read integer: type,
	read string: type,
	read thread: type,
	read buffer: type,

	read singleton: (value: (string | boolean)?) -> type,
	read generic: (name: string, ispack: boolean?) -> type,
	read negationof: (inner: type) -> type,
	read optional: (inner: type) -> type,
	read unionof: (...type) -> type,
	read intersectionof: (...type) -> type,
	read newtable: (
		properties: { read [type]: type | { read read: type?, read write: type? } }?,
		indexer: { read index: type, read readresult: type, read writeresult: type? }?,
		metatable: type?
	) -> type,
	read newfunction: (
		parameters: { read head: { read type }?, read tail: type? }?,
		returns: { read head: { read type }?, read tail: type? }?,
		generics: { read type }?
	) -> type,
	read copy: (original: type) -> type,
}
