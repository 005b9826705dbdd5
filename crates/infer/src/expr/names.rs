//! The types of locals and globals.
//!
//! In its own function, an unannotated local has the type of whatever was last assigned to it. A
//! closure can run at any time, so there it has its *resting* type: all that it is ever assigned.

use diagnostics::Diagnostic;
use hir::{ExprId, ExprKind, FunctionId, LocalId, LocalKind, Name};
use types::{Gap, Kinds, Type, TypeId};

use crate::body::Body;
use crate::codes;
use crate::context::Context;
use crate::flow::{Flow, Place};
use crate::outline::Write;
use crate::report::suggest;

impl Context<'_> {
    /// Whether its type follows its assignments rather than a declaration.
    pub fn is_free_local(&self, id: LocalId) -> bool {
        !self.is_declared(id) && !self.module[id].writes.is_empty()
    }

    /// Whether it has an annotation, or is a loop's variable, whose type the loop declares.
    pub fn is_declared(&self, local: LocalId) -> bool {
        self.module[local].annotation.is_some() || self.module[local].kind == LocalKind::Loop
    }

    /// The type of a local where the flow says nothing about it.
    pub fn resting_type(&self, local: LocalId) -> TypeId {
        let Some(initial) = self.locals.get(local) else { return self.early_type(local) };
        if !self.is_free_local(local) || initial == TypeId::ANY {
            return initial;
        }
        let types = self.types();
        // `local x`, filled in later, is taken to be filled in by the time that a closure runs.
        if self.resting.get(local).is_none() {
            self.resting.set(
                local,
                if initial == TypeId::NIL { TypeId::NEVER } else { types.widen(initial) },
            );
            self.unseen_writes.borrow_mut().insert(local, self.module[local].writes.clone());
        }
        let is_complete = self.gather_writes(local);
        let resting = self.resting.get(local).unwrap_or(initial);
        let is_placeholder = || {
            !matches!(types.get(resting), Type::Deferred(_))
                && (Kinds::BOOLEAN | Kinds::NIL).contains(types.kinds(resting))
        };
        if !is_complete && is_placeholder() { Gap::AssignedLater.ty() } else { resting }
    }

    /// Adds what can now be known of a local's assignments to its resting type. True if that is all.
    fn gather_writes(&self, local: LocalId) -> bool {
        let types = self.types();
        // While they are taken out, a writer that reads the local finds what is known so far.
        let Some(mut unseen) = self.unseen_writes.borrow_mut().remove(&local) else { return false };
        let absorb = |written: Option<TypeId>| {
            let joined = written
                .zip(self.resting.get(local))
                .map(|(new, old)| types.join(old, types.widen(new)));
            joined.inspect(|&joined| self.resting.set(local, joined)).is_some()
        };
        unseen.retain(|&write| !absorb(self.exprs.get(write)));
        unseen.retain(|&write| !absorb(self.written_type(write)));
        let is_complete = unseen.is_empty();
        self.unseen_writes.borrow_mut().insert(local, unseen);
        is_complete
    }

    /// The type that an assignment stores, inferring the function around it if need be.
    pub fn written_type(&self, target: ExprId) -> Option<TypeId> {
        self.exprs.get(target).or_else(|| {
            self.demand_body(self.outline().function_around(self.module, target));
            self.exprs.get(target).or_else(|| self.hoist(*self.outline().writes.get(&target)?))
        })
    }

    pub fn demand_body(&self, function: FunctionId) {
        if self.bodies.get(function).is_none()
            && let Some(parent) = self.module[function].parent
        {
            self.demand_body(parent);
        }
        if let Some(body) = self.bodies.get(function) {
            self.types().settle(body);
        }
    }

    /// Declares a function ahead of the statement that assigns it.
    pub fn hoist(&self, write: Write) -> Option<TypeId> {
        let function = write.function?;
        if let Some(declared) = self.function_types.get(function) {
            return Some(declared);
        }
        // Its annotations may lead back here.
        self.function_types.set(function, Gap::Recursion.ty());
        let mut outside = Body::new(self, self.module[function].parent?, Flow::default());
        let receiver = outside.receiver_ahead(write);
        let ty = outside.declare_function(function, None, receiver);
        self.hoisted.borrow_mut().insert(function, ty);
        Some(ty)
    }

    /// The type of a local whose statement has not been reached, as hoisted code can ask for.
    fn early_type(&self, local: LocalId) -> TypeId {
        let declaration = &self.module[local];
        let mut outside = Body::new(self, declaration.owner, Flow::default());
        self.locals.set(local, Gap::Recursion.ty());
        let ty = match (declaration.kind, declaration.annotation, declaration.initializer) {
            (LocalKind::Shape(def), ..) => self.store.intern(Type::Shape(outside.definition(def))),
            (LocalKind::Function(function), ..) => {
                let ty = outside.declare_function(function, None, None);
                self.hoisted.borrow_mut().insert(function, ty);
                ty
            }
            (_, Some(annotation), _) => outside.annotation(annotation),
            (_, _, Some(value))
                if declaration.writes.is_empty()
                    && !matches!(self.module[value].kind, ExprKind::Table(_)) =>
            {
                outside.infer(value, None)
            }
            _ => Gap::AssignedLater.ty(),
        };
        self.locals.set(local, ty);
        ty
    }
}

impl Body<'_> {
    pub fn declare_local(&mut self, local: LocalId, ty: TypeId) {
        self.cx.locals.set(local, ty);
        if self.cx.is_free_local(local) {
            self.flow.set(Place::of(local), ty);
        }
    }

    pub fn read_local(&mut self, expr: ExprId, local: LocalId) -> TypeId {
        let (declaration, range) = (&self.module[local], self.module[expr].range);
        let is_early = range.end() <= declaration.ident.range.start() && self.is_top_level;
        if is_early && matches!(declaration.kind, LocalKind::Shape(_)) {
            let message = format!(
                "class `{}` is used before its declaration has run",
                declaration.ident.name
            );
            let diagnostic = Diagnostic::new(&codes::USED_BEFORE_DECLARATION, range, message);
            self.report_certain(
                diagnostic.with_related(
                    diagnostics::Origin::Here(declaration.ident.range),
                    "declared here",
                ),
            );
        }
        self.flow.get(Place::of(local)).unwrap_or_else(|| self.cx.resting_type(local))
    }

    /// The type of a global that the environment or this module provides.
    pub fn global_type(&mut self, name: Name) -> Option<TypeId> {
        let input = self.cx.input;
        if let Some(&own) = self.cx.globals.borrow().get(&name) {
            return Some(own);
        }
        if let Some(global) = input.environment.global(name) {
            return Some(global.ty);
        }
        if input.extra_globals.contains(&name) {
            return Some(TypeId::ANY);
        }
        if self.module.global_writes.is_empty() {
            return None;
        }
        let outline = self.cx.outline();
        let mut writes = outline
            .global_writes
            .get(&name)?
            .iter()
            .filter_map(|target| outline.writes.get(target));
        Some(
            writes
                .find_map(|&write| self.cx.hoist(write).filter(|_| write.value.is_none()))
                .unwrap_or(TypeId::ANY),
        )
    }

    pub fn read_global(&mut self, expr: ExprId, name: Name) -> TypeId {
        if let Some(around) = self.cx.type_function_around(self.module[expr].range) {
            return self.read_sandbox_global(expr, name, around);
        }
        self.narrowed(expr).or_else(|| self.global_type(name)).unwrap_or_else(|| {
            let diagnostic = self.unknown_global(expr, name);
            self.report_certain(diagnostic);
            TypeId::ERROR
        })
    }

    pub fn unknown_global(&self, expr: ExprId, name: Name) -> Diagnostic {
        let range = self.module[expr].range;
        let candidates = self.candidates_among(|| {
            let visible = self.module.locals.values().filter(|it| it.scope.contains(range.start()));
            visible
                .map(|it| it.ident.name)
                .chain(self.cx.input.environment.globals().map(|it| it.name))
        });
        suggest(
            Diagnostic::new(&codes::UNKNOWN_GLOBAL, range, format!("unknown global `{name}`")),
            name,
            candidates,
        )
    }
}
