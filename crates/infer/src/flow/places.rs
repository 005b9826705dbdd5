//! Places: the variables, and the paths from them, that a test or an assignment can be about.

use hir::{ExprId, ExprKind, LocalId, Module, Name, RawIdx};
use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use crate::body::Body;
use crate::outline::field_of;

/// A local's place is its own number, and the others follow.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Place(u32);

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Step {
    Global(Name),
    Field(Place, Name),
    /// `t[k]`
    Keyed(Place, LocalId),
    /// `t[1]`, by the number's bits.
    Numbered(Place, u64),
}

pub struct Places {
    local_count: u32,
    steps: Vec<Step>,
    numbers: FxHashMap<Step, Place>,
    /// The places that lie directly under each, or are keyed by it.
    dependants: FxHashMap<Place, SmallVec<[Place; 4]>>,
}

impl Place {
    pub fn of(local: LocalId) -> Place {
        Place(local.into_raw().into_u32())
    }

    pub(super) fn number(self) -> u32 {
        self.0
    }
}

impl Places {
    pub fn new(module: &Module) -> Places {
        Places {
            local_count: module.locals.len() as u32,
            steps: Vec::new(),
            numbers: FxHashMap::default(),
            dependants: FxHashMap::default(),
        }
    }

    fn step(&self, place: Place) -> Option<Step> {
        place.0.checked_sub(self.local_count).map(|position| self.steps[position as usize])
    }

    fn find(&mut self, step: Step, may_add: bool) -> Option<Place> {
        let known = self.numbers.get(&step).copied();
        if known.is_some() || !may_add {
            return known;
        }
        let place = Place(self.local_count + self.steps.len() as u32);
        self.steps.push(step);
        self.numbers.insert(step, place);
        let above = match step {
            Step::Global(_) => [None, None],
            Step::Field(parent, _) | Step::Numbered(parent, _) => [Some(parent), None],
            Step::Keyed(parent, key) => [Some(parent), Some(Place::of(key))],
        };
        for above in above.into_iter().flatten() {
            self.dependants.entry(above).or_default().push(place);
        }
        Some(place)
    }

    /// Visits a place, and all that it [is involved in](Places::involves).
    pub(super) fn for_each_under(&self, place: Place, visit: &mut impl FnMut(Place)) {
        visit(place);
        self.dependants
            .get(&place)
            .into_iter()
            .flatten()
            .for_each(|&it| self.for_each_under(it, visit));
    }

    pub(super) fn field_name(&self, place: Place) -> Option<Name> {
        match self.step(place)? {
            Step::Field(_, name) => Some(name),
            _ => None,
        }
    }

    /// The place of the method of `receiver:name()`, if anything has been said of it.
    pub(super) fn of_method(
        &mut self,
        module: &Module,
        receiver: ExprId,
        name: Name,
    ) -> Option<Place> {
        let receiver = self.of_expr(module, receiver, false)?;
        self.find(Step::Field(receiver, name), false)
    }

    pub fn of_expr(&mut self, module: &Module, expr: ExprId, may_add: bool) -> Option<Place> {
        if let Some((base, field)) = field_of(module, expr) {
            let base = self.of_expr(module, base, may_add)?;
            return self.find(Step::Field(base, field.name), may_add);
        }
        let step = match module[expr].kind {
            ExprKind::Local(local) => return Some(Place::of(local)),
            ExprKind::Paren(inner) => return self.of_expr(module, inner, may_add),
            ExprKind::Global(name) => Step::Global(name),
            ExprKind::Index { base, key } => match module[key].kind {
                ExprKind::Local(key) => Step::Keyed(self.of_expr(module, base, may_add)?, key),
                ExprKind::Number(key) => {
                    Step::Numbered(self.of_expr(module, base, may_add)?, key.to_bits())
                }
                _ => return None,
            },
            _ => return None,
        };
        self.find(step, may_add)
    }

    /// Whether `matches` accepts the place, one that it lies under, or a local that it is keyed by.
    pub fn involves(&self, mut place: Place, matches: &impl Fn(Place) -> bool) -> bool {
        loop {
            if matches(place) {
                return true;
            }
            place = match self.step(place) {
                None | Some(Step::Global(_)) => return false,
                Some(Step::Keyed(_, key)) if matches(Place::of(key)) => return true,
                Some(
                    Step::Field(parent, _) | Step::Keyed(parent, _) | Step::Numbered(parent, _),
                ) => parent,
            };
        }
    }

    pub fn as_local(&self, place: Place) -> Option<LocalId> {
        (place.0 < self.local_count).then(|| LocalId::from_raw(RawIdx::from_u32(place.0)))
    }
}

impl Body<'_> {
    pub fn place(&self, expr: ExprId) -> Option<Place> {
        self.cx.place(expr)
    }

    pub fn field_place(&self, base: ExprId, name: Name) -> Option<Place> {
        let base = self.place(base)?;
        self.cx.places.borrow_mut().find(Step::Field(base, name), true)
    }

    /// What a test or an assignment has shown `expr` to be.
    pub fn narrowed(&self, expr: ExprId) -> Option<types::TypeId> {
        if self.flow.is_empty() {
            return None;
        }
        self.flow.get(self.cx.places.borrow_mut().of_expr(self.module, expr, false)?)
    }

    /// The same for the method of `receiver:name()`.
    pub fn narrowed_field(&self, receiver: ExprId, name: Name) -> Option<types::TypeId> {
        if self.flow.is_empty() {
            return None;
        }
        self.flow.get(self.cx.places.borrow_mut().of_method(self.module, receiver, name)?)
    }
}
