//! Reading and assigning the fields of an unannotated `self`, and calling a method without one.

use diagnostics::Diagnostic;
use hir::{ExprId, ExprKind, Ident, LocalKind, Name};
use types::{Function, Gap, Kinds, Pack, TypeId};

use super::fields::{Field, Initial};
use crate::body::Body;
use crate::call::Site;
use crate::codes;
use crate::expr::Purpose;
use crate::flow::Place;
use crate::outline::field_of;
use crate::report::{Source, closest, suggest};

impl Body<'_> {
    fn class_behind(&self, var: TypeId) -> Option<Place> {
        self.cx.classes.receivers.borrow().get(&var).copied()
    }

    /// The type of `self.field`, if `var` is a `self` whose class has a say in it.
    pub fn receiver_field(
        &mut self,
        var: TypeId,
        base: ExprId,
        field: Ident,
        purpose: Purpose,
    ) -> Option<TypeId> {
        let (types, class) = (self.types, self.class_behind(var)?);
        match self.cx.field(class, field.name) {
            Field::Typed(ty) => return Some(ty),
            Field::PerCaller => return None,
            Field::Absent => {}
        }
        let table = *self.cx.classes.tables.borrow().get(&class)?;
        let built = self.cx.built_types(class);
        // A metatable that is `self` is this class, as far as its own methods go.
        let instance = |&(call, built): &(ExprId, Option<TypeId>)| {
            let index = self.cx.class_index();
            let is_from_self = index.object_class(self.module, index.built[&call].1).is_some();
            built.map(|it| if is_from_self { types.without_metatable(it) } else { it })
        };
        let holders: Vec<_> = built.iter().filter_map(instance).chain([table]).collect();
        let supplied = holders.iter().find_map(|&it| types.member(it, field.name));
        if let Some(found) = supplied.or_else(|| self.member_ahead(base, table, field, purpose)) {
            return Some(
                found
                    .read
                    .filter(|it| !found.is_dynamic || it.is_untyped())
                    .unwrap_or(Gap::ComputedKey.ty()),
            );
        }
        if purpose == Purpose::Test || self.may_be_set_elsewhere(class, field.name) {
            // What the test guards may use it.
            self.flow.set(self.field_place(base, field.name)?, Gap::Subclass.ty());
            return Some(Gap::Subclass.ty());
        }
        let lineage = || self.cx.class_index().lineage(class).map(|it| it.1);
        let assigned = lineage().flat_map(|it| &it.writes).map(|it| it.0.name);
        let known = self.candidates_among(|| {
            holders
                .iter()
                .flat_map(|&it| types.all_props(it).to_vec())
                .map(|it| it.name)
                .chain(assigned)
        });
        let is_open = lineage().any(|it| it.is_open)
            || built.iter().any(|it| {
                it.1.is_none_or(|it| types.kinds(types.without_metatable(it)) != Kinds::TABLE)
            });
        if closest(field.name, known.iter().copied())
            .is_none_or(|it| diagnostics::spelling::slip(&it, &field.name).is_none())
        {
            if is_open {
                return Some(Gap::Subclass.ty());
            }
            // An abstract class or method is the subclass's to complete, so its callers are asked.
            let is_script =
                self.module.exports.is_empty()
                    && !self.module[self.module.root].body.stmts.last().is_some_and(|&it| {
                        matches!(self.module[it].kind, hir::StmtKind::Return(_))
                    });
            if built.is_empty() || purpose == Purpose::Call && !is_script {
                return None;
            }
        }
        let message = format!(
            "`self` has no `{}`: nothing in `{}` sets it",
            field.name,
            self.cx.class_name(class)
        );
        self.report(suggest(
            Diagnostic::new(&codes::UNKNOWN_FIELD, field.range, message),
            field.name,
            known,
        ));
        Some(self.failure())
    }

    /// Whether a subclass has the field, or something that may be an instance is given it.
    fn may_be_set_elsewhere(&self, class: Place, name: Name) -> bool {
        let (module, index) = (self.module, self.cx.class_index());
        let may_be_instance = |base: ExprId| match module[base].kind {
            _ if index.object_class(module, base).is_some() => false,
            ExprKind::Local(local) => {
                let local = &module[local];
                local.kind != LocalKind::Variable
                    || !local.writes.is_empty()
                    || !local
                        .initializer
                        .is_some_and(|it| matches!(module[it].kind, ExprKind::Table(_)))
            }
            _ => true,
        };
        let writes = self.cx.outline().field_writes.get(&name).into_iter().flatten();
        let subclasses = &index.classes[&class].subclasses;
        writes.filter_map(|it| field_of(module, it.target)).any(|it| may_be_instance(it.0))
            || subclasses.iter().any(|&it| !matches!(self.cx.field(it, name), Field::Absent))
    }

    /// Assigns `self.field`, if `var` is a `self`, and gives the type that the field is held to.
    pub fn assign_receiver_field(
        &mut self,
        var: TypeId,
        field: Ident,
        value: TypeId,
        source: Source,
    ) -> Option<TypeId> {
        let held = self.held_by_receiver(var, field.name)?;
        // Clearing a field is how an object is torn down.
        let stored = if self.types.is_optional(held) { value } else { self.types.strip_nil(value) };
        self.require(stored, held, source);
        Some(held)
    }

    /// The type that the class fixes for a field of `self`, or `unknown` if it fixes none.
    pub fn held_by_receiver(&self, var: TypeId, name: Name) -> Option<TypeId> {
        let types = self.types;
        Some(match self.cx.initial(self.class_behind(var)?, name) {
            Initial::Declared(ty) => ty,
            Initial::Values(values) => match values[..] {
                // An annotation or a cast has named its type.
                [only]
                    if matches!(
                        types.get(only),
                        types::Type::Alias { .. } | types::Type::Table(_) | types::Type::Union(_)
                    ) && types.is_settled(only)
                        && types.widen(only) == only
                        && !types.table_view(only).is_some_and(|it| it.is_literal()) =>
                {
                    only
                }
                _ => self.cx.plain_type(&values).unwrap_or(TypeId::UNKNOWN),
            },
        })
    }

    /// Reports `self.method(value)` in a class whose type is not known, going by how it is written.
    pub fn check_untyped_receiver(&mut self, call: &hir::Call) {
        let module = self.module;
        let ExprKind::Field { base, field } = module[call.callee].kind else { return };
        let is_self = |it: ExprId| matches!(module[it].kind, ExprKind::Local(it) if module[it].ident.name == hir::name!("self"));
        let (Some(&first), None, true) = (call.args.first(), call.method, is_self(base)) else {
            return;
        };
        let index = self.cx.class_index();
        let Some(class) = index.object_class(module, base) else { return };
        // Any table may be another instance, which `.` is the way to pass.
        let passed = self.cx.exprs.get(first).map_or(Kinds::ALL, |it| self.types.kinds(it));
        let may_be_instance =
            is_self(first) || passed != Kinds::ALL && passed.overlaps(Kinds::TABLE);
        if !may_be_instance && index.lineage(class).any(|it| it.1.methods.contains(&field.name)) {
            let message = format!("`{}` is a method, but `.` passes it no `self`", field.name);
            let diagnostic = self.wrong_call_style(base, field, message, ":");
            self.report(diagnostic);
        }
    }

    /// Reports `object.method(value)`, where `value` cannot be the `self` that the method expects.
    pub fn check_receiver(&mut self, function: &Function, site: &Site<'_>, args: &Pack) {
        let (module, types) = (self.module, self.types);
        let takes_self = function.param_names.first() == Some(&Some(hir::name!("self")));
        if site.call.method.is_some() || !takes_self && !function.is_native {
            return;
        }
        let Some((base, method)) = field_of(module, site.call.callee) else { return };
        let (Some(holder), Some(&first)) = (self.cx.exprs.get(base), args.head.first()) else {
            return;
        };
        let passed = self.spelling(site.call.args[0]);
        if passed.is_some() && (passed == self.spelling(base) || passed.as_deref() == Some("self"))
        {
            return;
        }
        let is_object = types.as_variable(holder).is_some_and(|it| self.class_behind(it).is_some())
            || types.class_name(holder).is_some();
        let lacks = |&member: &TypeId| match is_object {
            true => {
                types.member(member, method.name).is_none() || types.kinds(member) == Kinds::STRING
            }
            false => !types
                .kinds(member)
                .overlaps(Kinds::TABLE | Kinds::NOMINAL | Kinds::NIL | Kinds::STRING),
        };
        let is_wrong = if function.is_native {
            types.kinds(holder) == Kinds::STRING
        } else if types.is_partly_lenient(first) || types.has_variable(first) {
            // Its type says nothing, but the count is that of a call with `:`.
            // A class's table may have the type of its instances, but by custom not their case.
            let is_class = self.spelling(base).is_none_or(|it| {
                it.rsplit('.').next().unwrap_or(&it).starts_with(char::is_uppercase)
            });
            let is_receiver =
                |&it: &TypeId| !is_class && !types.is_lenient(it) && types.is_subtype(holder, it);
            args.tail.is_none()
                && args.head.len() + 1 == function.params.head.len()
                && (is_object
                    || function.class.is_none()
                        && function.params.head.first().is_some_and(is_receiver))
        } else {
            function.class.is_some()
                && first != TypeId::NEVER
                && types.members(first).iter().all(lacks)
        };
        if is_wrong {
            let message = format!("`{}` is a method, but `.` passes it no `self`", method.name);
            let diagnostic = self.wrong_call_style(base, method, message, ":");
            self.report(diagnostic);
        }
    }
}
