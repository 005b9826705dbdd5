//! Threaded code: each instruction starts with the address of the function that runs it.
//!
//! A handler ends by calling the next one. In an optimised build that is a jump, so every handler
//! gets registers and a branch history of its own. To stay a jump, a handler must lend out no local
//! variable: anything complicated goes through [`Op::detour`], which returns to the loop in `run.rs`.
//!
//! Rust does not promise such jumps, so only speed rests on them. Every call, return, jump backwards
//! and checkpoint looks at the native stack, and returns to that loop if it has grown. So does
//! whatever may run code in a loop of its own, so that nested loops have no handlers between them.
//!
//! The functions here are safe to call only because of what an [`Op`] is: the compiler's code for
//! the innermost frame, whose registers and jumps are in range by construction. Its `base` is stale
//! once anything has run code or grown the stack.

use std::cell::Cell;

use super::stack::Frame;
use super::{Engine, Flow};
use crate::engine::heap::object_at;
use crate::engine::{Closure, Slot, Str};

pub(super) type Handler = fn(Op, &Engine) -> Flow;
pub(super) type Detour = Box<dyn FnOnce(Op, &Engine) -> Flow>;

/// Registers are byte offsets from the frame's base, and jumps are byte offsets from here. What is
/// in a cell may be rewritten: that is how instructions cache, specialise and deoptimise.
#[repr(C)]
#[derive(Clone)]
pub(super) struct Inst {
    pub run: Cell<Handler>,
    pub a: u16,
    pub b: u16,
    /// A third register, a jump, a count or a cache.
    pub x: Cell<u32>,
    /// A constant's payload, or an address.
    pub k: Cell<u64>,
}

/// The `pc` of a frame that has no code. It leaves the next step to the loop.
pub(super) static NOT_LUAU: Shared = Shared(Inst::new(|_, _| Ok(())));

pub(super) struct Shared(Inst);

// SAFETY: the one shared instruction never rewrites itself.
unsafe impl Sync for Shared {}

impl Shared {
    #[inline(always)]
    pub fn address(&'static self) -> *const Inst {
        &self.0
    }
}

impl Inst {
    pub const fn new(run: Handler) -> Inst {
        Inst { run: Cell::new(run), a: 0, b: 0, x: Cell::new(0), k: Cell::new(0) }
    }
}

/// An instruction about to run, and the registers that it runs on.
#[derive(Clone, Copy)]
pub(super) struct Op {
    pub pc: *const Inst,
    pub base: *const Slot,
}

impl Op {
    /// Where a frame left off.
    #[inline(always)]
    pub fn of(frame: &Frame) -> Op {
        Op { pc: frame.pc.get(), base: frame.base.get() }
    }

    #[inline(always)]
    pub fn inst<'code>(self) -> &'code Inst {
        // SAFETY: `pc` is in the code of a function that is on the stack, and so alive.
        unsafe { &*self.pc }
    }

    #[inline(always)]
    pub fn x(self) -> u32 {
        self.inst().x.get()
    }

    /// The low and high halves of `x`, each read on its own, which is less work than splitting it.
    #[inline(always)]
    pub fn halves(self) -> (u16, u16) {
        // SAFETY: `x` is two such halves.
        let [first, second] = unsafe { &*self.inst().x.as_ptr().cast::<[Cell<u16>; 2]>() };
        let (first, second) = (first.get(), second.get());
        if cfg!(target_endian = "little") { (first, second) } else { (second, first) }
    }

    #[inline(always)]
    pub fn k(self) -> u64 {
        self.inst().k.get()
    }

    /// The address of the register at a byte offset, which may be just past the frame.
    #[inline(always)]
    pub fn at(self, offset: u16) -> *const Slot {
        self.base.wrapping_byte_add(offset.into())
    }

    #[inline(always)]
    pub fn register<'stack>(self, offset: u16) -> &'stack Slot {
        // SAFETY: the compiler sizes a frame for all its registers, and a call makes that room.
        unsafe { &*self.base.byte_add(offset.into()) }
    }

    #[inline(always)]
    pub fn a<'stack>(self) -> &'stack Slot {
        self.register(self.inst().a)
    }

    /// The register `index` places after `a`, for an instruction that has several in a row.
    #[inline(always)]
    pub fn after_a<'stack>(self, index: usize) -> &'stack Slot {
        // SAFETY: the compiler reserves every register of such a row.
        unsafe { &*self.at(self.inst().a).add(index) }
    }

    #[inline(always)]
    pub fn b<'stack>(self) -> &'stack Slot {
        self.register(self.inst().b)
    }

    #[inline(always)]
    pub fn c<'stack>(self) -> &'stack Slot {
        self.register(self.x() as u16)
    }

    /// # Safety
    /// The linker put the address of a `T` in `k`.
    #[inline(always)]
    pub unsafe fn data<'code, T>(self) -> &'code T {
        // SAFETY: the program owns or marks whatever its instructions point to.
        unsafe { object_at(self.k() as usize) }
    }

    /// The string of an instruction that names a field, method or global.
    #[inline(always)]
    pub fn name<'code>(self) -> &'code Str {
        // SAFETY: only the handlers of such instructions ask.
        unsafe { self.data() }
    }

    #[inline(always)]
    pub fn closure<'gc>(self) -> &'gc Closure {
        // SAFETY: the running function is just below its registers.
        unsafe { (*self.base.sub(1)).get().unbound().object() }
    }

    /// Runs this instruction, from the loop or from one that is earlier in the same function.
    #[inline(always)]
    pub fn run(self, vm: &Engine) -> Flow {
        self.inst().run.get()(self, vm)
    }

    /// Runs this instruction, wherever it is.
    #[inline(always)]
    pub fn run_checked(self, vm: &Engine) -> Flow {
        if vm.has_native_stack_grown() {
            std::hint::cold_path();
            return self.pause(vm);
        }
        self.run(vm)
    }

    /// Leaves it to the loop to run this instruction.
    #[inline(always)]
    pub fn pause(self, vm: &Engine) -> Flow {
        vm.stack.frame().pc.set(self.pc);
        Ok(())
    }

    /// Runs this instruction after counting one step.
    #[inline(always)]
    pub fn run_counted(self, vm: &Engine) -> Flow {
        let fuel = vm.fuel.get().wrapping_sub(1);
        vm.fuel.set(fuel);
        if fuel < 0 {
            std::hint::cold_path();
            return self.pause(vm);
        }
        self.run_checked(vm)
    }

    /// Runs this instruction after something that may have allocated.
    #[inline(always)]
    pub fn run_after_allocation(self, vm: &Engine) -> Flow {
        if vm.heap.wants_collection.get() { self.pause(vm) } else { self.run_checked(vm) }
    }

    #[inline(always)]
    pub fn advance(self, count: usize) -> Op {
        Op { pc: self.pc.wrapping_add(count), ..self }
    }

    #[inline(always)]
    pub fn target(self) -> Op {
        Op { pc: self.pc.wrapping_byte_offset(self.x() as i32 as isize), ..self }
    }

    #[inline(always)]
    pub fn next(self, vm: &Engine) -> Flow {
        self.advance(1).run(vm)
    }

    #[inline(always)]
    pub fn jump(self, vm: &Engine) -> Flow {
        self.target().run(vm)
    }

    #[inline(always)]
    pub fn jump_if(self, condition: bool, vm: &Engine) -> Flow {
        if condition {
            // Without a hint this becomes a conditional move, and every later instruction waits
            // for the comparison.
            std::hint::cold_path();
            return self.jump(vm);
        }
        self.next(vm)
    }

    /// Does work that may fail, allocate or run code, and then goes on from the loop: with the next
    /// instruction, unless the work says otherwise. The work captures nothing, and nothing may follow
    /// this call, because the work may be left to the loop.
    #[cold]
    #[inline(never)]
    pub fn detour<F: FnOnce(Op, &Engine) -> Flow + 'static>(self, vm: &Engine, work: F) -> Flow {
        const { assert!(size_of::<F>() == 0) };
        vm.stack.frame().pc.set(self.advance(1).pc);
        if vm.has_native_stack_grown() {
            return self.defer(vm, Box::new(work));
        }
        work(self, vm)
    }

    #[cold]
    #[inline(never)]
    fn defer(self, vm: &Engine, work: Detour) -> Flow {
        vm.deferred.set(Some((work, self)));
        Ok(())
    }

    /// This instruction, with the frame's registers wherever they are now.
    #[inline(always)]
    pub fn refreshed(self, vm: &Engine) -> Op {
        Op { base: vm.stack.frame().base.get(), ..self }
    }
}
