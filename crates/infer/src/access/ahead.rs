//! Properties that are used before inference has reached the statement that adds them.

use diagnostics::Origin;
use hir::{ExprId, ExprKind, Ident};
use types::{Gap, Prop, Type, TypeId};

use crate::body::Body;
use crate::expr::Purpose;
use crate::outline::field_of;

impl Body<'_> {
    /// A function can run after its module has finished, so it sees the properties that are
    /// assigned further down, or by functions that have not been inferred yet.
    pub fn member_ahead(
        &mut self,
        base: ExprId,
        table: TypeId,
        field: Ident,
        purpose: Purpose,
    ) -> Option<types::Member> {
        let types = self.types;
        if let Some(found) = self.cx.method_of_peer(table, field.name) {
            return Some(found);
        }
        if types.is_settled(table)
            && !matches!(types.structure(table), Type::Shape(_) | Type::Record { .. })
            || types.as_variable(table).is_some()
        {
            return None;
        }
        let outline = self.cx.outline();
        for &write in outline.field_writes.get(&field.name).into_iter().flatten() {
            let (owner, ident) = field_of(self.module, write.target)?;
            let writer = outline.function_around(self.module, write.target);
            let is_in_order =
                writer == self.function && self.loops.is_empty() && purpose != Purpose::Test;
            if is_in_order || self.cx.exprs.get(write.target).is_some() {
                continue;
            }
            let Some(written) =
                self.static_table(owner).filter(|&it| self.reaches(table, it, base, owner))
            else {
                continue;
            };
            self.cx.demand_body(writer);
            if types.own_prop(written, field.name).is_none() {
                let ty = self.cx.hoist(write).unwrap_or(Gap::AssignedLater.ty());
                types.edit_table(written, |it| {
                    it.props.insert(Prop::new(field.name, ty, Some(Origin::Here(ident.range))))
                });
            }
            if let Some(found) = types.member(table, field.name) {
                return Some(found);
            }
        }
        let ExprKind::Local(variable) = self.module[base].kind else { return None };
        for &write in outline.keyed_writes.get(&variable)? {
            self.cx.demand_body(outline.function_around(self.module, write));
        }
        types.member(table, field.name)
    }

    /// The unsealed table that a variable, or a path from one, is known to hold.
    fn static_table(&self, expr: ExprId) -> Option<TypeId> {
        let ty = self.static_type(expr)?;
        self.unsealed_part(ty)
    }

    pub fn static_type(&self, expr: ExprId) -> Option<TypeId> {
        match self.module[expr].kind {
            ExprKind::Local(local) => self.cx.locals.get(local),
            _ => {
                let (base, field) = field_of(self.module, expr)?;
                if let Some(ty) = self.cx.field_of_object(base, field.name) {
                    return Some(ty);
                }
                self.types.own_prop(self.static_table(base)?, field.name)?.read
            }
        }
    }

    /// Whether a property of `written` would be found through `table`.
    fn reaches(&self, table: TypeId, written: TypeId, base: ExprId, owner: ExprId) -> bool {
        let types = self.types;
        let next = |&current: &TypeId| match types.structure(current) {
            Type::Record { def, .. } => Some(types.record_def(*def).shape),
            _ => types.metamethod(current, hir::name!("__index")),
        };
        self.module[base].kind == self.module[owner].kind
            && matches!(self.module[base].kind, ExprKind::Local(_))
            || std::iter::successors(Some(table), next)
                .take(16)
                .any(|it| self.unsealed_part(it) == Some(written))
    }
}
