//! Tables that hold the methods of a class, as their instances' types see them.

use hir::{Name, name};

use crate::*;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Class {
    /// What its instances are called.
    pub name: Name,
    /// A table type with the fields that its methods assign.
    pub fields: TypeId,
    /// Nothing builds instances of it, so its methods are called on the table itself.
    pub is_singleton: bool,
}

const LONGEST_LINEAGE: usize = 32;

impl Solver<'_> {
    pub fn is_empty_literal(&self, ty: TypeId) -> bool {
        let table = self.table_view(self.follow(ty));
        table.is_some_and(|it| it.is_literal() && it.props.is_empty() && it.indexer.is_none())
    }

    pub fn class_held_by(&self, table: TypeId) -> Option<Class> {
        self.table_view(self.resolve(self.without_metatable(table)))?.class
    }

    /// The tables that `__index` leads through, nearest first.
    pub fn lineage(&self, instance: TypeId) -> impl Iterator<Item = TypeId> {
        let parent = |&current: &TypeId| self.metamethod(current, name!("__index"));
        // A type may say that its `__index` is of that very type.
        let next = move |current: &TypeId| {
            parent(current).filter(|&it| self.resolve(it) != self.resolve(*current))
        };
        std::iter::successors(parent(&instance), next).take(LONGEST_LINEAGE)
    }

    /// The class of an instance. A table that holds a class of its own is no instance of its parent.
    pub fn class_name(&self, instance: TypeId) -> Option<Name> {
        if self.class_held_by(instance).is_some() {
            return None;
        }
        Some(self.class_held_by(self.lineage(instance).next()?)?.name)
    }

    /// A field that a method of the instance's class, or of an ancestor, assigns.
    pub(crate) fn class_field(&self, instance: TypeId, name: Name) -> Option<Member> {
        self.lineage(instance)
            .find_map(|table| self.assigned_field(self.class_held_by(table)?, name))
    }

    pub(crate) fn assigned_field(&self, class: Class, name: Name) -> Option<Member> {
        let prop = *self.table_view(class.fields)?.props.get(name)?;
        Some(Member { is_inherited: true, ..Member::of(&prop) })
    }
}
