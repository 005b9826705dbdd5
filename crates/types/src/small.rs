//! A map and a set that keep their order, and are scanned while they are small.
//!
//! Nearly every walk over a type ends after a few steps, sooner than a hash table pays for itself.

use std::ops::Deref;

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use crate::TypeId;

const LONGEST_SCAN: usize = 16;

#[derive(Default)]
pub(crate) struct SmallSet {
    list: SmallVec<[TypeId; LONGEST_SCAN]>,
    /// Empty until scanning `list` would be slower.
    positions: FxHashMap<TypeId, u32>,
}

impl SmallSet {
    #[inline]
    fn position(&self, id: TypeId) -> Option<usize> {
        if self.positions.is_empty() {
            self.list.iter().position(|&it| it == id)
        } else {
            self.positions.get(&id).map(|&it| it as usize)
        }
    }

    #[inline]
    pub fn contains(&self, id: TypeId) -> bool {
        self.position(id).is_some()
    }

    /// False if it was there already.
    #[inline]
    pub fn insert(&mut self, id: TypeId) -> bool {
        let is_new = !self.contains(id);
        if is_new {
            self.push(id);
        }
        is_new
    }

    #[inline]
    fn push(&mut self, id: TypeId) {
        self.list.push(id);
        if self.list.len() > LONGEST_SCAN {
            self.index_rest();
        }
    }

    fn index_rest(&mut self) {
        let indexed = self.positions.len();
        if indexed == 0 {
            self.positions.reserve(LONGEST_SCAN * 3);
        }
        self.positions.extend(self.list[indexed..].iter().copied().zip(indexed as u32..));
    }
}

impl Deref for SmallSet {
    type Target = [TypeId];

    #[inline]
    fn deref(&self) -> &[TypeId] {
        &self.list
    }
}

pub(crate) struct SmallMap<V> {
    keys: SmallSet,
    values: SmallVec<[V; 8]>,
}

impl<V> SmallMap<V> {
    pub fn new() -> SmallMap<V> {
        SmallMap { keys: SmallSet::default(), values: SmallVec::new() }
    }

    #[inline]
    pub fn get_mut(&mut self, id: TypeId) -> Option<&mut V> {
        self.keys.position(id).map(|position| &mut self.values[position])
    }

    /// Gives the value that it replaces.
    #[inline]
    pub fn insert(&mut self, id: TypeId, value: V) -> Option<V> {
        if let Some(known) = self.get_mut(id) {
            return Some(std::mem::replace(known, value));
        }
        self.keys.push(id);
        self.values.push(value);
        None
    }
}
