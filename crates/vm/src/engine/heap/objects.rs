//! Functions, cells, buffers and userdata.

use std::any::Any;
use std::cell::Cell;
use std::rc::{Rc, Weak};

use super::{Heap, Slot, Table, Tag, Value, address_of, keep, place, pointer, trailing};
use crate::engine::NativeFn;
use crate::engine::interp::Prototype;

/// A Luau function. Its upvalues follow.
#[repr(C)]
pub(crate) struct Closure {
    pub(in crate::engine) prototype: &'static Prototype,
    environment: Cell<&'static Table>,
}

impl Closure {
    #[inline(always)]
    pub(crate) fn environment(&self) -> &Table {
        self.environment.get()
    }

    pub(in crate::engine) fn set_environment(&self, environment: &Table) {
        // SAFETY: the collector marks a closure's environment.
        self.environment.set(unsafe { keep(environment) });
    }

    #[inline(always)]
    pub(in crate::engine) fn upvalues(&self) -> &[Slot] {
        // SAFETY: a closure is made with a slot for each capture of its prototype.
        unsafe { trailing(self, self.prototype.captures.len()) }
    }

    #[inline(always)]
    pub(in crate::engine) fn size(prototype: &Prototype) -> usize {
        size_of::<Closure>() + prototype.captures.len() * size_of::<Slot>()
    }
}

/// A function written in Rust. Its upvalues follow.
#[repr(C)]
pub(crate) struct Native {
    pub(in crate::engine) run: NativeFn,
    pub(crate) name: &'static str,
    upvalues: usize,
}

impl Native {
    pub(in crate::engine) fn upvalues(&self) -> &[Slot] {
        // SAFETY: `Heap::native` puts this many slots after it.
        unsafe { trailing(self, self.upvalues) }
    }
}

/// The bytes follow.
#[repr(C)]
pub(crate) struct Buffer {
    length: Cell<usize>,
}

impl Buffer {
    #[inline(always)]
    pub(crate) fn bytes(&self) -> &[Cell<u8>] {
        // SAFETY: `Heap::buffer` puts this many zeroed bytes after it.
        unsafe { trailing(self, self.length.get()) }
    }

    /// The bytes from `offset`, if there are `count` of them.
    #[inline(always)]
    pub(crate) fn range(&self, offset: i64, count: usize) -> Option<&[Cell<u8>]> {
        self.bytes().get(usize::try_from(offset).ok()?..)?.get(..count)
    }

    #[inline(always)]
    pub(crate) fn read<const N: usize>(&self, offset: i64) -> Option<[u8; N]> {
        // SAFETY: the range has `N` bytes.
        self.range(offset, N).map(|range| unsafe { range.as_ptr().cast::<[u8; N]>().read() })
    }

    #[inline(always)]
    pub(crate) fn write(&self, offset: i64, bytes: &[u8]) -> Option<()> {
        let target = self.range(offset, bytes.len())?.as_ptr().cast::<u8>().cast_mut();
        // SAFETY: the range is as long as `bytes` and is made of cells, which a `&[u8]` cannot be.
        unsafe { target.copy_from_nonoverlapping(bytes.as_ptr(), bytes.len()) };
        Some(())
    }

    pub(crate) fn copy(&self, offset: i64, source: &[Cell<u8>]) -> Option<()> {
        let target = self.range(offset, source.len())?.as_ptr().cast_mut();
        // SAFETY: both are this many cells.
        unsafe { target.copy_from(source.as_ptr(), source.len()) };
        Some(())
    }
}

pub(crate) struct Userdata {
    pub(super) metatable: Option<&'static Table>,
    /// `None` for what `newproxy` makes. The heap's `host_data` owns it.
    data: Option<Weak<dyn Any>>,
    /// Its hash as a key, in place of its address.
    pub(crate) rank: Cell<Option<u32>>,
}

impl Userdata {
    pub(crate) fn metatable(&self) -> Option<&Table> {
        self.metatable
    }

    pub(crate) fn data(&self) -> Option<Rc<dyn Any>> {
        self.data.as_ref()?.upgrade()
    }
}

impl Heap {
    /// Makes a closure only if that takes no call. The caller must fill every upvalue.
    #[inline(always)]
    pub(in crate::engine) fn try_closure(&self, code: &Prototype, env: &Table) -> Option<&Closure> {
        Some(self.closure_at(self.allocator.try_allocate(Closure::size(code))?, code, env))
    }

    /// The caller must fill every upvalue.
    pub(in crate::engine) fn closure(&self, code: &Prototype, env: &Table) -> &Closure {
        self.closure_at(self.allocate(Closure::size(code)), code, env)
    }

    #[inline(always)]
    fn closure_at(&self, address: usize, code: &Prototype, environment: &Table) -> &Closure {
        // SAFETY: the block is new and large enough, and the collector marks both references.
        unsafe {
            let environment = Cell::new(keep(environment));
            place(address, Closure { prototype: keep(code), environment })
        }
    }

    pub(crate) fn native(&self, name: &'static str, run: NativeFn, upvalues: &[Value]) -> &Native {
        let address = self.allocate(size_of::<Native>() + upvalues.len() * size_of::<Slot>());
        let slots = pointer::<Slot>(address + size_of::<Native>());
        // SAFETY: the block is new, with room for the function and a slot for each upvalue.
        unsafe {
            for (index, &value) in upvalues.iter().enumerate() {
                slots.add(index).write(Slot::new(value));
            }
            place(address, Native { run, name, upvalues: upvalues.len() })
        }
    }

    #[inline(always)]
    pub(in crate::engine) fn try_cell(&self, value: Value<'_>) -> Option<Value<'_>> {
        Some(self.cell_at(self.allocator.try_allocate(size_of::<Slot>())?, value))
    }

    pub(in crate::engine) fn cell(&self, value: Value<'_>) -> Value<'_> {
        self.cell_at(self.allocate(size_of::<Slot>()), value)
    }

    #[inline(always)]
    fn cell_at(&self, address: usize, value: Value<'_>) -> Value<'_> {
        // SAFETY: the block is new and holds a slot, which is what a cell is.
        unsafe { Value::tagged(Tag::Cell, place(address, Slot::new(value))) }
    }

    /// A buffer of zeros. The caller has checked the length against the limits.
    pub(crate) fn buffer(&self, length: usize) -> &Buffer {
        let address = self.allocate_slowly(size_of::<Buffer>() + length, true);
        // SAFETY: the block is new and zeroed, with room for both parts.
        unsafe { place(address, Buffer { length: Cell::new(length) }) }
    }

    pub(crate) fn userdata(&self, data: Option<Rc<dyn Any>>, meta: Option<&Table>) -> &Userdata {
        // SAFETY: the collector marks a userdata's metatable.
        let metatable = meta.map(|table| unsafe { keep(table) });
        let weak = data.as_ref().map(Rc::downgrade);
        let userdata = self.own(Userdata { metatable, data: weak, rank: Cell::new(None) });
        self.host_data.borrow_mut().extend(data.map(|data| (address_of(userdata), data)));
        userdata
    }
}
