//! Finding a type by its id, among those of the module at hand or in the arenas that it imports.

use std::cell::{Cell, OnceCell};
use std::sync::{Arc, LazyLock};

use elsa::FrozenVec;
use hir::ModuleId;

use crate::id::{CONSTANT_ARENA, FIRST_MODULE_ARENA, GAP_ARENA, LOCAL_ARENA};
use crate::ty::{CONSTANTS, Entry};
use crate::{Arena, TypeId};

const CHUNK: usize = 128;

#[derive(Debug, Default)]
struct Local {
    entry: OnceCell<Entry>,
    /// What a variable, an open table or a deferred type has become.
    successor: Cell<Option<TypeId>>,
}

pub(crate) struct Entries {
    /// In chunks, so that an entry never moves and yet needs no allocation of its own.
    local: FrozenVec<Box<[Local; CHUNK]>>,
    local_count: Cell<usize>,
    /// By the arena of an id.
    frozen: Vec<Option<Arc<Arena>>>,
}

impl Default for Entries {
    fn default() -> Entries {
        static BUILT_IN: LazyLock<[(u32, Arc<Arena>); 2]> = LazyLock::new(|| {
            let arena = |all: &[Entry]| Arena::new(ModuleId(0), all.to_vec(), Vec::new()).into();
            [(CONSTANT_ARENA, arena(CONSTANTS)), (GAP_ARENA, arena(crate::gap::GAPS))]
        });
        let mut frozen = vec![None; FIRST_MODULE_ARENA as usize];
        for (number, arena) in &*BUILT_IN {
            frozen[*number as usize] = Some(arena.clone());
        }
        Entries { local: FrozenVec::new(), local_count: Cell::new(0), frozen }
    }
}

impl Entries {
    pub fn import(&mut self, arena: &Arc<Arena>) {
        let mut pending = vec![arena];
        while let Some(arena) = pending.pop() {
            let position = (FIRST_MODULE_ARENA + arena.module.0) as usize;
            if self.frozen.len() <= position {
                self.frozen.resize(position + 1, None);
            }
            if self.frozen[position].is_none() {
                self.frozen[position] = Some(arena.clone());
                pending.extend(&arena.dependencies);
            }
        }
    }

    pub fn arena_of(&self, module: ModuleId) -> &Arc<Arena> {
        self.arena(FIRST_MODULE_ARENA + module.0)
    }

    #[inline]
    fn arena(&self, number: u32) -> &Arc<Arena> {
        self.frozen[number as usize].as_ref().expect("a type's arena is imported with it")
    }

    #[inline(always)]
    pub fn get(&self, id: TypeId) -> &Entry {
        self.find(id).unwrap_or_else(|| self.lazy(id))
    }

    #[cold]
    #[inline(never)]
    fn lazy(&self, id: TypeId) -> &Entry {
        self.arena(id.arena()).lazy_entry(id.index())
    }

    #[inline(always)]
    fn find(&self, id: TypeId) -> Option<&Entry> {
        match id.arena() {
            LOCAL_ARENA => self.local.get(id.index() / CHUNK)?[id.index() % CHUNK].entry.get(),
            number => self.frozen.get(number as usize)?.as_ref()?.entries.get(id.index()),
        }
    }

    /// For a local type.
    #[inline(always)]
    pub fn successor(&self, id: TypeId) -> &Cell<Option<TypeId>> {
        &self.local[id.index() / CHUNK][id.index() % CHUNK].successor
    }

    #[inline]
    pub fn local_count(&self) -> usize {
        self.local_count.get()
    }

    /// Gives its position.
    #[inline]
    pub fn push(&self, entry: Entry) -> usize {
        let index = self.local_count.replace(self.local_count() + 1);
        if index.is_multiple_of(CHUNK) {
            self.add_chunk();
        }
        self.local[index / CHUNK][index % CHUNK].entry.get_or_init(|| entry);
        index
    }

    #[cold]
    fn add_chunk(&self) {
        let chunk: Box<[_]> = std::iter::repeat_with(Local::default).take(CHUNK).collect();
        self.local.push(chunk.try_into().expect("it has that many"));
    }
}
