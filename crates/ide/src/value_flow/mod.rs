//! Which tables and functions each expression may hold, found without types.
//!
//! Types lose a value at every `any`, and a refactoring must not. This is Andersen's points-to
//! analysis: an object stands for all that one literal makes, and neither the order of statements
//! nor the caller of a function is told apart. So an answer may hold too much. It holds too little
//! only of what went through code that is not there to read, which `OUTSIDE` stands for.

mod channels;
mod computed_keys;
mod graph;
mod library;
mod reader;

use std::sync::Arc;

use analysis::{Snapshot, Unresolved};
use channels::Channels;
pub use channels::mentions_channel;
use graph::{Graph, Node};
pub use graph::{Key, LOADED, OUTSIDE, Object};
use hir::*;
pub use library::library_function;
use project::{File, Target};
use reader::Reader;
use rustc_hash::{FxHashMap, FxHashSet};

use crate::moves::module_of;
use crate::occurrence::string_key;
use crate::semantics::{bare, global_call};

pub struct ValueFlow {
    graph: Graph,
    units: Vec<Unit>,
    positions: FxHashMap<File, usize>,
    sources: Sources,
    /// What a `require` of a computed path gives.
    loaded: Node,
}

/// What the readers note beside the graph.
struct Sources {
    channels: Channels,
    functions: FxHashMap<Object, (File, FunctionId)>,
    strings: FxHashSet<Object>,
    /// Those of `add_key`.
    keys: FxHashSet<Object>,
    /// The function that each call calls.
    callees: FxHashMap<(File, ExprId), Node>,
    /// The table that each method was put in, with its `self`.
    receivers: Vec<(Node, Node)>,
    /// Each other parameter, with its function.
    params: Vec<(Object, Node)>,
}

/// A module, with a node for each expression and each local.
struct Unit {
    file: File,
    module: Arc<Module>,
    first_expr: Node,
    first_local: Node,
    /// What `require` gives.
    result: Node,
}

impl Unit {
    fn expr(&self, id: ExprId) -> Node {
        self.first_expr + id.into_raw().into_u32()
    }

    fn local(&self, id: LocalId) -> Node {
        self.first_local + id.into_raw().into_u32()
    }
}

impl ValueFlow {
    /// A `pinned` table or string is followed however crowded its way, and no other string is. A
    /// pinned call gives a copy of its result.
    pub fn new(
        snapshot: &Snapshot,
        files: &[File],
        pinned: impl Fn(File, &Module, ExprId) -> bool,
    ) -> ValueFlow {
        let (mut graph, mut units, mut positions) =
            (Graph::new(), Vec::new(), FxHashMap::default());
        let mut pending = Vec::from_iter(files.iter().rev().copied());
        while let Some(file) = pending.pop() {
            if let Some(Ok(module)) =
                (!positions.contains_key(&file)).then(|| snapshot.module(file))
            {
                let first_expr = graph.nodes(module.exprs.len());
                let first_local = graph.nodes(module.locals.len());
                positions.insert(file, units.len());
                units.push(Unit { file, module, first_expr, first_local, result: graph.nodes(1) });
                // One that is cast is no dependency to the checker, but runs all the same.
                pending.extend(required(snapshot, file));
            }
        }
        let (functions, strings, keys, callees, receivers, params) = Default::default();
        let (channels, loaded) = (Channels::new(&mut graph), graph.nodes(1));
        let mut sources =
            Sources { channels, functions, strings, keys, callees, receivers, params };
        let mut by_name = FxHashMap::<_, Vec<Node>>::default();
        for unit in &units {
            by_name.entry(module_name(snapshot, unit.file)).or_default().push(unit.result);
        }
        [OUTSIDE, LOADED].into_iter().for_each(|it| graph.add(loaded, it));
        for unit in &units {
            snapshot.poll();
            let calls = unit.module.requires.iter().zip(snapshot.imports(unit.file));
            let results = calls.map(|(&call, import)| {
                let name = last_name(&unit.module, call);
                let unknown = match import.target {
                    Ok(Target::File(file)) if let Some(&it) = positions.get(&file) => {
                        return (call, units[it].result);
                    }
                    Err(Unresolved::Dynamic | Unresolved::NeedsSourcemap) => {
                        name.map_or(loaded, |it| graph.named(loaded, it))
                    }
                    _ => graph.only(OUTSIDE),
                };
                // A path that cannot be followed may still end at the module of that name.
                let namesakes =
                    by_name.get(&name).filter(|_| name.is_some() && import.target.is_err());
                let result = graph.nodes(1);
                namesakes
                    .into_iter()
                    .flatten()
                    .chain([&unknown])
                    .for_each(|&it| graph.copy(it, result));
                (call, result)
            });
            let requires = results.collect();
            let pinned = |expr| pinned(unit.file, &unit.module, expr);
            Reader::new(&mut graph, &mut sources, unit, requires, &pinned).read();
        }
        graph.solve(snapshot);
        ValueFlow { graph, units, positions, sources, loaded }
    }

    /// Tells that a variable holds `objects`, before `close`.
    pub fn assume(&mut self, file: File, local: LocalId, objects: &[Object]) {
        if let Some(node) = self.unit(file).map(|it| it.local(local)) {
            objects.iter().for_each(|&object| self.graph.add(node, object));
        }
    }

    /// Tells that a `require` of a computed path may give this module, before `close`. A loader is
    /// taken to file it under its own name.
    pub fn assume_loaded(&mut self, snapshot: &Snapshot, file: File) {
        if let Some((result, name)) =
            self.unit(file).map(|it| it.result).zip(module_name(snapshot, file))
        {
            self.graph.name_objects(result, name);
            self.graph.copy(result, self.loaded);
        }
    }

    /// Takes each function that nothing calls to be called from outside.
    pub fn close(&mut self, snapshot: &Snapshot) {
        self.graph.solve(snapshot);
        for &(table, receiver) in &self.sources.receivers {
            if self.graph.objects(receiver).is_empty() {
                self.graph.copy(table, receiver);
            }
        }
        self.graph.solve(snapshot);
        for &(function, param) in &self.sources.params {
            if !self.graph.is_called(function) {
                self.graph.add(param, OUTSIDE);
            }
        }
        self.graph.solve(snapshot);
        self.graph.recover_strays();
        self.graph.solve(snapshot);
    }

    /// Lets outside code have what `files` return, and the modules that none here requires, before `close`.
    pub fn expose(&mut self, snapshot: &Snapshot, files: &[File]) {
        let required: FxHashSet<_> =
            self.units.iter().flat_map(|it| required(snapshot, it.file)).collect();
        let exposed =
            self.units.iter().filter(|it| !required.contains(&it.file) || files.contains(&it.file));
        exposed.for_each(|it| self.graph.escape(it.result));
    }

    /// A new object that a loop over any of `tables` gets as a key.
    pub fn add_key(&mut self, snapshot: &Snapshot, tables: &FxHashSet<Object>) -> Object {
        let key = self.graph.object(true);
        self.sources.keys.insert(key);
        for &table in tables {
            let keys = self.graph.field(table, Key::Keys);
            self.graph.add(keys, key);
        }
        self.graph.solve(snapshot);
        key
    }

    /// A new object that the result of each wanted call holds, and all that is read from it.
    pub fn add_data(
        &mut self,
        snapshot: &Snapshot,
        is_wanted: impl Fn(&Module, &Call) -> bool,
    ) -> Object {
        let data = self.graph.data();
        for unit in &self.units {
            for (id, expr) in unit.module.exprs.iter() {
                if matches!(&expr.kind, ExprKind::Call(call) if is_wanted(&unit.module, call)) {
                    self.graph.add(unit.expr(id), data);
                }
            }
        }
        self.graph.solve(snapshot);
        data
    }

    /// Tells that the `__index` and `__newindex` functions of a value are called with `key`.
    pub fn pass_to_metamethods(
        &mut self,
        snapshot: &Snapshot,
        file: File,
        value: ExprId,
        key: Object,
    ) {
        let Some(value) = self.unit(file).map(|it| it.expr(value)) else { return };
        let metatables = self.graph.load(value, Key::Metatable);
        for name in [name!("__index"), name!("__newindex")] {
            let handlers = self.graph.load(metatables, Key::Name(name));
            self.graph.store(handlers, Key::Param(1), self.graph.only(key));
        }
        self.graph.solve(snapshot);
    }

    fn unit(&self, file: File) -> Option<&Unit> {
        self.positions.get(&file).map(|&it| &self.units[it])
    }

    pub fn modules(&self) -> impl Iterator<Item = (File, &Module)> {
        self.units.iter().map(|it| (it.file, &*it.module))
    }

    pub fn module(&self, file: File) -> Option<&Module> {
        self.unit(file).map(|it| &*it.module)
    }

    pub fn objects(&self, file: File, expr: ExprId) -> &[Object] {
        self.unit(file).map_or(&[OUTSIDE], |it| self.graph.objects(it.expr(expr)))
    }

    pub fn objects_under(&self, holder: Object, key: Key) -> &[Object] {
        self.graph.objects_under(holder, key)
    }

    /// What the functions among `objects` return first.
    pub fn results(&self, objects: &[Object]) -> Vec<Object> {
        objects.iter().flat_map(|&it| self.objects_under(it, Key::Result(0))).copied().collect()
    }

    /// Whether one of `objects` is a table without a metatable, with a wanted object somewhere in it.
    pub fn is_data_with(&self, objects: &[Object], is_wanted: impl Fn(&Object) -> bool) -> bool {
        let (mut pending, mut seen) = (objects.to_vec(), FxHashSet::default());
        while let Some(object) = pending.pop() {
            if seen.insert(object) && self.objects_under(object, Key::Metatable).is_empty() {
                let held = self.objects_under(object, Key::Anything);
                if held.iter().any(&is_wanted) {
                    return true;
                }
                pending.extend(held);
            }
        }
        false
    }

    /// Whether it may be among what `OUTSIDE` stands for.
    pub fn has_escaped(&self, object: Object) -> bool {
        self.graph.has_escaped(object)
    }

    /// A table, and those that its `__index` leads through.
    pub fn lineage(&self, table: Object) -> Vec<Object> {
        let (mut lineage, mut done) = (vec![table], 0);
        while let Some(&heir) = lineage.get(done) {
            for parent in self.objects_under(heir, Key::Parent) {
                lineage.extend((!lineage.contains(parent)).then_some(parent));
            }
            done += 1;
        }
        lineage
    }

    /// Whether it is a table that code which is not followed may read.
    pub fn is_public(&self, object: Object) -> bool {
        object == OUTSIDE || self.sources.channels.globals.contains(&object)
    }

    /// Whether it is a table that the code makes itself.
    pub fn is_table(&self, object: Object) -> bool {
        let is_string = self.is_string(object) || self.sources.keys.contains(&object);
        object != OUTSIDE && object != LOADED && !is_string && self.function(object).is_none()
    }

    pub fn is_string(&self, object: Object) -> bool {
        self.sources.strings.contains(&object)
    }

    /// Whether a pinned string has gone to code that is not followed, and so may come back.
    pub fn has_string_escaped(&self) -> bool {
        self.sources.strings.iter().any(|&it| self.has_escaped(it))
    }

    pub fn is_module_result(&self, object: Object) -> bool {
        self.units.iter().any(|it| self.graph.objects(it.result).contains(&object))
    }

    pub fn function(&self, object: Object) -> Option<(File, FunctionId)> {
        self.sources.functions.get(&object).copied()
    }

    fn called_by(&self, file: File, call: ExprId) -> &[Object] {
        self.sources.callees.get(&(file, call)).map_or(&[], |&it| self.graph.objects(it))
    }

    /// The functions that a call may call, as far as they can be read.
    pub fn callees(&self, file: File, call: ExprId) -> Vec<(File, FunctionId)> {
        self.called_by(file, call).iter().filter_map(|&it| self.function(it)).collect()
    }

    /// Whether it is a parameter that only the users of a library can fill: nothing here calls its
    /// function, or hands it to code that might.
    pub fn is_users(&self, file: File, local: LocalId) -> bool {
        let Some(unit) = self.unit(file) else { return false };
        let function = self.sources.params.iter().find(|it| it.1 == unit.local(local));
        unit.module[local].writes.is_empty()
            && function.is_some_and(|it| !self.graph.is_called(it.0) && !self.has_escaped(it.0))
    }

    /// Whether the call is known to lead to code that is read.
    pub fn is_followed(&self, file: File, call: ExprId) -> bool {
        self.module(file).is_some_and(|it| it.requires.contains(&call))
            || self.called_by(file, call).iter().any(|&it| it != OUTSIDE && it != LOADED)
    }
}

fn module_name(snapshot: &Snapshot, file: File) -> Option<Name> {
    Some(Name::new(&module_of(file.path(snapshot.db())).file_name()?.to_string_lossy()))
}

pub fn required(snapshot: &Snapshot, file: File) -> impl Iterator<Item = File> {
    snapshot.imports(file).iter().filter_map(|import| match import.target {
        Ok(Target::File(file)) => Some(file),
        _ => None,
    })
}

/// The `Maid` of `require(folder.Maid)` or `require(folder:WaitForChild("Maid"))`.
fn last_name(module: &Module, require: ExprId) -> Option<Name> {
    let argument = bare(module, *global_call(module, require, "require")?.first()?);
    let step = match &module[argument].kind {
        // A table of paths, or an `ObjectValue`, may lead anywhere.
        &ExprKind::Field { field, .. } if starts_in_tree(module, argument) => field,
        ExprKind::Call(call)
            if matches!(&*call.method?.name, "WaitForChild" | "FindFirstChild") =>
        {
            string_key(module, *call.args.first()?)?
        }
        _ => return None,
    };
    Some(step.name).filter(|it| !matches!(&**it, "Parent" | "Value"))
}

fn starts_in_tree(module: &Module, path: ExprId) -> bool {
    match &module[bare(module, path)].kind {
        &ExprKind::Field { base, .. } => starts_in_tree(module, base),
        ExprKind::Call(call) => call.method.is_some() && starts_in_tree(module, call.callee),
        &ExprKind::Local(local) => {
            module[local].writes.is_empty()
                && module[local].initializer.is_some_and(|it| starts_in_tree(module, it))
        }
        ExprKind::Global(name) => matches!(&**name, "script" | "game" | "workspace"),
        _ => false,
    }
}
