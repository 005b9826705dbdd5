//! Building strings: `..`, interpolation and `tostring`.

use std::io::Write;

use super::{Engine, Flow};
use crate::engine::{MAX_STRING, Meta, Str, Tag, Value};
use crate::number::{append_number, append_string_or_number};

/// A buffer that has grown past this is not kept for the next string.
const MAX_SCRATCH: usize = 1 << 20;

impl Engine {
    /// An empty buffer to build a string in.
    #[inline]
    pub(crate) fn text(&self) -> Vec<u8> {
        self.scratch.take()
    }

    /// Makes a string of a buffer from `text`.
    pub(crate) fn finish_text(&self, mut text: Vec<u8>) -> Flow<&Str> {
        self.check_text(text.len())?;
        self.spend(text.len() / 256)?;
        let string = self.heap.string(&text);
        if text.capacity() <= MAX_SCRATCH {
            text.clear();
            self.scratch.set(text);
        }
        Ok(string)
    }

    /// Checks that a string may grow to this length.
    #[inline]
    pub(crate) fn check_text(&self, length: usize) -> Flow {
        self.check_room(length)?;
        if length > MAX_STRING { Err(self.fault("string length overflow")) } else { Ok(()) }
    }

    /// Joins the values if all are strings or numbers.
    #[inline]
    pub(super) fn join<'a>(&self, values: impl Iterator<Item = Value<'a>>) -> Flow<Option<&Str>> {
        let mut text = self.text();
        for value in values {
            if !append_string_or_number(value, &mut text) {
                return Ok(None);
            }
            self.check_text(text.len())?;
        }
        self.finish_text(text).map(Some)
    }

    /// `left .. right`. This may run code.
    pub(super) fn concat<'a>(&'a self, left: Value<'a>, right: Value<'a>) -> Flow<Value<'a>> {
        if let Some(joined) = self.join([left, right].into_iter())? {
            return Ok(joined.into());
        }
        match self.metamethod(left, Meta::Concat).or_else(|| self.metamethod(right, Meta::Concat)) {
            Some(function) => self.call_with(function, &[left, right]),
            None => {
                let (left, right) = (self.type_of(left), self.type_of(right));
                Err(self.fault(format!("attempt to concatenate {left} with {right}")))
            }
        }
    }

    /// Appends what `tostring` makes of a value. This may run code.
    pub(super) fn display(&self, value: Value<'_>, text: &mut Vec<u8>) -> Flow {
        if append_string_or_number(value, text) {
            return self.check_text(text.len());
        }
        if let Some(function) = self.metamethod(value, Meta::ToString) {
            if !append_string_or_number(self.call_with(function, &[value])?, text) {
                return Err(self.error("'__tostring' must return a string"));
            }
            return self.check_text(text.len());
        }
        self.display_raw(value, text);
        Ok(())
    }

    /// Appends what `tostring` makes of a value that has no `__tostring`.
    pub(crate) fn display_raw(&self, value: Value<'_>, text: &mut Vec<u8>) {
        if let Some(vector) = value.as_vector() {
            for (separator, component) in ["", ", ", ", "].into_iter().zip(vector) {
                text.extend(separator.as_bytes());
                append_number(component.into(), text);
            }
        } else if !append_string_or_number(value, text) {
            let written = match value.tag() {
                Tag::Nil => write!(text, "nil"),
                Tag::False | Tag::True => write!(text, "{}", value.is_truthy()),
                Tag::Integer => write!(text, "{}", value.bits() as i64),
                _ => write!(text, "{}: {:#018x}", self.type_of(value), value.bits()),
            };
            written.expect("a vector takes any bytes");
        }
    }
}
