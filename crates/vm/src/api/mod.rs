//! The embedding API. The host holds counted handles, so nothing here has a lifetime to get wrong.
//!
//! The host's code may hold another `Vm` of the same engine, and collect through it. So none of it,
//! not even an `into`, runs while a method here holds a raw value.

mod error;
mod value;

use std::any::Any;
use std::rc::Rc;
use std::time::{Duration, Instant};

use compile::Chunk;
pub use error::{Error, ErrorKind};
pub use value::{Function, Opaque, Table, Userdata, Value};

use crate::engine::{self, Context, Engine, Flow, Meta, Returned};
use crate::host::{Host, Loader};
use crate::stdlib;

/// What scripts may use. Passing a limit is an error that no script can catch.
#[derive(Clone, Copy, Debug, Default)]
pub struct Limits {
    /// Bytes of live data.
    pub memory: Option<usize>,
    /// Calls, turns of loops, and like amounts of work in the library. The count is deterministic.
    pub steps: Option<u64>,
    pub time: Option<Duration>,
}

/// A Luau state with the standard library.
///
/// Using a handle from one with another panics. So does a call after the host's code has panicked
/// inside one, be it a function, a destructor, a printer or a loader.
pub struct Vm {
    engine: Rc<Engine>,
    /// The engine has one `Vm` for the host and one for each running host function. Only the one
    /// whose turn it is may run code, or a collection could free what a native function holds.
    turn: u64,
}

type HostFunction = Box<dyn Fn(&mut Vm, &[Value]) -> Result<Vec<Value>, Error>>;

impl Default for Vm {
    fn default() -> Vm {
        Vm::new()
    }
}

impl Vm {
    /// It prints to standard output, has no limits and no modules, and `math.random` is seeded
    /// with zero.
    pub fn new() -> Vm {
        let engine = Rc::new_cyclic(|engine| Engine::new(Host::new(engine.clone())));
        stdlib::install(&engine);
        Vm::with_turn(engine)
    }

    fn with_turn(engine: Rc<Engine>) -> Vm {
        let turn = engine.host.turns.get() + 1;
        engine.host.turns.set(turn);
        engine.host.turn.set(Some(turn));
        Vm { engine, turn }
    }

    /// Steps and time count from now, over all later calls.
    pub fn set_limits(&mut self, limits: Limits) {
        let deadline = limits.time.and_then(|time| Instant::now().checked_add(time));
        let (memory, steps) =
            (limits.memory.unwrap_or(usize::MAX), limits.steps.unwrap_or(u64::MAX));
        self.engine.set_limits(memory, steps, deadline);
    }

    /// Takes what `print` writes: a line with its newline, or the part before a value with a
    /// `__tostring`. An error stops the script.
    pub fn on_print(&mut self, print: impl FnMut(&[u8]) -> std::io::Result<()> + 'static) {
        drop(self.engine.host.print.replace(Box::new(print)));
    }

    pub fn set_loader(&mut self, loader: impl Loader + 'static) {
        drop(self.engine.host.loader.replace(Some(Box::new(loader))));
    }

    pub fn seed_random(&mut self, seed: u64) {
        self.engine.host.random.set(stdlib::math::seeded(seed));
    }

    /// For tests: makes a value that the collector cannot see fail at once. It is very slow.
    pub fn collect_at_every_allocation(&mut self) {
        self.engine.collect_at_every_allocation();
    }

    /// The standard library and what `set_global` has added. Scripts cannot change it.
    pub fn globals(&self) -> Table {
        self.table_handle(self.engine.globals())
    }

    /// Adds, replaces or removes a global. A chunk that is already loaded may keep the old value.
    pub fn set_global(&mut self, name: &str, value: impl Into<Value>) {
        let value = value.into();
        let (globals, heap) = (self.engine.globals(), &self.engine.heap);
        let (name, value) = (heap.string(name).into(), self.import(&value));
        if !globals.get(name).is_nil() {
            self.engine.is_standard.set(false);
        }
        globals.thawed(|| globals.set(heap, name, value)).expect("a string is a valid key");
    }

    /// Compiles a module, which gets an environment of its own. Error messages show its `name`.
    ///
    /// Deeply nested source needs a thread with [`syntax::STACK_SIZE`], here and in `loadstring`.
    pub fn load(&mut self, name: &str, source: &str) -> Result<Function, Error> {
        let chunk =
            stdlib::modules::compile(source).map_err(|error| Error::syntax(name, &error))?;
        self.load_chunk(name, &chunk, None)
    }

    /// Loads compiled code. A given `environment` holds all the globals that it sees.
    pub fn load_chunk(
        &mut self,
        name: &str,
        chunk: &Chunk,
        environment: Option<&Table>,
    ) -> Result<Function, Error> {
        match self.engine.load(chunk, name, environment.map(|table| self.raw_table(table))) {
            Ok(closure) => Ok(Function(self.handle(closure.into()))),
            Err(_) => Err(Error::of(&Context::for_host(&self.engine).failure(String::new()))),
        }
    }

    pub fn call(&mut self, function: &Function, arguments: &[Value]) -> Result<Vec<Value>, Error> {
        assert!(self.has_turn(), "this VM is in the middle of another call");
        self.engine.host.turn.set(None);
        let outcome = self.call_in_turn(function, arguments);
        self.engine.host.turn.set(Some(self.turn));
        outcome
    }

    fn has_turn(&self) -> bool {
        self.engine.host.turn.get() == Some(self.turn)
    }

    fn call_in_turn(&self, function: &Function, arguments: &[Value]) -> Result<Vec<Value>, Error> {
        let mut cx = Context::for_host(&self.engine);
        let height = cx.height();
        cx.push(self.raw(&function.0));
        arguments.iter().for_each(|argument| cx.push(self.import(argument)));
        let (mut error, value) = match cx.call_from_host(arguments.len()) {
            Ok(()) => {
                let results =
                    (height..cx.height()).map(|index| self.export(cx.get(index))).collect();
                cx.truncate(height);
                return Ok(results);
            }
            Err(failure) => (Error::of(&failure), self.engine.root(failure.value)),
        };
        // An error object describes itself if it can. One that fails to keeps the plain message.
        let value = self.engine.rooted(&value).expect("rooted above");
        if let Some(describe) = self.engine.metamethod(value, Meta::ToString) {
            cx.push(describe);
            cx.push(value);
            if cx.call_from_host(1).is_ok() {
                error.message =
                    cx.get(height).as_string().map_or(error.message, ToString::to_string);
                cx.truncate(height);
            }
        }
        Err(error)
    }

    /// A function that scripts can call. It may call back into the VM, but cannot yield.
    pub fn function(
        &mut self,
        name: &'static str,
        run: impl Fn(&mut Vm, &[Value]) -> Result<Vec<Value>, Error> + 'static,
    ) -> Function {
        let heap = &self.engine.heap;
        let state = heap.userdata(Some(Rc::new(Box::new(run) as HostFunction)), None);
        Function(self.handle(heap.native(name, run_host_function, &[state.into()]).into()))
    }

    /// A host object. `typeof` gives the `__type` of its metatable, if that is a string.
    ///
    /// Unless the host still holds it, `data` is dropped after the collection that finds it
    /// unreachable. Its destructor may use the VM, but not to make a call.
    pub fn userdata(&mut self, data: impl Any, metatable: Option<&Table>) -> Userdata {
        let data: Option<Rc<dyn Any>> = Some(Rc::new(data));
        let metatable = metatable.map(|table| self.raw_table(table));
        let handle = self.handle(self.engine.heap.userdata(data.clone(), metatable).into());
        Userdata { handle, data }
    }

    /// Like [`Vm::userdata`], but `rank` rather than its address decides its place among a table's
    /// keys. Iteration is then the same in every run, and in order for ranks that count from zero.
    pub fn ranked_userdata(&mut self, data: impl Any, meta: Option<&Table>, rank: u32) -> Userdata {
        let userdata = self.userdata(data, meta);
        self.raw(&userdata.handle).as_userdata().expect("made above").rank.set(Some(rank));
        userdata
    }

    pub fn table(&mut self) -> Table {
        self.table_handle(self.engine.heap.table())
    }

    pub fn list(&mut self, values: &[Value]) -> Table {
        self.table_handle(self.engine.heap.list(values.iter().map(|value| self.import(value))))
    }

    /// Reads without regard to the metatable.
    pub fn get(&self, table: &Table, key: impl Into<Value>) -> Value {
        let key = key.into();
        self.export(self.raw_table(table).get(self.import(&key)))
    }

    /// Writes without regard to the metatable. Fails if the table is frozen or the key is invalid.
    pub fn set(
        &mut self,
        table: &Table,
        key: impl Into<Value>,
        value: impl Into<Value>,
    ) -> Result<(), Error> {
        let (key, value) = (key.into(), value.into());
        let (key, value) = (self.import(&key), self.import(&value));
        let stored = self.raw_table(table).set(&self.engine.heap, key, value);
        stored.map_err(|error| Error::runtime(error.message()))
    }

    /// In the order of `next`, which starts with the keys from 1 up.
    pub fn entries(&self, table: &Table) -> Vec<(Value, Value)> {
        let entries = self.raw_table(table).entries();
        entries.map(|(key, value)| (self.export(key), self.export(value))).collect()
    }

    pub fn set_metatable(&mut self, table: &Table, metatable: Option<&Table>) {
        self.raw_table(table).set_metatable(metatable.map(|table| self.raw_table(table)));
    }

    pub fn freeze(&mut self, table: &Table) {
        self.raw_table(table).freeze();
    }

    /// What `typeof` gives.
    pub fn type_of(&self, value: &Value) -> String {
        self.engine.type_of(self.import(value)).to_string()
    }

    fn table_handle(&self, table: &engine::Table) -> Table {
        Table(self.handle(table.into()))
    }

    fn raw_table(&self, table: &Table) -> &engine::Table {
        self.raw(&table.0).as_table().expect("a table's handle holds a table")
    }
}

fn run_host_function(cx: &mut Context<'_>) -> Flow<Returned> {
    let state = cx.upvalue(0).as_userdata().and_then(|state| state.data());
    let state = state.and_then(|state| state.downcast::<HostFunction>().ok());
    let (run, engine) = state.zip(cx.host.engine.upgrade()).expect("made by `Vm::function`");
    let vm = Vm::with_turn(engine);
    let arguments: Vec<_> = (0..cx.count()).map(|index| vm.export(cx.arg(index))).collect();
    let outcome = run(&mut Vm { engine: vm.engine.clone(), ..vm }, &arguments);
    // Otherwise it caught a panic from a call of its own, whose frames are still on the stack.
    assert!(vm.has_turn(), "this VM cannot go on after a panic");
    cx.host.turn.set(None);
    match outcome {
        Ok(results) => {
            results.iter().for_each(|result| cx.push(vm.import(result)));
            Ok(Returned(results.len()))
        }
        // An error from a call that the host made has its position already.
        Err(error) if !error.traceback.is_empty() => {
            Err(cx.throw(cx.heap.string(error.message).into()))
        }
        Err(error) => Err(cx.error(error.message)),
    }
}
