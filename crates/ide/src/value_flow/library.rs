//! Where the standard library, and Roblox's `task`, pass on what they are given.

use hir::*;

use super::graph::{Key, Node, OUTSIDE};
use super::reader::{Reader, VARARGS};
use crate::semantics::{bare, global_call};

/// The global or the `library.name` that a call calls, under whichever constant local name.
pub fn library_function(module: &Module, call: &Call) -> Option<String> {
    fn path(module: &Module, expr: ExprId, depth: u32) -> Option<String> {
        let deeper = depth.checked_sub(1)?;
        match module[bare(module, expr)].kind {
            ExprKind::Global(name) => Some(name.to_string()),
            ExprKind::Field { base, field } => {
                Some(format!("{}.{}", path(module, base, deeper)?, field.name))
            }
            ExprKind::Local(local) if module[local].writes.is_empty() => {
                path(module, module[local].initializer?, deeper)
            }
            _ => None,
        }
    }
    let name = path(module, call.callee, 4).filter(|_| call.method.is_none())?;
    let known = "assert error getmetatable ipairs next pairs pcall print rawequal rawget rawlen rawset \
        select setmetatable tonumber tostring type typeof unpack warn xpcall task.spawn task.defer \
        task.delay coroutine.wrap record.isinstance table math string bit32 buffer utf8 vector os";
    let library = name.split('.').next()?;
    known.split(' ').any(|it| it == name || it == library).then_some(name)
}

impl Reader<'_> {
    /// Whether the call is to one of those.
    pub fn library_call(
        &mut self,
        id: ExprId,
        call: &Call,
        args: &[Node],
        results: &[Node],
    ) -> bool {
        let Some(name) = library_function(self.module, call) else { return false };
        let result = results[0];
        match (&*name, args) {
            ("setmetatable", &[table, metatable, ..]) => {
                self.graph.copy(table, result);
                self.set_metatable(table, metatable);
                if !self.is_class(call.args[0]) {
                    self.graph.store(metatable, Key::Instances, table);
                }
            }
            ("getmetatable", &[table, ..]) => self.graph.load_into(table, Key::Metatable, result),
            ("assert" | "pairs" | "ipairs" | "table.freeze" | "table.clone", &[value, ..]) => {
                self.graph.copy(value, result);
            }
            ("error", &[value, ..]) => {
                self.graph.escape(value);
                self.graph.copy(value, self.sources.channels.raised);
            }
            ("next", &[table, ..]) => {
                for (&result, key) in results.iter().zip([Key::Keys, Key::Anything]) {
                    self.graph.load_into(table, key, result);
                }
            }
            ("rawget", &[table, ..]) if let Some(&key) = call.args.get(1) => {
                self.graph.load_into(table, self.key_read_by(key), result);
            }
            ("rawset", &[table, _, value, ..]) if let Some(&key) = call.args.get(1) => {
                self.store_at(table, key, value);
                self.graph.copy(table, result);
            }
            ("select", _) if self.is_count(call.args.first()) => {}
            ("select", [_, values @ ..]) => {
                for &result in results {
                    values.iter().for_each(|&it| self.graph.copy(it, result));
                }
            }
            ("unpack" | "table.unpack" | "table.remove", &[table, ..]) => {
                results.iter().for_each(|&it| self.graph.load_into(table, Key::Element, it));
            }
            ("table.insert", [table, values @ ..]) => {
                values.iter().for_each(|&it| self.graph.store(*table, Key::Element, it));
            }
            ("table.pack" | "table.create", values) => {
                let table = self.graph.object(false);
                self.graph.add(result, table);
                values.iter().for_each(|&it| self.graph.store(result, Key::Element, it));
            }
            ("table.move", &[from, ..]) => {
                let (elements, into) =
                    (self.graph.load(from, Key::Element), *args.get(4).unwrap_or(&from));
                self.graph.store(into, Key::Element, elements);
                self.graph.copy(into, result);
            }
            ("table.sort", &[table, order, ..]) => {
                let (elements, verdict) =
                    (self.graph.load(table, Key::Element), self.graph.nodes(1));
                self.invoke(order, &[elements, elements], &[verdict]);
            }
            ("pcall", [function, args @ ..]) | ("xpcall", [function, _, args @ ..]) => {
                let (unread, raised) = ([self.graph.nodes(1)], self.sources.channels.raised);
                let caught = *results.get(1).unwrap_or(&unread[0]);
                match call.args.get(1).filter(|_| name == "xpcall") {
                    Some(&handler) => self.invoke(self.unit.expr(handler), &[raised], &[caught]),
                    None => self.graph.copy(raised, caught),
                }
                self.invoke(
                    *function,
                    args,
                    if results.len() > 1 { &results[1..] } else { &unread },
                );
                self.sources.callees.insert((self.unit.file, id), *function);
            }
            ("task.spawn" | "task.defer", [function, args @ ..])
            | ("task.delay", [_, function, args @ ..]) => {
                let unread = self.graph.nodes(1);
                self.invoke(*function, args, &[unread]);
                self.sources.callees.insert((self.unit.file, id), *function);
                self.graph.add(result, OUTSIDE);
            }
            ("coroutine.wrap", &[function, ..]) => self.graph.copy(function, result),
            _ => {}
        }
        true
    }

    fn is_count(&self, selector: Option<&ExprId>) -> bool {
        selector.is_some_and(|&it| matches!(self.module[it].kind, ExprKind::String(_)))
    }

    /// Whether the module gives the table an `__index`. A subclass is no `self` of its parent's methods.
    fn is_class(&self, table: ExprId) -> bool {
        let module = self.module;
        self.classes.iter().any(|&class| {
            module[bare(module, table)].kind == ExprKind::Local(class)
                || module[class].initializer.is_some_and(|it| {
                    global_call(module, bare(module, it), "setmetatable")
                        .is_some_and(|it| it.first() == Some(&table))
                })
        })
    }

    fn set_metatable(&mut self, table: Node, metatable: Node) {
        let mut handler = |name: Name| self.graph.load(metatable, Key::Name(name));
        let [index, new_index, call, iter] =
            [name!("__index"), name!("__newindex"), name!("__call"), name!("__iter")]
                .map(&mut handler);
        self.graph.store(table, Key::Metatable, metatable);
        self.graph.store(table, Key::Parent, index);
        let [key, found, result, iterator, state] = [(); 5].map(|()| self.graph.nodes(1));
        self.invoke(index, &[table], &[found]);
        self.graph.store(table, Key::Computed, found);
        let stored = self.graph.load(table, Key::Anything);
        self.invoke(new_index, &[table, key, stored], &[key]);
        let args = (0..VARARGS).map(|it| self.graph.load(table, Key::Param(it)));
        let args: Vec<_> = [table].into_iter().chain(args).collect();
        self.invoke(call, &args, &[result]);
        self.graph.store(table, Key::Result(0), result);
        // A loop reads the results of its subject, as of an iterator.
        self.invoke(iter, &[table], &[iterator, state]);
        for (position, key) in [Key::Keys, Key::Anything].into_iter().enumerate() {
            let step = self.graph.load(iterator, Key::Result(position));
            self.graph.load_into(iterator, key, step);
            self.graph.load_into(state, key, step);
            self.graph.store(table, Key::Result(position), step);
        }
    }
}
