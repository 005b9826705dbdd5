//! Table constructors.
//!
//! Where a table type is expected, each item is checked against its part of that type, so an error
//! points at the item and the literal takes the type. Elsewhere the literal is a new unsealed table.

use diagnostics::{Diagnostic, Origin};
use hir::{ExprId, ExprKind, Name, TableItem, TableKey, TextRange};
use rustc_hash::FxHashSet;
use smallvec::SmallVec;
use types::{Indexer, Prop, Table, TableState, Type, TypeId, VarRole};

use crate::body::Body;
use crate::codes;
use crate::outline::{key_of, name_of};
use crate::report::listed;

/// Beyond this many kinds of element, a list's type says nothing that its reader could use.
const MOST_ELEMENT_TYPES: usize = 32;

impl Body<'_> {
    pub fn table_literal(
        &mut self,
        range: TextRange,
        items: &[TableItem],
        expected: Option<TypeId>,
    ) -> TypeId {
        let candidates = expected.map(|it| self.candidates(items, it)).unwrap_or_default();
        self.choose(range, items, &candidates, expected)
            .unwrap_or_else(|| self.unsealed_literal(items))
    }

    fn choose(
        &mut self,
        range: TextRange,
        items: &[TableItem],
        candidates: &[TypeId],
        expected: Option<TypeId>,
    ) -> Option<TypeId> {
        let types = self.types;
        // `T | { T }` takes a table that is no `{ T }` too.
        let has_fallback = expected.is_some_and(|it| {
            types.members(it).iter().take(MOST_ELEMENT_TYPES).any(|&member| {
                types.has_variable(member)
                    || types.is_lenient(member)
                    || types.resolve(member) == TypeId::TABLE
            })
        });
        let (&likeliest, others) = candidates.split_first()?;
        if (others.is_empty() && !has_fallback) || !self.may_reread() {
            return Some(self.check_literal(range, items, likeliest));
        }
        let fitting =
            self.first_fitting(candidates, |this, it| this.check_literal(range, items, it));
        fitting.or_else(|| (!has_fallback).then(|| self.check_literal(range, items, likeliest)))
    }

    /// The table types among the alternatives of `expected`, the likeliest first.
    fn candidates(&self, items: &[TableItem], expected: TypeId) -> SmallVec<[TypeId; 2]> {
        let types = self.types;
        let resolved = types.resolve(expected);
        let expected = match types.var_role(resolved) {
            Some(VarRole::Argument) => {
                types.upper_bounds(resolved).first().copied().unwrap_or(expected)
            }
            _ => expected,
        };
        let is_plain_table = |&member: &TypeId| {
            types.conjuncts(member).iter().all(|&part| {
                types
                    .table_view(types.resolve(part))
                    .is_some_and(|it| it.state == TableState::Sealed)
            })
        };
        let tagged = |item: &TableItem| match &self.module[item.value].kind {
            ExprKind::String(tag) => {
                types.members_tagged(expected, key_of(self.module, item)?.name, name_of(tag))
            }
            _ => None,
        };
        let members = types.members(expected);
        if members.len() > 2
            && let Some(tagged) = items.iter().find_map(tagged)
        {
            return tagged.into_iter().filter(is_plain_table).collect();
        }
        let mut found: SmallVec<[TypeId; 2]> =
            members.iter().copied().filter(is_plain_table).collect();
        if found.len() > 1 {
            let mut ranked: Vec<_> = found.iter().map(|&it| (self.misfit(items, it), it)).collect();
            ranked.sort_by_key(|pair| pair.0);
            let least = ranked[0].0.0;
            found =
                ranked.into_iter().filter(|pair| pair.0.0 == least).map(|pair| pair.1).collect();
        }
        found
    }

    /// What speaks against a candidate at a glance: wrong tags, missing keys and unknown keys.
    fn misfit(&self, items: &[TableItem], candidate: TypeId) -> (usize, usize, usize) {
        let types = self.types;
        let (mut wrong, mut unknown) = (0, 0);
        for item in items {
            let wanted = match key_of(self.module, item) {
                Some(key) => types.member(candidate, key.name).and_then(|found| found.read),
                None => types.indexer(candidate).map(|indexer| indexer.value),
            };
            let tag = match &self.module[item.value].kind {
                ExprKind::String(text) => Some(types.singleton(name_of(text))),
                ExprKind::Bool(value) => Some(TypeId::boolean(*value)),
                _ => None,
            };
            unknown += usize::from(wanted.is_none());
            wrong += usize::from(
                wanted.zip(tag).is_some_and(|(wanted, tag)| !types.is_subtype(tag, wanted)),
            );
        }
        (wrong, self.missing_props(items, candidate).len(), unknown)
    }

    fn missing_props(&self, items: &[TableItem], expected: TypeId) -> Vec<Prop> {
        let types = self.types;
        let mut missing = Vec::new();
        let mut given: Option<FxHashSet<Name>> = None;
        for table in types
            .conjuncts(expected)
            .into_iter()
            .filter_map(|part| types.table_view(types.resolve(part)))
        {
            for prop in table.props.iter() {
                let given = given.get_or_insert_with(|| {
                    items.iter().filter_map(|item| Some(key_of(self.module, item)?.name)).collect()
                });
                if !given.contains(&prop.name) && prop.read.is_some_and(|ty| !types.admits_nil(ty))
                {
                    missing.push(*prop);
                }
            }
        }
        missing
    }

    fn check_literal(&mut self, range: TextRange, items: &[TableItem], expected: TypeId) -> TypeId {
        let types = self.types;
        let indexer = types.indexer(expected);
        // A function may need what the other items say about the call's type arguments.
        let is_late = |item: &TableItem| {
            !types.is_settled(expected)
                && matches!(self.module[item.value].kind, ExprKind::Function(_))
        };
        let (late, early): (SmallVec<[_; 8]>, SmallVec<[_; 8]>) =
            items.iter().partition(|it| is_late(it));
        for item in early.into_iter().chain(late) {
            let is_last = std::ptr::eq(item, &items[items.len() - 1]);
            self.check_item(item, is_last, expected, indexer);
        }
        // The literal is a `{ T }` from here on, so later arguments cannot widen `T`.
        if let Some(indexer) = indexer.filter(|it| !it.is_read_only && !items.is_empty()) {
            types.commit_arguments(indexer.value);
        }
        let missing = self.missing_props(items, expected);
        if missing.is_empty() && indexer.is_none() {
            self.check_spelling(items, expected);
        }
        if let Some(first) = missing.first() {
            let message = format!(
                "{} {} missing, where `{}` is expected",
                listed(missing.iter().map(|it| it.name)),
                if missing.len() == 1 { "is" } else { "are" },
                types.display(expected)
            );
            let mut diagnostic = Diagnostic::new(&codes::MISSING_FIELD, range, message);
            let mut unknown = items
                .iter()
                .filter_map(|item| key_of(self.module, item))
                .filter(|key| types.member(expected, key.name).is_none());
            if let Some(typo) =
                unknown.find(|key| crate::report::closest(key.name, [first.name]).is_some())
            {
                diagnostic = diagnostic.with_related(
                    Origin::Here(typo.range),
                    format!("did you mean `{}`?", first.name),
                );
            }
            self.report(
                first
                    .origin
                    .into_iter()
                    .fold(diagnostic, |it, origin| it.with_related(origin, "declared here")),
            );
        }
        expected
    }

    /// Warns of a key that is nearly an optional property which the literal leaves out.
    fn check_spelling(&mut self, items: &[TableItem], expected: TypeId) {
        let (module, types) = (self.module, self.types);
        let keys = || items.iter().filter_map(|item| key_of(module, item));
        let mut absent = None;
        for key in keys().filter(|key| types.member(expected, key.name).is_none()) {
            let absent: &Vec<_> = absent.get_or_insert_with(|| {
                let given: FxHashSet<_> = keys().map(|it| it.name).collect();
                types
                    .all_props(expected)
                    .iter()
                    .map(|it| it.name)
                    .filter(|it| !given.contains(it))
                    .collect()
            });
            if let Some(likely) = crate::report::closest(key.name, absent.iter().copied()) {
                let message =
                    format!("`{}` has no property `{}`", types.display(expected), key.name);
                let diagnostic = Diagnostic::new(&codes::MISSPELT_KEY, key.range, message);
                self.report(crate::report::suggest(diagnostic, key.name, [likely]));
            }
        }
    }

    fn check_item(
        &mut self,
        item: &TableItem,
        is_last: bool,
        table: TypeId,
        indexer: Option<Indexer>,
    ) {
        let types = self.types;
        let value_range = self.module[item.value].range;
        let key = key_of(self.module, item);
        if let Some(prop) = key.and_then(|key| types.own_prop(table, key.name)) {
            self.check(item.value, prop.read.or(prop.write).unwrap_or(TypeId::UNKNOWN));
            return;
        }
        let (key_ty, key_range) = match (key, item.key) {
            (Some(key), _) => (types.fresh_string(key.name), key.range),
            (None, TableKey::Computed(key)) => {
                (self.infer(key, indexer.map(|it| it.key)), self.module[key].range)
            }
            _ => (TypeId::NUMBER, value_range),
        };
        let Some(indexer) = indexer else {
            self.infer(item.value, None);
            if item.key == TableKey::Positional && !types.all_props(table).is_empty() {
                let message =
                    format!("this value has no name, and `{}` is not a list", types.display(table));
                self.error(&codes::TYPE_MISMATCH, value_range, message);
            }
            return;
        };
        self.require_as_key(key_ty, indexer.key, key_range);
        if item.key == TableKey::Positional && is_last && self.module[item.value].kind.is_multiple()
        {
            let values = self
                .infer_values(item.value, Some(&types::Pack::tail(types.variadic(indexer.value))));
            let tail = values.tail.map(|tail| types.tail_element(tail));
            values
                .head
                .into_iter()
                .chain(tail)
                .all(|value| self.require(value, indexer.value, self.source(item.value)));
        } else if self.module[item.value].kind == ExprKind::Nil && item.key != TableKey::Positional
        {
            self.infer(item.value, None);
        } else {
            self.check(item.value, indexer.value);
        }
    }

    fn unsealed_literal(&mut self, items: &[TableItem]) -> TypeId {
        let types = self.types;
        let mut table = Table::new(TableState::Unsealed);
        let (mut keys, mut values) = (Vec::new(), Vec::new());
        for (position, item) in items.iter().enumerate() {
            if let Some(key) = key_of(self.module, item) {
                let value = self.infer(item.value, None);
                table.props.insert(Prop::new(key.name, value, Some(Origin::Here(key.range))));
            } else if let TableKey::Computed(key) = item.key {
                let (key, value) = (self.infer(key, None), self.infer(item.value, None));
                self.add_element(&mut keys, key);
                self.add_element(&mut values, value);
            } else {
                self.add_element(&mut keys, TypeId::NUMBER);
                self.positional_elements(item.value, position + 1 == items.len())
                    .into_iter()
                    .for_each(|it| self.add_element(&mut values, it));
            }
        }
        if !keys.is_empty() {
            let value = match values.len() {
                0 => types.new_var(VarRole::Element),
                // Each key has its own kind of value, and their type does not tell the keys apart.
                2.. if types.is_lenient(keys[0]) => types::Gap::Mixed.ty(),
                _ => types.join_all(values),
            };
            table.indexer = Some(Indexer::new(types.widen(types.join_all(keys)), value));
        }
        let ty = types.open_table(table);
        self.tables.push(ty);
        ty
    }

    fn positional_elements(&mut self, value: ExprId, is_last: bool) -> SmallVec<[TypeId; 3]> {
        if !is_last {
            return smallvec::smallvec![self.infer(value, None)];
        }
        let mut values = self.infer_values(value, None);
        values.head.extend(values.tail.map(|tail| self.types.tail_element(tail)));
        values.head
    }

    /// Keeps one type for all the elements that are alike, so that a long list stays cheap.
    fn add_element(&self, elements: &mut Vec<TypeId>, element: TypeId) {
        let types = self.types;
        if elements.contains(&element) || elements.first().is_some_and(|it| it.is_untyped()) {
            return;
        }
        match types.get(element) {
            Type::Fresh(_) if elements.contains(&types.widen(element)) => {}
            Type::Fresh(_) if elements.len() >= MOST_ELEMENT_TYPES / 4 => {
                elements.push(types.widen(element))
            }
            Type::Open(_)
                if elements.iter().rev().any(|&known| types.absorb_literal(known, element)) => {}
            _ if elements.len() >= MOST_ELEMENT_TYPES => *elements = vec![types::Gap::Limit.ty()],
            _ => elements.push(element),
        }
    }
}
