//! What decides whether a call gets to a point of its function. A use that only some calls reach
//! must not be held against the others.

use hir::{ExprId, ExprKind, LocalKind};
use types::{Solver, TypeId, VarRole};

use crate::body::Body;
use crate::outline::{field_of, without_parens};

#[derive(Clone, Copy, Default, PartialEq)]
pub enum Guard {
    /// Every call that does not raise gets here.
    #[default]
    Always,
    /// Only tests of this variable do, and its narrowed type tells their outcome.
    On(TypeId),
    /// Something else does.
    Unknown,
    /// A parameter does, such as a flag or a tag, which may tell what the others are.
    Flag,
}

impl Guard {
    pub fn and(self, other: Guard) -> Guard {
        match (self, other) {
            (Guard::Always, guard) | (guard, Guard::Always) => guard,
            _ if self == other => self,
            _ => Guard::Flag,
        }
    }

    /// Whether the types of these operands alone say if a call gets here.
    pub fn lets_through(self, types: Solver<'_>, operands: &[TypeId]) -> bool {
        let Guard::On(tested) = self else { return self == Guard::Always };
        operands.iter().any(|&ty| {
            types.as_variable(ty) == Some(tested) || types.parameter_behind(ty) == Some(tested)
        })
    }
}

impl Body<'_> {
    /// The guard that a test of `subject` adds, given whether it narrows its type.
    pub fn guard_of(&self, subject: ExprId, is_narrowed: bool) -> Guard {
        let (module, types) = (self.module, self.types);
        let var = self.cx.exprs.get(subject).and_then(|ty| types.as_variable(ty));
        let path = std::iter::successors(Some(without_parens(module, subject)), |&it| {
            Some(field_of(module, it)?.0)
        });
        let is_argument = path.last().is_some_and(|root| {
            matches!(module[root].kind, ExprKind::Local(local) if module[local].kind == LocalKind::Parameter)
        });
        match var.filter(|&it| is_narrowed && types.var_role(it) == Some(VarRole::Parameter)) {
            Some(var) => Guard::On(var),
            None if is_argument => Guard::Flag,
            None => Guard::Unknown,
        }
    }

    pub fn constrain_here(&self, ty: TypeId, usage: TypeId) {
        self.types.constrain(ty, self.requirement_here(ty, usage));
    }

    /// What to require of an unannotated parameter that is used as `usage` here. Callers whose other
    /// arguments lead elsewhere may leave it out.
    pub fn requirement_here(&self, ty: TypeId, usage: TypeId) -> TypeId {
        let (types, guard) = (self.types, self.flow.guard);
        let is_excused = matches!(guard, Guard::Flag | Guard::On(_))
            && !types.is_settled(ty)
            && types
                .as_variable(ty)
                .is_some_and(|it| types.var_role(it) == Some(VarRole::Parameter))
            && !guard.lets_through(types, &[ty])
            && !types.has_variable(usage);
        if !is_excused {
            return usage;
        }
        // One whose kind the body asks for is meant to be of several.
        let mut params = self.module[self.function].params.iter().zip(&self.owed.params);
        let param = params.find(|it| Some(*it.1) == types.as_variable(ty));
        let is_varied = param.is_some_and(|it| self.cx.outline().tested.contains(it.0));
        if is_varied { TypeId::UNKNOWN } else { types.optional(usage) }
    }
}
