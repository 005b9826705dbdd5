//! Finding out what a type stands for: deferred types are forced, aliases expanded and type
//! functions reduced, each only as far as the question needs.

use std::ops::Deref;
use std::rc::Rc;

use rustc_hash::FxHashSet;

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

/// The alternatives of a type: none for `never`, and just itself for anything but a union.
#[derive(Clone)]
pub enum Members {
    One([TypeId; 1]),
    Many(Rc<[TypeId]>),
}

impl Deref for Members {
    type Target = [TypeId];

    fn deref(&self) -> &[TypeId] {
        match self {
            Members::One(one) => one,
            Members::Many(many) => many,
        }
    }
}

/// A chain of aliases this long only arises from one that is defined as itself.
const LONGEST_CHAIN: usize = 10_000;
/// The most alternatives that an intersection of unions is multiplied out to.
const WIDEST_PRODUCT: usize = 4096;

impl<'s> Solver<'s> {
    pub fn new(store: &'s Store, host: &'s dyn Host) -> Solver<'s> {
        Solver { store, host }
    }

    /// The structure behind `id`. It is an `Apply` only when that waits for its arguments.
    #[inline]
    pub fn resolve(&self, id: TypeId) -> TypeId {
        match self.get(id) {
            Type::Var(_)
            | Type::Open(_)
            | Type::Deferred(_)
            | Type::Alias { .. }
            | Type::Apply { .. } => self.resolve_chain(id),
            _ => id,
        }
    }

    fn resolve_chain(&self, mut id: TypeId) -> TypeId {
        // Meeting the type that was noted last shows a circle (Brent's method).
        let mut noted = None;
        for step in 1..LONGEST_CHAIN {
            id = self.follow(id);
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
    pub fn unfold(&self, id: TypeId) -> Option<TypeId> {
        match self.store.get(id) {
            Type::Deferred(slot) => Some(self.force(*slot)),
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
        if alias.params.is_empty() {
            return alias.body;
        }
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
    pub fn is_lenient(&self, id: TypeId) -> bool {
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
                self.descend(|| self.is_lenient(arg)).unwrap_or(true) || self.has_variable(arg)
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
    pub fn has_variable(&self, id: TypeId) -> bool {
        !self.is_settled(id) && self.members(id).iter().any(|&it| self.as_variable(it).is_some())
    }

    /// The variable that a type is, or is a narrowing of.
    pub fn as_variable(&self, id: TypeId) -> Option<TypeId> {
        let id = self.resolve(id);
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
        self.members(id).iter().any(|&member| self.is_lenient(member))
    }

    /// Its alternatives, through aliases, with intersections of unions multiplied out. Each keeps
    /// its alias, so resolve it to see its structure.
    pub fn members(&self, id: TypeId) -> Members {
        let resolved = self.resolve(id);
        match self.get(resolved) {
            Type::Never => return Members::Many(Rc::default()),
            Type::Union(_) | Type::Intersection(_) => {}
            _ => return Members::One([id]),
        }
        let known = self.flat_members.borrow().get(&resolved).cloned();
        let members = known.unwrap_or_else(|| self.flatten_members(resolved));
        if *members == [resolved] { Members::One([id]) } else { members }
    }

    fn flatten_members(&self, resolved: TypeId) -> Members {
        let mut flattener = Flattener { types: *self, seen: FxHashSet::default(), is_final: true };
        let mut members = Vec::new();
        flattener.collect(resolved, &mut members);
        let members = Members::Many(members.into());
        if flattener.is_final {
            self.flat_members.borrow_mut().insert(resolved, members.clone());
        }
        members
    }

    /// The parts of an intersection, through aliases, or just the type itself.
    pub fn conjuncts(&self, id: TypeId) -> smallvec::SmallVec<[TypeId; 4]> {
        let whole = self.resolve(id);
        let Type::Intersection(parts) = self.get(whole) else { return smallvec::smallvec![id] };
        let mut found = smallvec::SmallVec::new();
        let mut pending: smallvec::SmallVec<[TypeId; 4]> = parts.iter().rev().copied().collect();
        let mut opened = FxHashSet::default();
        while let Some(next) = pending.pop() {
            let resolved = self.resolve(next);
            match self.get(resolved) {
                Type::Intersection(parts) if resolved != whole && opened.insert(resolved) => {
                    pending.extend(parts.iter().rev().copied());
                }
                Type::Intersection(_) => {}
                _ => found.push(next),
            }
        }
        found
    }
}

struct Flattener<'s> {
    types: Solver<'s>,
    seen: FxHashSet<TypeId>,
    /// No member can still turn into something else, so the result can be remembered.
    is_final: bool,
}

impl Flattener<'_> {
    fn collect(&mut self, id: TypeId, members: &mut Vec<TypeId>) {
        let types = self.types;
        let resolved = types.resolve(id);
        let is_named_error = resolved.is_unknowable() && id != resolved;
        let may_change = !types.is_settled(id)
            && !matches!(
                types.get(id),
                Type::Union(_) | Type::Intersection(_) | Type::Open(_) | Type::Table(_)
            );
        self.is_final &= !is_named_error && !may_change;
        if !self.seen.insert(resolved) {
            return;
        }
        match types.get(resolved) {
            Type::Never => {}
            Type::Union(parts) => {
                types.descend(|| parts.iter().for_each(|&part| self.collect(part, members)));
            }
            Type::Intersection(_) => {
                if types.descend(|| self.multiply_out(id, members)).is_none() {
                    members.push(Gap::Limit.ty());
                }
            }
            _ => members.push(id),
        }
    }

    fn multiply_out(&mut self, id: TypeId, members: &mut Vec<TypeId>) {
        let types = self.types;
        let parts = types.conjuncts(id);
        self.is_final &= parts.iter().all(|&part| !matches!(types.get(part), Type::Var(_)));
        let is_plain = |&part: &TypeId| {
            !matches!(
                types.structure(part),
                Type::Union(_)
                    | Type::Never
                    | Type::Any
                    | Type::Error
                    | Type::Unchecked(_)
                    | Type::Unknown
            )
        };
        if parts.iter().all(is_plain) {
            let kinds = types.kinds(id);
            let is_simple = |&part: &TypeId| {
                matches!(types.structure(part), Type::Primitive(_) | Type::String(_))
            };
            if !kinds.is_empty() && !parts.iter().any(is_simple) {
                return members.push(id);
            }
        }
        let mut products = vec![TypeId::UNKNOWN];
        for &part in &parts {
            let alternatives = types.members(part);
            if products.len() * alternatives.len() > WIDEST_PRODUCT.max(alternatives.len()) {
                types.gave_up.set(true);
                return members.push(Gap::Limit.ty());
            }
            let pairs = products.iter().flat_map(|&a| alternatives.iter().map(move |&b| (a, b)));
            products = pairs
                .map(|(a, b)| types.meet_members(a, b))
                .filter(|&it| it != TypeId::NEVER)
                .collect();
        }
        members.extend(products);
    }
}
