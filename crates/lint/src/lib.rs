//! Luau's lints, under their Luau names: one file each, over the HIR.
//!
//! They run on every file, so none walks the tree if it can help it. One scan of the arenas sorts
//! the nodes by kind, and each lint reads only its own list. This crate knows nothing of salsa or of
//! types: what it needs of them it asks through [`Facts`].

mod context;
mod facts;
mod flow;
mod lints;
mod similar;
mod walk;

use diagnostics::{Category, Code, Diagnostic};
pub use facts::{Deprecation, Facts, ValueKind};
use hir::{Mode, Module};
pub use lints::CODES;

use crate::context::Context;

#[derive(Clone, Copy, Debug, Default)]
pub struct Settings<'a> {
    /// The mode that the module is checked in, its own directive included.
    pub mode: Mode,
    /// Lints to turn on or off by Luau name, in order; `*` stands for all. Every lint starts on.
    pub switches: &'a [(String, bool)],
    /// The names of lints that live in other crates, which `--!nolint` may name too.
    pub other_lints: &'a [&'a str],
}

impl Settings<'_> {
    /// Whether the lint of that Luau name is on, given the module's `--!nolint` directives.
    pub fn is_enabled(&self, module: &Module, lint: &str) -> bool {
        let switch = self.switches.iter().rfind(|(name, _)| name == "*" || name == lint);
        let mut header = module.directives.iter().take_while(|directive| directive.in_header);
        switch.is_none_or(|&(_, is_on)| is_on)
            && !header.any(|directive| match split_directive(&directive.text) {
                ("nolint", argument) => argument.is_empty() || argument == lint,
                _ => false,
            })
    }
}

/// The warnings for `module`, which was lowered from `text`, in source order.
pub fn run(module: &Module, text: &str, settings: &Settings, facts: &dyn Facts) -> Vec<Diagnostic> {
    let context = Context::new(module, text, settings, facts);
    let mut found = Vec::new();
    for (code, check) in CODES.iter().zip(lints::CHECKS) {
        if context.is_enabled(code) {
            check(&context, &mut found);
        }
    }
    found.sort_by_key(|diagnostic| diagnostic.range.start());
    found
}

fn luau_name(code: &Code) -> &'static str {
    match code.category {
        Category::Lint(name) => name,
        _ => code.name,
    }
}

/// A directive's first word, and the rest.
fn split_directive(text: &str) -> (&str, &str) {
    text.split_once([' ', '\t']).map_or((text, ""), |(word, rest)| (word, rest.trim_start()))
}
