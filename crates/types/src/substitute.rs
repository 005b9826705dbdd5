//! Replacing generics with types.
//!
//! A part that mentions none of them is shared rather than copied. That is more than a saving: a
//! class table has to stay the same table, to be seen to gain its later methods.

use smallvec::SmallVec;

use crate::id::Home;
use crate::small::{SmallMap, SmallSet};
use crate::ty::Flags;
use crate::*;

pub(crate) struct Substitution<'s> {
    types: Solver<'s>,
    mapping: SmallVec<[(TypeId, TypeId); 4]>,
    /// They are a function's generics, which an alias declared in its body may mention.
    enters_aliases: bool,
    /// The earliest birth among the generics, if any of them is local.
    born: Option<u32>,
    /// A type with none of these flags is left as it is.
    relevant: Flags,
    done: SmallMap<Progress>,
    untouched: SmallSet,
}

#[derive(Clone, Copy)]
enum Progress {
    /// With the slot of a stand-in, once a cycle has needed one.
    Started(Option<(TypeId, u32)>),
    Finished(TypeId),
}

impl<'s> Substitution<'s> {
    pub fn new(types: Solver<'s>, mapping: &[(TypeId, TypeId)]) -> Self {
        let mut substitution = Substitution {
            types,
            mapping: SmallVec::new(),
            enters_aliases: true,
            born: None,
            relevant: Flags::MUTABLE,
            done: SmallMap::new(),
            untouched: SmallSet::default(),
        };
        mapping.iter().for_each(|&(generic, ty)| substitution.add(generic, ty));
        substitution
    }

    fn add(&mut self, generic: TypeId, ty: TypeId) {
        if let (Home::Local, Type::Generic(generic)) = (generic.home(), self.types.get(generic)) {
            self.born = Some(self.born.unwrap_or(u32::MAX).min(generic.born));
        }
        self.relevant = self.relevant.with(self.types.flags(generic));
        self.mapping.push((generic, ty));
    }

    /// Renames the generics of an inner function that would capture one in a replacement.
    fn avoid_capture(&mut self, function: &mut Function) {
        let types = self.types;
        for generic in &mut function.generics {
            let is_captured = |&(_, ty): &(TypeId, TypeId)| {
                types.flags(ty).any(types.flags(*generic)) && types.mentions(ty, *generic)
            };
            if let Type::Generic(old) = *types.get(*generic)
                && self.mapping.iter().any(is_captured)
            {
                let renamed = types.add(Type::Generic(Generic { born: types.clock(), ..old }));
                function
                    .bounds
                    .iter_mut()
                    .filter(|pair| pair.0 == *generic)
                    .for_each(|pair| pair.0 = renamed);
                self.add(std::mem::replace(generic, renamed), renamed);
                self.untouched = SmallSet::default();
            }
        }
    }

    fn replacement(&self, generic: TypeId) -> Option<TypeId> {
        self.mapping.iter().find(|pair| pair.0 == generic).map(|pair| pair.1)
    }

    /// The type to look into for `id`, unless it cannot mention one of the generics.
    #[inline]
    fn candidate(&self, id: TypeId) -> Option<TypeId> {
        self.types.flags(id).any(self.relevant).then(|| self.behind(id))?
    }

    fn behind(&self, id: TypeId) -> Option<TypeId> {
        let types = self.types;
        let followed = types.follow(id);
        let is_recent = |id: TypeId| self.born.is_some_and(|born| id.index() as u32 >= born);
        match types.get(followed) {
            Type::Open(_) | Type::Var(_) => is_recent(followed).then_some(followed),
            Type::Deferred(_) => is_recent(followed).then(|| types.settle(followed)),
            Type::Alias { def, args } if self.enters_aliases && is_recent(*def) => {
                let alias = types.alias_def(*def);
                let is_finite = args.is_empty() || !alias.is_recursive;
                Some(if alias.is_nested && is_finite { types.resolve(followed) } else { followed })
            }
            _ => Some(followed),
        }
    }

    /// All instances share their class. Where a constructor's unannotated parameter has found its way
    /// into a method's type, it stays unchecked there, rather than have each call copy every method.
    fn keeps_class(&self, instance: TypeId) -> bool {
        let types = self.types;
        let is_inferred = |pair: &(TypeId, TypeId)| matches!(types.get(pair.0), Type::Generic(it) if it.is_inferred);
        let Type::WithMetatable { metatable, .. } = types.get(instance) else { return false };
        self.mapping.iter().all(is_inferred)
            && types.table_view(types.follow(types.without_metatable(*metatable))).is_some()
            && types.class_name(instance).is_some()
    }

    fn for_each_part(&self, id: TypeId, mut visit: impl FnMut(TypeId)) {
        match self.types.get(id) {
            Type::Open(_) => self.types.table_view(id).expect("it is a table").for_each_part(visit),
            Type::WithMetatable { table, .. } if self.keeps_class(id) => visit(*table),
            ty => ty.for_each_part(visit),
        }
    }

    /// An exact answer, for the types that can be part of a cycle.
    fn mentions_any(&mut self, root: TypeId) -> bool {
        let mut seen = SmallSet::default();
        let mut pending: SmallVec<[TypeId; 16]> = smallvec::smallvec![root];
        while let Some(id) = pending.pop() {
            let Some(id) = self.candidate(id) else { continue };
            if self.replacement(id).is_some()
                || matches!(self.done.get_mut(id), Some(Progress::Finished(new)) if *new != id)
            {
                return true;
            }
            if !self.untouched.contains(id) && seen.insert(id) {
                self.for_each_part(id, |part| pending.push(part));
            }
        }
        seen.iter().for_each(|&it| _ = self.untouched.insert(it));
        false
    }

    pub fn apply(&mut self, original: TypeId) -> TypeId {
        let types = self.types;
        let Some(id) = self.candidate(original) else { return original };
        match types.get(id) {
            Type::Generic(_) => return self.replacement(id).unwrap_or(original),
            Type::Var(_) => return original,
            _ if self.untouched.contains(id) => return original,
            _ => {}
        }
        match self.done.get_mut(id) {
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
        let new = types.descend(|| self.rebuild(id)).unwrap_or(Gap::Limit.ty());
        if let Some(Progress::Started(Some((stand_in, slot)))) =
            self.done.insert(id, Progress::Finished(new))
        {
            types.fulfil(slot, if new == stand_in { Gap::Recursion.ty() } else { new });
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
        if let Type::WithMetatable { table, metatable } = ty
            && self.keeps_class(id)
        {
            let new = self.apply(table);
            return if new == table {
                id
            } else {
                types.add(Type::WithMetatable { table: new, metatable })
            };
        }
        let mut is_changed = false;
        if let Type::Function(function) = &mut ty {
            // A function that is reached from its own results binds its generics anew.
            if function.generics.iter().any(|&it| self.replacement(it).is_some()) {
                return id;
            }
            self.avoid_capture(function);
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

    pub fn apply_to_obligations(&mut self, obligations: &[Obligation]) -> Box<[Obligation]> {
        let mut obligations: Box<[_]> = obligations.into();
        obligations
            .iter_mut()
            .flat_map(|it| &mut it.operands)
            .for_each(|it| it.ty = self.apply(it.ty));
        obligations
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
        if mapping.is_empty() {
            return body;
        }
        Substitution { enters_aliases: false, ..Substitution::new(*self, &mapping) }.apply(body)
    }

    pub fn mentions(&self, ty: TypeId, generic: TypeId) -> bool {
        Substitution::new(*self, &[(generic, generic)]).mentions_any(ty)
    }
}
