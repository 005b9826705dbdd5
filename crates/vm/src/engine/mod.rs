//! The unsafe core: values, the heap and the interpreter. Nothing outside it may use `unsafe`.
//!
//! It rests on one rule: **the collector runs only while Luau code is being run**, never inside an
//! allocation. Outside this module the borrow checker enforces what follows. A [`Value`] borrows
//! the [`Context`] it came from, and everything that can run code takes that context mutably, so a
//! value that must survive a call has to be on the stack. Inside this module the same is kept by
//! hand: a function that may run code says so, and no value held in a Rust variable is used after
//! one.

#![allow(unsafe_code)]

mod heap;
mod interp;
mod processor;

pub(crate) use heap::{Buffer, Closure, Meta, Root, Slot, Str, Table, Tag, Value};
pub(crate) use heap::{Heap, MAX_ARRAY, MAX_STRING, TableError};
pub(crate) use interp::{Activation, Failure, Status, Thread};
pub(crate) use interp::{Context, Engine, Flow, Halt, NativeFn, Returned, Thrown};
pub(crate) use processor::{floor, truncate};
