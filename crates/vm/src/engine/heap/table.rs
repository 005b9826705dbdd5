//! Tables: an array for the keys from 1 up, and a hash part whose chains run through its own nodes.
//!
//! Where a key lands decides the order of iteration, and the size of the array decides `#` of a
//! list with holes. Scripts rely on both, so both are made to come out as they do in Luau. That
//! takes the algorithms of Lua, by Roberto Ierusalimschy, Luiz Henrique de Figueiredo and Waldemar
//! Celes, as Luau has them: a chained scatter table with Brent's variation, and an array that is the
//! largest to be more than half full.
//!
//! The key just past the array is never in the hash part, so a length never needs to look there.
//! The two parts are blocks of the heap's own: a slice of one stays valid until the next
//! collection, even if the table has been resized since.

use std::cell::Cell;

use super::{Heap, Slot, Str, Tag, Value, address_of, keep, object_at, place, slice_at};
use crate::engine::truncate;

macro_rules! metamethods {
    ($($variant:ident $name:literal)*) => {
        /// A key with a meaning in a metatable.
        #[derive(Clone, Copy, PartialEq, Eq)]
        pub(crate) enum Meta { $($variant),* }

        impl Meta {
            pub(super) const ALL: [(Meta, &str); [$($name),*].len()] = [$((Meta::$variant, $name)),*];

            pub(crate) fn name(self) -> &'static str {
                Meta::ALL[self as usize].1
            }
        }
    };
}

metamethods! {
    Index "__index" NewIndex "__newindex" Mode "__mode" NameCall "__namecall" Call "__call"
    Iter "__iter" Len "__len" Eq "__eq" Lt "__lt" Le "__le" Add "__add" Sub "__sub" Mul "__mul"
    Div "__div" FloorDiv "__idiv" Mod "__mod" Pow "__pow" Neg "__unm" Concat "__concat"
    Type "__type" Metatable "__metatable" ToString "__tostring"
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum TableError {
    Frozen,
    NilKey,
    NanKey,
    NanInKey,
    Overflow,
    UnknownKey,
}

impl TableError {
    pub(crate) fn message(self) -> &'static str {
        match self {
            TableError::Frozen => "attempt to modify a readonly table",
            TableError::NilKey => "table index is nil",
            TableError::NanKey => "table index is NaN",
            TableError::NanInKey => "table index contains NaN",
            TableError::Overflow => "table overflow",
            TableError::UnknownKey => "invalid key to 'next'",
        }
    }
}

#[repr(C)]
pub(crate) struct Table {
    pub(super) array: Cell<usize>,
    pub(super) nodes: Cell<usize>,
    metatable: Cell<Option<&'static Table>>,
    pub(super) array_size: Cell<u32>,
    /// The byte offset of the last node, which is also the mask for any other.
    pub(super) node_mask: Cell<u32>,
    /// No node at or above this index is unused.
    pub(super) unused_below: Cell<u32>,
    /// The last length found, which is nearly always within one of the next.
    pub(super) length_hint: Cell<u32>,
    /// A bit for each [`Meta`] that this table is known to lack.
    pub(super) lacks: Cell<u32>,
    /// The id of the record or class whose shape this is, or zero.
    pub(in crate::engine) layout: Cell<u16>,
    is_frozen: Cell<bool>,
}

#[repr(C)]
pub(super) struct Node {
    pub(super) value: Slot,
    key_bits: Cell<u64>,
    /// The key's `meta`, but with the tag in five bits and the chain's link in the 27 above.
    key_meta: Cell<u64>,
}

pub(super) const NODE: usize = size_of::<Node>();
const KIND_MASK: u64 = 31;
const LINK_MASK: u64 = 0xffff_ffff & !KIND_MASK;
/// A key that the collector has let go. Its bits remain, so that `next` can still go on from it.
const DEAD: u64 = KIND_MASK;

/// A string's kind is zero, which makes the commonest test a single instruction.
const fn kind_of(tag: Tag) -> u64 {
    tag as u64 ^ Tag::String as u64
}

/// The hash part of every table that has none. Nothing writes to it, as it never matches a key.
static NO_NODES: [u64; 4] = [0, 0, 0, kind_of(Tag::Nil)];

pub(super) fn no_nodes() -> usize {
    NO_NODES.as_ptr().expose_provenance()
}

impl Node {
    pub(super) const fn unused() -> Node {
        let key_meta = Cell::new(kind_of(Tag::Nil));
        Node { value: Slot::new(Value::NIL), key_bits: Cell::new(0), key_meta }
    }

    pub(super) fn is_unused(&self) -> bool {
        self.key_meta.get() & KIND_MASK == kind_of(Tag::Nil)
    }

    /// Only for a node whose value is not nil, or whose key is known not to be dead.
    #[inline(always)]
    pub(super) fn key(&self) -> Value<'_> {
        let meta = self.key_meta.get() & !LINK_MASK ^ Tag::String as u64;
        // SAFETY: the collector kills only keys without a value, and marks all the others.
        unsafe { Value::from_words(self.key_bits.get(), meta) }
    }

    pub(super) fn set_key(&self, key: Value<'_>) {
        self.key_bits.set(key.bits());
        self.key_meta.set(key.meta() ^ Tag::String as u64 | self.key_meta.get() & LINK_MASK);
    }

    /// Lets go of the key of a node that has no value.
    pub(super) fn release_key(&self) {
        let kind = self.key_meta.get() & KIND_MASK;
        if kind ^ Tag::String as u64 >= Tag::String as u64 {
            self.key_meta.set(self.key_meta.get() | DEAD);
        }
    }

    #[inline(always)]
    fn has_name(&self, name: &Str) -> bool {
        self.key_bits.get() == address_of(name) as u64 && self.key_meta.get() & KIND_MASK == 0
    }

    /// The byte offset just past the next node of the chain, or zero at its end.
    #[inline(always)]
    pub(super) fn link(&self) -> u32 {
        (self.key_meta.get() & LINK_MASK) as u32
    }

    pub(super) fn set_link(&self, link: u32) {
        self.key_meta.set(self.key_meta.get() & !LINK_MASK | u64::from(link));
    }
}

/// Gives equal keys equal words: the only exceptions are the two zeros.
#[inline(always)]
pub(super) fn normalise(key: Value<'_>) -> Value<'_> {
    match (key.as_number(), key.as_vector()) {
        (Some(number), _) => (number + 0.0).into(),
        (_, Some(vector)) => vector.map(|component| component + 0.0).into(),
        _ => key,
    }
}

/// The position in an array that a whole number names, which for one below 1 is far out of range.
#[inline(always)]
pub(super) fn array_index(key: f64) -> Option<usize> {
    let whole = truncate(key);
    if whole as f64 != key {
        std::hint::cold_path();
        return None;
    }
    usize::try_from((whole as u64).wrapping_sub(1)).ok()
}

impl Heap {
    #[inline]
    pub(crate) fn table(&self) -> &Table {
        // SAFETY: the block is new, and has the size of a table.
        unsafe { place(self.allocate(size_of::<Table>()), Table::empty()) }
    }

    /// Makes a table only if that takes no call.
    #[inline(always)]
    pub(in crate::engine) fn try_table(&self) -> Option<&Table> {
        let address = self.allocator.try_allocate(size_of::<Table>())?;
        // SAFETY: the block is new, and has the size of a table.
        Some(unsafe { place(address, Table::empty()) })
    }

    #[inline(always)]
    pub(in crate::engine) fn meta_name(&self, key: Meta) -> &Str {
        // SAFETY: `Heap::new` fills each of these with a string.
        unsafe { self.meta_names[key as usize].get().object() }
    }

    /// A metatable's entry, if it is not nil.
    #[inline(always)]
    pub(crate) fn metamethod<'gc>(&self, metatable: &'gc Table, key: Meta) -> Option<Value<'gc>> {
        let bit = 1 << key as u32;
        if metatable.lacks.get() & bit != 0 {
            return None;
        }
        let value = metatable.get_name(self.meta_name(key));
        if value.is_nil() {
            metatable.lacks.set(metatable.lacks.get() | bit);
            return None;
        }
        Some(value)
    }
}

impl Table {
    #[inline(always)]
    fn empty() -> Table {
        Table {
            array: Cell::new(align_of::<Slot>()),
            nodes: Cell::new(no_nodes()),
            metatable: Cell::new(None),
            array_size: Cell::new(0),
            node_mask: Cell::new(0),
            unused_below: Cell::new(0),
            length_hint: Cell::new(0),
            lacks: Cell::new(0),
            layout: Cell::new(0),
            is_frozen: Cell::new(false),
        }
    }

    #[inline(always)]
    pub(crate) fn metatable(&self) -> Option<&Table> {
        self.metatable.get()
    }

    #[inline(always)]
    pub(crate) fn set_metatable(&self, metatable: Option<&Table>) {
        // SAFETY: the collector marks a table's metatable.
        self.metatable.set(metatable.map(|table| unsafe { keep(table) }));
    }

    #[inline(always)]
    pub(crate) fn is_frozen(&self) -> bool {
        self.is_frozen.get()
    }

    pub(crate) fn freeze(&self) {
        self.is_frozen.set(true);
    }

    /// Changes a table whether or not it is frozen, as only the host may.
    pub(crate) fn thawed<T>(&self, change: impl FnOnce() -> T) -> T {
        let was_frozen = self.is_frozen.replace(false);
        let result = change();
        self.is_frozen.set(was_frozen);
        result
    }

    /// The values at the keys from 1 up, some of which may be nil.
    #[inline(always)]
    pub(crate) fn array(&self) -> &[Slot] {
        let size = self.array_size.get() as usize;
        // SAFETY: `array` is aligned, and has `array_size` initialised slots.
        unsafe { slice_at(self.array.get(), size) }
    }

    /// The array's slot for a numeric key, if it has one.
    #[inline(always)]
    pub(in crate::engine) fn array_slot(&self, key: f64) -> Option<&Slot> {
        self.array().get(array_index(key)?)
    }

    #[inline(always)]
    pub(super) fn nodes(&self) -> &[Node] {
        let count = self.node_mask.get() as usize / NODE + 1;
        // SAFETY: `nodes` has an initialised node at every offset up to `node_mask`.
        unsafe { slice_at(self.nodes.get(), count) }
    }

    pub(super) fn has_nodes(&self) -> bool {
        self.nodes.get() != no_nodes()
    }

    /// The node at any byte offset, wrapped into the hash part.
    #[inline(always)]
    pub(super) fn node(&self, offset: u32) -> &Node {
        // SAFETY: the mask leaves a multiple of the node size that is no more than the last offset.
        unsafe { object_at(self.nodes.get() + (offset & self.node_mask.get()) as usize) }
    }

    #[inline(always)]
    pub(super) fn offset_of(&self, node: &Node) -> u32 {
        (address_of(node) - self.nodes.get()) as u32
    }

    /// Where the chain for a normalised key starts.
    #[inline(always)]
    pub(super) fn home(&self, key: Value<'_>) -> &Node {
        let hash = match key.as_string() {
            Some(string) => string.hash,
            None if key.tag() <= Tag::True => u32::from(key.is_truthy()),
            None if let Some(rank) = key.as_userdata().and_then(|it| it.rank.get()) => rank,
            None => {
                let bits = key.bits() ^ key.bits() >> 32 ^ key.meta() >> 32;
                (bits.wrapping_mul(0x9e37_79b9_7f4a_7c15) >> 32) as u32
            }
        };
        self.node(hash.wrapping_mul(NODE as u32))
    }

    #[inline(always)]
    fn search<'a>(&'a self, mut node: &'a Node, fits: impl Fn(&Node) -> bool) -> Option<&'a Node> {
        while !fits(node) {
            node = self.node(node.link().checked_sub(NODE as u32)?);
        }
        Some(node)
    }

    #[inline(always)]
    fn find_name(&self, name: &Str) -> Option<&Node> {
        self.search(self.node(name.hash.wrapping_mul(NODE as u32)), |node| node.has_name(name))
    }

    /// Finds a normalised key other than nil.
    #[inline(always)]
    pub(super) fn find(&self, key: Value<'_>) -> Option<&Node> {
        let meta = key.meta() ^ Tag::String as u64;
        let is_key = |node: &Node| {
            node.key_bits.get() == key.bits() && node.key_meta.get() & !LINK_MASK == meta
        };
        self.search(self.home(key), is_key)
    }

    /// The slot for a name, if it is at the offset where some table last had it.
    #[inline(always)]
    pub(in crate::engine) fn cached_slot(&self, name: &Str, offset: u32) -> Option<&Slot> {
        let node = self.node(offset);
        node.has_name(name).then_some(&node.value)
    }

    /// Whether a name is sure to have no slot. It may say no when `locate` would find nothing.
    #[inline(always)]
    pub(in crate::engine) fn lacks_name(&self, name: &Str) -> bool {
        let home = self.node(name.hash.wrapping_mul(NODE as u32));
        self.search(home, |node| node.key_bits.get() == address_of(name) as u64).is_none()
    }

    /// The slot for a name, and the offset to try first next time.
    #[inline(always)]
    pub(in crate::engine) fn locate(&self, name: &Str) -> Option<(&Slot, u32)> {
        self.find_name(name).map(|node| (&node.value, self.offset_of(node)))
    }

    /// The slot at an offset that `locate` gave for this table or for one that it was copied from.
    #[inline(always)]
    pub(in crate::engine) fn slot_at(&self, offset: u32) -> &Slot {
        &self.node(offset).value
    }

    /// The slot for a key, if it has one, though its value may be nil.
    #[inline(always)]
    pub(in crate::engine) fn slot(&self, key: Value<'_>) -> Option<&Slot> {
        if let Some(name) = key.as_string() {
            return self.find_name(name).map(|node| &node.value);
        }
        if let Some(slot) = key.as_number().and_then(|key| self.array_slot(key)) {
            return Some(slot);
        }
        if key.is_nil() {
            return None;
        }
        self.find(normalise(key)).map(|node| &node.value)
    }

    #[inline(always)]
    pub(crate) fn get_name(&self, name: &Str) -> Value<'_> {
        self.find_name(name).map_or(Value::NIL, |node| node.value.get())
    }

    pub(crate) fn get(&self, key: Value<'_>) -> Value<'_> {
        self.slot(key).map_or(Value::NIL, Slot::get)
    }

    #[inline]
    pub(crate) fn get_at(&self, index: i64) -> Value<'_> {
        match self.array().get((index as usize).wrapping_sub(1)) {
            Some(slot) => slot.get(),
            None => self.get((index as f64).into()),
        }
    }

    #[inline]
    pub(crate) fn set_at(
        &self,
        heap: &Heap,
        index: i64,
        value: Value<'_>,
    ) -> Result<(), TableError> {
        match self.array().get((index as usize).wrapping_sub(1)) {
            Some(slot) if !self.is_frozen() => slot.set(value),
            _ => self.set(heap, (index as f64).into(), value)?,
        }
        Ok(())
    }

    /// Exchanges two values of the array, by positions from zero.
    pub(crate) fn swap(&self, first: usize, second: usize) {
        let (first, second) = (&self.array()[first], &self.array()[second]);
        let value = first.get();
        first.set(second.get());
        second.set(value);
    }

    /// Moves values within the array, by positions from zero, if all of them are in it.
    pub(crate) fn copy_array(&self, to: usize, source: &Table, from: usize, count: usize) -> bool {
        let (target, source) =
            (self.array().get(to..to + count), source.array().get(from..from + count));
        let (Some(target), Some(source), false) = (target, source, self.is_frozen()) else {
            return false;
        };
        // SAFETY: both are `count` slots, and slots are cells.
        unsafe { target.as_ptr().cast_mut().copy_from(source.as_ptr(), count) };
        true
    }

    /// Must be told when a string key gains a value by any way other than `set`.
    #[inline(always)]
    pub(in crate::engine) fn forget_absences(&self) {
        self.lacks.set(0);
    }

    /// The length, if the array is full or has changed by at most one since the last time.
    #[inline(always)]
    pub(in crate::engine) fn quick_length(&self) -> Option<usize> {
        let array = self.array();
        if array.last().is_none_or(|last| last.tag() != Tag::Nil) {
            return Some(array.len());
        }
        let is_set = |index: usize| array.get(index).is_some_and(|slot| slot.tag() != Tag::Nil);
        let hint = self.length_hint.get() as usize;
        let length = match (is_set(hint.wrapping_sub(1)), is_set(hint)) {
            (true, false) => return Some(hint),
            (true, true) if !is_set(hint + 1) => hint + 1,
            (false, _) if hint < array.len() && is_set(hint.wrapping_sub(2)) => hint - 1,
            _ => return None,
        };
        self.length_hint.set(length as u32);
        Some(length)
    }

    /// A key that has a value while the next has none, or zero.
    #[inline]
    pub(crate) fn length(&self) -> usize {
        self.quick_length().unwrap_or_else(|| self.search_length())
    }

    fn search_length(&self) -> usize {
        let array = self.array();
        let (mut low, mut span) = (0, array.len());
        while span > 1 {
            if array[low + span / 2].tag() != Tag::Nil {
                low += span / 2;
            }
            span -= span / 2;
        }
        let length = low + usize::from(array[low].tag() != Tag::Nil);
        self.length_hint.set(length as u32);
        length
    }

    /// The first entry at or after a position in the order of iteration, and the position after it.
    #[inline(always)]
    pub(crate) fn entry_from(&self, mut position: usize) -> Option<(Value<'_>, Value<'_>, usize)> {
        let array = self.array();
        while let Some(slot) = array.get(position) {
            position += 1;
            if slot.tag() != Tag::Nil {
                return Some((position.into(), slot.get(), position));
            }
        }
        loop {
            let node = self.nodes().get(position - array.len())?;
            position += 1;
            if node.value.tag() != Tag::Nil {
                return Some((node.key(), node.value.get(), position));
            }
        }
    }

    pub(crate) fn entries(&self) -> impl Iterator<Item = (Value<'_>, Value<'_>)> {
        let entries = std::iter::successors(self.entry_from(0), |entry| self.entry_from(entry.2));
        entries.map(|(key, value, _)| (key, value))
    }

    /// The position in the order of iteration that follows a key.
    pub(crate) fn position_after(&self, key: Value<'_>) -> Result<usize, TableError> {
        let size = self.array().len();
        match key.as_number().and_then(array_index) {
            _ if key.is_nil() => return Ok(0),
            Some(index) if index < size => return Ok(index + 1),
            _ => {}
        }
        let key = normalise(key);
        let was_key = |node: &Node| {
            node.key_bits.get() == key.bits() && node.key_meta.get() & KIND_MASK == DEAD
        };
        let node = self.find(key).or_else(|| self.search(self.home(key), was_key));
        Ok(size + self.offset_of(node.ok_or(TableError::UnknownKey)?) as usize / NODE + 1)
    }
}
