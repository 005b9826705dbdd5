//! Compiled patterns by their text. A program has few, so a full cache simply starts again.

use std::rc::Rc;

use rustc_hash::FxHashMap;

use crate::{Caret, Pattern};

/// In bytes: several hundred patterns of the usual length.
const CAPACITY: usize = 256 << 10;
const RECENT: usize = 64;

struct Entry {
    source: Rc<[u8]>,
    caret: Caret,
    pattern: Rc<Pattern>,
}

pub struct Cache {
    /// For each meaning of `^`.
    patterns: [FxHashMap<Rc<[u8]>, Rc<Pattern>>; 2],
    /// By the address that the text last had, which spares a hash. It is only a guess.
    recent: [Option<Entry>; RECENT],
    size: usize,
}

impl Default for Cache {
    fn default() -> Cache {
        Cache { patterns: Default::default(), recent: [const { None }; RECENT], size: 0 }
    }
}

#[inline]
fn guess(source: &[u8]) -> usize {
    source.as_ptr().addr() / 16 % RECENT
}

impl Cache {
    #[inline]
    pub fn get(&mut self, source: &[u8], caret: Caret) -> Option<Rc<Pattern>> {
        match &self.recent[guess(source)] {
            Some(entry) if entry.caret == caret && *entry.source == *source => {
                Some(entry.pattern.clone())
            }
            _ => self.look_up(source, caret),
        }
    }

    fn look_up(&mut self, source: &[u8], caret: Caret) -> Option<Rc<Pattern>> {
        let (kept, pattern) = self.patterns[caret as usize].get_key_value(source)?;
        let entry = Entry { source: kept.clone(), caret, pattern: pattern.clone() };
        self.recent[guess(source)] = Some(entry);
        Some(pattern.clone())
    }

    /// Compiles a pattern, and keeps it. One that is larger than the cache stays until the next.
    pub fn compile(&mut self, source: &[u8], caret: Caret) -> Rc<Pattern> {
        let pattern = Rc::new(Pattern::new(source, caret));
        let size = source.len() + pattern.size();
        if self.size + size > CAPACITY {
            *self = Cache::default();
        }
        self.size += size;
        self.patterns[caret as usize].insert(source.into(), pattern.clone());
        pattern
    }
}
