local function make(): Timer return Timer { elapsed = 0 } end
local tooEarly = Timer { elapsed = 0 } --> used-before-declaration

class Timer
	public elapsed: number
	public label

	function start() return Timer { elapsed = 0 } end
	function tick(self, seconds: number) self.elapsed += seconds end
	function isLate(self) return self:remaining() < 0 end
	function remaining(self) return 10 - self.elapsed end
	function __add(self, other: Timer) return Timer { elapsed = self.elapsed + other.elapsed } end
	function broken(self) return self.elasped end --> unknown-field
end

class Clock
	public elapsed: number
end

local timer: Timer = Timer.start() + make()
local isLate: boolean = timer:isLate()
local tick = timer.tick
tick(timer, 1)
timer:tick("1") --> type-mismatch
timer.tick = tick --> read-only
Timer.start = make --> read-only
Timer.extra = 1 --> unknown-field
print(Timer { 1 }) --> invalid-constructor
print(Timer {}) --> missing-field
print(pairs(timer)) --> type-mismatch

local clock: Clock = timer --> type-mismatch
local copy: Clock = Clock(timer)
local ticking: { elapsed: number, tick: (self: any, number) -> () } = timer
local anyObject: object = timer
local anyClass: class = Timer
local notRecord: record = timer --> type-mismatch
print(timer with { elapsed = 1 }) --> not-a-record

local function _refine(value: Timer | Clock | string)
	if class.isinstance(value, Timer) then
		value:tick(1)
	elseif type(value) == "object" then
		local rest: Clock = value
	else
		print(value:upper())
	end
end

do
	local Rig = {}
	Rig.__index = Rig
	type Rig = { born: thread } & typeof(setmetatable({}, Rig))
	function Rig.new(): Rig
		local self = setmetatable({}, Rig) :: Rig
		self.born = coroutine.running() :: thread
		self:start()
		return self
	end
	function Rig.start(self: Rig): ()
		local _born = self.born --: thread
	end
end
