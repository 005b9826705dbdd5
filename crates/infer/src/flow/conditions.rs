//! What a condition shows, when it holds and when it does not.

use hir::{BinaryOp, ExprId, ExprKind, UnaryOp};
use types::{Kinds, Type, TypeId};

use super::Flow;
use crate::body::Body;
use crate::expr::Purpose;
use crate::outline::{field_of, without_parens};

pub struct Branches {
    pub ty: TypeId,
    pub when_true: Flow,
    pub when_false: Flow,
}

impl Branches {
    fn negated_if(self, is_negated: bool) -> Branches {
        if is_negated {
            Branches { when_true: self.when_false, when_false: self.when_true, ..self }
        } else {
            self
        }
    }
}

impl Body<'_> {
    /// Infers an expression that is tested and not otherwise used.
    pub fn condition(&mut self, expr: ExprId) -> Branches {
        self.branches(expr, None, Purpose::Test)
    }

    /// Infers an expression, with what follows from its being truthy or falsy.
    pub fn branches(
        &mut self,
        expr: ExprId,
        expected: Option<TypeId>,
        purpose: Purpose,
    ) -> Branches {
        self.has_branched = true;
        let branches = match self.module[expr].kind {
            ExprKind::Paren(inner) => self.branches(inner, expected, purpose),
            ExprKind::Unary { op: UnaryOp::Not, operand } => {
                Branches { ty: TypeId::BOOLEAN, ..self.condition(operand).negated_if(true) }
            }
            ExprKind::Binary { op: BinaryOp::And, left, right } => {
                self.conjunction(left, right, expected, purpose)
            }
            ExprKind::Binary { op: BinaryOp::Or, left, right } => {
                self.disjunction(left, right, expected, purpose)
            }
            ExprKind::Binary { op: op @ (BinaryOp::Eq | BinaryOp::Ne), left, right } => {
                self.equality(expr, left, right).negated_if(op == BinaryOp::Ne)
            }
            _ => {
                let ty = self.infer_for(expr, expected, purpose);
                match self.stored_test(expr).filter(|_| purpose == Purpose::Test) {
                    Some(test) => self.repeat_test(test, expr, ty),
                    None => self.truth_test(expr, ty),
                }
            }
        };
        self.cx.exprs.set(expr, branches.ty);
        branches
    }

    /// What follows from the truth of an expression that has just been inferred.
    pub fn truth_test(&mut self, expr: ExprId, ty: TypeId) -> Branches {
        let types = self.types;
        let mut branches = self
            .predicate_call(expr, ty)
            .unwrap_or_else(|| self.split(ty, expr, |it| types.truthy(it), |it| types.falsy(it)));
        self.note_found_child(&mut branches.when_true, expr);
        branches
    }

    /// `if isText then`, after `local isText = type(value) == "string"`.
    fn repeat_test(&mut self, test: ExprId, holder: ExprId, ty: TypeId) -> Branches {
        let (types, reported) = (self.types, self.diagnostics.len());
        let mut branches = self.condition(test);
        self.diagnostics.truncate(reported);
        self.refine(&mut branches.when_true, holder, &|it| types.truthy(it));
        self.refine(&mut branches.when_false, holder, &|it| types.falsy(it));
        Branches { ty, ..branches }
    }

    fn conjunction(
        &mut self,
        left: ExprId,
        right: ExprId,
        expected: Option<TypeId>,
        purpose: Purpose,
    ) -> Branches {
        let before = self.flow.clone();
        let first = self.condition(left);
        self.flow = first.when_true;
        let second = self.branches(right, expected, purpose);
        self.flow = before;
        // `any and x` is `x` wherever the result is put to use.
        let ty = match self.types.is_lenient(first.ty) {
            true => first.ty,
            false => self.types.join(self.types.falsy(first.ty), second.ty),
        };
        Branches {
            ty,
            when_true: second.when_true,
            when_false: first.when_false.join(second.when_false, self.types),
        }
    }

    fn disjunction(
        &mut self,
        left: ExprId,
        right: ExprId,
        expected: Option<TypeId>,
        purpose: Purpose,
    ) -> Branches {
        let before = self.flow.clone();
        let first = self.branches(
            left,
            expected.map(|it| self.types.union([it, TypeId::FALSE, TypeId::NIL])),
            Purpose::Test,
        );
        let accepted = self.accepted_by_or(left, first.ty);
        let accepted = if self.is_first_entry(left, accepted) { TypeId::NEVER } else { accepted };
        self.flow = first.when_false;
        let is_literal =
            matches!(self.module[right].kind, ExprKind::Table(_) | ExprKind::Function(_));
        let second = if expected.is_none() && is_literal {
            let ty = self.infer_with_hint(right, accepted);
            Branches { ty, when_true: self.flow.clone(), when_false: self.flow.unreachable() }
        } else {
            self.branches(right, expected, purpose)
        };
        self.flow = before;
        let ty = self.types.join(accepted, second.ty);
        Branches {
            ty,
            when_true: first.when_true.join(second.when_true, self.types),
            when_false: second.when_false,
        }
    }

    /// Whether it is `t[key]` on a table that this function has built, and not put anything in.
    fn is_first_entry(&self, expr: ExprId, ty: TypeId) -> bool {
        let ExprKind::Index { base, .. } = self.module[expr].kind else { return false };
        let is_own = |table| self.tables.contains(&table) && self.types.all_props(table).is_empty();
        ty == types::Gap::Empty.ty() && self.cx.exprs.get(base).is_some_and(is_own)
    }

    /// In `c and x or y` the value is `x` or `y`, whatever `c` is.
    fn accepted_by_or(&self, left: ExprId, ty: TypeId) -> TypeId {
        let ty = match self.module[without_parens(self.module, left)].kind {
            ExprKind::Binary { op: BinaryOp::And, right, .. } => {
                self.cx.exprs.get(right).unwrap_or(ty)
            }
            _ => ty,
        };
        self.types.truthy(ty)
    }

    fn equality(&mut self, expr: ExprId, left: ExprId, right: ExprId) -> Branches {
        let is_boolean = |it: ExprId| matches!(self.module[it].kind, ExprKind::Bool(_));
        let (left, right) = if is_boolean(left) { (right, left) } else { (left, right) };
        if let ExprKind::Bool(wanted) = self.module[right].kind
            && !matches!(
                self.module[without_parens(self.module, left)].kind,
                ExprKind::Local(_) | ExprKind::Field { .. } | ExprKind::Index { .. }
            )
        {
            let test = self.condition(left);
            let right_ty = self.infer(right, None);
            self.check_comparable(expr, test.ty, right_ty);
            // A value that is no boolean can be truthy without being `true`.
            return match self.types.kinds(test.ty) {
                Kinds::BOOLEAN => test.negated_if(!wanted),
                _ => self.undecided(left),
            };
        }
        let left_ty = self.infer_for(left, None, Purpose::Test);
        self.cx.expectations.set(right, left_ty);
        let right_ty = self.infer_for(right, None, Purpose::Test);
        self.check_comparable(expr, left_ty, right_ty);
        self.check_tag(expr, left, right);
        self.check_tag(expr, right, left);
        let refined = self.kind_test(left, right).or_else(|| self.kind_test(right, left));
        let refined = refined
            .or_else(|| self.value_test(left, right, right_ty))
            .or_else(|| self.value_test(right, left, left_ty));
        refined.unwrap_or_else(|| self.undecided(left))
    }

    /// A test that shows nothing.
    fn undecided(&self, subject: ExprId) -> Branches {
        let mut flow = self.flow.clone();
        flow.guard = flow.guard.and(self.guard_of(subject, false));
        Branches { ty: TypeId::BOOLEAN, when_true: flow.clone(), when_false: flow }
    }

    /// `subject == value`
    fn value_test(&mut self, subject: ExprId, value: ExprId, value_ty: TypeId) -> Option<Branches> {
        self.place(subject)?;
        let types = self.types;
        let is_literal = matches!(
            self.module[without_parens(self.module, value)].kind,
            ExprKind::String(_) | ExprKind::Bool(_)
        );
        let value_ty = if is_literal || self.is_constant_literal(value) {
            types.sharpen(value_ty)
        } else {
            value_ty
        };
        let is_single = matches!(
            types.structure(value_ty),
            Type::String(_) | Type::Primitive(Kinds::NIL | Kinds::TRUE | Kinds::FALSE)
        );
        if is_single {
            return Some(self.split(
                TypeId::BOOLEAN,
                subject,
                |it| types.select(it, value_ty),
                |it| types.subtract(it, value_ty),
            ));
        }
        let subject_ty = self.cx.exprs.get(subject)?;
        let kinds = types.kinds(value_ty);
        if types.members(subject_ty).len() < 2 || kinds == Kinds::ALL {
            return None;
        }
        let kinds = if kinds.overlaps(Kinds::TABLE | Kinds::NOMINAL) {
            kinds | Kinds::TABLE | Kinds::NOMINAL
        } else {
            kinds
        };
        let alike = |ty| {
            types.filter(ty, |member| {
                if types.kinds(member).overlaps(kinds) { member } else { TypeId::NEVER }
            })
        };
        Some(self.split(TypeId::BOOLEAN, subject, alike, |it| it))
    }

    fn is_constant_literal(&self, expr: ExprId) -> bool {
        let ExprKind::Local(local) = self.module[expr].kind else { return false };
        let local = &self.module[local];
        local.writes.is_empty()
            && local
                .initializer
                .is_some_and(|value| matches!(self.module[value].kind, ExprKind::String(_)))
    }

    pub fn split(
        &self,
        ty: TypeId,
        subject: ExprId,
        passes: impl Fn(TypeId) -> TypeId,
        fails: impl Fn(TypeId) -> TypeId,
    ) -> Branches {
        let (mut when_true, mut when_false) = (self.flow.clone(), self.flow.clone());
        self.refine(&mut when_true, subject, &passes);
        self.refine(&mut when_false, subject, &fails);
        for flow in [&mut when_true, &mut when_false] {
            let is_narrowed = !flow.facts.is_copy_of(&self.flow.facts);
            flow.guard = flow.guard.and(self.guard_of(subject, is_narrowed));
        }
        Branches { ty, when_true, when_false }
    }

    /// Narrows `subject`, which was just inferred, and the unions that it is a property of.
    pub fn refine(&self, flow: &mut Flow, subject: ExprId, test: &dyn Fn(TypeId) -> TypeId) {
        let subject = without_parens(self.module, subject);
        let Some(current) = self.cx.exprs.get(subject) else { return };
        if !current.is_untyped() || matches!(self.module[subject].kind, ExprKind::Local(_)) {
            let Some(place) = self.place(subject) else { return };
            let narrowed = test(current);
            if narrowed != current {
                flow.set(place, narrowed);
            }
            if let (ExprKind::Local(status), TypeId::FALSE) = (&self.module[subject].kind, narrowed)
            {
                self.refine_outcome(flow, *status, subject);
            }
        }
        if let Some((base, field)) = field_of(self.module, subject) {
            self.refine(flow, base, &|ty| self.types.select_by_prop(ty, field.name, test));
        }
    }
}
