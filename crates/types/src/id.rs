//! The address of a type.
//!
//! Most questions begin by asking whether a type stands for another, or has alternatives, and most
//! types do neither. The address says so itself, which spares those questions a look at the type.

use std::num::NonZeroU64;

use hir::ModuleId;

use crate::Type;

/// From the high end: 8 bits of hints, 24 of arena, and 32 of position in that.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct TypeId(NonZeroU64);

pub(crate) enum Home {
    Constant,
    Gap,
    Local,
    Module(ModuleId),
}

pub(crate) const CONSTANT_ARENA: u32 = 1;
pub(crate) const GAP_ARENA: u32 = 2;
pub(crate) const LOCAL_ARENA: u32 = 3;
pub(crate) const FIRST_MODULE_ARENA: u32 = 4;

/// What a type may be. An id without a hint is certainly not that.
#[derive(Clone, Copy)]
pub(crate) struct Hints(u8);

impl Hints {
    pub const NONE: Hints = Hints(0);
    /// It names a slot of the store, which may hold what it has become.
    pub const SLOT: Hints = Hints(1);
    /// An alias, or an application of a type function.
    pub const NAME: Hints = Hints(1 << 1);
    /// A union, an intersection or `never`.
    pub const PARTS: Hints = Hints(1 << 2);
    pub const VARIABLE: Hints = Hints(1 << 3);
    pub const SUBSET: Hints = Hints(1 << 4);
    /// Something inside it can still change.
    pub const MUTABLE: Hints = Hints(1 << 5);

    pub const DEPRECATED: Hints = Hints(1 << 6);
    pub const DEFERRED: Hints = Hints(1 << 7);

    pub const INDIRECT: Hints = Hints::SLOT.with(Hints::NAME);
    /// For a frozen type that is given its id before it is made.
    pub const UNSEEN: Hints = Hints::NAME.with(Hints::PARTS).with(Hints::DEPRECATED);

    pub const fn with(self, other: Hints) -> Hints {
        Hints(self.0 | other.0)
    }

    /// Those that it keeps when it is exported.
    pub fn of_frozen(ty: &Type) -> Hints {
        match ty {
            Type::Alias { .. } | Type::Apply { .. } => Hints::NAME,
            Type::Union(_) | Type::Intersection(_) | Type::Never => Hints::PARTS,
            Type::Function(function) if function.deprecation.is_some() => Hints::DEPRECATED,
            _ => Hints::NONE,
        }
    }

    pub fn of(ty: &Type) -> Hints {
        match ty {
            Type::Var(_) => Hints::SLOT.with(Hints::VARIABLE),
            Type::Subset(_) => Hints::SLOT.with(Hints::SUBSET),
            Type::Deferred(_) => Hints::SLOT.with(Hints::DEFERRED),
            Type::Open(_) => Hints::SLOT,
            _ => Hints::of_frozen(ty),
        }
    }
}

impl TypeId {
    const fn new(arena: u32, index: u32, hints: Hints) -> TypeId {
        let bits = (hints.0 as u64) << 56 | (arena as u64) << 32 | index as u64;
        TypeId(NonZeroU64::new(bits).expect("arenas start at one"))
    }

    pub(crate) const fn constant(index: u32, is_never: bool) -> TypeId {
        TypeId::new(CONSTANT_ARENA, index, if is_never { Hints::PARTS } else { Hints::NONE })
    }

    pub(crate) const fn of_gap(index: u32) -> TypeId {
        TypeId::new(GAP_ARENA, index, Hints::NONE)
    }

    pub(crate) fn local(index: usize, hints: Hints) -> TypeId {
        TypeId::new(LOCAL_ARENA, index as u32, hints)
    }

    pub(crate) fn exported(module: ModuleId, index: usize, hints: Hints) -> TypeId {
        TypeId::new(FIRST_MODULE_ARENA + module.0, index as u32, hints)
    }

    /// Whether it has any of the hints.
    #[inline]
    pub(crate) fn may_be(self, hints: Hints) -> bool {
        (self.0.get() >> 56) as u8 & hints.0 != 0
    }

    /// Whether it is just the error type or a gap.
    #[inline]
    pub fn is_unknowable(self) -> bool {
        self == TypeId::ERROR || self.arena() == GAP_ARENA
    }

    /// Whether it is just `any`, the error type or a gap, so that nothing is checked of it.
    #[inline]
    pub fn is_untyped(self) -> bool {
        self == TypeId::ANY || self.is_unknowable()
    }

    #[inline]
    pub(crate) fn arena(self) -> u32 {
        (self.0.get() >> 32) as u32 & 0xFF_FFFF
    }

    #[inline]
    pub(crate) fn home(self) -> Home {
        match self.arena() {
            CONSTANT_ARENA => Home::Constant,
            GAP_ARENA => Home::Gap,
            LOCAL_ARENA => Home::Local,
            arena => Home::Module(ModuleId(arena - FIRST_MODULE_ARENA)),
        }
    }

    #[inline]
    pub(crate) fn index(self) -> usize {
        self.0.get() as u32 as usize
    }

    /// A number that differs between ids that are used together.
    #[inline]
    pub(crate) fn spread(self) -> usize {
        self.index() + 37 * self.arena() as usize
    }

    pub fn boolean(value: bool) -> TypeId {
        if value { TypeId::TRUE } else { TypeId::FALSE }
    }

    /// The module that exported it, unless it is a constant or belongs to the module at hand.
    #[inline]
    pub fn module(self) -> Option<ModuleId> {
        self.arena().checked_sub(FIRST_MODULE_ARENA).map(ModuleId)
    }
}
