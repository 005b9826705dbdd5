//! Adding keys to a table, and sizing and copying its two parts.
//!
//! Which node a key takes, and when and to what sizes a table grows, follow the algorithms of Lua and
//! Luau, because scripts see the order that comes of them.

use std::sync::atomic::{Ordering, compiler_fence};

use super::table::{NODE, Node, array_index, no_nodes, normalise};
use super::{Heap, Slot, Table, TableError, Tag, Value, pointer};

/// The most entries in either part of a table.
pub(crate) const MAX_ARRAY: usize = 1 << 26;

impl Heap {
    /// A table with room for that many entries in each part, neither above [`MAX_ARRAY`].
    pub(crate) fn table_with_room(&self, array: usize, hash: usize) -> &Table {
        let table = self.table();
        table.replace_array(self, array);
        table.replace_nodes(self, hash);
        table
    }

    pub(crate) fn list<'a>(&self, values: impl ExactSizeIterator<Item = Value<'a>>) -> &Table {
        let table = self.table_with_room(values.len(), 0);
        table.array().iter().zip(values).for_each(|(slot, value)| slot.set(value));
        table
    }

    /// An unfrozen copy, with every entry in the same place.
    pub(crate) fn clone_table(&self, source: &Table) -> &Table {
        let table = self.table();
        table.set_metatable(source.metatable());
        if !source.array().is_empty() {
            table.array.set(source.array.get());
            table.array_size.set(source.array_size.get());
            table.replace_array(self, source.array().len());
            table.length_hint.set(source.length_hint.get());
        }
        if source.has_nodes() {
            table.copy_nodes(self.allocate(size_of_val(source.nodes())), source);
        }
        table
    }

    /// Copies a table that has only a hash part, if that takes no call.
    #[inline(always)]
    pub(in crate::engine) fn try_clone_template(&self, template: &Table) -> Option<&Table> {
        let nodes = self.allocator.try_allocate(size_of_val(template.nodes()))?;
        let table = self.try_table()?;
        table.copy_nodes(nodes, template);
        Some(table)
    }

    /// Makes a table of at least one value, if that takes no call.
    #[inline(always)]
    pub(in crate::engine) fn try_list<'a>(
        &self,
        values: impl ExactSizeIterator<Item = Value<'a>>,
    ) -> Option<&Table> {
        let size = values.len();
        let array = self.allocator.try_allocate(size * size_of::<Slot>())?;
        let table = self.try_table()?;
        table.array.set(array);
        table.array_size.set(size as u32);
        table.array().iter().zip(values).for_each(|(slot, value)| slot.set(value));
        Some(table)
    }
}

impl Table {
    /// `block` is new, and as large as the source's hash part.
    #[inline(always)]
    fn copy_nodes(&self, block: usize, source: &Table) {
        for (index, node) in source.nodes().iter().enumerate() {
            // SAFETY: the block has room for every node, and a node owns nothing.
            unsafe { pointer::<Node>(block).add(index).write(std::ptr::read(node)) };
            // Keeps this short loop from becoming a call of `memcpy`.
            compiler_fence(Ordering::Release);
        }
        self.nodes.set(block);
        self.node_mask.set(source.node_mask.get());
        self.unused_below.set(source.unused_below.get());
    }

    /// Moves the array to a block of another size, dropping whatever does not fit.
    fn replace_array(&self, heap: &Heap, size: usize) {
        assert!(size <= MAX_ARRAY);
        let kept = size.min(self.array().len());
        let mut block = align_of::<Slot>();
        if size > 0 {
            block = heap.allocate(size * size_of::<Slot>());
            let slots = pointer::<Slot>(block);
            // SAFETY: the block is new and has `size` slots, of which the old one has `kept`.
            unsafe {
                if size <= 8 {
                    let value = |index| self.array().get(index).map_or(Value::NIL, Slot::get);
                    (0..size).for_each(|index| slots.add(index).write(Slot::new(value(index))));
                } else {
                    slots.copy_from_nonoverlapping(self.array().as_ptr(), kept);
                    slots.add(kept).write_bytes(0, size - kept);
                }
            }
        }
        self.array.set(block);
        self.array_size.set(size as u32);
    }

    /// Gives the table an empty hash part with room for `count` keys.
    fn replace_nodes(&self, heap: &Heap, count: usize) {
        assert!(count <= MAX_ARRAY);
        let count = if count == 0 { 0 } else { count.next_power_of_two() };
        let block = if count == 0 { no_nodes() } else { heap.allocate(count * NODE) };
        for index in 0..count {
            // SAFETY: the block is new, and has room for `count` nodes.
            unsafe { pointer::<Node>(block).add(index).write(Node::unused()) };
        }
        self.nodes.set(block);
        self.node_mask.set((count.saturating_sub(1) * NODE) as u32);
        self.unused_below.set(count as u32);
    }

    pub(crate) fn clear(&self) {
        self.array().iter().for_each(|slot| slot.set(Value::NIL));
        self.length_hint.set(0);
        if self.has_nodes() {
            for node in self.nodes() {
                node.value.set(Value::NIL);
                node.set_key(Value::NIL);
                node.set_link(0);
            }
            self.unused_below.set(self.nodes().len() as u32);
        }
    }

    /// The bytes that a copy of the table would take.
    pub(crate) fn footprint(&self) -> usize {
        size_of_val(self.array()) + size_of_val(self.nodes())
    }

    /// Stores without looking at the metatable.
    pub(crate) fn set(
        &self,
        heap: &Heap,
        key: Value<'_>,
        value: Value<'_>,
    ) -> Result<(), TableError> {
        if self.is_frozen() {
            return Err(TableError::Frozen);
        }
        self.forget_absences();
        let size = self.array().len();
        let appends = key.as_number().and_then(array_index) == Some(size);
        if !appends && let Some(slot) = self.slot(key) {
            slot.set(value);
            return Ok(());
        }
        match (key.as_number(), key.as_vector()) {
            _ if key.is_nil() => return Err(TableError::NilKey),
            (Some(number), _) if number.is_nan() => return Err(TableError::NanKey),
            (_, Some(vector)) if vector.iter().any(|component| component.is_nan()) => {
                return Err(TableError::NanInKey);
            }
            _ if value.is_nil() => return Ok(()),
            _ => {}
        }
        let key = normalise(key);
        if !appends && let Some(slot) = self.claim(key) {
            slot.set(value);
            return Ok(());
        }
        if appends && size < MAX_ARRAY && !self.has_nodes() && self.is_dense() {
            heap.outgrow(self.array());
            self.replace_array(heap, (size + 1).next_power_of_two());
        } else {
            self.rebalance(heap, key)?;
        }
        self.put(key, value);
        Ok(())
    }

    fn is_dense(&self) -> bool {
        self.array().iter().all(|slot| slot.tag() != Tag::Nil)
    }

    /// Stores a key that the table lacks and has room for.
    fn put(&self, key: Value<'_>, value: Value<'_>) {
        let slot = key.as_number().and_then(|key| self.array_slot(key));
        slot.or_else(|| self.claim(key)).expect("the table was sized for this key").set(value);
    }

    /// Finds a node for a normalised key that the table lacks, unless the hash part is full. Every
    /// chain starts at the home of its keys: a key from elsewhere that is in the way is moved.
    #[inline(always)]
    pub(in crate::engine) fn claim(&self, key: Value<'_>) -> Option<&Slot> {
        let mut node = self.home(key);
        if node.value.tag() != Tag::Nil || !self.has_nodes() {
            let spare = self.take_unused()?;
            let link_to = |node| self.offset_of(node) + NODE as u32;
            let mut previous = self.home(node.key());
            spare.set_link(node.link());
            if std::ptr::eq(previous, node) {
                node.set_link(link_to(spare));
                node = spare;
            } else {
                while previous.link() != link_to(node) {
                    previous = self.node(previous.link().wrapping_sub(NODE as u32));
                }
                previous.set_link(link_to(spare));
                spare.set_key(node.key());
                spare.value.set(node.value.get());
                node.set_link(0);
            }
        }
        node.set_key(key);
        Some(&node.value)
    }

    #[inline(always)]
    fn take_unused(&self) -> Option<&Node> {
        loop {
            let index = self.unused_below.get().checked_sub(1)?;
            self.unused_below.set(index);
            let node = self.node(index * NODE as u32);
            if node.is_unused() {
                return Some(node);
            }
        }
    }

    fn hashed(&self) -> impl DoubleEndedIterator<Item = &Node> {
        self.nodes().iter().filter(|node| node.value.tag() != Tag::Nil)
    }

    /// Resizes both parts to suit the keys and one more: the array becomes the largest power of two
    /// that would be more than half full.
    fn rebalance(&self, heap: &Heap, extra: Value<'_>) -> Result<(), TableError> {
        let index_of =
            |key: Value| key.as_number().and_then(array_index).filter(|&i| i < MAX_ARRAY);
        // How many keys would first fit in an array of each power of two.
        let mut first_fit = [0usize; MAX_ARRAY.ilog2() as usize + 1];
        let (mut total, mut positions) = (0, 0);
        let mut count = |index: Option<usize>| {
            total += 1;
            if let Some(index) = index {
                first_fit[(usize::BITS - index.leading_zeros()) as usize] += 1;
                positions += 1;
            }
        };
        let listed = self.array().iter().enumerate().filter(|(_, slot)| slot.tag() != Tag::Nil);
        listed.for_each(|(index, _)| count(Some(index)));
        self.hashed().for_each(|node| count(index_of(node.key())));
        count(index_of(extra));

        let (mut size, mut in_array, mut fitting) = (0, 0, 0);
        for (power, &added) in first_fit.iter().enumerate() {
            if positions * 2 <= 1 << power {
                break;
            }
            fitting += added;
            if added > 0 && fitting * 2 > 1 << power {
                (size, in_array) = (1 << power, fitting);
            }
        }
        // Keys that go on past that size join the array, with as much room again, or appending to a
        // sparse list would resize it every time.
        let run = self.end_of_run(size, index_of(extra)) - size;
        let size = self.end_of_run(size + run * 2, index_of(extra));
        self.resize(heap, size, total - in_array - run)
    }

    /// The first size from `size` on at which the next key has no value.
    fn end_of_run(&self, mut size: usize, extra: Option<usize>) -> usize {
        while extra == Some(size) || !self.get_at(size as i64 + 1).is_nil() {
            size += 1;
        }
        size
    }

    fn resize(&self, heap: &Heap, array: usize, hash: usize) -> Result<(), TableError> {
        if array.max(hash) > MAX_ARRAY {
            return Err(TableError::Overflow);
        }
        let (old_array, old_nodes) = (self.array(), self.hashed());
        heap.outgrow(self.nodes());
        if array != old_array.len() {
            heap.outgrow(old_array);
            self.replace_array(heap, array);
        }
        self.replace_nodes(heap, hash);
        for (index, slot) in old_array.iter().enumerate().skip(array) {
            if slot.tag() != Tag::Nil {
                self.put((index + 1).into(), slot.get());
            }
        }
        old_nodes.rev().for_each(|node| self.put(node.key(), node.value.get()));
        Ok(())
    }

    /// Makes the array hold at least `size` values.
    pub(crate) fn grow_array(&self, heap: &Heap, size: usize) -> Result<(), TableError> {
        if size <= self.array().len() {
            return Ok(());
        }
        let hash = if self.has_nodes() { self.nodes().len() } else { 0 };
        self.resize(heap, self.end_of_run(size, None), hash)
    }
}
