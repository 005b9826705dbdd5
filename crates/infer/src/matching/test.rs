//! A pattern with its names resolved, and the part of a type that may fit it.

use std::rc::Rc;

use hir::{LocalId, Name};
use types::{Kinds, Solver, Type, TypeId};

fn with_fields() -> Kinds {
    Kinds::TABLE | Kinds::RECORD | Kinds::OBJECT
}

#[derive(Clone)]
pub enum Test {
    /// With the local that it binds, if any.
    Anything(Option<LocalId>),
    NotNil,
    /// A singleton or `nil`.
    Value(TypeId),
    /// One value of this type, but not known which.
    Instance(TypeId),
    /// One of `all` the items of a Roblox enum.
    Item {
        ty: TypeId,
        name: Name,
        all: Rc<[Name]>,
    },
    Fields {
        record: Option<TypeId>,
        fields: Vec<Field>,
    },
    Either(Vec<Test>),
}

#[derive(Clone)]
pub struct Field {
    pub name: Name,
    pub test: Test,
    /// It does not fit a table in which it is nil.
    pub needs_value: bool,
}

pub const WILDCARD: &Test = &Test::Anything(None);

/// The members of a union, with `boolean` as its two values.
pub fn alternatives(types: Solver<'_>, ty: TypeId) -> Vec<TypeId> {
    let split = |&member: &TypeId| match types.resolve(member) {
        TypeId::BOOLEAN => vec![TypeId::TRUE, TypeId::FALSE],
        _ => vec![member],
    };
    types.members(ty).iter().flat_map(split).collect()
}

/// What a pattern reads from one alternative, if that is known to have the field.
pub fn own_field(types: Solver<'_>, holder: TypeId, name: Name) -> Option<TypeId> {
    let is_instance = |&part: &TypeId| matches!(types.structure(part), Type::Record { .. });
    let found = match types.conjuncts(holder).into_iter().find(is_instance) {
        // A class's methods are not among its fields.
        Some(instance) => types.record_field(instance, name)?.read?,
        None if !types.kinds(holder).overlaps(with_fields()) => return None,
        None => match types.member(holder, name) {
            Some(found) if found.is_dynamic && !types.is_lenient(holder) => {
                types.union([types.observe(found.read?), TypeId::NIL])
            }
            Some(found) => found.read?,
            None => is_opaque(types, holder).then_some(TypeId::UNKNOWN)?,
        },
    };
    Some(types.widen(types.observe(found)))
}

/// Whether its type says nothing of which fields it has.
fn is_opaque(types: Solver<'_>, holder: TypeId) -> bool {
    types.conjuncts(holder).into_iter().all(|part| {
        matches!(
            types.structure(part),
            Type::Unknown | Type::Primitive(_) | Type::Generic(_) | Type::Negation(_)
        )
    })
}

/// The same, where a table that lacks the field holds nil there.
pub fn field_value(types: Solver<'_>, holder: TypeId, name: Name) -> Option<TypeId> {
    own_field(types, holder, name).or_else(|| is_table(types, holder).then_some(TypeId::NIL))
}

fn is_table(types: Solver<'_>, holder: TypeId) -> bool {
    types.kinds(holder) == Kinds::TABLE
}

impl Field {
    fn refuses_nil(&self, types: Solver<'_>, holder: TypeId) -> bool {
        self.needs_value && is_table(types, holder)
    }

    /// The values that its test is tried on, in one alternative.
    pub fn candidates(&self, types: Solver<'_>, holder: TypeId) -> Option<TypeId> {
        let ty = field_value(types, holder, self.name)?;
        Some(if self.refuses_nil(types, holder) { types.strip_nil(ty) } else { ty })
    }

    /// Its test, for the sake of what that covers.
    pub fn covering(&self, types: Solver<'_>, holder: TypeId) -> &Test {
        let is_open = self.test.choices().iter().any(|it| matches!(it, Test::Anything(_)));
        if is_open && self.refuses_nil(types, holder) { &Test::NotNil } else { &self.test }
    }
}

impl Test {
    /// A type that holds every value that may pass.
    pub fn reach(&self, types: Solver<'_>) -> TypeId {
        match self {
            Test::Anything(_) | Test::NotNil => TypeId::UNKNOWN,
            &(Test::Value(ty)
            | Test::Instance(ty)
            | Test::Item { ty, .. }
            | Test::Fields { record: Some(ty), .. }) => ty,
            Test::Fields { .. } => types.union([TypeId::TABLE, TypeId::RECORD, TypeId::OBJECT]),
            Test::Either(tests) => types.union(tests.iter().map(|it| it.reach(types))),
        }
    }
    /// Its alternatives, or else itself.
    pub fn choices(&self) -> &[Test] {
        match self {
            Test::Either(all) => all,
            _ => std::slice::from_ref(self),
        }
    }

    pub fn fields(&self) -> &[Field] {
        if let Test::Fields { fields, .. } = self { fields } else { &[] }
    }

    pub fn field(&self, name: Name) -> Option<&Field> {
        self.fields().iter().find(|field| field.name == name)
    }

    /// Some members of a long union, among which are all that may fit, if its index can tell.
    pub fn look_up(&self, types: Solver<'_>, ty: TypeId) -> Option<TypeId> {
        let tagged = |field: &Field| match field.test {
            Test::Value(tag) if let Type::String(tag) = *types.structure(tag) => {
                types.members_tagged(ty, field.name, tag)
            }
            _ => None,
        };
        match self {
            &(Test::Value(key) | Test::Fields { record: Some(key), .. }) => {
                types.select_by_key(ty, key)
            }
            Test::Fields { fields, .. } => fields.iter().find_map(tagged).map(|it| types.union(it)),
            Test::Either(all) => Some(
                types
                    .union(all.iter().map(|it| it.look_up(types, ty)).collect::<Option<Vec<_>>>()?),
            ),
            _ => None,
        }
    }

    /// The part of `ty` that may fit.
    pub fn select(&self, types: Solver<'_>, ty: TypeId) -> TypeId {
        match self {
            Test::Anything(_) => ty,
            Test::NotNil => types.strip_nil(ty),
            &Test::Value(value) | &Test::Item { ty: value, .. } => types.select(ty, value),
            &Test::Instance(value) => match types.structure(value) {
                Type::Primitive(_) | Type::Extern(_) => types.select(ty, value),
                // `__eq` may make it equal to a value of another type.
                _ => types.filter(ty, |member| {
                    let (own, other) = (types.kinds(member), types.kinds(value));
                    let may_equal = own.overlaps(other)
                        || own.overlaps(with_fields()) && other.overlaps(with_fields());
                    if may_equal { member } else { TypeId::NEVER }
                }),
            },
            Test::Fields { record, fields } => {
                types.filter(record.map_or(ty, |it| types.select(ty, it)), |member| {
                    let may_fit = |field: &Field| match field.candidates(types, member) {
                        Some(ty) => field.test.select(types, ty) != TypeId::NEVER,
                        None => record.is_some(),
                    };
                    let has_fields = types.kinds(member).overlaps(with_fields());
                    if has_fields && fields.iter().all(may_fit) { member } else { TypeId::NEVER }
                })
            }
            Test::Either(all) => types.union(all.iter().map(|it| it.select(types, ty))),
        }
    }

    /// Whether it takes every value of one alternative, if its fields take theirs.
    pub fn applies_to_all(&self, types: Solver<'_>, member: TypeId) -> bool {
        match self {
            Test::Anything(_) => true,
            Test::NotNil => types.resolve(member) != TypeId::NIL,
            Test::Instance(_) | Test::Item { .. } | Test::Either(_) => false,
            Test::Value(value) => !types.is_lenient(member) && types.is_subtype(member, *value),
            Test::Fields { record: Some(record), .. } => {
                !types.is_lenient(member) && types.subtract(member, *record) == TypeId::NEVER
            }
            Test::Fields { record: None, fields } => {
                let has = |field: &Field| field_value(types, member, field.name).is_some();
                with_fields().contains(types.kinds(member))
                    && (fields.is_empty() || !is_opaque(types, member) && fields.iter().all(has))
            }
        }
    }

    /// Adds what each name may be bound to, when a value of `ty` fits.
    pub fn bindings(&self, types: Solver<'_>, ty: TypeId, found: &mut Vec<(LocalId, TypeId)>) {
        match self {
            &Test::Anything(Some(local)) => found.push((local, ty)),
            Test::Either(all) => {
                for choice in all {
                    let fitting = choice.select(types, ty);
                    if fitting != TypeId::NEVER {
                        choice.bindings(types, fitting, found);
                    }
                }
            }
            _ => {
                for field in self.fields() {
                    let holders = types.members(ty);
                    let values = holders.iter().filter_map(|&it| field.candidates(types, it));
                    let values: Vec<_> = values.collect();
                    let ty =
                        if values.is_empty() { types.derived(ty) } else { types.join_all(values) };
                    field.test.bindings(types, field.test.select(types, ty), found);
                }
            }
        }
    }
}
