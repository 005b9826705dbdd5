//! A module's HIR in; its interface, the types of its expressions, and its type errors out.
//!
//! Inference is bidirectional and local. A function's body is inferred when its type is first needed
//! or else when the enclosing function ends, so the order of definitions does not matter. This crate
//! knows nothing of files or salsa: it is handed the interfaces of the modules that are required.

mod access;
mod call;
mod class;
mod codes;
mod declare;
mod environment;
mod expr;
mod flow;
mod function;
mod matching;
mod module;
mod obligation;
mod report;
mod roblox;
mod state;
mod stmt;

use std::sync::Arc;

pub use codes::{CODES, UNKNOWN_CHILD};
pub use declare::BUILTIN_TYPES;
use diagnostics::Diagnostic;
pub use environment::{Environment, FIRST_MODULE, Global, ROBLOX_MODULE, STANDARD_LIBRARY};
use hir::{Mode, Module, ModuleId, Name, TextRange};
pub use module::{Coverage, Inference, Interface, Untyped, infer_around, infer_cycle};
pub use roblox::{ClassUse, Instance, ROBLOX_API, roblox_api_date, roblox_api_name};
use state::{body, context, outline, reread};

pub struct Input<'a> {
    pub module: &'a Module,
    pub id: ModuleId,
    /// A short path, for messages that have to tell two modules apart.
    pub name: &'a str,
    pub mode: Mode,
    pub environment: &'a Environment,
    /// One for each of `module.requires`.
    pub imports: &'a [Import],
    /// Globals of any type, from the configuration.
    pub extra_globals: &'a [Name],
    /// Called now and then, so that the caller can cancel by unwinding.
    pub poll: &'a dyn Fn(),
}

/// What a `require` leads to. The caller reports why it leads to no module.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Import {
    Module(Arc<Interface>),
    /// A module whose contents cannot be known. It may export anything.
    Opaque,
    /// A path that leaves the known part of a Roblox game. It too may export anything.
    Beyond,
    /// The module at this position among those given to [`infer_cycle`].
    Peer(usize),
    /// No module, and so no types either.
    Missing,
}

/// All that has to be kept of a module that is not open in an editor.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Checked {
    pub interface: Arc<Interface>,
    /// In source order.
    pub diagnostics: Vec<Diagnostic>,
    /// The range of each [`diagnostics::Origin::Exported`] of this module.
    pub origins: Vec<TextRange>,
}

pub fn check_module(input: &Input<'_>) -> Checked {
    infer_module(input).into_checked()
}

/// Like [`check_module`], but keeps every type.
pub fn infer_module(input: &Input<'_>) -> Inference {
    module::run(input, context::Role::Module)
}
