//! Ending what is known of a place: at an assignment, at the end of a scope, and in a closure.
//!
//! While the facts are few, each is asked whether it still holds. Once they are many, the code
//! says which of them to look at.

use hir::{ExprKind, LocalId, TextRange, TextSize};

use super::{Facts, Place};
use crate::body::Body;
use crate::outline::Write;

impl Body<'_> {
    /// Ends all that is known about a place and what lies under it.
    pub fn forget(&mut self, place: Place) {
        let places = self.cx.places.borrow();
        if self.flow.facts.are_many() {
            places.for_each_under(place, &mut |it| self.flow.remove(it));
        } else {
            self.flow.facts.retain(|known| !places.involves(known, &|it| it == place));
        }
    }

    /// Drops the facts about the locals declared in `range`, which keeps every copy of them small.
    pub fn end_scope(&mut self, range: TextRange) {
        let (module, cx) = (self.module, self.cx);
        if self.flow.facts.are_many() {
            cx.outline().locals_in(module, range).iter().for_each(|&it| self.forget(Place::of(it)));
        } else if !self.flow.is_empty() {
            self.forget_locals(|local| range.contains(module[local].ident.range.start()));
        }
    }

    /// Where much is known, keeps only what the code in `range` can ask about.
    pub fn forget_unmentioned(&mut self, range: TextRange) {
        if self.flow.facts.are_many() {
            let mut kept = Facts::default();
            self.copy_mentioned(range, true, &mut kept);
            self.flow.facts = kept;
        }
    }

    /// A local may hold a test, which is read again where the local is tested.
    fn copy_mentioned(&self, range: TextRange, enters_tests: bool, kept: &mut Facts) {
        let module = self.module;
        for &expr in self.cx.outline().exprs_in(module, range) {
            let place = match &module[expr].kind {
                ExprKind::Call(call) => call.method.and_then(|it| {
                    self.cx.places.borrow_mut().of_method(module, call.callee, it.name)
                }),
                _ => self.cx.places.borrow_mut().of_expr(module, expr, false),
            };
            place.into_iter().for_each(|it| kept.set(it, self.flow.get(it)));
            let held = self.behind_local(expr);
            if enters_tests && held != expr && self.is_timeless(held) {
                self.copy_mentioned(module[held].range, false, kept);
            }
        }
    }

    /// Ends what is known of each property that the code from `start` on assigns, outside `closure`.
    pub fn forget_fields_assigned_after(&mut self, start: TextSize, closure: TextRange) {
        self.flow.facts.clone().for_each(&mut |place, ty| {
            let Some(name) = self.cx.places.borrow().field_name(place) else { return };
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
        });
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
        self.flow.facts.retain(|known| {
            !places.involves(known, &|it| places.as_local(it).is_some_and(&is_gone))
        });
    }
}
