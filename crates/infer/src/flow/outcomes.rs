//! Tests whose result is kept in a local: what that local says of other values when it is tested.

use hir::{BinaryOp, ExprId, ExprKind, LocalId, UnaryOp};
use types::{Intrinsic, Pack, TypeId};

use super::{Flow, Place};
use crate::body::Body;
use crate::outline::without_parens;

/// The `value` of `ok, value = pcall(...)`, and what it is when `ok` is false.
#[derive(Clone, Copy)]
pub struct Outcome {
    call: ExprId,
    value: LocalId,
    failure: TypeId,
}

impl Body<'_> {
    /// Notes that `status` and `value` have just been given the results of `call`.
    pub fn note_outcome(&mut self, status: LocalId, value: LocalId, call: ExprId) {
        if self.intrinsic_of(call) == Some(Intrinsic::ProtectedCall)
            && self.module[value].annotation.is_none()
        {
            let outcome = Outcome { call, value, failure: self.failure_of(call) };
            self.cx.outcomes.borrow_mut().insert(status, outcome);
        }
    }

    /// Whatever was raised, or what the handler of an `xpcall` makes of it.
    fn failure_of(&self, call: ExprId) -> TypeId {
        let types = self.types;
        let handled = || {
            let ExprKind::Call(site) = &self.module[call].kind else { return None };
            let callee = *types.overloads(self.cx.callees.get(call)?).first()?;
            let handler = site.args.get(1).filter(|_| callee.params.head.len() == 2)?;
            types.call(self.cx.exprs.get(*handler)?, &[TypeId::ANY])
        };
        handled().as_ref().and_then(|it: &Pack| types.value_at(it, 0)).unwrap_or(TypeId::ANY)
    }

    /// Where `status`, read at `at`, is known to be false, its call has failed.
    pub(super) fn refine_outcome(&self, flow: &mut Flow, status: LocalId, at: ExprId) {
        let Some(outcome) = self.cx.outcomes.borrow().get(&status).copied() else { return };
        let start = |expr: ExprId| self.module[expr].range.start();
        let between = start(outcome.call)..start(at);
        let is_kept = |local: LocalId| {
            !self.module[local].writes.iter().any(|&it| between.contains(&start(it)))
        };
        if !between.is_empty() && is_kept(status) && is_kept(outcome.value) {
            flow.set(Place::of(outcome.value), outcome.failure);
        }
    }

    /// What `expr` stands for: the initial value of a local that is never assigned, or itself.
    pub(super) fn behind_local(&self, expr: ExprId) -> ExprId {
        let expr = without_parens(self.module, expr);
        match self.module[expr].kind {
            ExprKind::Local(local) if self.module[local].writes.is_empty() => {
                self.module[local].initializer.map_or(expr, |it| without_parens(self.module, it))
            }
            _ => expr,
        }
    }

    /// The test that a local holds the result of, if it would still give the same.
    pub(super) fn stored_test(&self, expr: ExprId) -> Option<ExprId> {
        let test = self.behind_local(expr);
        let is_test = matches!(
            self.module[test].kind,
            ExprKind::Binary { op: BinaryOp::Eq | BinaryOp::Ne | BinaryOp::And, .. }
        );
        (test != expr && is_test && self.is_timeless(test)).then_some(test)
    }

    pub(super) fn is_timeless(&self, expr: ExprId) -> bool {
        match &self.module[expr].kind {
            ExprKind::Nil | ExprKind::Bool(_) | ExprKind::String(_) => true,
            // One that holds another test could double the work at each step.
            &ExprKind::Local(local) => {
                self.module[local].writes.is_empty()
                    && !matches!(self.module[self.behind_local(expr)].kind, ExprKind::Binary { .. })
            }
            &ExprKind::Paren(inner) | &ExprKind::Unary { op: UnaryOp::Not, operand: inner } => {
                self.is_timeless(inner)
            }
            &ExprKind::Binary {
                op: BinaryOp::Eq | BinaryOp::Ne | BinaryOp::And | BinaryOp::Or,
                left,
                right,
            } => self.is_timeless(left) && self.is_timeless(right),
            ExprKind::Call(call) => {
                matches!(self.intrinsic_of(expr), Some(Intrinsic::Type | Intrinsic::Typeof))
                    && call.args.iter().all(|&arg| self.is_timeless(arg))
            }
            _ => false,
        }
    }
}
