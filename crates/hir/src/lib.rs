//! A module as arenas of nodes, with every name resolved.
//!
//! The checker, the lints, the compiler and the editor all read this one form. Any text has one:
//! what the parser could not read is a `Missing` node. Its depth is bounded by the parser's nesting
//! limit, so readers may recurse.

mod expr;
mod lower;
mod module;
mod name;
mod packed;
mod stmt;
mod type_ref;

pub use expr::*;
pub use la_arena::{Arena, ArenaMap, Idx, RawIdx};
pub use lower::lower;
pub use module::*;
pub use name::{Ident, Name};
pub use stmt::*;
pub use syntax::{MAX_NESTING, STACK_SIZE, SyntaxError, TextRange, TextSize};
pub use type_ref::*;
