//! A thread's registers and call frames.
//!
//! Both arrays move when they grow, so a pointer into either is stale after anything that can push.
//! Every slot holds a valid value at all times: the collector clears those that it does not mark.

use std::cell::Cell;
use std::ptr;

use super::op::{Inst, NOT_LUAU};
use super::program::Prototype;
use crate::engine::heap::Marker;
use crate::engine::{Closure, Slot, Value};

/// As in Luau.
const MAX_FRAMES: usize = 20_000;
const MAX_SLOTS: usize = 1 << 23;
/// More than any one frame's registers.
const FRAME_SLOTS: usize = 1 << 12;
/// In `Frame::wanted`: every result.
pub(super) const ALL: i32 = -1;

/// What a frame is, and so what happens when control comes back to it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Kind {
    Luau,
    /// A native function that has yet to start, or is running.
    Native,
    /// A native function that waits for a call, to go on in the function that `pc` stands for.
    Continuing,
    /// `pcall`
    Protected,
    /// `xpcall`, with its handler in the first slot.
    Handled,
    /// `coroutine.resume`, while the coroutine runs.
    Resuming,
    /// The same for a function from `coroutine.wrap`.
    Wrapping,
    /// Rust code waits here for the frames above to finish.
    Boundary,
    /// A boundary that an error has passed, kept so that a handler can see the frames above it.
    Abandoned,
    Bottom,
}

#[derive(Clone)]
#[repr(C)]
pub(super) struct Frame {
    /// The next instruction. It is out of date while the frame's own code runs.
    pub pc: Cell<*const Inst>,
    /// The first register or argument. The function is just below.
    pub base: Cell<*const Slot>,
    /// How many results the caller takes.
    pub wanted: Cell<i32>,
    pub kind: Cell<Kind>,
    /// How many values of `...` lie below the function.
    pub varargs: Cell<usize>,
}

impl Frame {
    fn new(kind: Kind, base: *const Slot) -> Frame {
        let (pc, wanted) = (Cell::new(NOT_LUAU.address()), Cell::new(ALL));
        Frame { pc, base: Cell::new(base), wanted, kind: Cell::new(kind), varargs: Cell::new(0) }
    }

    pub fn is_call(&self) -> bool {
        !matches!(self.kind.get(), Kind::Boundary | Kind::Abandoned | Kind::Bottom)
    }

    /// Only for a frame that `is_call`.
    pub fn function<'gc>(&self) -> Value<'gc> {
        debug_assert!(self.is_call());
        // SAFETY: a call's base is just above its function.
        unsafe { (*self.base.get().sub(1)).get().unbound() }
    }

    pub fn prototype(&self) -> Option<&'static Prototype> {
        // SAFETY: nothing writes the slot of a running function, and this kind's is a closure.
        (self.kind.get() == Kind::Luau)
            .then(|| unsafe { self.function().object::<Closure>().prototype })
    }
}

#[repr(C)]
pub(super) struct Stack {
    pub frame: Cell<*const Frame>,
    /// The last frame that there is room and permission for.
    pub last_frame: Cell<*const Frame>,
    /// The end of an open list of values, or of a native function's. Otherwise out of date.
    pub top: Cell<*const Slot>,
    pub end: Cell<*const Slot>,
    slots: Cell<*mut [Slot]>,
    frames: Cell<*mut [Frame]>,
    /// How many `Boundary` frames there are. A coroutine cannot yield across one.
    pub boundaries: Cell<u32>,
    /// Frames allowed beyond the usual limit.
    allowance: Cell<u32>,
}

/// The distance between two slots of one stack.
#[inline(always)]
pub(super) fn distance(from: *const Slot, to: *const Slot) -> usize {
    (to.addr() - from.addr()) / size_of::<Slot>()
}

impl Stack {
    /// Stands in a thread whose stack is in the engine, or that has been closed.
    pub fn vacant() -> Stack {
        let slots = Box::into_raw(Box::<[Slot]>::default());
        Stack {
            frame: Cell::new(ptr::null()),
            last_frame: Cell::new(ptr::null()),
            top: Cell::new(slots.cast()),
            end: Cell::new(slots.cast()),
            slots: Cell::new(slots),
            frames: Cell::new(Box::into_raw(Box::default())),
            boundaries: Cell::new(0),
            allowance: Cell::new(0),
        }
    }

    pub fn new(is_main: bool) -> Stack {
        let stack = Stack::vacant();
        // The host's call takes a frame that a coroutine does not need.
        stack.allowance.set(is_main.into());
        stack.move_slots(32);
        stack.move_frames(6);
        stack.frame().base.set(stack.bottom());
        stack
    }

    pub fn swap(&self, other: &Stack) {
        // Field by field: a wide copy would stall on the narrow stores that were just made.
        macro_rules! swap {
            ($($field:ident),*) => { $(self.$field.set(other.$field.replace(self.$field.get()));)* };
        }
        swap!(frame, slots, top, frames, last_frame, boundaries, end, allowance);
    }

    pub fn bottom(&self) -> *const Slot {
        self.slots.get().cast()
    }

    /// The innermost frame. The stack is not vacant.
    #[inline(always)]
    pub fn frame(&self) -> &Frame {
        // SAFETY: `frame` points into `frames`.
        unsafe { &*self.frame.get() }
    }

    /// From the outermost to the innermost.
    pub fn frames(&self) -> &[Frame] {
        let first = self.frames.get().cast::<Frame>();
        let count = match self.frame.get().addr() {
            0 => 0,
            frame => (frame - first.addr()) / size_of::<Frame>() + 1,
        };
        // SAFETY: `frame` points into `frames`, all of which are initialised.
        unsafe { std::slice::from_raw_parts(first, count) }
    }

    /// The innermost frame's values, up to `top`.
    #[inline(always)]
    pub fn values(&self) -> &[Slot] {
        let base = self.frame().base.get();
        // SAFETY: where `top` is in use, it lies between the frame's base and the stack's end.
        unsafe {
            std::hint::assert_unchecked(!base.is_null());
            std::slice::from_raw_parts(base, distance(base, self.top.get()))
        }
    }

    pub fn index_of(&self, slot: *const Slot) -> usize {
        distance(self.bottom(), slot)
    }

    pub fn at(&self, index: usize) -> *const Slot {
        self.bottom().wrapping_add(index)
    }

    pub fn size(&self) -> usize {
        self.slots.get().len() * size_of::<Slot>() + self.frames.get().len() * size_of::<Frame>()
    }

    /// Moves the slots to an array of another length, which holds every frame's.
    fn move_slots(&self, length: usize) {
        // SAFETY: `slots` came from a box, and is replaced below.
        let mut slots = unsafe { Box::from_raw(self.slots.get()) }.into_vec();
        let old = slots.as_ptr();
        slots.reserve_exact(length.saturating_sub(slots.len()));
        slots.resize_with(length, Slot::default);
        let new = Box::into_raw(slots.into_boxed_slice());
        let moved =
            |slot| new.cast::<Slot>().wrapping_add(distance(old, slot).min(length)).cast_const();
        self.frames().iter().for_each(|frame| frame.base.set(moved(frame.base.get())));
        self.top.set(moved(self.top.get()));
        self.slots.set(new);
        self.end.set(self.at(length));
    }

    fn move_frames(&self, length: usize) {
        let depth = self.frames().len().saturating_sub(1);
        // SAFETY: `frames` came from a box, and is replaced below.
        let mut frames = unsafe { Box::from_raw(self.frames.get()) }.into_vec();
        frames.resize(length, Frame::new(Kind::Bottom, ptr::null()));
        self.frames.set(Box::into_raw(frames.into_boxed_slice()));
        self.frame.set(self.frames.get().cast::<Frame>().wrapping_add(depth));
        self.set_allowance(self.allowance.get());
    }

    pub fn allowance(&self) -> u32 {
        self.allowance.get()
    }

    /// Whether it is too full for an error handler to start.
    pub fn is_exhausted(&self) -> bool {
        // A call from Rust takes two frames.
        self.frames().len() + 2 > MAX_FRAMES + self.allowance.get() as usize
            || !self.may_hold(self.top.get(), 2 * FRAME_SLOTS)
            || !self.may_hold(self.frame().base.get(), 2 * FRAME_SLOTS)
    }

    /// Lets an error handler run on a stack that has overflowed.
    pub fn set_allowance(&self, frames: u32) {
        let usable = self.frames.get().len().min(MAX_FRAMES + frames as usize);
        self.last_frame.set(self.frames.get().cast::<Frame>().wrapping_add(usable - 1));
        self.allowance.set(frames);
    }

    /// Whether the stack may have `count` slots from `from` on.
    pub fn may_hold(&self, from: *const Slot, count: usize) -> bool {
        self.index_of(from).saturating_add(count) <= MAX_SLOTS + self.allowance.get() as usize * 64
    }

    /// Makes room for `count` slots from `from` on, and returns how many bytes that took.
    #[inline]
    pub fn make_room(&self, from: *const Slot, count: usize) -> usize {
        if distance(from, self.end.get()) >= count { 0 } else { self.grow(from, count) }
    }

    #[cold]
    fn grow(&self, from: *const Slot, count: usize) -> usize {
        let before = self.size();
        let doubled = (self.slots.get().len() * 2).min(MAX_SLOTS);
        self.move_slots((self.index_of(from) + count).max(doubled));
        self.size() - before
    }

    /// Makes room for one more frame, unless that would be too many. Returns how many bytes it
    /// took.
    #[inline]
    pub fn make_frame_room(&self) -> Option<usize> {
        if self.frame.get() < self.last_frame.get() {
            return Some(0);
        }
        let (depth, before) = (self.frames().len(), self.size());
        (depth < MAX_FRAMES + self.allowance.get() as usize).then(|| {
            self.move_frames(depth * 2);
            self.size() - before
        })
    }

    /// There is room for the frame.
    #[inline(always)]
    pub fn push_frame(&self, kind: Kind, base: *const Slot, wanted: i32) -> &Frame {
        debug_assert!(self.frame.get() < self.last_frame.get());
        // SAFETY: the caller has made room.
        let frame = unsafe { &*self.frame.get().add(1) };
        frame.base.set(base);
        frame.wanted.set(wanted);
        frame.kind.set(kind);
        if kind != Kind::Luau {
            frame.pc.set(NOT_LUAU.address());
        }
        self.frame.set(frame);
        frame
    }

    /// Returns the frame that is then the innermost. The bottom frame is never popped.
    #[inline(always)]
    pub fn pop_frame(&self) -> &Frame {
        // SAFETY: there is a frame below any that was pushed.
        let frame = unsafe { &*self.frame.get().sub(1) };
        self.frame.set(frame);
        frame
    }

    /// Pops the innermost frame, moving `count` values from `first` down to `to` as its results.
    #[inline(always)]
    pub fn finish(&self, to: *const Slot, first: *const Slot, count: usize) -> &Frame {
        let wanted = usize::try_from(self.frame().wanted.get()).unwrap_or(count);
        for index in 0..wanted {
            // SAFETY: the results are in the stack, and the caller has room for those it wants.
            unsafe {
                let value = if index < count { (*first.add(index)).get() } else { Value::NIL };
                (*to.add(index)).set(value);
            }
        }
        self.top.set(to.wrapping_add(wanted));
        self.pop_frame()
    }

    /// Marks what the frames can still read, clears the rest, and gives back unused room.
    pub fn mark(&self, marker: &mut Marker<'_>) {
        let Some(frame) = self.frames().last() else { return };
        let live = frame.prototype().and_then(|code| code.live_registers(frame.pc.get()));
        let end = live.map_or(self.top.get(), |live| frame.base.get().wrapping_add(live));
        // SAFETY: `slots` came from a box of cells.
        let (used, unused) = unsafe { &*self.slots.get() }.split_at(self.index_of(end));
        marker.slots(used);
        unused.iter().for_each(|slot| slot.set(Value::NIL));
        // A native function may have made room for its results before a callback collects.
        let needed = used.len() + 4 * FRAME_SLOTS;
        if unused.len() > needed * 3 {
            self.move_slots(needed * 2);
        }
        marker.external += self.size();
    }
}

impl Drop for Stack {
    fn drop(&mut self) {
        // SAFETY: both came from boxes.
        drop(unsafe { (Box::from_raw(self.slots.get()), Box::from_raw(self.frames.get())) });
    }
}
