//! Finds the parts of a class in the `setmetatable` idiom.

use hir::*;

use super::Obstacle;
use crate::actions::statements::{has_own_lines, statement_around};
use crate::semantics::{Semantics, assignment_targets, bare, global_call};

pub struct Class {
    pub local: LocalId,
    /// `local Point = {}`
    pub declaration: TextRange,
    /// `Point.__index = Point`
    pub index: TextRange,
    /// The `__index` in it, which tells this class's tables from all others.
    pub index_name: TextRange,
    /// `type Point = ...`, which the record replaces.
    pub alias: Option<(TypeDefId, TextRange)>,
}

/// `setmetatable({ ... }, Point)`, or `setmetatable(self, Point)` after `local self = { ... }`.
pub struct Construction {
    pub call: ExprId,
    pub table: ExprId,
    /// The variable that holds the table until it gets its metatable.
    pub holder: Option<LocalId>,
    pub fields: Vec<(Name, ExprId)>,
}

/// A line `self.x = x` that directly follows `local self = setmetatable({}, Point)`.
pub struct Assignment {
    pub stmt: TextRange,
    pub field: Ident,
}

impl Class {
    /// The one whose first two lines `range` touches.
    pub fn at(module: &Module, range: TextRange) -> Option<Class> {
        let top = || module[module.root].body.stmts.iter().map(|&it| &module[it]);
        top().find_map(|stmt| {
            let StmtKind::Assign { targets, values } = &stmt.kind else { return None };
            let (&[target], &[value]) = (&**targets, &**values) else { return None };
            let ExprKind::Field { base, field } = module[target].kind else { return None };
            let local = local_of(module, value).filter(|_| field.name == name!("__index"))?;
            let declaration =
                top().find(|it| it.range.contains_range(module[local].ident.range))?;
            let is_touched =
                [stmt, declaration].iter().any(|it| it.range.intersect(range).is_some());
            let alias = top().find_map(|stmt| match stmt.kind {
                StmtKind::TypeDef(def) if module[def].ident.name == module[local].ident.name => {
                    Some((def, stmt.range))
                }
                _ => None,
            });
            let (declaration, index, index_name) = (declaration.range, stmt.range, field.range);
            (is_touched && local_of(module, base) == Some(local)).then_some(Class {
                local,
                declaration,
                index,
                index_name,
                alias,
            })
        })
    }

    /// The names that its own table is given, each with the expression that is assigned.
    pub fn members(&self, module: &Module) -> Vec<(Name, ExprId)> {
        let members = assignment_targets(module).filter_map(|target| match module[target].kind {
            ExprKind::Field { base, field } if local_of(module, base) == Some(self.local) => {
                Some((field.name, target)).filter(|_| field.range != self.index_name)
            }
            _ => None,
        });
        members.collect()
    }

    /// The table types that the alias is made of: its own, and those of the aliases that it names.
    pub fn declared_tables<'m>(&self, module: &'m Module) -> Vec<&'m TableRef> {
        let (mut tables, mut seen) = (Vec::new(), Vec::new());
        let body = |def: TypeDefId| match module[def].kind {
            TypeDefKind::Alias(body) => Some(body),
            _ => None,
        };
        let mut pending = Vec::from_iter(self.alias.and_then(|it| body(it.0)));
        while let Some(id) = pending.pop() {
            match &module[id].kind {
                _ if seen.contains(&id) => {}
                TypeRefKind::Table(table) => tables.push(&**table),
                TypeRefKind::Intersection(parts) => pending.extend(parts.iter().rev()),
                TypeRefKind::Named(named) => match (named.target, named.args.as_deref()) {
                    (TypeTarget::Def(def), _) => pending.extend(body(def)),
                    (_, Some([TypeArg::Type(fields), _])) => pending.push(*fields),
                    _ => {}
                },
                &TypeRefKind::Typeof(value) => {
                    if let Some(&[fields, _]) = global_call(module, value, "setmetatable")
                        && let ExprKind::Cast { ty, .. } = module[fields].kind
                    {
                        pending.push(ty);
                    }
                }
                _ => {}
            }
            seen.push(id);
        }
        tables
    }

    pub fn constructions(&self, sema: &Semantics<'_>) -> Result<Vec<Construction>, Obstacle> {
        let (module, variable) = (&*sema.module, &sema.module[self.local]);
        let obstacle = |why: &str| Err(Obstacle::at(sema, self.declaration, why));
        match variable.initializer.map(|it| bare(module, it)) {
            Some(value) if global_call(module, value, "setmetatable").is_some() => {
                return obstacle("gives the class a parent");
            }
            Some(value) if module[value].kind == ExprKind::Table(Box::default()) => {}
            _ => return obstacle("does not start the class as `{}`"),
        }
        if !variable.writes.is_empty() || variable.is_exported {
            return obstacle("declares a variable that is assigned again, or exported");
        }
        let calls = module.exprs.iter().filter_map(|(call, expr)| {
            let &[table, class] = global_call(module, call, "setmetatable")? else { return None };
            let is_type = module.type_refs.values().any(|it| it.range.contains_range(expr.range));
            (local_of(module, class) == Some(self.local) && !is_type)
                .then(|| Construction::new(sema, call, table))
        });
        match calls.collect::<Result<Vec<_>, _>>()? {
            none if none.is_empty() => obstacle("declares a class that its module never builds"),
            all => Ok(all),
        }
    }
}

impl Construction {
    fn new(sema: &Semantics<'_>, call: ExprId, given: ExprId) -> Result<Construction, Obstacle> {
        let module = &*sema.module;
        let obstacle = |why: &str| Obstacle::at(sema, module[call].range, why);
        let holder = local_of(module, given);
        let held = holder.filter(|&it| module[it].writes.is_empty());
        let table = bare(module, held.and_then(|it| module[it].initializer).unwrap_or(given));
        let ExprKind::Table(items) = &module[table].kind else {
            return Err(obstacle("makes an instance of a table that is built elsewhere"));
        };
        if sema.type_of(call).is_some_and(|it| sema.types().class_held_by(it).is_some()) {
            return Err(obstacle("makes a subclass"));
        }
        let named = items.iter().map(|item| match item.key {
            TableKey::Named(key) => Ok((key.name, item.value)),
            _ => Err(obstacle("gives an instance a key that is no name")),
        });
        Ok(Construction { call, table, holder, fields: named.collect::<Result<_, _>>()? })
    }

    /// The lines that can become part of the literal, if that is the `{}` in `value`.
    pub fn assignments_after(&self, sema: &Semantics<'_>, value: ExprId) -> Vec<Assignment> {
        let (module, mut found) = (&*sema.module, Vec::<Assignment>::new());
        let variable = module.locals.iter().find(|it| it.1.initializer == Some(value));
        let start = statement_around(module, module[value].range).map(|it| it.range);
        let is_plain =
            self.fields.is_empty() && start.is_some_and(|it| it.end() == module[value].range.end());
        let Some((variable, local)) = variable.filter(|_| is_plain) else { return found };
        let body = module[local.owner].body.stmts.iter().map(|&it| &module[it]);
        for stmt in body.skip_while(|it| Some(it.range) != start).skip(1) {
            let StmtKind::Assign { targets, values } = &stmt.kind else { break };
            let (&[target], &[value]) = (&**targets, &**values) else { break };
            let ExprKind::Field { base, field } = module[target].kind else { break };
            let reads_it = |it: &Expr| {
                it.kind == ExprKind::Local(variable) && module[value].range.contains_range(it.range)
            };
            if module[base].kind != ExprKind::Local(variable)
                || module.exprs.values().any(reads_it)
                || found.iter().any(|known| known.field.name == field.name)
                || !has_own_lines(sema.text, stmt.range)
            {
                break;
            }
            found.push(Assignment { stmt: stmt.range, field });
        }
        found
    }
}

pub fn local_of(module: &Module, expr: ExprId) -> Option<LocalId> {
    match module[bare(module, expr)].kind {
        ExprKind::Local(local) => Some(local),
        _ => None,
    }
}
