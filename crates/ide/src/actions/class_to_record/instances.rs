//! Which expressions of a module may be the class or an instance of it: those whose types say so,
//! and the variables, parameters and results that these reach, whatever their own types say.

use std::cell::RefCell;

use hir::*;
use rustc_hash::{FxHashMap, FxHashSet};
use types::TypeId;

use super::class::{Class, Construction, local_of};
use crate::calls::as_call;
use crate::semantics::{Place, Semantics, bare};

/// What tells the class and its instances in any module.
pub struct Marks {
    /// The `__index` of the class.
    pub index: Place,
    /// The properties that the instances' written type declares.
    pub declared: FxHashSet<Place>,
    /// The members that return an instance.
    pub makers: FxHashSet<Name>,
}

pub struct Instances<'a> {
    pub sema: &'a Semantics<'a>,
    /// In the module that declares it.
    pub class: Option<(&'a Class, &'a [Construction])>,
    holders: FxHashSet<LocalId>,
    verdicts: RefCell<FxHashMap<TypeId, bool>>,
}

impl<'a> Instances<'a> {
    pub fn new(
        sema: &'a Semantics<'a>,
        class: Option<(&'a Class, &'a [Construction])>,
        marks: &mut Marks,
    ) -> Instances<'a> {
        let (holders, verdicts) = Default::default();
        let mut instances = Instances { sema, class, holders, verdicts };
        instances.spread(marks);
        instances
    }

    fn is_class_type(&self, marks: &Marks, ty: TypeId) -> bool {
        let index = self.sema.types().own_prop(ty, name!("__index"));
        index.and_then(|it| self.sema.place(it.origin?)) == Some(marks.index)
    }

    pub fn is_class(&self, marks: &Marks, expr: ExprId) -> bool {
        match (self.class, local_of(&self.sema.module, expr)) {
            (Some((class, _)), Some(local)) if local == class.local => true,
            _ => self.sema.holders_of(expr).iter().any(|&it| self.is_class_type(marks, it)),
        }
    }

    pub fn is_instance_type(&self, marks: &Marks, ty: TypeId) -> bool {
        let (sema, types) = (self.sema, self.sema.types());
        *self.verdicts.borrow_mut().entry(ty).or_insert_with(|| {
            let is_declared = |it: &types::Prop| {
                it.origin
                    .and_then(|it| sema.place(it))
                    .is_some_and(|it| marks.declared.contains(&it))
            };
            types.lineage(ty).next().is_some_and(|it| self.is_class_type(marks, it))
                || !marks.declared.is_empty()
                    && types.kinds(ty) == types::Kinds::TABLE
                    && types.all_props(ty).iter().any(is_declared)
        })
    }

    pub fn is_instance(&self, marks: &Marks, expr: ExprId) -> bool {
        let (module, expr) = (&*self.sema.module, bare(&self.sema.module, expr));
        let is_reached = match &module[expr].kind {
            ExprKind::Local(local) => self.holders.contains(local),
            ExprKind::Call(_) => {
                self.class.is_some_and(|it| it.1.iter().any(|it| it.call == expr))
                    || self.member_called(marks, expr).is_some_and(|it| marks.makers.contains(&it))
            }
            &ExprKind::Binary { op: op @ (BinaryOp::And | BinaryOp::Or), left, right } => {
                self.is_instance(marks, right)
                    || op == BinaryOp::Or && self.is_instance(marks, left)
            }
            _ => false,
        };
        is_reached
            || self.sema.holders_of(expr).iter().any(|&it| self.is_instance_type(marks, it))
                && !self.is_class(marks, expr)
    }

    /// The `m` of `Class.m()`, `Class:m()` or `instance:m()`.
    pub fn member_called(&self, marks: &Marks, expr: ExprId) -> Option<Name> {
        let call = as_call(&self.sema.module, expr)?;
        let (base, name) = match (call.method, &self.sema.module[call.callee].kind) {
            (Some(method), _) => (call.callee, method.name),
            (None, &ExprKind::Field { base, field }) => (base, field.name),
            _ => return None,
        };
        (self.is_class(marks, base) || self.is_instance(marks, base)).then_some(name)
    }

    /// The functions that this module puts in the class.
    fn methods(&self, marks: &Marks) -> Vec<(Name, FunctionId)> {
        let module = &*self.sema.module;
        let methods = module.stmts.values().filter_map(|stmt| {
            let (target, function) = match &stmt.kind {
                &StmtKind::Function { target, function } => (target, function),
                StmtKind::Assign { targets, values } => match module[*values.first()?].kind {
                    ExprKind::Function(function) => (*targets.first()?, function),
                    _ => return None,
                },
                _ => return None,
            };
            let ExprKind::Field { base, field } = module[target].kind else { return None };
            self.is_class(marks, base).then_some((field.name, function))
        });
        methods.collect()
    }

    /// The local function that a call calls.
    pub fn local_callee(&self, call: &Call) -> Option<FunctionId> {
        let module = &*self.sema.module;
        match module[local_of(module, call.callee).filter(|_| call.method.is_none())?].kind {
            LocalKind::Function(function) => Some(function),
            _ => None,
        }
    }

    /// Finds all the holders and makers: each may reveal more of the other.
    fn spread(&mut self, marks: &mut Marks) {
        let (module, methods) = (&*self.sema.module, self.methods(marks));
        self.holders.extend(self.class.iter().flat_map(|it| it.1).filter_map(|it| it.holder));
        for &(name, function) in &methods {
            let is_receiver =
                |it: &&LocalId| module[**it].ident.name == name!("self") || name.starts_with("__");
            self.holders.extend(module[function].params.first().filter(is_receiver));
        }
        loop {
            self.sema.snapshot.poll();
            let known = self.holders.len() + marks.makers.len();
            let mut flows: Vec<(LocalId, ExprId)> = Vec::new();
            for (id, local) in module.locals.iter() {
                flows.extend(local.initializer.map(|value| (id, value)));
            }
            for (id, call) in
                module.exprs.iter().filter_map(|it| Some((it.0, as_call(module, it.0)?)))
            {
                let member = self.member_called(marks, id);
                let method = methods.iter().find(|it| Some(it.0) == member).map(|it| it.1);
                let params = method.or(self.local_callee(call)).map(|it| &module[it].params);
                let params = params.into_iter().flatten().skip(call.method.is_some().into());
                flows.extend(params.copied().zip(call.args.iter().copied()));
            }
            for stmt in module.stmts.values() {
                match &stmt.kind {
                    StmtKind::Assign { targets, values } => {
                        let pairs = targets.iter().zip(values);
                        flows
                            .extend(pairs.filter_map(|it| Some((local_of(module, *it.0)?, *it.1))));
                    }
                    StmtKind::Return(values)
                        if values.first().is_some_and(|&it| self.is_instance(marks, it)) =>
                    {
                        let around = module
                            .functions
                            .iter()
                            .filter(|it| it.1.range.contains_range(stmt.range));
                        let function = around.min_by_key(|it| it.1.range.len()).map(|it| it.0);
                        let makers = methods.iter().filter(|it| Some(it.1) == function);
                        marks.makers.extend(makers.map(|it| it.0));
                    }
                    _ => {}
                }
            }
            flows.retain(|it| self.is_instance(marks, it.1));
            self.holders.extend(flows.iter().map(|it| it.0));
            if known == self.holders.len() + marks.makers.len() {
                break;
            }
        }
    }
}
