//! Places: the variables, and the paths from them, that a test or an assignment can be about.

use hir::{ExprId, ExprKind, LocalId, Module, Name, RawIdx, TextRange, TextSize};
use rustc_hash::FxHashMap;

use crate::body::Body;
use crate::outline::{Write, field_of};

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
}

impl Place {
    pub fn of(local: LocalId) -> Place {
        Place(local.into_raw().into_u32())
    }
}

impl Places {
    pub fn new(module: &Module) -> Places {
        Places {
            local_count: module.locals.len() as u32,
            steps: Vec::new(),
            numbers: FxHashMap::default(),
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
        Some(place)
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
        let mut places = self.cx.places.borrow_mut();
        let receiver = places.of_expr(self.module, receiver, false)?;
        self.flow.get(places.find(Step::Field(receiver, name), false)?)
    }

    /// Ends all that is known about a place and what lies under it.
    pub fn forget(&mut self, place: Place) {
        let places = self.cx.places.borrow();
        self.flow.retain(|known| !places.involves(known, &|it| it == place));
    }

    /// Ends what is known of each property that the code from `start` on assigns, outside `closure`.
    pub fn forget_fields_assigned_after(&mut self, start: TextSize, closure: TextRange) {
        let known = self.flow.facts.clone();
        for &(place, ty) in known.iter() {
            let Some(Step::Field(_, name)) = self.cx.places.borrow().step(place) else { continue };
            let is_later = |write: &Write| {
                let range = self.module[write.target].range;
                range.start() >= start
                    && !closure.contains_range(range)
                    && self.place(write.target) == Some(place)
                    && !self.keeps_narrowing(write, ty)
            };
            if self.cx.outline().field_writes.get(&name).is_some_and(|it| it.iter().any(is_later)) {
                self.forget(place);
            }
        }
    }

    /// Whether an assignment, which may not have been inferred yet, stores another `narrowed`.
    fn keeps_narrowing(&self, write: &Write, narrowed: types::TypeId) -> bool {
        let Some(value) = write.value else { return true };
        match self.cx.exprs.get(value) {
            Some(ty) => self.types.is_loose_subtype(ty, narrowed),
            None => match self.module[value].kind {
                ExprKind::Nil | ExprKind::Bool(_) | ExprKind::String(_) | ExprKind::If { .. } => {
                    false
                }
                ExprKind::Local(local) => {
                    self.cx.locals.get(local).is_none_or(|it| !self.types.is_optional(it))
                }
                _ => true,
            },
        }
    }

    /// Ends all that is known through the locals that `is_gone` picks.
    pub fn forget_locals(&mut self, is_gone: impl Fn(LocalId) -> bool) {
        let places = self.cx.places.borrow();
        self.flow.retain(|known| {
            !places.involves(known, &|it| places.as_local(it).is_some_and(&is_gone))
        });
    }
}
