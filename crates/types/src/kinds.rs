//! Which run-time kinds of value a type admits: the cheap first answer to "can these overlap?".

use std::ops::{BitAnd, BitOr, Not};

use hir::{RecordForm, name};

use crate::union_index::LONG_UNION;
use crate::*;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Kinds(u16);

impl Kinds {
    pub const NONE: Kinds = Kinds(0);
    pub const NIL: Kinds = Kinds(1);
    pub const TRUE: Kinds = Kinds(1 << 1);
    pub const FALSE: Kinds = Kinds(1 << 2);
    pub const NUMBER: Kinds = Kinds(1 << 3);
    pub const INTEGER: Kinds = Kinds(1 << 4);
    pub const STRING: Kinds = Kinds(1 << 5);
    pub const THREAD: Kinds = Kinds(1 << 6);
    pub const BUFFER: Kinds = Kinds(1 << 7);
    pub const TABLE: Kinds = Kinds(1 << 8);
    pub const FUNCTION: Kinds = Kinds(1 << 9);
    pub const USERDATA: Kinds = Kinds(1 << 10);
    pub const VECTOR: Kinds = Kinds(1 << 11);
    pub const RECORD: Kinds = Kinds(1 << 12);
    pub const OBJECT: Kinds = Kinds(1 << 13);
    pub const CLASS: Kinds = Kinds(1 << 14);
    pub const ALL: Kinds = Kinds((1 << 15) - 1);
    pub const BOOLEAN: Kinds = Kinds(Kinds::TRUE.0 | Kinds::FALSE.0);
    pub const FALSY: Kinds = Kinds(Kinds::NIL.0 | Kinds::FALSE.0);
    /// Those with a name of their own and members that a table type can describe.
    pub const NOMINAL: Kinds = Kinds(
        Kinds::USERDATA.0 | Kinds::VECTOR.0 | Kinds::RECORD.0 | Kinds::OBJECT.0 | Kinds::CLASS.0,
    );

    /// Each with the name that `type` gives it, and the type of all its values.
    const NAMED: [(&'static str, Kinds, TypeId); 15] = [
        ("nil", Kinds::NIL, TypeId::NIL),
        ("boolean", Kinds::BOOLEAN, TypeId::BOOLEAN),
        ("number", Kinds::NUMBER, TypeId::NUMBER),
        ("integer", Kinds::INTEGER, TypeId::INTEGER),
        ("string", Kinds::STRING, TypeId::STRING),
        ("thread", Kinds::THREAD, TypeId::THREAD),
        ("buffer", Kinds::BUFFER, TypeId::BUFFER),
        ("table", Kinds::TABLE, TypeId::TABLE),
        ("function", Kinds::FUNCTION, TypeId::FUNCTION),
        ("userdata", Kinds::USERDATA, TypeId::USERDATA),
        ("record", Kinds::RECORD, TypeId::RECORD),
        ("object", Kinds::OBJECT, TypeId::OBJECT),
        ("class", Kinds::CLASS, TypeId::CLASS),
        ("true", Kinds::TRUE, TypeId::TRUE),
        ("false", Kinds::FALSE, TypeId::FALSE),
    ];

    pub fn is_empty(self) -> bool {
        self == Kinds::NONE
    }

    pub fn overlaps(self, other: Kinds) -> bool {
        !(self & other).is_empty()
    }

    pub fn contains(self, other: Kinds) -> bool {
        self & other == other
    }

    /// The name of a `Primitive`.
    pub fn name(self) -> &'static str {
        Kinds::NAMED.iter().find(|named| named.1 == self).map_or("unknown", |named| named.0)
    }

    /// The type of the values for which `type` gives `name`.
    pub fn type_named(name: &str) -> Option<TypeId> {
        let named = Kinds::NAMED.iter().find(|named| named.0 == name)?;
        (named.1 != Kinds::TRUE && named.1 != Kinds::FALSE).then_some(named.2)
    }
}

impl BitAnd for Kinds {
    type Output = Kinds;

    fn bitand(self, other: Kinds) -> Kinds {
        Kinds(self.0 & other.0)
    }
}

impl BitOr for Kinds {
    type Output = Kinds;

    fn bitor(self, other: Kinds) -> Kinds {
        Kinds(self.0 | other.0)
    }
}

impl Not for Kinds {
    type Output = Kinds;

    fn not(self) -> Kinds {
        Kinds(!self.0) & Kinds::ALL
    }
}

impl Solver<'_> {
    /// The kinds that a value of the type may have. A table type counts as a table, although other
    /// kinds can stand in for one.
    #[inline]
    pub fn kinds(&self, id: TypeId) -> Kinds {
        match self.get(id) {
            Type::Table(_) => Kinds::TABLE,
            Type::Function(_) => Kinds::FUNCTION,
            Type::Primitive(kinds) => *kinds,
            Type::String(_) => Kinds::STRING,
            Type::Subset(_)
                if let Some(kinds) = self.as_subset(id).and_then(|it| self.subset_kinds(&it)) =>
            {
                kinds
            }
            _ => self.resolved_kinds(self.resolve(id)),
        }
    }

    fn resolved_kinds(&self, id: TypeId) -> Kinds {
        match self.get(id) {
            Type::Never => Kinds::NONE,
            Type::Primitive(kinds) => *kinds,
            Type::String(_) => Kinds::STRING,
            Type::Fresh(TypeId::TRUE | TypeId::FALSE) => Kinds::BOOLEAN,
            Type::Fresh(_) => Kinds::STRING,
            Type::Table(_) | Type::Open(_) | Type::WithMetatable { .. } => Kinds::TABLE,
            Type::Function(_) => Kinds::FUNCTION,
            Type::Extern(def) if def.name == name!("vector") => Kinds::VECTOR,
            Type::Extern(_) => Kinds::USERDATA,
            Type::Record { def, .. } if self.record_def(*def).form == RecordForm::Class => {
                Kinds::OBJECT
            }
            Type::Record { .. } => Kinds::RECORD,
            Type::Shape(def) if self.record_def(*def).form == RecordForm::Class => Kinds::CLASS,
            Type::Shape(_) => Kinds::TABLE,
            Type::Negation(inner) => !self.covered_kinds(*inner),
            Type::Union(parts)
                if parts.len() >= LONG_UNION
                    && let Some(kinds) =
                        self.long_union(id).and_then(|it| self.subset_kinds(&it)) =>
            {
                kinds
            }
            Type::Union(_) => self
                .members(id)
                .iter()
                .fold(Kinds::NONE, |kinds, &member| kinds | self.kinds(member)),
            Type::Intersection(_) => {
                self.kinds_once(id, || self.descend(|| self.common_kinds(id)).unwrap_or(Kinds::ALL))
            }
            _ => Kinds::ALL,
        }
    }

    fn common_kinds(&self, intersection: TypeId) -> Kinds {
        let parts = self.conjuncts(intersection);
        let (tables, others) = parts.iter().fold((false, Kinds::ALL), |(tables, others), &part| {
            match self.structure(part) {
                Type::Table(_) | Type::Open(_) => (true, others),
                _ => (tables, others & self.kinds(part)),
            }
        });
        let is_literal =
            |&part: &TypeId| self.table_view(self.resolve(part)).is_some_and(|it| it.is_literal());
        let is_negation = |&part: &TypeId| matches!(self.structure(part), Type::Negation(_));
        match tables {
            true if !others.overlaps(Kinds::TABLE)
                && (parts.iter().any(is_literal) || parts.iter().any(is_negation)) =>
            {
                Kinds::NONE
            }
            true if others.overlaps(Kinds::TABLE) => Kinds::TABLE,
            // `Instance & { Child: Part }` and `string & { brand: "id" }` describe the other part.
            true => others & (Kinds::NOMINAL | Kinds::STRING | Kinds::FUNCTION),
            false => others,
        }
    }

    /// The kinds of which the type holds every value.
    pub(crate) fn covered_kinds(&self, id: TypeId) -> Kinds {
        self.members(id).iter().fold(Kinds::NONE, |kinds, &member| {
            kinds
                | match self.structure(member) {
                    Type::Primitive(kinds) => *kinds,
                    Type::Unknown => Kinds::ALL,
                    Type::Extern(def) if def.name == name!("vector") => Kinds::VECTOR,
                    Type::Negation(inner) => !self.kinds(*inner),
                    _ => Kinds::NONE,
                }
        })
    }

    /// Whether `nil` is one of its values, so that a value of it can be left out.
    pub fn admits_nil(&self, id: TypeId) -> bool {
        self.members(id).iter().any(|&member| match self.structure(member) {
            Type::Generic(generic) => generic.is_inferred,
            Type::Var(_) | Type::Intersection(_) => self.is_subtype(TypeId::NIL, member),
            _ => self.kinds(member).overlaps(Kinds::NIL),
        })
    }

    /// Whether `nil` is spelt out among its alternatives.
    pub fn is_optional(&self, id: TypeId) -> bool {
        let members = self.members(id);
        if members.len() >= LONG_UNION
            && let Some(subset) = self.long_union(id)
        {
            return subset.has_nil();
        }
        members.iter().any(|&member| self.resolve(member) == TypeId::NIL)
    }
}
