-- The types of the standard library. `table` here is the type of all tables.

declare extern type vector with
	read x: number
	read y: number
	read z: number
	read X: number
	read Y: number
	read Z: number
	function __add(self, other: vector): vector
	function __sub(self, other: vector): vector
	function __mul(self, other: vector | number): vector
	function __div(self, other: vector | number): vector
	function __idiv(self, other: vector | number): vector
	function __unm(self): vector
end

declare _G: any
declare _VERSION: string

declare function assert<T>(value: T, message: string?): T
declare function collectgarbage(option: string?): number
declare function error(message: any, level: number?): never
declare function gcinfo(): number
declare function getfenv(target: (number | (...any) -> ...any)?): { [string]: any }
declare function getmetatable(value: any): any
declare function ipairs<V>(list: { read V }): (({ read V }, number) -> (number?, V), { read V }, number)
declare function loadstring(source: string, chunkname: string?): (((...any) -> ...any)?, string?)
declare function newproxy(hasMetatable: boolean?): any
declare function next<K, V>(t: { read [K]: V }, key: K?): (K?, V)
declare function pairs<K, V>(t: { read [K]: V }): (({ read [K]: V }, K?) -> (K?, V), { read [K]: V }, nil)
declare function pcall<A..., R...>(f: (A...) -> R..., ...: A...): (boolean, R...)
declare function print(...: any)
declare function rawequal(a: any, b: any): boolean
declare function rawget(t: table, key: any): any
declare function rawlen(value: table | string): number
declare function rawset<T>(t: T & table, key: any, value: any): T
declare function require(path: any): any
declare function select(position: number | string, ...: any): ...any
declare function setfenv(target: number | (...any) -> ...any, environment: table): any
declare function setmetatable(t: table, metatable: any): any
declare function tonumber(value: any, base: number?): number?
declare function tostring(value: any): string
declare function type(value: any): string
declare function typeof(value: any): string
declare function unpack<V>(list: { read V }, first: number?, last: number?): ...V
declare function xpcall<E, A..., R..., H...>(f: (A...) -> R..., handler: (any) -> H..., ...: A...): (boolean, R...)

declare bit32: {
	band: (...number) -> number,
	bor: (...number) -> number,
	bxor: (...number) -> number,
	btest: (...number) -> boolean,
	bnot: (n: number) -> number,
	byteswap: (n: number) -> number,
	countlz: (n: number) -> number,
	countrz: (n: number) -> number,
	arshift: (n: number, bits: number) -> number,
	lrotate: (n: number, bits: number) -> number,
	lshift: (n: number, bits: number) -> number,
	rrotate: (n: number, bits: number) -> number,
	rshift: (n: number, bits: number) -> number,
	extract: (n: number, field: number, width: number?) -> number,
	replace: (n: number, value: number, field: number, width: number?) -> number,
}

declare buffer: {
	create: (size: number) -> buffer,
	fromstring: (text: string) -> buffer,
	tostring: (b: buffer) -> string,
	len: (b: buffer) -> number,
	copy: (target: buffer, targetOffset: number, source: buffer, sourceOffset: number?, count: number?) -> (),
	fill: (b: buffer, offset: number, value: number, count: number?) -> (),
	readi8: (b: buffer, offset: number) -> number,
	readu8: (b: buffer, offset: number) -> number,
	readi16: (b: buffer, offset: number) -> number,
	readu16: (b: buffer, offset: number) -> number,
	readi32: (b: buffer, offset: number) -> number,
	readu32: (b: buffer, offset: number) -> number,
	readf32: (b: buffer, offset: number) -> number,
	readf64: (b: buffer, offset: number) -> number,
	readinteger: (b: buffer, offset: number) -> integer,
	readbits: (b: buffer, bitOffset: number, bitCount: number) -> number,
	readstring: (b: buffer, offset: number, count: number) -> string,
	writei8: (b: buffer, offset: number, value: number) -> (),
	writeu8: (b: buffer, offset: number, value: number) -> (),
	writei16: (b: buffer, offset: number, value: number) -> (),
	writeu16: (b: buffer, offset: number, value: number) -> (),
	writei32: (b: buffer, offset: number, value: number) -> (),
	writeu32: (b: buffer, offset: number, value: number) -> (),
	writef32: (b: buffer, offset: number, value: number) -> (),
	writef64: (b: buffer, offset: number, value: number) -> (),
	writeinteger: (b: buffer, offset: number, value: integer) -> (),
	writebits: (b: buffer, bitOffset: number, bitCount: number, value: number) -> (),
	writestring: (b: buffer, offset: number, text: string, count: number?) -> (),
}

declare class: {
	classof: (value: unknown) -> class?,
	isinstance: (value: unknown, class: class) -> boolean,
}

declare coroutine: {
	close: (co: thread) -> (boolean, any),
	create: <A..., R...>(f: (A...) -> R...) -> thread,
	isyieldable: () -> boolean,
	resume: (co: thread, ...any) -> (boolean, ...any),
	running: () -> thread,
	status: (co: thread) -> "dead" | "normal" | "running" | "suspended",
	wrap: <A..., R...>(f: (A...) -> R...) -> (...any) -> ...any,
	yield: (...any) -> ...any,
}

declare debug: {
	info: ((co: thread, level: number, options: string) -> ...any)
		& ((level: number, options: string) -> ...any)
		& (<A..., R...>(f: (A...) -> R..., options: string) -> ...any),
	traceback: ((message: string?, level: number?) -> string)
		& ((co: thread, message: string?, level: number?) -> string),
}

declare integer: {
	maxsigned: integer,
	minsigned: integer,
	create: (n: number) -> integer,
	fromstring: (text: string, base: number?) -> integer?,
	tonumber: (n: integer) -> number,
	neg: (n: integer) -> integer,
	bnot: (n: integer) -> integer,
	bswap: (n: integer) -> integer,
	countlz: (n: integer) -> integer,
	countrz: (n: integer) -> integer,
	add: (a: integer, b: integer) -> integer,
	sub: (a: integer, b: integer) -> integer,
	mul: (a: integer, b: integer) -> integer,
	div: (a: integer, b: integer) -> integer,
	rem: (a: integer, b: integer) -> integer,
	idiv: (a: integer, b: integer) -> integer,
	mod: (a: integer, b: integer) -> integer,
	udiv: (a: integer, b: integer) -> integer,
	urem: (a: integer, b: integer) -> integer,
	lt: (a: integer, b: integer) -> boolean,
	le: (a: integer, b: integer) -> boolean,
	gt: (a: integer, b: integer) -> boolean,
	ge: (a: integer, b: integer) -> boolean,
	ult: (a: integer, b: integer) -> boolean,
	ule: (a: integer, b: integer) -> boolean,
	ugt: (a: integer, b: integer) -> boolean,
	uge: (a: integer, b: integer) -> boolean,
	min: (first: integer, ...integer) -> integer,
	max: (first: integer, ...integer) -> integer,
	clamp: (n: integer, min: integer, max: integer) -> integer,
	band: (...integer) -> integer,
	bor: (...integer) -> integer,
	bxor: (...integer) -> integer,
	btest: (...integer) -> boolean,
	arshift: (n: integer, bits: integer) -> integer,
	lrotate: (n: integer, bits: integer) -> integer,
	lshift: (n: integer, bits: integer) -> integer,
	rrotate: (n: integer, bits: integer) -> integer,
	rshift: (n: integer, bits: integer) -> integer,
	extract: (n: integer, field: integer, width: integer?) -> integer,
	replace: (n: integer, value: integer, field: integer, width: integer?) -> integer,
}

declare math: {
	e: number,
	huge: number,
	nan: number,
	phi: number,
	pi: number,
	sqrt2: number,
	tau: number,
	abs: (n: number) -> number,
	acos: (n: number) -> number,
	asin: (n: number) -> number,
	atan: (n: number) -> number,
	ceil: (n: number) -> number,
	cos: (n: number) -> number,
	cosh: (n: number) -> number,
	deg: (n: number) -> number,
	exp: (n: number) -> number,
	floor: (n: number) -> number,
	log10: (n: number) -> number,
	rad: (n: number) -> number,
	round: (n: number) -> number,
	sign: (n: number) -> number,
	sin: (n: number) -> number,
	sinh: (n: number) -> number,
	sqrt: (n: number) -> number,
	tan: (n: number) -> number,
	tanh: (n: number) -> number,
	isfinite: (n: number) -> boolean,
	isinf: (n: number) -> boolean,
	isnan: (n: number) -> boolean,
	max: (first: number, ...number) -> number,
	min: (first: number, ...number) -> number,
	frexp: (n: number) -> (number, number),
	modf: (n: number) -> (number, number),
	atan2: (y: number, x: number) -> number,
	clamp: (n: number, min: number, max: number) -> number,
	fmod: (x: number, y: number) -> number,
	ldexp: (mantissa: number, exponent: number) -> number,
	lerp: (from: number, to: number, t: number) -> number,
	log: (n: number, base: number?) -> number,
	map: (n: number, inMin: number, inMax: number, outMin: number, outMax: number) -> number,
	noise: (x: number, y: number?, z: number?) -> number,
	pow: (base: number, exponent: number) -> number,
	random: (min: number?, max: number?) -> number,
	randomseed: (seed: number) -> (),
}

type DateTypeArg = {
	read year: number,
	read month: number,
	read day: number,
	read hour: number?,
	read min: number?,
	read sec: number?,
	read isdst: boolean?,
}

type DateTypeResult = {
	year: number,
	month: number,
	day: number,
	hour: number,
	min: number,
	sec: number,
	wday: number,
	yday: number,
	isdst: boolean,
}

declare os: {
	clock: () -> number,
	date: ((format: "*t" | "!*t", time: number?) -> DateTypeResult)
		& ((format: string?, time: number?) -> string),
	difftime: (later: DateTypeResult | number, earlier: DateTypeResult | number) -> number,
	time: (date: DateTypeArg?) -> number,
}

declare record: {
	fields: (recordOrShape: record | table) -> { string },
	isinstance: (value: unknown, shape: table) -> boolean,
	totable: (value: record) -> { [string]: unknown },
}

declare string: {
	byte: (s: string, first: number?, last: number?) -> ...number,
	char: (...number) -> string,
	find: (s: string, pattern: string, start: number?, plain: boolean?) -> (number?, number?, ...string),
	format: (format: string, ...any) -> string,
	gmatch: (s: string, pattern: string) -> () -> ...string,
	gsub: (
		s: string,
		pattern: string,
		replacement: string | table | (...any) -> ...any,
		limit: number?
	) -> (string, number),
	len: (s: string) -> number,
	lower: (s: string) -> string,
	reverse: (s: string) -> string,
	upper: (s: string) -> string,
	match: (s: string, pattern: string, start: number?) -> ...string,
	pack: (format: string, ...any) -> string,
	packsize: (format: string) -> number,
	rep: (s: string, count: number) -> string,
	split: (s: string, separator: string?) -> { string },
	sub: (s: string, first: number, last: number?) -> string,
	unpack: (format: string, s: string, start: number?) -> ...any,
}

declare table: {
	clear: (t: table) -> (),
	clone: <T>(t: T) -> T,
	concat: <V>(list: { read V }, separator: string?, first: number?, last: number?) -> string,
	create: <V>(count: number, value: V?) -> { V },
	find: <V>(list: { read V }, value: any, start: number?) -> number?,
	foreach: <K, V>(t: { read [K]: V }, f: (K, V) -> ...any) -> any,
	foreachi: <V>(list: { read V }, f: (number, V) -> ...any) -> any,
	freeze: <T>(t: T) -> T,
	getn: <V>(list: { read V }) -> number,
	insert: (<V>(list: { V }, value: V) -> ()) & (<V>(list: { V }, position: number, value: V) -> ()),
	isfrozen: (t: table) -> boolean,
	maxn: <V>(list: { read V }) -> number,
	move: <V>(source: { read V }, first: number, last: number, to: number, target: { V }?) -> { V },
	pack: (...any) -> { [number]: any, n: number },
	remove: <V>(list: { V }, position: number?) -> V?,
	sort: <V>(list: { V }, isBefore: ((V, V) -> boolean)?) -> (),
	unpack: <V>(list: { read V }, first: number?, last: number?) -> ...V,
}

declare utf8: {
	charpattern: string,
	char: (...number) -> string,
	codepoint: (s: string, first: number?, last: number?) -> ...number,
	codes: (s: string) -> ((string, number) -> (number, number), string, number),
	len: (s: string, first: number?, last: number?) -> (number?, number?),
	offset: (s: string, n: number, start: number?) -> number,
}

declare vector: {
	one: vector,
	zero: vector,
	create: (x: number, y: number, z: number?) -> vector,
	abs: (v: vector) -> vector,
	ceil: (v: vector) -> vector,
	floor: (v: vector) -> vector,
	normalize: (v: vector) -> vector,
	sign: (v: vector) -> vector,
	angle: (a: vector, b: vector, axis: vector?) -> number,
	clamp: (v: vector, min: vector, max: vector) -> vector,
	cross: (a: vector, b: vector) -> vector,
	dot: (a: vector, b: vector) -> number,
	lerp: (from: vector, to: vector, t: number) -> vector,
	magnitude: (v: vector) -> number,
	max: (first: vector, ...vector) -> vector,
	min: (first: vector, ...vector) -> vector,
}
