//! Turns one module's code into the rules of the graph.

use hir::*;
use rustc_hash::{FxHashMap, FxHashSet};

use super::graph::{Graph, Key, Node, OUTSIDE, Object};
use super::{Sources, Unit};
use crate::actions::statements::inner_blocks;
use crate::occurrence::{item_key, string_key};
use crate::semantics::{assignment_targets, bare, global_call, local_of};

/// How many values are followed of a `...`, and of a call that ends a list.
pub const VARARGS: usize = 8;
const RESULTS: usize = 4;

pub struct Reader<'a> {
    pub graph: &'a mut Graph,
    pub sources: &'a mut Sources,
    pub unit: &'a Unit,
    pub module: &'a Module,
    pub pinned: &'a dyn Fn(ExprId) -> bool,
    /// The locals that are given an `__index`.
    pub classes: Vec<LocalId>,
    /// What each `require` gives.
    requires: FxHashMap<ExprId, Node>,
    functions: ArenaMap<FunctionId, Object>,
    globals: FxHashMap<Name, Node>,
    /// The loop variables that count.
    counters: FxHashSet<LocalId>,
    /// A call's results after the first.
    later_results: FxHashMap<ExprId, Node>,
}

impl<'a> Reader<'a> {
    pub fn new(
        graph: &'a mut Graph,
        sources: &'a mut Sources,
        unit: &'a Unit,
        requires: FxHashMap<ExprId, Node>,
        pinned: &'a dyn Fn(ExprId) -> bool,
    ) -> Reader<'a> {
        let module = &*unit.module;
        let functions = module.functions.iter().map(|it| (it.0, graph.object(false))).collect();
        let globals = module.global_writes.iter().filter_map(|&it| match module[it].kind {
            ExprKind::Global(name) => Some((name, graph.nodes(1))),
            _ => None,
        });
        let (globals, later_results) = (globals.collect(), FxHashMap::default());
        let classes = assignment_targets(module).filter_map(|it| match module[it].kind {
            ExprKind::Field { base, field } if field.name == name!("__index") => {
                local_of(module, base)
            }
            _ => None,
        });
        let classes = classes.collect();
        let counters = module.stmts.values().filter_map(|stmt| match &stmt.kind {
            &StmtKind::NumericFor { local, .. } => Some(local),
            StmtKind::GenericFor { locals, values, .. } => {
                global_call(module, *values.first()?, "ipairs").and(locals.first().copied())
            }
            _ => None,
        });
        let counters = counters.filter(|&it| module[it].writes.is_empty()).collect();
        Reader {
            graph,
            sources,
            unit,
            module,
            pinned,
            classes,
            requires,
            functions,
            globals,
            counters,
            later_results,
        }
    }

    pub fn read(mut self) {
        let (module, unit) = (self.module, self.unit);
        for (id, function) in module.functions.iter() {
            let object = self.functions[id];
            self.sources.functions.insert(object, (unit.file, id));
            for (position, &param) in function.params.iter().enumerate() {
                let given = self.graph.field(object, Key::Param(position));
                self.graph.copy(given, unit.local(param));
                if module[param].ident.name != name!("self") {
                    self.sources.params.push((object, unit.local(param)));
                }
            }
            self.block(&function.body, object);
        }
        module.type_defs.values().for_each(|it| self.record(&it.kind));
        let returned = self.graph.field(self.functions[module.root], Key::Result(0));
        self.graph.copy(returned, unit.result);
        if !module.exports.is_empty() {
            let exports = self.graph.object(false);
            self.graph.add(unit.result, exports);
            for &local in &module.exports {
                self.graph.store(
                    unit.result,
                    Key::Name(module[local].ident.name),
                    unit.local(local),
                );
            }
        }
        // What is around a call comes first: it tells whether more than one result is taken.
        let mut exprs: Vec<_> = module.exprs.iter().collect();
        exprs.sort_by_key(|it| std::cmp::Reverse(it.1.range.len()));
        let targets: FxHashSet<_> = assignment_targets(module).collect();
        exprs.into_iter().for_each(|it| self.expression(it.0, targets.contains(&it.0)));
    }

    fn function(&self, id: FunctionId) -> Node {
        self.graph.only(self.functions[id])
    }

    /// The values of a list, with those that its last expression adds.
    pub fn values(&mut self, list: &[ExprId]) -> Vec<Node> {
        let mut values: Vec<_> = list.iter().map(|&it| self.unit.expr(it)).collect();
        match list.last().map(|&it| (it, &self.module[it].kind)) {
            Some((call, ExprKind::Call(_))) => {
                let first = *self
                    .later_results
                    .entry(call)
                    .or_insert_with(|| self.graph.nodes(RESULTS - 1));
                values.extend((first..).take(RESULTS - 1));
            }
            Some((varargs, ExprKind::Varargs)) => {
                values.extend((1..VARARGS).filter_map(|it| self.vararg(varargs, it)));
            }
            _ => {}
        }
        values
    }

    fn vararg(&mut self, expr: ExprId, position: usize) -> Option<Node> {
        let range = self.module[expr].range;
        let around = self.module.functions.iter().filter(|it| it.1.range.contains_range(range));
        let (id, function) = around.min_by_key(|it| it.1.range.len())?;
        Some(self.graph.field(self.functions[id], Key::Param(function.params.len() + position)))
    }

    fn block(&mut self, block: &Block, function: Object) {
        let module = self.module;
        for stmt in block.stmts.iter().map(|&it| &module[it].kind) {
            self.statement(stmt, function);
            inner_blocks(stmt).into_iter().for_each(|it| self.block(it, function));
        }
    }

    fn statement(&mut self, stmt: &StmtKind, within: Object) {
        let unit = self.unit;
        match stmt {
            StmtKind::Local { locals, values } => {
                for (&local, value) in locals.iter().zip(self.values(values)) {
                    self.graph.copy(value, unit.local(local));
                }
            }
            &StmtKind::LocalFunction { local, function } => {
                self.graph.add(unit.local(local), self.functions[function]);
            }
            &StmtKind::Function { target, function } => {
                self.assign(target, self.function(function));
                self.method(target, function);
            }
            StmtKind::Assign { targets, values } => {
                for (&target, value) in targets.iter().zip(self.values(values)) {
                    self.assign(target, value);
                }
                for (&target, &value) in targets.iter().zip(values) {
                    if let ExprKind::Function(function) = self.module[value].kind {
                        self.method(target, function);
                    }
                }
            }
            &StmtKind::CompoundAssign { op, target, value } => {
                let result = self.graph.nodes(1);
                self.expression(target, false);
                self.operator(metamethod(op), &[target, value], result);
                self.assign(target, result);
            }
            StmtKind::GenericFor { locals, values, .. } => {
                let Some(&subject) = values.first() else { return };
                // The second is the table of `next, t`.
                for table in values.iter().take(2).map(|&it| unit.expr(it)) {
                    for (&local, key) in locals.iter().zip([Key::Keys, Key::Anything]) {
                        self.graph.load_into(table, key, unit.local(local));
                    }
                }
                for (position, &local) in locals.iter().enumerate() {
                    self.graph.load_into(
                        unit.expr(subject),
                        Key::Result(position),
                        unit.local(local),
                    );
                }
            }
            StmtKind::Match { subject, arms, .. } => {
                arms.iter().for_each(|arm| self.pattern(arm.0, unit.expr(*subject)));
            }
            StmtKind::Return(values) => {
                for (position, value) in self.values(values).into_iter().enumerate() {
                    let param = values.get(position).and_then(|&it| self.own_parameter(it, within));
                    if let Some(param) = param {
                        self.graph.hand_back(within, param, position);
                        continue;
                    }
                    let result = self.graph.field(within, Key::Result(position));
                    self.graph.copy(value, result);
                }
            }
            _ => {}
        }
    }

    /// The position of the parameter of `function` that `expr` is, if it is never assigned.
    fn own_parameter(&self, expr: ExprId, function: Object) -> Option<usize> {
        let (module, mut local) = (self.module, local_of(self.module, expr)?);
        while module[local].writes.is_empty()
            && let Some(source) = module[local].initializer.and_then(|it| local_of(module, it))
        {
            local = source;
        }
        let is_own = self.functions[module[local].owner] == function;
        let position = module[module[local].owner].params.iter().position(|&it| it == local);
        // A receiver may have been taken for granted, and so come from no call.
        position.filter(|_| {
            is_own && module[local].writes.is_empty() && module[local].ident.name != name!("self")
        })
    }

    /// A method's `self` may be any instance of its class, even if nothing here calls it.
    fn method(&mut self, target: ExprId, function: FunctionId) {
        if let ExprKind::Field { base, field } = self.module[target].kind
            && let Some(&receiver) = self.module[function].params.first()
            && (self.module[receiver].ident.name == name!("self") || field.name.starts_with("__"))
        {
            let (table, receiver) = (self.unit.expr(base), self.unit.local(receiver));
            self.graph.load_into(table, Key::Instances, receiver);
            self.sources.receivers.push((table, receiver));
        }
    }

    fn assign(&mut self, target: ExprId, value: Node) {
        let unit = self.unit;
        match self.module[target].kind {
            ExprKind::Local(local) => self.graph.copy(value, unit.local(local)),
            ExprKind::Global(name) if let Some(&global) = self.globals.get(&name) => {
                self.graph.copy(value, global);
            }
            ExprKind::Field { base, field } => {
                self.listen(field.name, value);
                self.graph.store(unit.expr(base), Key::Name(field.name), value);
            }
            ExprKind::Index { base, key } => self.store_at(unit.expr(base), key, value),
            _ => {}
        }
    }

    pub fn store_at(&mut self, table: Node, key: ExprId, value: Node) {
        if let Some(key) = string_key(self.module, key) {
            return self.graph.store(table, Key::Name(key.name), value);
        }
        self.graph.store(
            table,
            if self.is_number(key) { Key::Element } else { Key::Computed },
            value,
        );
        self.graph.store(table, Key::Keys, self.unit.expr(key));
    }

    pub fn key_read_by(&self, key: ExprId) -> Key {
        let computed = if self.is_number(key) { Key::Element } else { Key::Anything };
        string_key(self.module, key).map_or(computed, |it| Key::Name(it.name))
    }

    fn is_number(&self, key: ExprId) -> bool {
        match self.module[bare(self.module, key)].kind {
            ExprKind::Number(_) | ExprKind::Unary { op: UnaryOp::Len, .. } => true,
            ExprKind::Binary { op, .. } => {
                matches!(op, BinaryOp::Add | BinaryOp::Sub | BinaryOp::Mul | BinaryOp::Mod)
            }
            ExprKind::Local(local) => self.counters.contains(&local),
            _ => false,
        }
    }

    fn pattern(&mut self, pattern: PatternId, subject: Node) {
        match &self.module[pattern].kind {
            &PatternKind::Bind(local) => self.graph.copy(subject, self.unit.local(local)),
            PatternKind::Named { fields, .. } => {
                for &(field, inner) in fields {
                    let value = self.graph.load(subject, Key::Name(field.name));
                    self.pattern(inner, value);
                }
            }
            PatternKind::Positional { items, .. } => {
                let value = self.graph.load(subject, Key::Anything);
                items.iter().for_each(|&it| self.pattern(it, value));
            }
            PatternKind::Alternatives(all) => all.iter().for_each(|&it| self.pattern(it, subject)),
            &PatternKind::Guarded { pattern, .. } => self.pattern(pattern, subject),
            _ => {}
        }
    }

    fn record(&mut self, def: &TypeDefKind) {
        let TypeDefKind::Record(record) = def else { return };
        let (shape, instance) = (self.graph.object(false), self.graph.object(false));
        self.graph.add(self.unit.local(record.shape), shape);
        let (shape, instance) = (self.graph.only(shape), self.graph.only(instance));
        self.graph.store(shape, Key::Result(0), instance);
        self.graph.store(shape, Key::Instances, instance);
        self.graph.store(instance, Key::Metatable, shape);
        self.graph.store(instance, Key::Parent, shape);
        let table = self.graph.load(shape, Key::Param(0));
        for (position, field) in record.fields.iter().enumerate() {
            let key = Key::Name(field.ident.name);
            let given = match record.form {
                RecordForm::Parens => self.graph.load(shape, Key::Param(position)),
                _ => self.graph.load(table, key),
            };
            for value in field.default.map(|it| self.unit.expr(it)).into_iter().chain([given]) {
                self.graph.store(instance, key, value);
            }
        }
        for &method in &record.methods {
            if let Some(name) = self.module[method].name {
                self.graph.store(shape, Key::Name(name.name), self.function(method));
            }
        }
    }

    fn expression(&mut self, id: ExprId, is_target: bool) {
        let (unit, node) = (self.unit, self.unit.expr(id));
        if let ExprKind::String(text) = &self.module[id].kind {
            self.graph.computed_keys.note_string(text);
        }
        match &self.module[id].kind {
            _ if is_target => {}
            ExprKind::String(_) if (self.pinned)(id) => {
                let string = self.graph.object(true);
                self.sources.strings.insert(string);
                self.graph.add(node, string);
            }
            ExprKind::Varargs if let Some(first) = self.vararg(id, 0) => {
                self.graph.copy(first, node)
            }
            &ExprKind::Local(local) => self.graph.copy(unit.local(local), node),
            ExprKind::Global(name) => match self.globals.get(name) {
                Some(&global) => self.graph.copy(global, node),
                None => {
                    let shared = self.sources.channels.global(*name);
                    [OUTSIDE].into_iter().chain(shared).for_each(|it| self.graph.add(node, it));
                }
            },
            &ExprKind::Field { base, field } => {
                self.graph.load_into(unit.expr(base), Key::Name(field.name), node);
            }
            &ExprKind::Index { base, key } => {
                self.graph.load_into(unit.expr(base), self.key_read_by(key), node);
            }
            ExprKind::Call(call) => self.call(id, call),
            &ExprKind::Function(function) => self.graph.add(node, self.functions[function]),
            ExprKind::Table(items) => {
                let table = self.graph.object((self.pinned)(id));
                self.graph.add(node, table);
                self.items(node, items);
            }
            ExprKind::With { base, items } => {
                self.graph.copy(unit.expr(*base), node);
                self.items(node, items);
            }
            &(ExprKind::Paren(value)
            | ExprKind::Cast { value, .. }
            | ExprKind::Instantiate { base: value, .. }
            | ExprKind::Binary { op: BinaryOp::And, right: value, .. }) => {
                self.graph.copy(unit.expr(value), node);
            }
            &ExprKind::Binary { op: BinaryOp::Or, left, right } => {
                [left, right].into_iter().for_each(|it| self.graph.copy(unit.expr(it), node));
            }
            &ExprKind::Binary { op, left, right } => {
                self.operator(metamethod(op), &[left, right], node)
            }
            &ExprKind::Unary { op: UnaryOp::Neg, operand } => {
                self.operator("__unm", &[operand], node)
            }
            ExprKind::If { arms, otherwise } => {
                let values = arms.iter().map(|arm| arm.1).chain([*otherwise]);
                values.for_each(|it| self.graph.copy(unit.expr(it), node));
            }
            _ => {}
        }
    }

    fn items(&mut self, table: Node, items: &[TableItem]) {
        for item in items {
            let value = self.unit.expr(item.value);
            match (item_key(self.module, item), item.key) {
                (Some(key), _) => self.graph.store(table, Key::Name(key.name), value),
                (_, TableKey::Computed(key)) => self.store_at(table, key, value),
                _ => {
                    let values = self.values(&[item.value]);
                    values.into_iter().for_each(|it| self.graph.store(table, Key::Element, it));
                }
            }
        }
    }

    fn operator(&mut self, metamethod: &str, operands: &[ExprId], result: Node) {
        let is_constant = |&it: &ExprId| {
            matches!(
                self.module[it].kind,
                ExprKind::Nil | ExprKind::Number(_) | ExprKind::String(_)
            )
        };
        if matches!(metamethod, "__eq" | "__lt" | "__le") && operands.iter().any(is_constant) {
            return;
        }
        let metatables = self.graph.nodes(1);
        let operands: Vec<_> = operands.iter().map(|&it| self.unit.expr(it)).collect();
        operands.iter().for_each(|&it| self.graph.load_into(it, Key::Metatable, metatables));
        let handler = self.graph.load(metatables, Key::Name(Name::new(metamethod)));
        self.invoke(handler, &operands, &[result]);
    }

    fn call(&mut self, id: ExprId, call: &Call) {
        let later =
            self.later_results.get(&id).into_iter().flat_map(|&it| (it..).take(RESULTS - 1));
        let mut results: Vec<_> = [self.unit.expr(id)].into_iter().chain(later).collect();
        if (self.pinned)(id) {
            // The copy has the table's fields, but what is stored in it later is its own.
            let copy = self.graph.object(true);
            self.graph.add(results[0], copy);
            results[0] = self.graph.field(copy, Key::Parent);
        }
        if let Some(&result) = self.requires.get(&id) {
            return self.graph.copy(result, results[0]);
        }
        let (mut callee, mut args) = (self.unit.expr(call.callee), self.values(&call.args));
        if self.library_call(id, call, &args, &results) {
            return;
        }
        if let Some(method) = call.method {
            self.channel_call(call.callee, method.name, &args, &results);
            self.graph.receive(callee, method.name);
            callee = self.graph.load(callee, Key::Name(method.name));
            args.insert(0, self.graph.nodes(1));
        }
        self.sources.callees.insert((self.unit.file, id), callee);
        self.invoke(callee, &args, &results);
    }

    pub fn invoke(&mut self, callee: Node, args: &[Node], results: &[Node]) {
        for (position, &arg) in args.iter().enumerate() {
            self.graph.store(callee, Key::Param(position), arg);
        }
        for (position, &result) in results.iter().enumerate() {
            self.graph.load_into(callee, Key::Result(position), result);
        }
        self.graph.take_back(callee, args, results);
    }
}

fn metamethod(op: BinaryOp) -> &'static str {
    match op {
        BinaryOp::Add => "__add",
        BinaryOp::Sub => "__sub",
        BinaryOp::Mul => "__mul",
        BinaryOp::Div => "__div",
        BinaryOp::FloorDiv => "__idiv",
        BinaryOp::Mod => "__mod",
        BinaryOp::Pow => "__pow",
        BinaryOp::Concat => "__concat",
        BinaryOp::Lt | BinaryOp::Gt => "__lt",
        BinaryOp::Le | BinaryOp::Ge => "__le",
        BinaryOp::Eq | BinaryOp::Ne | BinaryOp::And | BinaryOp::Or => "__eq",
    }
}
