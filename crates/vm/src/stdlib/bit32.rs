//! The `bit32` library.

use super::*;

pub(super) const FUNCTIONS: Functions = &[
    ("arshift", pure!(|n: u32, by: i32| arshift(n, by))),
    ("band", |cx| cx.ret(cx.fold(0, u32::MAX, |a, b| a & b)?)),
    ("bnot", pure!(|n: u32| !n)),
    ("bor", |cx| cx.ret(cx.fold(0, 0u32, |a, b| a | b)?)),
    ("btest", |cx| cx.ret(cx.fold(0, u32::MAX, |a, b| a & b)? != 0)),
    ("bxor", |cx| cx.ret(cx.fold(0, 0u32, |a, b| a ^ b)?)),
    ("byteswap", pure!(|n: u32| n.swap_bytes())),
    ("countlz", pure!(|n: u32| n.leading_zeros())),
    ("countrz", pure!(|n: u32| n.trailing_zeros())),
    ("extract", pure!(cx, |n: u32| field(cx, 1).map(|(at, mask)| n >> at & mask)?)),
    ("lrotate", pure!(|n: u32, by: i32| n.rotate_left(by as u32))),
    ("lshift", pure!(|n: u32, by: i32| shift(n, by))),
    (
        "replace",
        pure!(cx, |n: u32, new: u32| {
            field(cx, 2).map(|(at, mask)| n & !(mask << at) | (new & mask) << at)?
        }),
    ),
    ("rrotate", pure!(|n: u32, by: i32| n.rotate_right(by as u32))),
    ("rshift", pure!(|n: u32, by: i32| shift(n, by.saturating_neg()))),
];

/// Left, or right for a negative amount.
#[inline(always)]
fn shift(n: u32, by: i32) -> u32 {
    if by < 0 { n.unbounded_shr(by.unsigned_abs()) } else { n.unbounded_shl(by as u32) }
}

#[inline(always)]
pub(crate) fn arshift(n: u32, by: i32) -> u32 {
    if by < 0 { shift(n, by.saturating_neg()) } else { (n as i32 >> by.min(31)) as u32 }
}

/// The low `width` bits, if a field that wide fits at that position.
#[inline(always)]
pub(crate) fn mask(at: i32, width: i32) -> Option<u32> {
    (at >= 0 && width > 0 && at <= 32 - width).then(|| u32::MAX >> (32 - width))
}

/// Checks the position and width of a field, the arguments at `index` and after, in `bits` bits.
pub(super) fn check_field(cx: &Context, index: usize, [at, width]: [i64; 2], bits: i64) -> Flow {
    cx.require(at >= 0, index, "field cannot be negative")?;
    cx.require(width > 0, index + 1, "width must be positive")?;
    if at > bits - width { Err(cx.error("trying to access non-existent bits")) } else { Ok(()) }
}

fn field(cx: &Context, index: usize) -> Flow<(i64, u32)> {
    let (at, width) = (cx.int(index)?, cx.int_or(index + 1, 1)?);
    check_field(cx, index, [at, width], 32)?;
    Ok((at, u32::MAX >> (32 - width)))
}
