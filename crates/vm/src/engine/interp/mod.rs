//! The interpreter: threaded code over a stack of registers.
//!
//! Luau calls, `pcall` and coroutines only push and switch frames. The Rust stack grows for
//! metamethods and for the callbacks of native functions, to a fixed depth.

mod checkpoints;
mod context;
mod inspect;
mod instances;
mod link;
mod op;
mod operators;
mod ops;
mod program;
mod run;
mod stack;
mod text;
mod threads;

use std::cell::Cell;
use std::rc::Rc;
use std::time::Instant;

pub(crate) use context::{Context, Failure, NativeFn, Returned};
pub(crate) use inspect::Activation;
pub(super) use program::Prototype;
use stack::Stack;
pub(crate) use threads::{Status, Thread};

use super::{Heap, Root, Slot, Table, Value};
use crate::host::Host;

/// How much fuel a run starts with: code that needs no more is not worth tuning.
const FIRST_SLICE: u64 = 256;

/// An error is on its way up the stack. Its value is in the engine.
#[derive(Debug)]
pub(crate) struct Thrown(());

pub(crate) type Flow<T = ()> = Result<T, Thrown>;

/// A reason to stop that no script can catch.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Halt {
    Memory,
    Steps,
    Time,
    Output(std::io::ErrorKind),
}

#[repr(C)]
pub(crate) struct Engine {
    /// The running thread's stack, moved here so that instructions reach it in one step.
    stack: Stack,
    /// Steps left before the limits are next looked at. It goes negative.
    fuel: Cell<i64>,
    /// How far handlers may take the native stack before they return to the innermost loop.
    native_floor: Cell<usize>,
    /// The detour that they then leave to it.
    deferred: Cell<Option<(op::Detour, op::Op)>>,
    pub(crate) heap: Heap,
    /// Steps left besides `fuel`.
    steps: Cell<i64>,
    deadline: Cell<Option<Instant>>,
    halt: Cell<Option<Halt>>,
    /// How many metamethods, callbacks and coroutines are running inside each other.
    depth: Cell<u32>,
    /// The depth at which a call fails. It is higher for the handler of that failure.
    max_depth: Cell<u32>,
    running: Slot,
    error: Slot,
    tables: [Slot; 5],
    /// Whether every standard global still has the value that the library gave it.
    pub(crate) is_standard: Cell<bool>,
    /// Kept between uses, for building strings.
    scratch: Cell<Vec<u8>>,
    identity: Rc<()>,
    pub(crate) host: Host,
}

impl Engine {
    pub(crate) fn new(host: Host) -> Engine {
        super::processor::detect_features();
        let engine = Engine {
            stack: Stack::new(true),
            fuel: Cell::new(FIRST_SLICE as i64),
            native_floor: Cell::new(usize::MAX),
            deferred: Cell::new(None),
            heap: Heap::new(),
            steps: Cell::new(i64::MAX),
            deadline: Cell::new(None),
            halt: Cell::new(None),
            depth: Cell::new(0),
            max_depth: Cell::new(run::MAX_DEPTH),
            running: Slot::default(),
            error: Slot::default(),
            tables: Default::default(),
            is_standard: Cell::new(true),
            scratch: Cell::default(),
            identity: Rc::new(()),
            host,
        };
        engine.tables.iter().for_each(|slot| slot.set(engine.heap.table().into()));
        engine.running.set(engine.heap.own(Thread::main()).into());
        engine
    }

    #[inline(always)]
    fn table(&self, index: usize) -> &Table {
        // SAFETY: `new` fills each of these with a table.
        unsafe { self.tables[index].get().object() }
    }

    pub(crate) fn globals(&self) -> &Table {
        self.table(0)
    }

    #[inline(always)]
    pub(crate) fn string_library(&self) -> &Table {
        self.table(1)
    }

    pub(crate) fn string_metatable(&self) -> &Table {
        self.table(2)
    }

    pub(crate) fn vector_metatable(&self) -> &Table {
        self.table(3)
    }

    /// What `require` has loaded.
    pub(crate) fn modules(&self) -> &Table {
        self.table(4)
    }

    pub(crate) fn set_limits(&self, memory: usize, steps: u64, deadline: Option<Instant>) {
        self.heap.allocator.limit.set(memory);
        self.fuel.set(steps.min(FIRST_SLICE) as i64);
        self.steps.set(steps.try_into().unwrap_or(i64::MAX) - self.fuel.get());
        self.deadline.set(deadline);
    }

    pub(crate) fn collect_at_every_allocation(&self) {
        self.heap.allocator.stress();
    }

    pub(crate) fn root(&self, value: Value<'_>) -> Rc<Root> {
        self.heap.root(value, &self.identity)
    }

    /// The root's value, unless it belongs to another engine.
    pub(crate) fn rooted(&self, root: &Root) -> Option<Value<'_>> {
        self.heap.rooted(root, &self.identity)
    }

    #[cold]
    pub(crate) fn throw(&self, value: Value<'_>) -> Thrown {
        self.error.set(value);
        Thrown(())
    }

    #[cold]
    pub(crate) fn halt(&self, reason: Halt) -> Thrown {
        self.halt.set(Some(reason));
        self.throw(Value::NIL)
    }

    /// Checks that a script may allocate this much more.
    #[inline]
    pub(crate) fn check_room(&self, bytes: usize) -> Flow {
        if self.heap.allocator.could_fit(bytes) { Ok(()) } else { Err(self.halt(Halt::Memory)) }
    }

    /// Counts work that is not a loop or a call of the script's against the limits.
    #[inline]
    pub(crate) fn spend(&self, steps: usize) -> Flow {
        self.fuel.set(self.fuel.get().saturating_sub_unsigned(steps as u64));
        if self.fuel.get() < 0 { self.refuel() } else { Ok(()) }
    }

    #[cold]
    fn refuel(&self) -> Flow {
        let steps = self.steps.get().saturating_add(self.fuel.replace(0));
        self.steps.set(steps);
        if steps < 0 {
            return Err(self.halt(Halt::Steps));
        }
        let slice = match self.deadline.get() {
            Some(deadline) if Instant::now() >= deadline => return Err(self.halt(Halt::Time)),
            Some(_) => steps.min(256),
            None => steps.min(4096),
        };
        self.steps.set(steps - slice);
        self.fuel.set(slice);
        Ok(())
    }
}
