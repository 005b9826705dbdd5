//! Running inference over a module, and what is left of it afterwards.

mod coverage;
mod cycle;
mod focus;
mod interface;
mod load_order;

pub use coverage::{Coverage, Untyped};
pub use cycle::{Peers, infer_cycle};
pub(crate) use focus::Focus;
pub use focus::infer_around;
pub use interface::Interface;

use std::rc::Rc;
use std::sync::Arc;

use hir::{ExprId, LocalId, TypeDefId, TypeRefId};
use rustc_hash::FxHashMap;
use types::{Host, Solver, Store, TypeId};

use crate::context::{Context, Role, Slots};
use crate::{Checked, Import, Input, declare};

/// Every type in a module. The ids are those of [`Inference::types`].
pub struct Inference {
    /// The modules of a cycle share one.
    store: Rc<Store>,
    exprs: Slots<hir::Expr>,
    expectations: Slots<hir::Expr>,
    callees: Slots<hir::Expr>,
    uncovered: FxHashMap<ExprId, TypeId>,
    receivers: FxHashMap<LocalId, TypeId>,
    locals: Slots<hir::Local>,
    functions: Slots<hir::Function>,
    annotations: Slots<hir::TypeRef>,
    defs: Slots<hir::TypeDef>,
    checked: Checked,
    /// Parallel to the `requires` of a module in a cycle.
    peers: Vec<Option<Arc<Interface>>>,
    unread: Vec<hir::FunctionId>,
}

pub(crate) fn run(input: &Input<'_>, role: Role) -> Inference {
    let _span = tracing::info_span!("module", name = input.name).entered();
    let store = store_for(std::slice::from_ref(input));
    let context = Context::new(input, &store, role);
    let returned = context.infer_chunk();
    let (interface, origins) = context.export(returned);
    let checked =
        Checked { interface: interface.into(), diagnostics: context.take_diagnostics(), origins };
    conclude(&store, context, checked)
}

fn conclude(store: &Rc<Store>, context: Context<'_>, checked: Checked) -> Inference {
    Inference {
        receivers: context.receiver_types(),
        exprs: context.exprs,
        expectations: context.expectations,
        callees: context.callees,
        uncovered: context.uncovered.take(),
        locals: context.locals,
        functions: context.function_types,
        annotations: context.annotations,
        defs: context.defs,
        store: store.clone(),
        checked,
        peers: Vec::new(),
        unread: Vec::new(),
    }
}

/// A store that can read all that the modules import.
fn store_for(inputs: &[Input<'_>]) -> Rc<Store> {
    let mut store = Store::default();
    for input in inputs {
        if !input.module.type_functions.is_empty() {
            declare::SANDBOX.install(&mut store);
        }
        input.environment.install(&mut store);
        for import in input.imports {
            if let Import::Module(interface) = import {
                store.import(&interface.arena);
            }
        }
    }
    store.into()
}

impl Inference {
    pub fn types(&self) -> Solver<'_> {
        Solver::new(&self.store, self)
    }

    /// The type at that point, narrowed. For a call it is that of the first result.
    pub fn expr(&self, expr: ExprId) -> Option<TypeId> {
        self.exprs.get(expr)
    }

    /// The type that its context wanted.
    pub fn expected(&self, expr: ExprId) -> Option<TypeId> {
        self.expectations.get(expr)
    }

    /// What a call expression calls: for `o:m()`, the method.
    pub fn callee(&self, call: ExprId) -> Option<TypeId> {
        self.callees.get(call)
    }

    /// The part of a `match`'s subject that none of its `case` arms takes.
    pub fn uncovered(&self, subject: ExprId) -> Option<TypeId> {
        self.uncovered.get(&subject).copied()
    }

    /// The annotated type, or else that of the initial value.
    pub fn local(&self, local: LocalId) -> Option<TypeId> {
        self.locals.get(local)
    }

    /// For the unannotated `self` of a table's method, the instance type of its class.
    pub fn receiver(&self, local: LocalId) -> Option<TypeId> {
        self.receivers.get(&local).copied()
    }

    pub fn function(&self, function: hir::FunctionId) -> Option<TypeId> {
        self.functions.get(function)
    }

    pub fn annotation(&self, annotation: TypeRefId) -> Option<TypeId> {
        self.annotations.get(annotation)
    }

    /// An `AliasDef`, `RecordDef`, `FunctionDef` or `Extern`.
    pub fn definition(&self, def: TypeDefId) -> Option<TypeId> {
        self.defs.get(def)
    }

    /// What the `require` at this position shows, if it leads to a module of the same cycle.
    pub fn peer(&self, require: usize) -> Option<Arc<Interface>> {
        self.peers.get(require)?.clone()
    }

    /// The outermost functions whose bodies [`infer_around`] had no need of.
    pub fn unread_functions(&self) -> &[hir::FunctionId] {
        &self.unread
    }

    pub fn checked(&self) -> &Checked {
        &self.checked
    }

    pub fn into_checked(self) -> Checked {
        self.checked
    }
}

impl Host for Inference {
    /// Only an abandoned reading of some function is still unforced.
    fn force(&self, _slot: u32) -> Option<TypeId> {
        None
    }

    fn run_type_function(&self, def: TypeId, args: &[TypeId]) -> types::Evaluation {
        type_functions::evaluate(self.types(), def, args)
    }
}
