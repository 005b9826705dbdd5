//! Why the checker does not know a type. That is neither the user's `any` nor an error: nothing has
//! been reported, so the reason travels with the type to hover and to `--coverage`.

use crate::ty::{Entry, Flags};
use crate::{Type, TypeId};

macro_rules! gaps {
    ($($name:ident $reason:literal;)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
        pub enum Gap {
            $(#[doc = $reason] $name),*
        }

        impl Gap {
            /// It completes "The type is unknown because".
            pub fn reason(self) -> &'static str {
                match self {
                    $(Gap::$name => $reason),*
                }
            }
        }

        /// The type of each, and then that of any number of them.
        pub(crate) static GAPS: &[Entry] = &[$(
            Entry { ty: Type::Unchecked(Gap::$name), flags: Flags::NONE },
            Entry { ty: Type::Variadic(Gap::$name.ty()), flags: Flags::NONE },
        )*];
    };
}

gaps! {
    Require "it comes from a module that was not found, or whose value is not known";
    ErrorElsewhere "it follows from an error in another module";
    Nonstrict "it follows from a fault that only strict mode reports";
    Parameter "it depends on what is passed for an unannotated parameter";
    Recursion "it is needed while it is still being inferred";
    AssignedLater "it is assigned by code that has not been inferred yet";
    Empty "it is read from a table in which nothing is known to be";
    ComputedKey "the key may be any of the table's names, or none";
    Metatable "it comes through a metatable whose `__index` is not known";
    Subclass "the class leaves it to subclasses or to outside code";
    Mixed "it is given values of unrelated types";
    Overload "more than one function or overload may be the one that is called";
    Host "the host's definitions do not describe it";
    TypeFunction "a type function or an operator has no result for its arguments";
    Limit "it is past one of the checker's limits";
}

impl Gap {
    pub const fn ty(self) -> TypeId {
        TypeId::of_gap(2 * self as u32)
    }

    /// Any number of unknown values.
    pub const fn tail(self) -> TypeId {
        TypeId::of_gap(2 * self as u32 + 1)
    }
}
