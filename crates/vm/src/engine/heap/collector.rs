//! A mark phase that stops the script, and no sweep.
//!
//! Marking all at once needs no write barrier, which keeps every store a plain store, and costs in
//! proportion to what is alive. The price is a pause of that length.

use std::rc::Rc;

use super::allocator::mark_of;
use super::table::Node;
use super::{Heap, Meta, Record, Slot, Table, Tag, Value, address_of};
use crate::engine::processor::prefetch;

/// How many entries of a table are visited in one go. All at once, a list of a million objects
/// would put a million in `pending`.
const SLICE: usize = 512;

/// The entries of a table that are still to be visited.
struct Entries<'gc> {
    array: &'gc [Slot],
    nodes: &'gc [Node],
    weak_keys: bool,
    weak_values: bool,
}

pub(in crate::engine) struct Marker<'gc> {
    heap: &'gc Heap,
    /// Marked, with children that may not be.
    pending: Vec<Value<'gc>>,
    /// The rest of each large table, for when nothing is pending.
    postponed: Vec<Entries<'gc>>,
    weak_tables: Vec<&'gc Table>,
    /// Bytes that marked objects hold outside the heap.
    pub(in crate::engine) external: usize,
}

fn is_marked(address: usize) -> bool {
    // SAFETY: this is asked only of blocks that were allocated when the collection started.
    let (word, bit) = unsafe { mark_of(address) };
    word.get() & bit != 0
}

fn is_dead(value: Value<'_>) -> bool {
    value.tag() >= Tag::String && !is_marked(value.bits() as usize)
}

impl<'gc> Marker<'gc> {
    /// Marks a block, and says whether it was unmarked.
    #[inline(always)]
    pub(in crate::engine) fn block(&mut self, address: usize) -> bool {
        // SAFETY: whatever is reachable has not been released.
        let (word, bit) = unsafe { mark_of(address) };
        word.replace(word.get() | bit) & bit == 0
    }

    #[inline(always)]
    pub(in crate::engine) fn value(&mut self, value: Value<'_>) {
        let tag = value.tag();
        if tag >= Tag::String && self.block(value.bits() as usize) && tag != Tag::String {
            self.pending.push(value.unbound());
        }
    }

    #[inline(always)]
    pub(in crate::engine) fn slots(&mut self, slots: &[Slot]) {
        // Backwards, so that the first is visited first: likely the order of their addresses.
        slots.iter().rev().for_each(|slot| self.value(slot.get()));
    }

    fn finish(&mut self) {
        loop {
            self.drain();
            let Some(entries) = self.postponed.pop() else { return };
            self.slice(entries);
        }
    }

    /// Visits all that is pending. Each object waits a few turns in a ring after its memory has
    /// been asked for, so that the cache misses of several overlap.
    fn drain(&mut self) {
        let mut ring = [Value::NIL; 8];
        let (mut waiting, mut turn) = (0, 0);
        while waiting > 0 || !self.pending.is_empty() {
            turn = (turn + 1) % ring.len();
            let next = self.pending.pop();
            if let Some(next) = next {
                prefetch(next.bits() as usize);
                waiting += 1;
            }
            let due = std::mem::replace(&mut ring[turn], next.into());
            if !due.is_nil() {
                waiting -= 1;
                self.children(due);
            }
        }
    }

    fn children(&mut self, value: Value<'gc>) {
        // SAFETY: each arm reads the type of object that its tags stand for.
        unsafe {
            match value.tag() {
                Tag::Table | Tag::Class => self.table(value.object()),
                Tag::Record | Tag::Object => {
                    let record: &Record = value.object();
                    self.value(record.shape().into());
                    self.slots(record.fields());
                }
                Tag::Cell => self.value(value.object::<Slot>().get()),
                _ => self.other(value),
            }
        }
    }

    fn other(&mut self, value: Value<'gc>) {
        if let Some(closure) = value.as_closure() {
            closure.prototype.program().mark(self);
            self.value(closure.environment().into());
            self.slots(closure.upvalues());
        } else if let Some(native) = value.as_native() {
            self.slots(native.upvalues());
        } else if let Some(userdata) = value.as_userdata() {
            self.value(userdata.metatable().into());
        } else if let Some(thread) = value.as_thread() {
            thread.mark(self);
        }
    }

    fn table(&mut self, table: &'gc Table) {
        let (mut weak_keys, mut weak_values) = (false, false);
        if let Some(metatable) = table.metatable() {
            self.value(metatable.into());
            if let Some(mode) =
                self.heap.metamethod(metatable, Meta::Mode).and_then(Value::as_string)
            {
                (weak_keys, weak_values) = (mode.contains(&b'k'), mode.contains(&b'v'));
                self.weak_tables.push(table);
            }
        }
        if table.layout.get() != 0
            && let Some(builder) = self.heap.builder(table)
        {
            self.value(builder);
        }
        let (array, mut nodes) = (table.array(), &[][..]);
        if !array.is_empty() {
            self.block(table.array.get());
        }
        if table.has_nodes() {
            self.block(table.nodes.get());
            nodes = table.nodes();
        }
        let entries = Entries { array, nodes, weak_keys, weak_values };
        if array.len().max(nodes.len()) > SLICE {
            return self.postponed.push(entries);
        }
        self.entries(entries);
    }

    /// Visits the first of the entries, and postpones the rest.
    fn slice(&mut self, entries: Entries<'gc>) {
        let (array, later_array) = entries.array.split_at(entries.array.len().min(SLICE));
        let (nodes, later_nodes) = entries.nodes.split_at(entries.nodes.len().min(SLICE));
        if !later_array.is_empty() || !later_nodes.is_empty() {
            self.postponed.push(Entries { array: later_array, nodes: later_nodes, ..entries });
        }
        self.entries(Entries { array, nodes, ..entries });
    }

    #[inline(always)]
    fn entries(&mut self, Entries { array, nodes, weak_keys, weak_values }: Entries<'gc>) {
        // A string is a value rather than an object, so even a weak table keeps it.
        let visit = |marker: &mut Self, value: Value, is_weak: bool| {
            if !is_weak || value.tag() == Tag::String {
                marker.value(value);
            }
        };
        array.iter().rev().for_each(|slot| visit(self, slot.get(), weak_values));
        for node in nodes {
            if node.value.tag() == Tag::Nil {
                node.release_key();
            } else {
                visit(self, node.key(), weak_keys);
                visit(self, node.value.get(), weak_values);
            }
        }
    }
}

fn clear_dead_entries(table: &Table) {
    table.array().iter().filter(|slot| is_dead(slot.get())).for_each(|slot| slot.set(Value::NIL));
    for node in table.nodes() {
        if node.value.tag() != Tag::Nil && (is_dead(node.key()) || is_dead(node.value.get())) {
            node.value.set(Value::NIL);
            node.release_key();
        }
    }
}

impl Heap {
    /// Frees whatever cannot be reached from the host's values and those that `roots` marks. Once
    /// the heap is whole again, it runs the host's destructors.
    ///
    /// # Safety
    /// No other value or reference into the heap is used afterwards.
    pub(in crate::engine) unsafe fn collect(&self, roots: impl FnOnce(&mut Marker<'_>)) {
        self.allocator.clear_marks();
        let (pending, postponed, weak_tables) = Default::default();
        let mut marker = Marker { heap: self, pending, postponed, weak_tables, external: 0 };
        marker.slots(&self.meta_names);
        marker.slots(&self.type_names);
        self.characters.iter().for_each(|string| marker.value(string.get().into()));
        for layout in &self.layouts.borrow().all {
            marker.block(address_of(layout.type_name));
            marker.external += 2 * (size_of_val(&**layout) + size_of_val(&*layout.fields));
            layout.names().for_each(|name| marker.value(name.into()));
        }
        self.roots.borrow_mut().retain(|root| Rc::strong_count(root) > 1);
        self.roots.borrow().iter().for_each(|root| marker.value(root.value.get()));
        roots(&mut marker);
        marker.finish();

        marker.weak_tables.into_iter().for_each(clear_dead_entries);
        self.forget_strings(is_marked);
        self.layouts.borrow_mut().builders.retain(|&shape, _| is_marked(shape));
        self.owners.borrow_mut().retain(|&(address, drop_at)| {
            let is_alive = is_marked(address);
            if !is_alive {
                // SAFETY: nothing reaches the object, and it leaves the list, so this happens once.
                unsafe { drop_at(address) };
            }
            is_alive
        });
        self.orphan_host_data();
        self.allocator.release_unmarked(marker.external);
        self.wants_collection.set(false);
        // One at a time, with nothing borrowed: a panic leaves the rest for later.
        std::iter::from_fn(|| self.orphans.borrow_mut().pop_front()).for_each(drop);
    }

    fn orphan_host_data(&self) {
        let mut host_data = self.host_data.borrow_mut();
        let dead = host_data.extract_if(.., |&mut (address, _)| !is_marked(address));
        self.orphans.borrow_mut().extend(dead.map(|(_, data)| data));
    }
}
