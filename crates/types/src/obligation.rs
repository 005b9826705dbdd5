//! What a body does with its parameters beyond what their types say, kept for each call to check.

use diagnostics::Origin;
use hir::Name;
use rustc_hash::FxHashSet;

use crate::*;

/// A use of unannotated parameters that no bound can express.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Obligation {
    pub usage: Usage,
    pub operands: Box<[Operand]>,
    /// Every call gets there, so arguments that do not suit it are an error.
    pub is_certain: bool,
    pub origin: Option<Origin>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Operand {
    pub ty: TypeId,
    /// The position of the parameter that it comes from.
    pub param: Option<u32>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Usage {
    Operator(Operator),
    /// `table.name = value`
    Write(Name),
    /// `table[key]`, or `table[key] = value`
    Index,
    /// `record with { name = value }`
    With(Name),
    /// The subject of a `match` without `else`, and the union of what its arms take.
    Match,
    /// The result of an operator, and the type that it is used as.
    Fit,
    /// A value, and the contents of the place outside the function that keeps it.
    Store,
}

/// Something that a body does with an annotated parameter, which not every value that fits the
/// annotation allows.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Effect {
    pub param: u32,
    pub kind: EffectKind,
    pub origin: Option<Origin>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum EffectKind {
    /// It stores `value` in a property, or else in an entry.
    Write { name: Option<Name>, value: TypeId },
    /// It does what raises on a record.
    NeedsTable,
    /// It hands it to another function, whose effects are looked up only when they matter.
    Passes { effects: TypeId, param: u32 },
}

impl Solver<'_> {
    /// The contents of a [`Function::effects`], with those of the functions that it hands values to.
    pub fn effects(&self, effects: TypeId) -> Vec<Effect> {
        let listed = |id| match self.structure(id) {
            Type::Effects(list) => &list[..],
            _ => &[],
        };
        let (mut found, mut seen) = (Vec::new(), FxHashSet::default());
        let mut pending: Vec<_> = listed(effects).iter().rev().copied().collect();
        while let Some(effect) = pending.pop() {
            let EffectKind::Passes { effects, param } = effect.kind else {
                found.push(effect);
                continue;
            };
            if seen.insert((effects, param, effect.param)) {
                let passed = listed(effects).iter().rev().filter(|it| it.param == param);
                pending.extend(passed.map(|it| Effect { param: effect.param, ..*it }));
            }
        }
        // One example of each is enough, and keeps a long chain of calls from adding up.
        let mut kinds = FxHashSet::default();
        found.retain(|it| kinds.insert((it.param, it.kind)));
        found
    }

    /// False if an operator is sure to fail on what has flowed into its operands so far.
    pub(crate) fn may_discharge(&self, obligation: &Obligation) -> bool {
        let Usage::Operator(operator) = obligation.usage else { return true };
        let operands = &obligation.operands;
        let [left, right] = [0, operands.len() - 1].map(|it| self.observe(operands[it].ty));
        // An expected type that takes anything is no promise that anything is passed.
        let is_open = |ty| self.has_variable(ty) || self.kinds(ty) == Kinds::ALL;
        is_open(left) || is_open(right) || self.operate(operator, left, right).is_some()
    }

    /// The variable of the unannotated parameter that a type is, is a part of, or is computed from.
    pub fn parameter_behind(&self, ty: TypeId) -> Option<TypeId> {
        if self.is_settled(ty) {
            return None;
        }
        let ty = self.follow(ty);
        match self.get(ty) {
            Type::Var(_) => {
                let (role, root) = self.with_var(ty, |var| (var.role, var.root));
                (role == VarRole::Parameter).then(|| self.vars.borrow()[root as usize].id)
            }
            Type::Union(parts) | Type::Intersection(parts) | Type::Apply { args: parts, .. } => {
                self.descend(|| parts.iter().find_map(|&part| self.parameter_behind(part)))?
            }
            _ => None,
        }
    }
}
