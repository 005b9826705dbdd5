//! Subtyping of functions and of the packs that they take and return.

use super::{Relation, Slack};
use crate::*;

/// What becomes of values beyond the last one that is wanted.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Surplus {
    Rejected,
    Dropped,
}

impl Relation<'_> {
    /// Each instantiation makes new types, so a generic method that returns its own kind of object
    /// never brings back a pair that was seen. Meeting it again has to end the walk instead.
    pub(super) fn relate_functions(&mut self, sub: &Function, sup: &Function) -> bool {
        const DEEPEST_INSTANTIATION: usize = 3;
        let Some(&first) = sub.generics.first() else { return self.relate_signatures(sub, sup) };
        // A chain of calls that a body makes has an end of its own.
        if self.open_functions.contains(&first) && !sup.is_usage
            || self.open_members >= DEEPEST_INSTANTIATION
        {
            return true;
        }
        let is_member = usize::from(self.slack.receivers);
        self.open_functions.push(first);
        self.open_members += is_member;
        let holds = self.relate_signatures(sub, sup);
        self.open_members -= is_member;
        self.open_functions.pop();
        holds
    }

    /// A Roblox signal only gives values, and its handlers may ignore the last of them.
    pub(super) fn relate_signals(&mut self, def: TypeId, sub: &[TypeId], sup: &[TypeId]) -> bool {
        let types = self.types;
        let (&[sub], &[sup]) = (sub, sup) else { return false };
        types.alias_def(def).name == hir::name!("RBXScriptSignal")
            && types.is_pack(sub)
            && self.relate_packs(&Pack::tail(sub), &Pack::tail(sup), Surplus::Dropped)
    }

    /// A table with `__call` does for a function, unless someone asks what it is.
    pub(super) fn relate_callable(&mut self, table: TypeId, wanted: &Function) -> bool {
        let types = self.types;
        let Some(handler) = types.metamethod(table, hir::name!("__call")) else { return false };
        let mut params = wanted.params.clone();
        params.head.insert(0, table);
        let call = Function { params, param_names: Box::default(), ..wanted.clone() };
        self.relate(handler, types.function(call))
    }

    fn relate_signatures(&mut self, sub: &Function, sup: &Function) -> bool {
        let types = self.types;
        // A declared type says how many values there are, where a body would just ignore the rest.
        let is_open = |pack: &Pack| {
            types
                .variadic_element(types.flatten(pack).tail)
                .is_some_and(|it| !types.is_lenient(it) && types.resolve(it) != TypeId::UNKNOWN)
        };
        let is_fixed = |pack: &Pack| types.flatten(pack).tail.is_none();
        if !sub.has_body
            && !sup.is_usage
            && !self.slack.counts
            && (is_open(&sub.returns) && is_fixed(&sup.returns)
                || is_open(&sup.params) && is_fixed(&sub.params))
        {
            return false;
        }
        let scoped = self.scoped_generics.len();
        self.scoped_generics
            .extend(sup.generics.iter().map(|&generic| (generic, types.var_count())));
        let is_member = self.slack.receivers;
        let slack = Slack { receivers: false, ..self.slack };
        let holds = self.with(slack, |this| this.relate_instantiated(sub, sup, is_member));
        self.scoped_generics.truncate(scoped);
        holds
    }

    fn relate_instantiated(&mut self, sub: &Function, sup: &Function, is_member: bool) -> bool {
        let types = self.types;
        let before = types.clock();
        let signature = types.instantiate(sub);
        // Copying a large type is as much work as comparing one.
        self.fuel = self.fuel.saturating_sub(types.clock() - before);
        // Their signatures take any `T`, since generic code passes them its tables.
        if let (Some(Intrinsic::Freeze | Intrinsic::Clone), Some(&given)) =
            (sub.intrinsic, sup.params.head.first())
            && !matches!(types.structure(given), Type::Generic(_))
            && !self.relate(given, TypeId::TABLE)
        {
            return false;
        }
        let drops_surplus = sub.has_body || sub.is_native || sup.is_usage;
        let surplus = if drops_surplus { Surplus::Dropped } else { Surplus::Rejected };
        let is_method =
            |function: &Function| function.param_names.first() == Some(&Some(hir::name!("self")));
        let params_fit = match (sup.params.head.first(), signature.params.head.first()) {
            // A method is called on the value that holds it, whichever of its types that is seen as.
            (Some(&given), Some(&wanted)) if is_method(sub) && is_method(sup) && !sup.is_usage => {
                let is_bound = is_member && sub.generics.is_empty();
                (is_bound
                    || self.attempt(|this| this.relate(given, wanted))
                    || is_member
                    || self.relate(wanted, given))
                    && self.relate_packs(&sup.params.skip(1), &signature.params.skip(1), surplus)
            }
            _ => self.relate_packs(&sup.params, &signature.params, surplus),
        };
        let params_fit =
            params_fit && signature.obligations.iter().all(|it| types.may_discharge(it));
        // The caller is the first to have a name for the results.
        let slack = Slack { tables: true, ..self.slack };
        params_fit && self.with(slack, |this| this.relate_results(&signature.returns, &sup.returns))
    }

    fn relate_results(&mut self, sub: &Pack, sup: &Pack) -> bool {
        let types = self.types;
        let (sub, sup) = (types.flatten(sub), types.flatten(sup));
        // A result that is left out is `nil` at run time, but a forgotten `return` is likelier.
        let is_short = sub.tail.is_none()
            && !self.slack.counts
            && sup.head.iter().skip(sub.head.len()).any(|&it| {
                !types.is_lenient(it)
                    && !types.has_variable(it)
                    && types.resolve(it) != TypeId::UNKNOWN
                    && sub.head.is_empty()
            });
        let ends_open = sup.head.last().is_some_and(|&it| {
            matches!(types.structure(it), Type::Any | Type::Error | Type::Unchecked(_))
        });
        !is_short
            && self.relate_packs(
                &sub,
                &sup,
                if ends_open { Surplus::Dropped } else { Surplus::Rejected },
            )
    }

    pub(crate) fn relate_packs(&mut self, sub: &Pack, sup: &Pack, surplus: Surplus) -> bool {
        let types = self.types;
        let (sub, sup) = (types.flatten(sub), types.flatten(sup));
        let surplus = if self.slack.counts { Surplus::Dropped } else { surplus };
        let shared = sub.head.len().min(sup.head.len());
        if !sub.head.iter().zip(&sup.head).all(|(&a, &b)| self.relate(a, b)) {
            return false;
        }
        // Comparing the heads may have solved a pack variable in either tail.
        let (sub, sup) = (types.flatten(&sub.skip(shared)), types.flatten(&sup.skip(shared)));
        if !sub.head.is_empty() && !sup.head.is_empty() {
            return types.descend(|| self.relate_packs(&sub, &sup, surplus)).unwrap_or(true);
        }
        let bare_variable = |pack: &Pack| {
            pack.tail.filter(|&tail| pack.head.is_empty() && types.var_role(tail).is_some())
        };
        match (bare_variable(&sub), bare_variable(&sup)) {
            (Some(a), Some(b)) if types.var_slot(a) > types.var_slot(b) => {
                return self.solve_pack(a, sup);
            }
            (_, Some(var)) => return self.solve_pack(var, sub),
            (Some(var), _) => return self.solve_pack(var, sup),
            (None, None) => {}
        }
        if !sub.head.is_empty() {
            let fits = match types.variadic_element(sup.tail) {
                Some(element) => sub.head.iter().all(|&value| self.relate(value, element)),
                None => sup.tail.map_or(surplus == Surplus::Dropped, |tail| types.is_lenient(tail)),
            };
            return fits && self.relate_tails(sub.tail, sup.tail, surplus);
        }
        let supplied = match sub.tail {
            None => TypeId::NIL,
            Some(tail) => types.tail_element(tail),
        };
        // An open end usually has one value, which leaves later optional parameters out.
        sup.head.iter().enumerate().all(|(position, &wanted)| {
            self.attempt(|this| this.relate(supplied, wanted))
                || position > 0 && sub.tail.is_some() && types.is_optional(wanted)
        }) && (!sup.head.is_empty() && sup.tail.is_none()
            || self.relate_tails(sub.tail, sup.tail, surplus))
    }

    fn solve_pack(&mut self, var: TypeId, mut pack: Pack) -> bool {
        let types = self.types;
        if pack.tail == Some(var) {
            return true;
        }
        pack.head.iter_mut().for_each(|value| *value = types.widen(*value));
        types.bind(var, types.pack_type(pack));
        true
    }

    fn relate_tails(&mut self, sub: Option<TypeId>, sup: Option<TypeId>, surplus: Surplus) -> bool {
        let types = self.types;
        let is_lenient =
            |tail: TypeId| types.is_lenient(types.variadic_element(Some(tail)).unwrap_or(tail));
        match (sub.map(|tail| types.follow(tail)), sup.map(|tail| types.follow(tail))) {
            (sub, sup) if sub == sup => true,
            (sub, Some(var)) if types.var_role(var).is_some() => {
                self.solve_pack(var, Pack { tail: sub, ..Pack::default() })
            }
            (Some(var), sup) if types.var_role(var).is_some() => {
                self.solve_pack(var, Pack { tail: sup, ..Pack::default() })
            }
            (Some(sub), Some(sup)) => match (types.get(sub), types.get(sup)) {
                (Type::Variadic(a), Type::Variadic(b)) => self.relate(*a, *b),
                (_, Type::Variadic(element)) => self.relate(types.tail_element(sub), *element),
                _ => is_lenient(sub) || is_lenient(sup) || sub == TypeId::NEVER_TAIL,
            },
            (None, Some(sup)) => {
                self.slack.counts || matches!(types.get(sup), Type::Variadic(_)) || is_lenient(sup)
            }
            (Some(sub), None) => {
                surplus == Surplus::Dropped
                    || is_lenient(sub)
                    || matches!(types.get(sub), Type::Variadic(_))
            }
            (None, None) => true,
        }
    }
}
