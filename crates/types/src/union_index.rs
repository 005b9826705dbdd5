//! Look-ups in long unions, where comparing with each member in turn would be quadratic.

use std::cell::RefCell;
use std::rc::Rc;

use hir::Name;
use rustc_hash::{FxHashMap, FxHashSet};
use smallvec::SmallVec;

use crate::*;

/// A shorter union is simply scanned.
pub(crate) const LONG_UNION: usize = 24;

type ByTag = FxHashMap<Name, SmallVec<[TypeId; 1]>>;

pub(crate) struct UnionIndex {
    members: Members,
    keys: FxHashSet<TypeId>,
    /// For each property that was asked about, the members by its string, if all of them have one.
    tags: RefCell<FxHashMap<Name, Option<ByTag>>>,
}

impl Solver<'_> {
    /// Equal singletons from different modules get one key.
    fn member_key(&self, member: TypeId) -> TypeId {
        let resolved = self.resolve(member);
        match self.get(resolved) {
            Type::String(text) if resolved.module().is_some() => self.singleton(*text),
            _ => resolved,
        }
    }

    fn union_index(&self, union: TypeId) -> Rc<UnionIndex> {
        let union = self.resolve(union);
        if let Some(known) = self.union_indexes.borrow().get(&union) {
            return known.clone();
        }
        let members = self.members(union);
        let keys = members.iter().map(|&member| self.member_key(member)).collect();
        let index = Rc::new(UnionIndex { members, keys, tags: RefCell::default() });
        self.union_indexes.borrow_mut().insert(union, index.clone());
        index
    }

    /// Whether `ty` is one of the `members` of `union`, as it stands.
    pub(crate) fn is_listed(&self, ty: TypeId, union: TypeId, members: &[TypeId]) -> bool {
        if members.len() >= LONG_UNION {
            return self.union_index(union).keys.contains(&self.member_key(ty));
        }
        let resolved = self.resolve(ty);
        members.iter().any(|&member| self.resolve(member) == resolved)
    }

    /// The members of a long union whose property `name` is `tag`, if that tells them apart.
    pub fn members_tagged(
        &self,
        union: TypeId,
        name: Name,
        tag: Name,
    ) -> Option<SmallVec<[TypeId; 1]>> {
        if self.members(union).len() < LONG_UNION {
            return None;
        }
        let index = self.union_index(union);
        if !index.tags.borrow().contains_key(&name) {
            let by_tag = self.group_by_tag(&index.members, name);
            index.tags.borrow_mut().insert(name, by_tag);
        }
        index.tags.borrow()[&name].as_ref()?.get(&tag).cloned()
    }

    fn group_by_tag(&self, members: &[TypeId], name: Name) -> Option<ByTag> {
        let mut by_tag = ByTag::default();
        for &member in members.iter().filter(|&&member| self.resolve(member) != TypeId::NIL) {
            let Type::String(tag) = self.structure(self.own_prop(member, name)?.read?) else {
                return None;
            };
            by_tag.entry(*tag).or_default().push(member);
        }
        Some(by_tag)
    }
}
