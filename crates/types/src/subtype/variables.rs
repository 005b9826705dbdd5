//! Subtyping where one side is a variable: the other side becomes a bound, which must agree with the
//! bounds on the opposite side.

use super::Relation;
use crate::*;

/// An element that has taken this many types is checked against them as one union.
const MOST_LOWER_BOUNDS: usize = 64;

impl Relation<'_> {
    /// The younger variable holds the link, since it is solved first.
    pub(super) fn relate_variables(&mut self, sub: TypeId, sup: TypeId) -> bool {
        if self.types.var_role(sup) == Some(VarRole::Element) {
            self.types.let_escape(sub);
        }
        // A parameter that is put into another one must suit what that holds.
        let is_parameter = |var| self.types.var_role(var) == Some(VarRole::Parameter);
        if self.types.var_slot(sub) > self.types.var_slot(sup)
            || is_parameter(sub) && is_parameter(sup)
        {
            self.lower_upper_bound(sub, sup)
        } else {
            self.raise_lower_bound(sub, sup)
        }
    }

    /// A type argument that is chosen once cannot be a generic that is chosen anew at each call.
    fn escapes_scope(&self, bound: TypeId, var: TypeId) -> bool {
        let types = self.types;
        let is_out_of_reach =
            |&(generic, first): &(TypeId, u32)| generic == bound && types.var_slot(var) < first;
        self.scoped_generics.iter().any(is_out_of_reach)
            && types.var_role(var) != Some(VarRole::Parameter)
            && !types.is_lenient(bound)
    }

    pub(super) fn raise_lower_bound(&mut self, sub: TypeId, var: TypeId) -> bool {
        let types = self.types;
        if self.escapes_scope(sub, var) {
            return false;
        }
        let (role, count) = types.with_var(var, |var| (var.role, var.lower.len()));
        if role == VarRole::Element {
            types.let_escape(sub);
        }
        let sub = if role == VarRole::Argument && count < MOST_LOWER_BOUNDS {
            sub
        } else {
            types.widen(sub)
        };
        if count >= MOST_LOWER_BOUNDS
            && types
                .lower_bounds(var)
                .iter()
                .rev()
                .take(MOST_LOWER_BOUNDS)
                .any(|&it| types.is_subtype(sub, it))
        {
            return true;
        }
        !types.add_lower(var, sub)
            || types
                .descend(|| {
                    types.upper_bounds(var).into_iter().all(|upper| self.relate(sub, upper))
                })
                .unwrap_or(true)
    }

    pub(super) fn lower_upper_bound(&mut self, var: TypeId, sup: TypeId) -> bool {
        let types = self.types;
        if self.escapes_scope(sup, var) {
            return false;
        }
        if matches!(types.structure(sup), Type::Union(_)) {
            let members = types.members(sup);
            if members.iter().any(|&member| types.resolve(member) == var) {
                return true;
            }
            // `x` passed for a `T?` says what `T` is, rather than what `x` must be.
            let younger = members.iter().map(|&member| types.resolve(member)).find(|&member| {
                types.var_role(member) == Some(VarRole::Argument)
                    && types.var_slot(member) > types.var_slot(var)
            });
            if let Some(younger) = younger.filter(|_| types.lower_bounds(var).is_empty()) {
                return self.raise_lower_bound(var, younger);
            }
        }
        if types.var_role(var) == Some(VarRole::Parameter) {
            if let Some(holds) = self.relate_known_usage(var, sup) {
                return holds;
            }
            self.hand_over_arguments(var, sup);
        }
        let sup = types.widen(sup);
        !types.add_upper(var, sup)
            || types
                .descend(|| {
                    types.lower_bounds(var).into_iter().all(|lower| self.relate(lower, sup))
                })
                .unwrap_or(true)
    }

    /// A string passed for `K | "a"` makes `K` that very string, as the other tags suggest.
    pub(super) fn relate_to_open_tags(&mut self, string: TypeId, union: TypeId) -> Option<bool> {
        let types = self.types;
        let (members, tag) = (types.members(union), types.sharpen(string));
        let is_tag = |&ty: &TypeId| matches!(types.structure(ty), Type::String(_));
        let mut open = members.iter().map(|&member| types.resolve(member));
        let var = open.find(|&it| types.var_role(it) == Some(VarRole::Argument))?;
        if !is_tag(&tag) || !members.iter().any(is_tag) {
            return None;
        }
        if members.iter().filter(|it| is_tag(it)).any(|&listed| types.is_subtype(tag, listed)) {
            types.with_var(var, |var| var.fallback = Some(tag));
            return Some(true);
        }
        Some(self.raise_lower_bound(tag, var))
    }

    /// A parameter that is already required to be a `{ number }` tells a `{ T }` what `T` is.
    fn relate_known_usage(&mut self, var: TypeId, sup: TypeId) -> Option<bool> {
        let types = self.types;
        let is_known = |&upper: &TypeId| types.is_settled(upper) && !types.is_lenient(upper);
        let known = types.upper_bounds(var).into_iter().filter(is_known);
        known.into_iter().any(|upper| self.attempt(|this| this.relate(upper, sup))).then_some(true)
    }

    /// The type arguments inside a parameter's bound now describe that parameter, and are
    /// generalised with it rather than solved with their call.
    fn hand_over_arguments(&mut self, parameter: TypeId, bound: TypeId) {
        let types = self.types;
        let root = types.with_var(parameter, |var| var.root);
        types.for_each_argument(bound, |argument| {
            types.with_var(argument, |var| {
                if var.lower.is_empty() {
                    (var.role, var.root) = (VarRole::Parameter, root);
                }
            });
        });
    }

    /// `x & test` fits `sup` when `x` fits `sup` or fails the test.
    pub(super) fn relate_narrowed_variable(
        &mut self,
        var: TypeId,
        parts: &[TypeId],
        sup: TypeId,
    ) -> bool {
        let types = self.types;
        let tests = || parts.iter().copied().filter(|&part| types.resolve(part) != var);
        let test = tests().fold(TypeId::UNKNOWN, |all, part| types.meet(all, part));
        // That it is some table says nothing of what is in it.
        let is_vague = test == TypeId::TABLE && types.has_unsolved_arguments(sup);
        if !is_vague && self.attempt(|this| this.relate(test, sup)) {
            return true;
        }
        if !matches!(types.structure(test), Type::Negation(_)) && types.are_disjoint(test, sup) {
            return false;
        }
        if types.var_role(var) != Some(VarRole::Parameter) {
            let narrowed = |lower| types.meet(lower, test);
            return types
                .lower_bounds(var)
                .into_iter()
                .all(|lower| self.relate(narrowed(lower), sup));
        }
        self.relate(
            var,
            types.union(std::iter::once(sup).chain(tests().map(|it| types.negation(it)))),
        )
    }

    /// A type argument in an invariant position is known exactly, which helps the later arguments.
    pub(super) fn equate(&mut self, argument: TypeId, ty: TypeId) -> bool {
        let types = self.types;
        let ty = types.widen(ty);
        if types.is_alternative_of(argument, ty) {
            return true;
        }
        let (lower, upper) = (types.lower_bounds(argument), types.upper_bounds(argument));
        types.bind(argument, ty);
        lower.into_iter().all(|lower| self.relate(lower, ty))
            && upper.into_iter().all(|upper| self.relate(ty, upper))
    }

    /// `any` passed for a `{ T }` makes `T` `any`, unless another argument says more.
    pub(super) fn spread(&mut self, untyped: TypeId, target: TypeId) {
        let types = self.types;
        types.for_each_argument(target, |argument| {
            types.with_var(argument, |var| var.fallback = Some(untyped))
        });
    }
}
