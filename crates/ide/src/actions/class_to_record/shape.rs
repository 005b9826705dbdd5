//! What the class's own table holds and inherits. It becomes the record's shape, where `:` still
//! looks, but `.` on an instance no longer does.

use hir::*;
use rustc_hash::{FxHashMap, FxHashSet};

use super::Obstacle;
use super::instances::Marks;
use crate::occurrence::item_key;
use crate::semantics::{Semantics, assignment_targets, global_call};
use crate::value_flow::{Key, OUTSIDE, Object};

/// A record's shape is not asked for these, or not in the same way.
const TABLE_ONLY_MEMBERS: [&str; 4] = ["__index", "__newindex", "__metatable", "__mode"];

#[derive(Default)]
pub struct Shape {
    /// With the inherited ones.
    pub members: FxHashSet<Name>,
    /// Without them, as metamethods are found.
    pub own: FxHashSet<Name>,
    /// The members that are set once, to a literal. One that an instance overrides is a field's default.
    pub constants: FxHashMap<Name, ExprId>,
    /// Whether it has members under computed keys too.
    pub is_open: bool,
    /// Whether its metatable raises for a name that it lacks.
    pub is_guarded: bool,
}

impl Shape {
    pub fn of(sema: &Semantics<'_>, marks: &Marks<'_>) -> Result<Shape, Obstacle> {
        let (flow, mut shape) = (&marks.flow, Shape::default());
        let obstacle = |why| Err(Obstacle::at(sema, marks.class.declaration, why));
        let metatables = marks.table.iter().flat_map(|&it| flow.objects_under(it, Key::Metatable));
        let metatables: Vec<_> = metatables.copied().collect();
        let lineage: Vec<_> = marks.table.iter().flat_map(|&it| flow.lineage(it)).collect();
        if lineage.contains(&OUTSIDE) || metatables.contains(&OUTSIDE) {
            return obstacle("declares a class whose parent is not known");
        }
        for (file, function) in lineage.iter().filter_map(|&it| flow.function(it)) {
            if !flow.module(file).is_some_and(|it| only_raises(it, function)) {
                return obstacle("declares a class that computes the members that it lacks");
            }
            shape.is_guarded = true;
        }
        for (file, module) in flow.modules() {
            let is_in =
                |expr, all: &[Object]| flow.objects(file, expr).iter().any(|it| all.contains(it));
            let keys = module.exprs.iter().flat_map(|(table, expr)| {
                let items = if let ExprKind::Table(items) = &expr.kind { &**items } else { &[] };
                items.iter().map(move |it| (table, item_key(module, it)))
            });
            let writes = assignment_targets(module).filter_map(|it| member_access(module, it));
            for (base, name) in keys.chain(writes) {
                if let Some(call) =
                    name.filter(|it| it.name == name!("__call") && is_in(base, &metatables))
                {
                    let why = "lets the class be called, which would construct the record instead";
                    return Err(Obstacle::in_file(sema.snapshot, file, call.range, why));
                }
                if !is_in(base, &lineage) {
                    continue;
                }
                let Some(Ident { name, range }) = name else {
                    shape.is_open = true;
                    continue;
                };
                let is_home = file == marks.home && is_in(base, &marks.table);
                match constant_after(module, range)
                    .filter(|_| is_home && !shape.members.contains(&name))
                {
                    Some(value) => shape.constants.insert(name, value),
                    None => shape.constants.remove(&name),
                };
                shape.members.insert(name);
                if is_in(base, &marks.table)
                    && (file, range) != (marks.home, marks.class.index_name)
                {
                    if TABLE_ONLY_MEMBERS.contains(&&*name) {
                        let why = format!("sets `{name}`, which a record ignores");
                        return Err(Obstacle::in_file(sema.snapshot, file, range, &why));
                    }
                    shape.own.insert(name);
                }
            }
        }
        Ok(shape)
    }
}

/// The base of `base.name` or `base[key]`, with the name if it is constant.
pub fn member_access(module: &Module, expr: ExprId) -> Option<(ExprId, Option<Ident>)> {
    match module[expr].kind {
        ExprKind::Field { base, field } => Some((base, Some(field))),
        ExprKind::Index { base, key } => Some((base, crate::occurrence::string_key(module, key))),
        _ => None,
    }
}

/// The literal that a top-level statement gives to the member named at `key`.
fn constant_after(module: &Module, key: TextRange) -> Option<ExprId> {
    let mut top = module[module.root].body.stmts.iter().map(|&it| &module[it]);
    let value = match &top.find(|it| it.range.contains_range(key))?.kind {
        StmtKind::Assign { targets, values } => match (&**targets, &**values) {
            (&[target], &[value]) if module[target].range.contains_range(key) => value,
            _ => return None,
        },
        StmtKind::Local { values, .. } => match &module[*values.first()?].kind {
            ExprKind::Table(items) => {
                items
                    .iter()
                    .find(|it| item_key(module, it).is_some_and(|it| it.range == key))?
                    .value
            }
            _ => return None,
        },
        _ => return None,
    };
    use ExprKind::{Bool, Nil, Number, String};
    matches!(module[value].kind, Nil | Bool(_) | Number(_) | String(_)).then_some(value)
}

fn only_raises(module: &Module, function: FunctionId) -> bool {
    matches!(*module[function].body.stmts, [only]
        if matches!(module[only].kind, StmtKind::Expr(call) if global_call(module, call, "error").is_some()))
}
