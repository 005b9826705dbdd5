//! The state of inferring one function's body.

use diagnostics::Diagnostic;
use hir::{FunctionId, Module, TextSize};
use types::{Pack, Solver, TableState, Type, TypeId};

use crate::context::Context;
use crate::flow::{Flow, Loop};
use crate::function::Returns;

pub struct Body<'a> {
    pub cx: &'a Context<'a>,
    pub module: &'a Module,
    pub types: Solver<'a>,
    pub function: FunctionId,
    pub flow: Flow,
    pub varargs: Pack,
    pub returns: Returns,
    pub owed: crate::obligation::Owed,
    /// How many `return`, `break` and `continue` statements have been read.
    pub exits: u32,
    pub loops: Vec<Loop>,
    pub diagnostics: Vec<Diagnostic>,
    /// The functions declared here, with the deferred type that runs each body.
    pub pending: Vec<(FunctionId, TypeId)>,
    /// The tables built here, which take no more properties once it ends.
    pub tables: Vec<TypeId>,
    pub statement_start: TextSize,
    /// What it reads runs as the module loads, unlike a function or a `typeof`.
    pub is_top_level: bool,
    /// There is more than one path through it.
    pub has_branched: bool,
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
            owed: Default::default(),
            exits: 0,
            loops: Vec::new(),
            diagnostics: Vec::new(),
            pending: Vec::new(),
            tables: Vec::new(),
            statement_start: TextSize::default(),

            has_branched: false,
            is_top_level: false,
        }
    }

    /// Infers the inner functions that nothing has needed so far.
    pub fn finish_pending(&mut self) {
        for (function, body) in std::mem::take(&mut self.pending) {
            if let Type::Deferred(slot) = self.types.get(body)
                && self.cx.bodies.get(function) == Some(body)
                && self.cx.is_in_focus(function)
            {
                self.cx.run(*slot);
            }
        }
    }

    pub fn seal_tables(&mut self) {
        for table in std::mem::take(&mut self.tables) {
            let table = self.types.follow(self.types.without_metatable(table));
            if !self.cx.classes.containers.borrow().contains(&table) {
                self.types.edit_table(table, |table| table.state = TableState::Exact);
            }
        }
    }
}
