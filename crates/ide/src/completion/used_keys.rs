//! Keys that no type asks for, but that the file's similar tables have, as the entries of a list of items do.

use hir::*;
use rustc_hash::{FxHashMap, FxHashSet};

use crate::occurrence::item_key;
use crate::semantics::{bare, last_name};

/// Where the outermost of some nested literals goes.
#[derive(Clone, Copy, PartialEq)]
enum Destination {
    /// To the function of this name, at this position.
    Argument(Name, usize),
    /// Into a field of the table of this name.
    Member(Name),
    Result(FunctionId),
    Alone(ExprId),
}

/// Those that the table in `braces` lacks. The tables that share most keys with it come first.
pub fn of_similar_tables(module: &Module, braces: TextRange) -> Vec<Name> {
    let tables: Vec<_> = (module.exprs.iter())
        .filter_map(|(id, expr)| match &expr.kind {
            ExprKind::Table(items) => Some((id, &**items)),
            _ => None,
        })
        .collect();
    let Some(&(own, items)) = tables.iter().find(|it| module[it.0].range == braces) else {
        return Vec::new();
    };
    let keys = |items: &[TableItem]| -> Vec<Name> {
        items.iter().filter_map(|it| Some(item_key(module, it)?.name)).collect()
    };
    let parents: FxHashMap<_, _> = (tables.iter())
        .flat_map(|&(table, items)| items.iter().map(move |it| (bare(module, it.value), table)))
        .collect();
    let destinations = destinations(module);
    let role = |table: ExprId| {
        let around = std::iter::successors(Some(table), |it| parents.get(it).copied());
        let (depth, outermost) = around.enumerate().last().unwrap_or((0, table));
        (depth, destinations.get(&outermost).copied().unwrap_or(Destination::Alone(outermost)))
    };
    let (own_role, mut seen) = (role(own), FxHashSet::from_iter(keys(items)));
    let mut similar: Vec<_> = (tables.iter())
        .map(|&(table, items)| (table, keys(items)))
        .map(|(table, keys)| {
            (keys.iter().filter(|it| seen.contains(it)).count(), role(table) == own_role, keys)
        })
        .filter(|&(shared, is_alike, _)| shared > 0 || is_alike)
        .collect();
    similar.sort_by_key(|&(shared, is_alike, _)| std::cmp::Reverse((shared, is_alike)));
    similar.into_iter().flat_map(|it| it.2).filter(|&it| seen.insert(it)).collect()
}

fn destinations(module: &Module) -> FxHashMap<ExprId, Destination> {
    let mut found = FxHashMap::default();
    let mut add = |value: ExprId, destination: &dyn Fn() -> Option<Destination>| {
        let value = bare(module, value);
        if matches!(module[value].kind, ExprKind::Table(_)) {
            found.extend(destination().map(|it| (value, it)));
        }
    };
    for expr in module.exprs.values() {
        let ExprKind::Call(call) = &expr.kind else { continue };
        // A component's properties depend on the component, and an entry's on its list.
        let subject = call.args.first().and_then(|&it| last_name(module, it));
        let function = || call.method.map(|it| it.name).or_else(|| last_name(module, call.callee));
        for (position, &arg) in call.args.iter().enumerate() {
            add(arg, &|| Some(Destination::Argument(subject.or_else(function)?, position)));
        }
    }
    for stmt in module.stmts.values() {
        match &stmt.kind {
            StmtKind::Assign { targets, values } => {
                for (&target, &value) in targets.iter().zip(values) {
                    add(value, &|| match module[target].kind {
                        ExprKind::Field { base, .. } | ExprKind::Index { base, .. } => {
                            last_name(module, base).map(Destination::Member)
                        }
                        _ => None,
                    });
                }
            }
            StmtKind::Return(values) if let Some(&first) = values.first() => add(first, &|| {
                let around =
                    module.functions.iter().filter(|it| it.1.range.contains_range(stmt.range));
                around.min_by_key(|it| it.1.range.len()).map(|it| Destination::Result(it.0))
            }),
            _ => {}
        }
    }
    found
}
