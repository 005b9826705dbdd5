//! What a value probably is, where its type says little: an unannotated parameter, a child that was
//! found by name, or what is computed from those. Only help while typing rests on it, never a verdict
//! or an edit.

mod elements;
mod names;

use std::cell::Cell;

use hir::*;
use types::{Kinds, Member, Operator, TableState, Type, TypeId};

use crate::calls::as_call;
use crate::occurrence::{Occurrence, Site, string_key};

use crate::semantics::{Place, Semantics, bare, global_call, local_of};

pub use names::{CHARACTER_CHILDREN, COMMON_CLASSES, is_same_path, uses_of};

/// How many expressions one guess may look at. This also ends recursion.
const MOST_STEPS: u32 = 200;

/// No class of a game's own is likely to have these.
const INSTANCE_METHODS: [&str; 12] = [
    "FindFirstChild",
    "FindFirstChildOfClass",
    "FindFirstChildWhichIsA",
    "WaitForChild",
    "GetChildren",
    "GetDescendants",
    "IsA",
    "IsDescendantOf",
    "GetAttribute",
    "SetAttribute",
    "GetPropertyChangedSignal",
    "GetAttributeChangedSignal",
];

impl Semantics<'_> {
    /// `None` if the type tells enough, or nothing suggests a better one.
    pub fn likely_type(&self, expr: ExprId) -> Option<TypeId> {
        let guesser = Guesser { sema: self, steps: Cell::new(MOST_STEPS) };
        self.says_little(self.type_of(expr)).then(|| {
            let is_known = || self.holders_of(expr).iter().any(|&it| self.is_instance(it));
            guesser.best(expr).or_else(|| guesser.instance(expr).filter(|_| !is_known()))
        })?
    }

    pub fn likely_type_of_local(&self, local: LocalId) -> Option<TypeId> {
        let guesser = Guesser { sema: self, steps: Cell::new(MOST_STEPS) };
        let end = self.module[local].ident.range.end();
        self.says_little(self.type_of_local(local)).then(|| guesser.local(local, end))?
    }

    /// The member that a name is of what its value probably is, with that value's type.
    pub fn likely_member(&self, at: &Occurrence) -> Option<(TypeId, Member)> {
        let (Site::Field { base, .. } | Site::Method { base, .. }) = at.site else { return None };
        let holder = self.likely_type(base)?;
        Some((holder, *self.find_members(&self.holders(holder), at.name).first()?))
    }

    /// Where a name is declared, or probably is.
    pub fn likely_places(&self, at: &Occurrence) -> Vec<Place> {
        let likely = self.likely_member(at).and_then(|it| self.place(it.1.origin?));
        let mut places = likely.map_or_else(|| self.places(at), |it| vec![it]);
        if places.is_empty() {
            places.extend(self.outlined(at).map(|it| it.place));
        }
        places
    }

    pub fn says_little(&self, ty: Option<TypeId>) -> bool {
        let holders = ty.map(|it| self.holders(it)).unwrap_or_default();
        holders.is_empty() || holders.iter().any(|&it| self.is_blank(it))
    }

    fn is_blank(&self, holder: TypeId) -> bool {
        let types = self.types();

        self.is_vague(holder)
            // As `unknown`, or what a test leaves of it.
|| types.kinds(holder).contains(Kinds::TABLE | Kinds::NUMBER)
            || matches!(types.structure(holder), Type::Extern(it) if it.name == name!("Instance") && it.instance.is_none())
            || self.is_usage(holder)
    }

    /// Whether it only lists what a body does with an unannotated parameter.
    pub fn is_usage(&self, ty: TypeId) -> bool {
        let types = self.types();
        let mut tables =
            types.conjuncts(ty).into_iter().filter_map(|it| types.table_view(types.resolve(it)));
        tables.any(|it| it.state == TableState::Usage)
    }

    /// Whether it is an instance that the tree does not describe.
    pub fn has_unknown_children(&self, ty: TypeId) -> bool {
        self.is_instance(ty)
            && self.types().class_of(self.types().resolve(ty)) == self.types().resolve(ty)
    }

    pub fn is_instance(&self, ty: TypeId) -> bool {
        let instance = self.environment.type_named(name!("Instance"));
        instance.is_some_and(|it| self.types().extends(ty, it))
    }
}

struct Guesser<'a> {
    sema: &'a Semantics<'a>,
    steps: Cell<u32>,
}

impl Guesser<'_> {
    fn telling(&self, ty: Option<TypeId>) -> Option<TypeId> {
        ty.filter(|_| !self.sema.says_little(ty)).map(|it| self.sema.types().strip_nil(it))
    }

    fn best(&self, expr: ExprId) -> Option<TypeId> {
        self.steps.set(self.steps.get().checked_sub(1)?);
        self.telling(self.sema.type_of(expr)).or_else(|| self.telling(self.guess(expr)))
    }

    fn guess(&self, expr: ExprId) -> Option<TypeId> {
        let (sema, types, module) = (self.sema, self.sema.types(), &*self.sema.module);
        match &module[expr].kind {
            &ExprKind::Local(local) => self.local(local, module[expr].range.start()),
            &(ExprKind::Paren(value)
            | ExprKind::Unary { op: UnaryOp::Neg, operand: value }
            | ExprKind::Binary { op: BinaryOp::And, right: value, .. }) => self.best(value),
            &ExprKind::Binary { op: BinaryOp::Or, left, right } => {
                self.best(right).or_else(|| self.best(left))
            }
            &ExprKind::Binary { op, left, right } => self.arithmetic(op, left, right),
            ExprKind::If { arms, otherwise } => {
                arms.iter().map(|it| it.1).chain([*otherwise]).find_map(|it| self.best(it))
            }
            &ExprKind::Field { base, field } => {
                let holder = self.best(base);
                let is_instance = |it: &TypeId| sema.is_instance(*it);
                let may_be_child = holder.iter().chain(&sema.holders_of(base)).any(is_instance);
                let member = holder.and_then(|it| self.member(it, field.name));
                let child = || {
                    let class = names::of_child(sema, field.name)?;
                    (may_be_child || self.instance(base).is_some()).then_some(class)
                };
                member
                    .or_else(|| self.assigned(expr))
                    .or_else(child)
                    .or_else(|| names::of_path(sema, expr))
            }
            // The entries of a table of settings are mostly alike.
            &ExprKind::Index { base, .. } => {
                let holder = self.best(base)?;
                let first = || types.all_props(holder).first().map(|it| it.ty());
                types.indexer(holder).map(|it| it.value).or_else(first)
            }
            ExprKind::Call(call) => self.call(call),
            _ => None,
        }
    }

    /// What the file gives a field elsewhere.
    fn assigned(&self, field: ExprId) -> Option<TypeId> {
        let module = &*self.sema.module;
        module.stmts.values().find_map(|stmt| {
            let StmtKind::Assign { targets, values } = &stmt.kind else { return None };
            let position = targets.iter().position(|&it| names::is_same_path(module, it, field))?;
            let value = values
                .get(position)
                .filter(|&&it| !module[it].range.contains_range(module[field].range))?;
            self.best(*value)
        })
    }

    /// `Instance`, if the file treats it as one or gets it from one.
    fn instance(&self, expr: ExprId) -> Option<TypeId> {
        let (sema, module) = (self.sema, &*self.sema.module);
        let instance = sema.environment.type_named(name!("Instance"))?;
        self.steps.set(self.steps.get().checked_sub(1)?);
        let comes_from_one = || match &module[bare(module, expr)].kind {
            &ExprKind::Local(local) => match module[local].initializer {
                Some(value) => self.instance(value).is_some(),
                None => is_listed_instance(module, local),
            },
            ExprKind::Call(call) => call
                .method
                .is_some_and(|it| it.name.starts_with("FindFirst") || &*it.name == "WaitForChild"),
            // What is no member of an instance is a child.
            &ExprKind::Field { base, field } => {
                field.name == name!("Parent")
                    || self.best(base).or_else(|| self.instance(base)).is_some_and(|it| {
                        sema.is_instance(it)
                            && self.member(it, field.name).is_none()
                            && &*field.name != "Value"
                    })
            }
            _ => false,
        };
        let is_one = sema.holders_of(expr).iter().any(|&it| sema.is_instance(it))
            || names::uses_of(module, expr).any(|it| INSTANCE_METHODS.contains(&&*it))
            || comes_from_one();
        is_one.then_some(instance)
    }

    fn member(&self, holder: TypeId, name: Name) -> Option<TypeId> {
        self.sema.find_members(&self.sema.holders(holder), name).first()?.read
    }

    /// An unknown operand is a number if that suits the other, and else of the other's kind.
    fn arithmetic(&self, op: BinaryOp, left: ExprId, right: ExprId) -> Option<TypeId> {
        let operate = |left, right| self.sema.types().operate(Operator::Binary(op), left, right);
        match (self.best(left), self.best(right)) {
            (Some(left), Some(right)) => operate(left, right),
            (Some(known), None) | (None, Some(known)) if known != TypeId::NUMBER => {
                operate(known, TypeId::NUMBER).or_else(|| operate(known, known))
            }
            _ => None,
        }
    }

    fn call(&self, call: &Call) -> Option<TypeId> {
        let (sema, types) = (self.sema, self.sema.types());
        let named =
            call.args.first().and_then(|&it| string_key(&sema.module, it)).map(|it| it.name);
        let function = match call.method.map(|it| it.name) {
            Some(method) => match (&*method, named) {
                ("WaitForChild" | "FindFirstChild", Some(name)) => {
                    return names::of_child(sema, name);
                }
                ("FindFirstChildOfClass" | "FindFirstChildWhichIsA", Some(class)) => {
                    return sema.environment.type_named(class);
                }
                // The last are a promise's, whose library declares no types.
                (
                    "Clone" | "andThen" | "andThenCall" | "andThenReturn" | "catch" | "finally"
                    | "tap" | "timeout",
                    _,
                ) => return self.best(call.callee),
                ("LoadAnimation", _) => {
                    return sema.environment.type_named(name!("AnimationTrack"));
                }
                _ => self.member(
                    self.best(call.callee).or_else(|| self.instance(call.callee))?,
                    method,
                )?,
            },
            None => self.best(call.callee)?,
        };
        let function = types.overloads(function).into_iter().find(|it| it.generics.is_empty())?;
        types.value_at(&function.returns, 0)
    }

    /// By what it was last given above `offset`, by what its function's callers pass, or by its name.
    fn local(&self, id: LocalId, offset: TextSize) -> Option<TypeId> {
        let (module, local) = (&*self.sema.module, &self.sema.module[id]);
        let assigned = module.stmts.values().filter_map(|stmt| match &stmt.kind {
            StmtKind::Assign { targets, values } if !local.writes.is_empty() => {
                let position = targets.iter().position(|it| local.writes.contains(it))?;
                values.get(position).copied()
            }
            _ => None,
        });
        let mut values: Vec<_> = local.initializer.into_iter().chain(assigned).collect();
        values.retain(|&it| !module[it].range.contains(offset));
        values.sort_by_key(|&it| {
            offset.checked_sub(module[it].range.end()).unwrap_or(u32::MAX.into())
        });
        let by_value = values.into_iter().find_map(|it| self.best(it));
        by_value.or_else(|| self.passed(id)).or_else(|| names::of_local(self.sema, id))
    }

    /// What a parameter gets where its function is called, or is handed over as a callback.
    fn passed(&self, parameter: LocalId) -> Option<TypeId> {
        let (types, module) = (self.sema.types(), &*self.sema.module);
        let owner = module[parameter].owner;
        let position = module[owner].params.iter().position(|&it| it == parameter)?;
        let name = module[owner].name.map(|it| it.name);
        let is_it = |expr: ExprId| match module[expr].kind {
            ExprKind::Function(function) => function == owner,
            ExprKind::Field { field, .. } => Some(field.name) == name,
            ExprKind::Global(global) => Some(global) == name,
            _ => local_of(module, expr).is_some_and(|it| Some(module[it].ident.name) == name),
        };
        module.exprs.iter().find_map(|(id, _)| {
            let call = as_call(module, id)?;
            if call.method.map_or(is_it(call.callee), |it| Some(it.name) == name) {
                let mut args = call.method.map(|_| &call.callee).into_iter().chain(&call.args);
                return self.best(*args.nth(position)?);
            }
            let slot = call.args.iter().position(|&it| is_it(it))?;
            let callee = match call.method {
                Some(method) => self.member(self.best(call.callee)?, method.name)?,
                None => self.best(call.callee)?,
            };
            let taker = types.overloads(callee).into_iter().next()?;
            let wanted =
                types.value_at(&taker.params, slot + usize::from(call.method.is_some()))?;
            let callback = types.overloads(types.strip_nil(wanted)).into_iter().next()?;
            self.telling(types.value_at(&callback.params, position))
        })
    }
}

/// Whether it is the value in a loop over children, descendants or tagged instances.
fn is_listed_instance(module: &Module, local: LocalId) -> bool {
    module.stmts.values().any(|stmt| {
        let StmtKind::GenericFor { locals, values, .. } = &stmt.kind else { return false };
        let Some(&list) = values.first().filter(|_| locals.get(1) == Some(&local)) else {
            return false;
        };
        let iterated = global_call(module, list, "ipairs").or(global_call(module, list, "pairs"));
        let list = iterated.and_then(|it| it.first().copied()).unwrap_or(list);
        let list = local_of(module, list).and_then(|it| module[it].initializer).unwrap_or(list);
        let method = as_call(module, list).and_then(|it| it.method);
        method.is_some_and(|it| matches!(&*it.name, "GetChildren" | "GetDescendants" | "GetTagged"))
    })
}
