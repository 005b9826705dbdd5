//! Reading a native function's arguments, with Luau's conversions and its words for a wrong one.

use std::fmt::Display;

use super::*;
use crate::engine::{Buffer, Str, Thread, Thrown, truncate};
use crate::number::{append_number, to_number};

pub(crate) trait Argument<'a>: Sized {
    const NAME: &'static str;

    /// The value, if it needs no conversion.
    fn exact(value: Value<'a>) -> Option<Self>;

    #[inline]
    fn converted(_: &'a Context<'_>, _index: usize) -> Option<Self> {
        None
    }
}

macro_rules! plain_arguments {
    ($($type:ty: $name:literal $getter:ident),*) => {$(
        impl<'a> Argument<'a> for $type {
            const NAME: &'static str = $name;

            #[inline(always)]
            fn exact(value: Value<'a>) -> Option<Self> {
                value.$getter()
            }
        }
    )*};
}

plain_arguments!(
    i64: "integer" as_integer, [f32; 3]: "vector" as_vector, &'a Table: "table" as_table,
    &'a Buffer: "buffer" as_buffer, &'a Thread: "thread" as_thread
);

macro_rules! numeric_arguments {
    ($($type:ty: $exact:expr, $converted:expr;)*) => {$(
        impl<'a> Argument<'a> for $type {
            const NAME: &'static str = "number";

            #[inline(always)]
            fn exact(value: Value<'a>) -> Option<Self> {
                value.as_number().and_then($exact)
            }

            fn converted(cx: &'a Context<'_>, index: usize) -> Option<Self> {
                to_number(cx.arg(index)).map($converted)
            }
        }
    )*};
}

// An `i32` is a position or count, cut towards zero. A `u32` is the low bits of one, for `bit32`.
numeric_arguments! {
    f64: Some, |number| number;
    i32: |number| truncate(number).try_into().ok(), |number| number as i32;
    u32: |number| Some(truncate(number) as u32), |number| truncate(number) as u32;
}

impl<'a> Argument<'a> for &'a Str {
    const NAME: &'static str = "string";

    #[inline(always)]
    fn exact(value: Value<'a>) -> Option<Self> {
        value.as_string()
    }

    /// A number is replaced by its text, which keeps that alive.
    fn converted(cx: &'a Context<'_>, index: usize) -> Option<Self> {
        let mut text = Vec::new();
        append_number(cx.arg(index).as_number()?, &mut text);
        let string = cx.heap.string(text);
        cx.set(index, string);
        Some(string)
    }
}

/// Any value, nil included, so long as it is given.
impl<'a> Argument<'a> for Value<'a> {
    const NAME: &'static str = "";

    #[inline(always)]
    fn exact(value: Value<'a>) -> Option<Self> {
        Some(value)
    }
}

impl Context<'_> {
    #[inline]
    pub(super) fn check<'a, T: Argument<'a>>(&'a self, index: usize) -> Flow<T> {
        match T::exact(self.arg(index)) {
            Some(value) if index < self.count() => Ok(value),
            _ => T::converted(self, index).ok_or_else(|| self.wrong_type(index, T::NAME)),
        }
    }

    #[inline]
    pub(super) fn optional<'a, T: Argument<'a>>(&'a self, index: usize) -> Flow<Option<T>> {
        if self.arg(index).is_nil() { Ok(None) } else { self.check(index).map(Some) }
    }

    #[inline]
    pub(super) fn bytes(&self, index: usize) -> Flow<&[u8]> {
        Ok(self.check::<&Str>(index)?)
    }

    /// An optional position or count, widened so that arithmetic on it cannot overflow.
    #[inline]
    pub(super) fn int_or(&self, index: usize, default: i64) -> Flow<i64> {
        Ok(self.optional::<i32>(index)?.map_or(default, i64::from))
    }

    #[inline]
    pub(super) fn int(&self, index: usize) -> Flow<i64> {
        self.check::<i32>(index).map(i64::from)
    }

    pub(super) fn function(&self, index: usize) -> Flow<Value<'_>> {
        let value = self.arg(index);
        if value.is_function() { Ok(value) } else { Err(self.wrong_type(index, "function")) }
    }

    /// Combines all the arguments from `first` on.
    pub(super) fn fold<'a, T: Argument<'a>>(
        &'a self,
        first: usize,
        start: T,
        combine: impl Fn(T, T) -> T,
    ) -> Flow<T> {
        (first..self.count()).try_fold(start, |total, index| Ok(combine(total, self.check(index)?)))
    }

    #[inline]
    pub(super) fn require(&self, holds: bool, index: usize, problem: &str) -> Flow {
        if holds { Ok(()) } else { Err(self.bad_argument(index, problem)) }
    }

    #[cold]
    pub(super) fn bad_argument(&self, index: usize, problem: impl Display) -> Thrown {
        self.error(format!("invalid argument #{}{} ({problem})", index + 1, self.addressee()))
    }

    #[cold]
    pub(super) fn wrong_type(&self, index: usize, expected: &str) -> Thrown {
        if index < self.count() {
            let got = self.type_of(self.arg(index));
            return self.bad_argument(index, format_args!("{expected} expected, got {got}"));
        }
        self.error(match expected {
            "" => format!("missing argument #{}", index + 1),
            _ => {
                format!("missing argument #{}{} ({expected} expected)", index + 1, self.addressee())
            }
        })
    }

    fn addressee(&self) -> String {
        if self.name().is_empty() { String::new() } else { format!(" to '{}'", self.name()) }
    }

    /// Returns a string that was built in a buffer from `text`.
    pub(super) fn ret_text(&self, text: Vec<u8>) -> Outcome {
        self.ret(self.finish_text(text)?)
    }

    /// Counts the work of going through that many bytes or values.
    #[inline]
    pub(super) fn spend_on(&self, items: usize) -> Flow {
        self.spend(items / 16)
    }

    pub(super) fn store(&self, table: &Table, index: i64, value: Value<'_>) -> Flow {
        table.set_at(&self.heap, index, value).map_err(|error| self.table_fault(error))
    }
}
