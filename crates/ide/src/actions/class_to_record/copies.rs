//! `setmetatable(Base.new(), Point)` becomes `Point(Base.new())`, which copies the table. That is the
//! same only if nothing else holds the table that the call returns.

use hir::*;
use project::File;
use rustc_hash::FxHashSet;

use crate::actions::statements::inner_blocks;
use crate::occurrence::item_key;
use crate::semantics::{assignment_targets, bare, global_call, local_of};
use crate::value_flow::ValueFlow;

/// The fields of the table that `call` returns, if it is new and nothing keeps it.
pub fn fields_of_new_table(flow: &ValueFlow, file: File, call: ExprId) -> Option<Vec<Name>> {
    let mut walk = Walk { flow, seen: FxHashSet::default(), calls: Vec::new(), fields: Vec::new() };
    walk.is_new(file, call).then_some(walk.fields)
}

struct Walk<'a> {
    flow: &'a ValueFlow,
    seen: FxHashSet<(File, LocalId)>,
    calls: Vec<(File, ExprId)>,
    fields: Vec<Name>,
}

impl Walk<'_> {
    fn is_new(&mut self, file: File, expr: ExprId) -> bool {
        let Some(module) = self.flow.module(file) else { return false };
        let expr = bare(module, expr);
        match &module[expr].kind {
            ExprKind::Table(items) => items.iter().all(|item| {
                let name = item_key(module, item).map(|it| it.name);
                self.fields.extend(name);
                name.is_some()
            }),
            &ExprKind::Local(local) => {
                module[local].initializer.is_some_and(|it| self.is_new(file, it))
                    && self.is_private(file, local, true)
            }
            _ if let Some(&[table, _]) = global_call(module, expr, "setmetatable") => {
                self.is_new(file, table)
            }
            ExprKind::Call(_) if self.calls.contains(&(file, expr)) => true,
            ExprKind::Call(_) => {
                self.calls.push((file, expr));
                let callees = self.flow.callees(file, expr);
                !callees.is_empty()
                    && callees.into_iter().all(|(file, function)| {
                        let body = self.flow.module(file).map(|it| (it, &it[function].body));
                        body.is_some_and(|(module, body)| self.returns_new(file, module, body))
                    })
            }
            _ => false,
        }
    }

    fn returns_new(&mut self, file: File, module: &Module, block: &Block) -> bool {
        block.stmts.iter().all(|&stmt| match &module[stmt].kind {
            StmtKind::Return(values) => values.first().is_some_and(|&it| self.is_new(file, it)),
            other => inner_blocks(other).into_iter().all(|it| self.returns_new(file, module, it)),
        })
    }

    /// Whether the local's table goes nowhere but to functions that keep it no more than this one.
    fn is_private(&mut self, file: File, local: LocalId, is_maker: bool) -> bool {
        let Some(module) = self.flow.module(file) else { return false };
        if !self.seen.insert((file, local)) {
            return true;
        }
        let is_it = |expr: ExprId| local_of(module, expr) == Some(local);
        self.fields.extend(assignment_targets(module).filter_map(|it| match module[it].kind {
            ExprKind::Field { base, field } if is_it(base) => Some(field.name),
            _ => None,
        }));
        let is_statement = |call| module.stmts.values().any(|it| it.kind == StmtKind::Expr(call));
        let mut harmless = 0;
        for (id, expr) in module.exprs.iter() {
            match &expr.kind {
                &ExprKind::Field { base, .. } => harmless += usize::from(is_it(base)),
                _ if let Some(&[table, _]) = global_call(module, id, "setmetatable") => {
                    let is_result = |it: &Stmt| matches!(&it.kind, StmtKind::Return(all) if all.iter().any(|&it| bare(module, it) == id));
                    harmless += usize::from(
                        is_it(table)
                            && is_maker
                            && (is_statement(id) || module.stmts.values().any(is_result)),
                    );
                }
                ExprKind::Call(call) => {
                    let args = call.method.map(|_| &call.callee).into_iter().chain(&call.args);
                    for (position, _) in args.enumerate().filter(|it| is_it(*it.1)) {
                        let callees = self.flow.callees(file, id);
                        let forgets = |&(file, function): &(File, FunctionId)| {
                            let param = self
                                .flow
                                .module(file)
                                .and_then(|it| it[function].params.get(position));
                            param.is_some_and(|&it| self.is_private(file, it, false))
                        };
                        harmless += usize::from(!callees.is_empty() && callees.iter().all(forgets));
                    }
                }
                _ => {}
            }
        }
        let is_returned = |it: &&Stmt| matches!(&it.kind, StmtKind::Return(all) if matches!(**all, [it] if is_it(it)));
        harmless += module.stmts.values().filter(|it| is_maker && is_returned(it)).count();
        let uses = module.exprs.values().filter(|it| it.kind == ExprKind::Local(local));
        !module[local].is_captured && uses.count() == harmless
    }
}
