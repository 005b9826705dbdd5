//! Assigning named properties and fields, and adding them to unsealed tables.

use diagnostics::{Diagnostic, Origin};
use hir::{ExprId, Ident, RecordForm};
use types::{Kinds, Prop, TableState, Type, TypeId};

use crate::body::Body;
use crate::codes;
use crate::report::Source;
use crate::report::suggest;

impl Body<'_> {
    /// Assigns `base.field`, and gives the type that the property is declared with.
    pub fn write_field(
        &mut self,
        base: ExprId,
        table: TypeId,
        field: Ident,
        value: TypeId,
        source: Source,
    ) -> Option<TypeId> {
        if table.is_untyped() || field.range.is_empty() {
            return None;
        }
        let table = self.require_present(table, base);
        let members = self.types.members(table);
        let (mut held, reported) = (None, self.diagnostics.len());
        for &member in members.iter() {
            held = self.write_member(base, member, field, value, source).or(held);
            if self.has_failed_since(reported) {
                held = None;
                break;
            }
        }
        self.keep_one_since(reported);
        held
    }

    fn write_member(
        &mut self,
        base: ExprId,
        table: TypeId,
        field: Ident,
        value: TypeId,
        source: Source,
    ) -> Option<TypeId> {
        let types = self.types;
        let (unsealed, origin) = (self.unsealed_part(table), Some(Origin::Here(field.range)));
        let found = types.member(table, field.name).filter(|found| match unsealed {
            // Its own statement takes over from the stand-in of a hoisted property.
            Some(own) => {
                // An object's computed keys say nothing about its named fields.
                let is_object = || {
                    types.table_view(own).is_some_and(|it| !it.props.is_empty())
                        || types.metatable(table).is_some()
                };
                !found.is_inherited && found.origin != origin && !(found.is_dynamic && is_object())
            }
            None => true,
        });
        if self.is_misspelt_write(base, table, field, found) {
            return None;
        }
        let Some(found) = found else {
            match unsealed {
                Some(own) => {
                    let ty = self.kept_for_callers(own, value, source);
                    types.edit_table(own, |it| it.props.insert(Prop::new(field.name, ty, origin)));
                }
                None if types.as_variable(types.without_metatable(table)).is_some() => {
                    return self.assign_used_field(
                        types.without_metatable(table),
                        field,
                        value,
                        source,
                    );
                }
                None if types.metamethod(table, hir::name!("__newindex")).is_some()
                    && types.kinds(table) == Kinds::TABLE => {}
                None if self.cx.is_contained(table) => {}
                None => self.report_sealed(base, table, field),
            }
            return None;
        };
        let Some(declared) = found.write else {
            let is_shape = matches!(types.structure(table), Type::Shape(def) if types.record_def(*def).form == RecordForm::Class);
            let diagnostic = Diagnostic::new(
                &codes::READ_ONLY,
                field.range,
                format!("`{}` of {} is read-only", field.name, self.holder(base, table)),
            );
            let diagnostic = found
                .origin
                .into_iter()
                .fold(diagnostic, |it, origin| it.with_related(origin, "declared here"));
            self.report_if(is_shape || self.is_certainly(table, base), diagnostic);
            return None;
        };
        let declared = self.widen_prop(table, field.name, declared, value);
        if found.is_dynamic || self.cx.is_field_task(declared) {
            // Assigning `nil` removes the entry.
            self.require(types.strip_nil(value), declared, source);
        } else {
            self.require(value, declared, source);
        }
        found.read.map(|read| if found.write == found.read { declared } else { read })
    }

    /// Reports an assignment that gives an object a new field which nothing reads, where it has one
    /// of nearly that name.
    fn is_misspelt_write(
        &mut self,
        base: ExprId,
        table: TypeId,
        field: Ident,
        found: Option<types::Member>,
    ) -> bool {
        let types = self.types;
        let own = types.table_view(types.resolve(types.without_metatable(table)));
        let is_sealed = own.is_some_and(|it| it.state == TableState::Sealed);
        let meant = match found {
            Some(found) if found.is_inherited && found.is_dynamic && is_sealed => {
                let is_read =
                    || self.cx.outline().field_names(self.module).is_mentioned_twice(field.name);
                let known = types.all_props(table);
                known
                    .iter()
                    .map(|it| it.name)
                    .find(|it| crate::report::is_slip(&field.name, it) && !is_read())
            }
            Some(found) if !found.is_inherited => None,
            _ => self.cx.intended_field(base, field.name),
        };
        let Some(meant) = meant else { return false };
        let message = format!(
            "nothing reads `{}`, and {} has a field `{meant}`",
            field.name,
            self.subject(base)
        );
        self.report(suggest(
            Diagnostic::new(&codes::UNKNOWN_FIELD, field.range, message),
            field.name,
            [meant],
        ));
        true
    }

    /// The type of a new property. One that keeps an argument, in a table from outside, holds what
    /// the calls pass, if this module sees them all.
    fn kept_for_callers(&mut self, table: TypeId, value: TypeId, source: Source) -> TypeId {
        let types = self.types;
        if !self.owed.params.contains(&value)
            || types.var_role(value).is_none()
            || self.tables.iter().any(|&it| types.follow(types.without_metatable(it)) == table)
            || !self.cx.outline().is_private(self.module, self.function)
        {
            return value;
        }
        let contents = types.new_var(types::VarRole::Element);
        self.owe(types::Usage::Store, &[value, contents], source.range);
        contents
    }

    /// The table that a new property of `ty` would go into, if it can take one.
    pub fn unsealed_part(&self, ty: TypeId) -> Option<TypeId> {
        let types = self.types;
        let own = match types.structure(ty) {
            Type::Shape(def) => types.record_def(*def).shape,
            _ => ty,
        };
        let own = types.resolve(types.without_metatable(own));
        types
            .table_view(own)
            .filter(|it| {
                it.state == TableState::Unsealed && matches!(types.get(own), Type::Open(_))
            })
            .map(|_| own)
    }

    /// A literal's property that is assigned again no longer holds just the value that it began with.
    pub fn widen_prop(
        &mut self,
        table: TypeId,
        name: hir::Name,
        declared: TypeId,
        value: TypeId,
    ) -> TypeId {
        let types = self.types;
        let own = types.resolve(types.without_metatable(table));
        let Some(prop) = types
            .table_view(own)
            .filter(|it| it.is_literal())
            .and_then(|it| it.props.get(name).copied())
            .filter(|_| !self.cx.is_field_task(declared))
        else {
            return declared;
        };
        let is_placeholder = types
            .table_view(types.resolve(declared))
            .is_some_and(|it| it.is_literal() && it.props.is_empty() && it.indexer.is_none());
        let wide = if declared == TypeId::NIL {
            // `key = nil` in a literal only holds a place for what comes later.
            types.optional(types.widen(value))
        } else if declared == TypeId::FRESH_FALSE
            && !types.kinds(value).overlaps(Kinds::BOOLEAN)
            && types.kinds(value).overlaps(Kinds::TABLE | Kinds::NOMINAL | Kinds::FUNCTION)
        {
            types::Gap::Mixed.ty()
        } else if is_placeholder
            && types.kinds(value) == Kinds::TABLE
            && self.unsealed_part(table).is_some()
        {
            value
        } else {
            types.widen(declared)
        };
        if wide != declared {
            let read = if declared == TypeId::NIL { types.strip_nil(wide) } else { wide };
            types.edit_table(own, |it| {
                it.props.insert(Prop { read: Some(read), ..Prop::new(name, wide, prop.origin) })
            });
        }
        wide
    }

    fn report_sealed(&mut self, base: ExprId, table: TypeId, field: Ident) {
        let types = self.types;
        if types.kinds(table) != Kinds::TABLE {
            let diagnostic = self.unknown_field(base, table, None, field);
            return self.report_if(
                types.kinds(table) == Kinds::CLASS || self.is_certainly(table, base),
                diagnostic,
            );
        }
        let message =
            format!("cannot add `{}` to {}: its type is sealed", field.name, self.subject(base));
        let diagnostic = Diagnostic::new(&codes::SEALED_TABLE, field.range, message)
            .with_help(format!("its type is `{}`", types.display(table)));
        self.report(suggest(diagnostic, field.name, self.member_names(table)));
    }
}
