//! Looking at the stack: positions for errors, tracebacks, and environments.

use std::fmt::{Display, Write};

use super::stack::{Frame, Stack};
use super::{Engine, Thread, Thrown};
use crate::engine::{Closure, Str, Table, TableError, Value};

/// A long traceback shows this many calls at each end.
const TRACEBACK_ENDS: usize = 12;

/// A call in progress.
#[derive(Clone, Copy)]
pub(crate) struct Activation<'gc> {
    pub(crate) function: Value<'gc>,
    /// `None` for a native function.
    pub(crate) line: Option<u32>,
}

/// As a line of a traceback.
impl Display for Activation<'_> {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        match (self.function.as_closure().zip(self.line), self.function.as_native()) {
            (Some((closure, line)), _) => {
                write!(f, "{}:{line}", closure.source())?;
                closure.name().map_or(Ok(()), |name| write!(f, " function {name}"))
            }
            (_, Some(native)) if !native.name.is_empty() => {
                write!(f, "[C] function {}", native.name)
            }
            _ => f.write_str("[C]"),
        }
    }
}

impl Closure {
    pub(crate) fn source(&self) -> &str {
        &self.prototype.program().name
    }

    pub(crate) fn name(&self) -> Option<&Str> {
        self.prototype.name
    }

    pub(crate) fn line(&self) -> u32 {
        self.prototype.line
    }

    /// The number of named parameters, and whether `...` follows.
    pub(crate) fn arity(&self) -> (usize, bool) {
        (self.prototype.parameters, self.prototype.is_variadic)
    }

    /// The environment, for a script that may change it.
    pub(crate) fn expose_environment(&self) -> &Table {
        self.prototype.program().deoptimise();
        self.environment()
    }

    pub(crate) fn replace_environment(&self, environment: &Table) {
        self.prototype.program().deoptimise();
        self.set_environment(environment);
    }
}

/// From the innermost call outwards.
fn activations<'gc>(frames: &[Frame]) -> impl Iterator<Item = Activation<'gc>> {
    frames.iter().rev().filter(|frame| frame.is_call()).map(|frame| Activation {
        function: frame.function(),
        line: frame.prototype().map(|code| code.line_before(frame.pc.get())),
    })
}

impl Engine {
    fn stack_of<'a>(&'a self, thread: &'a Thread) -> &'a Stack {
        if std::ptr::eq(thread, self.running()) { &self.stack } else { &thread.stack }
    }

    /// Level 0 is the innermost.
    pub(crate) fn activation(&self, thread: &Thread, level: usize) -> Option<Activation<'_>> {
        activations(self.stack_of(thread).frames()).nth(level)
    }

    /// From the innermost outwards.
    pub(crate) fn activations(&self, thread: &Thread) -> Vec<Activation<'_>> {
        activations(self.stack_of(thread).frames()).collect()
    }

    pub(super) fn traceback_above(&self, frame: usize) -> String {
        let calls: Vec<_> = activations(&self.stack.frames()[frame + 1..]).collect();
        let hidden = TRACEBACK_ENDS..calls.len().saturating_sub(TRACEBACK_ENDS);
        let mut text = String::new();
        for (index, call) in calls.iter().enumerate() {
            if !hidden.contains(&index) {
                let _ = writeln!(text, "{call}");
            } else if index == hidden.start {
                let _ = writeln!(text, "... {} more calls", hidden.len());
            }
        }
        text
    }

    /// What `getfenv(0)` gives and `loadstring` uses: that of the module which is running.
    pub(crate) fn thread_environment(&self) -> &Table {
        let innermost = self.stack.frames().iter().rev().find_map(Frame::prototype);
        let module = innermost.and_then(|code| {
            code.program().deoptimise();
            code.program().environment.get().as_table()
        });
        self.running().environment.get().as_table().or(module).unwrap_or(self.globals())
    }

    pub(crate) fn set_thread_environment(&self, environment: &Table) {
        self.running().environment.set(environment.into());
    }

    /// Throws a value. A string or number is prefixed with the position of the call at `level`.
    #[cold]
    pub(crate) fn throw_at_level(&self, level: usize, value: Value<'_>) -> Thrown {
        let mut text = Vec::new();
        if let Some(Activation { function, line: Some(line) }) =
            self.activation(self.running(), level)
            && let Some(closure) = function.as_closure()
        {
            text = format!("{}:{line}: ", closure.source()).into_bytes();
        }
        if !crate::number::append_string_or_number(value, &mut text) {
            return self.throw(value);
        }
        self.throw(self.heap.string(text).into())
    }

    /// An error at the position of the running Luau function, or of the running native's caller.
    #[cold]
    pub(crate) fn error(&self, message: impl AsRef<[u8]>) -> Thrown {
        let level = usize::from(self.stack.frame().prototype().is_none());
        self.throw_at_level(level, self.heap.string(message).into())
    }

    /// An error of the language itself. Inside a native function it has no position.
    #[cold]
    pub(crate) fn fault(&self, message: impl AsRef<[u8]>) -> Thrown {
        self.throw_at_level(0, self.heap.string(message).into())
    }

    #[cold]
    pub(crate) fn table_fault(&self, error: TableError) -> Thrown {
        self.fault(error.message())
    }

    #[cold]
    pub(super) fn type_fault(&self, action: &str, value: Value<'_>) -> Thrown {
        self.fault(format!("attempt to {action} a {} value", self.type_of(value)))
    }
}
