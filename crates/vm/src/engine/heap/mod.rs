//! Values and the objects they point to, with their allocator and collector.
//!
//! An object has no header of the collector's: its kind is in the tag of every value that points to
//! it, and its mark is a bit beside its page. Objects refer to each other by `'static` references,
//! which no method lets out with that lifetime.

mod allocator;
mod collector;
mod objects;
mod records;
mod resize;
mod strings;
mod table;
mod value;

use std::any::Any;
use std::cell::{Cell, RefCell};
use std::collections::VecDeque;
use std::rc::Rc;

use allocator::Allocator;
pub(super) use collector::Marker;
pub(crate) use objects::{Buffer, Closure, Native, Userdata};
pub(crate) use records::{Layout, Record};
pub(crate) use resize::MAX_ARRAY;
pub(crate) use strings::{MAX_STRING, Str};
pub(crate) use table::{Meta, Table, TableError};
pub(crate) use value::{Slot, Tag, Value};

type DropAt = unsafe fn(usize);

pub(crate) struct Heap {
    pub(super) allocator: Allocator,
    strings: RefCell<strings::Interner>,
    layouts: RefCell<records::Layouts>,
    /// Objects that own data of the engine's, and how to drop it.
    owners: RefCell<Vec<(usize, DropAt)>>,
    /// The host's data, by the address of its userdata. The collector only moves it to `orphans`,
    /// because its destructor can do anything.
    host_data: RefCell<Vec<(usize, Rc<dyn Any>)>>,
    orphans: RefCell<VecDeque<Rc<dyn Any>>>,
    roots: RefCell<Vec<Rc<Root>>>,
    characters: [Cell<Option<&'static Str>>; 256],
    meta_names: [Slot; Meta::ALL.len()],
    type_names: [Slot; Tag::ALL.len()],
    /// Set when enough has been allocated or outgrown. The interpreter sees to it at its next chance.
    pub(super) wants_collection: Cell<bool>,
}

/// A value that the host holds. It stays alive until the last clone of the `Rc` is gone.
pub(crate) struct Root {
    value: Slot,
    owner: Rc<()>,
}

impl Root {
    /// Tells values apart without reading them, so it works after their heap has gone.
    pub(crate) fn identity(&self) -> (Tag, u64) {
        (self.value.tag(), self.value.get().bits())
    }
}

impl Heap {
    pub(super) fn new() -> Heap {
        let heap = Heap {
            allocator: Allocator::new(),
            strings: RefCell::default(),
            layouts: RefCell::default(),
            owners: RefCell::default(),
            host_data: RefCell::default(),
            orphans: RefCell::default(),
            roots: RefCell::default(),
            characters: [const { Cell::new(None) }; 256],
            meta_names: Default::default(),
            type_names: Default::default(),
            wants_collection: Cell::new(false),
        };
        for (slot, (_, name)) in heap.meta_names.iter().zip(Meta::ALL) {
            slot.set(heap.string(name).into());
        }
        for (slot, tag) in heap.type_names.iter().zip(Tag::ALL) {
            slot.set(heap.string(tag.name()).into());
        }
        heap
    }

    /// What `type` returns.
    #[inline(always)]
    pub(crate) fn type_name(&self, value: Value<'_>) -> Value<'_> {
        self.type_names[value.tag() as usize].get()
    }

    /// The bytes in use, garbage included.
    pub(crate) fn size(&self) -> usize {
        self.allocator.size()
    }

    /// Returns uninitialised memory, which stays until a collection that does not mark it.
    #[inline]
    fn allocate(&self, size: usize) -> usize {
        self.allocator.try_allocate(size).unwrap_or_else(|| self.allocate_slowly(size, false))
    }

    #[inline(never)]
    fn allocate_slowly(&self, size: usize, zeroed: bool) -> usize {
        let address = self.allocator.allocate(size, zeroed);
        self.charge(0);
        address
    }

    /// Counts memory that an object holds outside the heap.
    pub(super) fn charge(&self, bytes: usize) {
        if self.allocator.charge(bytes) {
            self.wants_collection.set(true);
        }
    }

    /// Gives up a part that its table has replaced. Left to the collector, the old arrays of a
    /// growing list would take as much again as the list.
    fn outgrow<T>(&self, part: &[T]) {
        if self.allocator.outgrow(part.as_ptr().addr(), size_of_val(part)) {
            self.wants_collection.set(true);
        }
    }

    /// Frees what tables have outgrown, after which a collection may no longer be wanted.
    ///
    /// # Safety
    /// As for a collection: no reference into the heap is used afterwards.
    pub(super) unsafe fn free_outgrown(&self) {
        // SAFETY: the caller vouches for it.
        unsafe { self.allocator.free_outgrown() };
        self.wants_collection.set(self.allocator.charge(0));
    }

    /// Moves Rust data into the heap, to be dropped in the middle of a collection. So its destructor
    /// must not panic, use the heap or run the host's code.
    pub(super) fn own<T>(&self, object: T) -> &T {
        unsafe fn drop_at<T>(address: usize) {
            // SAFETY: the collector passes the address that `own` paired with this function, once.
            unsafe { pointer::<T>(address).drop_in_place() }
        }
        let address = self.allocate(size_of::<T>());
        self.owners.borrow_mut().push((address, drop_at::<T>));
        // SAFETY: the block is new and has the size of a `T`.
        unsafe { place(address, object) }
    }

    pub(super) fn root(&self, value: Value<'_>, owner: &Rc<()>) -> Rc<Root> {
        let root = Rc::new(Root { value: Slot::new(value), owner: owner.clone() });
        self.roots.borrow_mut().push(root.clone());
        self.charge(size_of::<Root>());
        root
    }

    /// The root's value, if it is one of `owner`'s.
    pub(super) fn rooted(&self, root: &Root, owner: &Rc<()>) -> Option<Value<'_>> {
        Rc::ptr_eq(&root.owner, owner).then(|| root.value.get().unbound())
    }
}

impl Drop for Heap {
    fn drop(&mut self) {
        for (address, drop_at) in self.owners.take() {
            // SAFETY: an object is listed until it is dropped, and the allocator outlives this.
            unsafe { drop_at(address) }
        }
    }
}

/// Addresses are kept as integers, so that a reference to an object's fixed part can lead to the
/// values that follow it. The allocator exposes every block's provenance.
#[inline(always)]
pub(super) fn pointer<T>(address: usize) -> *mut T {
    std::ptr::with_exposed_provenance_mut(address)
}

/// Saying that the address is not null spares every `Option` of the result a test.
///
/// # Safety
/// There is a `T` at the address, which stays for as long as the result is used.
#[inline(always)]
pub(super) unsafe fn object_at<'gc, T>(address: usize) -> &'gc T {
    // SAFETY: the caller vouches for the object, and none is at zero.
    unsafe {
        std::hint::assert_unchecked(address != 0);
        &*pointer(address)
    }
}

/// # Safety
/// There are `count` of `T` at the address, which is aligned even if that is none.
#[inline(always)]
pub(super) unsafe fn slice_at<'gc, T>(address: usize, count: usize) -> &'gc [T] {
    // SAFETY: the caller vouches for the items, and an aligned address is not zero.
    unsafe {
        std::hint::assert_unchecked(address != 0);
        std::slice::from_raw_parts(pointer(address), count)
    }
}

#[inline(always)]
pub(super) fn address_of<T>(object: &T) -> usize {
    std::ptr::from_ref(object).addr()
}

/// # Safety
/// `address` is a block of the heap's with room for a `T`, which nothing else uses.
#[inline(always)]
unsafe fn place<'gc, T>(address: usize, object: T) -> &'gc T {
    const { assert!(align_of::<T>() <= 8) };
    // SAFETY: the caller vouches for the room, and every block is aligned to 8.
    unsafe {
        pointer::<T>(address).write(object);
        object_at(address)
    }
}

/// # Safety
/// The object was allocated with `count` initialised `Item`s directly after it.
#[inline(always)]
unsafe fn trailing<T, Item>(object: &T, count: usize) -> &[Item] {
    // SAFETY: the caller vouches for the items, which live as long as the object.
    unsafe { slice_at(address_of(object) + size_of::<T>(), count) }
}

/// Lets one object keep a reference to another.
///
/// # Safety
/// Whatever keeps the result marks it in every collection, or does not keep it past one.
#[inline(always)]
pub(super) unsafe fn keep<T>(object: &T) -> &'static T {
    // SAFETY: the caller keeps the object alive for as long as it uses the reference.
    unsafe { &*std::ptr::from_ref(object) }
}
