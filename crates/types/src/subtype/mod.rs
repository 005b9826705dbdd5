//! Subtyping, which also gathers bounds on the variables that it meets.
//!
//! It is coinductive: a pair that is met again while it is being decided is taken to hold, which is
//! what ends the walk on recursive types. Aliases are expanded only when they differ, and nothing is
//! normalised, so a long union or overload set costs only what is actually compared.

mod fit;
mod functions;
mod records;
mod tables;
mod variables;

pub use fit::Fit;
use fit::Slack;
use rustc_hash::FxHashSet;
use smallvec::SmallVec;

use crate::*;

/// The steps that one question may take. Real code stays a hundred times below it.
const FUEL: u32 = 500_000;
/// An alias that comes back this often with new arguments is growing, and is taken to hold.
const MOST_REPEATS: usize = 3;
const LONGEST_SCAN: usize = 24;

/// Whether the first type fits the second.
pub(crate) type Question = (TypeId, TypeId, Slack);

pub(crate) struct Relation<'s> {
    types: Solver<'s>,
    slack: Slack,
    start: Snapshot,
    /// The pairs that failed before any variable was bounded, and so will fail again.
    refuted: FxHashSet<Question>,
    /// The pairs that are being decided or were found to hold, in order.
    assumed: SmallVec<[Question; 8]>,
    /// Those of `assumed` beyond the first few.
    assumed_index: FxHashSet<Question>,
    /// The generic definitions whose instances are being compared, outermost first.
    open_defs: SmallVec<[(TypeId, TypeId); 4]>,
    /// The first generic of each generic function that is being compared, outermost first.
    open_functions: SmallVec<[TypeId; 4]>,
    /// How many of `open_functions` are members of tables.
    open_members: usize,
    /// The generics of the expected functions being compared, each with the first variable that is
    /// young enough to stand for it.
    scoped_generics: SmallVec<[(TypeId, u32); 2]>,
    fuel: u32,
}

impl<'s> Solver<'s> {
    /// Whether `sub` fits `sup`, leaving every variable as it was.
    pub fn is_subtype(&self, sub: TypeId, sup: TypeId) -> bool {
        let snapshot = self.snapshot();
        let holds = self.constrain(sub, sup);
        self.roll_back(snapshot);
        holds
    }

    /// Whether `sub` fits `sup`. If so, the variables in both keep what that tells about them.
    #[inline]
    pub fn constrain(&self, sub: TypeId, sup: TypeId) -> bool {
        self.plainly_fits(sub, sup) || self.decide(|relation| relation.relate(sub, sup))
    }

    /// Answers the commonest questions without setting up a relation. False leaves it open.
    #[inline]
    fn plainly_fits(&self, sub: TypeId, sup: TypeId) -> bool {
        sub == sup
            || sup.is_untyped()
            || sup == TypeId::UNKNOWN
            || sub.is_untyped() && self.is_settled(sup) && !self.may_apply_functions(sup)
    }

    /// Like [`Solver::constrain`] for values and the parameters that receive them.
    pub fn constrain_arguments(&self, values: &Pack, params: &Pack) -> bool {
        self.decide(|relation| relation.relate_packs(values, params, functions::Surplus::Rejected))
    }

    pub fn is_equivalent(&self, a: TypeId, b: TypeId) -> bool {
        let snapshot = self.snapshot();
        let holds = self.decide(|relation| relation.relate_both_ways(a, b));
        self.roll_back(snapshot);
        holds
    }

    pub(crate) fn decide(&self, question: impl FnOnce(&mut Relation<'s>) -> bool) -> bool {
        let mut relation = Relation {
            types: *self,
            slack: Slack::default(),
            start: self.snapshot(),
            refuted: FxHashSet::default(),
            open_members: 0,
            assumed: SmallVec::new(),
            assumed_index: FxHashSet::default(),
            open_defs: SmallVec::new(),
            open_functions: SmallVec::new(),
            scoped_generics: SmallVec::new(),
            fuel: FUEL,
        };
        let holds = relation.attempt(question);
        if holds && !relation.assumed.is_empty() {
            let settled = relation
                .assumed
                .iter()
                .filter(|pair| self.is_settled(pair.0) && self.is_settled(pair.1));
            self.verdicts.borrow_mut().extend(settled.map(|&pair| (pair, true)));
        }
        holds
    }
}

impl Relation<'_> {
    /// Tries one way of answering, and forgets all that it assumed if that fails.
    fn attempt(&mut self, question: impl FnOnce(&mut Self) -> bool) -> bool {
        let (snapshot, assumed) = (self.types.snapshot(), self.assumed.len());
        let holds = question(self);
        if !holds {
            self.types.roll_back(snapshot);
            for pair in self.assumed.iter().skip(assumed.max(LONGEST_SCAN)) {
                self.assumed_index.remove(pair);
            }
            self.assumed.truncate(assumed);
        }
        holds
    }

    /// Decides a pair of compound types once, however often it comes up.
    fn remember(
        &mut self,
        pair: (TypeId, TypeId),
        question: impl FnOnce(&mut Self) -> bool,
    ) -> bool {
        let types = self.types;
        let (pair, is_untouched) = ((pair.0, pair.1, self.slack), types.snapshot() == self.start);
        let is_settled = types.is_settled(pair.0) && types.is_settled(pair.1);
        if is_settled && let Some(&verdict) = types.verdicts.borrow().get(&pair) {
            return verdict;
        }
        if self.assumed.iter().take(LONGEST_SCAN).any(|it| *it == pair)
            || self.assumed_index.contains(&pair)
        {
            return true;
        }
        if self.refuted.contains(&pair) {
            return false;
        }
        if self.fuel == 0 {
            types.gave_up.set(true);
            return true;
        }
        self.fuel -= 1;
        if self.assumed.len() >= LONGEST_SCAN {
            self.assumed_index.insert(pair);
        }
        self.assumed.push(pair);
        let holds = types.descend(|| question(self)).unwrap_or(true);
        if !holds && is_settled {
            types.verdicts.borrow_mut().insert(pair, false);
        } else if !holds && is_untouched && self.assumed.last() != Some(&pair) {
            self.refuted.insert(pair);
        }
        holds
    }

    pub(crate) fn relate(&mut self, sub: TypeId, sup: TypeId) -> bool {
        if sub == sup || sup.is_untyped() || sup == TypeId::UNKNOWN {
            return true;
        }
        let types = self.types;
        if types.is_subset_of(sub, sup) {
            return true;
        }
        let (sub, sup) = (types.follow(sub), types.follow(sup));
        match (types.get(sub), types.get(sup)) {
            _ if sub == sup => true,
            // A function can flow into a variable without its body being inferred yet.
            (Type::Deferred(_), Type::Var(_)) => self.raise_lower_bound(sub, sup),
            (Type::Alias { def: a, args: left }, Type::Alias { def: b, args: right })
                if !left.is_empty() || !right.is_empty() =>
            {
                let has_same_args = a == b
                    && left.iter().zip(right).all(|(&a, &b)| types.follow(a) == types.follow(b));
                // Equal arguments settle it without unfolding what may unfold for ever.
                let has_equal_args = |this: &mut Self| {
                    left.iter().zip(right).all(|(&a, &b)| this.relate_type_arguments(a, b))
                };
                has_same_args
                    || a == b && self.slack.tables && self.erases_arguments(sub, left, right)
                    || a == b && self.attempt(|this| this.relate_signals(*a, left, right))
                    || a == b && types.alias_def(*a).is_recursive && self.attempt(has_equal_args)
                    || self.relate_instances((*a, *b), |this| this.relate_resolved(sub, sup))
            }
            _ => self.relate_resolved(sub, sup),
        }
    }

    /// `Queue<unknown>` is how code says "a queue of anything".
    fn erases_arguments(&self, alias: TypeId, given: &[TypeId], wanted: &[TypeId]) -> bool {
        let types = self.types;
        let is_top = |ty| {
            let tail = types.flatten(&Pack::tail(ty));
            let element = types.variadic_element(tail.tail).filter(|_| tail.head.is_empty());
            types.resolve(element.unwrap_or(ty)) == TypeId::UNKNOWN
        };
        given.iter().zip(wanted).all(|(&a, &b)| types.follow(a) == types.follow(b) || is_top(b))
            && types.kinds(alias) == Kinds::TABLE
    }

    /// Compares instances of generic definitions, which may unfold to ever larger ones.
    fn relate_instances(
        &mut self,
        defs: (TypeId, TypeId),
        question: impl FnOnce(&mut Self) -> bool,
    ) -> bool {
        // Nesting that is written out, as in `List<List<T>>`, is finite however often it repeats.
        let is_recursive = |def| match self.types.get(def) {
            Type::AliasDef(def) => def.is_recursive,
            _ => true,
        };
        if self.open_defs.iter().filter(|it| **it == defs).count() >= MOST_REPEATS
            && is_recursive(defs.0)
            && is_recursive(defs.1)
        {
            return true;
        }
        self.open_defs.push(defs);
        let holds = question(self);
        self.open_defs.pop();
        holds
    }

    fn relate_resolved(&mut self, named_sub: TypeId, named_sup: TypeId) -> bool {
        let types = self.types;
        let (sub, sup) = (types.resolve(named_sub), types.resolve(named_sup));
        match (types.store.get(sub), types.store.get(sup)) {
            _ if sub == sup => true,
            (_, Type::Any | Type::Error | Type::Unchecked(_) | Type::Unknown)
            | (Type::Never, _) => true,
            (Type::Var(_), Type::Var(_)) => self.relate_variables(sub, sup),
            (_, Type::Var(_)) => self.raise_lower_bound(named_sub, sup),
            (Type::Var(_), _) => self.lower_upper_bound(sub, named_sup),
            (Type::Any | Type::Error | Type::Unchecked(_), _) => {
                self.spread(sub, sup);
                true
            }
            (Type::Generic(_) | Type::Apply { .. } | Type::Intersection(_), _)
                if types.is_lenient(sub) =>
            {
                self.spread(Gap::Parameter.ty(), sup);
                true
            }
            (_, Type::Generic(_) | Type::Apply { .. }) if types.is_lenient(sup) => true,
            // What a user's function makes of a generic is known only once it is given a type.
            (Type::Apply { function: TypeFunction::User(_), .. }, _)
            | (Type::Generic(_), Type::Apply { function: TypeFunction::User(_), .. }) => true,
            (_, Type::Fresh(_)) => self.relate(sub, types.widen(sup)),
            (Type::Primitive(a), Type::Primitive(b)) => b.contains(*a),
            (Type::String(a), Type::String(b)) => a == b,
            (Type::String(_), Type::Primitive(kinds)) => *kinds == Kinds::STRING,
            (Type::Fresh(_) | Type::String(_), Type::Union(_))
                if !types.is_settled(named_sup)
                    && let Some(holds) = self.relate_to_open_tags(sub, sup) =>
            {
                holds
            }
            (Type::WithMetatable { table, .. }, _) if types.resolve(*table) == sup => true,
            (Type::Primitive(Kinds::FUNCTION), Type::Function(_)) => self.slack.counts,
            (_, Type::Union(parts))
                if parts.len() <= LONGEST_SCAN && parts.contains(&named_sub) =>
            {
                true
            }
            (Type::Fresh(singleton), _) if types.is_settled(sup) => self.relate(*singleton, sup),
            (Type::Union(_), _) => {
                self.remember((sub, sup), |this| this.relate_each_member(sub, named_sup))
            }
            (Type::Intersection(_), _) => {
                self.remember((sub, sup), |this| this.relate_intersection(named_sub, named_sup))
            }
            (_, Type::Union(_)) => self.relate_to_union(named_sub, sup),
            (_, Type::Intersection(_)) => {
                self.remember((sub, sup), |this| this.relate_to_intersection(named_sub, sup))
            }
            (_, Type::Negation(excluded)) => types.are_disjoint(sub, *excluded),
            (_, Type::Primitive(kinds)) => kinds.contains(types.kinds(sub)),
            // In Roblox these are two names for one kind of value.
            (Type::Extern(a), Type::Extern(b))
                if matches!(
                    (&*a.name, &*b.name),
                    ("vector", "Vector3") | ("Vector3", "vector")
                ) =>
            {
                true
            }
            (Type::Extern(_), Type::Extern(_)) => types.extends(sub, sup),
            (Type::Function(a), Type::Function(b)) => {
                self.remember((sub, sup), |this| this.relate_functions(a, b))
            }
            (Type::Record { def: a, .. }, Type::Record { def: b, .. }) => {
                a == b
                    && self.remember((sub, sup), |this| {
                        this.relate_instances((*a, *b), |this| {
                            this.exactly(|this| this.relate_records(sub, sup))
                        })
                    })
            }
            (Type::Shape(a), Type::Shape(b)) => a == b,
            (Type::WithMetatable { .. }, Type::Function(wanted)) if self.slack.tables => {
                self.remember((sub, sup), |this| this.relate_callable(sub, wanted))
            }
            (Type::Shape(def), Type::Function(wanted)) => self.remember((sub, sup), |this| {
                this.relate_functions(&types.constructor(*def), wanted)
            }),
            (Type::Apply { function: a, args: left }, Type::Apply { function: b, args: right }) => {
                a == b
                    && left.len() == right.len()
                    && left.iter().zip(right).all(|(&a, &b)| self.relate_both_ways(a, b))
            }
            (_, Type::Table(_) | Type::Open(_)) => {
                self.remember((sub, sup), |this| this.relate_to_table(sub, sup))
            }
            (_, Type::WithMetatable { table, metatable }) => {
                self.remember((sub, sup), |this| this.relate_to_metatabled(sub, *table, *metatable))
            }
            _ => false,
        }
    }

    /// For what is both read and written through.
    fn relate_both_ways(&mut self, a: TypeId, b: TypeId) -> bool {
        if a == b {
            return true;
        }
        let types = self.types;
        let (a, b) = (types.follow(a), types.follow(b));
        match (types.var_role(a), types.var_role(b)) {
            _ if a == b => true,
            (_, Some(VarRole::Argument)) => self.equate(b, a),
            (Some(VarRole::Argument), _) => self.equate(a, b),
            _ => self.exactly(|this| this.relate(a, b) && this.relate(b, a)),
        }
    }

    /// For a part of a table that both sides can write, unless it is taken to be only read.
    fn relate_part(&mut self, given: TypeId, wanted: TypeId) -> bool {
        let types = self.types;
        let is_argument = |ty| types.var_role(types.follow(ty)) == Some(VarRole::Argument);
        if self.slack.tables && !is_argument(given) && !is_argument(wanted) {
            return self.relate(given, wanted);
        }
        self.attempt(|this| this.relate_both_ways(given, wanted))
            || self.slack.tables && self.relate(given, wanted)
    }

    fn relate_each_member(&mut self, sub: TypeId, sup: TypeId) -> bool {
        let types = self.types;
        let members = types.members(sub);
        if members.iter().any(|&member| {
            matches!(types.structure(member), Type::Any | Type::Error | Type::Unchecked(_))
        }) {
            return self.relate(TypeId::ANY, sup);
        }
        // One pack cannot stand for the results of several functions.
        if let Type::Function(wanted) = types.structure(sup)
            && let Some(results) = types.flatten(&wanted.returns).tail
            && types.var_role(results) == Some(VarRole::Argument)
            && members.iter().filter(|&&it| types.kinds(it) == Kinds::FUNCTION).count() > 1
        {
            types.bind(results, Gap::Overload.tail());
        }
        members.iter().all(|&member| self.relate(member, sup))
    }

    fn relate_to_union(&mut self, sub: TypeId, union: TypeId) -> bool {
        let types = self.types;
        let members = types.members(union);
        if types.is_listed(sub, union, &members) {
            return true;
        }
        // A variable takes anything, so it gets only what the other members will not.
        let is_variable = |member: TypeId| matches!(types.structure(member), Type::Var(_));
        let in_order = members
            .iter()
            .filter(|it| !is_variable(**it))
            .chain(members.iter().filter(|it| is_variable(**it)));
        for &member in in_order {
            if self.attempt(|this| this.relate(sub, member)) {
                return true;
            }
        }
        // `A | ~table` asks something only of the values that are tables.
        let excluded = members.iter().filter_map(|&member| match types.structure(member) {
            Type::Negation(excluded) => Some(*excluded),
            _ => None,
        });
        let rest = excluded.fold(sub, |rest, excluded| types.meet(rest, excluded));
        let is_narrower =
            matches!(types.structure(sub), Type::Unknown | Type::Negation(_) | Type::Generic(_))
                && types.resolve(rest) != types.resolve(sub);
        is_narrower && self.remember((sub, union), |this| this.relate(rest, union))
            || types.covered_kinds(union).contains(types.kinds(sub))
    }

    fn relate_to_intersection(&mut self, sub: TypeId, sup: TypeId) -> bool {
        self.types.conjuncts(sup).into_iter().all(|part| self.relate(sub, part))
    }

    fn relate_intersection(&mut self, sub: TypeId, sup: TypeId) -> bool {
        let types = self.types;
        let members = types.members(sub);
        if members.len() != 1 || types.resolve(members[0]) != types.resolve(sub) {
            return members.iter().all(|&member| self.relate(member, sup));
        }
        let parts = types.conjuncts(sub);
        match types.structure(sup) {
            _ if parts.iter().any(|&part| types.resolve(part) == types.resolve(sup)) => {
                return true;
            }
            Type::Intersection(_) => return self.relate_to_intersection(sub, types.resolve(sup)),
            Type::Negation(excluded) if types.are_disjoint(sub, *excluded) => return true,
            _ => {}
        }
        if let Some(variable) = types.as_variable(sub) {
            return self.relate_narrowed_variable(variable, &parts, sup);
        }
        let as_whole = |this: &mut Self| match types.structure(sup) {
            Type::Union(_) => this.relate_to_union(sub, types.resolve(sup)),
            Type::Table(_) | Type::Open(_) => {
                this.relate_to_table(types.resolve(sub), types.resolve(sup))
            }
            Type::WithMetatable { table, metatable } => {
                this.relate_to_metatabled(sub, *table, *metatable)
            }
            _ => false,
        };
        self.attempt(as_whole)
            || parts.iter().any(|&part| self.attempt(|this| this.relate(part, sup)))
    }
}
