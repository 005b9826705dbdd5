//! A sandboxed Luau virtual machine with native records.
//!
//! A script reaches nothing but what the host gives it, and [`Limits`] stop one that runs too long
//! or grows too large.
//!
//! ```
//! use luau_check_vm::{Error, Value, Vm};
//!
//! let mut vm = Vm::new();
//! let double = vm.function("double", |_, arguments| match arguments {
//!     [Value::Number(n)] => Ok(vec![Value::Number(n * 2.0)]),
//!     _ => Err(Error::runtime("expected a number")),
//! });
//! vm.set_global("double", double);
//!
//! let source = "record Point(x, y)
//!               return function(x) return double(Point(x, 1).x) end";
//! let module = vm.load("example", source)?;
//! let [Value::Function(twice)] = &vm.call(&module, &[])?[..] else { panic!() };
//! assert_eq!(vm.call(twice, &[21.0.into()])?, [Value::Number(42.0)]);
//! # Ok::<(), Error>(())
//! ```
//!
//! Only `engine` uses `unsafe`. The standard library and this API are safe code on top of it.

mod api;
mod engine;
mod host;
mod number;
mod stdlib;

pub use api::{Error, ErrorKind, Function, Limits, Opaque, Table, Userdata, Value, Vm};
pub use compile::{Chunk, CompileError, compile, compile_function};
pub use host::Loader;
