//! Assignments that may reach a `read` field of a record that also has writable ones.
//!
//! Such an instance is a plain table, which cannot refuse the write. So wherever the checker has not
//! ruled it out, the assignment asks first.

use hir::*;
use types::Kinds;

use super::{Rewriter, quote};
use crate::shapes::{access, peel, root_of, targets};

impl Rewriter<'_> {
    pub(super) fn read_only_writes(&mut self) {
        let module = self.module;
        // Somebody else's package knows nothing of these records, and should not pay for them.
        if self.facts.guarded.is_empty()
            || !self.mentions_records() && self.snapshot.is_ignored(self.unit.file)
        {
            return;
        }
        for stmt in module.stmts.values() {
            for &target in targets(stmt) {
                if self.is_run(stmt.range) && self.may_be_read_only(target) {
                    self.guard_write(stmt, target);
                }
            }
        }
    }

    fn may_be_read_only(&self, target: ExprId) -> bool {
        let Some((base, name)) = access(self.module, target) else { return false };
        let is_suspect = match (name, &self.module[target].kind) {
            (Some(name), _) => self.facts.guarded.contains(&name),
            (None, &ExprKind::Index { key, .. }) => self.kinds(key).overlaps(Kinds::STRING),
            _ => false,
        };
        if !is_suspect || self.unit.known(base).is_some() || self.is_surely_table(base) {
            return false;
        }
        match self.inferred_shape(base).zip(name) {
            Some((shape, name)) => shape.field(name).is_some_and(|field| field.is_read_only),
            None => self.kinds(base).overlaps(Kinds::RECORD | Kinds::TABLE),
        }
    }

    /// A statement of its own leaves the assignment as it is, for Luau's checker to learn from.
    fn guard_write(&mut self, stmt: &Stmt, target: ExprId) {
        let module = self.module;
        let Some((base, name)) = access(module, target) else { return };
        let key = match module[target].kind {
            ExprKind::Index { key, .. } if name.is_none() => {
                let is_local = matches!(module[peel(module, key)].kind, ExprKind::Local(_));
                is_local.then(|| self.edits.flat(self.range(key)))
            }
            _ => name.map(|name| quote(&*name)),
        };
        let is_function = matches!(stmt.kind, StmtKind::Function { .. });
        let is_path = matches!(module[root_of(module, base)].kind, ExprKind::Local(_));
        match key.filter(|_| is_path || is_function) {
            Some(key) => {
                let (base, write) =
                    (self.edits.flat(self.range(base)), self.names.support("write"));
                let test = format!("{}(({base}) :: any)", self.names.global("getmetatable"));
                self.edits
                    .before(stmt.range, format!("if {test} then {write}({base}, {key}) end; "));
            }
            None => self.edits.wrap(self.range(base), self.names.support("writer") + "(", ")"),
        }
    }
}
