//! The types of a record's fields and constructor, in a form that both of Luau's solvers accept.
//!
//! The old solver refuses `read`, and the new one compares the properties of a constructor's table
//! exactly without it. So that table's type lists only what a caller can give in just one way.

use hir::*;

use super::Rewriter;
use super::defaults::implied_type;
use crate::shapes::Shape;

impl Rewriter<'_> {
    /// `name: Type` for each field.
    pub(super) fn field_types(&self, shape: Shape<'_>) -> String {
        list(shape, |field| Some(self.field_type(field)))
    }

    /// The type of the shape's `__call`.
    pub(super) fn constructor_type(&self, shape: Shape<'_>) -> String {
        let generics = self.generic_list(shape.def.generics.iter().copied());
        let params = match shape.record.form {
            RecordForm::Parens => list(shape, |field| match self.early_type(shape, field) {
                ty if field.default.is_some() => Some(format!("({ty})?")),
                ty => Some(ty),
            }),
            _ => format!("{{ {} }}", self.source_types(shape)),
        };
        let separator = if params.is_empty() { "" } else { ", " };
        format!("{generics}(any{separator}{params}) -> {}", self.built_type(shape))
    }

    /// The properties of the table that a constructor copies from.
    pub(super) fn source_types(&self, shape: Shape<'_>) -> String {
        list(shape, |field| match field.ty.map(|ty| &self.module[ty].kind) {
            _ if field.default.is_some() => None,
            Some(TypeRefKind::Named(named)) if self.is_exact(named) => Some(self.field_type(field)),
            _ => None,
        })
    }

    fn is_exact(&self, named: &NamedRef) -> bool {
        match named.target {
            TypeTarget::Global => matches!(&*named.ident.name, "number" | "string" | "boolean"),
            TypeTarget::Generic(_) => true,
            TypeTarget::Def(def) => {
                let def = &self.module[def];
                matches!(def.kind, TypeDefKind::Record(_)) && def.generics.is_empty()
            }
            TypeTarget::Qualified { .. } => false,
        }
    }

    /// What a constructor returns. A type argument that no value shows is `any`.
    fn built_type(&self, shape: Shape<'_>) -> String {
        let (module, fields) = (self.module, &shape.record.fields);
        let is_bare = |field: &FieldDef, generic| {
            matches!(field.ty.map(|ty| &module[ty].kind), Some(TypeRefKind::Named(named))
                if named.target == TypeTarget::Generic(generic) && field.default.is_none())
        };
        let is_shown = |generic| fields.iter().any(|field| is_bare(field, generic));
        if fields.iter().any(|field| self.is_premature(shape, field)) {
            let known = list(shape, |field| {
                let hidden =
                    |it: &NamedRef| matches!(it.target, TypeTarget::Generic(it) if !is_shown(it));
                let is_known = !self.mentions_type(field, hidden);
                Some(if is_known { self.early_type(shape, field) } else { "any".to_owned() })
            });
            return format!("typeof(setmetatable({{}} :: {{ {known} }}, {}))", shape.name());
        }
        let argument = |&generic: &GenericId| match &module[generic] {
            it if it.is_pack => "...any".to_owned(),
            it if is_shown(generic) => it.ident.name.to_string(),
            _ => "any".to_owned(),
        };
        match shape.def.generics.iter().map(argument).collect::<Vec<_>>().join(", ") {
            args if args.is_empty() => shape.name().to_string(),
            args => format!("{}<{args}>", shape.name()),
        }
    }

    fn field_type(&self, field: &FieldDef) -> String {
        let written = field.ty.map(|ty| self.edits.flat(self.module[ty].range));
        written.unwrap_or_else(|| implied_type(self.module, field).to_owned())
    }

    fn early_type(&self, shape: Shape<'_>, field: &FieldDef) -> String {
        if self.is_premature(shape, field) { "any".to_owned() } else { self.field_type(field) }
    }

    /// Whether it applies a generic type of this module. The old solver may not have resolved that
    /// one by the time of a generic constructor, and then takes it for irregular recursion.
    fn is_premature(&self, shape: Shape<'_>, field: &FieldDef) -> bool {
        let is_applied =
            |it: &NamedRef| matches!(it.target, TypeTarget::Def(_)) && it.args.is_some();
        !shape.def.generics.is_empty() && self.mentions_type(field, is_applied)
    }

    fn mentions_type(&self, field: &FieldDef, test: impl Fn(&NamedRef) -> bool) -> bool {
        let Some(range) = field.ty.map(|ty| self.module[ty].range) else { return false };
        let mut inside = self.module.type_refs.values().filter(|it| range.contains_range(it.range));
        inside.any(|it| matches!(&it.kind, TypeRefKind::Named(named) if test(named)))
    }
}

fn list(shape: Shape<'_>, ty: impl Fn(&FieldDef) -> Option<String>) -> String {
    let typed = |field: &FieldDef| Some(format!("{}: {}", field.ident.name, ty(field)?));
    shape.record.fields.iter().filter_map(typed).collect::<Vec<_>>().join(", ")
}
