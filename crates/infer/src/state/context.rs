//! The state that all the functions of a module share.
//!
//! Inferring one body can demand another at any moment, so this is reached through `&self`, and each
//! body keeps its own mutable state in a [`Body`].

use std::cell::{Cell, OnceCell, RefCell};
use std::marker::PhantomData;

use diagnostics::Diagnostic;
use hir::*;
use rustc_hash::{FxHashMap, FxHashSet};
use types::{Host, Solver, Store, TypeId};

use crate::body::Body;
use crate::declare::AliasFacts;
use crate::flow::{Flow, Place, Places};
use crate::function::PendingFunction;
use crate::outline::Outline;
use crate::reread::Effort;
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

/// The work behind a deferred type.
pub enum Task {
    Function(Box<PendingFunction>),
    /// An alias's body, a record's fields or an extern type's members.
    Definition(TypeDefId),
    /// A field that the methods of a class assign.
    Field(Place, Name),
    /// Under way, with what to use meanwhile.
    Running(Option<TypeId>),
}

/// Functions demanded one inside another beyond this wait their turn instead, untyped until then.
const DEEPEST_DEMAND: u32 = 300;

pub struct Context<'a> {
    pub input: &'a Input<'a>,
    pub module: &'a Module,
    pub store: &'a Store,
    pub role: Role,
    /// The modules that it is checked with, if it is part of a cycle.
    pub peers: Option<&'a dyn crate::module::Peers>,
    /// The one place that matters, if the rest need not be inferred.
    pub focus: Option<TextSize>,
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
    pub tasks: RefCell<FxHashMap<u32, Task>>,
    /// What was known where each definition stands, for the `typeof` in it.
    pub definition_flows: RefCell<FxHashMap<TypeDefId, Flow>>,
    pub globals: RefCell<FxHashMap<Name, TypeId>>,
    pub declared: RefCell<Vec<Global>>,
    pub places: RefCell<Places>,
    /// By the local that holds the status of a protected call.
    pub outcomes: RefCell<FxHashMap<LocalId, crate::flow::Outcome>>,
    pub classes: crate::class::Classes,
    /// The slots of the functions whose stand-in has been used.
    pub recursions: RefCell<FxHashSet<u32>>,
    /// The deferred types of [`Task::Field`].
    field_tasks: RefCell<FxHashSet<TypeId>>,
    /// For each unannotated parameter, the table of the properties that are used of it.
    pub usages: RefCell<FxHashMap<TypeId, TypeId>>,
    /// Annotations that apply type functions, checked once everything else is known.
    pub applications: RefCell<Vec<(TypeId, TextRange)>>,
    pub body_diagnostics: RefCell<FxHashMap<FunctionId, Vec<Diagnostic>>>,
    /// Those of annotations and definitions, which are read only once.
    pub diagnostics: RefCell<Vec<Diagnostic>>,
    outline: OnceCell<Outline>,
    pub alias_facts: OnceCell<AliasFacts>,
    pub demand_depth: Cell<u32>,
    pub effort: Effort,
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
            tasks: RefCell::default(),
            definition_flows: RefCell::default(),
            globals: RefCell::default(),
            declared: RefCell::default(),
            places: RefCell::new(Places::new(module)),
            outcomes: RefCell::default(),
            classes: Default::default(),
            recursions: RefCell::default(),
            field_tasks: RefCell::default(),
            usages: RefCell::default(),
            applications: RefCell::default(),
            body_diagnostics: RefCell::default(),
            diagnostics: RefCell::default(),
            outline: OnceCell::new(),
            alias_facts: OnceCell::new(),
            demand_depth: Cell::new(0),
            effort: Effort::default(),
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

    pub fn defer(&self, task: Task) -> TypeId {
        let (ty, slot) = self.store.defer();
        if let Task::Field(..) = task {
            self.field_tasks.borrow_mut().insert(ty);
        }
        self.tasks.borrow_mut().insert(slot, task);
        ty
    }

    pub fn is_field_task(&self, ty: TypeId) -> bool {
        self.field_tasks.borrow().contains(&ty)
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
        body.check_applications();
        body.finish_pending();
        self.check_load_order();
        self.finish_fields();
        self.body_diagnostics.borrow_mut().insert(self.module.root, body.diagnostics);
        returned
    }

    /// Does the work behind a deferred type, however deep the demand for it is.
    pub fn run(&self, slot: u32) -> Option<TypeId> {
        let task = {
            let mut tasks = self.tasks.borrow_mut();
            match tasks.get_mut(&slot)? {
                Task::Running(stand_in) => {
                    self.recursions.borrow_mut().extend(stand_in.map(|_| slot));
                    return *stand_in;
                }
                task => std::mem::replace(task, Task::Running(None)),
            }
        };
        (self.input.poll)();
        self.demand_depth.set(self.demand_depth.get() + 1);
        let ty = match task {
            Task::Function(function) => self.infer_function(*function, slot),
            Task::Definition(def) => self.infer_definition(def),
            Task::Field(class, name) => self.infer_field(class, name),
            Task::Running(_) => unreachable!("a running task is not started again"),
        };
        self.demand_depth.set(self.demand_depth.get() - 1);
        self.tasks.borrow_mut().remove(&slot);
        let is_itself = matches!(self.store.get(self.store.follow(ty)), types::Type::Deferred(it) if *it == slot);
        let ty = if is_itself { types::Gap::Recursion.ty() } else { ty };
        self.store.fulfil(slot, ty);
        Some(ty)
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
        let depth = Some(self.demand_depth.get()).filter(|&depth| depth < DEEPEST_DEMAND)?;
        self.run(slot).or_else(|| self.peers?.force(slot, depth + 1))
    }

    fn run_type_function(&self, def: TypeId, args: &[TypeId]) -> types::Evaluation {
        type_functions::evaluate(self.types(), def, args)
    }
}
