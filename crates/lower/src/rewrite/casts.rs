//! Instances that go where another type is wanted.
//!
//! To Luau an instance has its methods in a metatable and no `read` fields. So it would refuse one for
//! a table type with methods, written or inferred, or for the same record with wider arguments.

use hir::*;
use rustc_hash::{FxHashMap, FxHashSet};
use types::{Kinds, Type};

use super::Rewriter;

impl Rewriter<'_> {
    pub(super) fn casts(&mut self) {
        let mut imports =
            self.snapshot.imports(self.unit.file).iter().flat_map(|it| it.dependency());
        if !self.facts.has_shapes
            || self.mode == Mode::NoCheck
            || !(self.mentions_records() || imports.any(|file| self.program.declares_shapes(file)))
        {
            return;
        }
        self.loosen_helpers();
        let (module, mut values, mut bounded) = (self.module, Vec::new(), FxHashSet::default());
        for stmt in module.stmts.values() {
            if let StmtKind::Local { values: list, .. }
            | StmtKind::Assign { values: list, .. }
            | StmtKind::Return(list) = &stmt.kind
            {
                values.extend_from_slice(list);
            }
        }
        for (id, expr) in self.exprs() {
            match &expr.kind {
                ExprKind::Call(call) => {
                    values.extend_from_slice(&call.args);
                    if call.args.iter().any(|&it| self.is_instance(it)) && self.calls_helper(id) {
                        bounded
                            .extend(call.args.iter().copied().filter(|&it| self.is_instance(it)));
                    }
                }
                ExprKind::Table(items) => values.extend(items.iter().map(|item| item.value)),
                _ => {}
            }
        }
        for value in values {
            if self.is_run(self.range(value))
                && (bounded.contains(&value) || self.is_converted(value) == Some(true))
                && self.is_single(value)
            {
                self.edits.wrap(self.range(value), "((", ") :: any)");
            }
        }
    }

    fn is_instance(&self, value: ExprId) -> bool {
        let kinds = self.kinds(value);
        kinds != Kinds::ALL && kinds.overlaps(Kinds::RECORD | Kinds::OBJECT)
    }

    fn callee(&self, call: ExprId) -> Option<(types::Solver<'_>, &Type)> {
        let (types, _) = self.inferred(call)?;
        let callee = types.structure(self.inference.get()?.as_ref()?.callee(call)?);
        Some((types, callee))
    }

    /// Whether what the callee asks of its arguments was inferred from its body.
    fn calls_helper(&self, call: ExprId) -> bool {
        matches!(self.callee(call), Some((_, Type::Function(function)))
            if function.has_body && !function.generics.is_empty()
                && !(function.bounds.is_empty() && function.obligations.is_empty()))
    }

    /// A cast would drop a call's further results.
    fn is_single(&self, value: ExprId) -> bool {
        match (&self.module[value].kind, self.callee(value)) {
            (ExprKind::Call(_), Some((types, Type::Function(function)))) => {
                let results = types.flatten(&function.returns);
                results.head.len() == 1 && results.tail.is_none()
            }
            (ExprKind::Call(call), _) => self.unit.shape_of(call.callee).is_some(),
            (kind, _) => !kind.is_multiple(),
        }
    }

    /// Gives `any` to the unannotated parameters of the local functions that instances reach.
    fn loosen_helpers(&mut self) {
        let (module, exprs) = (self.module, self.exprs());
        let function_of = |stmt: &Stmt| match stmt.kind {
            StmtKind::LocalFunction { local, function } => Some((local, function)),
            _ => None,
        };
        let functions: FxHashMap<_, _> = module.stmts.values().filter_map(function_of).collect();
        let is_bare = |param: &LocalId| module[*param].annotation.is_none();
        let mut loose = FxHashSet::default();
        // A helper is declared before those that call it, so this meets the callers first.
        for (_, expr) in exprs.into_iter().rev() {
            let is_loose = |it: ExprId| matches!(module[it].kind, ExprKind::Local(local) if loose.contains(&local));
            if let ExprKind::Call(call) = &expr.kind
                && let ExprKind::Local(callee) = module[call.callee].kind
                && let Some(&function) = functions.get(&callee).filter(|_| call.method.is_none())
                && let params = &module[function].params
                && (params.iter().zip(&call.args))
                    .any(|(param, &arg)| is_bare(param) && (is_loose(arg) || self.is_instance(arg)))
            {
                for &param in params.iter().filter(|it| is_bare(it) && loose.insert(**it)) {
                    self.edits.after(module[param].ident.range, ": any");
                }
            }
        }
    }

    fn is_converted(&self, value: ExprId) -> Option<bool> {
        let (types, found) = self.inferred(value)?;
        let inference = self.inference.get()?.as_ref()?;
        let wanted = types.members(inference.expected(value)?);
        let differs = |&member| {
            let own @ Type::Record { def, .. } = types.structure(member) else { return false };
            let mut wanted = wanted.iter().map(|&it| types.structure(it));
            wanted.clone().all(|it| it != own)
                && wanted.any(|it| match it {
                    Type::Record { def: other, .. } => other == def,
                    Type::Table(_) | Type::Intersection(_) => true,
                    _ => false,
                })
        };
        Some(types.members(found).iter().any(differs))
    }
}
