//! The `integer` library.

use super::*;
use crate::number::{parse_integer, parse_unsigned};

pub(super) const CONSTANTS: &[(&str, i64)] = &[("maxsigned", i64::MAX), ("minsigned", i64::MIN)];

pub(super) const FUNCTIONS: Functions = &[
    ("add", pure!(|a: i64, b: i64| a.wrapping_add(b))),
    ("arshift", pure!(|n: i64, by: i64| arshift(n, by))),
    ("band", |cx| cx.ret(cx.fold(0, -1i64, |a, b| a & b)?)),
    ("bnot", pure!(|n: i64| !n)),
    ("bor", |cx| cx.ret(cx.fold(0, 0i64, |a, b| a | b)?)),
    ("bswap", pure!(|n: i64| n.swap_bytes())),
    ("btest", |cx| cx.ret(cx.fold(0, -1i64, |a, b| a & b)? != 0)),
    ("bxor", |cx| cx.ret(cx.fold(0, 0i64, |a, b| a ^ b)?)),
    (
        "clamp",
        pure!(cx, |n: i64, low: i64, high: i64| {
            math::clamp(n, low, high).ok_or_else(|| cx.bad_argument(2, math::BOUNDS_CROSSED))?
        }),
    ),
    ("countlz", pure!(|n: i64| i64::from(n.leading_zeros()))),
    ("countrz", pure!(|n: i64| i64::from(n.trailing_zeros()))),
    ("create", pure!(|n: f64| create(n))),
    ("div", |cx| divide(cx, i64::checked_div)),
    ("extract", pure!(cx, |n: i64| field(cx, 1).map(|(at, mask)| n >> at & mask)?)),
    ("fromstring", from_string),
    ("ge", pure!(|a: i64, b: i64| a >= b)),
    ("gt", pure!(|a: i64, b: i64| a > b)),
    ("idiv", |cx| divide(cx, |a, b| Some(a.checked_div(b)? - i64::from(rounds_up(a, b))))),
    ("le", pure!(|a: i64, b: i64| a <= b)),
    ("lrotate", pure!(|n: i64, by: i64| n.rotate_left(by as u32))),
    ("lshift", pure!(|n: i64, by: i64| shift(n, by))),
    ("lt", pure!(|a: i64, b: i64| a < b)),
    ("max", |cx| cx.ret(cx.fold(1, cx.check(0)?, i64::max)?)),
    ("min", |cx| cx.ret(cx.fold(1, cx.check(0)?, i64::min)?)),
    ("mod", |cx| divide(cx, |a, b| Some(a.wrapping_rem(b) + if rounds_up(a, b) { b } else { 0 }))),
    ("mul", pure!(|a: i64, b: i64| a.wrapping_mul(b))),
    ("neg", pure!(|n: i64| n.wrapping_neg())),
    ("rem", |cx| divide(cx, |a, b| Some(a.wrapping_rem(b)))),
    (
        "replace",
        pure!(cx, |n: i64, new: i64| {
            field(cx, 2).map(|(at, mask)| n & !(mask << at) | (new & mask) << at)?
        }),
    ),
    ("rrotate", pure!(|n: i64, by: i64| n.rotate_right(by as u32))),
    ("rshift", pure!(|n: i64, by: i64| shift(n, by.saturating_neg()))),
    ("sub", pure!(|a: i64, b: i64| a.wrapping_sub(b))),
    ("tonumber", pure!(|n: i64| n as f64)),
    ("udiv", |cx| divide(cx, |a, b| Some((a as u64 / b as u64) as i64))),
    ("uge", pure!(|a: i64, b: i64| a as u64 >= b as u64)),
    ("ugt", pure!(|a: i64, b: i64| a as u64 > b as u64)),
    ("ule", pure!(|a: i64, b: i64| a as u64 <= b as u64)),
    ("ult", pure!(|a: i64, b: i64| (a as u64) < b as u64)),
    ("urem", |cx| divide(cx, |a, b| Some((a as u64 % b as u64) as i64))),
];

#[inline(always)]
pub(crate) fn create(number: f64) -> Option<i64> {
    (number as i64 as f64 == number && number < i64::MAX as f64).then_some(number as i64)
}

/// Left, or right for a negative amount, bringing in zeros.
#[inline(always)]
pub(crate) fn shift(n: i64, by: i64) -> i64 {
    match by {
        0..64 => n << by,
        -63..0 => (n as u64 >> -by) as i64,
        _ => 0,
    }
}

#[inline(always)]
pub(crate) fn arshift(n: i64, by: i64) -> i64 {
    if by < 0 { shift(n, by.saturating_neg()) } else { n >> by.min(63) }
}

/// Whether division towards zero gives more than division towards minus infinity.
fn rounds_up(a: i64, b: i64) -> bool {
    a.wrapping_rem(b) != 0 && (a < 0) != (b < 0)
}

fn divide(cx: &Context, by_nonzero: fn(i64, i64) -> Option<i64>) -> Outcome {
    match (cx.check(0)?, cx.check(1)?) {
        (_, 0) => Err(cx.error("division by zero")),
        (a, b) => cx.ret(by_nonzero(a, b).ok_or_else(|| cx.error("integer overflow"))?),
    }
}

fn field(cx: &Context, index: usize) -> Flow<(i64, i64)> {
    let (at, width) = (cx.check(index)?, cx.optional(index + 1)?.unwrap_or(1));
    bit32::check_field(cx, index, [at, width], 64)?;
    Ok((at, (u64::MAX >> (64 - width)) as i64))
}

/// A decimal numeral stops at the largest integer. In any other base it may set the sign bit.
fn from_string(cx: &mut Context) -> Outcome {
    let (text, base) = (cx.bytes(0)?, cx.int_or(1, 10)?);
    cx.require((2..=36).contains(&base), 1, "base out of range")?;
    let bits = |base| parse_unsigned(text, base).map(|bits| bits as i64);
    cx.ret(match parse_integer(text, 10).filter(|_| base == 10) {
        Some((true, size)) => Some(0i64.saturating_sub_unsigned(size.unwrap_or(u64::MAX))),
        Some((false, size)) => Some(0i64.saturating_add_unsigned(size.unwrap_or(u64::MAX))),
        None if base == 10 => bits(16).filter(|_| text.iter().any(|byte| b"xX".contains(byte))),
        None => bits(base as u32),
    })
}
