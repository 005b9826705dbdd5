//! The alternatives of a union and the parts of an intersection, through any aliases.

use std::ops::Deref;
use std::rc::Rc;

use crate::id::Hints;
use crate::small::SmallSet;
use crate::subset::Subset;
use crate::*;

/// The alternatives of a type: none for `never`, and just itself for anything but a union.
#[derive(Clone)]
pub enum Members {
    One([TypeId; 1]),
    Many(Rc<[TypeId]>),
    /// They are listed only when one of them is asked for.
    Some(Rc<Subset>),
}

impl Members {
    #[inline]
    pub fn len(&self) -> usize {
        match self {
            Members::One(_) => 1,
            Members::Many(many) => many.len(),
            Members::Some(subset) => subset.len(),
        }
    }

    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }
}

impl Deref for Members {
    type Target = [TypeId];

    #[inline]
    fn deref(&self) -> &[TypeId] {
        match self {
            Members::One(one) => one,
            Members::Many(many) => many,
            Members::Some(subset) => subset.list(),
        }
    }
}

/// The most alternatives that an intersection of unions is multiplied out to.
const WIDEST_PRODUCT: usize = 4096;

impl Solver<'_> {
    /// Its alternatives, through aliases, with intersections of unions multiplied out. Each keeps
    /// its alias, so resolve it to see its structure.
    #[inline]
    pub fn members(&self, id: TypeId) -> Members {
        if id.may_be(Hints::INDIRECT.with(Hints::PARTS)) {
            self.look_up_members(id)
        } else {
            Members::One([id])
        }
    }

    fn look_up_members(&self, id: TypeId) -> Members {
        if let Some(subset) = self.as_subset(id) {
            return Members::Some(subset);
        }
        let resolved = self.resolve(id);
        match resolved.may_be(Hints::PARTS).then(|| self.get(resolved)) {
            Some(Type::Never | Type::Union(_) | Type::Intersection(_)) => {}
            _ => return Members::One([id]),
        }
        let known = self.flat_members.borrow().get(&resolved).cloned();
        let members = known.unwrap_or_else(|| self.flatten_members(resolved));
        if *members == [resolved] { Members::One([id]) } else { members }
    }

    fn flatten_members(&self, resolved: TypeId) -> Members {
        let mut flattener = Flattener { types: *self, seen: SmallSet::default(), is_final: true };
        let mut members = List::new();
        flattener.collect(resolved, &mut members);
        let members = Members::Many(members[..].into());
        if flattener.is_final {
            self.flat_members.borrow_mut().insert(resolved, members.clone());
        }
        members
    }

    /// The parts of an intersection, through aliases, or just the type itself.
    #[inline]
    pub fn conjuncts(&self, id: TypeId) -> smallvec::SmallVec<[TypeId; 4]> {
        let whole = self.resolve(id);
        match whole.may_be(Hints::PARTS).then(|| self.get(whole)) {
            Some(Type::Intersection(parts)) => self.flatten_conjuncts(whole, parts),
            _ => smallvec::SmallVec::from_buf_and_len([id; 4], 1),
        }
    }

    fn flatten_conjuncts(
        &self,
        whole: TypeId,
        parts: &[TypeId],
    ) -> smallvec::SmallVec<[TypeId; 4]> {
        let mut found = smallvec::SmallVec::new();
        let mut pending: smallvec::SmallVec<[TypeId; 4]> = parts.iter().rev().copied().collect();
        let mut opened = SmallSet::default();
        while let Some(next) = pending.pop() {
            let resolved = self.resolve(next);
            match self.get(resolved) {
                Type::Intersection(parts) if resolved != whole && opened.insert(resolved) => {
                    pending.extend(parts.iter().rev().copied());
                }
                Type::Intersection(_) => {}
                _ => found.push(next),
            }
        }
        found
    }
}

type List = smallvec::SmallVec<[TypeId; 8]>;

struct Flattener<'s> {
    types: Solver<'s>,
    seen: SmallSet,
    /// No member can still turn into something else, so the result can be remembered.
    is_final: bool,
}

impl Flattener<'_> {
    fn collect(&mut self, id: TypeId, members: &mut List) {
        let types = self.types;
        let resolved = types.resolve(id);
        let is_named_error = resolved.is_unknowable() && id != resolved;
        let may_change = !types.is_settled(id)
            && !matches!(
                types.get(id),
                Type::Union(_)
                    | Type::Intersection(_)
                    | Type::Open(_)
                    | Type::Table(_)
                    | Type::Function(_)
                    | Type::WithMetatable { .. }
            );
        self.is_final &= !is_named_error && !may_change;
        if !self.seen.insert(resolved) {
            return;
        }
        match types.get(resolved) {
            Type::Never => {}
            Type::Union(parts) => {
                types.descend(|| parts.iter().for_each(|&part| self.collect(part, members)));
            }
            Type::Intersection(_) => {
                if types.descend(|| self.multiply_out(id, members)).is_none() {
                    members.push(Gap::Limit.ty());
                }
            }
            _ => members.push(id),
        }
    }

    fn multiply_out(&mut self, id: TypeId, members: &mut List) {
        let types = self.types;
        let parts = types.conjuncts(id);
        self.is_final &= parts.iter().all(|&part| !matches!(types.get(part), Type::Var(_)));
        let is_plain = |&part: &TypeId| {
            !matches!(
                types.structure(part),
                Type::Union(_)
                    | Type::Never
                    | Type::Any
                    | Type::Error
                    | Type::Unchecked(_)
                    | Type::Unknown
            )
        };
        if parts.iter().all(is_plain) {
            let kinds = types.kinds(id);
            let is_simple = |&part: &TypeId| {
                matches!(types.structure(part), Type::Primitive(_) | Type::String(_))
            };
            if !kinds.is_empty() && !parts.iter().any(is_simple) {
                return members.push(id);
            }
        }
        let mut products = vec![TypeId::UNKNOWN];
        for &part in &parts {
            let alternatives = types.members(part);
            if products.len() * alternatives.len() > WIDEST_PRODUCT.max(alternatives.len()) {
                types.gave_up.set(true);
                return members.push(Gap::Limit.ty());
            }
            let pairs = products.iter().flat_map(|&a| alternatives.iter().map(move |&b| (a, b)));
            products = pairs
                .map(|(a, b)| types.meet_members(a, b))
                .filter(|&it| it != TypeId::NEVER)
                .collect();
        }
        members.extend(products);
    }
}
