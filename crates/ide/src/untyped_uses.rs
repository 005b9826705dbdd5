//! Uses of a member on a value whose type does not say which declaration is meant.

use hir::*;
use types::{Kinds, TypeId};

use crate::occurrence::{Occurrence, Role, Site};
use crate::semantics::{Semantics, bare};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Certainty {
    /// It declares the member, or the type of its value does.
    Known,
    /// A method call, or a field of an unannotated parameter: some table of the program has it.
    Likely,
    /// A field of an `any` or of a map, which may as well be data from outside.
    Unknown,
}

impl Semantics<'_> {
    pub fn certainty(&self, at: &Occurrence) -> Certainty {
        let (Site::Field { base, .. } | Site::Method { base, .. }) = at.site else {
            return Certainty::Known;
        };
        let (types, holders) = (self.types(), self.holders_of(base));
        let is_usage = |&it: &TypeId| types.as_variable(it).is_some() || self.is_usage(it);
        let is_open = |&it: &TypeId| types.is_lenient(it) || types.kinds(it).overlaps(Kinds::TABLE);
        let is_declared = self.members_at(at).iter().any(|it| it.origin.is_some());
        match holders.iter().any(is_usage) {
            true if self.function_declared_on(base, at.name).is_some() => Certainty::Known,
            true => Certainty::Likely,
            _ if is_declared || !holders.is_empty() && !holders.iter().any(is_open) => {
                Certainty::Known
            }
            _ if self.is_instance_path(base) => Certainty::Known,
            _ if matches!(at.site, Site::Method { .. }) => Certainty::Likely,
            _ => Certainty::Unknown,
        }
    }

    fn is_instance_path(&self, expr: ExprId) -> bool {
        let module = &*self.module;
        let step = |&expr: &ExprId| match &module[bare(module, expr)].kind {
            ExprKind::Field { base, .. } | ExprKind::Index { base, .. } => Some(*base),
            // What a remote returns is a script's own table.
            ExprKind::Call(call) => call
                .method
                .filter(|it| !it.name.starts_with("Invoke") && &*it.name != "Wait")
                .map(|_| call.callee),
            ExprKind::Local(local) => module[*local].initializer,
            _ => None,
        };
        std::iter::successors(Some(expr), step).any(|it| {
            matches!(module[it].kind, ExprKind::Global(name) if matches!(&*name, "script" | "game" | "workspace" | "Enum"))
        })
    }

    /// Whether the member belongs to a table that a local holds, and that goes nowhere else.
    pub fn is_confined(&self, at: &Occurrence) -> bool {
        let module = &*self.module;
        let holder = match at.site {
            Site::Key { owner, .. } => {
                module.locals.iter().find(|it| it.1.initializer == Some(owner)).map(|it| it.0)
            }
            Site::Field { base, .. } if let ExprKind::Local(local) = module[base].kind => {
                Some(local)
            }
            _ => None,
        };
        let is_literal = |&it: &LocalId| {
            let local = &module[it];
            !local.is_exported
                && local.annotation.is_none()
                && local.initializer.is_some_and(|it| matches!(module[it].kind, ExprKind::Table(_)))
        };
        let Some(holder) = holder.filter(is_literal).map(ExprKind::Local) else { return false };
        let is_access = |it: &&Expr| matches!(it.kind, ExprKind::Field { base, .. } if module[base].kind == holder);
        at.role != Role::Declaration
            && !self.follows_colon(at)
            && module.exprs.values().filter(is_access).count()
                == module.exprs.values().filter(|it| it.kind == holder).count()
    }
}
