//! What the whole program does with its shapes, since an instance can reach any module.

use hir::{ExprKind, FieldDef, Name, StmtKind, TypeRefKind, TypeTarget};
use rustc_hash::{FxHashMap, FxHashSet};

use crate::shapes::{Program, ShapeId, Unit, access, global, peel, targets};

#[derive(Default)]
pub(crate) struct Facts {
    /// Without any, `type` and `typeof` have nothing new to see.
    pub(crate) has_shapes: bool,
    /// Names of the fields of records.
    pub(crate) fields: FxHashSet<Name>,
    /// Names of the fields that link one value to another, or are nil.
    pub(crate) links: FxHashSet<Name>,
    /// Names of the `read` fields of records that also have writable ones.
    pub(crate) guarded: FxHashSet<Name>,
    /// Names under which some record's shape may get a function.
    pub(crate) methods: FxHashSet<Name>,
    /// The first record or class seen to have a method of each name, unless another has one too.
    owners: FxHashMap<Name, Option<ShapeId>>,
    /// Names that are a field and a method of one record.
    pub(crate) ambiguous: FxHashSet<Name>,
    /// Whether some shape gets a `__metatable`, which its instances' own metatable does not show.
    pub(crate) has_disguise: bool,
    /// Shapes that ordinary tables have for a metatable, so that it does not prove an instance.
    pub(crate) borrowed: FxHashSet<ShapeId>,
}

impl Facts {
    pub(crate) fn of(program: &Program<'_>) -> Facts {
        let mut facts = Facts::default();
        for unit in &program.units {
            for shape in unit.declared().map(|id| program.shape(id)) {
                facts.has_shapes = true;
                let links = shape.record.fields.iter().filter(|it| is_link(&unit.module, it));
                facts.links.extend(links.map(|field| field.ident.name));
                for &method in &shape.record.methods {
                    unit.module[method]
                        .name
                        .into_iter()
                        .for_each(|it| facts.note_owner(it.name, shape.id));
                }
                if shape.record.fields.iter().any(|field| !field.is_read_only) {
                    let read_only = shape.record.fields.iter().filter(|field| field.is_read_only);
                    facts.guarded.extend(read_only.map(|field| field.ident.name));
                }
                if !shape.is_class() {
                    facts.fields.extend(shape.record.fields.iter().map(|field| field.ident.name));
                }
            }
            facts.note_methods(program, unit);
            for expr in unit.module.exprs.values() {
                if let ExprKind::Call(call) = &expr.kind
                    && global(&unit.module, call.callee) == Some("setmetatable")
                {
                    facts.borrowed.extend(call.args.get(1).and_then(|&it| unit.shape_of(it)));
                }
            }
        }
        facts
    }

    /// Whether several records or classes have a method of this name.
    pub(crate) fn is_shared(&self, method: Name) -> bool {
        self.owners.get(&method) == Some(&None)
    }

    fn note_owner(&mut self, method: Name, shape: ShapeId) {
        self.owners.entry(method).or_insert(Some(shape)).take_if(|owner| *owner != shape);
    }

    fn note_methods(&mut self, program: &Program<'_>, unit: &Unit<'_>) {
        let module = &*unit.module;
        for stmt in module.stmts.values() {
            for (position, &target) in targets(stmt).iter().enumerate() {
                self.has_disguise |= access(module, target).is_some_and(|(base, name)| {
                    name.is_some_and(|it| &*it == "__metatable") && unit.shape_of(base).is_some()
                });
                if let Some((base, Some(name))) = access(module, target)
                    && let Some(id) = unit.shape_of(base)
                    && may_assign_function(module, &stmt.kind, position)
                {
                    self.methods.insert(name);
                    self.note_owner(name, id);
                    self.ambiguous.extend(program.shape(id).field(name).map(|_| name));
                }
            }
        }
    }
}

/// Whether its type is `T?` for some declared `T`.
pub(crate) fn is_link(module: &hir::Module, field: &FieldDef) -> bool {
    let Some(&TypeRefKind::Optional(inner)) = field.ty.map(|ty| &module[ty].kind) else {
        return false;
    };
    matches!(&module[inner].kind, TypeRefKind::Named(named) if named.target != TypeTarget::Global)
}

/// Whether the statement can give its target at `position` a function, or take one away.
pub(crate) fn may_assign_function(module: &hir::Module, stmt: &StmtKind, position: usize) -> bool {
    let is_data = |&value| {
        use ExprKind::*;
        match module[peel(module, value)].kind {
            Binary { op, .. } => !matches!(op, hir::BinaryOp::And | hir::BinaryOp::Or),
            Bool(_) | Number(_) | Integer(_) | String(_) | Interpolation { .. } => true,
            Table(_) | Unary { .. } | With { .. } => true,
            _ => false,
        }
    };
    match stmt {
        StmtKind::Assign { values, .. } => !values.get(position).is_some_and(is_data),
        StmtKind::Function { .. } => true,
        _ => false,
    }
}
