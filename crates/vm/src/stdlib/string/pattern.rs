//! Lua patterns, matched by backtracking.
//!
//! The pattern is read as it is matched, because a fault in a part that is never reached is no
//! error. The matcher counts its steps, so that a limit can stop one that backtracks for ever.

use std::ops::Range;

use super::*;
use crate::number::is_space;

const MAX_CAPTURES: usize = 32;
const MAX_DEPTH: u32 = 200;

#[derive(Clone, Copy)]
pub(super) enum Capture {
    Open(u32),
    Text(u32, u32),
    Position(u32),
}

/// Something that matches one byte.
#[derive(Clone, Copy)]
enum Class<'a> {
    Any,
    Byte(u8),
    /// Such as `%d`.
    Named {
        bit: u32,
        is_negated: bool,
    },
    /// What is between the brackets.
    Set(&'a [u8]),
}

/// For each byte, a bit for every letter that names a class with it in, counting from `a`.
static CLASSES: [u32; 256] = {
    let mut classes = [0; 256];
    let mut byte = 0u8;
    while byte.is_ascii() {
        classes[byte as usize] = byte.is_ascii_alphabetic() as u32 * bit(b'a')
            + byte.is_ascii_control() as u32 * bit(b'c')
            + byte.is_ascii_digit() as u32 * bit(b'd')
            + byte.is_ascii_graphic() as u32 * bit(b'g')
            + byte.is_ascii_lowercase() as u32 * bit(b'l')
            + byte.is_ascii_punctuation() as u32 * bit(b'p')
            + is_space(byte) as u32 * bit(b's')
            + byte.is_ascii_uppercase() as u32 * bit(b'u')
            + byte.is_ascii_alphanumeric() as u32 * bit(b'w')
            + byte.is_ascii_hexdigit() as u32 * bit(b'x')
            + (byte == 0) as u32 * bit(b'z');
        byte += 1;
    }
    classes
};

const fn bit(letter: u8) -> u32 {
    1 << (letter.to_ascii_lowercase() - b'a')
}

/// What `%` and a byte stand for.
#[inline(always)]
fn escape<'a>(letter: u8) -> Class<'a> {
    match letter.to_ascii_lowercase() {
        b'a' | b'c' | b'd' | b'g' | b'l' | b'p' | b's' | b'u' | b'w' | b'x' | b'z' => {
            Class::Named { bit: bit(letter), is_negated: letter.is_ascii_uppercase() }
        }
        _ => Class::Byte(letter),
    }
}

fn is_in_set(set: &[u8], byte: u8) -> bool {
    let (mut rest, is_negated) = set.strip_prefix(b"^").map_or((set, false), |rest| (rest, true));
    loop {
        let (is_member, after) = match rest {
            [] => return is_negated,
            [b'%', letter, after @ ..] => (escape(*letter).has(byte), after),
            [low, b'-', high, after @ ..] => ((*low..=*high).contains(&byte), after),
            [only, after @ ..] => (*only == byte, after),
        };
        if is_member {
            return !is_negated;
        }
        rest = after;
    }
}

impl Class<'_> {
    #[inline(always)]
    fn has(self, byte: u8) -> bool {
        match self {
            Class::Any => true,
            Class::Byte(only) => only == byte,
            Class::Named { bit, is_negated } => {
                (CLASSES[usize::from(byte)] & bit == 0) == is_negated
            }
            Class::Set(set) => is_in_set(set, byte),
        }
    }
}

pub(super) struct Matcher<'a> {
    vm: &'a Engine,
    text: &'a [u8],
    pattern: &'a [u8],
    captures: [Capture; MAX_CAPTURES],
    count: usize,
    depth: u32,
}

impl<'a> Matcher<'a> {
    pub fn new(vm: &'a Engine, text: &'a [u8], pattern: &'a [u8]) -> Self {
        Matcher {
            vm,
            text,
            pattern,
            captures: [Capture::Open(0); MAX_CAPTURES],
            count: 0,
            depth: 0,
        }
    }

    /// The first match that starts at `from` or, unless it is anchored, later.
    pub fn find(&mut self, from: usize, is_anchored: bool) -> Flow<Option<Range<usize>>> {
        let last = if is_anchored { from.min(self.text.len()) } else { self.text.len() };
        let first_byte = if is_anchored { None } else { self.required_first()? };
        let mut start = from;
        while start <= last {
            if let Some(class) = first_byte {
                let rest = &self.text[start..];
                let skipped = match class {
                    Class::Byte(byte) => memchr::memchr(byte, rest),
                    _ => rest.iter().position(|&byte| class.has(byte)),
                };
                self.vm.spend(skipped.unwrap_or(rest.len()) / 16)?;
                let Some(skipped) = skipped else { break };
                start += skipped;
            }
            self.count = 0;
            if let Some(end) = self.attempt(start, self.pattern)? {
                return Ok(Some(start..end));
            }
            start += 1;
        }
        Ok(None)
    }

    /// What every match starts with, if the pattern makes that plain.
    fn required_first(&self) -> Flow<Option<Class<'a>>> {
        let pattern = self.pattern.strip_prefix(b"(").unwrap_or(self.pattern);
        if let [] | [b'(' | b')' | b'$', ..] | [b'%', b'b' | b'f' | b'0'..=b'9', ..] = pattern {
            return Ok(None);
        }
        let (class, rest) = self.class(pattern)?;
        Ok((!matches!(rest, [b'*' | b'?' | b'-', ..])).then_some(class))
    }

    /// How many values a match gives: its captures, or the whole of it if there are none.
    pub fn results(&self) -> usize {
        self.count.max(1)
    }

    pub fn has_captures(&self) -> bool {
        self.count > 0
    }

    pub fn capture(&self, index: usize, whole: &Range<usize>) -> Flow<Capture> {
        match self.captures[..self.count].get(index) {
            Some(Capture::Open(_)) => Err(self.vm.error("unfinished capture")),
            Some(&capture) => Ok(capture),
            None if index == 0 => Ok(Capture::Text(whole.start as u32, whole.end as u32)),
            None => Err(self.vm.error("invalid capture index")),
        }
    }

    pub fn value(&self, index: usize, whole: &Range<usize>) -> Flow<Value<'a>> {
        Ok(match self.capture(index, whole)? {
            Capture::Text(from, to) => {
                self.vm.heap.string(&self.text[from as usize..to as usize]).into()
            }
            Capture::Position(at) | Capture::Open(at) => (at + 1).into(),
        })
    }

    /// Reads the class that a non-empty pattern starts with.
    #[inline(always)]
    fn class(&self, pattern: &'a [u8]) -> Flow<(Class<'a>, &'a [u8])> {
        Ok(match pattern {
            [b'.', rest @ ..] => (Class::Any, rest),
            [b'%', letter, rest @ ..] => (escape(*letter), rest),
            [b'%'] | [] => return Err(self.vm.error("malformed pattern (ends with '%')")),
            [b'[', rest @ ..] => {
                // The first member may be a `]`.
                let mut end = usize::from(rest.first() == Some(&b'^'));
                loop {
                    end += if rest.get(end) == Some(&b'%') { 2 } else { 1 };
                    match rest.get(end) {
                        Some(b']') => break (Class::Set(&rest[..end]), &rest[end + 1..]),
                        Some(_) => {}
                        None => return Err(self.vm.error("malformed pattern (missing ']')")),
                    }
                }
            }
            [byte, rest @ ..] => (Class::Byte(*byte), rest),
        })
    }

    /// Where a match of `pattern` that starts at `at` ends.
    fn attempt(&mut self, at: usize, pattern: &'a [u8]) -> Flow<Option<usize>> {
        if self.depth == MAX_DEPTH {
            return Err(self.vm.error("pattern too complex"));
        }
        self.vm.spend(1 + pattern.len() / 16)?;
        self.depth += 1;
        let end = self.sequence(at, pattern);
        self.depth -= 1;
        end
    }

    #[inline(always)]
    fn sequence(&mut self, mut at: usize, mut pattern: &'a [u8]) -> Flow<Option<usize>> {
        loop {
            let (next, rest) = match pattern {
                [] => return Ok(Some(at)),
                [b'$'] => return Ok((at == self.text.len()).then_some(at)),
                [b'(', b')', rest @ ..] => {
                    return self.open(Capture::Position(at as u32), at, rest);
                }
                [b'(', rest @ ..] => return self.open(Capture::Open(at as u32), at, rest),
                [b')', rest @ ..] => return self.close(at, rest),
                [b'%', b'b', open, close, rest @ ..] => (self.balanced(at, *open, *close)?, rest),
                [b'%', b'b', ..] => {
                    return Err(self.vm.error("malformed pattern (missing arguments to '%b')"));
                }
                [b'%', b'f', rest @ ..] => self.frontier(at, rest)?,
                [b'%', digit @ b'0'..=b'9', rest @ ..] => (self.repeated(at, digit - b'0')?, rest),
                _ => {
                    let (class, rest) = self.class(pattern)?;
                    let fits = self.text.get(at).is_some_and(|&byte| class.has(byte));
                    match (rest, fits) {
                        ([b'*' | b'?' | b'-', rest @ ..], false) => (Some(at), rest),
                        (_, false) => return Ok(None),
                        ([b'*', rest @ ..], _) => return self.longest(class, at, rest),
                        ([b'+', rest @ ..], _) => return self.longest(class, at + 1, rest),
                        ([b'-', rest @ ..], _) => return self.shortest(class, at, rest),
                        ([b'?', rest @ ..], _) => match self.attempt(at + 1, rest)? {
                            Some(end) => return Ok(Some(end)),
                            None => (Some(at), rest),
                        },
                        _ => (Some(at + 1), rest),
                    }
                }
            };
            let Some(next) = next else { return Ok(None) };
            (at, pattern) = (next, rest);
        }
    }

    fn longest(&mut self, class: Class<'_>, from: usize, rest: &'a [u8]) -> Flow<Option<usize>> {
        let run = self.text[from..].iter().take_while(|&&byte| class.has(byte)).count();
        self.vm.spend(run / 16)?;
        for end in (from..from + run + 1).rev() {
            if let Some(end) = self.attempt(end, rest)? {
                return Ok(Some(end));
            }
        }
        Ok(None)
    }

    fn shortest(&mut self, class: Class<'_>, mut at: usize, rest: &'a [u8]) -> Flow<Option<usize>> {
        loop {
            match self.attempt(at, rest)? {
                None if self.text.get(at).is_some_and(|&byte| class.has(byte)) => at += 1,
                end => return Ok(end),
            }
        }
    }

    fn open(&mut self, capture: Capture, at: usize, rest: &'a [u8]) -> Flow<Option<usize>> {
        let slot = self.captures.get_mut(self.count);
        *slot.ok_or_else(|| self.vm.error("too many captures"))? = capture;
        self.count += 1;
        let end = self.attempt(at, rest)?;
        self.count -= usize::from(end.is_none());
        Ok(end)
    }

    fn close(&mut self, at: usize, rest: &'a [u8]) -> Flow<Option<usize>> {
        let open = |(index, capture): (usize, &Capture)| match *capture {
            Capture::Open(start) => Some((index, start)),
            _ => None,
        };
        let innermost = self.captures[..self.count].iter().enumerate().rev().find_map(open);
        let (index, start) = innermost.ok_or_else(|| self.vm.error("invalid pattern capture"))?;
        self.captures[index] = Capture::Text(start, at as u32);
        let end = self.attempt(at, rest)?;
        if end.is_none() {
            self.captures[index] = Capture::Open(start);
        }
        Ok(end)
    }

    /// `%bxy`
    fn balanced(&self, at: usize, open: u8, close: u8) -> Flow<Option<usize>> {
        if self.text.get(at) != Some(&open) {
            return Ok(None);
        }
        let mut depth = 1;
        let length = self.text[at + 1..].iter().position(|&byte| {
            depth += if byte == close { -1 } else { i32::from(byte == open) };
            depth == 0
        });
        self.vm.spend(length.unwrap_or(self.text.len() - at) / 16)?;
        Ok(length.map(|length| at + length + 2))
    }

    /// `%f[set]`, for which the text has a zero byte at each end.
    fn frontier(&self, at: usize, pattern: &'a [u8]) -> Flow<(Option<usize>, &'a [u8])> {
        if !pattern.starts_with(b"[") {
            return Err(self.vm.error("missing '[' after '%f' in pattern"));
        }
        let (class, rest) = self.class(pattern)?;
        let has = |index: usize| class.has(self.text.get(index).copied().unwrap_or(0));
        Ok(((!has(at.wrapping_sub(1)) && has(at)).then_some(at), rest))
    }

    /// `%1` to `%9`
    fn repeated(&self, at: usize, number: u8) -> Flow<Option<usize>> {
        match self.captures[..self.count].get(usize::from(number).wrapping_sub(1)) {
            Some(&Capture::Text(from, to)) => {
                let earlier = &self.text[from as usize..to as usize];
                self.vm.spend(earlier.len() / 16)?;
                Ok(self.text[at..].starts_with(earlier).then_some(at + earlier.len()))
            }
            Some(Capture::Position(_)) => Ok(None),
            _ => Err(self.vm.error(format!("invalid capture index %{number}"))),
        }
    }
}
