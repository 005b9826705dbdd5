//! Building unions and intersections.
//!
//! `union` and `intersection` only tidy what they are given and expand no alias, so they are safe
//! while aliases are still being declared. `join` and `meet` look inside, and simplify.

use smallvec::SmallVec;

use crate::id::Hints;
use crate::small::SmallSet;
use crate::*;

/// Literals beyond this many in one union are just strings.
const MOST_FRESH_MEMBERS: usize = 8;
/// `join` compares members pairwise only in unions up to this size.
const LARGEST_SIMPLIFIED: usize = 24;

impl Store {
    pub fn union(&self, members: impl IntoIterator<Item = TypeId>) -> TypeId {
        let mut parts = SmallSet::default();
        for member in members {
            let member = if member.may_be(Hints::SUBSET) { self.follow(member) } else { member };
            match member.may_be(Hints::PARTS).then(|| self.get(member)) {
                Some(Type::Union(inner)) => inner.iter().for_each(|&part| _ = parts.insert(part)),
                Some(Type::Never) => {}
                _ => _ = parts.insert(member),
            }
        }
        if let [only] = parts[..] {
            return only;
        }
        let untyped = parts.iter().copied().filter(|it| it.is_untyped());
        let untyped = untyped.min_by_key(|&it| (it != TypeId::ANY, it != TypeId::ERROR));
        if let Some(top) = untyped.or(parts.contains(TypeId::UNKNOWN).then_some(TypeId::UNKNOWN)) {
            return top;
        }
        self.absorb_literals(&mut parts);
        match parts[..] {
            [] => TypeId::NEVER,
            [only] => only,
            _ => self.intern(Type::Union(parts[..].into())),
        }
    }

    fn absorb_literals(&self, parts: &mut SmallSet) {
        let has = |singleton, fresh| parts.contains(singleton) || parts.contains(fresh);
        let all_booleans = parts.contains(TypeId::BOOLEAN)
            || has(TypeId::TRUE, TypeId::FRESH_TRUE) && has(TypeId::FALSE, TypeId::FRESH_FALSE);
        let fresh = || parts.iter().filter(|&&it| matches!(self.get(it), Type::Fresh(_))).count();
        let all_strings = parts.contains(TypeId::STRING)
            || parts.len() > MOST_FRESH_MEMBERS && fresh() > MOST_FRESH_MEMBERS;
        if !all_booleans && !all_strings {
            return;
        }
        let mut kept = SmallSet::default();
        for &part in parts.iter() {
            kept.insert(match (part, self.get(part)) {
                (TypeId::TRUE | TypeId::FALSE | TypeId::FRESH_TRUE | TypeId::FRESH_FALSE, _) => {
                    if all_booleans {
                        TypeId::BOOLEAN
                    } else {
                        part
                    }
                }
                (_, Type::String(_) | Type::Fresh(_)) if all_strings => TypeId::STRING,
                _ => part,
            });
        }
        *parts = kept;
    }

    /// A union in an annotation. It says whether `nil` is among its values even if the type of
    /// another member is not known.
    pub fn written_union(&self, members: &[TypeId]) -> TypeId {
        match self.union(members.iter().copied()) {
            unknown if unknown.is_unknowable() => {
                let known = self.union(members.iter().copied().filter(|it| !it.is_unknowable()));
                if known == TypeId::NEVER {
                    unknown
                } else {
                    self.intern(Type::Union([unknown, known].into()))
                }
            }
            union => union,
        }
    }

    pub fn optional(&self, ty: TypeId) -> TypeId {
        self.union([ty, TypeId::NIL])
    }

    pub fn intersection(&self, members: impl IntoIterator<Item = TypeId>) -> TypeId {
        let mut parts = SmallSet::default();
        for member in members {
            match self.get(member) {
                Type::Intersection(inner) => inner.iter().for_each(|&part| _ = parts.insert(part)),
                Type::Unknown => {}
                Type::Never | Type::Error | Type::Any | Type::Unchecked(_) => return member,
                _ => _ = parts.insert(member),
            }
        }
        match parts[..] {
            [] => TypeId::UNKNOWN,
            [only] => only,
            _ => self.intern(Type::Intersection(parts[..].into())),
        }
    }

    pub fn negation(&self, ty: TypeId) -> TypeId {
        match self.get(ty) {
            Type::Negation(inner) => *inner,
            Type::Never => TypeId::UNKNOWN,
            Type::Unknown => TypeId::NEVER,
            _ => self.intern(Type::Negation(ty)),
        }
    }

    /// Forgets which literal it was.
    pub fn widen(&self, ty: TypeId) -> TypeId {
        self.map_fresh(ty, |singleton| match singleton {
            TypeId::TRUE | TypeId::FALSE => TypeId::BOOLEAN,
            _ => TypeId::STRING,
        })
    }

    /// Takes each literal to be exactly itself.
    pub fn sharpen(&self, ty: TypeId) -> TypeId {
        self.map_fresh(ty, |singleton| singleton)
    }

    #[inline]
    fn map_fresh(&self, ty: TypeId, map: fn(TypeId) -> TypeId) -> TypeId {
        if ty.may_be(Hints::INDIRECT) && !ty.may_be(Hints::PARTS) {
            return ty;
        }
        match self.get(ty) {
            Type::Fresh(singleton) => map(*singleton),
            Type::Union(parts)
                if parts.iter().any(|&part| matches!(self.get(part), Type::Fresh(_))) =>
            {
                self.union(parts.iter().map(|&part| self.map_fresh(part, map)))
            }
            _ => ty,
        }
    }
}

impl Solver<'_> {
    /// The union of two types, without members that others already cover.
    pub fn join(&self, a: TypeId, b: TypeId) -> TypeId {
        if a == b {
            return a;
        }
        let holding = |whole: TypeId, part| {
            let lists =
                |parts: &[TypeId]| parts.len() <= LARGEST_SIMPLIFIED && parts.contains(&part);
            let is_listed = matches!(self.get(whole), Type::Union(parts) if lists(parts));
            is_listed.then_some(whole).or_else(|| self.restored(whole, part))
        };
        holding(a, b).or_else(|| holding(b, a)).unwrap_or_else(|| self.join_all([a, b]))
    }

    pub fn join_all(&self, types: impl IntoIterator<Item = TypeId>) -> TypeId {
        let union = self.union(types.into_iter().map(|ty| self.follow(ty)));
        let Type::Union(parts) = self.get(union) else { return union };
        let is_compound =
            |&part: &TypeId| !matches!(self.get(part), Type::Primitive(_) | Type::Fresh(_));
        if parts.len() > LARGEST_SIMPLIFIED || !parts.iter().any(is_compound) {
            return union;
        }
        if let Some(&lenient) = parts.iter().find(|&&it| self.is_settled(it) && self.is_lenient(it))
        {
            return lenient;
        }
        let mut kept: SmallVec<[TypeId; 8]> = SmallVec::new();
        for &part in parts {
            if !kept.iter().any(|&other| self.covers(other, part)) {
                kept.retain(|other| !self.covers(part, *other));
                kept.push(part);
            }
        }
        if kept.len() == parts.len() { union } else { self.union(kept) }
    }

    /// Whether a union loses nothing by leaving `part` out beside `whole`.
    fn covers(&self, whole: TypeId, part: TypeId) -> bool {
        if matches!(self.get(whole), Type::Deferred(_))
            || matches!(self.get(part), Type::Deferred(_))
        {
            return false;
        }
        // `T?` is by far the commonest union.
        let is_never_nil = |ty| !self.kinds(ty).is_empty() && !self.kinds(ty).overlaps(Kinds::NIL);
        if whole == TypeId::NIL && is_never_nil(part) || part == TypeId::NIL && is_never_nil(whole)
        {
            return false;
        }
        if let Type::Intersection(parts) = self.get(part)
            && parts.iter().any(|&it| self.follow(it) == whole)
        {
            return true;
        }
        if self.has_variable(whole)
            || self.has_variable(part)
            || self.is_lenient(whole)
            || self.is_lenient(part)
        {
            return false;
        }
        // `{}` is a supertype of every table, but says nothing of the other's properties.
        let (wide, narrow) =
            (self.table_view(self.resolve(whole)), self.table_view(self.resolve(part)));
        if let Some(wide) = wide.filter(|wide| wide.is_literal()) {
            let is_alike = narrow.is_some_and(|narrow| {
                narrow.is_literal()
                    && narrow.props.len() == wide.props.len()
                    && narrow.indexer.is_some() == wide.indexer.is_some()
            });
            return is_alike && self.is_subtype(part, whole);
        }
        self.is_subtype(part, whole)
    }

    /// Lets one table literal stand for another with the same keys too, if it can by widening its
    /// own literals. The rows of a list then share one type.
    pub fn absorb_literal(&self, known: TypeId, other: TypeId) -> bool {
        let views = self.table_view(known).zip(self.table_view(other));
        let Some((mine, theirs)) = views
            .filter(|(a, b)| a.is_literal() && b.is_literal() && a.props.len() == b.props.len())
        else {
            return false;
        };
        let merge = |a: TypeId, b: TypeId| match (self.follow(a), self.follow(b)) {
            (a, b) if a == b => Some(a),
            (a, b) if matches!(self.get(b), Type::Open(_)) => {
                self.descend(|| self.absorb_literal(a, b))?.then_some(a)
            }
            (a, b) => (self.widen(a) == self.widen(b)).then(|| self.union([a, b])),
        };
        let props = mine.props.iter().map(|prop| {
            Some(Prop::new(
                prop.name,
                merge(prop.ty(), theirs.props.get(prop.name)?.ty())?,
                prop.origin,
            ))
        });
        let Some(props) = props.collect::<Option<Props>>() else { return false };
        let indexer = match (mine.indexer, theirs.indexer) {
            (Some(a), Some(b)) => match merge(a.value, b.value).filter(|_| a.key == b.key) {
                Some(value) => Some(Indexer { value, ..a }),
                None => return false,
            },
            (a, b) => a.or(b),
        };
        drop(mine);
        self.edit_table(known, |table| (table.props, table.indexer) = (props, indexer));
        true
    }

    /// The intersection of two types, simplified, and `never` where they share no value.
    pub fn meet(&self, a: TypeId, b: TypeId) -> TypeId {
        if a == b {
            return a;
        }
        let (left, right) = (self.members(a), self.members(b));
        if left.len() == 1 && right.len() == 1 {
            return self.meet_members(left[0], right[0]);
        }
        let mut is_unchanged = true;
        let mut kept = Vec::new();
        for &member in left.iter() {
            if self.is_listed(member, b, &right) {
                kept.push(member);
                continue;
            }
            let before = kept.len();
            kept.extend(right.iter().map(|&other| self.meet_members(member, other)));
            is_unchanged &= kept[before..].contains(&member);
        }
        if is_unchanged { a } else { self.union(kept) }
    }

    pub(crate) fn meet_members(&self, a: TypeId, b: TypeId) -> TypeId {
        let (left, right) = (self.resolve(a), self.resolve(b));
        match (self.get(left), self.get(right)) {
            _ if left == right => a,
            (Type::Any | Type::Error | Type::Unchecked(_), _) | (_, Type::Unknown) => a,
            (_, Type::Any | Type::Error | Type::Unchecked(_)) | (Type::Unknown, _) => b,
            (Type::Fresh(_), _) => match self.meet_members(self.widen(left), b) {
                wide if wide == self.widen(left) => a,
                narrow => narrow,
            },
            (_, Type::Fresh(_)) => self.meet_members(a, self.widen(right)),
            (_, Type::Negation(excluded)) => self.subtract(a, *excluded),
            (Type::Negation(excluded), _) => self.subtract(b, *excluded),
            _ if self.are_disjoint(a, b) => TypeId::NEVER,
            _ if self.has_variable(a)
                || self.has_variable(b)
                || self.is_lenient(a)
                || self.is_lenient(b) =>
            {
                self.intersection([a, b])
            }
            // Two tables keep both sets of properties, even where one is optional or `any`.
            (Type::Table(_) | Type::Open(_), Type::Table(_) | Type::Open(_)) => {
                self.intersection([a, b])
            }
            _ if self.is_subtype(a, b) => a,
            _ if self.is_subtype(b, a) => b,
            _ => self.intersection([a, b]),
        }
    }
}
