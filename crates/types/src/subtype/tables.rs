//! Subtyping against table types, which anything with the right members can satisfy.

use hir::name;

use super::{Relation, Slack};
use crate::*;

impl Relation<'_> {
    pub(super) fn relate_to_table(&mut self, sub: TypeId, sup: TypeId) -> bool {
        let types = self.types;
        let Some(wanted) = types.table_view(sup) else { return false };
        let kinds = types.kinds(sub);
        if types
            .conjuncts(sub)
            .iter()
            .any(|&part| matches!(types.structure(part), Type::Record { .. }))
        {
            return self.relate_record_to_table(sub, sup, &wanted);
        }
        if sub == TypeId::TABLE {
            return self.relate_unknown_table(&wanted);
        }
        let has_members = match kinds {
            Kinds::TABLE => true,
            Kinds::STRING => wanted.indexer.is_none() && !wanted.is_literal(),
            _ => {
                Kinds::NOMINAL.contains(kinds)
                    && !matches!(types.get(sub), Type::Primitive(_))
                    && !wanted.is_literal()
            }
        };
        if !has_members {
            return false;
        }
        let own = types.resolve(types.without_metatable(sub));
        let given = types.table_view(own);
        // Substitution may have copied a class, and comparing its methods would copy it again.
        if wanted.class.is_some() && given.as_ref().is_some_and(|it| it.class == wanted.class) {
            return true;
        }
        let is_literal = given.as_ref().is_some_and(|table| table.is_literal());
        // Nobody else relies on the types in a literal that is still being built.
        let is_covariant = given.as_ref().is_some_and(|table| table.is_literal())
            || wanted.state == TableState::Usage
            || wanted.is_literal();
        drop(given);
        // Reading what a host's object lacks raises.
        let is_absence_safe = is_literal || self.slack.tables && kinds == Kinds::TABLE;
        wanted.props.iter().all(|prop| match types.member(sub, prop.name) {
            Some(found) => {
                let is_covariant = is_covariant || kinds == Kinds::STRING || self.is_stable(found);
                let slack = Slack { receivers: true, ..self.slack };
                self.with(slack, |this| this.relate_member(found, prop, is_covariant))
            }
            None => self.may_be_absent(prop, is_absence_safe, wanted.state),
        }) && wanted.indexer.is_none_or(|indexer| self.relate_indexer(sub, own, indexer, &wanted))
    }

    /// Whether a wider view of a property is harmless: a method is rarely replaced, and nobody has
    /// declared the type of a literal.
    fn is_stable(&self, found: Member) -> bool {
        let types = self.types;
        found.read.map(|ty| types.resolve(ty)).is_some_and(|ty| {
            types.kinds(ty) == Kinds::FUNCTION
                || types.table_view(ty).is_some_and(|table| table.is_literal())
        })
    }

    /// The type `table` has unknown keys and values.
    fn relate_unknown_table(&mut self, wanted: &Table) -> bool {
        if self.slack.tables {
            return wanted.props.iter().all(|prop| self.may_be_absent(prop, true, wanted.state));
        }
        wanted.props.iter().all(|prop| self.may_be_absent(prop, false, wanted.state))
            && wanted.indexer.is_none_or(|indexer| {
                (indexer.key == TypeId::NUMBER || self.relate(TypeId::UNKNOWN, indexer.key))
                    && self.relate(TypeId::UNKNOWN, indexer.value)
            })
    }

    pub(super) fn relate_member(
        &mut self,
        found: Member,
        wanted: &Prop,
        is_covariant: bool,
    ) -> bool {
        if let (Some(given), Some(ty)) = (found.read, wanted.read) {
            if found.write.is_some()
                && wanted.write.is_some()
                && (is_covariant || found.is_inherited)
            {
                return self.relate(given, ty);
            }
            if found.write == found.read && wanted.write == wanted.read {
                return self.relate_part(given, ty);
            }
            if self.slack.tables {
                return self.relate(given, ty);
            }
        }
        wanted.read.is_none_or(|ty| found.read.is_some_and(|given| self.relate(given, ty)))
            && wanted.write.is_none_or(|ty| match found.write {
                Some(given) => self.relate(ty, given),
                None => found.is_inherited,
            })
    }

    /// A sealed table may hold anything under a key that its type leaves out.
    fn may_be_absent(&mut self, prop: &Prop, is_known_absent: bool, wanted: TableState) -> bool {
        let Some(ty) = prop.read else { return is_known_absent };
        let is_harmless = is_known_absent || wanted == TableState::Usage || prop.write.is_none();
        is_harmless && self.relate(TypeId::NIL, ty)
    }

    fn relate_indexer(&mut self, sub: TypeId, own: TypeId, wanted: Indexer, whole: &Table) -> bool {
        let types = self.types;
        let table = types.table_view(own);
        let is_literal = table.as_ref().is_some_and(|table| table.is_literal());
        let unlisted: smallvec::SmallVec<[Prop; 8]> = match &table {
            Some(table) if table.indexer.is_none() => table
                .props
                .iter()
                .filter(|prop| whole.props.get(prop.name).is_none())
                .copied()
                .collect(),
            None if types.indexer(sub).is_none() && types.kinds(sub) == Kinds::TABLE => {
                types.all_props(own).iter().copied().collect()
            }
            _ => Default::default(),
        };
        let is_unsealed = table.as_ref().is_some_and(|table| table.state == TableState::Unsealed);
        let own_indexer = match &table {
            Some(table) => table.indexer,
            None => types.indexer(sub),
        };
        drop(table);
        if let Some(given) = own_indexer {
            if given.is_read_only && !wanted.is_read_only && !self.slack.tables {
                return false;
            }
            let is_open = |ty| types.var_role(types.follow(ty)) == Some(VarRole::Argument);
            let is_covariant = wanted.is_read_only
                || whole.state == TableState::Usage
                || whole.is_literal()
                || is_literal && !is_open(wanted.value);
            let keys_fit = if wanted.is_read_only && is_open(wanted.key) {
                self.relate(given.key, wanted.key)
            } else if wanted.is_read_only {
                self.attempt(|this| this.relate_both_ways(given.key, wanted.key))
                    || self.attempt(|this| this.relate(wanted.key, given.key))
                    || types.resolve(wanted.key) == TypeId::UNKNOWN
                    || self.slack.tables && self.relate(given.key, wanted.key)
            } else if is_literal && !is_open(wanted.key) {
                self.relate(given.key, wanted.key)
            } else {
                self.relate_part(given.key, wanted.key)
            };
            return keys_fit
                && if is_covariant {
                    self.relate(given.value, wanted.value)
                } else {
                    self.relate_part(given.value, wanted.value)
                };
        }
        if types.kinds(sub) != Kinds::TABLE {
            return false;
        }
        // Without an indexer its named properties are all the entries that are known.
        let takes_names = types.kinds(wanted.key).overlaps(Kinds::STRING);
        if !takes_names
            && !is_literal
            && !types.is_lenient(wanted.value)
            && whole.state != TableState::Usage
            && !unlisted.is_empty()
        {
            return false;
        }
        if takes_names && !unlisted.is_empty() {
            let is_open = |ty| {
                types.has_variable(ty)
                    || types.is_lenient(ty)
                    || types.resolve(ty) == TypeId::UNKNOWN
            };
            if !is_literal && !wanted.is_read_only && !is_open(wanted.value) && !self.slack.tables {
                return false;
            }
            // Whoever takes it as a map may add entries to it.
            if is_unsealed && !wanted.is_read_only && !types.is_lenient(wanted.value) {
                types.assume_indexer(own, wanted);
            }
            return unlisted.iter().all(|prop| {
                self.relate(types.fresh_string(prop.name), wanted.key)
                    && prop.read.is_none_or(|ty| self.relate(ty, wanted.value))
            });
        }
        if is_unsealed {
            // It is empty so far, and this is the first word on what it will hold.
            let element = |ty| match types.var_role(types.follow(ty)) {
                Some(VarRole::Argument) => types.new_var(VarRole::Element),
                _ => ty,
            };
            let indexer = Indexer::new(element(wanted.key), element(wanted.value));
            let is_telling = !wanted.is_read_only || indexer.value != wanted.value;
            if is_telling && !types.is_lenient(indexer.value) {
                types.assume_indexer(own, indexer);
            }
            return self.relate_both_ways(indexer.key, wanted.key)
                && self.relate_both_ways(indexer.value, wanted.value);
        }
        self.spread(Gap::Empty.ty(), wanted.key);
        self.spread(Gap::Empty.ty(), wanted.value);
        true
    }

    pub(super) fn relate_to_metatabled(
        &mut self,
        sub: TypeId,
        table: TypeId,
        metatable: TypeId,
    ) -> bool {
        let types = self.types;
        if types.kinds(sub) != Kinds::TABLE {
            return false;
        }
        let parts = types.conjuncts(sub);
        let metatables: smallvec::SmallVec<[TypeId; 2]> =
            parts.iter().filter_map(|&part| types.metatable(part)).collect();
        if metatables.is_empty() {
            return types.is_lenient(metatable) && self.relate(sub, table);
        }
        // Constructors of one class build the same thing, whichever fields each begins it with.
        let is_literal = |ty| types.table_view(types.resolve(ty)).is_some_and(|it| it.is_literal());
        if let Some(wanted) = types.table_view(types.resolve(table)).filter(|it| it.is_literal())
            && metatables.iter().any(|&it| types.resolve(it) == types.resolve(metatable))
            && is_literal(types.without_metatable(sub))
            && wanted.indexer.is_none()
        {
            return wanted.props.iter().all(|prop| {
                let given = types.own_prop(sub, prop.name).and_then(|it| it.read);
                prop.ty() == TypeId::NIL
                    || given.is_none_or(|it| {
                        it == TypeId::NIL
                            || is_literal(it) && is_literal(prop.ty())
                            || self.relate(it, prop.ty())
                    })
            });
        }
        let own = types.intersection(parts.iter().map(|&part| types.without_metatable(part)));
        let given = types.intersection(metatables);
        (self.attempt(|this| this.relate(own, table)) || self.relate(sub, table))
            && (self.inherits(given, metatable) || self.relate(given, metatable))
    }

    /// Whether a class table reaches `base` through `__index`, as a subclass does.
    fn inherits(&mut self, class: TypeId, base: TypeId) -> bool {
        let types = self.types;
        let index = |class| types.own_prop(class, name!("__index")).and_then(|found| found.read);
        let parent = |&class: &TypeId| index(types.metatable(class)?).map(|it| types.resolve(it));
        let Some(goal) = index(base).map(|it| types.resolve(it)) else { return false };
        let is_class = goal == types.resolve(base);
        let mut chain = std::iter::successors(index(class), parent).take(32).enumerate();
        chain.any(|(steps, it)| types.resolve(it) == goal && (steps > 0 || is_class))
    }
}
