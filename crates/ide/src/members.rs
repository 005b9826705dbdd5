//! Whose properties a name after a dot, a key in braces or a field of a pattern refers to.
//!
//! The checker asks whether an access is sound. An editor asks what it might mean, so optional
//! values, half-known parameters and an unannotated `self` all have members here.

use hir::*;
use types::{Member, Type, TypeId};

use crate::semantics::Semantics;

impl Semantics<'_> {
    /// The alternatives of a type other than `nil`.
    pub fn holders(&self, ty: TypeId) -> Vec<TypeId> {
        let types = self.types();
        let mut found = Vec::new();
        for &member in types.members(ty).iter() {
            let known = types.as_variable(member).and_then(|var| types.estimate(var));
            found.extend(types.members(known.unwrap_or(member)).iter());
        }
        found.retain(|&it| types.resolve(it) != TypeId::NIL);
        found
    }

    pub fn holders_of(&self, expr: ExprId) -> Vec<TypeId> {
        self.type_of(expr).map(|ty| self.holders(ty)).unwrap_or_default()
    }

    /// Each declaration of the field or method `name` among `holders`.
    pub fn find_members(&self, holders: &[TypeId], name: Name) -> Vec<Member> {
        let types = self.types();
        let parts = holders.iter().flat_map(|&holder| types.conjuncts(holder));
        let found =
            parts.filter_map(|it| types.member(it, name).or_else(|| types.record_method(it, name)));
        found.filter(|member| !member.is_dynamic).collect()
    }

    /// The types whose properties the keys of a table constructor or of a `with` name.
    pub fn key_holders(&self, owner: ExprId) -> Vec<TypeId> {
        if let ExprKind::With { base, .. } = self.module[owner].kind {
            return self.holders_of(base);
        }
        // A literal that was checked against one alternative has taken that as its type.
        let own = self.inference.expr(owner).filter(|&it| !self.is_literal(it));
        own.or(self.inference.expected(owner)).map(|ty| self.holders(ty)).unwrap_or_default()
    }

    fn is_literal(&self, ty: TypeId) -> bool {
        let types = self.types();
        types
            .table_view(types.resolve(types.without_metatable(ty)))
            .is_some_and(|it| it.is_literal())
    }

    /// The type of the value that a pattern is tried on.
    pub fn pattern_subject(&self, pattern: PatternId) -> Option<TypeId> {
        let module = &*self.module;
        for (parent, outer) in module.patterns.iter() {
            let name = match &outer.kind {
                PatternKind::Named { fields, .. } => {
                    fields.iter().find(|field| field.1 == pattern).map(|field| field.0.name)
                }
                PatternKind::Positional { items, .. } => {
                    items.iter().position(|&item| item == pattern).and_then(|position| {
                        let fields =
                            self.types().record_fields(*self.pattern_holders(parent).first()?)?;
                        fields.props[..].get(position).map(|field| field.name)
                    })
                }
                PatternKind::Alternatives(all) if all.contains(&pattern) => {
                    return self.pattern_subject(parent);
                }
                PatternKind::Guarded { pattern: inner, .. } if *inner == pattern => {
                    return self.pattern_subject(parent);
                }
                _ => None,
            };
            if let Some(name) = name {
                let fields = self.find_members(&self.pattern_holders(parent), name);
                return Some(self.types().union(fields.iter().filter_map(|field| field.read)));
            }
        }
        module.stmts.values().find_map(|stmt| match &stmt.kind {
            StmtKind::Match { subject, arms, .. } if arms.iter().any(|arm| arm.0 == pattern) => {
                self.type_of(*subject)
            }
            _ => None,
        })
    }

    /// The types whose fields a pattern names.
    pub fn pattern_holders(&self, pattern: PatternId) -> Vec<TypeId> {
        let types = self.types();
        let mut holders =
            self.pattern_subject(pattern).map(|it| self.holders(it)).unwrap_or_default();
        let (PatternKind::Named { shape: Some(shape), .. } | PatternKind::Positional { shape, .. }) =
            self.module[pattern].kind
        else {
            return holders;
        };
        let Some(&Type::Shape(def)) = self.type_of(shape).map(|it| types.structure(it)) else {
            return Vec::new();
        };
        holders.retain(
            |&it| matches!(types.structure(it), Type::Record { def: it, .. } if *it == def),
        );
        if holders.is_empty() { vec![self.own_instance(def)] } else { holders }
    }

    /// A record with its own parameters as its arguments.
    pub fn own_instance(&self, def: TypeId) -> TypeId {
        let types = self.types();
        let args = types.record_def(def).params.iter().map(|param| param.generic).collect();
        types.intern(Type::Record { def, args })
    }
}
