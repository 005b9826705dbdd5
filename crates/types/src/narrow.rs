//! What a test at run time says about a type.

use hir::Name;

use crate::*;

impl Solver<'_> {
    /// Keeps the alternatives that `keep` leaves something of. The type keeps its name if all stay.
    pub fn filter(&self, ty: TypeId, mut keep: impl FnMut(TypeId) -> TypeId) -> TypeId {
        let members = self.members(ty);
        if let [only] = *members {
            return keep(only);
        }
        let (mut kept, mut is_subset) =
            (smallvec::SmallVec::<[TypeId; 8]>::with_capacity(members.len()), true);
        for &member in members.iter() {
            let left = keep(member);
            if left != TypeId::NEVER {
                is_subset &= left == member;
                kept.push(left);
            }
        }
        match kept.len() {
            count if is_subset && count == members.len() => ty,

            _ => self.union(kept),
        }
    }

    /// Whether two types are the same string singleton, if both are one.
    #[inline]
    fn is_same_string(&self, a: TypeId, b: TypeId) -> Option<bool> {
        match (self.get(a), self.get(b)) {
            (Type::String(a), Type::String(b)) => Some(a == b),
            _ => None,
        }
    }

    pub fn truthy(&self, ty: TypeId) -> TypeId {
        match self.get(ty) {
            Type::Any | Type::Error | Type::Unchecked(_) | Type::Deferred(_) => ty,
            Type::Primitive(Kinds::NIL) => TypeId::NEVER,
            Type::Primitive(kinds) if !kinds.overlaps(Kinds::FALSY) => ty,
            _ => self.subtract(ty, self.falsy_type()),
        }
    }

    pub fn falsy(&self, ty: TypeId) -> TypeId {
        self.filter(ty, |member| match self.kinds(member) & Kinds::FALSY {
            _ if self.is_lenient(member) => member,
            Kinds::NONE => TypeId::NEVER,
            _ if member == TypeId::NIL => member,
            _ if member == TypeId::BOOLEAN => TypeId::FALSE,
            _ => self.meet(member, self.falsy_type()),
        })
    }

    pub fn without_nil(&self, ty: TypeId) -> TypeId {
        self.subtract(ty, TypeId::NIL)
    }

    /// Drops `nil` only where it is spelt out, and leaves generics and variables as they are.
    pub fn strip_nil(&self, ty: TypeId) -> TypeId {
        self.filter(
            ty,
            |member| if self.resolve(member) == TypeId::NIL { TypeId::NEVER } else { member },
        )
    }

    /// The values of `ty` that are not of `excluded`.
    pub fn subtract(&self, ty: TypeId, excluded: TypeId) -> TypeId {
        if let Some(is_same) = self.is_same_string(ty, excluded) {
            return if is_same { TypeId::NEVER } else { ty };
        }
        if let Some(rest) = self.subtract_by_key(ty, excluded) {
            return rest;
        }
        let (touched, covered) = match excluded {
            TypeId::NIL => (Kinds::NIL, Kinds::NIL),
            _ if excluded == self.falsy_type() => (Kinds::FALSY, Kinds::FALSY),
            _ => (self.kinds(excluded), self.covered_kinds(excluded)),
        };
        self.filter(ty, |member| {
            if let Some(is_same) = self.is_same_string(member, excluded) {
                return if is_same { TypeId::NEVER } else { member };
            }
            let kinds = self.kinds(member);
            match self.structure(member) {
                _ if !kinds.overlaps(touched) || self.is_lenient(member) => member,
                _ if covered.contains(kinds) => TypeId::NEVER,
                _ if kinds == Kinds::BOOLEAN => TypeId::boolean(covered.overlaps(Kinds::FALSE)),
                Type::Fresh(_) | Type::Primitive(_) => member,
                Type::Unknown => self.negation(excluded),
                Type::Negation(already) => self.negation(self.union([*already, excluded])),
                Type::Var(_) | Type::Generic(_) | Type::Apply { .. } => {
                    self.intersection([member, self.negation(excluded)])
                }
                Type::Intersection(_) if self.is_open_ended(member) => {
                    self.intersection([member, self.negation(excluded)])
                }
                _ if self.is_instance_of(member, excluded) => TypeId::NEVER,
                _ => member,
            }
        })
    }

    /// Whether an intersection still says nothing about its kind but what it is not.
    fn is_open_ended(&self, intersection: TypeId) -> bool {
        self.conjuncts(intersection).iter().all(|&part| {
            matches!(
                self.structure(part),
                Type::Var(_) | Type::Generic(_) | Type::Negation(_) | Type::Apply { .. }
            )
        })
    }

    /// Like subtyping, but as a test at run time sees it: type arguments are erased.
    fn is_instance_of(&self, member: TypeId, test: TypeId) -> bool {
        self.conjuncts(member).iter().any(|&part| {
            self.members(test).iter().any(|&test| {
                match (self.structure(part), self.structure(test)) {
                    (Type::Record { def: a, .. }, Type::Record { def: b, .. }) => a == b,
                    (Type::Var(_), _) => false,
                    _ => self.is_subtype(part, test),
                }
            })
        })
    }

    /// The values of `ty` that pass a run-time test for `test`: a kind, a singleton or a named type.
    pub fn select(&self, ty: TypeId, test: TypeId) -> TypeId {
        let ty = self.select_by_key(ty, test).unwrap_or(ty);
        let is_nominal = matches!(self.structure(test), Type::Record { .. } | Type::Extern(_));
        // In `T | () -> T`, the test for a function is meant to tell the two apart.
        let has_function = test == TypeId::FUNCTION
            && self.members(ty).iter().any(|&it| self.kinds(it) == Kinds::FUNCTION);
        self.filter(ty, |member| match self.structure(member) {
Type::Primitive(_) if member == test => member,
Type::Primitive(_) | Type::Table(_) | Type::Function(_) | Type::WithMetatable { .. } if test == TypeId::NIL && self.resolve(member) != test => TypeId::NEVER,
Type::String(_) if self.is_same_string(member, test) == Some(false) => TypeId::NEVER,
            Type::Record { def, .. } if matches!(self.get(test), Type::Record { def: other, .. } if def != other) => TypeId::NEVER,
            Type::Generic(_) if has_function => TypeId::NEVER,
            Type::Any | Type::Error | Type::Unchecked(_) if is_nominal => test,
            _ if self.is_lenient(member) => member,
            _ if self.is_instance_of(member, test)
                && !matches!(self.structure(member), Type::Fresh(_)) =>
            {
                member
            }
            Type::Table(_) if is_nominal && self.is_subtype(test, member) => test,
            Type::Table(_) | Type::Open(_) if is_nominal => TypeId::NEVER,
            _ if matches!(test, TypeId::RECORD | TypeId::OBJECT) && self.is_interface(member) => member,
            _ => self.meet(member, self.with_untold_arguments(test)),
        })
    }

    /// The alternatives of `ty` whose property `name` can pass `test`, which narrows its type.
    pub fn select_by_prop(
        &self,
        ty: TypeId,
        name: Name,
        test: impl Fn(TypeId) -> TypeId,
    ) -> TypeId {
        if self.members(ty).len() < 2 {
            return ty;
        }
        if let Some(left) = self.select_by_tags(ty, name, &test) {
            return left;
        }
        self.filter(ty, |member| {
            if self.has_variable(member) || self.resolve(member) == TypeId::NIL {
                return member;
            }
            let read = match self.member(member, name) {
                Some(found) => found.read.unwrap_or(TypeId::UNKNOWN),
                None if self.kinds(member) == Kinds::ALL => TypeId::UNKNOWN,
                None => TypeId::NIL,
            };
            if test(read) == TypeId::NEVER { TypeId::NEVER } else { member }
        })
    }

    /// What a variable declared as `declared` is known to hold after it was assigned `value`.
    pub fn narrow_by_assignment(&self, declared: TypeId, value: TypeId) -> TypeId {
        let members = self.members(declared);
        if self.resolve(declared) == TypeId::UNKNOWN {
            return self.widen(value);
        }
        if members.len() < 2 || declared == value {
            return declared;
        }
        if self.has_variable(value) {
            return value;
        }
        if self.is_partly_lenient(value) {
            return self.strip_nil(declared);
        }
        let values = self.members(value);
        let narrowed = self.filter(declared, |member| {
            let fits = |&value: &TypeId| {
                self.is_subtype(value, member)
                    || self.is_subtype(member, value) && self.kinds(value) != Kinds::TABLE
            };
            if values.iter().any(fits) { member } else { TypeId::NEVER }
        });
        if narrowed == TypeId::NEVER { declared } else { narrowed }
    }
}
