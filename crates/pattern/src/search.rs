//! Running a pattern: a loop over its steps, and a list of the repetitions that could still take
//! another length. Nothing recurses.
//!
//! Going back undoes nothing, because every step after the repetition runs again and sets its own
//! marks.

use std::ops::Range;

use smallvec::SmallVec;

use crate::compile::{CaptureKind, MAX_NESTING, Step};
use crate::{Fault, Pattern};

/// How many bytes scanned, or steps of the pattern, are one step to the meter. A try is one too.
const WORK_PER_STEP: usize = 16;
/// How much work may go unreported.
const MAX_WORK: usize = 64 * WORK_PER_STEP;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Capture {
    Text(Range<usize>),
    /// From zero.
    Position(usize),
}

/// Why a search has no answer.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Stop<E> {
    Fault(Fault),
    Meter(E),
}

/// How far a try has come.
#[derive(Clone, Copy)]
struct Place {
    step: usize,
    at: usize,
    nesting: usize,
}

/// A repetition that may take another length.
struct Choice {
    /// Where the try went on with its present length.
    after: Place,
    /// Where it ends at its shortest.
    shortest: usize,
}

pub struct Search<'a> {
    pattern: &'a Pattern,
    whole: Range<usize>,
    /// The start and the end of each capture.
    marks: SmallVec<[usize; 8]>,
    choices: SmallVec<[Choice; 8]>,
    work: usize,
}

impl<'a> Search<'a> {
    #[inline]
    pub fn new(pattern: &'a Pattern) -> Self {
        let marks = match pattern.captures.len() {
            ..=4 => SmallVec::from_buf([0; 8]),
            captures => SmallVec::from_elem(0, captures * 2),
        };
        Search { pattern, whole: 0..0, marks, choices: SmallVec::new(), work: 0 }
    }

    /// The first match that starts at `from` or, unless the pattern is anchored, later.
    ///
    /// Some patterns take exponential time. `meter` is told of the steps taken every so often, and
    /// can stop the search.
    pub fn find<E>(
        &mut self,
        text: &[u8],
        from: usize,
        mut meter: impl FnMut(usize) -> Result<(), E>,
    ) -> Result<Option<Range<usize>>, Stop<E>> {
        self.choices.clear();
        let mut start = from;
        let found = 'starts: loop {
            let Some(rest) = text.get(start..) else { break None };
            let skipped = self.pattern.skips.span(rest);
            self.work += skipped;
            start += skipped;
            let mut next = Some(Place { step: 0, at: start, nesting: 0 });
            while let Some(place) = next {
                if let Some(end) = self.advance(text, place).map_err(Stop::Fault)? {
                    self.whole = start..end;
                    break 'starts Some(start..end);
                }
                if self.work > MAX_WORK {
                    self.report(&mut meter)?;
                }
                next = self.next_choice(text);
            }
            if self.pattern.is_anchored() {
                break None;
            }
            start += 1;
        };
        self.report(&mut meter).map(|()| found)
    }

    /// How many values a match gives: its captures, or the whole of it if there are none.
    #[inline]
    pub fn results(&self) -> usize {
        self.pattern.captures.len().max(1)
    }

    /// One of the results of the last match.
    #[inline]
    pub fn capture(&self, index: usize) -> Result<Capture, Fault> {
        match self.pattern.captures.get(index) {
            Some(CaptureKind::Text) => Ok(Capture::Text(self.marked(index))),
            Some(CaptureKind::Position) => Ok(Capture::Position(self.marks[index * 2])),
            Some(CaptureKind::Unclosed) => Err(Fault::UnclosedCapture),
            None if index == 0 => Ok(Capture::Text(self.whole.clone())),
            None => Err(Fault::NoSuchCapture),
        }
    }

    #[inline]
    fn marked(&self, index: usize) -> Range<usize> {
        self.marks[index * 2]..self.marks[index * 2 + 1]
    }

    #[inline]
    fn report<E>(&mut self, meter: impl FnOnce(usize) -> Result<(), E>) -> Result<(), Stop<E>> {
        meter(std::mem::take(&mut self.work) / WORK_PER_STEP).map_err(Stop::Meter)
    }

    /// Goes through the remaining steps, each with the length that it prefers. Gives the end of the
    /// match, unless a step does not fit.
    #[inline]
    fn advance(&mut self, text: &[u8], mut place: Place) -> Result<Option<usize>, Fault> {
        self.work += WORK_PER_STEP;
        for step in &self.pattern.steps[place.step..] {
            place.step += 1;
            let (at, rest) = (place.at, &text[place.at..]);
            let first = rest.first().copied();
            let length = match step {
                Step::Literal { length, bytes } => {
                    let literal = &bytes[..usize::from(*length)];
                    // Most are a byte or two, for which `starts_with` would be a call.
                    let fits = rest.len() >= literal.len()
                        && literal.iter().zip(rest).all(|(wanted, byte)| wanted == byte);
                    fits.then_some(literal.len())
                }
                Step::One(set) => first.is_some_and(|byte| set.has(byte)).then_some(1),
                Step::Optional(set) if first.is_some_and(|byte| set.has(byte)) => {
                    place.nest()?;
                    self.offer(place, 1, 0);
                    Some(1)
                }
                Step::Fewest { set, skips } if first.is_some_and(|byte| set.has(byte)) => {
                    let length = skips.span(rest);
                    place.nest()?;
                    self.offer(place, length, 0);
                    Some(length)
                }
                Step::Optional(_) | Step::Fewest { .. } => Some(0),
                Step::Most { set, at_least, retry_at } => match set.span(rest) {
                    0 => (*at_least == 0).then_some(0),
                    length => {
                        place.nest()?;
                        if retry_at.is_some() {
                            self.offer(place, length, usize::from(*at_least));
                        }
                        Some(length)
                    }
                },
                Step::Mark(index) => {
                    place.nest()?;
                    self.marks[usize::from(*index)] = at;
                    Some(0)
                }
                Step::Reference(index) => {
                    let earlier = &text[self.marked(usize::from(*index))];
                    self.work += earlier.len();
                    rest.starts_with(earlier).then_some(earlier.len())
                }
                Step::Balanced(open, close) if first == Some(*open) => {
                    let length = balanced_length(rest, *open, *close);
                    self.work += length.map_or(rest.len(), |_| 0);
                    length
                }
                Step::Balanced(..) => None,
                // The text has a zero byte beyond each end.
                Step::Frontier(set) => {
                    let previous = text[..at].last().copied();
                    (!set.has(previous.unwrap_or(0)) && set.has(first.unwrap_or(0))).then_some(0)
                }
                Step::End => rest.is_empty().then_some(0),
                Step::Raise(fault) => return Err(*fault),
            };
            let Some(length) = length else { return Ok(None) };
            self.work += 1 + length;
            place.at += length;
        }
        Ok(Some(place.at))
    }

    /// Notes that the repetition which starts at `place` takes `length` bytes for now.
    #[inline]
    fn offer(&mut self, place: Place, length: usize, at_least: usize) {
        let after = Place { at: place.at + length, ..place };
        self.choices.push(Choice { after, shortest: place.at + at_least });
    }

    /// Gives the latest repetition that has one its next length.
    #[inline]
    fn next_choice(&mut self, text: &[u8]) -> Option<Place> {
        loop {
            let Choice { after, shortest } = self.choices.last_mut()?;
            let end = match &self.pattern.steps[after.step - 1] {
                Step::Most { retry_at: Some(set), .. } => {
                    let given_back = &text[*shortest..after.at];
                    given_back.iter().rposition(|&byte| set.has(byte)).map(|kept| *shortest + kept)
                }
                Step::Fewest { set, skips } => match text[after.at..].split_first() {
                    Some((&byte, rest)) if set.has(byte) => Some(after.at + 1 + skips.span(rest)),
                    _ => None,
                },
                // An optional byte, which is now left out.
                _ => {
                    let without = Place { at: *shortest, nesting: after.nesting - 1, ..*after };
                    self.choices.pop();
                    return Some(without);
                }
            };
            if let Some(end) = end {
                self.work += end.abs_diff(after.at);
                after.at = end;
                return Some(*after);
            }
            self.choices.pop();
        }
    }
}

impl Place {
    #[inline]
    fn nest(&mut self) -> Result<(), Fault> {
        self.nesting += 1;
        if self.nesting < MAX_NESTING { Ok(()) } else { Err(Fault::TooComplex) }
    }
}

/// How far it is to the `close` that answers the `open` which `text` starts with.
fn balanced_length(text: &[u8], open: u8, close: u8) -> Option<usize> {
    let mut depth = 1isize;
    let last = memchr::memchr2_iter(open, close, text).skip(1).find(|&at| {
        depth += if text[at] == close { -1 } else { 1 };
        depth == 0
    });
    last.map(|last| last + 1)
}
