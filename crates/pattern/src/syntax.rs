//! A pattern as a list of items.
//!
//! Patterns have no alternatives and captures cannot repeat, so every match passes the same items in
//! the same order. Which capture a `)` closes is therefore known here, before any text is seen.

use crate::Fault;

const MAX_CAPTURES: u8 = 32;

/// Captures are numbered from zero, by where they open.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Item<'a> {
    Bytes(Class<'a>, Repeat),
    Open(u8),
    Close(u8),
    /// `()`
    Position(u8),
    /// `%1` to `%9`
    Reference(u8),
    /// `%bxy`
    Balanced(u8, u8),
    /// `%f[set]`
    Frontier(Set<'a>),
    /// A `$` that comes last.
    End,
}

/// Something that matches one byte.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Class<'a> {
    Any,
    Byte(u8),
    /// What follows a `%`: the letter of a class, or a byte that stands for itself.
    Escape(u8),
    Set(Set<'a>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Repeat {
    Once,
    /// `?`
    Optional,
    /// `*`
    Most,
    /// `+`
    MostAndAtLeastOne,
    /// `-`
    Fewest,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Set<'a> {
    pub is_negated: bool,
    members: &'a [u8],
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Member {
    Byte(u8),
    Escape(u8),
    Range(u8, u8),
}

impl Set<'_> {
    pub fn members(self) -> impl Iterator<Item = Member> {
        let mut rest = self.members;
        std::iter::from_fn(move || {
            let member;
            (member, rest) = match *rest {
                [] => return None,
                [b'%', byte, ref after @ ..] => (Member::Escape(byte), after),
                // In `[a-%%]` the range takes one `%`, and Luau has the other escape the bracket.
                [b'%'] => (Member::Escape(b']'), &[][..]),
                [low, b'-', high, ref after @ ..] => (Member::Range(low, high), after),
                [byte, ref after @ ..] => (Member::Byte(byte), after),
            };
            Some(member)
        })
    }
}

/// The items of a pattern, without the `^` that it may start with. A fault is the last of them.
pub fn items(pattern: &[u8]) -> impl Iterator<Item = Result<Item<'_>, Fault>> {
    Reader::new(pattern.strip_prefix(b"^").unwrap_or(pattern))
}

pub(crate) struct Reader<'a> {
    rest: &'a [u8],
    captures: u8,
    /// A bit for each capture that is open. The highest is the innermost.
    open: u32,
}

impl<'a> Iterator for Reader<'a> {
    type Item = Result<Item<'a>, Fault>;

    #[inline(always)]
    fn next(&mut self) -> Option<Self::Item> {
        let item = match self.rest.split_off_first() {
            Some(&first) => self.item(first),
            None if self.open != 0 => Err(Fault::UnclosedCapture),
            None => return None,
        };
        if item.is_err() {
            *self = Reader::new(&[]);
        }
        Some(item)
    }
}

impl<'a> Reader<'a> {
    pub fn new(pattern: &'a [u8]) -> Self {
        Reader { rest: pattern, captures: 0, open: 0 }
    }

    fn eat(&mut self, byte: u8) -> bool {
        self.rest.strip_prefix(&[byte]).map(|rest| self.rest = rest).is_some()
    }

    fn byte(&mut self, missing: Fault) -> Result<u8, Fault> {
        self.rest.split_off_first().copied().ok_or(missing)
    }

    #[inline(always)]
    fn item(&mut self, first: u8) -> Result<Item<'a>, Fault> {
        let class = match first {
            b'(' => return self.capture(),
            b')' => {
                let innermost = self.open.checked_ilog2().ok_or(Fault::UnopenedCapture)?;
                self.open ^= 1 << innermost;
                return Ok(Item::Close(innermost as u8));
            }
            b'$' if self.rest.is_empty() => return Ok(Item::End),
            b'%' => match self.byte(Fault::EndsWithPercent)? {
                b'b' => {
                    let open = self.byte(Fault::ShortBalance)?;
                    return Ok(Item::Balanced(open, self.byte(Fault::ShortBalance)?));
                }
                b'f' if self.eat(b'[') => return self.set().map(Item::Frontier),
                b'f' => return Err(Fault::FrontierWithoutSet),
                digit @ b'0'..=b'9' => return self.reference(digit - b'0'),
                byte => Class::Escape(byte),
            },
            b'[' => Class::Set(self.set()?),
            b'.' => Class::Any,
            byte => Class::Byte(byte),
        };
        let repeat = match self.rest.first() {
            Some(b'?') => Repeat::Optional,
            Some(b'*') => Repeat::Most,
            Some(b'+') => Repeat::MostAndAtLeastOne,
            Some(b'-') => Repeat::Fewest,
            _ => return Ok(Item::Bytes(class, Repeat::Once)),
        };
        self.rest = &self.rest[1..];
        Ok(Item::Bytes(class, repeat))
    }

    fn capture(&mut self) -> Result<Item<'a>, Fault> {
        let index = self.captures;
        if index == MAX_CAPTURES {
            return Err(Fault::TooManyCaptures);
        }
        self.captures += 1;
        if self.eat(b')') {
            return Ok(Item::Position(index));
        }
        self.open |= 1 << index;
        Ok(Item::Open(index))
    }

    fn reference(&self, number: u8) -> Result<Item<'a>, Fault> {
        match number.checked_sub(1).filter(|&index| index < self.captures) {
            None => Err(Fault::UnknownReference(number)),
            Some(index) if self.open & 1 << index != 0 => Err(Fault::CircularReference(number)),
            Some(index) => Ok(Item::Reference(index)),
        }
    }

    /// Reads from after the `[`. The first member may be a `]`.
    fn set(&mut self) -> Result<Set<'a>, Fault> {
        let is_negated = self.eat(b'^');
        let start = self.rest;
        loop {
            if self.byte(Fault::UnclosedSet)? == b'%' {
                self.byte(Fault::UnclosedSet)?;
            }
            let members = &start[..start.len() - self.rest.len()];
            if self.eat(b']') {
                return Ok(Set { is_negated, members });
            }
        }
    }
}
