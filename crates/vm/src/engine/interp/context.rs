//! What a native function sees: its arguments, and a stack for its results and its own calls.
//!
//! Every method that can run code takes `&mut self`, and so ends the borrow of every value.

use std::ops::Deref;

use super::stack::{ALL, Kind};
use super::{Engine, Flow, Halt};
use crate::engine::{Slot, Value};

/// How many of the last values on its stack a native function returns.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct Returned(pub(crate) usize);

impl Returned {
    /// It has started a call or switched threads, and its results come when that is over.
    pub(super) const LATER: Returned = Returned(usize::MAX);
}

pub(crate) type NativeFn = fn(&mut Context<'_>) -> Flow<Returned>;

/// As in Luau: the most values that a native function may have on its stack.
pub(super) const MAX_VALUES: usize = 8000;

pub(crate) struct Context<'vm> {
    vm: &'vm Engine,
    arguments: usize,
}

impl Deref for Context<'_> {
    type Target = Engine;

    #[inline(always)]
    fn deref(&self) -> &Engine {
        self.vm
    }
}

/// What a call by the host was stopped by.
pub(crate) struct Failure<'gc> {
    pub(crate) value: Value<'gc>,
    pub(crate) halt: Option<Halt>,
    pub(crate) traceback: String,
}

impl<'vm> Context<'vm> {
    #[inline(always)]
    pub(super) fn new(vm: &'vm Engine, arguments: usize) -> Self {
        Context { vm, arguments }
    }

    /// For the embedding API, which borrows no value from the engine while it has one of these.
    pub(crate) fn for_host(vm: &'vm Engine) -> Self {
        Context::new(vm, 0)
    }

    /// How many arguments there are.
    #[inline(always)]
    pub(crate) fn count(&self) -> usize {
        self.arguments
    }

    /// How many values there are, arguments included.
    #[inline(always)]
    pub(crate) fn height(&self) -> usize {
        self.stack.values().len()
    }

    /// An argument by its position from zero, or nil.
    #[inline(always)]
    pub(crate) fn arg(&self, index: usize) -> Value<'_> {
        if index < self.arguments { self.get(index) } else { Value::NIL }
    }

    /// Any value of this function's stack, or nil.
    #[inline(always)]
    pub(crate) fn get(&self, index: usize) -> Value<'_> {
        self.stack.values().get(index).map_or(Value::NIL, Slot::get)
    }

    pub(crate) fn set<'a>(&self, index: usize, value: impl Into<Value<'a>>) {
        self.stack.values()[index].set(value.into());
    }

    #[inline]
    pub(crate) fn push<'a>(&self, value: impl Into<Value<'a>>) {
        self.vm.push(value.into());
    }

    #[inline]
    pub(crate) fn pop(&self) -> Value<'_> {
        let last = self.stack.values().last().expect("a value was pushed");
        self.stack.top.set(last);
        last.get()
    }

    /// Drops all but the first `height` values.
    pub(crate) fn truncate(&self, height: usize) {
        self.stack.top.set(self.stack.values()[height..].as_ptr());
    }

    /// Returns one value.
    #[inline]
    pub(crate) fn ret<'a>(&self, value: impl Into<Value<'a>>) -> Flow<Returned> {
        self.push(value);
        Ok(Returned(1))
    }

    /// Whether a script may have this function push `count` more values.
    pub(crate) fn can_push(&self, count: usize) -> bool {
        // The margin is for the frame of the function that takes them.
        count <= MAX_VALUES.saturating_sub(self.height())
            && self.stack.may_hold(self.stack.top.get(), count + 512)
    }

    /// The name of the running function.
    pub(crate) fn name(&self) -> &'static str {
        self.stack.frame().function().as_native().map_or("", |native| native.name)
    }

    fn upvalues(&self) -> &[Slot] {
        self.stack.frame().function().as_native().map_or(&[], |native| native.upvalues())
    }

    pub(crate) fn upvalue(&self, index: usize) -> Value<'_> {
        self.upvalues()[index].get()
    }

    pub(crate) fn set_upvalue<'a>(&self, index: usize, value: impl Into<Value<'a>>) {
        self.upvalues()[index].set(value.into());
    }

    /// Calls the value below the last `arguments` values, and replaces them all with one result.
    /// An error must be passed on.
    #[inline]
    pub(crate) fn call(&mut self, arguments: usize) -> Flow {
        assert!(arguments < self.height());
        self.vm.call(arguments, 1)
    }

    /// Like `call` with every result kept, but the running function ends here, and `then` takes its
    /// place afterwards. This uses no Rust stack.
    pub(crate) fn call_then(&mut self, arguments: usize, then: NativeFn) -> Flow<Returned> {
        self.stack.frame().varargs.set(then as usize);
        self.hand_over(Kind::Continuing, arguments)
    }

    /// `pcall`, once its arguments are checked.
    pub(crate) fn protected_call(&mut self) -> Flow<Returned> {
        self.hand_over(Kind::Protected, self.height() - 1)
    }

    /// `xpcall`, once its arguments are checked.
    pub(crate) fn handled_call(&mut self) -> Flow<Returned> {
        let (function, handler) = (self.get(0), self.get(1));
        self.set(0, handler);
        self.set(1, function);
        self.hand_over(Kind::Handled, self.height() - 2)
    }

    fn hand_over(&mut self, kind: Kind, arguments: usize) -> Flow<Returned> {
        assert!(arguments < self.height());
        self.stack.frame().kind.set(kind);
        self.enter(arguments, ALL)?;
        Ok(Returned::LATER)
    }

    /// Calls as `call` does but keeps every result, and catches whatever goes wrong.
    pub(crate) fn call_from_host(&mut self, arguments: usize) -> Result<(), Failure<'_>> {
        let frame = self.stack.frames().len() - 1;
        let function = self.stack.index_of(self.stack.top.get()) - arguments - 1;
        assert!(arguments < self.height());
        if self.vm.call(arguments, ALL).is_ok() {
            return Ok(());
        }
        let traceback = self.traceback_above(frame);
        self.cut_back(frame);
        self.stack.top.set(self.stack.at(function));
        Err(self.failure(traceback))
    }

    /// Takes the error that was last thrown. A halt stays in force until no script is running.
    pub(crate) fn failure(&self, traceback: String) -> Failure<'_> {
        let failure = Failure { value: self.error.get(), halt: self.halt.get(), traceback };
        self.error.set(Value::NIL);
        if self.depth.get() == 0 {
            self.halt.set(None);
        }
        failure
    }

    pub(crate) fn collect(&mut self) {
        self.vm.collect();
    }

    /// `object[key]` for the last two values, which it replaces.
    pub(crate) fn index(&mut self) -> Flow {
        let (key, object) = (self.pop(), self.pop());
        self.push(self.vm.index(object, key)?);
        Ok(())
    }

    /// `a < b` for the last two values, which it removes.
    pub(crate) fn less(&mut self) -> Flow<bool> {
        let (right, left) = (self.pop(), self.pop());
        self.vm.less(left, right)
    }

    /// `a == b` for the last two values, which it removes.
    pub(crate) fn equal(&mut self) -> Flow<bool> {
        let (right, left) = (self.pop(), self.pop());
        self.vm.equal(left, right)
    }

    /// Appends what `tostring` makes of a value of the stack.
    pub(crate) fn display(&mut self, index: usize, text: &mut Vec<u8>) -> Flow {
        self.vm.display(self.get(index), text)
    }
}
