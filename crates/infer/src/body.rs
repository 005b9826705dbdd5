//! The state of inferring one function's body.

use diagnostics::Diagnostic;
use hir::{FunctionId, Module, TextSize};
use types::{Pack, Snapshot, Solver, TableState, Type, TypeId};

use crate::context::Context;
use crate::flow::{Flow, Loop};
use crate::returns::Returns;

pub struct Body<'a> {
    pub cx: &'a Context<'a>,
    pub module: &'a Module,
    pub types: Solver<'a>,
    pub function: FunctionId,
    pub flow: Flow,
    pub varargs: Pack,
    pub returns: Returns,
    pub loops: Vec<Loop>,
    pub diagnostics: Vec<Diagnostic>,
    /// The functions declared here, with the deferred type that runs each body.
    pub pending: Vec<(FunctionId, TypeId)>,
    /// The tables built here, which take no more properties once it ends.
    pub tables: Vec<TypeId>,
    pub statement_start: TextSize,
    /// The value is only being tested, as in `if t.hook then`, so it may well be absent.
    pub is_probing: bool,
    /// There is more than one path through it.
    pub has_branched: bool,
}

/// A point that a failed reading of some code returns to.
pub struct Checkpoint {
    snapshot: Snapshot,
    diagnostics: usize,
    flow: Flow,
}

impl<'a> Body<'a> {
    pub fn new(cx: &'a Context<'a>, function: FunctionId, flow: Flow) -> Body<'a> {
        Body {
            cx,
            module: cx.module,
            types: cx.types(),
            function,
            flow,
            varargs: Pack::tail(TypeId::ANY_TAIL),
            returns: Returns::default(),
            loops: Vec::new(),
            diagnostics: Vec::new(),
            pending: Vec::new(),
            tables: Vec::new(),
            statement_start: TextSize::default(),
            is_probing: false,
            has_branched: false,
        }
    }

    /// Infers the inner functions that nothing has needed so far.
    pub fn finish_pending(&mut self) {
        for (function, body) in std::mem::take(&mut self.pending) {
            if let Type::Deferred(slot) = self.types.get(body)
                && self.cx.bodies.get(function) == Some(body)
            {
                self.cx.run(*slot);
            }
        }
    }

    pub fn seal_tables(&mut self) {
        for table in std::mem::take(&mut self.tables) {
            let table = self.types.follow(self.types.without_metatable(table));
            self.types.edit_table(table, |table| table.state = TableState::Exact);
        }
    }

    pub fn checkpoint(&self) -> Checkpoint {
        Checkpoint {
            snapshot: self.types.snapshot(),
            diagnostics: self.diagnostics.len(),
            flow: self.flow.clone(),
        }
    }

    pub fn errors_since(&self, checkpoint: &Checkpoint) -> &[Diagnostic] {
        &self.diagnostics[checkpoint.diagnostics..]
    }

    pub fn restore(&mut self, checkpoint: &Checkpoint) {
        self.types.roll_back(checkpoint.snapshot);
        self.diagnostics.truncate(checkpoint.diagnostics);
        self.flow = checkpoint.flow.clone();
    }

    /// Reads some code in one way, and leaves no trace if that way has type errors.
    pub fn attempt<T>(&mut self, reading: impl FnOnce(&mut Self) -> T) -> Option<T> {
        let checkpoint = self.checkpoint();
        let result = self.rereading(reading);
        if self.errors_since(&checkpoint).iter().any(crate::codes::depends_on_expectation) {
            self.restore(&checkpoint);
            return None;
        }
        Some(result)
    }

    /// Runs a reading that may be followed by another of the same code.
    pub fn rereading<T>(&mut self, reading: impl FnOnce(&mut Self) -> T) -> T {
        let depth = self.cx.rereading.replace(self.cx.rereading.get() + 1);
        let result = reading(self);
        self.cx.rereading.set(depth);
        result
    }

    /// Second readings multiply when they nest, so deep inside others there is only a first.
    pub fn may_reread(&self) -> bool {
        const DEEPEST_REREADING: u32 = 6;
        self.cx.rereading.get() < DEEPEST_REREADING
    }
}
