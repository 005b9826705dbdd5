//! Reading named properties and fields, and saying why one is not there.

use diagnostics::Diagnostic;
use hir::{ExprId, Ident, TextRange};
use smallvec::SmallVec;
use types::{Gap, Kinds, Type, TypeId};

use crate::body::Body;
use crate::codes;
use crate::expr::Purpose;
use crate::report::suggest;

impl Body<'_> {
    pub fn read_field(
        &mut self,
        expr: ExprId,
        base: ExprId,
        field: Ident,
        purpose: Purpose,
    ) -> TypeId {
        let table = self.infer(base, None);
        if table.is_untyped() {
            return table;
        }
        match self.narrowed(expr) {
            Some(narrowed) => {
                self.require_present(table, base);
                self.types.observe(narrowed)
            }
            None => self
                .unlisted_child(table, field)
                .unwrap_or_else(|| self.field_type(base, table, field, purpose)),
        }
    }

    /// The type of `base.field`, over all the alternatives of the base's type.
    pub fn field_type(
        &mut self,
        base: ExprId,
        table: TypeId,
        field: Ident,
        purpose: Purpose,
    ) -> TypeId {
        let types = self.types;
        if field.range.is_empty() {
            return TypeId::ERROR;
        }
        let table = self.require_present(table, base);
        let members = types.members(table);
        // A method is left to the members, since it matters how each supplies it.
        if members.len() > 1
            && let Some(shared) = types.shared_prop(table, field.name)
            && !types.kinds(shared).overlaps(Kinds::FUNCTION)
        {
            return shared;
        }
        if let [only] = *members {
            return self
                .field_of_member(base, only, field, purpose)
                .unwrap_or_else(|| self.report_unknown_field(base, only, None, field));
        }
        let found: SmallVec<[_; 4]> = members
            .iter()
            .map(|&member| self.field_of_member(base, member, field, purpose))
            .collect();
        // A literal is known to lack what it does not list, as in `(options or {}).size`.
        let is_known_absent = |member| {
            found.iter().any(Option::is_some)
                && types.table_view(types.resolve(member)).is_some_and(|it| it.is_literal())
        };
        let lacking = members
            .iter()
            .zip(&found)
            .find(|&(&member, found)| found.is_none() && !is_known_absent(member));
        match lacking {
            Some((&member, _)) if !types.is_partly_lenient(table) => {
                self.report_unknown_field(base, member, Some(table), field)
            }
            _ => types.join_all(found.iter().map(|it| it.unwrap_or(TypeId::NIL))),
        }
    }

    fn field_of_member(
        &mut self,
        base: ExprId,
        table: TypeId,
        field: Ident,
        purpose: Purpose,
    ) -> Option<TypeId> {
        let types = self.types;
        let Some(found) = types
            .member(table, field.name)
            .or_else(|| self.member_ahead(base, table, field, purpose))
        else {
            if types.as_variable(table).is_some() {
                return self.used_field(table, base, field, purpose);
            }
            if types.has_variable(types.without_metatable(table)) {
                return Some(Gap::Parameter.ty());
            }
            if self.cx.classes.containers.borrow().contains(&types.follow(table)) {
                return Some(Gap::Empty.ty());
            }
            if self.cx.outline().field_writes.contains_key(&field.name)
                && self.cx.is_contained(table)
            {
                return Some(Gap::AssignedLater.ty());
            }
            if let Some(service) = self.cx.input.environment.service(types, table, field.name) {
                return Some(service);
            }
            let is_any_table =
                types.conjuncts(table).iter().any(|&part| types.resolve(part) == TypeId::TABLE);
            return (is_any_table && purpose == Purpose::Test).then_some(TypeId::UNKNOWN);
        };
        // The entries of a collection are not called as its methods.
        if purpose == Purpose::Call
            && found.is_dynamic
            && !found.is_inherited
            && types.all_props(table).iter().any(|it| {
                it.name.len() > 2 && crate::report::is_slip_at_any_length(&field.name, &it.name)
            })
        {
            return None;
        }
        if found.read == Some(TypeId::NIL)
            && self.cx.outline().field_writes.contains_key(&field.name)
            && types
                .table_view(types.resolve(types.without_metatable(table)))
                .is_some_and(|it| it.is_literal())
        {
            return Some(Gap::AssignedLater.ty());
        }
        if purpose != Purpose::Call && self.is_method_of(table, found, field) {
            self.note_table_use(base, field.range);
        }
        if found.read.is_none() {
            self.error(
                &codes::WRITE_ONLY,
                field.range,
                format!("`{}` of `{}` is write-only", field.name, types.display(table)),
            );
        }
        Some(types.observe(found.read.unwrap_or(self.failure())))
    }

    /// Whether a record would supply this property of a table type as a method, which `.` cannot read.
    fn is_method_of(&self, table: TypeId, found: types::Member, field: Ident) -> bool {
        let types = self.types;
        matches!(types.structure(table), Type::Table(it) if !it.is_literal())
            && found.read.is_some_and(|ty| {
                types.kinds(ty).overlaps(Kinds::FUNCTION)
                    && types.as_method(&types::Prop::new(field.name, ty, None), table).is_some()
            })
    }

    pub fn report_unknown_field(
        &mut self,
        base: ExprId,
        member: TypeId,
        union: Option<TypeId>,
        field: Ident,
    ) -> TypeId {
        let diagnostic = self.unknown_field(base, member, union, field);
        self.report_if(union.is_none() && self.is_certainly(member, base), diagnostic);
        self.failure()
    }

    pub fn unknown_field(
        &self,
        base: ExprId,
        member: TypeId,
        union: Option<TypeId>,
        field: Ident,
    ) -> Diagnostic {
        let (types, name) = (self.types, field.name);
        let shown = types.display(member);
        let plain = |message| {
            suggest(
                Diagnostic::new(&codes::UNKNOWN_FIELD, field.range, message),
                name,
                self.member_names(member),
            )
        };
        match (types.structure(member), union) {
            (_, Some(union)) => {
                plain(format!("{} may be `{shown}`, which has no `{name}`", self.subject(base)))
                    .with_help(format!("it is `{}`; narrow it first", types.display(union)))
            }
            (Type::Record { def, .. }, None) => {
                let def = types.record_def(*def);
                let diagnostic = match types.record_method(member, name) {
                    Some(_) => self.wrong_call_style(
                        base,
                        field,
                        format!("`{name}` is a method of record `{}`, not a field", def.name),
                        ":",
                    ),
                    None => plain(format!("{} `{}` has no field `{name}`", def.noun(), def.name)),
                };
                def.origin
                    .into_iter()
                    .fold(diagnostic, |it, origin| it.with_related(origin, "declared here"))
            }
            (
                Type::Unknown | Type::Generic(_) | Type::Primitive(Kinds::TABLE | Kinds::RECORD),
                None,
            ) => plain(format!(
                "{} is `{shown}`, which is not known to have `{name}`",
                self.subject(base)
            ))
            .with_help("narrow it or cast it first"),
            _ => plain(format!("{} has no property `{name}`", self.holder(base, member))),
        }
    }

    /// The type's name, or the variable's where the type is a table without one.
    pub(super) fn holder(&self, base: ExprId, ty: TypeId) -> String {
        let is_anonymous = matches!(
            self.types.get(self.types.follow(ty)),
            Type::Table(_) | Type::Open(_) | Type::WithMetatable { .. }
        );
        match self.spelling(base).filter(|_| is_anonymous && self.types.class_name(ty).is_none()) {
            Some(variable) => format!("table `{variable}`"),
            None => format!("`{}`", self.types.display(ty)),
        }
    }

    /// A `.` where a `:` is needed, or the reverse.
    pub fn wrong_call_style(
        &self,
        base: ExprId,
        field: Ident,
        message: String,
        right: &str,
    ) -> Diagnostic {
        let diagnostic = Diagnostic::new(&codes::WRONG_CALL_STYLE, field.range, message)
            .with_label(format!("call it with `{right}`"));
        let separator = TextRange::new(
            self.module[base].range.end().min(field.range.start()),
            field.range.start(),
        );
        if separator.len() != 1.into() || usize::from(field.range.len()) != field.name.len() {
            return diagnostic;
        }
        diagnostic.with_fix(format!("Use `{right}`"), vec![(separator, right.to_owned())])
    }
}
