//! What is used before it exists: a record's method above its statement, and the values of a module
//! in the same cycle while that is loading. Types know nothing of order, so this is a pass of its own.
//!
//! A call of one of the module's own functions is followed, but only through what is sure to run.

use diagnostics::{Diagnostic, Origin};
use hir::*;
use rustc_hash::{FxHashMap, FxHashSet};
use types::{Type, TypeId};

use crate::context::Context;
use crate::outline::{Write, field_of};
use crate::{Import, codes};

enum Use {
    /// A value of a module in the same cycle.
    Peer(Ident),
    /// A call of a method, with the first statement that defines it.
    Method(Ident, Write),
}

struct Pass<'a> {
    cx: &'a Context<'a>,
    /// The calls and accesses in each function, in source order.
    sites: FxHashMap<FunctionId, Vec<ExprId>>,
    /// The export tables of the cycle's modules that this one requires.
    peers: Vec<TypeId>,
    /// Where the last method that is called is defined.
    last_method: TextSize,
}

impl Context<'_> {
    pub fn check_load_order(&self) {
        let module = self.module;
        let export_table = |import: &Import| match (import, self.peers?) {
            (&Import::Peer(it), peers) if peers.members()[it].module.is_export_module => {
                Some(peers.value(it))
            }
            _ => None,
        };
        let peers: Vec<_> = self.input.imports.iter().filter_map(export_table).collect();
        let records = module.type_defs.values().filter_map(|def| match &def.kind {
            TypeDefKind::Record(it) if it.form != RecordForm::Class => Some(module[it.shape].owner),
            _ => None,
        });
        let mut starts: Vec<_> = records.chain(peers.first().map(|_| module.root)).collect();
        if starts.is_empty() {
            return;
        }
        starts.sort();
        starts.dedup();
        let mut pass = Pass { cx: self, sites: self.sites(), peers, last_method: 0.into() };
        let defined = |&site: &ExprId| match pass.use_at(site)? {
            Use::Method(_, write) => Some(module[write.target].range.start()),
            Use::Peer(_) => None,
        };
        pass.last_method =
            pass.sites.values().flatten().filter_map(defined).max().unwrap_or_default();
        starts.into_iter().for_each(|function| pass.check(function));
    }

    fn sites(&self) -> FxHashMap<FunctionId, Vec<ExprId>> {
        let module = self.module;
        let in_types =
            module.type_refs.values().filter(|it| matches!(it.kind, TypeRefKind::Typeof(_)));
        let in_types: Vec<_> = in_types.map(|it| it.range).collect();
        let mut sites = FxHashMap::<_, Vec<_>>::default();
        for (id, expr) in module.exprs.iter() {
            let is_site = match expr.kind {
                ExprKind::Call(_) => true,
                ExprKind::Field { .. } | ExprKind::Index { .. } => self.peers.is_some(),
                _ => false,
            };
            if is_site && !in_types.iter().any(|it| it.contains_range(expr.range)) {
                sites.entry(self.outline().function_around(module, id)).or_default().push(id);
            }
        }
        sites.values_mut().for_each(|all| all.sort_by_key(|&it| module[it].range.end()));
        sites
    }
}

impl Pass<'_> {
    fn check(&self, function: FunctionId) {
        let module = self.cx.module;
        let own = self.sites.get(&function).map_or(&[][..], Vec::as_slice);
        // What was in place for one call is in place for any later one.
        let mut seen = FxHashSet::from_iter([function]);
        for &site in own {
            if self.peers.is_empty() && module[site].range.start() > self.last_method {
                continue;
            }
            let mut pending = vec![site];
            while let Some(next) = pending.pop() {
                if let Some(diagnostic) = self.fault(function, site, next) {
                    self.cx.diagnostics.borrow_mut().push(diagnostic);
                    break;
                }
                if let Some(callee) = self.callee(next).filter(|&it| seen.insert(it)) {
                    pending.extend(self.sure_sites(callee).into_iter().rev());
                }
            }
        }
    }

    /// What is wrong with `reached`, when `site` in `function` leads to it.
    fn fault(&self, function: FunctionId, site: ExprId, reached: ExprId) -> Option<Diagnostic> {
        let (cx, module) = (self.cx, self.cx.module);
        let place = |name: Ident| if site == reached { name.range } else { module[site].range };
        let (diagnostic, name) = match self.use_at(reached)? {
            Use::Peer(name) if function == module.root => {
                let message =
                    format!("`{}` is used while the modules of a cycle are loading", name.name);
                let help = "each requires the other, so it may not have run: use it inside a function that is called later";
                (
                    Diagnostic::new(&codes::USED_WHILE_LOADING, place(name), message)
                        .with_help(help),
                    name,
                )
            }
            Use::Method(name, write)
                if module[site].range.end() <= module[write.target].range.start()
                    && cx.outline().function_around(module, write.target) == function
                    // Otherwise it has been reported as unknown.
                    && !cx.callees.get(reached)?.is_unknowable() =>
            {
                let message = format!("`{}` is called before its statement has run", name.name);
                let diagnostic =
                    Diagnostic::new(&codes::USED_BEFORE_DECLARATION, place(name), message);
                (
                    diagnostic
                        .with_related(Origin::Here(module[write.target].range), "declared here"),
                    name,
                )
            }
            _ => return None,
        };
        Some(match site == reached {
            true => diagnostic,
            false => diagnostic.with_related(Origin::Here(name.range), "this call leads here"),
        })
    }

    fn use_at(&self, site: ExprId) -> Option<Use> {
        let (cx, module) = (self.cx, self.cx.module);
        let is_peer = |base| cx.exprs.get(base).is_some_and(|it| self.peers.contains(&it));
        let (base, name) = match &module[site].kind {
            ExprKind::Call(call) => match call.method {
                Some(method) if is_peer(call.callee) => return Some(Use::Peer(method)),
                Some(method) => (call.callee, method),
                None => field_of(module, call.callee)?,
            },
            _ => {
                return field_of(module, site).filter(|it| is_peer(it.0)).map(|it| Use::Peer(it.1));
            }
        };
        let is_colon = matches!(&module[site].kind, ExprKind::Call(call) if call.method.is_some());
        let def = match *cx.types().structure(cx.exprs.get(base)?) {
            Type::Record { def, .. } if is_colon => def,
            Type::Shape(def) => def,
            _ => return None,
        };
        let is_on_shape = |write: &&Write| {
            let holder = field_of(module, write.target).and_then(|it| cx.exprs.get(it.0));
            holder.is_some_and(|it| *cx.types().structure(it) == Type::Shape(def))
        };
        let mut writes = cx.outline().field_writes.get(&name.name)?.iter().filter(is_on_shape);
        // With several, which one has run is beyond this.
        let (first, second) = (writes.next()?, writes.next());
        second.is_none().then_some(Use::Method(name, *first))
    }

    /// The function of this module that a call is sure to run.
    fn callee(&self, site: ExprId) -> Option<FunctionId> {
        let module = self.cx.module;
        let ExprKind::Call(call) = &module[site].kind else { return None };
        match (self.use_at(site), &module[call.callee].kind) {
            (Some(Use::Method(_, write)), _) => write.function,
            (None, &ExprKind::Local(local))
                if call.method.is_none() && module[local].writes.is_empty() =>
            {
                match (module[local].kind, module[local].initializer.map(|it| &module[it].kind)) {
                    (LocalKind::Function(it), _) | (_, Some(&ExprKind::Function(it))) => Some(it),
                    _ => None,
                }
            }
            _ => None,
        }
    }

    /// Those before its first branch, and outside the doubtful parts of `and`, `or` and `if`.
    fn sure_sites(&self, function: FunctionId) -> Vec<ExprId> {
        let module = self.cx.module;
        let body = &module[function].body;
        let branch = body.stmts.iter().find_map(|&stmt| match &module[stmt].kind {
            StmtKind::If { arms, .. } => Some(module[arms.first()?.0].range.end()),
            &StmtKind::Match { subject: test, .. } | &StmtKind::While { condition: test, .. } => {
                Some(module[test].range.end())
            }
            StmtKind::Do(body)
            | StmtKind::Repeat { body, .. }
            | StmtKind::NumericFor { body, .. }
            | StmtKind::GenericFor { body, .. } => Some(body.range.start()),
            _ => None,
        });
        let mut sites = self.sites.get(&function).cloned().unwrap_or_default();
        sites.retain(|&it| module[it].range.end() <= branch.unwrap_or(body.range.end()));
        let Some(&first) = sites.iter().min() else { return sites };
        // An expression comes after its parts.
        let later = module.exprs.iter().skip(first.into_raw().into_u32() as usize);
        for (_, expr) in later.take_while(|it| body.range.contains_range(it.1.range)) {
            let sure = match &expr.kind {
                &ExprKind::Binary { op: BinaryOp::And | BinaryOp::Or, left, .. } => left,
                ExprKind::If { arms, .. } if let Some(arm) = arms.first() => arm.0,
                _ => continue,
            };
            let doubtful = TextRange::new(module[sure].range.end(), expr.range.end());
            sites.retain(|&it| !doubtful.contains_range(module[it].range));
        }
        sites
    }
}
