//! What a type is, and every question about types that needs no syntax.
//!
//! A module is checked in its own [`Store`], which holds the types that it creates and reads those
//! of other modules, in place, from their frozen [`Arena`]s. All reasoning goes through a
//! [`Solver`]: a store plus the [`Host`] that works out deferred types on demand.

mod arena;
mod class;
mod combine;
mod disjoint;
mod display;
mod entries;
mod explain;
mod export;
mod gap;
mod generalize;
mod id;
mod instantiate;
mod intersection_index;
mod kinds;
mod lazy;
mod lookup;
mod members;
mod narrow;
mod obligation;
mod operators;
mod pack;
mod records;
mod small;
mod solver;
mod store;
mod subset;
mod substitute;
mod subtype;
mod table;
mod traverse;
mod ty;
mod type_functions;
mod union_index;
mod variable;

pub use arena::Arena;
pub use class::Class;
pub use explain::Mismatch;
pub use export::Exporter;
pub use gap::Gap;
pub use id::TypeId;
pub use instantiate::Signature;
pub use kinds::Kinds;
pub use lazy::Supplier;
pub use lookup::Member;
pub use members::Members;
pub use obligation::{Effect, EffectKind, Obligation, Operand, Usage};
pub use operators::Operator;
pub use pack::Pack;
pub use solver::{Evaluation, Host, Solver};
pub use store::{Snapshot, Store};
pub use subtype::Fit;
pub use table::{Indexer, Prop, Props, Table, TableState, TableView};
pub use ty::*;
pub use type_functions::BuiltinFunction;
pub use variable::VarRole;
