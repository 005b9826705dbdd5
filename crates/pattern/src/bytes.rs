//! Sets of bytes. However a class is written, testing a byte against it is one look at a bit.

use std::ops::{BitAnd, BitOr, Not};

use crate::{Class, Member, Set};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct ByteSet([u64; 4]);

/// The set of the ASCII bytes that fit a Rust pattern, worked out at compile time.
macro_rules! ascii {
    ($pattern:pat) => {
        const {
            let (mut bits, mut byte) = (0u128, 0u8);
            while byte < 128 {
                bits |= (matches!(byte, $pattern) as u128) << byte;
                byte += 1;
            }
            ByteSet([bits as u64, (bits >> 64) as u64, 0, 0])
        }
    };
}

fn class_named(letter: u8) -> Option<ByteSet> {
    let class = match letter.to_ascii_lowercase() {
        b'a' => ascii!(b'A'..=b'Z' | b'a'..=b'z'),
        b'c' => ascii!(..b' ' | 127),
        b'd' => ascii!(b'0'..=b'9'),
        b'g' => ascii!(b'!'..=b'~'),
        b'l' => ascii!(b'a'..=b'z'),
        b'p' => ascii!(b'!'..=b'/' | b':'..=b'@' | b'['..=b'`' | b'{'..=b'~'),
        b's' => ascii!(b'\t'..=b'\r' | b' '),
        b'u' => ascii!(b'A'..=b'Z'),
        b'w' => ascii!(b'0'..=b'9' | b'A'..=b'Z' | b'a'..=b'z'),
        b'x' => ascii!(b'0'..=b'9' | b'A'..=b'F' | b'a'..=b'f'),
        b'z' => ascii!(0),
        _ => return None,
    };
    Some(if letter.is_ascii_uppercase() { !class } else { class })
}

/// Whether `%` and this byte name a class, as `%d` does.
pub fn is_class(letter: u8) -> bool {
    class_named(letter).is_some()
}

impl ByteSet {
    pub const NONE: ByteSet = ByteSet([0; 4]);
    pub const ALL: ByteSet = ByteSet([u64::MAX; 4]);

    pub fn of(byte: u8) -> ByteSet {
        let mut set = ByteSet::NONE;
        set.0[usize::from(byte / 64)] = 1 << (byte % 64);
        set
    }

    fn below(limit: usize) -> ByteSet {
        let word = |index: usize| u64::MAX.unbounded_shl(limit.saturating_sub(index * 64) as u32);
        !ByteSet(std::array::from_fn(word))
    }

    fn escape(byte: u8) -> ByteSet {
        class_named(byte).unwrap_or(ByteSet::of(byte))
    }

    #[inline(always)]
    pub fn has(&self, byte: u8) -> bool {
        self.0[usize::from(byte / 64)] >> (byte % 64) & 1 != 0
    }

    /// Its member, if it has just one.
    pub fn only(&self) -> Option<u8> {
        let index = self.0.iter().position(|&word| word != 0)?;
        let first = index as u8 * 64 + self.0[index].trailing_zeros() as u8;
        (*self == ByteSet::of(first)).then_some(first)
    }

    /// How many bytes at the start of `text` are members.
    #[inline(always)]
    pub fn span(&self, text: &[u8]) -> usize {
        text.iter().position(|&byte| !self.has(byte)).unwrap_or(text.len())
    }
}

impl From<Class<'_>> for ByteSet {
    fn from(class: Class<'_>) -> ByteSet {
        match class {
            Class::Any => ByteSet::ALL,
            Class::Byte(byte) => ByteSet::of(byte),
            Class::Escape(byte) => ByteSet::escape(byte),
            Class::Set(set) => set.into(),
        }
    }
}

impl From<Set<'_>> for ByteSet {
    fn from(set: Set<'_>) -> ByteSet {
        let members = set.members().map(|member| match member {
            Member::Byte(byte) => ByteSet::of(byte),
            Member::Escape(byte) => ByteSet::escape(byte),
            Member::Range(low, high) => {
                ByteSet::below(usize::from(high) + 1) & !ByteSet::below(low.into())
            }
        });
        let bytes = members.fold(ByteSet::NONE, BitOr::bitor);
        if set.is_negated { !bytes } else { bytes }
    }
}

impl Not for ByteSet {
    type Output = ByteSet;

    fn not(self) -> ByteSet {
        ByteSet(self.0.map(Not::not))
    }
}

impl BitAnd for ByteSet {
    type Output = ByteSet;

    fn bitand(self, other: ByteSet) -> ByteSet {
        ByteSet(std::array::from_fn(|index| self.0[index] & other.0[index]))
    }
}

impl BitOr for ByteSet {
    type Output = ByteSet;

    fn bitor(self, other: ByteSet) -> ByteSet {
        !(!self & !other)
    }
}

/// A set to scan long stretches with. Those that stop at one byte or none need no loop of ours.
pub(crate) enum Scanner {
    All,
    AllBut(u8),
    Set(ByteSet),
}

impl From<ByteSet> for Scanner {
    fn from(set: ByteSet) -> Scanner {
        match (!set).only() {
            Some(byte) => Scanner::AllBut(byte),
            None if set == ByteSet::ALL => Scanner::All,
            None => Scanner::Set(set),
        }
    }
}

impl Scanner {
    pub fn members(&self) -> ByteSet {
        match *self {
            Scanner::All => ByteSet::ALL,
            Scanner::AllBut(byte) => !ByteSet::of(byte),
            Scanner::Set(set) => set,
        }
    }

    /// How many bytes at the start of `text` are members.
    #[inline(always)]
    pub fn span(&self, text: &[u8]) -> usize {
        match self {
            Scanner::Set(set) => set.span(text),
            Scanner::AllBut(byte) => memchr::memchr(*byte, text).unwrap_or(text.len()),
            Scanner::All => text.len(),
        }
    }
}
