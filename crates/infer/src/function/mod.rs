//! Function literals.
//!
//! Declaring one only queues its body. If its signature is written out, or follows from what is
//! expected, that is its type at once; otherwise its type is deferred, and needing it runs the body.

mod infer;
mod returns;

pub use returns::{Returns, join_packs};

use hir::{
    ExprId, ExprKind, FunctionId, LocalId, LocalKind, TextRange, TextSize, TypeDefKind,
    TypeRefKind, TypeTarget,
};
use types::{Function, Gap, Pack, Type, TypeId, VarRole};

use crate::body::Body;
use crate::context::Context;
use crate::flow::{Flow, Place};
use crate::outline::{Write, field_of};
use crate::state::tasks::Task;

pub struct PendingFunction {
    id: FunctionId,
    generics: Vec<TypeId>,
    /// `None` where only the body can tell.
    params: Vec<Option<TypeId>>,
    varargs: Option<Pack>,
    returns: Option<Pack>,
    /// The class of its unannotated `self`.
    receiver: Option<Place>,
    capture: Capture,
}

impl PendingFunction {
    pub fn is_outermost(&self, module: &hir::Module) -> bool {
        module[self.id].parent == Some(module.root)
    }
}

/// The point at which a closure was made.
#[derive(Clone)]
struct Capture {
    flow: Flow,
    /// Assignments from here on may come before the closure runs.
    statement_start: TextSize,
    outermost_loop: Option<TextRange>,
}

/// What the `self` of `function base:method()` is.
pub enum MethodOwner {
    /// An instance of this `RecordDef`.
    Record(TypeId),
    Table(Place),
    Typed(TypeId),
}

impl Body<'_> {
    pub fn function_literal(&mut self, id: FunctionId, expected: Option<TypeId>) -> TypeId {
        self.method_literal(id, expected, None)
    }

    pub fn method_literal(
        &mut self,
        id: FunctionId,
        expected: Option<TypeId>,
        owner: Option<MethodOwner>,
    ) -> TypeId {
        let hoisted = self.cx.hoisted.borrow_mut().remove(&id);
        let ty = hoisted.unwrap_or_else(|| self.declare_function(id, expected, owner));
        self.pending.extend(self.cx.bodies.get(id).map(|body| (id, body)));
        if self.module.locals.len() > self.module[id].params.len() && !self.flow.is_empty() {
            // From here on, a call of it may assign these at any time.
            if let Some(written) = self.cx.outline().upvalue_writes.get(&id) {
                let cx = self.cx;
                written
                    .iter()
                    .filter(|&&it| cx.is_free_local(it))
                    .for_each(|&it| self.forget(Place::of(it)));
            }
        }
        ty
    }

    fn capture(&self) -> Capture {
        Capture {
            flow: self.flow.clone(),
            statement_start: self.statement_start,
            outermost_loop: self.loops.first().map(|it| it.range),
        }
    }

    /// A function that is assigned to a variable cannot run before that assignment.
    pub fn recapture(&mut self, id: FunctionId) {
        let Some(Type::Deferred(slot)) = self.cx.bodies.get(id).map(|body| self.types.get(body))
        else {
            return;
        };
        if let Some(Task::Function(pending)) = self.cx.tasks.waiting.borrow_mut().get_mut(slot) {
            pending.capture =
                Capture { statement_start: self.module[id].range.end(), ..self.capture() };
        }
    }

    pub fn declare_function(
        &mut self,
        id: FunctionId,
        expected: Option<TypeId>,
        owner: Option<MethodOwner>,
    ) -> TypeId {
        let function = &self.module[id];
        let mut pending = PendingFunction {
            id,
            generics: self.generics(&function.generics),
            params: Vec::new(),
            varargs: function
                .vararg
                .as_ref()
                .and_then(|it| it.annotation)
                .map(|tail| Pack::tail(self.pack_tail(tail))),
            returns: None,
            receiver: None,
            capture: self.capture(),
        };
        for &param in &function.params {
            let ty = self.module[param].annotation.map(|annotation| self.annotation(annotation));
            // A later annotation may be `typeof` this parameter.
            self.cx.locals.set(param, ty.unwrap_or(Gap::Parameter.ty()));
            pending.params.push(ty);
        }
        pending.returns = function.returns.as_ref().map(|returns| self.pack(returns));
        if self.defines_own_result(function) {
            pending.returns = None;
        }
        if let Some(wanted) = expected.and_then(|it| self.expected_function(it, function)) {
            self.adopt_expectation(&mut pending, wanted);
        }
        match (owner, pending.params.first_mut()) {
            (Some(MethodOwner::Record(def)), Some(first)) => {
                *first = Some(self.types.own_instance(def));
                pending
                    .generics
                    .extend(self.types.record_def(def).params.iter().map(|it| it.generic));
            }
            (Some(MethodOwner::Typed(instance)), Some(first @ None)) => *first = Some(instance),
            (Some(MethodOwner::Table(receiver)), Some(None)) => pending.receiver = Some(receiver),
            _ => {}
        }
        if !self.cx.is_strict() {
            pending.params.iter_mut().for_each(|param| *param = param.or(Some(TypeId::ANY)));
        }
        let is_known = pending.returns.is_some() && pending.params.iter().all(Option::is_some);
        let signature = is_known.then(|| self.cx.signature(&pending));
        let body = self.cx.defer(Task::Function(Box::new(pending)));
        // Where the signature does not wait for the body, the body yields its effects.
        let signature =
            signature.map(|it| self.types.function(Function { effects: Some(body), ..it }));
        self.cx.bodies.set(id, body);
        self.cx.function_types.set(id, signature.unwrap_or(body));
        signature.unwrap_or(body)
    }

    /// Whether it returns a `T` that is defined as `typeof` a call of itself, which says nothing.
    fn defines_own_result(&self, function: &hir::Function) -> bool {
        let module = self.module;
        let called = || {
            let [result] = &*function.returns.as_ref()?.head else { return None };
            let TypeRefKind::Named(named) = &module[result.ty].kind else { return None };
            let TypeTarget::Def(def) = named.target else { return None };
            let TypeDefKind::Alias(body) = module[def].kind else { return None };
            let TypeRefKind::Typeof(value) = module[body].kind else { return None };
            let ExprKind::Call(call) = &module[value].kind else { return None };
            match (call.method, &module[call.callee].kind) {
                (Some(name), _) | (_, &ExprKind::Field { field: name, .. }) => Some(name.name),
                (_, &ExprKind::Local(local)) => Some(module[local].ident.name),
                _ => None,
            }
        };
        called().is_some_and(|called| function.name.is_some_and(|own| own.name == called))
    }

    /// The function type among the alternatives of `expected` that suits the literal best.
    fn expected_function(&self, expected: TypeId, literal: &hir::Function) -> Option<Function> {
        let types = self.types;
        let expected = match types.var_role(types.resolve(expected)) {
            Some(VarRole::Argument) => *types.upper_bounds(types.resolve(expected)).first()?,
            _ => expected,
        };
        let members = types.members(expected);
        let mut candidates: Vec<_> = members
            .iter()
            .map(|&it| types.overloads(it))
            .filter_map(|it| (it.len() == 1).then(|| it[0]))
            .collect();
        let arity = |function: &Function| types.flatten(&function.params).head.len();
        if candidates.len() > 1 {
            candidates.retain(|it| arity(it) >= literal.params.len() || it.params.tail.is_some());
            candidates.sort_by_key(|it| arity(it));
        }
        let mut best = (*candidates.first()?).clone();
        if candidates.len() > 1 {
            best.returns = Pack::tail(Gap::Overload.tail());
        }
        Some(best)
    }

    fn adopt_expectation(&mut self, pending: &mut PendingFunction, mut wanted: Function) {
        let types = self.types;
        if pending.generics.is_empty() {
            // With every parameter written out, it is either generic by its own word or not at all.
            if !wanted.generics.is_empty()
                && !pending.params.is_empty()
                && pending.params.iter().all(Option::is_some)
            {
                return;
            }
            pending.generics = wanted.generics.to_vec();
        } else if !wanted.generics.is_empty() {
            let mapping: Vec<_> =
                wanted.generics.iter().copied().zip(pending.generics.iter().copied()).collect();
            let is_aligned = mapping.len() == wanted.generics.len()
                && mapping.iter().all(|&(a, b)| types.is_pack(a) == types.is_pack(b));
            let Type::Function(renamed) = types.get(types.specialize(&wanted, &mapping)) else {
                return;
            };
            if !is_aligned {
                return;
            }
            wanted = Function::clone(renamed);
        }
        let passed = types.flatten(&wanted.params);
        for (position, param) in
            pending.params.iter_mut().enumerate().filter(|(_, param)| param.is_none())
        {
            *param = self.expected_at(&passed, position).and_then(|ty| types.commit_arguments(ty));
        }
        if pending.varargs.is_none() && self.module[pending.id].vararg.is_some() {
            let rest = passed.skip(pending.params.len());
            pending.varargs = Some(rest).filter(|rest| {
                !rest.is_empty() && !rest.parts().any(|it| types.has_unsolved_arguments(it))
            });
        }
        let results = types.flatten(&wanted.returns);
        let is_informative = !results
            .parts()
            .any(|it| types.has_unsolved_arguments(it) || it == Gap::Overload.tail());
        if pending.returns.is_none() && is_informative {
            pending.returns = Some(results);
        }
    }

    /// What `self` is in a function that is stored in `base`, whose type is `base_ty`.
    pub fn method_owner(&mut self, function: FunctionId, base_ty: TypeId) -> Option<MethodOwner> {
        let types = self.types;
        let first = crate::class::open_receiver(self.module, function)?;
        let is_implicit = self.module[first].kind == LocalKind::ImplicitSelf;
        match types.structure(base_ty) {
            &Type::Shape(def) => is_implicit.then_some(MethodOwner::Record(def)),
            _ if base_ty.is_untyped() => is_implicit.then_some(MethodOwner::Typed(base_ty)),
            _ => self.cx.class_of_method(first, base_ty).map(MethodOwner::Table),
        }
    }

    /// The same for a method whose statement has not been reached.
    pub fn receiver_ahead(&mut self, write: Write) -> Option<MethodOwner> {
        let (base, _) = field_of(self.module, write.target)?;
        let base_ty = self.infer(base, None);
        self.method_owner(write.function?, base_ty)
    }
}

impl Context<'_> {
    /// What stands for the result of [`Context::infer_function`] when the body is never read.
    pub fn unread_function(&self, pending: &PendingFunction) -> TypeId {
        let is_known = pending.returns.is_some() && pending.params.iter().all(Option::is_some);
        if is_known { TypeId::NIL } else { self.types().function(self.signature(pending)) }
    }

    /// The signature as far as it is known, with the rest unchecked.
    fn signature(&self, pending: &PendingFunction) -> Function {
        let function = &self.module[pending.id];
        let mut params =
            Pack::of(pending.params.iter().map(|param| param.unwrap_or(Gap::Recursion.ty())));
        if function.vararg.is_some() {
            params.append(pending.varargs.clone().unwrap_or(Pack::tail(TypeId::ANY_TAIL)));
        }
        Function {
            generics: pending.generics.as_slice().into(),
            params,
            param_names: function
                .params
                .iter()
                .map(|&param| Some(self.module[param].ident.name))
                .collect(),
            returns: pending.returns.clone().unwrap_or(Pack::tail(Gap::Recursion.tail())),
            deprecation: crate::declare::deprecation(self.module, &function.attributes),
            has_body: true,
            class: pending.receiver.map(|class| self.class_name(class)),
            ..Function::default()
        }
    }

    /// The facts from outside that still hold whenever the closure runs.
    fn captured_flow(&self, capture: Capture, id: FunctionId) -> Body<'_> {
        let mut body = Body::new(self, id, capture.flow);
        (body.flow.is_unreachable, body.flow.guard) = Default::default();
        if body.flow.is_empty() {
            return body;
        }
        body.forget_unmentioned(self.module[id].range);
        let may_change = |local: LocalId| {
            let local = &self.module[local];
            let is_later = |&write: &ExprId| {
                let start = self.module[write].range.start();
                start >= capture.statement_start
                    || capture.outermost_loop.is_some_and(|it| {
                        it.contains(start) && !it.contains(local.ident.range.start())
                    })
            };
            local.is_written_by_closure || local.writes.last().is_some_and(is_later)
        };
        // `local f`, defined on some paths only, is taken to be defined wherever it is used.
        let (types, flow) = (self.types(), body.flow.clone());
        let is_unset = |local: LocalId| {
            self.is_free_local(local) && self.module[local].kind == LocalKind::Variable && self.module[local].initializer.is_none() && self.locals.get(local) == Some(TypeId::NIL)
                && flow.get(crate::flow::Place::of(local)).is_some_and(|ty| matches!(types.get(ty), Type::Union(parts) if parts.contains(&TypeId::NIL)))
        };
        body.forget_locals(|local| may_change(local) || is_unset(local));
        body.forget_fields_assigned_after(capture.statement_start, self.module[id].range);
        body
    }
}
