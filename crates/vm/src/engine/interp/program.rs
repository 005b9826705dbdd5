//! A loaded chunk. It is one object to the collector, kept by any closure of any of its functions.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use compile::bytecode::Capture;

use super::op::Inst;
use crate::engine::heap::{Marker, address_of, pointer};
use crate::engine::{Slot, Str, Table};

/// In `Prototype::live`: everything up to the stack's `top`.
pub(super) const OPEN: u16 = u16::MAX;

#[repr(C)]
pub(in crate::engine) struct Prototype {
    pub(super) code: Box<[Inst]>,
    pub(super) frame_size: usize,
    pub(super) parameters: usize,
    pub(in crate::engine) captures: Box<[Capture]>,
    /// The closure to use again, for a function that may share one.
    pub(super) shared: Slot,
    pub(super) program: Cell<usize>,
    pub(super) is_variadic: bool,
    pub(super) name: Option<&'static Str>,
    pub(super) line: u32,
    /// For each instruction.
    pub(super) lines: Box<[u32]>,
    pub(super) live: Box<[u16]>,
    /// Instructions that assume the standard environment, and what each is without that assumption.
    pub(super) assumptions: Box<[(usize, Inst)]>,
    /// Instructions whose result only the next one reads, until they have been fused.
    pub(super) passed_on: Cell<Vec<u32>>,
}

impl Prototype {
    pub(in crate::engine) fn program(&self) -> &Program {
        // SAFETY: loading sets the address, and a prototype is owned by its program.
        unsafe { &*pointer(self.program.get()) }
    }

    fn index_of(&self, pc: *const Inst) -> usize {
        (pc.addr() - self.code.as_ptr().addr()) / size_of::<Inst>()
    }

    /// The line of the instruction before `pc`.
    pub(super) fn line_before(&self, pc: *const Inst) -> u32 {
        self.lines[self.index_of(pc).saturating_sub(1)]
    }

    /// How many registers matter when `pc` is next, unless an open list ends them.
    pub(super) fn live_registers(&self, pc: *const Inst) -> Option<usize> {
        let live = self.live.get(self.index_of(pc)).copied().unwrap_or(0);
        (live != OPEN).then_some(live.into())
    }
}

/// The operands of an instruction that has too many to hold itself.
#[derive(Default)]
pub(super) struct Site {
    /// Registers, as byte offsets.
    pub values: Box<[u16]>,
    /// The name of each value, or none for a list.
    pub names: Box<[&'static Str]>,
    /// A table with those names, and the offset of each one's node.
    pub template: Option<&'static Table>,
    pub nodes: Box<[u32]>,
    /// How the values go into the fields of the layout that was last seen here.
    pub order: RefCell<Vec<u16>>,
    pub parts: Box<[Part]>,
}

/// A piece of a string being built.
pub(super) enum Part {
    Register(u16),
    Constant(Slot),
}

pub(in crate::engine) struct Program {
    /// As error messages show it.
    pub(super) name: Box<str>,
    /// The environment that it was loaded with.
    pub(super) environment: Slot,
    /// Counted references, so that the addresses in instructions stay valid.
    pub(super) prototypes: Vec<Rc<Prototype>>,
    pub(super) sites: Vec<Rc<Site>>,
    /// Every object that an instruction or site points to.
    pub(super) constants: Vec<Slot>,
    pub(super) is_optimised: Cell<bool>,
}

impl Program {
    pub(super) fn size(&self) -> usize {
        let code = |code: &Rc<Prototype>| size_of::<Prototype>() + code.code.len() * 30;
        self.prototypes.iter().map(code).sum::<usize>()
            + self.sites.len() * 2 * size_of::<Site>()
            + size_of_val(&*self.constants)
    }

    pub(in crate::engine) fn mark(&self, marker: &mut Marker<'_>) {
        if marker.block(address_of(self)) {
            marker.value(self.environment.get());
            marker.slots(&self.constants);
            self.prototypes.iter().for_each(|code| marker.value(code.shared.get()));
            marker.external += self.size();
        }
    }

    /// Stops assuming that globals have their standard values, because a script has got hold of the
    /// environment. Checking for that here, once, spares every library call a guard.
    pub(super) fn deoptimise(&self) {
        if !self.is_optimised.replace(false) {
            return;
        }
        for prototype in &self.prototypes {
            for (index, plain) in &prototype.assumptions {
                let inst = &prototype.code[*index];
                inst.run.set(plain.run.get());
                inst.x.set(plain.x.get());
                inst.k.set(plain.k.get());
            }
        }
    }
}
