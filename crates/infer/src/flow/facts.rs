//! A map from places to types that is cheap to copy, and to compare with its copies.
//!
//! It is one sorted list until that grows long, and then a tree of such lists by the digits of the
//! place. Copies share each node until they change it, so a branch costs only what it changes.

use std::rc::Rc;

use smallvec::SmallVec;
use types::TypeId;

use super::Place;

const LONGEST_LIST: usize = 32;
const DIGIT_BITS: u32 = 4;

#[derive(Clone, Default)]
pub struct Facts(Option<Rc<Node>>);

#[derive(Clone)]
enum Node {
    List(SmallVec<[(Place, TypeId); 7]>),
    Fork([Facts; 1 << DIGIT_BITS]),
}

fn digit(place: Place, depth: u32) -> usize {
    (place.number() >> (DIGIT_BITS * depth)) as usize % (1 << DIGIT_BITS)
}

impl Facts {
    pub fn is_empty(&self) -> bool {
        self.0.is_none()
    }

    /// Whether going through them all would take more than a moment.
    pub fn are_many(&self) -> bool {
        matches!(self.0.as_deref(), Some(Node::Fork(_)))
    }

    /// Whether one is an unchanged copy of the other.
    pub fn is_copy_of(&self, other: &Facts) -> bool {
        self.0.as_ref().map(Rc::as_ptr) == other.0.as_ref().map(Rc::as_ptr)
    }

    #[inline]
    pub fn get(&self, place: Place) -> Option<TypeId> {
        self.get_at(place, 0)
    }

    fn get_at(&self, place: Place, depth: u32) -> Option<TypeId> {
        match self.0.as_deref()? {
            Node::List(list) => list.iter().find(|fact| fact.0 == place).map(|fact| fact.1),
            Node::Fork(parts) => parts[digit(place, depth)].get_at(place, depth + 1),
        }
    }

    /// `None` removes the place.
    pub fn set(&mut self, place: Place, ty: Option<TypeId>) {
        if self.get(place) != ty {
            self.change(place, ty, 0);
        }
    }

    fn change(&mut self, place: Place, ty: Option<TypeId>, depth: u32) {
        let node = self.0.get_or_insert_with(|| Rc::new(Node::List(SmallVec::new())));
        let is_empty = match Rc::make_mut(node) {
            Node::Fork(parts) => {
                parts[digit(place, depth)].change(place, ty, depth + 1);
                parts.iter().all(Facts::is_empty)
            }
            Node::List(list) => {
                match (list.binary_search_by_key(&place, |fact| fact.0), ty) {
                    (Ok(at), Some(ty)) => list[at].1 = ty,
                    (Ok(at), None) => _ = list.remove(at),
                    (Err(at), Some(ty)) => list.insert(at, (place, ty)),
                    (Err(_), None) => {}
                }
                if list.len() > LONGEST_LIST {
                    let mut fork = Facts(Some(Rc::new(Node::Fork(Default::default()))));
                    list.iter().for_each(|&(place, ty)| fork.change(place, Some(ty), depth));
                    return *self = fork;
                }
                list.is_empty()
            }
        };
        if is_empty {
            self.0 = None;
        }
    }

    pub fn for_each(&self, visit: &mut impl FnMut(Place, TypeId)) {
        match self.0.as_deref() {
            Some(Node::List(list)) => list.iter().for_each(|&(place, ty)| visit(place, ty)),
            Some(Node::Fork(parts)) => parts.iter().for_each(|part| part.for_each(visit)),
            None => {}
        }
    }

    pub fn retain(&mut self, mut keep: impl FnMut(Place) -> bool) {
        let mut gone = SmallVec::<[Place; 8]>::new();
        self.for_each(&mut |place, _| {
            if !keep(place) {
                gone.push(place);
            }
        });
        gone.into_iter().for_each(|place| self.change(place, None, 0));
    }

    /// Visits each place of which the two say different things, with what this one says and then
    /// what the other does.
    pub fn compare(
        &self,
        other: &Facts,
        visit: &mut impl FnMut(Place, Option<TypeId>, Option<TypeId>),
    ) {
        self.compare_at(other, 0, visit);
    }

    fn compare_at(
        &self,
        other: &Facts,
        depth: u32,
        visit: &mut impl FnMut(Place, Option<TypeId>, Option<TypeId>),
    ) {
        if self.is_copy_of(other) {
            return;
        }
        if let (Some(Node::Fork(ours)), Some(Node::Fork(theirs))) =
            (self.0.as_deref(), other.0.as_deref())
        {
            return ours.iter().zip(theirs).for_each(|(a, b)| a.compare_at(b, depth + 1, visit));
        }
        if let (Some(Node::List(ours)), Some(Node::List(theirs))) =
            (self.0.as_deref(), other.0.as_deref())
        {
            return compare_lists(ours, theirs, visit);
        }
        self.for_each(&mut |place, ty| {
            let theirs = other.get_at(place, depth);
            if theirs != Some(ty) {
                visit(place, Some(ty), theirs);
            }
        });
        other.for_each(&mut |place, ty| {
            if self.get_at(place, depth).is_none() {
                visit(place, None, Some(ty));
            }
        });
    }
}

fn compare_lists(
    mut ours: &[(Place, TypeId)],
    mut theirs: &[(Place, TypeId)],
    visit: &mut impl FnMut(Place, Option<TypeId>, Option<TypeId>),
) {
    while let Some(place) = ours.first().into_iter().chain(theirs.first()).map(|fact| fact.0).min()
    {
        let take = |list: &mut &[(Place, TypeId)]| {
            let ty = list.first().filter(|fact| fact.0 == place)?.1;
            *list = &list[1..];
            Some(ty)
        };
        let (a, b) = (take(&mut ours), take(&mut theirs));
        if a != b {
            visit(place, a, b);
        }
    }
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeMap;

    use hir::{LocalId, RawIdx};

    use super::*;

    #[test]
    fn copies_agree_with_plain_maps() {
        let mut random = fastrand::Rng::with_seed(1);
        let mut copies = vec![(Facts::default(), BTreeMap::new())];
        for _ in 0..400 {
            let (old, old_model) =
                copies[copies.len() - 1 - random.usize(..copies.len().min(3))].clone();
            let (mut new, mut model) = (old.clone(), old_model.clone());
            for _ in 0..random.usize(..40) {
                let place = Place::of(LocalId::from_raw(RawIdx::from_u32(random.u32(..2000))));
                let ty = [None, Some(TypeId::NIL), Some(TypeId::NUMBER)][random.usize(..3)];
                new.set(place, ty);
                model.remove(&place);
                model.extend(ty.map(|ty| (place, ty)));
            }
            let mut patched = old_model;
            old.compare(&new, &mut |place, before, after| {
                assert!(before != after && after == new.get(place));
                assert!(before == patched.remove(&place));
                patched.extend(after.map(|ty| (place, ty)));
            });
            assert!(patched == model);
            copies.push((new, model));
        }
        assert!(copies.last().unwrap().0.are_many());
    }
}
