//! The rules that a table with a metatable cannot enforce by itself: `pairs(r)` and `r.method`
//! raise, and replacing a method reaches every instance.
//!
//! The checker rejects such code wherever it knows the type, and a guard costs a call. So guards go
//! only where the value is known to be an instance or the checker was told to look away, and only
//! into modules that mention records. The rest stay as they are.

use hir::*;
use rustc_hash::FxHashSet;
use types::Kinds;

use super::{Rewriter, quote};
use crate::facts::may_assign_function;
use crate::shapes::{access, global, library_function, peel, root_of, targets};

const TABLE_FUNCTIONS: [&str; 7] =
    ["pairs", "ipairs", "next", "rawget", "rawset", "rawlen", "unpack"];

impl Rewriter<'_> {
    pub(super) fn guards(&mut self) {
        let (module, exprs) = (self.module, self.exprs());
        let mentions_records = self.mentions_records();
        let assigned = self.places();
        for (id, expr) in exprs {
            match &expr.kind {
                ExprKind::Global(name) if self.facts.has_disguise && &**name == "getmetatable" => {
                    self.metatable_function(id);
                }
                ExprKind::Call(call) => match call.method {
                    Some(method) => self.method_call(call.callee, method.name, mentions_records),
                    None if mentions_records => self.table_function(call),
                    None => {}
                },
                _ if mentions_records && !assigned.contains(&id) => {
                    if let Some((base, Some(name))) = access(module, id)
                        && self.facts.methods.contains(&name)
                        && !self.facts.fields.contains(&name)
                        && self.unit.known(base).is_none()
                        && self.may_be(Kinds::RECORD, base)
                    {
                        self.guard_member("fields", base, name);
                    }
                }
                _ => {}
            }
        }
        if mentions_records {
            self.replaced_methods();
        }
        self.read_only_writes();
    }

    fn method_call(&mut self, receiver: ExprId, name: Name, mentions_records: bool) {
        // A correct program needs the guard where one record has both, so `any` is reason enough.
        let is_needed = if self.facts.ambiguous.contains(&name) {
            self.kinds(receiver).overlaps(Kinds::RECORD | Kinds::TABLE)
        } else {
            mentions_records
                && self.facts.fields.contains(&name)
                && !self.facts.methods.contains(&name)
                && self.may_be(Kinds::RECORD, receiver)
        };
        if is_needed {
            self.guard_member("methods", receiver, name);
        }
    }

    fn guard_member(&mut self, guard: &str, base: ExprId, name: Name) {
        let open = self.names.support(guard) + "(";
        self.edits.wrap(self.range(base), open, &format!(", {})", quote(&*name)));
    }

    fn table_function(&mut self, call: &Call) {
        // As in `pcall(pairs, r)`.
        for &arg in &call.args {
            if let Some(name) = self.table_function_name(arg) {
                let open = format!("{}({}, ", self.names.support("tablesOnly"), quote(name));
                self.edits.wrap(self.range(arg), open, ")");
            }
            self.metatable_function(arg);
        }
        let Some(&first) = call.args.first() else { return };
        let any_instance = Kinds::RECORD | Kinds::OBJECT | Kinds::CLASS;
        if let Some(name) = self.table_function_name(call.callee) {
            if name == "rawset" && self.unit.shape_of(first).is_some() {
                let range = self.range(call.callee);
                self.edits.replace(range.start(), range.end(), self.names.support(name));
            } else if self.may_be(any_instance, first) {
                let open = format!("{}({}, ", self.names.support("table"), quote(name));
                self.edits.wrap(self.range(first), open, ")");
            }
            return;
        }
        // Both are right for a record as they are.
        if matches!(global(self.module, call.callee), Some("getmetatable" | "setmetatable"))
            && (self.unit.shape_of(first).is_some() || self.may_be(Kinds::OBJECT, first))
        {
            self.metatable_function(call.callee);
        }
    }

    fn metatable_function(&mut self, expr: ExprId) {
        if let Some(name @ ("getmetatable" | "setmetatable")) = global(self.module, expr)
            && !self.names.is_assigned(name)
        {
            let range = self.range(expr);
            self.edits.replace(range.start(), range.end(), self.names.support(name));
        }
    }

    /// The name of a standard function whose first argument must be a table.
    fn table_function_name(&self, expr: ExprId) -> Option<&'static str> {
        let basic = global(self.module, expr).filter(|name| TABLE_FUNCTIONS.contains(name));
        let basic = basic.filter(|name| !self.names.is_assigned(name));
        basic.or(library_function(self.module, expr).filter(|it| !matches!(*it, "pack" | "create")))
    }

    /// Whether there is reason to think that the value is of one of these kinds.
    fn may_be(&self, kinds: Kinds, expr: ExprId) -> bool {
        let module = self.module;
        let is_any = |ty: TypeRefId| matches!(&module[ty].kind, TypeRefKind::Named(named) if &*named.ident.name == "any");
        let mut inner = expr;
        while let ExprKind::Paren(next) = module[inner].kind {
            inner = next;
        }
        let is_unchecked = self.mode == Mode::NoCheck
            || match module[inner].kind {
                ExprKind::Cast { .. } => return self.may_be(kinds, peel(module, inner)),
                ExprKind::Local(local) => {
                    let cast = module[local].initializer.and_then(|it| match module[it].kind {
                        ExprKind::Cast { ty, .. } => Some(ty),
                        _ => None,
                    });
                    module[local].annotation.or(cast).is_some_and(is_any)
                }
                ExprKind::Global(_) => return false,
                _ => false,
            };
        if self.is_table_literal(inner) || global(module, inner).is_some() {
            return false;
        }
        let found = self.kinds(inner);
        found.overlaps(kinds) && (is_unchecked || !found.overlaps(Kinds::TABLE))
    }

    /// The shape's `__newindex` sees only the first assignment to a key.
    fn replaced_methods(&mut self) {
        let module = self.module;
        let mut defined = FxHashSet::default();
        let top_level: FxHashSet<_> = module[module.root].body.stmts.iter().collect();
        for (id, stmt) in module.stmts.iter() {
            for (position, &target) in targets(stmt).iter().enumerate() {
                let Some((base, name)) = access(module, target) else { continue };
                if !self.is_run(stmt.range) || !self.can_repeat(base) {
                    continue;
                }
                let is_method = name.is_some_and(|name| self.facts.methods.contains(&name));
                let is_needed = match self.unit.shape_of(base) {
                    Some(shape) => {
                        let is_first = defined.insert((shape, name))
                            && shape.file == self.unit.file
                            && top_level.contains(&id);
                        name.is_none() || is_method && !is_first
                    }
                    None => {
                        is_method
                            && name.is_some_and(|name| !self.facts.fields.contains(&name))
                            && may_assign_function(module, &stmt.kind, position)
                            && !self.is_table_literal(base)
                    }
                };
                if is_needed {
                    let key = name.map(|name| format!(", {}", quote(&*name))).unwrap_or_default();
                    let (refresh, base) = (self.names.support("refresh"), self.range(base));
                    self.follow_with(id, format!("{refresh}({}{key})", self.edits.flat(base)));
                }
            }
        }
    }

    /// Whether evaluating it a second time is harmless.
    fn can_repeat(&self, expr: ExprId) -> bool {
        match &self.module[root_of(self.module, expr)].kind {
            ExprKind::Local(_) => true,
            ExprKind::Call(call) => {
                global(self.module, call.callee) == Some("getmetatable")
                    && call.args.iter().all(|&arg| self.can_repeat(arg))
            }
            _ => false,
        }
    }
}
