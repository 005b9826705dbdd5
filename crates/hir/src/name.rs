//! Names are interned for the whole process, so that modules checked on different threads compare
//! them by address.

use std::cell::Cell;
use std::fmt;
use std::hash::{BuildHasher, Hash, Hasher};
use std::ops::Deref;
use std::sync::LazyLock;

use dashmap::DashMap;
use rustc_hash::FxBuildHasher;
use syntax::TextRange;

use crate::packed::Packed;

static NAMES: LazyLock<DashMap<&'static str, Name, FxBuildHasher>> =
    LazyLock::new(|| DashMap::with_capacity_and_hasher(1 << 12, FxBuildHasher));

const RECENT_NAMES: usize = 1 << 12;

type Recent = Cell<Option<(Packed, Name)>>;

thread_local! {
    /// Most names are met again and again, and finding one here takes no lock from other threads.
    /// It is boxed because a thread's own storage may be taken from its stack.
    static RECENT: Box<[Recent]> = vec![Cell::new(None); RECENT_NAMES].into();
}

/// An interned string. Its hash differs between runs: never let a hash map's order reach output.
#[derive(Clone, Copy)]
pub struct Name(&'static &'static str);

impl Name {
    pub fn new(text: &str) -> Name {
        Packed::new(text).map_or_else(|| Name::shared(text), |packed| Name::short(packed, text))
    }

    pub(crate) fn short(packed: Packed, text: &str) -> Name {
        RECENT.with(|recent| {
            let slot = &recent[FxBuildHasher.hash_one(packed) as usize % RECENT_NAMES];
            let known = slot.get().filter(|it| it.0 == packed);
            let name = known.map_or_else(|| Name::shared(text), |it| it.1);
            slot.set(Some((packed, name)));
            name
        })
    }

    fn shared(text: &str) -> Name {
        if let Some(known) = NAMES.get(text) {
            return *known;
        }
        let text: &'static str = Box::leak(text.into());
        *NAMES.entry(text).or_insert_with(|| Name(Box::leak(Box::new(text))))
    }

    #[inline]
    pub fn as_str(self) -> &'static str {
        self.0
    }
}

/// The [`Name`] of a string literal, interned once.
#[macro_export]
macro_rules! name {
    ($text:literal) => {{
        static NAME: std::sync::LazyLock<$crate::Name> =
            std::sync::LazyLock::new(|| $crate::Name::new($text));
        *NAME
    }};
}

impl PartialEq for Name {
    #[inline]
    fn eq(&self, other: &Name) -> bool {
        std::ptr::eq(self.0, other.0)
    }
}

impl Eq for Name {}

impl Hash for Name {
    fn hash<H: Hasher>(&self, state: &mut H) {
        std::ptr::hash(self.0, state);
    }
}

impl Deref for Name {
    type Target = str;

    #[inline]
    fn deref(&self) -> &str {
        self.0
    }
}

impl fmt::Display for Name {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.0)
    }
}

impl fmt::Debug for Name {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Debug::fmt(self.0, f)
    }
}

/// A name where it is written. One that is not typed yet (`point.`) is empty, with an empty range.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Ident {
    pub name: Name,
    pub range: TextRange,
}
