//! Limits on one application. They count work rather than time, so every machine agrees.
//!
//! The VM limits the script's own steps and memory. What the library does for it, and the
//! applications that it sets off through aliases, are paid for here.

use std::cell::Cell;

use vm::Limits;

use crate::Result;

pub const SCRIPT: Limits = Limits { memory: Some(64 << 20), steps: Some(10_000_000), time: None };

/// A unit is roughly four bytes kept, or one part of a type visited.
const UNITS: usize = 16_000_000;
pub const CALL: usize = 16;
pub const NODE: usize = 40;
/// One value handed to the script, or one part turned into a checker's type.
pub const CROSSING: usize = 8;
const APPLICATION: usize = 16_000;
const DEEPEST_APPLICATION: u32 = 50;

#[derive(Clone, Copy)]
pub enum Limit {
    Steps,
    Memory,
    Types,
    Applications,
}

impl Limit {
    pub fn describe(self) -> &'static str {
        match self {
            Limit::Steps => "it ran too long: is there a loop that never ends?",
            Limit::Memory => "it used too much memory",
            Limit::Types => "it built or visited too many types: is there a loop that never ends?",
            Limit::Applications => "it keeps applying type functions through aliases",
        }
    }
}

/// Shared by an application and those inside it. Once a limit is passed all of them fail, whatever
/// `pcall` catches.
#[derive(Default)]
pub struct Budget {
    spent: Cell<usize>,
    depth: Cell<u32>,
    passed: Cell<Option<Limit>>,
}

impl Budget {
    pub fn spend(&self, units: usize) -> Result<()> {
        self.spent.set(self.spent.get().saturating_add(units));
        if self.spent.get() > UNITS {
            self.pass(Limit::Types);
        }
        self.check()
    }

    pub fn pass(&self, limit: Limit) {
        self.passed.set(self.passed.get().or(Some(limit)));
    }

    pub fn check(&self) -> Result<()> {
        self.passed.get().map_or(Ok(()), |limit| Err(limit.describe().to_owned()))
    }

    pub fn apply<T>(&self, run: impl FnOnce() -> Result<T>) -> Result<T> {
        if self.depth.get() == DEEPEST_APPLICATION {
            self.pass(Limit::Applications);
        }
        self.spend(APPLICATION)?;
        self.depth.set(self.depth.get() + 1);
        let result = run();
        self.depth.set(self.depth.get() - 1);
        self.check().and(result)
    }
}
