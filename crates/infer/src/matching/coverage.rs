//! Which values the arms of a `match` take, nested patterns included.
//!
//! The arms are the rows of a matrix, with a column for each part of the value that is still to be
//! looked at. A value escapes if some alternative of the first column's type escapes the rows that
//! apply to that alternative, with its fields opened up as new columns.

use std::cell::Cell;

use hir::Name;
use types::{Kinds, Solver, Type, TypeId};

/// A pattern with its names resolved.
pub enum Test {
    Anything,
    /// A singleton, `nil`, or the type of a number that stands for one of its values.
    Value(TypeId),
    Fields {
        record: Option<TypeId>,
        fields: Vec<(Name, Test)>,
    },
}

/// The type of a field, over the alternatives that have it.
pub fn field_type(types: Solver<'_>, holders: TypeId, name: Name) -> Option<TypeId> {
    let found: Vec<_> = types
        .members(holders)
        .iter()
        .filter_map(|&member| own_field(types, member, name))
        .collect();
    (!found.is_empty()).then(|| types.join_all(found))
}

fn own_field(types: Solver<'_>, holder: TypeId, name: Name) -> Option<TypeId> {
    match types.structure(holder) {
        Type::Unknown | Type::Primitive(Kinds::TABLE | Kinds::RECORD) => Some(TypeId::UNKNOWN),
        _ if types.kinds(holder) == Kinds::STRING => None,
        _ => types.member(holder, name)?.read.map(|it| types.widen(types.observe(it))),
    }
}

impl Test {
    /// The part of `ty` that may fit.
    pub fn select(&self, types: Solver<'_>, ty: TypeId) -> TypeId {
        match self {
            Test::Anything => ty,
            Test::Value(value) => types.select(ty, *value),
            Test::Fields { record, fields } => {
                types.filter(record.map_or(ty, |it| types.select(ty, it)), |member| {
                    let may_fit =
                        |(name, test): &(Name, Test)| match own_field(types, member, *name) {
                            Some(field) => test.select(types, field) != TypeId::NEVER,
                            None => record.is_some(),
                        };
                    let has_fields =
                        types.kinds(member).overlaps(Kinds::TABLE | Kinds::RECORD | Kinds::OBJECT);
                    if has_fields && fields.iter().all(may_fit) { member } else { TypeId::NEVER }
                })
            }
        }
    }

    /// Whether it takes every value of one alternative, if its fields take theirs.
    fn applies_to_all(&self, types: Solver<'_>, member: TypeId) -> bool {
        match self {
            Test::Anything => true,
            Test::Value(value) => {
                !matches!(*value, TypeId::NUMBER | TypeId::INTEGER)
                    && !types.is_lenient(member)
                    && types.is_subtype(member, *value)
            }
            Test::Fields { record: Some(record), .. } => {
                !types.is_lenient(member) && types.subtract(member, *record) == TypeId::NEVER
            }
            Test::Fields { record: None, fields } => {
                (Kinds::TABLE | Kinds::RECORD | Kinds::OBJECT).contains(types.kinds(member))
                    && fields.iter().all(|field| types.own_prop(member, field.0).is_some())
            }
        }
    }

    fn field(&self, name: Name) -> &Test {
        match self {
            Test::Fields { fields, .. } => fields
                .iter()
                .find(|field| field.0 == name)
                .map_or(&Test::Anything, |field| &field.1),
            _ => &Test::Anything,
        }
    }
}

pub struct Coverage<'s> {
    types: Solver<'s>,
    subject: TypeId,
    /// The alternatives of the subject that some value of still escapes the arms.
    open: Vec<TypeId>,
    arms: Vec<Test>,
    fuel: Cell<u32>,
}

/// The search is exponential at worst. Past this many steps it takes the match to be complete.
const FUEL: u32 = 200_000;

fn alternatives(types: Solver<'_>, ty: TypeId) -> Vec<TypeId> {
    let split = |&member: &TypeId| {
        if types.resolve(member) == TypeId::BOOLEAN {
            vec![TypeId::TRUE, TypeId::FALSE]
        } else {
            vec![member]
        }
    };
    types.members(ty).iter().flat_map(split).collect()
}

impl<'s> Coverage<'s> {
    pub fn new(types: Solver<'s>, subject: TypeId) -> Coverage<'s> {
        Coverage {
            types,
            subject,
            open: alternatives(types, subject),
            arms: Vec::new(),
            fuel: Cell::new(FUEL),
        }
    }

    pub fn remaining(&self) -> TypeId {
        if self.arms.is_empty() {
            self.subject
        } else {
            self.types.union(self.open.iter().copied())
        }
    }

    /// Whether some value fits `test` and none of the arms so far.
    pub fn is_useful(&self, test: &Test) -> bool {
        self.open.iter().any(|&member| self.escapes_arms(member, test)) || self.fuel.get() == 0
    }

    pub fn add(&mut self, test: Test) {
        let touched: Vec<_> =
            self.open.iter().map(|&member| test.applies_to_all(self.types, member)).collect();
        self.arms.push(test);
        let open = self.open.iter().zip(touched).filter(|&(&member, is_touched)| {
            !is_touched || self.escapes_arms(member, &Test::Anything)
        });
        self.open = open.map(|(&member, _)| member).collect();
    }

    fn escapes_arms(&self, member: TypeId, wanted: &Test) -> bool {
        wanted.select(self.types, member) != TypeId::NEVER
            && self.escapes(
                &[(member, wanted)],
                &self.arms.iter().map(|arm| vec![arm]).collect::<Vec<_>>(),
            )
    }

    /// Whether there are values, of the columns' types and fitting their tests, that no row takes.
    fn escapes(&self, columns: &[(TypeId, &Test)], rows: &[Vec<&Test>]) -> bool {
        let types = self.types;
        let Some((&(ty, wanted), rest)) = columns.split_first() else { return rows.is_empty() };
        let Some(fuel) = self.fuel.get().checked_sub(1) else { return false };
        self.fuel.set(fuel);
        if matches!(wanted, Test::Anything)
            && rows.iter().all(|row| matches!(row[0], Test::Anything))
        {
            return self
                .escapes(rest, &rows.iter().map(|row| row[1..].to_vec()).collect::<Vec<_>>());
        }
        alternatives(types, wanted.select(types, ty)).into_iter().any(|member| {
            let applicable: Vec<_> =
                rows.iter().filter(|row| row[0].applies_to_all(types, member)).collect();
            let mut names = Vec::new();
            for test in applicable.iter().map(|row| row[0]).chain([wanted]) {
                if let Test::Fields { fields, .. } = test {
                    names.extend(
                        fields
                            .iter()
                            .map(|field| field.0)
                            .filter(|name| !names.contains(name))
                            .collect::<Vec<_>>(),
                    );
                }
            }
            let opened = names.iter().map(|&name| {
                (own_field(types, member, name).unwrap_or(TypeId::UNKNOWN), wanted.field(name))
            });
            let rows = applicable.iter().map(|row| {
                names
                    .iter()
                    .map(|&name| row[0].field(name))
                    .chain(row[1..].iter().copied())
                    .collect()
            });
            self.escapes(
                &opened.chain(rest.iter().copied()).collect::<Vec<_>>(),
                &rows.collect::<Vec<_>>(),
            )
        })
    }
}
