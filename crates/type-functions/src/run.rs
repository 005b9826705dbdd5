//! One application of a type function, from its arguments to its result or its one error.
//!
//! The VM's host functions cannot borrow, and the library needs the checker's solver. So they hold
//! nothing, and find the application under way in a scoped thread-local.

use std::cell::RefCell;
use std::rc::Rc;

use rustc_hash::FxHashMap;
use scoped_tls_hkt::scoped_thread_local;
use types::{Evaluation, Solver, TypeId};
use vm::{ErrorKind, Table, Value, Vm};

use crate::budget::{self, Budget, Limit};
use crate::graph::{Graph, NodeId};
use crate::{Result, library, scope};

const LONGEST_MESSAGE: usize = 2000;

pub struct Run<'a> {
    pub types: Solver<'a>,
    pub budget: &'a Budget,
    /// No script runs while this is borrowed.
    pub graph: RefCell<Graph<'a>>,
    /// That of every `type` value.
    pub metatable: Table,
    pub globals: RefCell<Vec<(&'static str, Value)>>,
    /// The value of each alias and type function that has been named, by its definition.
    pub definitions: RefCell<FxHashMap<TypeId, Value>>,
}

scoped_thread_local!(static CURRENT: for<'a> &'a (dyn Current + 'a));

/// Hides the lifetime in `Run`, which the `RefCell` makes invariant.
trait Current {
    fn budget(&self) -> &Budget;
    fn visit(&self, visitor: &mut dyn FnMut(&Run<'_>));
}

impl Current for Run<'_> {
    fn budget(&self) -> &Budget {
        self.budget
    }

    fn visit(&self, visitor: &mut dyn FnMut(&Run<'_>)) {
        visitor(self);
    }
}

/// A function for scripts that works on the application under way.
pub fn host_function(
    vm: &mut Vm,
    name: &'static str,
    body: impl Fn(&Run<'_>, &mut Vm, &[Value]) -> Result<Value> + 'static,
) -> Value {
    let function = vm.function(name, move |vm, args| {
        let mut result = Ok(Value::Nil);
        CURRENT.with(|current| {
            current.visit(&mut |run| {
                result = run.budget.spend(budget::CALL).and_then(|()| body(run, vm, args));
            });
        });
        result.map(|value| vec![value]).map_err(vm::Error::runtime)
    });
    function.into()
}

/// Applies the `FunctionDef` to arguments that are fully known.
pub fn evaluate(types: Solver<'_>, def: TypeId, args: &[TypeId]) -> Evaluation {
    let function = types.function_def(def);
    // Either fault has been reported where it is.
    if function.source.is_none() || args.iter().any(|&arg| types.resolve(arg).is_unknowable()) {
        return Evaluation { result: Ok(types::Gap::TypeFunction.ty()), output: None };
    }
    let output = Rc::new(RefCell::default());
    let apply = |budget: &Budget| budget.apply(|| apply(types, budget, def, args, &output));
    let result = match CURRENT.is_set() {
        true => CURRENT.with(|outer| apply(outer.budget())),
        false => apply(&Budget::default()),
    };
    let subject = || {
        let args: Vec<_> = args.iter().map(|&arg| types.display_within(arg, 40)).collect();
        format!("`{}<{}>`", function.name, args.join(", "))
    };
    // One message, since diagnostics of one range are sorted, which would garble a trace.
    let output: Vec<u8> = output.take();
    let printed = output.strip_suffix(b"\n").unwrap_or(&output);
    let printed = one_line(&String::from_utf8_lossy(printed));
    Evaluation {
        result: result.map_err(|reason| format!("{} failed: {reason}", subject())),
        output: (!output.is_empty()).then(|| format!("{} printed: {printed}", subject())),
    }
}

fn apply(
    types: Solver<'_>,
    budget: &Budget,
    def: TypeId,
    args: &[TypeId],
    output: &Rc<RefCell<Vec<u8>>>,
) -> Result<TypeId> {
    let mut vm = Vm::new();
    vm.set_limits(budget::SCRIPT);
    let output = output.clone();
    vm.on_print(move |text| {
        let mut output = output.borrow_mut();
        let room = (2 * LONGEST_MESSAGE).saturating_sub(output.len());
        output.extend(text.iter().take(room));
        Ok(())
    });
    let run = Run {
        types,
        budget,
        graph: Graph::new(types, budget).into(),
        metatable: library::metatable(&mut vm),
        globals: RefCell::default(),
        definitions: RefCell::default(),
    };
    CURRENT.set(&run, || run.call(&mut vm, def, args))
}

/// A diagnostic's message is one line, of a length that can be read.
fn one_line(text: &str) -> String {
    let kept = &text[..text.floor_char_boundary(LONGEST_MESSAGE)];
    kept.replace('\n', "; ").replace('\t', " ") + if kept.len() < text.len() { "..." } else { "" }
}

impl Run<'_> {
    fn call(&self, vm: &mut Vm, def: TypeId, args: &[TypeId]) -> Result<TypeId> {
        self.globals.replace(scope::globals(self, vm)?);
        let Value::Function(function) = scope::definition(self, vm, def)? else {
            unreachable!("a type function's value is a function")
        };
        let mut values = Vec::new();
        for &arg in args {
            let node = self.graph.borrow_mut().import(arg)?;
            values.push(self.value(vm, node));
        }
        let results = vm.call(&function, &values).map_err(|error| self.explain(&error))?;
        let Some(result) = results.first() else {
            return Err("it returned nothing, where a type is needed".into());
        };
        let node = node_of(result).ok_or_else(|| {
            format!("it returned {}, where a type is needed", library::describe(vm, result))
        })?;
        self.graph.borrow_mut().export(node).map_err(|why| format!("in its result, {why}"))
    }

    fn explain(&self, error: &vm::Error) -> String {
        match error.kind {
            ErrorKind::StepLimit => self.budget.pass(Limit::Steps),
            ErrorKind::MemoryLimit => self.budget.pass(Limit::Memory),
            _ => {}
        }
        one_line(&match scope::split_position(&error.message) {
            Some((function, line, message)) => format!("{message} (line {line} of `{function}`)"),
            None => error.message.clone(),
        })
    }

    pub fn value(&self, vm: &mut Vm, node: NodeId) -> Value {
        self.ranked_value(vm, node, node.0)
    }

    /// As keys of a table, values come out in an order that their ranks decide.
    pub fn ranked_value(&self, vm: &mut Vm, node: NodeId, rank: u32) -> Value {
        vm.ranked_userdata(node, Some(&self.metatable), rank).into()
    }
}

pub fn node_of(value: &Value) -> Option<NodeId> {
    let Value::Userdata(userdata) = value else { return None };
    userdata.get().copied()
}

/// A table with these string keys.
pub fn table_of<'k>(vm: &mut Vm, fields: impl IntoIterator<Item = (&'k str, Value)>) -> Table {
    let table = vm.table();
    for (key, value) in fields {
        vm.set(&table, key, value).expect("a new table takes any string key");
    }
    table
}
