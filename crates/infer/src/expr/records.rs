//! Building records and class instances: their constructors, and `with`.

use diagnostics::Diagnostic;
use hir::{ExprId, ExprKind, LocalKind, RecordForm, TableItem, TableKey, TextRange};
use types::{Kinds, Pack, Prop, Type, TypeId};

use crate::body::Body;
use crate::call::Site;
use crate::codes;
use crate::outline::key_of;
use crate::report::{counted, listed, suggest};

impl<'a> Body<'a> {
    /// What a test at run time can show of a value that `shape` built: type arguments are erased.
    pub fn any_instance(&self, shape: TypeId) -> Option<TypeId> {
        let types = self.types;
        let &Type::Shape(def) = types.structure(shape) else { return None };
        let erased = |param: &types::TypeParam| {
            if types.is_pack(param.generic) { TypeId::ANY_TAIL } else { TypeId::ANY }
        };
        Some(types.intern(Type::Record {
            def,
            args: types.record_def(def).params.iter().map(erased).collect(),
        }))
    }

    pub fn construct(&mut self, def: TypeId, site: &Site<'a>) -> TypeId {
        let types = self.types;
        let record = types.store.record_def(def);
        let mut constructor = types.constructor(def);
        // In the function that declares it, that function's generics are not the caller's to choose.
        if let ExprKind::Local(local) = self.module[site.call.callee].kind
            && let LocalKind::Shape(_) = self.module[local].kind
        {
            constructor.generics = constructor.generics[..record.own_params().len()].into();
        }
        let literal = match site.call.args[..] {
            [only] if record.form != RecordForm::Parens && site.call.method.is_none() => Some(only),
            _ => None,
        };
        let built = match literal.map(|it| (it, &self.module[it].kind)) {
            Some((literal, ExprKind::Table(items))) => {
                let check = |this: &mut Self, signature: &types::Signature| {
                    this.check_fields(signature.returns.head[0], literal, items)
                };
                self.solve_with_expectation(&constructor, site.expected.as_ref(), check).1.returns
            }
            _ => {
                if record.form != RecordForm::Parens {
                    self.check_copy_source(record, site);
                }
                self.apply(&constructor, site).1
            }
        };
        self.apply_defaults(built.head[0]);
        built.head[0]
    }

    /// Calling a braces constructor as the other form is certain to fail, so nonstrict mode says so.
    fn check_copy_source(&mut self, record: &types::RecordDef, site: &Site<'_>) {
        let is_plain = |&arg: &ExprId| {
            matches!(
                self.module[arg].kind,
                ExprKind::Number(_) | ExprKind::String(_) | ExprKind::Bool(_) | ExprKind::Nil
            )
        };
        if !self.cx.is_strict() && site.call.args.first().is_none_or(is_plain) {
            let message = format!(
                "{} `{}` is built from a table: `{} {{ … }}`",
                record.noun(),
                record.name,
                record.name
            );
            self.report_certain(Diagnostic::new(
                &codes::INVALID_CONSTRUCTOR,
                self.module[site.expr].range,
                message,
            ));
        }
    }

    /// A type argument that no value decided is its parameter's default.
    fn apply_defaults(&self, instance: TypeId) {
        let types = self.types;
        let Type::Record { def, args } = types.get(instance) else { return };
        let params = &types.record_def(*def).params;
        let mapping: Vec<_> =
            params.iter().map(|param| param.generic).zip(args.iter().copied()).collect();
        for (param, &arg) in params.iter().zip(args) {
            let arg = types.follow(arg);
            if let Some(default) = param.default.filter(|_| {
                types.var_role(arg) == Some(types::VarRole::Element)
                    && types.estimate(arg).is_none()
            }) {
                types.bind(arg, types.substitute(default, &mapping));
            }
        }
    }

    fn check_fields(&mut self, instance: TypeId, literal: ExprId, items: &[TableItem]) {
        let types = self.types;
        let fields = types.constructor_fields(instance);
        if types.record_fields(instance).is_none() {
            return items.iter().for_each(|item| _ = self.infer(item.value, None));
        }
        self.cx.expectations.set(literal, instance);
        let range = self.module[literal].range;
        let positional = items.iter().filter(|item| item.key == TableKey::Positional).count();
        let is_class = types.kinds(instance) == Kinds::OBJECT;
        let absent: Vec<_> = if positional == 0 {
            self.check_named_fields(instance, &fields, items, false);
            let is_given = |field: &Prop| {
                items
                    .iter()
                    .any(|item| key_of(self.module, item).is_some_and(|key| key.name == field.name))
            };
            fields.iter().filter(|field| !is_given(field)).collect()
        } else if positional == items.len() && !is_class {
            let given = self.check_positional_fields(instance, range, &fields, items);
            fields.iter().skip(given).collect()
        } else {
            items.iter().for_each(|item| _ = self.infer(item.value, None));
            let message = if is_class {
                "a class's fields are given by name"
            } else {
                "a constructor gives its fields either all by name or all by position"
            };
            return self.error(&codes::INVALID_CONSTRUCTOR, range, message);
        };
        let missing: Vec<_> =
            absent.into_iter().filter(|field| !types.admits_nil(field.ty())).collect();
        if let Some(first) = missing.first() {
            let noun = if missing.len() == 1 { "field" } else { "fields" };
            let message = format!(
                "`{}` needs {noun} {}",
                types.display(instance),
                listed(missing.iter().map(|it| it.name))
            );
            let diagnostic = Diagnostic::new(&codes::MISSING_FIELD, range, message);
            self.report(
                first
                    .origin
                    .into_iter()
                    .fold(diagnostic, |it, origin| it.with_related(origin, "declared here")),
            );
        }
    }

    /// Gives how many of the fields have a value.
    fn check_positional_fields(
        &mut self,
        instance: TypeId,
        range: TextRange,
        fields: &[Prop],
        items: &[TableItem],
    ) -> usize {
        let exprs: Vec<_> = items.iter().map(|item| item.value).collect();
        let values = self.infer_list(&exprs, Some(&Pack::of(fields.iter().map(Prop::ty))));
        if values.head.len().min(exprs.len()) > fields.len() {
            let message = format!(
                "`{}` has {}, but is given {}",
                self.types.display(instance),
                counted(fields.len(), "field"),
                counted(exprs.len(), "value")
            );
            self.error(&codes::INVALID_CONSTRUCTOR, range, message);
        }
        let given = (0..fields.len())
            .map_while(|position| self.types.value_at(&values, position))
            .collect::<Vec<_>>();
        for (position, &value) in given.iter().enumerate() {
            self.require(
                value,
                fields[position].ty(),
                self.module[exprs[position.min(exprs.len() - 1)]].range,
            );
        }
        given.len()
    }

    fn check_named_fields(
        &mut self,
        instance: TypeId,
        fields: &[Prop],
        items: &[TableItem],
        raises: bool,
    ) {
        let types = self.types;
        for item in items {
            let key = key_of(self.module, item);
            if let Some(field) = key.and_then(|key| fields.iter().find(|it| it.name == key.name)) {
                self.check(item.value, field.ty());
                continue;
            }
            self.infer(item.value, None);
            let Type::Record { def, .. } = types.structure(instance) else { continue };
            let def = types.record_def(*def);
            let diagnostic = match (key, item.key) {
                (Some(key), _) => {
                    let diagnostic = Diagnostic::new(
                        &codes::UNKNOWN_FIELD,
                        key.range,
                        format!("{} `{}` has no field `{}`", def.noun(), def.name, key.name),
                    );
                    let diagnostic = def
                        .origin
                        .into_iter()
                        .fold(diagnostic, |it, origin| it.with_related(origin, "declared here"));
                    suggest(diagnostic, key.name, self.member_names(instance))
                }
                (None, TableKey::Computed(key)) => {
                    self.infer(key, None);
                    Diagnostic::new(
                        &codes::INVALID_CONSTRUCTOR,
                        self.module[key].range,
                        "a field's name must be written out",
                    )
                }
                _ => Diagnostic::new(
                    &codes::INVALID_CONSTRUCTOR,
                    self.module[item.value].range,
                    "`with` takes fields by name",
                ),
            };
            self.report_if(raises, diagnostic);
        }
    }

    /// `base with { ... }`
    pub fn copy_with(&mut self, base: ExprId, items: &[TableItem]) -> TypeId {
        let types = self.types;
        let ty = self.infer(base, None);
        let ty = self.require_present(ty, base);
        let members = types.members(ty);
        let records: Vec<_> = members
            .iter()
            .filter_map(|&member| {
                types.conjuncts(member).into_iter().find(|&part| {
                    matches!(types.structure(part), Type::Record { .. })
                        && types.kinds(part) == Kinds::RECORD
                })
            })
            .collect();
        if records.len() == members.len() && !records.is_empty() {
            let reported = self.diagnostics.len();
            for record in records {
                if self.diagnostics.len() == reported
                    && let Some(fields) = types.record_fields(record)
                {
                    self.check_named_fields(record, &fields.props, items, members.len() == 1);
                }
            }
            return ty;
        }
        for item in items {
            let value = self.infer(item.value, None);
            if let Some(key) = key_of(self.module, item).filter(|_| types.has_variable(ty)) {
                self.owe(types::Usage::With(key.name), &[ty, value], key.range);
            }
            if item.key == TableKey::Positional {
                self.report_certain(Diagnostic::new(
                    &codes::INVALID_CONSTRUCTOR,
                    self.module[item.value].range,
                    "`with` takes fields by name",
                ));
            }
        }
        if !members.is_empty() && !types.is_partly_lenient(ty) && !types.has_variable(ty) {
            let message = format!(
                "`with` copies a record, but {} is `{}`",
                self.subject(base),
                types.display(ty)
            );
            self.report_if(
                !types.kinds(ty).overlaps(Kinds::RECORD | Kinds::FALSY),
                Diagnostic::new(&codes::NOT_A_RECORD, self.module[base].range, message),
            );
            return self.failure();
        }
        ty
    }
}
