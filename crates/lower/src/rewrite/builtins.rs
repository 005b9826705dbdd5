//! `type`, `typeof`, the `record` and `class` libraries, and the types of the same names.

use hir::*;
use rustc_hash::FxHashSet;

use super::Rewriter;
use crate::shapes::{access, global, peel, root_of, string};

impl Rewriter<'_> {
    /// Plain Luau has no type for all records, objects or classes.
    pub(super) fn top_types(&mut self) {
        for ty in self.module.type_refs.values().filter(|_| self.facts.has_shapes) {
            if let TypeRefKind::Named(named) = &ty.kind
                && named.target == TypeTarget::Global
                && matches!(&*named.ident.name, "record" | "object" | "class")
            {
                self.edits.replace(ty.range.start(), ty.range.end(), "any");
            }
        }
    }

    pub(super) fn builtins(&mut self) {
        let (module, exprs) = (self.module, self.exprs());
        let (mut unaffected, mut libraries) = (FxHashSet::default(), FxHashSet::default());
        let mut tested = Vec::new();
        for (_, expr) in &exprs {
            match &expr.kind {
                ExprKind::Binary { op: BinaryOp::Eq | BinaryOp::Ne, left, right } => {
                    for (test, name) in [(*left, *right), (*right, *left)] {
                        if let ExprKind::Call(call) = &module[peel(module, test)].kind
                            && matches!(global(module, call.callee), Some("type" | "typeof"))
                            && let Some(name) = string(module, name)
                        {
                            let is_affected = name.starts_with('$')
                                || matches!(name, "table" | "record" | "object" | "class");
                            match is_affected {
                                true => tested.extend(call.args.first()),
                                false => drop(unaffected.insert(call.callee)),
                            }
                        }
                    }
                }
                ExprKind::Field { base, field } => {
                    let is_member =
                        matches!(&*field.name, "isinstance" | "fields" | "totable" | "classof");
                    libraries.extend(is_member.then_some(*base));
                }
                ExprKind::Call(call) if self.is_instance_test(call.callee) => {
                    tested.extend(call.args.first());
                }
                _ => {}
            }
        }
        for (id, expr) in exprs {
            let Some(name) = global(module, id) else { continue };
            let is_needed = match name {
                "type" | "typeof" => self.facts.has_shapes && !unaffected.contains(&id),
                "record" | "class" => self.facts.has_shapes || libraries.contains(&id),
                _ => false,
            };
            if is_needed && !self.names.is_assigned(name) {
                self.edits.replace(expr.range.start(), expr.range.end(), self.names.support(name));
            }
        }
        if self.facts.has_shapes && self.mode == Mode::Strict {
            self.loosen(&tested);
        }
    }

    fn is_instance_test(&self, callee: ExprId) -> bool {
        access(self.module, callee).is_some_and(|(library, name)| {
            matches!(global(self.module, library), Some("record" | "class"))
                && name.is_some_and(|name| &*name == "isinstance")
        })
    }

    /// Luau does not narrow on the support module's tests, and would report the code that relies on
    /// them. So the tested local is `any` from the statement of its test on.
    fn loosen(&mut self, tested: &[ExprId]) {
        let module = self.module;
        // A `continue` may not jump over a local that `until` reads.
        let in_repeat: FxHashSet<StmtId> = (module.stmts.values())
            .flat_map(|stmt| match &stmt.kind {
                StmtKind::Repeat { body, .. } => body.stmts.to_vec(),
                _ => Vec::new(),
            })
            .collect();
        let mut done = FxHashSet::default();
        for &value in tested {
            let range = self.range(value);
            if let ExprKind::Local(id) = module[root_of(module, value)].kind
                && let local = &module[id]
                && local.writes.is_empty()
                && self.unit.known_local(id).is_none()
                && self.is_mentioned(id, range.end(), local.scope.end())
                && let Some(stmt) = { self.enclosing(range).next() }
                && local.ident.range.end() <= module[stmt].range.start()
                && !in_repeat.contains(&stmt)
                && done.insert((stmt, id))
                && self.names.reserve(self.function_around(module[stmt].range))
            {
                let name = local.ident.name;
                self.edits.before(module[stmt].range, format!("local {name}: any = {name}; "));
            }
        }
    }

    fn function_around(&self, range: TextRange) -> FunctionId {
        let around =
            self.module.functions.iter().filter(|(_, it)| it.body.range.contains_range(range));
        around.min_by_key(|(_, it)| it.body.range.len()).map_or(self.module.root, |(id, _)| id)
    }
}
