//! Facts about the whole module that one body needs before the others have been inferred. They come
//! from one scan of the syntax, made only if some body asks.

use std::cell::OnceCell;

use hir::*;
use rustc_hash::{FxHashMap, FxHashSet};
use smallvec::SmallVec;

use super::field_names::FieldNames;

/// An assignment, or a `function` statement.
#[derive(Clone, Copy)]
pub struct Write {
    pub target: ExprId,
    pub value: Option<ExprId>,
    pub function: Option<FunctionId>,
}

#[derive(Default)]
pub struct Outline {
    pub writes: FxHashMap<ExprId, Write>,
    /// Each `x.name = ...`, in source order.
    pub field_writes: FxHashMap<Name, SmallVec<[Write; 1]>>,
    /// Each `x[key] = ...` on a local.
    pub keyed_writes: FxHashMap<LocalId, SmallVec<[ExprId; 1]>>,
    /// Each `function x.name()` and `x.name = function()`.
    pub function_writes: Vec<Write>,
    /// Each `setmetatable(table, metatable)`, with its arguments.
    pub metatable_calls: Vec<(ExprId, ExprId, ExprId)>,
    /// The locals that `type` or `typeof` is asked about.
    pub tested: FxHashSet<LocalId>,
    /// Whether anything is called `yield`.
    pub has_yield: OnceCell<bool>,
    /// The local functions that are used other than by calling them.
    escaping_functions: OnceCell<FxHashSet<FunctionId>>,
    /// The locals that each function, or one inside it, assigns without owning them.
    pub upvalue_writes: FxHashMap<FunctionId, Vec<LocalId>>,
    pub global_writes: FxHashMap<Name, SmallVec<[ExprId; 1]>>,
    functions_by_start: Vec<FunctionId>,
    locals_by_start: OnceCell<Vec<LocalId>>,
    exprs_by_start: OnceCell<Vec<ExprId>>,
    field_names: OnceCell<FieldNames>,
}

impl Outline {
    pub fn new(module: &Module) -> Outline {
        let mut outline = Outline::default();
        for (_, stmt) in module.stmts.iter() {
            match &stmt.kind {
                &StmtKind::Function { target, function } => outline
                    .add_write(module, Write { target, value: None, function: Some(function) }),
                StmtKind::Assign { targets, values } => {
                    for (position, &target) in targets.iter().enumerate() {
                        let value = values.get(position).copied();
                        let function = value.and_then(|value| match module[value].kind {
                            ExprKind::Function(function) => Some(function),
                            _ => None,
                        });
                        outline.add_write(module, Write { target, value, function });
                    }
                }
                _ => {}
            }
        }
        outline
            .field_writes
            .values_mut()
            .for_each(|writes| writes.sort_by_key(|it| module[it.target].range.start()));
        outline.scan_expressions(module);
        outline.functions_by_start =
            module.functions.iter().map(|(id, _)| id).filter(|&id| id != module.root).collect();
        outline.functions_by_start.sort_by_key(|&id| module[id].range.start());
        outline.scan_upvalue_writes(module);
        for &write in &module.global_writes {
            if let ExprKind::Global(name) = module[write].kind {
                outline.global_writes.entry(name).or_default().push(write);
            }
        }
        outline
    }

    fn add_write(&mut self, module: &Module, write: Write) {
        if let ExprKind::Index { base, .. } = module[write.target].kind
            && let ExprKind::Local(table) = module[base].kind
        {
            self.keyed_writes.entry(table).or_default().push(write.target);
        }
        match field_of(module, write.target) {
            Some((_, field)) => {
                self.field_writes.entry(field.name).or_default().push(write);
                self.function_writes.extend(write.function.map(|_| write));
            }
            None => drop(self.writes.insert(write.target, write)),
        }
    }

    fn scan_expressions(&mut self, module: &Module) {
        for (id, expr) in module.exprs.iter() {
            if let ExprKind::Call(call) = &expr.kind
                && let [table, metatable] = call.args[..]
                && module[call.callee].kind == ExprKind::Global(name!("setmetatable"))
            {
                self.metatable_calls.push((id, table, metatable));
            } else if let ExprKind::Call(call) = &expr.kind
                && let [subject] = call.args[..]
                && let (&ExprKind::Global(callee), &ExprKind::Local(local)) =
                    (&module[call.callee].kind, &module[subject].kind)
                && (callee == name!("type") || callee == name!("typeof"))
            {
                self.tested.insert(local);
            }
        }
    }

    /// Whether it is a local function that this module only calls, and so sees every call of.
    pub fn is_private(&self, module: &Module, function: FunctionId) -> bool {
        let escaping = self.escaping_functions.get_or_init(|| {
            let called = module.exprs.values().filter_map(|expr| match &expr.kind {
                ExprKind::Call(call) => Some(call.callee),
                _ => None,
            });
            let called: FxHashSet<_> = called.collect();
            let mut escaping: FxHashSet<_> = module.functions.iter().map(|it| it.0).collect();
            let function_of = |local: &Local| match local.kind {
                LocalKind::Function(function) if !local.is_exported => Some(function),
                _ => None,
            };
            module.locals.values().filter_map(function_of).for_each(|it| _ = escaping.remove(&it));
            for (id, expr) in module.exprs.iter() {
                if let ExprKind::Local(local) = expr.kind
                    && !called.contains(&id)
                {
                    escaping.extend(function_of(&module[local]));
                }
            }
            escaping
        });
        !escaping.contains(&function)
    }

    fn scan_upvalue_writes(&mut self, module: &Module) {
        for (id, local) in module.locals.iter().filter(|(_, local)| local.is_written_by_closure) {
            for &write in &local.writes {
                let innermost = self.function_around(module, write);
                let writers = std::iter::successors(Some(innermost), |&it| module[it].parent);
                for writer in writers.take_while(|&it| it != local.owner) {
                    let written = self.upvalue_writes.entry(writer).or_default();
                    if written.last() != Some(&id) {
                        written.push(id);
                    }
                }
            }
        }
    }

    pub fn field_names(&self, module: &Module) -> &FieldNames {
        self.field_names.get_or_init(|| FieldNames::new(module))
    }

    pub fn locals_in(&self, module: &Module, range: TextRange) -> &[LocalId] {
        starting_in(&self.locals_by_start, &module.locals, |it| it.ident.range.start(), range)
    }

    pub fn exprs_in(&self, module: &Module, range: TextRange) -> &[ExprId] {
        starting_in(&self.exprs_by_start, &module.exprs, |it| it.range.start(), range)
    }

    /// The function whose body holds an expression.
    pub fn function_around(&self, module: &Module, expr: ExprId) -> FunctionId {
        let offset = module[expr].range.start();
        let before =
            self.functions_by_start.partition_point(|&id| module[id].range.start() <= offset);
        let nearest = before.checked_sub(1).map(|position| self.functions_by_start[position]);
        let mut around = std::iter::successors(nearest, |&id| module[id].parent);
        around.find(|&id| module[id].body.range.contains(offset)).unwrap_or(module.root)
    }
}

/// The nodes of an arena that start in `range`. `sorted` keeps them all, in source order.
fn starting_in<'a, T>(
    sorted: &'a OnceCell<Vec<hir::Idx<T>>>,
    nodes: &hir::Arena<T>,
    start: fn(&T) -> TextSize,
    range: TextRange,
) -> &'a [hir::Idx<T>] {
    let sorted = sorted.get_or_init(|| {
        let mut all: Vec<_> = nodes.iter().map(|it| it.0).collect();
        all.sort_by_key(|&it| start(&nodes[it]));
        all
    });
    let before = |offset| sorted.partition_point(|&it| start(&nodes[it]) < offset);
    &sorted[before(range.start())..before(range.end())]
}

/// The name that a string literal spells.
pub fn name_of(bytes: &[u8]) -> Name {
    match std::str::from_utf8(bytes) {
        Ok(text) => Name::new(text),
        Err(_) => Name::new(&syntax::decode_chunk(bytes)),
    }
}

fn literal_key(module: &Module, key: ExprId) -> Option<Ident> {
    let ExprKind::String(bytes) = &module[key].kind else { return None };
    Some(Ident { name: name_of(bytes), range: module[key].range })
}

/// `base.name` and `base["name"]` are the same access.
pub fn field_of(module: &Module, expr: ExprId) -> Option<(ExprId, Ident)> {
    match module[expr].kind {
        ExprKind::Field { base, field } => Some((base, field)),
        ExprKind::Index { base, key } => Some((base, literal_key(module, key)?)),
        _ => None,
    }
}

/// `name = value` and `["name"] = value` are the same item.
pub fn key_of(module: &Module, item: &TableItem) -> Option<Ident> {
    match item.key {
        TableKey::Named(ident) => Some(ident),
        TableKey::Computed(key) => literal_key(module, key),
        TableKey::Positional => None,
    }
}

pub fn without_parens(module: &Module, mut expr: ExprId) -> ExprId {
    while let ExprKind::Paren(inner) = module[expr].kind {
        expr = inner;
    }
    expr
}
