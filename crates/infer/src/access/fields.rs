//! Named properties and fields.

use diagnostics::{Diagnostic, Origin};
use hir::{ExprId, ExprKind, Ident, RecordForm, TextRange};
use smallvec::SmallVec;
use types::{Kinds, Prop, TableState, Type, TypeId};

use crate::body::Body;
use crate::codes;
use crate::outline::field_of;
use crate::report::suggest;

impl Body<'_> {
    pub fn read_field(&mut self, expr: ExprId, base: ExprId, field: Ident) -> TypeId {
        let table = self.probe(base, None, false);
        if matches!(table, TypeId::ANY | TypeId::ERROR) {
            return table;
        }
        match self.narrowed(expr) {
            Some(narrowed) => {
                self.require_present(table, base);
                self.types.observe(narrowed)
            }
            None => self.field_type(base, table, field),
        }
    }

    /// The type of `base.field`, over all the alternatives of the base's type.
    pub fn field_type(&mut self, base: ExprId, table: TypeId, field: Ident) -> TypeId {
        let types = self.types;
        if field.range.is_empty() {
            return TypeId::ERROR;
        }
        let table = self.require_present(table, base);
        let members = types.members(table);
        if let [only] = *members {
            return self
                .field_of_member(base, only, field)
                .unwrap_or_else(|| self.report_unknown_field(base, only, None, field));
        }
        let found: SmallVec<[_; 4]> =
            members.iter().map(|&member| self.field_of_member(base, member, field)).collect();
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

    fn field_of_member(&mut self, base: ExprId, table: TypeId, field: Ident) -> Option<TypeId> {
        let types = self.types;
        let Some(found) =
            types.member(table, field.name).or_else(|| self.member_ahead(base, table, field))
        else {
            if types.as_variable(table).is_some() {
                return self.used_field(table, field);
            }
            if let Some(service) = self.cx.input.environment.service(types, table, field.name) {
                return Some(service);
            }
            let is_any_table =
                types.conjuncts(table).iter().any(|&part| types.resolve(part) == TypeId::TABLE);
            return (is_any_table && self.is_probing).then_some(TypeId::UNKNOWN);
        };
        if found.read.is_none() {
            self.error(
                &codes::WRITE_ONLY,
                field.range,
                format!("`{}` of `{}` is write-only", field.name, types.display(table)),
            );
        }
        Some(types.observe(found.read.unwrap_or(TypeId::ERROR)))
    }

    /// A function can run after its module has finished, so it sees the properties that are
    /// assigned further down, or by functions that have not been inferred yet.
    pub fn member_ahead(
        &mut self,
        base: ExprId,
        table: TypeId,
        field: Ident,
    ) -> Option<types::Member> {
        let types = self.types;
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
            let is_in_order = writer == self.function && self.loops.is_empty() && !self.is_probing;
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
                let ty = self.cx.hoist(write).unwrap_or(TypeId::ERROR);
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

    fn static_type(&self, expr: ExprId) -> Option<TypeId> {
        match self.module[expr].kind {
            ExprKind::Local(local) => self.cx.locals.get(local),
            _ => {
                let (base, field) = field_of(self.module, expr)?;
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

    pub fn report_unknown_field(
        &mut self,
        base: ExprId,
        member: TypeId,
        union: Option<TypeId>,
        field: Ident,
    ) -> TypeId {
        let diagnostic = self.unknown_field(base, member, union, field);
        self.report_if(union.is_none() && self.is_certainly(member, base), diagnostic);
        TypeId::ERROR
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
                types.all_props(member).iter().map(|it| it.name),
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
    fn holder(&self, base: ExprId, ty: TypeId) -> String {
        let is_anonymous = matches!(
            self.types.get(self.types.follow(ty)),
            Type::Table(_) | Type::Open(_) | Type::WithMetatable { .. }
        );
        match self.spelling(base).filter(|_| is_anonymous) {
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

    /// Assigns `base.field`, and gives the type that the property is declared with.
    pub fn write_field(
        &mut self,
        base: ExprId,
        table: TypeId,
        field: Ident,
        value: TypeId,
        source: TextRange,
    ) -> Option<TypeId> {
        if matches!(table, TypeId::ANY | TypeId::ERROR) || field.range.is_empty() {
            return None;
        }
        let table = self.require_present(table, base);
        let members = self.types.members(table);
        let mut held = None;
        for &member in members.iter() {
            let reported = self.diagnostics.len();
            held = self.write_member(base, member, field, value, source).or(held);
            if self.diagnostics.len() > reported {
                return None;
            }
        }
        held
    }

    fn write_member(
        &mut self,
        base: ExprId,
        table: TypeId,
        field: Ident,
        value: TypeId,
        source: TextRange,
    ) -> Option<TypeId> {
        let types = self.types;
        let (unsealed, origin) = (self.unsealed_part(table), Some(Origin::Here(field.range)));
        let found = types.member(table, field.name).filter(|found| match unsealed {
            // Its own statement takes over from the stand-in of a hoisted property.
            Some(_) => !found.is_inherited && found.origin != origin,
            None => true,
        });
        let Some(found) = found else {
            match unsealed {
                Some(own) => types
                    .edit_table(own, |it| it.props.insert(Prop::new(field.name, value, origin))),
                None if types.as_variable(table).is_some() => {
                    self.assign_used_field(table, field, value)
                }
                None if types.metamethod(table, hir::name!("__newindex")).is_some()
                    && types.kinds(table) == Kinds::TABLE => {}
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
        let declared = self.widen_prop(table, field, declared, value);
        if found.is_dynamic {
            // Assigning `nil` removes the entry.
            self.require(types.strip_nil(value), declared, source);
        } else {
            self.require(value, declared, source);
        }
        found.read.map(|read| if found.write == found.read { declared } else { read })
    }

    /// A literal's property that is assigned again no longer holds just the value that it began with.
    fn widen_prop(
        &mut self,
        table: TypeId,
        field: Ident,
        declared: TypeId,
        value: TypeId,
    ) -> TypeId {
        let types = self.types;
        let own = types.resolve(types.without_metatable(table));
        let Some(prop) = types
            .table_view(own)
            .filter(|it| it.is_literal())
            .and_then(|it| it.props.get(field.name).copied())
        else {
            return declared;
        };
        let is_placeholder = types
            .table_view(types.resolve(declared))
            .is_some_and(|it| it.is_literal() && it.props.is_empty() && it.indexer.is_none());
        let wide = if is_placeholder
            && types.kinds(value) == Kinds::TABLE
            && self.unsealed_part(table).is_some()
        {
            value
        } else {
            types.widen(declared)
        };
        if wide != declared {
            types.edit_table(own, |it| it.props.insert(Prop::new(field.name, wide, prop.origin)));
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
        self.report(suggest(
            diagnostic,
            field.name,
            types.all_props(table).iter().map(|it| it.name),
        ));
    }
}
