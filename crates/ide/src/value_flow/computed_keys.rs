//! Under which names a table may have what `table[key] = value` put there.
//!
//! Under all, if nothing more were asked: and then one deep copy or clean-up list would put every
//! object in every field. So a field that is also assigned by name gets such a value only if there is
//! some sign of that key: the name as a string, or the same value under that name in another table.

use hir::Name;
use rustc_hash::{FxHashMap, FxHashSet};

use super::graph::{Graph, Key, Node, Object};

#[derive(Default)]
pub struct ComputedKeys {
    strings: FxHashSet<Box<[u8]>>,
    /// What is assigned to a field of this name, in any table.
    values: FxHashMap<Name, Vec<Node>>,
    assigned: FxHashSet<(Object, Name)>,
    /// The fields that are not open to every computed key.
    undecided: Vec<(Object, Name)>,
}

impl ComputedKeys {
    pub fn note_string(&mut self, text: &[u8]) {
        if !self.strings.contains(text) {
            self.strings.insert(text.into());
        }
    }

    pub fn note_value(&mut self, name: Name, value: Node) {
        self.values.entry(name).or_default().push(value);
    }

    pub fn note_store(&mut self, table: Object, name: Name) {
        self.assigned.insert((table, name));
    }

    pub fn note_field(&mut self, table: Object, name: Name) {
        self.undecided.push((table, name));
    }

    /// Passes on what the graph, as far as it is solved, gives a sign of.
    pub fn release(&mut self, graph: &mut Graph) {
        let mut known = FxHashMap::<Name, FxHashSet<Object>>::default();
        self.undecided.retain(|&(table, name)| {
            let stored = graph.objects_under(table, Key::Computed).to_vec();
            if stored.is_empty() {
                return true;
            }
            let parents = graph.objects_under(table, Key::Parent);
            let is_assigned =
                [table].iter().chain(parents).any(|&it| self.assigned.contains(&(it, name)));
            if !is_assigned || self.strings.contains(name.as_bytes()) {
                graph.open_to_computed(table, name);
                return false;
            }
            let known = known.entry(name).or_insert_with(|| {
                let values = self.values.get(&name).into_iter().flatten();
                values.flat_map(|&it| graph.objects(it)).copied().collect()
            });
            for object in stored.into_iter().filter(|it| known.contains(it)) {
                graph.add_computed(table, name, object);
            }
            true
        });
    }
}
