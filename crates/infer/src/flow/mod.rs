//! What is known at one point of a function, beyond the declared types.

mod branching;
mod conditions;
mod facts;
mod forget;
mod loops;
mod outcomes;
mod places;
mod predicates;

use smallvec::SmallVec;

use facts::Facts;

pub use loops::Loop;
pub use outcomes::Outcome;
pub use places::{Place, Places};
use types::{Solver, TypeId};

#[derive(Clone, Default)]
pub struct Flow {
    /// A place that is not here has the type that its declaration gives it.
    facts: Facts,
    pub is_unreachable: bool,
    pub guard: crate::obligation::Guard,
}

impl Flow {
    pub fn is_empty(&self) -> bool {
        self.facts.is_empty()
    }

    pub fn get(&self, place: Place) -> Option<TypeId> {
        self.facts.get(place)
    }

    pub fn set(&mut self, place: Place, ty: TypeId) {
        self.facts.set(place, Some(ty));
    }

    fn remove(&mut self, place: Place) {
        self.facts.set(place, None);
    }

    /// Whether the types leave no value that could take this path.
    pub fn is_impossible(&self) -> bool {
        let mut found = false;
        self.facts.for_each(&mut |_, ty| found |= ty == TypeId::NEVER);
        found
    }

    pub fn unreachable(&self) -> Flow {
        Flow { is_unreachable: true, ..self.clone() }
    }

    /// What holds after either path.
    pub fn join(self, other: Flow, types: Solver<'_>) -> Flow {
        self.join_where(other, &|_| true, types)
    }

    /// The result is right only about the places that `matters` picks.
    fn join_where(
        mut self,
        other: Flow,
        matters: &impl Fn(Place) -> bool,
        types: Solver<'_>,
    ) -> Flow {
        if other.is_unreachable {
            return self;
        }
        if self.is_unreachable {
            return other;
        }
        self.facts.clone().compare(&other.facts, &mut |place, ours, theirs| {
            if matters(place) {
                self.facts.set(place, ours.zip(theirs).map(|(a, b)| types.join(a, b)));
            }
        });
        Flow { guard: self.guard.and(other.guard), ..self }
    }

    /// What holds after any of some paths.
    pub fn join_all(paths: &[Flow], types: Solver<'_>) -> Flow {
        Flow::join_all_where(paths, &|_| true, types)
    }

    /// Joining in pairs keeps a long chain of arms from being quadratic.
    fn join_all_where(paths: &[Flow], matters: &impl Fn(Place) -> bool, types: Solver<'_>) -> Flow {
        if paths.len() < 2 {
            return paths.first().cloned().unwrap_or_default();
        }
        let (earlier, later) = paths.split_at(paths.len() / 2);
        let [earlier, later] = [earlier, later].map(|it| Flow::join_all_where(it, matters, types));
        earlier.join_where(later, matters, types)
    }

    /// What holds after branches that began here, each with its entry and its exit. Where all of
    /// them come back, a place that they only tested is what it was before.
    fn rejoin(mut self, entries: &[Flow], exits: &[Flow], types: Solver<'_>) -> Flow {
        if exits.iter().any(|exit| exit.is_unreachable) {
            return Flow::join_all(exits, types);
        }
        let mut changed = SmallVec::<[Place; 8]>::new();
        for (entry, exit) in entries.iter().zip(exits) {
            entry.facts.compare(&exit.facts, &mut |place, _, _| changed.push(place));
        }
        changed.sort_unstable();
        let joined = Flow::join_all_where(exits, &|it| changed.binary_search(&it).is_ok(), types);
        changed.iter().for_each(|&place| self.facts.set(place, joined.get(place)));
        Flow { guard: joined.guard, ..self }
    }

    /// The places of which less is known at `other` than here. An error counts as no change, so
    /// that the reading which reported it is the one that is kept.
    fn changed_at(&self, other: &Flow, types: Solver<'_>) -> Vec<Place> {
        let is_covered = |known: TypeId, ty: TypeId| {
            ty == TypeId::ERROR
                || types.is_lenient(known)
                || matches!(types.get(known), types::Type::Union(parts) if parts.contains(&ty))
                || !types.is_lenient(ty)
                    && types.follow(types.join(known, ty)) == types.follow(known)
        };
        let mut changed = Vec::new();
        if !other.is_unreachable && !self.is_unreachable {
            self.facts.compare(&other.facts, &mut |place, known, ty| {
                if known.is_some_and(|known| !ty.is_some_and(|ty| is_covered(known, ty))) {
                    changed.push(place);
                }
            });
        }
        changed
    }
}
