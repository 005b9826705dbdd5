//! The state that all the functions of a module share.
//!
//! Inferring one body can demand another at any moment, so this is reached through `&self`, and each
//! body keeps its own mutable state in a [`Body`].

use std::cell::{Cell, OnceCell, RefCell};
use std::marker::PhantomData;

use diagnostics::Diagnostic;
use hir::*;
use rustc_hash::FxHashMap;
use types::{Host, Pack, Solver, Store, TypeId};

use crate::body::Body;
use crate::declare::AliasFacts;
use crate::flow::{Flow, Place, Places};
use crate::outline::Outline;
use crate::reread::Effort;
use crate::state::tasks::Tasks;
use crate::{Global, Import, Input};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Role {
    Module,
    Definitions,
    StandardLibrary,
}

/// A type for some of the nodes of one HIR arena.
pub struct Slots<T>(Vec<Cell<Option<TypeId>>>, PhantomData<T>);

impl<T> Slots<T> {
    fn new(arena: &Arena<T>) -> Slots<T> {
        Slots(vec![Cell::new(None); arena.len()], PhantomData)
    }

    pub fn copy(&self) -> Slots<T> {
        Slots(self.0.clone(), PhantomData)
    }

    pub fn get(&self, id: Idx<T>) -> Option<TypeId> {
        self.0.get(id.into_raw().into_u32() as usize)?.get()
    }

    pub fn set(&self, id: Idx<T>, ty: TypeId) {
        self.0[id.into_raw().into_u32() as usize].set(Some(ty));
    }
}

pub struct Context<'a> {
    pub input: &'a Input<'a>,
    pub module: &'a Module,
    pub store: &'a Store,
    pub role: Role,
    /// The modules that it is checked with, if it is part of a cycle.
    pub peers: Option<&'a dyn crate::module::Peers>,
    /// The one place that matters, if the rest need not be inferred.
    pub focus: Option<crate::module::Focus>,
    pub exprs: Slots<Expr>,
    pub expectations: Slots<Expr>,
    pub callees: Slots<Expr>,
    /// By the subject of each `match`.
    pub uncovered: RefCell<FxHashMap<ExprId, TypeId>>,
    pub locals: Slots<Local>,
    /// The union of all that a reassigned local is known to hold.
    pub resting: Slots<Local>,
    /// The assignments that `resting` does not cover yet.
    pub unseen_writes: RefCell<FxHashMap<LocalId, Vec<ExprId>>>,
    pub annotations: Slots<TypeRef>,
    pub generics: Slots<Generic>,
    pub defs: Slots<TypeDef>,
    pub function_types: Slots<Function>,
    /// The deferred type that stands for the latest reading of each body. A loop or an overload may
    /// declare a function again, and only the last reading counts.
    pub bodies: Slots<Function>,
    /// Functions that were declared ahead of their statement, because something needed them.
    pub hoisted: RefCell<FxHashMap<FunctionId, TypeId>>,
    pub tasks: Tasks,
    /// What was known where each definition stands, for the `typeof` in it.
    pub definition_flows: RefCell<FxHashMap<TypeDefId, Flow>>,
    pub globals: RefCell<FxHashMap<Name, TypeId>>,
    pub declared: RefCell<Vec<Global>>,
    pub places: RefCell<Places>,
    /// By the local that holds the status of a protected call.
    pub outcomes: RefCell<FxHashMap<LocalId, crate::flow::Outcome>>,
    pub classes: crate::class::Classes,

    /// For each unannotated parameter, the table of the properties that are used of it.
    pub usages: RefCell<FxHashMap<TypeId, TypeId>>,
    /// Annotations that apply type functions, checked once everything else is known.
    pub applications: RefCell<Vec<(TypeId, TextRange)>>,
    /// The values of each call or `...` that ends in a declared generic pack.
    pub generic_values: RefCell<FxHashMap<ExprId, Pack>>,
    pub body_diagnostics: RefCell<FxHashMap<FunctionId, Vec<Diagnostic>>>,
    /// Those of annotations and definitions, which are read only once.
    pub diagnostics: RefCell<Vec<Diagnostic>>,
    outline: OnceCell<Outline>,
    pub alias_facts: OnceCell<AliasFacts>,
    pub effort: Effort,
    /// How many names have been searched for suggestions.
    pub compared_names: Cell<usize>,
}

impl<'a> Context<'a> {
    pub fn new(input: &'a Input<'a>, store: &'a Store, role: Role) -> Context<'a> {
        let module = input.module;
        Context {
            input,
            module,
            store,
            role,
            peers: None,
            focus: None,
            exprs: Slots::new(&module.exprs),
            expectations: Slots::new(&module.exprs),
            callees: Slots::new(&module.exprs),
            uncovered: RefCell::default(),
            locals: Slots::new(&module.locals),
            resting: Slots::new(&module.locals),
            annotations: Slots::new(&module.type_refs),
            generics: Slots::new(&module.generics),
            defs: Slots::new(&module.type_defs),
            function_types: Slots::new(&module.functions),
            bodies: Slots::new(&module.functions),
            unseen_writes: RefCell::default(),
            hoisted: RefCell::default(),
            tasks: Tasks::default(),
            definition_flows: RefCell::default(),
            globals: RefCell::default(),
            declared: RefCell::default(),
            places: RefCell::new(Places::new(module)),
            outcomes: RefCell::default(),
            classes: Default::default(),

            usages: RefCell::default(),
            applications: RefCell::default(),
            generic_values: RefCell::default(),
            body_diagnostics: RefCell::default(),
            diagnostics: RefCell::default(),
            outline: OnceCell::new(),
            alias_facts: OnceCell::new(),

            effort: Effort::default(),
            compared_names: Cell::new(0),
        }
    }

    pub fn types(&self) -> Solver<'_> {
        Solver::new(self.store, self)
    }

    pub fn is_strict(&self) -> bool {
        self.input.mode == Mode::Strict
    }

    pub fn outline(&self) -> &Outline {
        self.outline.get_or_init(|| Outline::new(self.module))
    }

    /// What a call leads to, if it is one of `require`.
    pub fn import(&self, call: ExprId) -> Option<&'a Import> {
        let start = |&expr: &ExprId| self.module[expr].range.start();
        let requires = &self.module.requires;
        let near = requires.partition_point(|it| start(it) < start(&call));
        let position =
            requires[near..].iter().position(|&it| it == call).map(|offset| near + offset);
        self.input.imports.get(position.or_else(|| requires.iter().position(|&it| it == call))?)
    }

    pub fn place(&self, expr: ExprId) -> Option<Place> {
        self.places.borrow_mut().of_expr(self.module, expr, true)
    }

    /// Infers the whole module, and gives the value that it returns.
    pub fn infer_chunk(&self) -> Option<TypeId> {
        self.finish_chunk(self.start_chunk())
    }

    /// Infers what runs as the module loads, and only those functions that this needs.
    pub fn start_chunk(&self) -> Body<'_> {
        let root = self.module.root;
        let mut body = Body { is_top_level: true, ..Body::new(self, root, Flow::default()) };
        body.block(&self.module[root].body);
        body
    }

    pub fn finish_chunk(&self, mut body: Body<'_>) -> Option<TypeId> {
        body.finish_pending();
        for (id, _) in self.module.type_defs.iter() {
            body.complete_definition(id);
        }
        let returned = body.returns.first_value(self.types());
        let returned =
            returned.map(|it| crate::roblox::of_both_sides(self.module, self.types(), it));
        body.check_applications();
        body.finish_pending();
        self.check_load_order();
        self.finish_fields();
        self.body_diagnostics.borrow_mut().insert(self.module.root, body.diagnostics);
        returned
    }

    /// Whether an expression has the error type, although no other part reports anything either.
    fn has_unexplained_error(&self) -> bool {
        self.module.errors.is_empty()
            && self.peers.is_none()
            && !self.input.imports.iter().any(|it| matches!(it, Import::Missing | Import::Beyond))
            && self.module.exprs.iter().any(|(id, _)| self.exprs.get(id) == Some(TypeId::ERROR))
    }

    pub fn take_diagnostics(&self) -> Vec<Diagnostic> {
        if self.input.mode == Mode::NoCheck {
            return Vec::new();
        }
        let mut all = self.diagnostics.take();
        all.extend(self.body_diagnostics.take().into_values().flatten());
        debug_assert!(
            !all.is_empty() || !self.has_unexplained_error(),
            "an error type, but no error"
        );
        all.sort_by(|a, b| {
            (a.range.start(), a.range.end(), &a.message).cmp(&(
                b.range.start(),
                b.range.end(),
                &b.message,
            ))
        });
        all.dedup();
        all
    }
}

impl Host for Context<'_> {
    fn force(&self, slot: u32) -> Option<TypeId> {
        let depth = self.tasks.depth_if_free()?;
        self.run(slot).or_else(|| self.peers?.force(slot, depth + 1))
    }

    fn run_type_function(&self, def: TypeId, args: &[TypeId]) -> types::Evaluation {
        type_functions::evaluate(self.types(), def, args)
    }
}
