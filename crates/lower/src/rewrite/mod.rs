//! Lowers one module, with a file for each construct.
//!
//! Expressions go first and declarations last, because a declaration repeats the text of its types
//! and binds whatever the expressions turned out to need.

mod builtins;
mod casts;
mod construct;
mod declare;
mod defaults;
mod guards;
mod links;
mod matching;
mod names;
mod routes;
mod signature;
mod storage;
mod update;
mod writes;

use std::cell::OnceCell;
use std::collections::{BTreeMap, BTreeSet};
use std::iter::successors;

use analysis::Snapshot;
use hir::*;
use infer::Inference;
use rustc_hash::FxHashSet;
use types::{Kinds, Solver, Type, TypeId};

use crate::edits::Edits;
use crate::facts::Facts;
use crate::shapes::{Program, Shape, Unit, access, targets};
use names::Names;
use routes::Routes;

struct Rewriter<'a> {
    snapshot: &'a Snapshot,
    program: &'a Program<'a>,
    facts: &'a Facts,
    unit: &'a Unit<'a>,
    module: &'a Module,
    parse: &'a syntax::Parse,
    mode: Mode,
    edits: Edits<'a>,
    names: Names,
    routes: Routes<'a>,
    /// Ordered by where they start.
    stmts: Vec<StmtId>,
    /// They run inside a type checker, where none of this exists.
    type_functions: Vec<TextRange>,
    /// Statements to add ahead of the module's first, and after some of its own.
    prelude: Vec<String>,
    sequels: BTreeMap<StmtId, Vec<String>>,
    /// Records whose `read` fields nothing can try to write.
    unprotected: FxHashSet<TypeDefId>,
    /// Where each local is mentioned.
    mentions: OnceCell<BTreeSet<(LocalId, TextSize)>>,
    inference: OnceCell<Option<Inference>>,
}

/// The module's new text, unless it needs no change. `support` is an expression for that module.
pub(crate) fn module(
    snapshot: &Snapshot,
    program: &Program<'_>,
    facts: &Facts,
    unit: &Unit<'_>,
    support: &str,
) -> Option<String> {
    let (module, parse) = (&*unit.module, &*snapshot.tree(unit.file));
    let mut stmts: Vec<StmtId> = module.stmts.iter().map(|(id, _)| id).collect();
    stmts.sort_by_key(|&id| module[id].range.start());
    let type_functions = module.type_defs.values().filter_map(|def| match def.kind {
        TypeDefKind::Function(function) => Some(module[function].range),
        _ => None,
    });
    let mut rewriter = Rewriter {
        snapshot,
        program,
        facts,
        unit,
        module,
        parse,
        mode: module.mode.unwrap_or(project::config(snapshot.db(), unit.file).mode),
        edits: Edits::new(parse),
        names: Names::new(module),
        routes: Routes::new(program, unit),
        stmts,
        type_functions: type_functions.collect(),
        prelude: Vec::new(),
        sequels: BTreeMap::new(),
        unprotected: FxHashSet::default(),
        mentions: OnceCell::new(),
        inference: OnceCell::new(),
    };
    rewriter.run(support)
}

impl<'a> Rewriter<'a> {
    fn run(&mut self, support: &str) -> Option<String> {
        let module = self.module;
        self.unprotected = self.unwritten_records();
        self.top_types();
        self.builtins();
        self.expressions();
        for stmt in module.stmts.values() {
            if let StmtKind::Match { subject, arms, otherwise } = &stmt.kind {
                self.match_statement(stmt.range, *subject, arms, otherwise.as_ref());
            }
        }
        self.guards();
        self.casts();
        self.declarations();
        if self.edits.is_empty() && self.sequels.is_empty() {
            return None;
        }
        self.add_statements(support);
        Some(self.edits.finish())
    }

    /// Inner ones first, since an update repeats the text of its values.
    fn expressions(&mut self) {
        let (expected, links) = (construct::expected_values(self.module), self.links());
        for (id, expr) in self.exprs() {
            match &expr.kind {
                ExprKind::Call(call) => self.constructor(id, call, expected.contains(&id)),
                ExprKind::With { base, items } => self.update(id, *base, items),
                _ => links.get(&id).into_iter().for_each(|&link| self.link(id, link)),
            }
        }
        self.fence_reads(&links);
    }

    fn add_statements(&mut self, support: &str) {
        for (stmt, sequel) in std::mem::take(&mut self.sequels) {
            let range = self.module[stmt].range;
            let end = if self.edits.skip(range.end(), ";").is_some() { "" } else { ";" };
            let added: String = sequel.iter().map(|code| format!("; {code}")).collect();
            self.edits.after(range, added + end);
        }
        let mut prelude = self.names.prelude(support);
        prelude.append(&mut self.prelude);
        if let Some(&first) = self.stmts.first().filter(|_| !prelude.is_empty()) {
            self.edits.before(self.module[first].range, prelude.join("; ") + "; ");
        }
    }

    fn follow_with(&mut self, stmt: StmtId, code: String) {
        self.sequels.entry(stmt).or_default().push(code);
    }

    /// Each expression after those inside it.
    fn exprs(&self) -> Vec<(ExprId, &'a Expr)> {
        self.module.exprs.iter().filter(|(_, expr)| self.is_run(expr.range)).collect()
    }

    fn is_run(&self, range: TextRange) -> bool {
        !self.type_functions.iter().any(|function| function.contains_range(range))
    }

    fn range(&self, expr: ExprId) -> TextRange {
        self.module[expr].range
    }

    /// The statements around a range, innermost first.
    fn enclosing(&self, range: TextRange) -> impl Iterator<Item = StmtId> {
        let module = self.module;
        let count = self.stmts.partition_point(|&it| module[it].range.start() <= range.start());
        let earlier = self.stmts[..count].iter().rev().copied();
        earlier.filter(move |&it| module[it].range.contains_range(range))
    }

    fn is_mentioned(&self, local: LocalId, start: TextSize, end: TextSize) -> bool {
        let mention = |expr: &Expr| match expr.kind {
            ExprKind::Local(local) => Some((local, expr.range.start())),
            _ => None,
        };
        let all =
            self.mentions.get_or_init(|| self.module.exprs.values().filter_map(mention).collect());
        all.range((local, start)..(local, end.max(start))).next().is_some()
    }

    /// The expressions that must keep their form: what is assigned to, and all of a function's name.
    fn places(&self) -> FxHashSet<ExprId> {
        let mut places = FxHashSet::default();
        for stmt in self.module.stmts.values() {
            places.extend(targets(stmt));
            if let StmtKind::Function { target, .. } = stmt.kind {
                places.extend(successors(Some(target), |&it| Some(access(self.module, it)?.0)));
            }
        }
        places
    }

    /// A statement that started with a parenthesis would continue the one before it.
    fn starts_statement(&self, range: TextRange) -> bool {
        let stmt = self.enclosing(range).next();
        stmt.is_some_and(|stmt| self.module[stmt].range.start() == range.start())
    }

    /// Whether it declares a shape, names one, or has had anything rewritten.
    fn mentions_records(&self) -> bool {
        !self.edits.is_empty()
            || self.unit.declared().next().is_some()
            || self.module.exprs.iter().any(|(id, _)| self.unit.shape_of(id).is_some())
    }

    /// What the checker makes of a value. The module is inferred only if this is ever asked.
    fn inferred(&self, expr: ExprId) -> Option<(Solver<'_>, TypeId)> {
        let infer = || self.snapshot.infer(self.unit.file).ok().map(|(_, inference)| inference);
        let inference = self.inference.get_or_init(infer).as_ref()?;
        Some((inference.types(), inference.expr(expr)?))
    }

    fn kinds(&self, expr: ExprId) -> Kinds {
        self.inferred(expr).map_or(Kinds::ALL, |(types, ty)| types.kinds(ty))
    }

    /// The record or class of which the checker takes the value to be an instance.
    fn inferred_shape(&self, expr: ExprId) -> Option<Shape<'a>> {
        let (types, ty) = self.inferred(expr)?;
        let Type::Record { def, .. } = types.structure(ty) else { return None };
        let id = types.record_def(*def).id;
        self.program.nth_shape(self.snapshot.module_file(id.module)?, id.iota)
    }
}

/// A string literal on one line.
fn quote(bytes: impl AsRef<[u8]>) -> String {
    let escape = |&byte: &u8| match byte {
        b'"' | b'\\' => format!("\\{}", char::from(byte)),
        b' '..=b'~' => char::from(byte).to_string(),
        _ => format!("\\x{byte:02X}"),
    };
    format!("\"{}\"", bytes.as_ref().iter().map(escape).collect::<String>())
}
