//! Reading code more than once: for another overload, another member of an expected union, or
//! another turn of a loop.
//!
//! Such readings multiply when they nest. So the work that is thrown away is counted, and a
//! statement that has wasted many times its own size gets only first readings from then on.

use std::cell::Cell;

use diagnostics::Diagnostic;
use hir::TextRange;

use crate::body::Body;
use crate::codes;

const WASTE_PER_BYTE: u64 = 20;
/// A reading may also demand other functions, whose size has nothing to do with the statement's.
const WASTE_ALLOWANCE: u64 = 20_000;

/// The loosest fit that a reading may end in.
#[derive(Clone, Copy, PartialEq)]
pub enum Tolerance {
    Exact,
    Loose,
}

pub enum Misfit {
    Loose,
    Wrong,
}

#[derive(Default)]
pub struct Effort {
    /// In expressions inferred.
    spent: Cell<u64>,
    wasted: Cell<u64>,
    waste_limit: Cell<u64>,
    /// How many readings that may be thrown away are under way.
    depth: Cell<u32>,
}

impl Effort {
    pub fn step(&self) {
        self.spent.set(self.spent.get() + 1);
    }

    pub fn spent(&self) -> u64 {
        self.spent.get()
    }

    pub fn waste_since(&self, spent: u64) {
        self.wasted.set(self.wasted.get() + self.spent.get() - spent);
    }

    /// A statement inside a doubtful reading shares the budget of the one that began it.
    pub fn begin_statement(&self, range: TextRange) {
        if self.depth.get() == 0 {
            let budget = WASTE_ALLOWANCE + WASTE_PER_BYTE * u64::from(u32::from(range.len()));
            self.waste_limit.set(self.waste_limit.get().max(self.wasted.get() + budget));
        }
    }
}

impl Effort {
    pub fn has_budget(&self) -> bool {
        self.wasted.get() <= self.waste_limit.get()
    }

    pub fn doubtfully<T>(&self, reading: impl FnOnce() -> T) -> T {
        self.depth.set(self.depth.get() + 1);
        let result = reading();
        self.depth.set(self.depth.get() - 1);
        result
    }
}

impl Body<'_> {
    pub fn may_reread(&self) -> bool {
        self.cx.effort.has_budget()
    }

    /// Runs a reading that may be followed by another of the same code.
    pub fn rereading<T>(&mut self, reading: impl FnOnce(&mut Self) -> T) -> T {
        self.cx.effort.doubtfully(|| reading(self))
    }

    /// Reads some code in one way, and leaves no trace if that way does not fit.
    pub fn attempt<T>(&mut self, reading: impl FnOnce(&mut Self) -> T) -> Option<T> {
        self.attempt_within(Tolerance::Loose, reading).ok()
    }

    /// The first of several readings that fits, where an exact fit comes before a loose one.
    pub fn first_fitting<W: Copy, T>(
        &mut self,
        ways: &[W],
        reading: impl Fn(&mut Self, W) -> T,
    ) -> Option<T> {
        let mut loose = None;
        for &way in ways {
            match self.attempt_within(Tolerance::Exact, |this| reading(this, way)) {
                Ok(result) => return Some(result),
                Err(Misfit::Loose) => loose = loose.or(Some(way)),
                Err(Misfit::Wrong) => {}
            }
        }
        loose.map(|way| self.rereading(|this| reading(this, way)))
    }

    pub fn attempt_within<T>(
        &mut self,
        tolerance: Tolerance,
        reading: impl FnOnce(&mut Self) -> T,
    ) -> Result<T, Misfit> {
        let (snapshot, flow) = (self.types.snapshot(), self.flow.clone());
        let (reported, spent) = (self.diagnostics.len(), self.cx.effort.spent());
        let owed = self.owed.obligations.len();
        let result = self.rereading(reading);
        let found = &self.diagnostics[reported..];
        let is_mismatch =
            |it: &Diagnostic| [&codes::LOOSE_TABLE, &codes::LOOSE_ARITY].contains(&it.code);
        let misfit = if found.iter().any(codes::depends_on_expectation) {
            Misfit::Wrong
        } else if tolerance == Tolerance::Exact && found.iter().any(is_mismatch) {
            Misfit::Loose
        } else {
            return Ok(result);
        };
        self.types.roll_back(snapshot);
        self.diagnostics.truncate(reported);
        self.owed.obligations.truncate(owed);
        self.flow = flow;
        self.cx.effort.waste_since(spent);
        Err(misfit)
    }
}
