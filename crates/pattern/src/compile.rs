//! Items to steps.
//!
//! One pass from the end works out which bytes the rest of the pattern can start with. A search then
//! tries only the starts and the lengths of repetitions that such a byte follows. In most patterns
//! that leaves one length, and so nothing to come back to.
//!
//! Compiling never fails. In Luau a fault is an error only once a match gets that far, so it becomes
//! a step that raises.

use crate::bytes::{ByteSet, Scanner};
use crate::syntax::Reader;
use crate::{Class, Fault, Item, Repeat, is_class};

/// Luau gives up on a match that has passed this many parentheses, and repetitions that found a byte
/// to repeat. A `()` counts once.
pub(crate) const MAX_NESTING: usize = 200;
/// As many as fit in a step.
const MAX_LITERAL: usize = 64;

/// What a `^` at the start means. To `gmatch` it is an ordinary byte.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Caret {
    Anchors,
    IsLiteral,
}

pub(crate) enum Step {
    Literal {
        length: u8,
        bytes: [u8; MAX_LITERAL],
    },
    One(ByteSet),
    Optional(ByteSet),
    /// Takes all it can. It gives back only to stop before a byte in `retry_at`, if there are any.
    Most {
        set: Scanner,
        at_least: u8,
        retry_at: Option<ByteSet>,
    },
    /// Takes none, and then one more at a time. It does not stop before a byte that it `skips`.
    Fewest {
        set: ByteSet,
        skips: Scanner,
    },
    /// Notes the position as one end of a capture.
    Mark(u8),
    Reference(u8),
    Balanced(u8, u8),
    Frontier(ByteSet),
    End,
    Raise(Fault),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum CaptureKind {
    Unclosed,
    Text,
    Position,
}

pub struct Pattern {
    pub(crate) steps: Vec<Step>,
    pub(crate) captures: Vec<CaptureKind>,
    /// The bytes at which no match starts.
    pub(crate) skips: Scanner,
    is_anchored: bool,
}

impl Pattern {
    pub fn new(source: &[u8], caret: Caret) -> Pattern {
        let unanchored = source.strip_prefix(b"^").filter(|_| caret == Caret::Anchors);
        let mut pattern = Pattern {
            steps: Vec::with_capacity(source.len().min(12) / 2 + 1),
            captures: Vec::new(),
            skips: ByteSet::NONE.into(),
            is_anchored: unanchored.is_some(),
        };
        for item in Reader::new(unanchored.unwrap_or(source)) {
            match item {
                Ok(item) => pattern.add(item),
                // This one is raised when the capture is read.
                Err(Fault::UnclosedCapture) => {}
                Err(fault) => pattern.steps.push(Step::Raise(fault)),
            }
        }
        // A try that is bound to fail could still nest too deeply first, so it has to be made.
        if pattern.steps.iter().filter(|step| step.nests()).count() < MAX_NESTING {
            pattern.rule_out_hopeless_tries();
        }
        pattern
    }

    pub fn is_anchored(&self) -> bool {
        self.is_anchored
    }

    pub fn captures(&self) -> usize {
        self.captures.len()
    }

    /// About how many bytes `source` would take once compiled, found without taking them.
    pub fn size_for(source: &[u8]) -> usize {
        let steps = Reader::new(source).filter(|item| item.ok().and_then(literal).is_none());
        (1 + steps.count() + source.len() / MAX_LITERAL) * size_of::<Step>()
    }

    pub(crate) fn size(&self) -> usize {
        size_of::<Pattern>() + self.steps.capacity() * size_of::<Step>()
    }

    #[inline]
    fn add(&mut self, item: Item<'_>) {
        if let Some(byte) = literal(item) {
            return self.add_literal(byte);
        }
        let most = |set: ByteSet, at_least| Step::Most {
            set: set.into(),
            at_least,
            retry_at: Some(ByteSet::ALL),
        };
        self.steps.push(match item {
            Item::Bytes(class, repeat) => match (class.into(), repeat) {
                (set, Repeat::Once) => Step::One(set),
                (set, Repeat::Optional) => Step::Optional(set),
                (set, Repeat::Most) => most(set, 0),
                (set, Repeat::MostAndAtLeastOne) => most(set, 1),
                (set, Repeat::Fewest) => Step::Fewest { set, skips: ByteSet::NONE.into() },
            },
            Item::Open(index) => {
                self.captures.push(CaptureKind::Unclosed);
                Step::Mark(index * 2)
            }
            Item::Close(index) => {
                self.captures[usize::from(index)] = CaptureKind::Text;
                Step::Mark(index * 2 + 1)
            }
            Item::Position(index) => {
                self.captures.push(CaptureKind::Position);
                Step::Mark(index * 2)
            }
            // A position is no text, so nothing repeats it.
            Item::Reference(index) => match self.captures[usize::from(index)] {
                CaptureKind::Position => Step::One(ByteSet::NONE),
                _ => Step::Reference(index),
            },
            Item::Balanced(open, close) => Step::Balanced(open, close),
            Item::Frontier(set) => Step::Frontier(set.into()),
            Item::End => Step::End,
        });
    }

    fn add_literal(&mut self, byte: u8) {
        match self.steps.last_mut() {
            Some(Step::Literal { length, bytes }) if usize::from(*length) < MAX_LITERAL => {
                bytes[usize::from(*length)] = byte;
                *length += 1;
            }
            _ => self.steps.push(Step::Literal { length: 1, bytes: [byte; MAX_LITERAL] }),
        }
    }

    fn rule_out_hopeless_tries(&mut self) {
        // The bytes at which the steps from here on may match or raise. At the end of the text they
        // are always tried.
        let mut next = ByteSet::ALL;
        for step in self.steps.iter_mut().rev() {
            next = match step {
                Step::Literal { bytes: [first, ..], .. } | Step::Balanced(first, _) => {
                    ByteSet::of(*first)
                }
                Step::One(set) => *set,
                Step::Optional(set) => *set | next,
                Step::Most { set, at_least, retry_at } => {
                    let set = set.members();
                    *retry_at = Some(set & next).filter(|&both| both != ByteSet::NONE);
                    if *at_least == 0 { set | next } else { set }
                }
                Step::Fewest { set, skips } => {
                    *skips = (*set & !next).into();
                    *set | next
                }
                Step::Frontier(set) => *set & next,
                Step::Mark(_) => next,
                Step::End => ByteSet::NONE,
                Step::Reference(_) | Step::Raise(_) => ByteSet::ALL,
            };
        }
        if !self.is_anchored {
            self.skips = (!next).into();
        }
    }
}

impl Step {
    fn nests(&self) -> bool {
        matches!(self, Step::Optional(_) | Step::Most { .. } | Step::Fewest { .. } | Step::Mark(_))
    }
}

/// The byte of an item that matches just that, once.
fn literal(item: Item<'_>) -> Option<u8> {
    match item {
        Item::Bytes(Class::Byte(byte), Repeat::Once) => Some(byte),
        Item::Bytes(Class::Escape(byte), Repeat::Once) if !is_class(byte) => Some(byte),
        _ => None,
    }
}
