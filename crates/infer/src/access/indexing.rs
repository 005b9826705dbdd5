//! Computed keys.

use diagnostics::Diagnostic;
use hir::{ExprId, ExprKind, Ident};
use types::{Gap, Indexer, Kinds, TableState, Type, TypeId, VarRole};

use crate::body::Body;
use crate::codes;
use crate::expr::Purpose;
use crate::report::Source;

type Key = (ExprId, TypeId);

impl Body<'_> {
    pub fn read_index(
        &mut self,
        expr: ExprId,
        base: ExprId,
        key: ExprId,
        purpose: Purpose,
    ) -> TypeId {
        let types = self.types;
        let table = self.infer(base, None);
        let key = (key, self.infer(key, None));
        if table.is_untyped() {
            return table;
        }
        let table = self.require_present(table, base);
        let reported = self.diagnostics.len();
        let found: Vec<_> = types
            .members(table)
            .iter()
            .filter_map(|&member| self.element(base, member, key))
            .collect();
        self.keep_one_since(reported);
        if let [refusal] = &mut self.diagnostics[reported..]
            && refusal.code == &codes::NOT_INDEXABLE
            && purpose == Purpose::Test
            && types.kinds(table) == Kinds::TABLE
        {
            refusal.code = &codes::COMPUTED_KEY;
            return Gap::ComputedKey.ty();
        }
        let ty = if found.is_empty() && table != TypeId::NEVER {
            Gap::Empty.ty()
        } else {
            types.join_all(found)
        };
        types.widen(types.observe(self.narrowed(expr).unwrap_or(ty)))
    }

    /// The properties that a key of singleton types names, if the table has them all.
    fn named_by(&self, table: TypeId, (key, key_ty): Key) -> Option<Vec<Ident>> {
        let types = self.types;
        let keys = types.members(types.sharpen(key_ty));
        let names = keys.iter().map(|&member| match types.structure(member) {
            &Type::String(name) if types.member(table, name).is_some_and(|it| !it.is_dynamic) => {
                Some(Ident { name, range: self.module[key].range })
            }
            _ => None,
        });
        names.collect::<Option<Vec<_>>>().filter(|names| !names.is_empty())
    }

    /// `None` for a literal that has no such entry.
    fn element(&mut self, base: ExprId, table: TypeId, key: Key) -> Option<TypeId> {
        let types = self.types;
        if types.is_lenient(table) {
            return Some(types.derived(table));
        }
        if let Some(names) = self.named_by(table, key) {
            return Some(
                types.join_all(
                    names
                        .into_iter()
                        .map(|name| self.field_type(base, table, name, Purpose::Value))
                        .collect::<Vec<_>>(),
                ),
            );
        }
        if let Some(indexer) = types.indexer(table) {
            self.require_key(table, key, indexer);
            return Some(types.observe(indexer.value));
        }
        if types.as_variable(table).is_some() {
            self.owe(types::Usage::Index, &[table, key.1], self.module[key.0].range);
            return Some(self.used_indexer(table, Some(key.1)).value);
        }
        if self.is_any_key_allowed(table) {
            let is_opaque =
                types.conjuncts(table).iter().any(|&part| types.resolve(part) == TypeId::TABLE);
            return is_opaque.then_some(TypeId::UNKNOWN);
        }
        if let Some(child) = self.computed_child(table, key.1, self.module[key.0].range) {
            return Some(child);
        }
        let reported = self.diagnostics.len();
        self.report_not_indexable(base, table, key);
        Some(if self.has_failed_since(reported) { TypeId::ERROR } else { Gap::ComputedKey.ty() })
    }

    fn require_key(&mut self, table: TypeId, (key, key_ty): Key, indexer: Indexer) {
        let types = self.types;
        // The keys that a literal lists as properties are as good as those of its indexer.
        let lists_names = types.kinds(key_ty) == Kinds::STRING
            && types
                .table_view(types.resolve(table))
                .is_some_and(|it| it.is_literal() && !it.props.is_empty());
        if !lists_names {
            self.require_as_key(key_ty, indexer.key, self.module[key].range);
        }
    }

    /// Whether a table with no indexer can be indexed all the same: its type lists nothing, or
    /// lists just what it was built with.
    fn is_any_key_allowed(&self, table: TypeId) -> bool {
        let types = self.types;
        let view = types.table_view(types.resolve(table));
        types.kinds(table) == Kinds::TABLE
            && view.is_none_or(|it| it.state != TableState::Sealed || it.props.is_empty())
    }

    fn report_not_indexable(&mut self, base: ExprId, table: TypeId, (key, key_ty): Key) {
        let types = self.types;
        let is_named = types.kinds(key_ty).overlaps(Kinds::STRING);
        let is_record = matches!(types.structure(table), Type::Record { .. });
        if types.is_lenient(key_ty) && (Kinds::TABLE | Kinds::NOMINAL).contains(types.kinds(table))
        {
            return;
        }
        let message = format!(
            "`{}` has no entries for a key of type `{}`",
            types.display(table),
            types.display(key_ty)
        );
        // Any table takes any key, but a number that is written out cannot be meant as a name.
        let is_loose = types.kinds(table) == Kinds::TABLE
            && !matches!(self.module[key].kind, ExprKind::Number(_))
            || is_named && matches!(types.structure(table), Type::Extern(_));
        let mut diagnostic = Diagnostic::new(
            if is_loose { &codes::COMPUTED_KEY } else { &codes::NOT_INDEXABLE },
            self.module[base].range.cover(self.module[key].range),
            message,
        );
        if is_named && (is_record || types.kinds(table) == Kinds::TABLE) {
            diagnostic = diagnostic.with_help(
                "a computed key must be known to be one of its names, as a `keyof` type is",
            );
        }
        self.report_if(!(is_record && is_named) && self.is_certainly(table, base), diagnostic);
    }

    /// Assigns `base[key]`, and gives the type that the entries are declared with.
    pub fn write_index(
        &mut self,
        base: ExprId,
        table: TypeId,
        key: Key,
        value: TypeId,
        source: Source,
    ) -> Option<TypeId> {
        if table.is_untyped() {
            return None;
        }
        let table = self.require_present(table, base);
        let tables = self.types.members(table);
        let cannot_hold =
            |&it: &TypeId| !self.types.kinds(it).overlaps(Kinds::TABLE | Kinds::NOMINAL);
        if let Some(other) = tables
            .iter()
            .copied()
            .find(cannot_hold)
            .filter(|_| !self.types.is_partly_lenient(table))
        {
            self.report_not_indexable(base, other, key);
            return None;
        }
        self.write_to_any(&tables, key, |this, table| {
            this.write_element(base, table, key, value, source)
        })
    }

    /// A write that lands in one of several places, as the key or the table decides at run time. It
    /// is an error only if it suits none of them.
    fn write_to_any<P: Copy>(
        &mut self,
        places: &[P],
        key: Key,
        write: impl Fn(&mut Self, P) -> Option<TypeId>,
    ) -> Option<TypeId> {
        let (reported, mut failures, mut held) = (self.diagnostics.len(), 0, None);
        for &place in places {
            let before = self.diagnostics.len();
            held = write(self, place);
            failures += usize::from(self.has_failed_since(before));
        }
        self.keep_one_since(reported);
        if 0 < failures && failures < places.len() {
            let misfit = &mut self.diagnostics[reported];
            misfit.code = &codes::COMPUTED_KEY;
            misfit.range = misfit.range.cover(self.module[key.0].range);
            misfit.message =
                format!("this suits only some of the places that it may go to: {}", misfit.message);
        }
        held.filter(|_| places.len() == 1)
    }

    fn write_element(
        &mut self,
        base: ExprId,
        table: TypeId,
        key: Key,
        value: TypeId,
        source: Source,
    ) -> Option<TypeId> {
        let types = self.types;
        if types.is_lenient(table) {
            return None;
        }
        if let Some(names) = self.named_by(table, key) {
            let write = |this: &mut Self, name| this.write_field(base, table, name, value, source);
            return self.write_to_any(&names, key, write);
        }
        // Assigning `nil` removes the entry.
        let stored = types.strip_nil(value);
        let unsealed = self.unsealed_part(table);
        if let Some(indexer) = types.indexer(unsealed.unwrap_or(table)) {
            if indexer.is_read_only {
                self.error(
                    &codes::READ_ONLY,
                    self.module[key.0].range,
                    format!("the entries of `{}` are read-only", types.display(table)),
                );
                return None;
            }
            let wide = Indexer::new(indexer.key, types.widen(indexer.value));
            unsealed
                .into_iter()
                .for_each(|own| types.edit_table(own, |it| it.indexer = Some(wide)));
            self.require_key(table, key, wide);
            self.require(stored, wide.value, source);
            return Some(wide.value);
        }
        if types.as_variable(table).is_some() {
            self.owe(types::Usage::Index, &[table, key.1, value], self.module[key.0].range);
            self.used_indexer(table, Some(key.1));
        } else if let Some(own) = unsealed {
            let stored = if self.is_symbol(key) { Gap::Mixed.ty() } else { stored };
            self.add_indexer(table, own, key.1, stored);
        } else if !self.is_any_key_allowed(table) {
            self.report_not_indexable(base, table, key);
        }
        None
    }

    /// Whether the key is a constant of the module that names a private field, as `newproxy()` does.
    fn is_symbol(&self, (key, ty): Key) -> bool {
        let ExprKind::Local(local) = self.module[key].kind else { return false };
        let (local, kinds) = (&self.module[local], self.types.kinds(ty));
        local.owner == self.module.root
            && local.kind == hir::LocalKind::Variable
            && local.writes.is_empty()
            && kinds.overlaps(Kinds::TABLE | Kinds::USERDATA)
    }

    pub fn add_indexer(&mut self, table: TypeId, own: TypeId, key: TypeId, value: TypeId) {
        let types = self.types;
        // What an object stores beside its named fields may be as varied as they are.
        let is_object = types.metatable(table).is_some()
            && types.table_view(own).is_some_and(|it| !it.props.is_empty())
            || self.cx.classes.containers.borrow().contains(&own);
        // Tables that are stored together need not be alike, so their type stays open.
        let element = |ty| {
            let is_open = ty == TypeId::NEVER
                || is_object && !types.is_lenient(ty)
                || types.has_variable(ty)
                || !types.is_lenient(ty)
                    && types.kinds(ty).overlaps(Kinds::TABLE | Kinds::FUNCTION);
            if !is_open {
                return types.widen(ty);
            }
            let var = types.new_var(VarRole::Element);
            types.constrain(ty, var);
            var
        };
        let indexer = Indexer::new(element(key), element(value));
        types.edit_table(own, |it| it.indexer = Some(indexer));
    }
}
