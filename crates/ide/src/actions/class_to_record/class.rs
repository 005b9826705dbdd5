//! Finds the parts of a class in the `setmetatable` idiom.

use hir::*;

use super::Obstacle;
use crate::actions::statements::{blocks, has_own_lines, is_in_type, statement_around};
use crate::open_tables::class_of_self;
use crate::semantics::{Semantics, bare, global_call, local_of};
use crate::value_flow::library_function;

pub struct Class {
    pub local: LocalId,
    /// `local Point = {}`
    pub declaration: TextRange,
    /// `Point.__index = Point`
    pub index: TextRange,
    /// The `__index` in it, which tells this class's tables from all others.
    pub index_name: TextRange,
    /// `type Point = ...`, or else a type of `setmetatable(..., Point)`. The record replaces it.
    pub alias: Option<(TypeDefId, TextRange)>,
}

/// `setmetatable({ ... }, Point)`, or `setmetatable(self, Point)` after `local self = { ... }`.
pub struct Construction {
    pub call: ExprId,
    /// A literal, or a call whose result the record copies.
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
            let aliases = top().filter_map(|stmt| match stmt.kind {
                StmtKind::TypeDef(def) => Some((def, stmt.range)),
                _ => None,
            });
            let aliases: Vec<_> = aliases.filter(|_| is_touched).collect();
            let is_named =
                |it: &&(TypeDefId, _)| module[it.0].ident.name == module[local].ident.name;
            let describes = |it: &&(TypeDefId, _)| describes(module, it.0, local);
            let alias = aliases.iter().find(is_named).or(aliases.iter().find(describes)).copied();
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

    /// The literal that its variable starts as, and the metatable that this is given there.
    pub fn literal(&self, module: &Module) -> Option<(ExprId, Option<ExprId>)> {
        let value = bare(module, module[self.local].initializer?);
        let (table, metatable) = match global_call(module, value, "setmetatable") {
            Some(&[table, metatable]) => (bare(module, table), Some(metatable)),
            _ => (value, None),
        };
        let ExprKind::Table(items) = &module[table].kind else { return None };
        items.iter().all(|it| matches!(it.key, TableKey::Named(_))).then_some((table, metatable))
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
        if self.literal(module).is_none() {
            return obstacle("does not start the class as a table of named members");
        }
        let is_namesake = |it: &Expr| match it.kind {
            ExprKind::Global(name) => name == variable.ident.name,
            ExprKind::Local(local) => Some(local) == variable.shadows,
            _ => false,
        };
        let mut inside =
            module.exprs.values().filter(|it| self.declaration.contains_range(it.range));
        let is_shared = |it: &Stmt| {
            it.range == self.declaration
                && matches!(&it.kind, StmtKind::Local { locals, values } if locals.len() + values.len() > 2)
        };
        if inside.any(is_namesake) || module.stmts.values().any(is_shared) {
            return obstacle("declares the class together with another variable");
        }
        if !variable.writes.is_empty() || variable.is_exported {
            return obstacle("declares a variable that is assigned again, or exported");
        }
        let calls = module.exprs.iter().filter_map(|(call, expr)| {
            let &[table, class] = global_call(module, call, "setmetatable")? else { return None };
            (local_of(module, class) == Some(self.local) && !is_in_type(module, expr.range))
                .then(|| Construction::new(sema, call, table))
        });
        match calls.collect::<Result<Vec<_>, _>>()? {
            none if none.is_empty() => match self.indirect_construction(module) {
                Some(call) => Err(Obstacle::at(
                    sema,
                    call,
                    "takes the metatable from `self`, which may be another class",
                )),
                None => obstacle("declares a class that no `setmetatable` in its module names"),
            },
            all => Ok(all),
        }
    }

    /// `setmetatable({}, self)` in one of its methods.
    fn indirect_construction(&self, module: &Module) -> Option<TextRange> {
        module.exprs.iter().find_map(|(call, expr)| {
            let &[_, metatable] = global_call(module, call, "setmetatable")? else { return None };
            let class = class_of_self(module, local_of(module, metatable)?)?;
            (local_of(module, class) == Some(self.local)).then_some(expr.range)
        })
    }
}

impl Construction {
    fn new(sema: &Semantics<'_>, call: ExprId, given: ExprId) -> Result<Construction, Obstacle> {
        let module = &*sema.module;
        let obstacle = |why: &str| Obstacle::at(sema, module[call].range, why);
        let holder = local_of(module, given);
        let table =
            bare(module, holder.and_then(|it| latest_value(module, it, call)).unwrap_or(given));
        let items = match &module[table].kind {
            ExprKind::Table(items) => &**items,
            ExprKind::Call(_) => &[],
            _ => return Err(obstacle("makes an instance of a table that is built elsewhere")),
        };
        if holder.is_some_and(|it| !waits_unseen(module, it, table, call)) {
            return Err(obstacle("makes an instance of a table that is already in use"));
        }
        let named = items.iter().map(|item| match item.key {
            TableKey::Named(key) => Ok((key.name, item.value)),
            _ => Err(obstacle("gives an instance a key that is no name")),
        });
        Ok(Construction { call, table, holder, fields: named.collect::<Result<_, _>>()? })
    }

    pub fn is_copy(&self, module: &Module) -> bool {
        matches!(module[self.table].kind, ExprKind::Call(_))
    }

    /// The `table.freeze` of the instance, in the block that builds it.
    pub fn freeze(&self, module: &Module) -> Option<ExprId> {
        let is_built = |it: ExprId| bare(module, it) == self.call;
        let is_holder = |it: LocalId| {
            Some(it) == self.holder
                || module[it].writes.is_empty() && module[it].initializer.is_some_and(is_built)
        };
        let freezes = module.exprs.iter().find(|(_, expr)| {
            matches!(&expr.kind, ExprKind::Call(call)
                if matches!(*call.args, [it] if is_built(it) || local_of(module, it).is_some_and(is_holder))
                    && library_function(module, call).is_some_and(|it| it == "table.freeze"))
        });
        let block = block_around(module, module[self.call].range);
        freezes.filter(|it| block_around(module, it.1.range) == block).map(|it| it.0)
    }

    /// The lines that can become part of the literal, if that is the `{}` in `value`.
    pub fn assignments_after(&self, sema: &Semantics<'_>, value: ExprId) -> Vec<Assignment> {
        let (module, mut found) = (&*sema.module, Vec::<Assignment>::new());
        let variable = module
            .locals
            .iter()
            .find(|it| it.1.initializer.is_some_and(|it| bare(module, it) == bare(module, value)));
        let value = variable.and_then(|it| it.1.initializer).unwrap_or(value);
        let start = statement_around(module, module[value].range).map(|it| it.range);
        let is_plain = self.fields.is_empty()
            && !self.is_copy(module)
            && start.is_some_and(|it| it.end() == module[value].range.end());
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

/// Whether the alias is `typeof(setmetatable(..., class))`.
fn describes(module: &Module, def: TypeDefId, class: LocalId) -> bool {
    matches!(module[def].kind, TypeDefKind::Alias(body)
        if matches!(module[body].kind, TypeRefKind::Typeof(value)
            if matches!(global_call(module, value, "setmetatable"), Some(&[_, it])
                if local_of(module, it) == Some(class))))
}

fn block_around(module: &Module, range: TextRange) -> Option<TextRange> {
    blocks(module)
        .map(|it| it.range)
        .filter(|it| it.contains_range(range))
        .min_by_key(|it| it.len())
}

/// What `holder` was last given above `call`, unless a closure may have given it something since.
fn latest_value(module: &Module, holder: LocalId, call: ExprId) -> Option<ExprId> {
    let variable = Some(&module[holder]).filter(|it| !it.is_written_by_closure)?;
    let is_above = |&&it: &&ExprId| module[it].range.start() < module[call].range.start();
    let Some(&write) = variable.writes.iter().rfind(is_above) else { return variable.initializer };
    module
        .stmts
        .values()
        .find_map(|stmt| match &stmt.kind {
            StmtKind::Assign { targets, values } if **targets == [write] => values.first().copied(),
            _ => None,
        })
        .filter(|&value| module[value].range.end() <= module[call].range.start())
}

/// Whether `call` always follows the making of `table`, and no method is called on it till then.
fn waits_unseen(module: &Module, holder: LocalId, table: ExprId, call: ExprId) -> bool {
    let (declared, call) = (module[table].range, module[call].range);
    let is_early_method = |it: &Expr| {
        declared.end() <= it.range.start()
            && it.range.end() <= call.start()
            && matches!(&it.kind, ExprKind::Call(early)
                if early.method.is_some() && local_of(module, early.callee) == Some(holder))
            && block_around(module, it.range).is_some_and(|block| {
                let mut inner =
                    module.functions.values().filter(|it| it.range.start() > declared.end());
                !inner.any(|it| it.range.contains_range(block))
            })
    };
    block_around(module, declared) == block_around(module, call)
        && !module.exprs.values().any(is_early_method)
}
