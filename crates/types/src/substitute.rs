//! Replacing generics with types.
//!
//! A part that mentions none of them is shared rather than copied. That is more than a saving: a
//! class table has to stay the same table, to be seen to gain its later methods.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::ty::{Flags, Home};
use crate::*;

pub(crate) struct Substitution<'s, 'm> {
    types: Solver<'s>,
    mapping: &'m [(TypeId, TypeId)],
    /// The earliest birth among the generics, if any of them is local.
    born: Option<u32>,
    /// A type with none of these flags is left as it is.
    relevant: Flags,
    done: FxHashMap<TypeId, Progress>,
    untouched: FxHashSet<TypeId>,
}

#[derive(Clone, Copy)]
enum Progress {
    /// With the slot of a stand-in, once a cycle has needed one.
    Started(Option<(TypeId, u32)>),
    Finished(TypeId),
}

impl<'s, 'm> Substitution<'s, 'm> {
    pub fn new(types: Solver<'s>, mapping: &'m [(TypeId, TypeId)]) -> Self {
        let born =
            mapping.iter().filter_map(|&(generic, _)| match (generic.home(), types.get(generic)) {
                (Home::Local, Type::Generic(generic)) => Some(generic.born),
                _ => None,
            });
        Substitution {
            types,
            mapping,
            born: born.min(),
            relevant: mapping
                .iter()
                .fold(Flags::MUTABLE, |all, pair| all.with(types.flags(pair.0))),
            done: FxHashMap::default(),
            untouched: FxHashSet::default(),
        }
    }

    fn replacement(&self, generic: TypeId) -> Option<TypeId> {
        self.mapping.iter().find(|pair| pair.0 == generic).map(|pair| pair.1)
    }

    /// The type to look into for `id`, unless it cannot mention one of the generics.
    fn candidate(&self, id: TypeId) -> Option<TypeId> {
        let types = self.types;
        if !types.flags(id).any(self.relevant) {
            return None;
        }
        let followed = types.follow(id);
        let is_recent = |id: TypeId| self.born.is_some_and(|born| id.index() as u32 >= born);
        match types.get(followed) {
            Type::Open(_) | Type::Var(_) => is_recent(followed).then_some(followed),
            Type::Deferred(_) => is_recent(followed).then(|| types.settle(followed)),
            Type::Alias { def, .. } if types.alias_def(*def).is_nested && is_recent(*def) => {
                Some(types.resolve(followed))
            }
            _ => Some(followed),
        }
    }

    fn for_each_part(&self, id: TypeId, visit: impl FnMut(TypeId)) {
        match self.types.get(id) {
            Type::Open(_) => self.types.table_view(id).expect("it is a table").for_each_part(visit),
            ty => ty.for_each_part(visit),
        }
    }

    /// An exact answer, for the types that can be part of a cycle.
    fn mentions_any(&mut self, root: TypeId) -> bool {
        let mut seen = FxHashSet::default();
        let mut pending = vec![root];
        while let Some(id) = pending.pop() {
            let Some(id) = self.candidate(id) else { continue };
            if self.replacement(id).is_some()
                || matches!(self.done.get(&id), Some(Progress::Finished(new)) if *new != id)
            {
                return true;
            }
            if !self.untouched.contains(&id) && seen.insert(id) {
                self.for_each_part(id, |part| pending.push(part));
            }
        }
        self.untouched.extend(seen);
        false
    }

    pub fn apply(&mut self, original: TypeId) -> TypeId {
        let types = self.types;
        let Some(id) = self.candidate(original) else { return original };
        match types.get(id) {
            Type::Generic(_) => return self.replacement(id).unwrap_or(original),
            Type::Var(_) => return original,
            _ if self.untouched.contains(&id) => return original,
            _ => {}
        }
        match self.done.get_mut(&id) {
            Some(Progress::Finished(new)) => return if *new == id { original } else { *new },
            Some(Progress::Started(stand_in)) => {
                return stand_in.get_or_insert_with(|| types.defer()).0;
            }
            None => {}
        }
        let may_cycle = id != original || id.module().is_some() || !types.is_settled(id);
        let is_compound = matches!(
            types.get(id),
            Type::Table(_) | Type::Open(_) | Type::Function(_) | Type::WithMetatable { .. }
        );
        if may_cycle && is_compound && !self.mentions_any(id) {
            return original;
        }
        self.done.insert(id, Progress::Started(None));
        let new = types.descend(|| self.rebuild(id)).unwrap_or(TypeId::ERROR);
        if let Some(Progress::Started(Some((stand_in, slot)))) =
            self.done.insert(id, Progress::Finished(new))
        {
            types.fulfil(slot, if new == stand_in { TypeId::ERROR } else { new });
        }
        if new == id { original } else { new }
    }

    fn rebuild(&mut self, id: TypeId) -> TypeId {
        let types = self.types;
        let mut ty = match types.get(id) {
            Type::Open(_) => {
                Type::Table(Box::new(Table::clone(&types.table_view(id).expect("it is a table"))))
            }
            ty => ty.clone(),
        };
        let mut is_changed = false;
        let shadowed = match &ty {
            Type::Function(function) => {
                function.generics.iter().any(|&it| self.replacement(it).is_some())
            }
            _ => false,
        };
        if shadowed {
            return id;
        }
        ty.map_parts(&mut |part| {
            let new = self.apply(part);
            is_changed |= new != part;
            new
        });
        match ty {
            _ if !is_changed => id,
            Type::Union(parts) => types.union(parts),
            Type::Intersection(parts) => types.intersection(parts),
            Type::Alias { .. } | Type::Record { .. } | Type::Apply { .. } | Type::Negation(_) => {
                types.intern(ty)
            }
            Type::Pack(pack) => types.pack_type(*pack),
            ty => types.add(ty),
        }
    }

    pub fn apply_to_pack(&mut self, pack: &Pack) -> Pack {
        let mut pack = self.types.flatten(pack);
        pack.map_parts(&mut |part| self.apply(part));
        pack
    }
}

impl Solver<'_> {
    /// Replaces each `(generic, type)` of the mapping.
    pub fn substitute(&self, ty: TypeId, mapping: &[(TypeId, TypeId)]) -> TypeId {
        Substitution::new(*self, mapping).apply(ty)
    }

    pub(crate) fn apply_params(
        &self,
        body: TypeId,
        params: &[TypeParam],
        args: &[TypeId],
    ) -> TypeId {
        let pairs = params.iter().zip(args).map(|(param, &arg)| (param.generic, arg));
        let mapping: smallvec::SmallVec<[_; 4]> =
            pairs.filter(|(generic, arg)| generic != arg).collect();
        if mapping.is_empty() { body } else { self.substitute(body, &mapping) }
    }

    pub fn mentions(&self, ty: TypeId, generic: TypeId) -> bool {
        Substitution::new(*self, &[(generic, generic)]).mentions_any(ty)
    }
}
