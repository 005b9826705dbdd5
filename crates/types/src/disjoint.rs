//! Whether two types share no value, which narrowing, casts and intersections all ask.

use crate::*;

impl Solver<'_> {
    /// Whether no value has both types.
    pub fn are_disjoint(&self, a: TypeId, b: TypeId) -> bool {
        let found = self.select_by_key(b, a).filter(|_| matches!(self.get(a), Type::String(_)));
        found.map_or_else(|| self.are_disjoint_within(a, b, 2), |found| found == TypeId::NEVER)
    }

    fn are_disjoint_within(&self, a: TypeId, b: TypeId, depth: u32) -> bool {
        let (left, right) = (self.members(a), self.members(b));
        left.iter().all(|&a| right.iter().all(|&b| self.are_members_disjoint(a, b, depth)))
    }

    fn are_members_disjoint(&self, a: TypeId, b: TypeId, depth: u32) -> bool {
        let (a, b) = (self.resolve(a), self.resolve(b));
        let (left, right) = (self.kinds(a), self.kinds(b));
        match (self.get(a), self.get(b)) {
            _ if a == b => false,
            (Type::String(a), Type::String(b)) => a != b,
            (Type::Negation(excluded), _) => {
                !self.is_lenient(b) && !self.has_variable(b) && self.is_subtype(b, *excluded)
            }
            (_, Type::Negation(_)) => self.are_members_disjoint(b, a, depth),
            (Type::Record { def: a, .. }, Type::Record { def: b, .. })
            | (Type::Shape(a), Type::Shape(b)) => a != b,
            (Type::Record { .. }, _) if self.table_view(b).is_some_and(|it| it.is_literal()) => {
                true
            }
            (_, Type::Record { .. }) if self.table_view(a).is_some_and(|it| it.is_literal()) => {
                true
            }
            (Type::Extern(_), Type::Extern(_)) => !self.extends(a, b) && !self.extends(b, a),
            (Type::Intersection(_), _) if left.overlaps(right) => {
                let is_apart = |&part: &TypeId| {
                    self.kinds(part).overlaps(right) && self.are_disjoint_within(part, b, depth)
                };
                self.descend(|| self.conjuncts(a).iter().any(is_apart)).unwrap_or(false)
            }
            (_, Type::Intersection(_)) if left.overlaps(right) => {
                self.are_members_disjoint(b, a, depth)
            }
            (Type::Table(_) | Type::Open(_), _)
                if right.overlaps(Kinds::TABLE | Kinds::NOMINAL) =>
            {
                let is_top = matches!(self.get(b), Type::Primitive(_));
                if is_top { !left.overlaps(right) } else { self.have_disjoint_prop(a, b, depth) }
            }
            (_, Type::Table(_) | Type::Open(_)) if left.overlaps(Kinds::TABLE | Kinds::NOMINAL) => {
                self.are_members_disjoint(b, a, depth)
            }
            _ => !left.overlaps(right),
        }
    }

    fn have_disjoint_prop(&self, table: TypeId, other: TypeId, depth: u32) -> bool {
        let Some(table) = self.table_view(table).filter(|_| depth > 0) else { return false };
        table.props.iter().any(|prop| {
            let theirs = self.own_prop(other, prop.name).and_then(|it| it.read);
            prop.read.zip(theirs).is_some_and(|(a, b)| self.are_disjoint_within(a, b, depth - 1))
        })
    }
}
