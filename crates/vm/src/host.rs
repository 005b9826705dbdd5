//! All that the standard library knows of the world outside the VM, and what it keeps between calls.

use std::cell::{Cell, RefCell};
use std::io::{self, Write};
use std::rc::Weak;
use std::time::Instant;

use compile::Chunk;

use crate::engine::Engine;

/// Finds modules for `require`. A module's name is its identity, and is what tracebacks show.
pub trait Loader {
    /// The name of the module that `path` means in the module named `from`.
    fn resolve(&mut self, from: &str, path: &str) -> Result<String, String>;

    /// Compiles a module whose name came from `resolve`.
    fn compile(&mut self, name: &str) -> Result<Chunk, String>;
}

pub(crate) type Printer = Box<dyn FnMut(&[u8]) -> io::Result<()>>;

pub(crate) struct Host {
    /// The engine that this belongs to, for handing to a host function.
    pub engine: Weak<Engine>,
    /// Which `Vm` may start a call now, and how many there have been.
    pub turn: Cell<Option<u64>>,
    pub turns: Cell<u64>,
    pub print: RefCell<Printer>,
    pub loader: RefCell<Option<Box<dyn Loader>>>,
    pub patterns: RefCell<pattern::Cache>,
    /// The state of `math.random`.
    pub random: Cell<u64>,
    pub started: Instant,
}

impl Host {
    pub fn new(engine: Weak<Engine>) -> Host {
        Host {
            engine,
            turn: Cell::new(None),
            turns: Cell::new(0),
            print: RefCell::new(Box::new(|line| io::stdout().write_all(line))),
            loader: RefCell::new(None),
            patterns: RefCell::default(),
            random: Cell::new(crate::stdlib::math::seeded(0)),
            started: Instant::now(),
        }
    }
}
