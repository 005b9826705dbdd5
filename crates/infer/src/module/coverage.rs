//! How much of a module has a known type, and why the rest has none.

use std::collections::BTreeMap;

use hir::{ExprKind, Module};
use types::{Gap, Solver, Type, TypeId, VarRole};

use super::Inference;

/// Why nothing is checked of a value.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Untyped {
    Any,
    Error,
    Gap(Gap),
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Coverage {
    /// Expressions whose type is known.
    pub known: usize,
    pub untyped: BTreeMap<Untyped, usize>,
}

impl Untyped {
    pub fn of(types: Solver<'_>, ty: TypeId) -> Option<Untyped> {
        types.members(ty).iter().find_map(|&member| {
            let member = types.resolve(types.observe(member));
            match types.get(member) {
                Type::Any => Some(Untyped::Any),
                Type::Error => Some(Untyped::Error),
                &Type::Unchecked(gap) => Some(Untyped::Gap(gap)),
                Type::Var(_) if types.var_role(member) == Some(VarRole::Element) => {
                    Some(Untyped::Gap(Gap::Empty))
                }
                _ => None,
            }
        })
    }

    /// It completes "The type is unknown because".
    pub fn reason(self) -> &'static str {
        match self {
            Untyped::Any => "it is `any`, by an annotation, a cast, a library or nonstrict mode",
            Untyped::Error => "it follows from an error that is reported",
            Untyped::Gap(gap) => gap.reason(),
        }
    }
}

impl Coverage {
    pub fn total(&self) -> usize {
        self.known + self.untyped.values().sum::<usize>()
    }

    pub fn add(&mut self, other: &Coverage) {
        self.known += other.known;
        for (&why, count) in &other.untyped {
            *self.untyped.entry(why).or_default() += count;
        }
    }
}

impl Inference {
    pub fn coverage(&self, module: &Module) -> Coverage {
        let mut coverage = Coverage::default();
        let written = module.exprs.iter().filter(|(_, expr)| expr.kind != ExprKind::Missing);
        for ty in written.filter_map(|(id, _)| self.expr(id)) {
            match Untyped::of(self.types(), ty) {
                Some(why) => *coverage.untyped.entry(why).or_default() += 1,
                None => coverage.known += 1,
            }
        }
        coverage
    }
}
