//! What is known at one point of a function, beyond the declared types.

mod branching;
mod conditions;
mod loops;
mod outcomes;
mod places;
mod predicates;

use std::rc::Rc;

pub use loops::Loop;
pub use outcomes::Outcome;
pub use places::{Place, Places};
use types::{Solver, TypeId};

/// Every branch and closure takes a copy, so the facts are shared until one of them changes.
#[derive(Clone, Default, PartialEq)]
pub struct Flow {
    /// Sorted by place. A place that is not here has the type that its declaration gives it.
    facts: Rc<Vec<(Place, TypeId)>>,
    pub is_unreachable: bool,
    pub guard: crate::obligation::Guard,
}

impl Flow {
    fn position(&self, place: Place) -> Result<usize, usize> {
        self.facts.binary_search_by_key(&place, |fact| fact.0)
    }

    pub fn is_empty(&self) -> bool {
        self.facts.is_empty()
    }

    pub fn get(&self, place: Place) -> Option<TypeId> {
        self.position(place).ok().map(|position| self.facts[position].1)
    }

    pub fn set(&mut self, place: Place, ty: TypeId) {
        match self.position(place) {
            Ok(position) if self.facts[position].1 == ty => {}
            Ok(position) => Rc::make_mut(&mut self.facts)[position].1 = ty,
            Err(position) => Rc::make_mut(&mut self.facts).insert(position, (place, ty)),
        }
    }

    pub fn retain(&mut self, mut keep: impl FnMut(Place) -> bool) {
        if !self.facts.iter().all(|fact| keep(fact.0)) {
            Rc::make_mut(&mut self.facts).retain(|fact| keep(fact.0));
        }
    }

    /// Whether the types leave no value that could take this path.
    pub fn is_impossible(&self) -> bool {
        self.facts.iter().any(|fact| fact.1 == TypeId::NEVER)
    }

    pub fn unreachable(&self) -> Flow {
        Flow { is_unreachable: true, ..self.clone() }
    }

    /// What holds after either path.
    pub fn join(self, other: Flow, types: Solver<'_>) -> Flow {
        if other.is_unreachable {
            return self;
        }
        if self.is_unreachable {
            return other;
        }
        let guard = self.guard.and(other.guard);
        if Rc::ptr_eq(&self.facts, &other.facts) {
            return Flow { guard, ..self };
        }
        let shared = self
            .facts
            .iter()
            .filter_map(|&(place, ty)| Some((place, types.join(ty, other.get(place)?))));
        Flow { facts: Rc::new(shared.collect()), is_unreachable: false, guard }
    }

    /// What holds after any of some paths. Joining in pairs keeps a long chain of arms from being
    /// quadratic.
    pub fn join_all(mut paths: Vec<Flow>, types: Solver<'_>) -> Flow {
        if paths.len() <= 2 {
            return paths.into_iter().reduce(|a, b| a.join(b, types)).unwrap_or_default();
        }
        let later = paths.split_off(paths.len() / 2);
        Flow::join_all(paths, types).join(Flow::join_all(later, types), types)
    }

    /// What holds after branches that began here, each given by its entry and its exit. Where all
    /// of them come back, a place that they only tested is what it was before.
    pub fn rejoin(self, mut paths: Vec<(Flow, Flow)>, types: Solver<'_>) -> Flow {
        if paths.iter().any(|(_, exit)| exit.is_unreachable) {
            return Flow::join_all(paths.into_iter().map(|path| path.1).collect(), types);
        }
        let mut changed = Vec::new();
        for (entry, exit) in
            paths.iter().filter(|(entry, exit)| !Rc::ptr_eq(&entry.facts, &exit.facts))
        {
            let places = entry.facts.iter().chain(exit.facts.iter()).map(|fact| fact.0);
            changed.extend(places.filter(|&place| entry.get(place) != exit.get(place)));
        }
        changed.sort_unstable();
        let is_changed = |place| changed.binary_search(&place).is_ok();
        paths.iter_mut().for_each(|(_, exit)| exit.retain(is_changed));
        let joined = Flow::join_all(paths.into_iter().map(|path| path.1).collect(), types);
        let mut after = Flow { guard: joined.guard, ..self };
        after.retain(|place| !is_changed(place));
        joined.facts.iter().for_each(|&(place, ty)| after.set(place, ty));
        after
    }

    /// The places of which less is known at `other` than here. An error counts as no change, so
    /// that the reading which reported it is the one that is kept.
    fn changed_at(&self, other: &Flow, types: Solver<'_>) -> Vec<Place> {
        let is_covered = |known: TypeId, ty: TypeId| {
            known == ty
                || ty == TypeId::ERROR
                || types.is_lenient(known)
                || matches!(types.get(known), types::Type::Union(parts) if parts.contains(&ty))
                || !types.is_lenient(ty) && types.join(known, ty) == types.follow(known)
        };
        let facts = self.facts.iter().filter(|_| !other.is_unreachable && !self.is_unreachable);
        let changed = facts
            .filter(|&&(place, known)| !other.get(place).is_some_and(|ty| is_covered(known, ty)));
        changed.map(|fact| fact.0).collect()
    }
}
