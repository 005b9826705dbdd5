//! Every string is interned, so that two are equal exactly when their addresses are.

use std::hash::Hasher;
use std::ops::Deref;

use hashbrown::HashTable;
use rustc_hash::FxHasher;

use super::{Heap, address_of, keep, place, pointer, trailing};

/// The most bytes in a string or a buffer.
pub(crate) const MAX_STRING: usize = 1 << 30;

/// The bytes follow.
#[repr(C)]
pub(crate) struct Str {
    length: u32,
    pub(super) hash: u32,
}

impl Deref for Str {
    type Target = [u8];

    #[inline(always)]
    fn deref(&self) -> &[u8] {
        // SAFETY: `Heap::string` is the only maker of a `Str`, and puts `length` bytes after it.
        unsafe { trailing(self, self.length as usize) }
    }
}

impl std::fmt::Display for Str {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str(&String::from_utf8_lossy(self))
    }
}

/// Scripts depend on the order in which a table yields short keys, and that order follows from
/// their hashes. So a short string gets Lua's hash, as Luau computes it, and only a long one a
/// faster.
#[inline]
fn hash(bytes: &[u8]) -> u32 {
    if bytes.len() < 32 {
        let mix = |h: u32, &byte: &u8| h ^ (h << 5).wrapping_add(h >> 2).wrapping_add(byte.into());
        return bytes.iter().rfold(bytes.len() as u32, mix);
    }
    let mut hasher = FxHasher::default();
    hasher.write(bytes);
    hasher.finish() as u32
}

/// The set wants entropy in all 64 bits.
fn spread(hash: u32) -> u64 {
    let product = u64::from(hash).wrapping_mul(0x9e37_79b9_7f4a_7c15);
    product ^ product >> 32
}

/// A weak set: the collector removes the strings that it has not marked.
pub(super) type Interner = HashTable<&'static Str>;

impl Heap {
    /// The caller has checked any length that a script controls against the limits.
    pub(crate) fn string(&self, bytes: impl AsRef<[u8]>) -> &Str {
        match *bytes.as_ref() {
            [byte] => self.character(byte),
            ref bytes => self.intern(bytes),
        }
    }

    /// Text is often taken apart byte by byte, so these are kept at hand.
    #[inline(always)]
    pub(crate) fn character(&self, byte: u8) -> &Str {
        self.characters[usize::from(byte)].get().unwrap_or_else(|| self.first_character(byte))
    }

    #[cold]
    #[inline(never)]
    fn first_character(&self, byte: u8) -> &Str {
        let string = self.intern(&[byte]);
        // SAFETY: every collection marks these.
        self.characters[usize::from(byte)].set(Some(unsafe { keep(string) }));
        string
    }

    fn intern(&self, bytes: &[u8]) -> &Str {
        let hash = hash(bytes);
        let mut strings = self.strings.borrow_mut();
        let is_same = |known: &&Str| known.hash == hash && ***known == *bytes;
        if let Some(known) = strings.find(spread(hash), is_same) {
            return known;
        }
        let length = u32::try_from(bytes.len()).expect("strings are limited to a gigabyte");
        let address = self.allocate(size_of::<Str>() + bytes.len());
        // SAFETY: the block is new and has room for both parts. The set forgets dead strings.
        let string = unsafe {
            let text = pointer::<u8>(address + size_of::<Str>());
            text.copy_from_nonoverlapping(bytes.as_ptr(), bytes.len());
            keep(place(address, Str { length, hash }))
        };
        strings.insert_unique(spread(hash), string, |known| spread(known.hash));
        string
    }

    pub(super) fn forget_strings(&self, is_marked: impl Fn(usize) -> bool) {
        let mut strings = self.strings.borrow_mut();
        let peak = strings.len();
        strings.retain(|&mut string| is_marked(address_of(string)));
        if peak * 8 < strings.capacity() {
            strings.shrink_to(peak * 2, |known| spread(known.hash));
        }
    }
}
