//! What a function's callers owe it beyond the types of its parameters.
//!
//! A body *records* each use of an unannotated parameter that no bound can express, and each call
//! *discharges* them for its own arguments. Annotated parameters have *effects* instead.

mod discharge;
mod effects;
mod guard;

use diagnostics::Origin;
pub use guard::Guard;
use hir::TextRange;
use smallvec::SmallVec;
use types::{Effect, Obligation, Operand, TypeId, Usage};

use crate::body::Body;

/// Each call checks them all, and callers inherit them, so there is an end to how many are kept.
const MOST_OBLIGATIONS: usize = 48;

#[derive(Default)]
pub struct Owed {
    /// The type of each parameter as the body sees it.
    pub params: SmallVec<[TypeId; 4]>,
    pub obligations: Vec<Obligation>,
    pub effects: Vec<Effect>,
}

impl Body<'_> {
    /// Leaves a use to the callers, if this function's parameters are what it waits for.
    pub fn owe(&mut self, usage: Usage, operands: &[TypeId], range: TextRange) {
        self.inherit(usage, operands, true, Some(Origin::Here(range)));
    }

    fn inherit(
        &mut self,
        usage: Usage,
        operands: &[TypeId],
        is_certain: bool,
        origin: Option<Origin>,
    ) {
        let types = self.types;
        let position = |ty| {
            let var = types.parameter_behind(ty)?;
            self.owed.params.iter().position(|&it| it == var).map(|it| it as u32)
        };
        let is_certain = is_certain && self.flow.guard.lets_through(types, operands);
        // A write gives the caller's table a property on whichever path it is made.
        let is_write = matches!(
            (usage, operands.len()),
            (Usage::Write(_) | Usage::Store, _) | (Usage::Index, 3)
        );
        if !is_certain && !is_write {
            return;
        }
        let operands: Box<[_]> =
            operands.iter().map(|&ty| Operand { ty, param: position(ty) }).collect();
        let owed = &mut self.owed.obligations;
        let is_known = |it: &Obligation| {
            it.usage == usage && it.operands == operands && it.is_certain >= is_certain
        };
        if operands.iter().any(|it| it.param.is_some())
            && owed.len() < MOST_OBLIGATIONS
            && !owed.iter().any(is_known)
        {
            owed.push(Obligation { usage, operands, is_certain, origin });
        }
    }
}
