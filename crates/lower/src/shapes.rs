//! Which expressions are sure to name a shape, across modules.
//!
//! This goes by names and not by types, because a type can be wrong wherever there is an `any`. A
//! shape is followed through locals that are never assigned, through `require`, and through the
//! fields of module tables that no module assigns to.

use std::collections::BTreeMap;
use std::path::Path;
use std::rc::Rc;
use std::sync::Arc;

use analysis::Snapshot;
use hir::*;
use project::{File, Problem, Target};
use rustc_hash::{FxHashMap, FxHashSet};

/// Tables nested deeper than this are not searched for shapes.
const MAX_DEPTH: usize = 4;

/// The declaration of a record or class.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) struct ShapeId {
    pub(crate) file: File,
    pub(crate) def: TypeDefId,
}

#[derive(Clone)]
pub(crate) enum Known {
    Shape(ShapeId),
    /// A table with shapes in it, and how deep they lie.
    Table(Rc<BTreeMap<&'static str, Known>>, usize),
}

/// A module to be lowered, or one that such a module requires.
pub(crate) struct Unit<'a> {
    pub(crate) file: File,
    /// Its place in the output, if it has one.
    pub(crate) path: Option<&'a Path>,
    pub(crate) module: Arc<Module>,
    /// The modules of its cycle of requires. Their shapes are out of its reach while it loads.
    pub(crate) cycle: Vec<File>,
    locals: FxHashMap<LocalId, Known>,
    /// The `require` calls that give shapes, each with the module that it loads.
    imports: FxHashMap<ExprId, (File, Known)>,
    /// What requiring it gives.
    value: Option<Known>,
}

pub(crate) struct Program<'a> {
    /// Dependencies first.
    pub(crate) units: Vec<Unit<'a>>,
    positions: FxHashMap<File, usize>,
}

impl<'a> Program<'a> {
    pub(crate) fn read(snapshot: &Snapshot, files: &[(File, &'a Path)]) -> Result<Self, Problem> {
        let paths: FxHashMap<File, &Path> = files.iter().copied().collect();
        let roots: Vec<File> = files.iter().map(|(file, _)| *file).collect();
        let (mut units, mut unstable) = (Vec::new(), FxHashSet::default());
        for file in snapshot.with_dependencies(&roots) {
            let path = paths.get(&file).copied();
            let module = match snapshot.module(file) {
                Err(_) if path.is_none() => continue,
                module => module?,
            };
            unstable.extend(reassigned_fields(&module));
            let (locals, imports) = Default::default();
            let cycle = snapshot.cycle_of(file).to_vec();
            units.push(Unit { file, path, module, cycle, locals, imports, value: None });
        }
        let mut program = Program { units: Vec::new(), positions: FxHashMap::default() };
        for mut unit in units {
            for (&call, import) in unit.module.requires.iter().zip(snapshot.imports(unit.file)) {
                if let Ok(Target::File(file)) = import.target
                    && !unit.cycle.contains(&file)
                    && let Some(position) = program.lowered(file)
                {
                    let value = program.units[position].value.clone();
                    unit.imports.extend(value.map(|value| (call, (file, value))));
                }
            }
            unit.follow_names(&unstable);
            program.positions.insert(unit.file, program.units.len());
            program.units.push(unit);
        }
        Ok(program)
    }

    pub(crate) fn module(&self, file: File) -> &Module {
        &self.units[self.positions[&file]].module
    }

    pub(crate) fn declares_shapes(&self, file: File) -> bool {
        self.positions.get(&file).is_some_and(|&it| self.units[it].declared().next().is_some())
    }

    /// Any other module may be replaced later, so nothing is built on the layout of its records.
    fn lowered(&self, file: File) -> Option<usize> {
        self.positions.get(&file).copied().filter(|&it| self.units[it].path.is_some())
    }

    /// The declaration with that ordinal, if its module is being lowered.
    pub(crate) fn nth_shape(&self, file: File, iota: u32) -> Option<Shape<'_>> {
        let declared = self.units[self.lowered(file)?].declared();
        declared.map(|id| self.shape(id)).find(|shape| shape.record.iota == iota)
    }

    pub(crate) fn shape(&self, id: ShapeId) -> Shape<'_> {
        let def = &self.module(id.file)[id.def];
        let TypeDefKind::Record(record) = &def.kind else { unreachable!("it declares a shape") };
        Shape { id, def, record }
    }
}

#[derive(Clone, Copy)]
pub(crate) struct Shape<'a> {
    pub(crate) id: ShapeId,
    pub(crate) def: &'a TypeDef,
    pub(crate) record: &'a RecordDef,
}

impl<'a> Shape<'a> {
    pub(crate) fn name(self) -> Name {
        self.def.ident.name
    }

    pub(crate) fn is_class(self) -> bool {
        self.record.form == RecordForm::Class
    }

    pub(crate) fn field(self, name: Name) -> Option<&'a FieldDef> {
        self.record.fields.iter().find(|field| field.ident.name == name)
    }
}

impl Unit<'_> {
    pub(crate) fn known(&self, expr: ExprId) -> Option<Known> {
        match &self.module[peel(&self.module, expr)].kind {
            ExprKind::Local(local) => self.locals.get(local).cloned(),
            ExprKind::Field { base, field } => match self.known(*base)? {
                Known::Table(members, _) => members.get(field.name.as_str()).cloned(),
                Known::Shape(_) => None,
            },
            _ => self.imports.get(&peel(&self.module, expr)).map(|import| import.1.clone()),
        }
    }

    /// The module that a `require` call loads, if that gives shapes.
    pub(crate) fn required(&self, call: ExprId) -> Option<File> {
        self.imports.get(&call).map(|import| import.0)
    }

    pub(crate) fn known_local(&self, local: LocalId) -> Option<&Known> {
        self.locals.get(&local)
    }

    pub(crate) fn shape_of(&self, expr: ExprId) -> Option<ShapeId> {
        match self.known(expr)? {
            Known::Shape(id) => Some(id),
            Known::Table(..) => None,
        }
    }

    /// The records and classes that it declares.
    pub(crate) fn declared(&self) -> impl Iterator<Item = ShapeId> {
        let defs = self.module.type_defs.iter();
        let records = defs.filter(|(_, it)| matches!(it.kind, TypeDefKind::Record(_)));
        records.map(|(def, _)| ShapeId { file: self.file, def })
    }

    fn follow_names(&mut self, unstable: &FxHashSet<Name>) {
        let module = self.module.clone();
        for (id, local) in module.locals.iter() {
            if let LocalKind::Shape(def) = local.kind {
                self.locals.insert(id, Known::Shape(ShapeId { file: self.file, def }));
            }
        }
        for (id, local) in module.locals.iter().filter(|(_, local)| local.writes.is_empty()) {
            let known = local.initializer.and_then(|value| self.evaluate(value, unstable));
            self.locals.extend(known.map(|known| (id, known)));
        }
        // Only other modules rely on these: this one may run before they are assigned.
        let mut filled = self.locals.clone();
        for definition in definitions(&module) {
            let Definition { table, name, value, .. } = definition;
            let earlier = match filled.get(&table) {
                Some(Known::Table(members, _)) => (**members).clone(),
                _ => BTreeMap::new(),
            };
            let earlier = earlier.into_iter().map(|(name, known)| (Name::new(name), Some(known)));
            let members = earlier.chain([(name, self.evaluate(value, unstable))]);
            filled.extend(table_of(members, unstable).map(|known| (table, known)));
        }
        let own = std::mem::replace(&mut self.locals, filled);
        self.value = self.returned(unstable);
        self.locals = own;
    }

    fn returned(&self, unstable: &FxHashSet<Name>) -> Option<Known> {
        let module = &*self.module;
        if !module.exports.is_empty() {
            let member = |id: &LocalId| (module[*id].ident.name, self.locals.get(id).cloned());
            return table_of(module.exports.iter().map(member), unstable);
        }
        let last = *module[module.root].body.stmts.last()?;
        match &module[last].kind {
            StmtKind::Return(values) if count_returns(module, &module[module.root].body) == 1 => {
                self.evaluate(*values.first()?, unstable)
            }
            _ => None,
        }
    }

    fn evaluate(&self, expr: ExprId, unstable: &FxHashSet<Name>) -> Option<Known> {
        let module = &*self.module;
        match &module[peel(module, expr)].kind {
            ExprKind::Table(items) => {
                let mut members = Vec::new();
                for item in items {
                    match item.key {
                        TableKey::Named(key) => {
                            members.push((key.name, self.evaluate(item.value, unstable)));
                        }
                        TableKey::Computed(_) => return None,
                        TableKey::Positional => {}
                    }
                }
                table_of(members.into_iter(), unstable)
            }
            ExprKind::Call(call) if library_function(module, call.callee) == Some("freeze") => {
                self.evaluate(*call.args.first()?, unstable)
            }
            _ => self.known(expr),
        }
    }
}

/// Of two members with one name the later counts.
fn table_of(
    members: impl Iterator<Item = (Name, Option<Known>)>,
    unstable: &FxHashSet<Name>,
) -> Option<Known> {
    let depth = |known: &Known| if let Known::Table(_, depth) = known { *depth } else { 0 };
    let mut kept = BTreeMap::new();
    for (name, known) in members {
        match known.filter(|known| depth(known) < MAX_DEPTH && !unstable.contains(&name)) {
            Some(known) => kept.insert(name.as_str(), known),
            None => kept.remove(name.as_str()),
        };
    }
    let deepest = kept.values().map(depth).max()?;
    Some(Known::Table(Rc::new(kept), deepest + 1))
}

/// `Module.name = value` at the top level, where `Module` starts as a table literal.
struct Definition {
    target: ExprId,
    table: LocalId,
    name: Name,
    value: ExprId,
}

/// Only the first assignment to a field that the literal lacks defines it.
fn definitions(module: &Module) -> Vec<Definition> {
    let mut seen = FxHashSet::default();
    let definition = |&stmt: &StmtId| {
        let StmtKind::Assign { targets, values } = &module[stmt].kind else { return None };
        let (&[target], &[value]) = (&**targets, &**values) else { return None };
        let ExprKind::Field { base, field } = module[target].kind else { return None };
        let ExprKind::Local(table) = module[base].kind else { return None };
        let start = module[table].initializer.filter(|_| module[table].writes.is_empty())?;
        let ExprKind::Table(items) = &module[peel(module, start)].kind else { return None };
        let names =
            |it: &TableItem| matches!(it.key, TableKey::Named(key) if key.name == field.name);
        let is_first = !items.iter().any(names) && seen.insert((table, field.name));
        is_first.then_some(Definition { target, table, name: field.name, value })
    };
    module[module.root].body.stmts.iter().filter_map(definition).collect()
}

fn reassigned_fields(module: &Module) -> Vec<Name> {
    let defining: FxHashSet<ExprId> = definitions(module).iter().map(|it| it.target).collect();
    let targets = module.stmts.values().flat_map(targets).filter(|it| !defining.contains(it));
    targets.filter_map(|&target| access(module, target)?.1).collect()
}

/// What a statement assigns to.
pub(crate) fn targets(stmt: &Stmt) -> &[ExprId] {
    match &stmt.kind {
        StmtKind::Assign { targets, .. } => targets,
        StmtKind::CompoundAssign { target, .. } | StmtKind::Function { target, .. } => {
            std::slice::from_ref(target)
        }
        _ => &[],
    }
}

/// The base of `base.name` or `base[key]`, and the name if it is written out.
pub(crate) fn access(module: &Module, expr: ExprId) -> Option<(ExprId, Option<Name>)> {
    match module[expr].kind {
        ExprKind::Field { base, field } => Some((base, Some(field.name))),
        ExprKind::Index { base, key } => Some((base, string(module, key).map(Name::new))),
        _ => None,
    }
}

pub(crate) fn string(module: &Module, expr: ExprId) -> Option<&str> {
    match &module[expr].kind {
        ExprKind::String(bytes) => str::from_utf8(bytes).ok(),
        _ => None,
    }
}

/// Without its parentheses and casts.
pub(crate) fn peel(module: &Module, mut expr: ExprId) -> ExprId {
    while let ExprKind::Paren(inner) | ExprKind::Cast { value: inner, .. } = module[expr].kind {
        expr = inner;
    }
    expr
}

/// The start of a chain of fields.
pub(crate) fn root_of(module: &Module, expr: ExprId) -> ExprId {
    match module[peel(module, expr)].kind {
        ExprKind::Field { base, .. } => root_of(module, base),
        _ => peel(module, expr),
    }
}

pub(crate) fn global(module: &Module, expr: ExprId) -> Option<&'static str> {
    if let ExprKind::Global(name) = module[expr].kind { Some(name.as_str()) } else { None }
}

/// The `name` of `table.name`.
pub(crate) fn library_function(module: &Module, expr: ExprId) -> Option<&'static str> {
    let (base, name) = access(module, expr)?;
    name.filter(|_| global(module, base) == Some("table")).map(Name::as_str)
}

/// The `return` statements of a block, leaving out those of the functions in it.
pub(crate) fn count_returns(module: &Module, block: &Block) -> usize {
    let count = |block| count_returns(module, block);
    let in_stmt = |&stmt: &StmtId| match &module[stmt].kind {
        StmtKind::Return(_) => 1,
        StmtKind::Do(body)
        | StmtKind::While { body, .. }
        | StmtKind::Repeat { body, .. }
        | StmtKind::NumericFor { body, .. }
        | StmtKind::GenericFor { body, .. } => count(body),
        StmtKind::If { arms, otherwise } => {
            arms.iter().map(|arm| &arm.1).chain(otherwise).map(count).sum()
        }
        StmtKind::Match { arms, otherwise, .. } => {
            arms.iter().map(|arm| &arm.1).chain(otherwise).map(count).sum()
        }
        _ => 0,
    };
    block.stmts.iter().map(in_stmt).sum()
}
