//! What a run of tests leaves of a long union.
//!
//! Each test takes out a member, and listing the others each time would be quadratic. So a subset
//! is the union and a count of the entries of a log of removals, which the subsets of one run share.
//! The tests that generated code repeats are answered from that. Any other question spells it out.

use std::cell::{OnceCell, RefCell};
use std::rc::Rc;

use hir::Name;
use rustc_hash::FxHashMap;

use crate::id::Hints;
use crate::union_index::{Column, Key, LONG_UNION, Positions, UnionIndex};
use crate::*;

#[derive(Default)]
struct Removals {
    order: Vec<u32>,
    /// Where in `order` each position is.
    ranks: FxHashMap<u32, usize>,
}

pub struct Subset {
    index: Rc<UnionIndex>,
    /// Its members, or else the tags that they have in one property.
    column: Rc<Column>,
    removals: Rc<RefCell<Removals>>,
    /// How many of the removals apply.
    removed: usize,
    /// The type that the last removal was made from, and what that took out.
    last_step: Option<(TypeId, TypeId)>,
    list: OnceCell<Box<[TypeId]>>,

    tags: RefCell<FxHashMap<Name, TypeId>>,
}

impl Subset {
    pub(crate) fn whole(&self) -> TypeId {
        self.index.union
    }

    pub(crate) fn index(&self) -> &UnionIndex {
        &self.index
    }

    pub(crate) fn len(&self) -> usize {
        self.column.types.len() - self.removed
    }

    fn has(&self, position: u32) -> bool {
        self.removals.borrow().ranks.get(&position).is_none_or(|&rank| rank >= self.removed)
    }

    pub(crate) fn has_nil(&self) -> bool {
        self.index.nil.is_some_and(|it| self.has(it))
    }

    pub(crate) fn contains(&self, types: Solver<'_>, ty: TypeId) -> bool {
        if Rc::ptr_eq(&self.column, &self.index.members) {
            return self.index.position(types, ty).is_some_and(|it| self.has(it));
        }
        let found = types.key_of(ty).and_then(|key| self.column.find(key));
        found.is_some_and(|it| self.members_at(it).next().is_some())
    }

    pub(crate) fn members_at(&self, positions: &[u32]) -> impl Iterator<Item = TypeId> {
        positions.iter().filter(|&&it| self.has(it)).map(|&it| self.column.types[it as usize])
    }

    pub(crate) fn list(&self) -> &[TypeId] {
        self.list.get_or_init(|| {
            let mut is_kept = vec![true; self.column.types.len()];
            for &position in &self.removals.borrow().order[..self.removed] {
                is_kept[position as usize] = false;
            }
            self.column.types.iter().zip(is_kept).filter(|it| it.1).map(|it| *it.0).collect()
        })
    }

    /// The same members, as another column shows them.
    fn seen_as(&self, column: Rc<Column>) -> Subset {
        Subset::new(self.index.clone(), column, self.removals.clone(), self.removed)
    }

    fn new(
        index: Rc<UnionIndex>,
        column: Rc<Column>,
        removals: Rc<RefCell<Removals>>,
        removed: usize,
    ) -> Subset {
        let (last_step, list, tags) = Default::default();
        Subset { index, column, removals, removed, last_step, list, tags }
    }

    /// It shares the log, unless another subset has gone on from here in another way.
    fn remove(&mut self, position: u32) {
        let next = self.removals.borrow().order.get(self.removed).copied();
        if next.is_some_and(|it| it != position) {
            let order = self.removals.borrow().order[..self.removed].to_vec();
            let ranks = order.iter().copied().zip(0..).collect();
            self.removals = Rc::new(RefCell::new(Removals { order, ranks }));
        }
        if next != Some(position) {
            let mut removals = self.removals.borrow_mut();
            removals.order.push(position);
            removals.ranks.insert(position, self.removed);
        }
        self.removed += 1;
    }
}

impl Store {
    #[inline]
    pub(crate) fn as_subset(&self, ty: TypeId) -> Option<Rc<Subset>> {
        match ty.may_be(Hints::SUBSET).then(|| self.get(ty))? {
            Type::Subset(slot) => Some(self.subsets.borrow()[*slot as usize].clone()),
            _ => None,
        }
    }

    #[cold]
    #[inline(never)]
    pub(crate) fn spell_out(&self, ty: TypeId) -> TypeId {
        let subset = self.as_subset(ty).expect("only a subset is spelt out");
        // Its members are tidy already.
        let union = self.intern(Type::Union(subset.list().into()));
        self.flat_members.borrow_mut().insert(union, Members::Many(subset.list().into()));
        self.successor(ty).set(Some(union));
        union
    }

    fn subset_type(&self, subset: Subset) -> TypeId {
        if subset.len() < LONG_UNION {
            return self.union(subset.list().iter().copied());
        }
        let slot = self.subsets.borrow().len() as u32;
        self.subsets.borrow_mut().push(subset.into());
        self.add(Type::Subset(slot))
    }

    /// The type that `member` was taken out of to make `rest`.
    pub(crate) fn restored(&self, rest: TypeId, member: TypeId) -> Option<TypeId> {
        self.as_subset(rest)?.last_step.filter(|it| it.1 == member).map(|it| it.0)
    }
}

impl Solver<'_> {
    /// Whether it is a subset of a union that is `whole`, or that fits it.
    #[inline]
    pub(crate) fn is_subset_of(&self, ty: TypeId, whole: TypeId) -> bool {
        let subset = self.as_subset(ty).filter(|it| Rc::ptr_eq(&it.column, &it.index.members));
        subset.is_some_and(|it| self.is_settled(whole) && self.is_subtype(it.whole(), whole))
    }

    /// For a type with many members.
    pub(crate) fn indexed(&self, union: TypeId) -> Rc<Subset> {
        self.as_subset(union).unwrap_or_else(|| {
            let union = self.resolve(union);
            let known = self.long_unions.borrow().get(&union).cloned();
            known.unwrap_or_else(|| {
                let index = Rc::new(UnionIndex::new(*self, union));
                let whole =
                    Rc::new(Subset::new(index.clone(), index.members.clone(), Rc::default(), 0));
                self.long_unions.borrow_mut().insert(union, whole.clone());
                whole
            })
        })
    }

    /// If it has many members, all of them known for good.
    pub(crate) fn long_union(&self, ty: TypeId) -> Option<Rc<Subset>> {
        let subset = (self.members(ty).len() >= LONG_UNION).then(|| self.indexed(ty))?;
        (self.is_settled(subset.whole()) && !subset.index.is_partly_lenient).then_some(subset)
    }

    pub(crate) fn subset_kinds(&self, subset: &Subset) -> Option<Kinds> {
        subset.column.kinds.map(|it| if subset.has_nil() { it | Kinds::NIL } else { it })
    }

    /// The members of a long union that a test for `nil`, a string or a record can pass.
    pub fn select_by_key(&self, ty: TypeId, test: TypeId) -> Option<TypeId> {
        let (subset, key) = (self.long_union(ty)?, self.key_of(test)?);
        Some(self.union(subset.members_at(subset.column.find(key)?)))
    }

    /// All the others.
    pub(crate) fn subtract_by_key(&self, ty: TypeId, test: TypeId) -> Option<TypeId> {
        let (subset, key) = (self.long_union(ty)?, self.key_of(test)?);
        let positions = match key {
            Key::Nil => subset.index.nil.as_slice(),
            _ => subset.column.find(key)?,
        };
        let mut rest = subset.seen_as(subset.column.clone());
        positions.iter().filter(|&&it| subset.has(it)).for_each(|&it| rest.remove(it));
        if rest.removed == subset.removed {
            return Some(ty);
        }

        rest.last_step = Some((ty, self.union(subset.members_at(positions))));
        Some(self.subset_type(rest))
    }

    /// The type of a property of a long union, if it is one type throughout or a tag of each member.
    pub fn shared_prop(&self, ty: TypeId, name: Name) -> Option<TypeId> {
        let subset = self.long_union(ty).filter(|it| !it.has_nil())?;
        if !Rc::ptr_eq(&subset.column, &subset.index.members) {
            return None;
        }
        let column = subset.index.column(*self, name)?;
        if column.is_constant {
            return Some(column.types[0]);
        }
        let is_tag = column.tells_apart() && column.kinds == Some(Kinds::STRING);
        let mut known = subset.tags.borrow_mut();
        is_tag
            .then(|| *known.entry(name).or_insert_with(|| self.subset_type(subset.seen_as(column))))
    }

    /// The members of a long union whose tag passes `test`.
    pub(crate) fn select_by_tags(
        &self,
        ty: TypeId,
        name: Name,
        test: &impl Fn(TypeId) -> TypeId,
    ) -> Option<TypeId> {
        let tags = self.shared_prop(ty, name)?;
        let (subset, left) = (self.indexed(ty), test(tags));
        let column = subset.index.column(*self, name)?;
        if left == TypeId::NEVER {
            return Some(left);
        }
        if left == tags || column.is_constant {
            return Some(ty);
        }
        if let Some(tags_left) = self.as_subset(left).filter(|it| Rc::ptr_eq(&it.column, &column)) {
            let mut rest = tags_left.seen_as(subset.column.clone());
            if rest.removed == subset.removed + 1 {
                let taken = rest.removals.borrow().order[subset.removed];
                rest.last_step = Some((ty, subset.column.types[taken as usize]));
            }
            rest.tags.get_mut().insert(name, left);
            return Some(self.subset_type(rest));
        }
        let mut positions = Positions::new();
        for &tag in self.members(left).iter() {
            positions.extend_from_slice(column.find(self.key_of(tag)?)?);
        }
        positions.sort_unstable();
        Some(self.union(subset.members_at(&positions)))
    }
}
