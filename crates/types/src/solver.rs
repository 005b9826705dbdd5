//! Finding out what a type stands for: deferred types are forced, aliases expanded and type
//! functions reduced, each only as far as the question needs.

use std::cell::Cell;
use std::ops::Deref;

use crate::id::{Hints, Home};
use crate::*;

/// What the types need from whoever is checking the module.
pub trait Host {
    /// Works out a deferred type. While it is being worked out, gives a stand-in or `None`.
    fn force(&self, slot: u32) -> Option<TypeId>;

    /// Runs a user's type function on arguments that are fully known.
    fn run_type_function(&self, def: TypeId, args: &[TypeId]) -> Evaluation;
}

/// What came of running a user's type function. Both texts are whole messages.
pub struct Evaluation {
    pub result: Result<TypeId, String>,
    pub output: Option<String>,
}

#[derive(Clone, Copy)]
pub struct Solver<'s> {
    pub store: &'s Store,
    pub(crate) host: &'s dyn Host,
}

impl Deref for Solver<'_> {
    type Target = Store;

    #[inline]
    fn deref(&self) -> &Store {
        self.store
    }
}

const RECENT_NAMES: usize = 256;

pub(crate) struct RecentNames([Cell<Option<(TypeId, TypeId)>>; RECENT_NAMES]);

impl Default for RecentNames {
    fn default() -> RecentNames {
        RecentNames([const { Cell::new(None) }; _])
    }
}

/// A chain of aliases this long only arises from one that is defined as itself.
const LONGEST_CHAIN: usize = 10_000;
impl<'s> Solver<'s> {
    pub fn new(store: &'s Store, host: &'s dyn Host) -> Solver<'s> {
        Solver { store, host }
    }

    /// The structure behind `id`. It is an `Apply` only when that waits for its arguments.
    #[inline]
    pub fn resolve(&self, id: TypeId) -> TypeId {
        if id.may_be(Hints::INDIRECT) { self.resolve_indirect(id) } else { id }
    }

    fn resolve_indirect(&self, id: TypeId) -> TypeId {
        let id = self.follow(id);
        let id = if id.may_be(Hints::NAME) { self.follow(self.behind_names(id)) } else { id };
        let is_done = !id.may_be(Hints::NAME.with(Hints::DEFERRED));
        if is_done { id } else { self.resolve_chain(id) }
    }

    /// As far as aliases that are already worked out lead. A type is often renamed by each module on
    /// its way, so the latest answers are remembered.
    #[inline]
    fn behind_names(&self, name: TypeId) -> TypeId {
        let recent = &self.recent_names.0[name.spread() % RECENT_NAMES];
        match recent.get() {
            Some((known, behind)) if known == name => behind,
            _ => {
                let behind = self.walk_names(name);
                // One that is not worked out yet will lead further next time.
                if !matches!(self.get(behind), Type::Alias { .. } | Type::Deferred(_)) {
                    recent.set(Some((name, behind)));
                }
                behind
            }
        }
    }

    #[inline(never)]
    fn walk_names(&self, mut id: TypeId) -> TypeId {
        const MOST_STEPS: usize = 32;
        for _ in 0..MOST_STEPS {
            let next = match id.may_be(Hints::INDIRECT).then(|| self.get(id)) {
                Some(Type::Alias { def, args }) if args.is_empty() => {
                    Some(self.alias_def(*def).body)
                }
                Some(Type::Alias { .. }) => self.expansions.borrow().get(&id).copied(),
                Some(Type::Deferred(_)) => self.successor(id).get(),
                _ => None,
            };
            let Some(next) = next else { break };
            id = next;
        }
        id
    }

    #[inline(never)]
    fn resolve_chain(&self, mut id: TypeId) -> TypeId {
        // Meeting the type that was noted last shows a circle (Brent's method).
        let mut noted = None;
        for step in 1..LONGEST_CHAIN {
            id = self.follow(id);
            if !id.may_be(Hints::INDIRECT) {
                return id;
            }
            if noted == Some(id) {
                break;
            }
            noted = if step.is_power_of_two() { Some(id) } else { noted };
            match self.unfold(id) {
                Some(next) => id = next,
                None => return id,
            }
        }
        Gap::Recursion.ty()
    }

    /// One step towards the structure behind a followed type.
    #[inline]
    pub fn unfold(&self, id: TypeId) -> Option<TypeId> {
        match self.store.get(id) {
            Type::Deferred(slot) => Some(self.force(*slot)),
            Type::Alias { def, args } if args.is_empty() => Some(self.alias_def(*def).body),
            Type::Alias { def, args } => Some(self.expand(id, *def, args)),
            Type::Apply { function, args } => self.reduce(id, *function, args),
            _ => None,
        }
    }

    #[inline]
    pub fn structure(&self, id: TypeId) -> &'s Type {
        self.store.get(self.resolve(id))
    }

    fn force(&self, slot: u32) -> TypeId {
        // What it finds holds whatever becomes of the attempt that happened to need it.
        let snapshot = self.snapshot();
        let ty = self.host.force(slot);
        self.keep(snapshot);
        ty.unwrap_or(Gap::Recursion.ty())
    }

    #[inline]
    pub fn is_record(&self, id: TypeId) -> bool {
        !id.may_be(Hints::SUBSET) && matches!(self.structure(id), Type::Record { .. })
    }

    /// False if it is certainly no deprecated function.
    #[inline]
    pub fn may_be_deprecated(&self, id: TypeId) -> bool {
        !id.may_be(Hints::SUBSET) && self.resolve(id).may_be(Hints::DEPRECATED)
    }

    /// Follows and forces, but keeps an alias's name.
    pub fn settle(&self, id: TypeId) -> TypeId {
        let id = self.follow(id);
        match self.get(id) {
            Type::Deferred(slot) => self.follow(self.force(*slot)),
            _ => id,
        }
    }

    fn expand(&self, id: TypeId, def: TypeId, args: &[TypeId]) -> TypeId {
        let alias = self.store.alias_def(def);

        if let Some(&expansion) = self.expansions.borrow().get(&id) {
            return expansion;
        }
        let body = self.settle(alias.body);
        let Some(expansion) = self.descend(|| self.apply_params(body, &alias.params, args)) else {
            return Gap::Limit.ty();
        };
        let is_final = !matches!(self.get(self.follow(alias.body)), Type::Deferred(_));
        if is_final {
            self.expansions.borrow_mut().insert(id, expansion);
        }
        expansion
    }

    /// Whether checks on it are switched off: `any`, an error, or something that inference made
    /// generic or left waiting, which the user never asked to be treated as opaque.
    #[inline]
    pub fn is_lenient(&self, id: TypeId) -> bool {
        match id.home() {
            Home::Constant | Home::Gap => id.is_untyped(),
            _ => !id.may_be(Hints::SUBSET) && self.is_structure_lenient(id),
        }
    }

    fn is_structure_lenient(&self, id: TypeId) -> bool {
        match self.structure(id) {
            Type::Any | Type::Error | Type::Unchecked(_) => true,
            Type::Generic(generic) => generic.is_inferred,
            // What it has been found not to be makes it no better known.
            Type::Intersection(parts) => {
                let get = |&part: &TypeId| self.get(self.follow(part));
                let mut telling =
                    parts.iter().map(get).filter(|it| !matches!(it, Type::Negation(_)));
                matches!((telling.next(), telling.next()), (Some(Type::Generic(it)), None) if it.is_inferred)
            }
            Type::Apply { args, .. } => args.iter().any(|&arg| {
                self.descend(|| self.is_partly_lenient(arg)).unwrap_or(true)
                    || self.has_variable(arg)
            }),
            _ => false,
        }
    }

    /// The type of whatever is read from or made of a value that is partly lenient, or a variable.
    pub fn derived(&self, id: TypeId) -> TypeId {
        let members = self.members(id);
        let untyped = members.iter().map(|&it| self.resolve(it)).find(|it| it.is_untyped());
        untyped.unwrap_or(Gap::Parameter.ty())
    }

    /// Whether it is a variable, a narrowed one, or has one among its alternatives.
    #[inline]
    pub fn has_variable(&self, id: TypeId) -> bool {
        !self.is_settled(id) && self.members(id).iter().any(|&it| self.as_variable(it).is_some())
    }

    /// The variable that a type is, or is a narrowing of.
    #[inline]
    pub fn as_variable(&self, id: TypeId) -> Option<TypeId> {
        if id.may_be(Hints::SUBSET) {
            return None;
        }
        let id = self.resolve(id);
        if !id.may_be(Hints::MUTABLE) {
            return None;
        }
        match self.get(id) {
            Type::Var(_) => Some(id),
            Type::Intersection(parts) => parts
                .iter()
                .map(|&part| self.follow(part))
                .find(|&part| matches!(self.get(part), Type::Var(_))),
            _ => None,
        }
    }

    /// Whether it or one of its alternatives [is lenient](Self::is_lenient).
    pub fn is_partly_lenient(&self, id: TypeId) -> bool {
        !id.may_be(Hints::SUBSET) && self.members(id).iter().any(|&member| self.is_lenient(member))
    }
}
