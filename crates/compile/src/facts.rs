//! What must be known about the whole module before any of it is compiled.

use hir::*;
use rustc_hash::{FxHashMap, FxHashSet};

pub(crate) struct Facts {
    pub written_globals: FxHashSet<Name>,
    /// Whether it names `getfenv` or `setfenv`, and so may tell closures or libraries apart.
    pub touches_environments: bool,
    /// For a `{}` that starts a local, how many fields the module goes on to give it.
    pub expected_fields: FxHashMap<ExprId, u32>,
    /// The function in `{ name = function() end }` is known by that name.
    pub field_names: FxHashMap<FunctionId, Name>,
}

impl Facts {
    pub fn of(module: &Module) -> Facts {
        let global = |expr: &Expr| match expr.kind {
            ExprKind::Global(name) => Some(name),
            _ => None,
        };
        let writes = module.global_writes.iter();
        let mut globals = module.exprs.values().filter_map(global);
        Facts {
            written_globals: writes.filter_map(|&id| global(&module[id])).collect(),
            touches_environments: globals.any(|name| matches!(&*name, "getfenv" | "setfenv")),
            expected_fields: expected_fields(module),
            field_names: field_names(module),
        }
    }
}

fn field_names(module: &Module) -> FxHashMap<FunctionId, Name> {
    let items = module.exprs.values().flat_map(|expr| match &expr.kind {
        ExprKind::Table(items) => &items[..],
        _ => &[],
    });
    let named = |item: &TableItem| match (item.key, &module[item.value].kind) {
        (TableKey::Named(key), &ExprKind::Function(function)) => Some((function, key.name)),
        _ => None,
    };
    items.filter_map(named).collect()
}

fn expected_fields(module: &Module) -> FxHashMap<ExprId, u32> {
    let targets = module.stmts.values().flat_map(|stmt| match &stmt.kind {
        StmtKind::Assign { targets, .. } => &targets[..],
        StmtKind::Function { target, .. } => std::slice::from_ref(target),
        _ => &[],
    });
    let mut seen = FxHashSet::default();
    let mut counts = FxHashMap::default();
    for &target in targets {
        if let ExprKind::Field { base, field } = module[target].kind
            && let ExprKind::Local(local) = module[base].kind
            && let Some(table) = module[local].initializer.and_then(|id| new_table(module, id))
            && seen.insert((table, field.name))
        {
            *counts.entry(table).or_default() += 1;
        }
    }
    counts
}

/// The literal in `{ ... }` or `setmetatable({ ... }, meta)`.
fn new_table(module: &Module, id: ExprId) -> Option<ExprId> {
    let id = unwrap(module, id);
    match &module[id].kind {
        ExprKind::Table(_) => Some(id),
        ExprKind::Call(call)
            if module[call.callee].kind == ExprKind::Global(name!("setmetatable")) =>
        {
            new_table(module, *call.args.first()?)
        }
        _ => None,
    }
}

/// The expression without the parentheses and type syntax around it. Its first value is the same.
pub(crate) fn unwrap(module: &Module, mut id: ExprId) -> ExprId {
    while let ExprKind::Paren(inner)
    | ExprKind::Cast { value: inner, .. }
    | ExprKind::Instantiate { base: inner, .. } = module[id].kind
    {
        id = inner;
    }
    id
}
