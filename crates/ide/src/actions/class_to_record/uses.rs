//! Follows a class and its instances, and accepts only the uses that mean the same on a record.
//!
//! It lists what is allowed rather than what is not, so that a value which goes anywhere else (into
//! a table, or to a function that cannot be seen) counts against the conversion.

use hir::*;
use project::File;
use rustc_hash::FxHashSet;

use super::Class;
use crate::calls::as_call;
use crate::semantics::{Place, Semantics, assignment_targets, bare, global_call};

/// A record's shape is not asked for these, or not in the same way.
const TABLE_ONLY: [&str; 4] = ["__index", "__newindex", "__metatable", "__mode"];

/// What the module of the class shows of it.
struct Facts {
    marker: Place,
    fields: FxHashSet<Name>,
    /// The properties of the class's own table.
    members: FxHashSet<Name>,
    /// The members that return an instance.
    makers: FxHashSet<Name>,
    /// The parameters of members, by position, whose uses were followed as if they held instances.
    takers: FxHashSet<(Name, usize)>,
}

/// Each field that an instance is assigned, with the value. `None` if some use would change.
pub(super) fn check(
    sema: &Semantics<'_>,
    workspace: &[File],
    class: &Class,
) -> Option<Vec<(Name, ExprId)>> {
    let members = sema.types().all_props(sema.inference.local(class.local)?);
    let mut facts = Facts {
        marker: sema.here(class.index_name),
        fields: class.constructions.iter().flat_map(|it| &it.fields).map(|it| it.0).collect(),
        members: members.iter().map(|it| it.name).filter(|&it| it != name!("__index")).collect(),
        makers: FxHashSet::default(),
        takers: FxHashSet::default(),
    };
    let mut own = Uses::new(sema, Some(class));
    own.spread(&mut facts);
    let assigned = own.assigned_fields(&facts);
    facts.fields.extend(assigned.iter().map(|it| it.0));
    let is_sound = facts.fields.is_disjoint(&facts.members)
        && TABLE_ONLY.iter().all(|&it| !facts.members.contains(&Name::new(it)))
        && own.are_allowed(&facts);
    let allows = |file: File| {
        Semantics::new(sema.snapshot, file).is_some_and(|sema| {
            let mut uses = Uses::new(&sema, None);
            uses.spread(&mut facts);
            uses.are_allowed(&facts)
        })
    };
    (is_sound && sema.snapshot.dependants(&[sema.file], workspace).into_iter().all(allows))
        .then_some(assigned)
}

struct Uses<'a> {
    sema: &'a Semantics<'a>,
    module: &'a Module,
    /// In the module that declares it.
    class: Option<&'a Class>,
    /// The variables that may hold an instance, whatever their types say.
    holders: FxHashSet<LocalId>,
}

impl<'a> Uses<'a> {
    fn new(sema: &'a Semantics<'a>, class: Option<&'a Class>) -> Uses<'a> {
        Uses { sema, module: &sema.module, class, holders: FxHashSet::default() }
    }

    fn is_class_type(&self, facts: &Facts, ty: types::TypeId) -> bool {
        let index = self.sema.types().own_prop(ty, name!("__index"));
        index.and_then(|it| self.sema.place(it.origin?)) == Some(facts.marker)
    }

    fn is_class(&self, facts: &Facts, expr: ExprId) -> bool {
        let ty = self.sema.inference.expr(expr);
        ty.is_some_and(|ty| self.sema.holders(ty).iter().any(|&it| self.is_class_type(facts, it)))
    }

    fn is_instance(&self, facts: &Facts, expr: ExprId) -> bool {
        let (types, ty) = (self.sema.types(), self.sema.inference.expr(expr));
        let is_made = |&it: &_| types.metatable(it).is_some_and(|it| self.is_class_type(facts, it));
        ty.is_some_and(|ty| self.sema.holders(ty).iter().any(is_made))
            || match &self.module[bare(self.module, expr)].kind {
                ExprKind::Local(local) => self.holders.contains(local),
                ExprKind::Call(_) => self
                    .member_called(facts, bare(self.module, expr))
                    .is_some_and(|it| facts.makers.contains(&it)),
                &ExprKind::Binary { op, left, right } if !is_comparison(op) => {
                    let may_be = |it| self.is_instance(facts, it);
                    may_be(right) || op != BinaryOp::And && may_be(left)
                }
                &ExprKind::Unary { op: UnaryOp::Neg, operand } => self.is_instance(facts, operand),
                _ => false,
            }
    }

    /// The `m` of `Class.m()`, `Class:m()` or `instance:m()`.
    fn member_called(&self, facts: &Facts, expr: ExprId) -> Option<Name> {
        let call = as_call(self.module, expr)?;
        match (call.method, &self.module[call.callee].kind) {
            (Some(method), _) => (self.is_class(facts, call.callee)
                || self.is_instance(facts, call.callee))
            .then_some(method.name),
            (None, &ExprKind::Field { base, field }) => {
                self.is_class(facts, base).then_some(field.name)
            }
            _ => None,
        }
    }

    /// The functions that this module gives the class.
    fn members(&self, facts: &Facts) -> Vec<(Name, FunctionId)> {
        let members = self.module.stmts.values().filter_map(|stmt| {
            let StmtKind::Function { target, function } = stmt.kind else { return None };
            let ExprKind::Field { base, field } = self.module[target].kind else { return None };
            self.is_class(facts, base).then_some((field.name, function))
        });
        members.collect()
    }

    /// The local that `expr` names, unless other modules can read it.
    fn variable(&self, expr: ExprId) -> Option<LocalId> {
        match self.module[expr].kind {
            ExprKind::Local(local) if !self.module[local].is_exported => Some(local),
            _ => None,
        }
    }

    /// The innermost function around `range`.
    fn function_around(&self, range: TextRange) -> FunctionId {
        let around = self.module.functions.iter().filter(|it| it.1.range.contains_range(range));
        around.min_by_key(|it| it.1.range.len()).map_or(self.module.root, |it| it.0)
    }

    /// Finds all the holders and makers: each may reveal more of the other.
    fn spread(&mut self, facts: &mut Facts) {
        let (module, types, members) = (self.module, self.sema.types(), self.members(facts));
        let alias = self.class.and_then(|it| it.alias).map(|it| TypeTarget::Def(it.0));
        let names_alias = |local: &Local| {
            let written = local.annotation.map(|it| module[it].range);
            module.type_refs.values().any(|it| {
                matches!(&it.kind, TypeRefKind::Named(named) if Some(named.target) == alias)
                    && written.is_some_and(|all| all.contains_range(it.range))
            })
        };
        self.holders.extend(module.locals.iter().filter(|it| names_alias(it.1)).map(|it| it.0));
        for &(name, function) in &members {
            for (position, &param) in module[function].params.iter().enumerate() {
                // An unannotated parameter is taken for an instance if it is used like one.
                let used = self
                    .sema
                    .inference
                    .local(param)
                    .map(|it| self.sema.holders(it))
                    .unwrap_or_default();
                let reads_field = used.iter().any(|&it| {
                    types.all_props(it).iter().any(|it| facts.fields.contains(&it.name))
                });
                let is_receiver = module[param].ident.name == name!("self")
                    || name.starts_with("__") && position == 0;
                if is_receiver || reads_field || self.holders.contains(&param) {
                    self.holders.insert(param);
                    facts.takers.insert((name, position));
                }
            }
        }
        loop {
            let known = self.holders.len() + facts.makers.len();
            for stmt in module.stmts.values() {
                match &stmt.kind {
                    StmtKind::Local { locals, values } => {
                        let given =
                            locals.iter().zip(values).filter(|it| self.is_instance(facts, *it.1));
                        self.holders.extend(given.map(|it| *it.0).collect::<Vec<_>>());
                    }
                    StmtKind::Assign { targets, values } => {
                        let given =
                            targets.iter().zip(values).filter(|it| self.is_instance(facts, *it.1));
                        self.holders.extend(
                            given.filter_map(|it| self.variable(*it.0)).collect::<Vec<_>>(),
                        );
                    }
                    StmtKind::Return(values)
                        if values.iter().any(|&it| self.is_instance(facts, it)) =>
                    {
                        let function = self.function_around(stmt.range);
                        facts
                            .makers
                            .extend(members.iter().filter(|it| it.1 == function).map(|it| it.0));
                    }
                    _ => {}
                }
            }
            if known == self.holders.len() + facts.makers.len() {
                break;
            }
        }
    }

    fn assigned_fields(&self, facts: &Facts) -> Vec<(Name, ExprId)> {
        let assigned =
            assignment_targets(self.module).filter_map(|target| match self.module[target].kind {
                ExprKind::Field { base, field } if self.is_instance(facts, base) => {
                    Some((field.name, target))
                }
                _ => None,
            });
        assigned.collect()
    }

    fn are_allowed(&self, facts: &Facts) -> bool {
        let (module, mut allowed) = (self.module, FxHashSet::default());
        module.exprs.iter().for_each(|it| self.allow_operands(facts, it.0, &mut allowed));
        let members = self.members(facts);
        for stmt in module.stmts.values() {
            match &stmt.kind {
                StmtKind::Local { locals, values } => {
                    let kept = locals.iter().zip(values).filter(|it| !module[*it.0].is_exported);
                    // Only its type shows that a variable holds the class, and an annotation hides it.
                    let kept = kept.filter(|it| {
                        module[*it.0].annotation.is_none() || !self.is_class(facts, *it.1)
                    });
                    allowed.extend(kept.map(|it| *it.1));
                }
                StmtKind::Assign { targets, values } => {
                    let kept = targets.iter().zip(values).filter(|it| {
                        self.variable(*it.0).is_some() && !self.is_class(facts, *it.1)
                    });
                    allowed.extend(kept.flat_map(|(&target, &value)| [target, value]));
                }
                &StmtKind::Expr(call) => _ = allowed.insert(call),
                StmtKind::If { arms, .. } => allowed.extend(arms.iter().map(|arm| arm.0)),
                StmtKind::Return(values) => {
                    let function = self.function_around(stmt.range);
                    let is_followed = |it| match self.is_class(facts, it) {
                        true => function == module.root,
                        false => members.iter().any(|it| it.1 == function),
                    };
                    allowed.extend(values.first().copied().filter(|&it| is_followed(it)));
                }
                _ => {}
            }
        }
        let removed = self
            .class
            .into_iter()
            .flat_map(|it| [Some(it.index), it.alias.map(|it| it.1)])
            .flatten();
        let types = module.type_refs.values().map(|it| it.range);
        let unchecked: Vec<_> = removed.chain(types).collect();
        module.exprs.iter().all(|(id, expr)| {
            allowed.contains(&id)
                || matches!(expr.kind, ExprKind::Table(_))
                || !(self.is_instance(facts, id) || self.is_class(facts, id))
                || unchecked.iter().any(|it| it.contains_range(expr.range))
        })
    }

    /// Adds the operands of `expr` that may be the class or an instance.
    fn allow_operands(&self, facts: &Facts, expr: ExprId, allowed: &mut FxHashSet<ExprId>) {
        let module = self.module;
        match &module[expr].kind {
            &ExprKind::Field { base, field } => {
                let known =
                    if self.is_instance(facts, base) { &facts.fields } else { &facts.members };
                allowed.extend(known.contains(&field.name).then_some(base));
            }
            &(ExprKind::Paren(inner) | ExprKind::Cast { value: inner, .. })
                if !self.is_class(facts, inner) =>
            {
                allowed.insert(inner);
            }
            &ExprKind::Unary { op, operand }
                if op != UnaryOp::Len || facts.members.contains(&name!("__len")) =>
            {
                allowed.insert(operand);
            }
            ExprKind::Interpolation { values, .. }
                if facts.members.contains(&name!("__tostring")) =>
            {
                allowed.extend(values)
            }
            &ExprKind::Binary { op, left, right } => {
                allowed.extend(
                    [left, right]
                        .into_iter()
                        .filter(|&it| is_comparison(op) || !self.is_class(facts, it)),
                );
            }
            ExprKind::Call(call) => {
                if self
                    .class
                    .is_some_and(|class| class.constructions.iter().any(|it| it.call == expr))
                {
                    allowed.extend(&call.args);
                }
                let calls = |name| global_call(module, expr, name).is_some();
                let prints_alike = facts.members.contains(&name!("__tostring"));
                let is_indifferent = calls("getmetatable")
                    || calls("rawequal")
                    || prints_alike && (calls("print") || calls("tostring"));
                allowed.extend(
                    call.args.iter().filter(|&&it| is_indifferent && !self.is_class(facts, it)),
                );
                if let Some(member) =
                    self.member_called(facts, expr).filter(|it| facts.members.contains(it))
                {
                    // `Class:m()` would pass the class as a `self` that is typed as an instance.
                    let args = call
                        .method
                        .map(|_| call.callee)
                        .into_iter()
                        .chain(call.args.iter().copied());
                    let taken =
                        args.enumerate().filter(|it| facts.takers.contains(&(member, it.0)));
                    allowed.extend(taken.map(|it| it.1).filter(|&it| !self.is_class(facts, it)));
                }
            }
            _ => {}
        }
    }
}

fn is_comparison(op: BinaryOp) -> bool {
    use BinaryOp::*;
    matches!(op, Eq | Ne | Lt | Le | Gt | Ge)
}
