//! The types that a module shows to others, frozen.

use std::hash::{DefaultHasher, Hash, Hasher};
use std::sync::{Arc, OnceLock};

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
    /// Covers the dependencies too. It is made at the first comparison, so a batch check makes none.
    fingerprint: OnceLock<u64>,
}

impl Arena {
    pub(crate) fn new(
        module: ModuleId,
        entries: Vec<Entry>,
        dependencies: Vec<Arc<Arena>>,
    ) -> Arena {
        Arena { module, entries, pieces: None, dependencies, fingerprint: OnceLock::new() }
    }

    /// Dependencies get theirs first, in a loop, since a chain of requires may be long.
    fn fingerprint(&self) -> Option<&u64> {
        let mut pending = vec![self];
        while let Some(&arena) = pending.last() {
            let waiting = pending.len();
            let dependencies = || arena.dependencies.iter().map(|it| &**it);
            pending.extend(dependencies().filter(|it| it.fingerprint.get().is_none()));
            if pending.len() == waiting {
                pending.pop();
                arena.fingerprint.get_or_init(|| {
                    let mut hasher = DefaultHasher::new();
                    (arena.module, &arena.entries).hash(&mut hasher);
                    dependencies().for_each(|it| it.fingerprint.get().hash(&mut hasher));
                    hasher.finish()
                });
            }
        }
        self.fingerprint.get()
    }
}

impl PartialEq for Arena {
    fn eq(&self, other: &Arena) -> bool {
        let ids = |arena: &Arena| Vec::from_iter(arena.dependencies.iter().map(Arc::as_ptr));
        self.module == other.module
            && self.entries == other.entries
            && (ids(self) == ids(other) || self.fingerprint() == other.fingerprint())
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
