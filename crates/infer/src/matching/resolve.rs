//! A pattern to its [`Test`], and the errors in it.

use diagnostics::Diagnostic;
use hir::{ExprId, ExprKind, Ident, PatternId, PatternKind, name};
use types::{Kinds, Type, TypeId};

use super::missing::is_single;
use super::test::{Field, Test, own_field};
use crate::body::Body;
use crate::codes;
use crate::report::{counted, suggest};

impl Body<'_> {
    /// Resolves a pattern's shapes and literals, for a value of type `subject`.
    pub(super) fn pattern_test(&mut self, pattern: PatternId, subject: TypeId) -> Test {
        let types = self.types;
        match &self.module[pattern].kind {
            PatternKind::Wildcard => Test::Anything(None),
            &PatternKind::Bind(local) => Test::Anything(Some(local)),
            &PatternKind::Guarded { pattern, .. } => self.pattern_test(pattern, subject),
            PatternKind::Alternatives(all) => {
                Test::Either(all.iter().map(|&it| self.pattern_test(it, subject)).collect())
            }
            &PatternKind::Constant(constant) => self.constant_test(constant, subject),
            &PatternKind::Literal(literal) => {
                self.cx.expectations.set(literal, subject);
                let ty = types.sharpen(self.infer(literal, None));
                if is_single(types, ty) { Test::Value(ty) } else { Test::Instance(ty) }
            }
            PatternKind::Named { shape, fields } => {
                let record = shape.map(|shape| self.pattern_record(shape));
                self.fields_test(record, subject, fields.iter().copied())
            }
            PatternKind::Positional { shape, items } => {
                let record = self.pattern_record(*shape);
                let names: Vec<_> = types
                    .record_fields(record)
                    .iter()
                    .flat_map(|it| it.props.iter().map(|field| field.name))
                    .collect();
                if !record.is_unknowable() && names.len() != items.len() {
                    let message = format!(
                        "`{}` has {}, but the pattern has {}",
                        self.spelling(*shape).unwrap_or_default(),
                        counted(names.len(), "field"),
                        items.len()
                    );
                    self.report_certain(Diagnostic::new(
                        &codes::INVALID_PATTERN,
                        self.module[pattern].range,
                        message,
                    ));
                }
                let module = self.module;
                let fields = names
                    .into_iter()
                    .zip(items)
                    .map(|(name, &item)| (Ident { name, range: module[item].range }, item));
                self.fields_test(Some(record), subject, fields)
            }
        }
    }

    fn constant_test(&mut self, constant: ExprId, subject: TypeId) -> Test {
        let types = self.types;
        let ty = types.widen(self.infer(constant, None));
        let is_shape = |ty| matches!(types.structure(ty), Type::Shape(_));
        if is_shape(ty)
            && !types.is_partly_lenient(subject)
            && types.members(subject).iter().all(|&it| !types.kinds(it).overlaps(types.kinds(ty)))
        {
            let name = self.spelling(constant).unwrap_or_default();
            let message = format!("this compares with `{name}` itself, not with what it builds");
            let range = self.module[constant].range;
            let diagnostic = Diagnostic::new(&codes::INVALID_PATTERN, range, message);
            self.report(diagnostic.with_help(format!("write `{name} {{}}`")));
        }
        if is_single(types, ty) {
            return Test::Value(ty);
        }
        self.enum_item(constant, types.resolve(ty)).unwrap_or(Test::Instance(ty))
    }

    /// Every item of an enum has the same type, so only its place in the enum tells which it is.
    fn enum_item(&self, constant: ExprId, ty: TypeId) -> Option<Test> {
        let ExprKind::Field { base, field } = self.module[constant].kind else { return None };
        let (types, holder) = (self.types, self.cx.exprs.get(base)?);
        let is_enum = types.extends(holder, self.cx.input.environment.type_named(name!("Enum"))?);
        let members = types.extern_members(holder).filter(|_| is_enum)?;
        let items = members.props.iter().filter(|it| types.resolve(it.ty()) == ty);
        Some(Test::Item { ty, name: field.name, all: items.map(|it| it.name).collect() })
    }

    fn pattern_record(&mut self, shape: ExprId) -> TypeId {
        let ty = self.infer(shape, None);
        self.any_instance(ty).unwrap_or_else(|| {
            if !self.types.is_partly_lenient(ty) && !self.types.has_variable(ty) {
                self.error(
                    &codes::INVALID_PATTERN,
                    self.module[shape].range,
                    format!("{} is not a record or a class", self.subject(shape)),
                );
                return self.failure();
            }
            self.types.derived(ty)
        })
    }

    fn fields_test(
        &mut self,
        record: Option<TypeId>,
        subject: TypeId,
        fields: impl Iterator<Item = (Ident, PatternId)> + Clone,
    ) -> Test {
        let types = self.types;
        let tagged = |(field, pattern): (Ident, PatternId)| match self.module[pattern].kind {
            PatternKind::Literal(tag) if let ExprKind::String(tag) = &self.module[tag].kind => {
                types.members_tagged(subject, field.name, crate::outline::name_of(tag))
            }
            _ => None,
        };
        let holders = match record {
            Some(record) => Some(types.select(subject, record))
                .filter(|&it| it != TypeId::NEVER)
                .unwrap_or(record),
            None => fields.clone().find_map(tagged).map_or(subject, |it| types.union(it)),
        };
        let fields = fields.map(|(field, pattern)| {
            let members = types.members(holders);
            let found: Vec<_> =
                members.iter().filter_map(|&it| own_field(types, it, field.name)).collect();
            let ty = (!found.is_empty()).then(|| types.join_all(found));
            let is_record = matches!(record.map(|it| types.get(it)), Some(Type::Record { .. }));
            let is_unknown = if is_record {
                record.is_some_and(|it| types.record_field(it, field.name).is_none())
            } else {
                ty.is_none() && types.kinds(holders).overlaps(Kinds::TABLE | Kinds::NOMINAL)
            };
            if is_unknown {
                let message = format!("`{}` has no field `{}`", types.display(holders), field.name);
                let known: Vec<_> = types
                    .members(holders)
                    .iter()
                    .flat_map(|&it| types.all_props(it).to_vec())
                    .map(|it| it.name)
                    .collect();
                self.report_if(
                    is_record,
                    suggest(
                        Diagnostic::new(&codes::UNKNOWN_FIELD, field.range, message),
                        field.name,
                        known,
                    ),
                );
            }
            let test = self.pattern_test(pattern, ty.unwrap_or(types.derived(holders)));
            Field { name: field.name, test, needs_value: self.module.needs_value(pattern) }
        });
        Test::Fields { record, fields: fields.collect() }
    }
}
