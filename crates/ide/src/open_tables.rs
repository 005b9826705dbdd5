//! Functions that a module declares on a table whose type does not keep them, as on a Knit service or
//! on what an unresolved package made. The variable that holds the table says which one a use means.

use diagnostics::Origin;
use hir::*;
use types::Member;

use crate::semantics::{Semantics, is_same_path_if, local_of};

impl Semantics<'_> {
    /// The `function base.name()` of this module, where `base` may be a method's `self`.
    pub fn function_declared_on(&self, base: ExprId, name: Name) -> Option<Member> {
        let module = &*self.module;
        let base = local_of(module, base).and_then(|it| class_of_self(module, it)).unwrap_or(base);
        let is_same = |a: LocalId, b: LocalId| a == b && module[a].writes.is_empty();
        let (field, function) = declarations(module).find_map(|(table, field, function)| {
            (field.name == name && is_same_path_if(module, table, base, &is_same))
                .then_some((field, function))
        })?;
        let (ty, origin) = (self.inference.function(function), Some(Origin::Here(field.range)));
        Some(Member { read: ty, write: ty, origin, is_dynamic: false, is_inherited: false })
    }
}

/// Each `function table.name()`.
pub fn declarations(module: &Module) -> impl Iterator<Item = (ExprId, Ident, FunctionId)> {
    module.stmts.values().filter_map(|stmt| match stmt.kind {
        StmtKind::Function { target, function }
            if let ExprKind::Field { base, field } = module[target].kind =>
        {
            Some((base, field, function))
        }
        _ => None,
    })
}

/// The `table` of `function table:name()`, for its `self`.
pub fn class_of_self(module: &Module, local: LocalId) -> Option<ExprId> {
    let local = &module[local];
    let is_self = local.kind == LocalKind::ImplicitSelf && local.writes.is_empty();
    declarations(module).find(|it| is_self && it.2 == local.owner).map(|it| it.0)
}
