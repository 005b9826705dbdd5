//! The `buffer` library.

use std::cell::Cell;

use super::*;
use crate::engine::{Buffer, MAX_STRING, Str};

macro_rules! read {
    ($stored:ty => $result:ty) => {
        pure!(cx, |buffer: &Buffer, offset: i32| {
            <$result>::from(<$stored>::from_le_bytes(in_bounds(cx, buffer.read(offset.into()))?))
        })
    };
}

macro_rules! write {
    ($given:ty => $stored:ty) => {
        |cx| {
            let (buffer, offset) = (cx.check::<&Buffer>(0)?, cx.int(1)?);
            let bytes = (cx.check::<$given>(2)? as $stored).to_le_bytes();
            in_bounds(cx, buffer.write(offset, &bytes)).map(|()| Returned(0))
        }
    };
}

pub(super) const FUNCTIONS: Functions = &[
    ("copy", copy),
    ("create", |cx| {
        let size = cx.int(0)?;
        cx.require(size >= 0, 0, "size")?;
        cx.ret(create(cx, size as usize)?)
    }),
    ("fill", fill),
    (
        "fromstring",
        pure!(cx, |text: &Str| {
            let buffer = create(cx, text.len())?;
            in_bounds(cx, buffer.write(0, text)).map(|()| buffer)?
        }),
    ),
    ("len", pure!(|buffer: &Buffer| buffer.bytes().len())),
    ("readbits", read_bits),
    ("readf32", read!(f32 => f64)),
    ("readf64", read!(f64 => f64)),
    ("readi16", read!(i16 => f64)),
    ("readi32", read!(i32 => f64)),
    ("readi8", read!(i8 => f64)),
    ("readinteger", read!(i64 => i64)),
    ("readstring", |cx| {
        let (buffer, offset, size) = (cx.check::<&Buffer>(0)?, cx.int(1)?, cx.int(2)?);
        cx.require(size >= 0, 2, "size")?;
        to_string(cx, range(cx, buffer, offset, size)?)
    }),
    ("readu16", read!(u16 => f64)),
    ("readu32", read!(u32 => f64)),
    ("readu8", read!(u8 => f64)),
    ("tostring", |cx| to_string(cx, cx.check::<&Buffer>(0)?.bytes())),
    ("writebits", write_bits),
    ("writef32", write!(f64 => f32)),
    ("writef64", write!(f64 => f64)),
    ("writei16", write!(u32 => u16)),
    ("writei32", write!(u32 => u32)),
    ("writei8", write!(u32 => u8)),
    ("writeinteger", write!(i64 => i64)),
    ("writestring", write_string),
    ("writeu16", write!(u32 => u16)),
    ("writeu32", write!(u32 => u32)),
    ("writeu8", write!(u32 => u8)),
];

fn in_bounds<T>(cx: &Context, access: Option<T>) -> Flow<T> {
    access.ok_or_else(|| cx.error("buffer access out of bounds"))
}

fn range<'a>(cx: &Context, buffer: &'a Buffer, offset: i64, size: i64) -> Flow<&'a [Cell<u8>]> {
    let range = in_bounds(cx, usize::try_from(size).ok().and_then(|n| buffer.range(offset, n)))?;
    cx.spend_on(range.len() / 16).map(|()| range)
}

fn create<'a>(cx: &'a Context, size: usize) -> Flow<&'a Buffer> {
    if size > MAX_STRING {
        return Err(cx.fault("memory allocation error: block too big"));
    }
    cx.check_room(size).map(|()| cx.heap.buffer(size))
}

fn to_string(cx: &Context, bytes: &[Cell<u8>]) -> Outcome {
    let mut text = cx.text();
    text.extend(bytes.iter().map(Cell::get));
    cx.ret_text(text)
}

fn write_string(cx: &mut Context) -> Outcome {
    let (buffer, offset, text) = (cx.check::<&Buffer>(0)?, cx.int(1)?, cx.bytes(2)?);
    let count = cx.int_or(3, text.len() as i64)?;
    cx.require(count >= 0, 3, "count")?;
    let text = text.get(..count as usize).ok_or_else(|| cx.error("string length overflow"))?;
    cx.spend_on(text.len() / 16)?;
    in_bounds(cx, buffer.write(offset, text)).map(|()| Returned(0))
}

fn copy(cx: &mut Context) -> Outcome {
    let (target, to) = (cx.check::<&Buffer>(0)?, cx.int(1)?);
    let (source, from) = (cx.check::<&Buffer>(2)?, cx.int_or(3, 0)?);
    let size = cx.int_or(4, source.bytes().len() as i64 - from)?;
    in_bounds(cx, target.copy(to, range(cx, source, from, size)?)).map(|()| Returned(0))
}

fn fill(cx: &mut Context) -> Outcome {
    let (buffer, offset, value) = (cx.check::<&Buffer>(0)?, cx.int(1)?, cx.check::<u32>(2)?);
    let size = cx.int_or(3, buffer.bytes().len() as i64 - offset)?;
    range(cx, buffer, offset, size)?.iter().for_each(|byte| byte.set(value as u8));
    Ok(Returned(0))
}

/// The bytes that hold the bits which the arguments name, and a mask of those bits in them.
fn bit_field<'a>(cx: &'a Context) -> Flow<(&'a [Cell<u8>], u64)> {
    let (buffer, offset, count) = (cx.check::<&Buffer>(0)?, cx.check::<f64>(1)? as i64, cx.int(2)?);
    in_bounds(cx, (offset >= 0).then_some(()))?;
    if !(0..=32).contains(&count) {
        return Err(cx.error("bit count is out of range of [0; 32]"));
    }
    let bytes = range(cx, buffer, offset / 8, (offset % 8 + count + 7) / 8)?;
    Ok((bytes, ((1 << count) - 1) << (offset % 8)))
}

fn little_endian(bytes: &[Cell<u8>]) -> u64 {
    bytes.iter().rfold(0, |word, byte| word << 8 | u64::from(byte.get()))
}

fn read_bits(cx: &mut Context) -> Outcome {
    let (bytes, mask) = bit_field(cx)?;
    cx.ret((little_endian(bytes) & mask).unbounded_shr(mask.trailing_zeros()) as u32)
}

fn write_bits(cx: &mut Context) -> Outcome {
    let (bytes, mask) = bit_field(cx)?;
    let value = u64::from(cx.check::<u32>(3)?).unbounded_shl(mask.trailing_zeros());
    let word = little_endian(bytes) & !mask | value & mask;
    bytes.iter().zip(word.to_le_bytes()).for_each(|(byte, new)| byte.set(new));
    Ok(Returned(0))
}
