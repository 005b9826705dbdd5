//! `setmetatable`

use diagnostics::Diagnostic;
use hir::{ExprId, ExprKind, name};
use types::{Kinds, Prop, Table, TableState, Type, TypeId};

use crate::body::Body;
use crate::call::Site;
use crate::codes;
use crate::outline::field_of;

impl Body<'_> {
    pub fn set_metatable(
        &mut self,
        site: &Site<'_>,
        table_expr: ExprId,
        metatable_expr: ExprId,
    ) -> TypeId {
        let types = self.types;
        let expected = site.expected.as_ref().and_then(|it| self.expected_at(it, 0));
        let (table, metatable) = match expected.map(|it| types.structure(types.strip_nil(it))) {
            Some(&Type::WithMetatable { table, metatable }) => (
                self.infer_with_hint(table_expr, table),
                self.infer_with_hint(metatable_expr, metatable),
            ),
            _ => (self.infer(table_expr, None), self.infer(metatable_expr, None)),
        };
        if !self.require_table(table, site) {
            return self.failure();
        }
        let unfit = types
            .members(metatable)
            .iter()
            .any(|&it| !types.kinds(it).overlaps(Kinds::TABLE | Kinds::NIL));
        if unfit {
            let message = format!(
                "a metatable is a table or `nil`, but this is `{}`",
                types.display(metatable)
            );
            let diagnostic =
                Diagnostic::new(&codes::TYPE_MISMATCH, self.module[metatable_expr].range, message);
            self.report_if(self.is_certainly(metatable, metatable_expr), diagnostic);
            return table;
        }
        if let Some(&(class, holder)) = self.cx.class_index().built.get(&site.expr)
            && let Some(ty) = self.cx.exprs.get(holder).or_else(|| self.static_type(holder))
            && !types.has_variable(ty)
        {
            self.cx.register_class(class, ty);
        }
        if types.is_lenient(table) {
            return table;
        }
        if Kinds::NIL.contains(types.kinds(metatable)) {
            return types.without_metatable(table);
        }
        let metatable = self.as_own_index(metatable_expr, types.strip_nil(metatable));
        let resolved = types.resolve(table);
        let result = match types.get(resolved) {
            Type::Open(_) if self.unsealed_part(resolved).is_some() => {
                types.attach_metatable(resolved, metatable);
                return types.follow(resolved);
            }
            Type::Shape(def) => {
                types.attach_metatable(types.resolve(types.record_def(*def).shape), metatable);
                return table;
            }
            _ if types.members(table).len() > 1 && types.has_variable(table) => {
                types::Gap::Parameter.ty()
            }
            _ => types.filter(table, |it| {
                let table = self.reopened(types.without_metatable(it));
                types.add(Type::WithMetatable { table, metatable })
            }),
        };
        if let (ExprKind::Local(local), Some(place)) =
            (&self.module[table_expr].kind, self.place(table_expr))
            && self.module[*local].annotation.is_none()
        {
            self.flow.set(place, result);
        }
        result
    }

    /// The fields that another function has built, such as a parent's constructor, to add more to.
    pub fn reopened(&mut self, table: TypeId) -> TypeId {
        let types = self.types;
        if let &Type::WithMetatable { table, metatable } = types.get(types.follow(table)) {
            return types.add(Type::WithMetatable { table: self.reopened(table), metatable });
        }
        let view = types.table_view(types.follow(table));
        let Some(view) = view.filter(|it| it.state == TableState::Exact) else { return table };
        let copy = types.open_table(Table { state: TableState::Unsealed, ..Table::clone(&view) });
        self.tables.push(copy);
        copy
    }

    /// A constructor that takes its metatable from `self` makes that its own `__index`, which may
    /// come after the call and be in another module than the table.
    fn as_own_index(&self, expr: ExprId, metatable: TypeId) -> TypeId {
        let (module, types) = (self.module, self.types);
        let writes = self.cx.outline().field_writes.get(&name!("__index")).into_iter().flatten();
        let is_same = |other: ExprId| module[other].kind == module[expr].kind;
        let mut writes = writes.filter_map(|it| Some((field_of(module, it.target)?.0, it.value?)));
        if !types.has_variable(metatable)
            || !writes.any(|(base, value)| is_same(base) && is_same(value))
        {
            return metatable;
        }
        let props = [Prop::new(name!("__index"), metatable, None)].into_iter().collect();
        types.intersection([types.table(Table { props, ..Table::default() }), metatable])
    }
}
