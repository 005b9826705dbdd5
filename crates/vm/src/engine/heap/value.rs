//! A value is two words: a payload, and a tag with room for a vector's third component.
//!
//! One word would halve the memory, but would put vectors and 64-bit integers on the heap.

use std::cell::Cell;
use std::marker::PhantomData;

use super::{Buffer, Closure, Native, Record, Str, Table, Userdata, address_of, object_at};
use crate::engine::Thread;

/// The order matters: falsy values come first, everything from `String` on is in the heap, and
/// instances come last.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[repr(u8)]
pub(crate) enum Tag {
    Nil,
    False,
    True,
    Number,
    Integer,
    Vector,
    String,
    Table,
    Closure,
    Native,
    Userdata,
    Thread,
    Buffer,
    /// A captured variable that changes. Only registers and upvalues hold one.
    Cell,
    Class,
    Record,
    Object,
}

impl Tag {
    /// In order.
    pub(super) const ALL: [Tag; 17] = {
        use Tag::*;
        [
            Nil, False, True, Number, Integer, Vector, String, Table, Closure, Native, Userdata,
            Thread, Buffer, Cell, Class, Record, Object,
        ]
    };

    pub(crate) fn name(self) -> &'static str {
        match self {
            Tag::Nil => "nil",
            Tag::False | Tag::True => "boolean",
            Tag::Number => "number",
            Tag::Integer => "integer",
            Tag::Vector => "vector",
            Tag::String => "string",
            Tag::Table => "table",
            Tag::Closure | Tag::Native => "function",
            Tag::Userdata => "userdata",
            Tag::Thread => "thread",
            Tag::Buffer => "buffer",
            Tag::Class => "class",
            Tag::Record => "record",
            Tag::Object => "object",
            Tag::Cell => "upvalue",
        }
    }
}

/// A value that is valid for as long as the collector cannot run.
#[derive(Clone, Copy)]
pub(crate) struct Value<'gc> {
    /// Zero for nil and the booleans.
    bits: u64,
    /// The tag in the low byte, a vector's `z` in the high half, and otherwise zero.
    meta: u64,
    heap: PhantomData<&'gc ()>,
}

macro_rules! references {
    ($($getter:ident: $tag:ident => $object:ty),*) => {$(
        impl<'gc> Value<'gc> {
            #[inline(always)]
            pub(crate) fn $getter(self) -> Option<&'gc $object> {
                // SAFETY: this tag is only ever paired with the address of such an object.
                unsafe { self.object_if(self.tag() == Tag::$tag) }
            }
        }

        impl<'gc> From<&'gc $object> for Value<'gc> {
            #[inline(always)]
            fn from(object: &'gc $object) -> Self {
                Value::plain(Tag::$tag, address_of(object) as u64)
            }
        }
    )*};
}

references!(
    as_string: String => Str, as_table: Table => Table, as_closure: Closure => Closure,
    as_native: Native => Native, as_userdata: Userdata => Userdata, as_thread: Thread => Thread,
    as_buffer: Buffer => Buffer
);

impl<'gc> Value<'gc> {
    pub(crate) const NIL: Self = Value::plain(Tag::Nil, 0);

    #[inline(always)]
    const fn plain(tag: Tag, bits: u64) -> Self {
        Value { bits, meta: tag as u64, heap: PhantomData }
    }

    /// # Safety
    /// The words are those of a value that is alive.
    #[inline(always)]
    pub(in crate::engine) unsafe fn from_words(bits: u64, meta: u64) -> Self {
        Value { bits, meta, heap: PhantomData }
    }

    /// # Safety
    /// The object is alive, and is what `tag` stands for.
    #[inline(always)]
    pub(in crate::engine) unsafe fn tagged<T>(tag: Tag, object: &'gc T) -> Self {
        Value::plain(tag, address_of(object) as u64)
    }

    /// # Safety
    /// The value points to a `T`.
    #[inline(always)]
    pub(in crate::engine) unsafe fn object<T>(self) -> &'gc T {
        // SAFETY: the caller vouches for the type, and the lifetime for the object being alive.
        unsafe { object_at(self.bits as usize) }
    }

    /// # Safety
    /// If `is_one`, the value points to a `T`.
    #[inline(always)]
    unsafe fn object_if<T>(self, is_one: bool) -> Option<&'gc T> {
        if !is_one {
            // Kept as a branch, the caller's test of the result folds into this one.
            std::hint::cold_path();
            return None;
        }
        // SAFETY: the caller vouches for the type.
        Some(unsafe { self.object() })
    }

    /// Drops the borrow. Inside the engine, values are kept from outliving a collection by hand.
    #[inline(always)]
    pub(in crate::engine) fn unbound<'any>(self) -> Value<'any> {
        Value { bits: self.bits, meta: self.meta, heap: PhantomData }
    }

    #[inline(always)]
    pub(crate) fn tag(self) -> Tag {
        // SAFETY: the low byte of `meta` is only ever written from a `Tag`.
        unsafe { std::mem::transmute(self.meta as u8) }
    }

    /// The payload: for an object, its address.
    #[inline(always)]
    pub(crate) fn bits(self) -> u64 {
        self.bits
    }

    #[inline(always)]
    pub(in crate::engine) fn meta(self) -> u64 {
        self.meta
    }

    #[inline(always)]
    pub(crate) fn is_nil(self) -> bool {
        self.tag() == Tag::Nil
    }

    #[inline(always)]
    pub(crate) fn is_truthy(self) -> bool {
        self.tag() > Tag::False
    }

    #[inline(always)]
    pub(crate) fn is_function(self) -> bool {
        matches!(self.tag(), Tag::Closure | Tag::Native)
    }

    #[inline(always)]
    pub(crate) fn as_number(self) -> Option<f64> {
        (self.tag() == Tag::Number).then(|| f64::from_bits(self.bits))
    }

    #[inline(always)]
    pub(crate) fn as_integer(self) -> Option<i64> {
        (self.tag() == Tag::Integer).then_some(self.bits as i64)
    }

    #[inline(always)]
    pub(crate) fn as_vector(self) -> Option<[f32; 3]> {
        let words = [self.bits, self.bits >> 32, self.meta >> 32];
        (self.tag() == Tag::Vector).then(|| words.map(|word| f32::from_bits(word as u32)))
    }

    /// A record, or an object of a class.
    #[inline(always)]
    pub(crate) fn as_instance(self) -> Option<&'gc Record> {
        // SAFETY: both tags are only ever paired with the address of a `Record`.
        unsafe { self.object_if(self.tag() >= Tag::Record) }
    }

    /// A table or a class object, which is its table of methods under another tag.
    #[inline(always)]
    pub(crate) fn as_table_or_class(self) -> Option<&'gc Table> {
        // SAFETY: both tags are only ever paired with the address of a `Table`.
        matches!(self.tag(), Tag::Table | Tag::Class).then(|| unsafe { self.object() })
    }

    pub(crate) fn class(methods: &'gc Table) -> Self {
        Value::plain(Tag::Class, address_of(methods) as u64)
    }

    #[inline(always)]
    pub(crate) fn raw_equals(self, other: Value<'_>) -> bool {
        self.tag() == other.tag()
            && match self.tag() {
                Tag::Number => f64::from_bits(self.bits) == f64::from_bits(other.bits),
                Tag::Vector => self.as_vector() == other.as_vector(),
                _ => self.bits == other.bits,
            }
    }
}

impl From<bool> for Value<'_> {
    #[inline(always)]
    fn from(value: bool) -> Self {
        Value { bits: 0, meta: Tag::False as u64 + u64::from(value), heap: PhantomData }
    }
}

impl From<f64> for Value<'_> {
    #[inline(always)]
    fn from(number: f64) -> Self {
        Value::plain(Tag::Number, number.to_bits())
    }
}

/// A number, as `bit32` returns.
impl From<u32> for Value<'_> {
    #[inline(always)]
    fn from(number: u32) -> Self {
        f64::from(number).into()
    }
}

/// A number, such as a length or position.
impl From<usize> for Value<'_> {
    #[inline(always)]
    fn from(number: usize) -> Self {
        (number as i64 as f64).into()
    }
}

/// An `integer`.
impl From<i64> for Value<'_> {
    #[inline(always)]
    fn from(integer: i64) -> Self {
        Value::plain(Tag::Integer, integer as u64)
    }
}

impl From<[f32; 3]> for Value<'_> {
    #[inline(always)]
    fn from(vector: [f32; 3]) -> Self {
        let [x, y, z] = vector.map(|component| u64::from(component.to_bits()));
        Value { bits: x | y << 32, meta: Tag::Vector as u64 | z << 32, heap: PhantomData }
    }
}

impl<'gc, T: Into<Value<'gc>>> From<Option<T>> for Value<'gc> {
    #[inline(always)]
    fn from(value: Option<T>) -> Self {
        value.map_or(Value::NIL, Into::into)
    }
}

/// A place that holds a value and that the collector knows of. All zeros is nil.
#[derive(Default)]
#[repr(C)]
pub(crate) struct Slot {
    bits: Cell<u64>,
    meta: Cell<u64>,
}

impl Slot {
    #[inline(always)]
    pub(in crate::engine) const fn new(value: Value<'_>) -> Slot {
        Slot { bits: Cell::new(value.bits), meta: Cell::new(value.meta) }
    }

    #[inline(always)]
    pub(crate) fn get(&self) -> Value<'_> {
        Value { bits: self.bits.get(), meta: self.meta.get(), heap: PhantomData }
    }

    #[inline(always)]
    pub(crate) fn tag(&self) -> Tag {
        self.get().tag()
    }

    #[inline(always)]
    pub(in crate::engine) fn set(&self, value: Value<'_>) {
        self.bits.set(value.bits);
        // Volatile, so that a copy is never merged into one 16-byte move: a load that wide cannot
        // be forwarded from the two narrow stores that arithmetic has just made, and stalls.
        // SAFETY: the pointer is a `Cell`'s own.
        unsafe { self.meta.as_ptr().write_volatile(value.meta) }
    }

    /// Changes the payload of a slot that already holds a number.
    #[inline(always)]
    pub(in crate::engine) fn set_number_payload(&self, number: f64) {
        debug_assert_eq!(self.tag(), Tag::Number);
        self.bits.set(number.to_bits());
    }
}
