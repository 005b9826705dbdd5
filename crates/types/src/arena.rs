//! The types that a module shows to others, frozen.

use std::hash::{DefaultHasher, Hash, Hasher};
use std::sync::Arc;

use hir::ModuleId;

use crate::lazy::Pieces;
use crate::ty::Entry;

/// It holds no positions, so two checks of a module give equal arenas unless an exported type changed.
pub struct Arena {
    pub(crate) module: ModuleId,
    pub(crate) entries: Vec<Entry>,
    /// In place of `entries`, where they are made as they are read.
    pub(crate) pieces: Option<Pieces>,
    /// The arenas that the entries point into.
    pub(crate) dependencies: Vec<Arc<Arena>>,
    /// Covers the dependencies too, so that comparing never walks the require graph.
    fingerprint: u64,
}

impl Arena {
    pub(crate) fn new(
        module: ModuleId,
        entries: Vec<Entry>,
        dependencies: Vec<Arc<Arena>>,
    ) -> Arena {
        let mut hasher = DefaultHasher::new();
        (module, &entries).hash(&mut hasher);
        dependencies.iter().for_each(|arena| arena.fingerprint.hash(&mut hasher));
        Arena { module, entries, pieces: None, dependencies, fingerprint: hasher.finish() }
    }

    #[inline]
    pub(crate) fn entry(&self, index: usize) -> &Entry {
        self.entries.get(index).unwrap_or_else(|| self.lazy_entry(index))
    }
}

impl PartialEq for Arena {
    fn eq(&self, other: &Arena) -> bool {
        self.fingerprint == other.fingerprint && self.entries == other.entries
    }
}

impl Eq for Arena {}

impl std::fmt::Debug for Arena {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "Arena({:?}, {} types)", self.module, self.entries.len())
    }
}

impl Drop for Arena {
    /// Unlinks a long chain of requires in a loop, where the default would recurse along it.
    fn drop(&mut self) {
        let mut pending = std::mem::take(&mut self.dependencies);
        while let Some(arena) = pending.pop() {
            if let Some(mut last_owner) = Arc::into_inner(arena) {
                pending.append(&mut last_owner.dependencies);
            }
        }
    }
}
