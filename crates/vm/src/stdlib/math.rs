//! The `math` library.

use std::f64::consts;

use super::*;
use crate::engine::{floor, truncate};
use crate::number::scale;

pub(crate) const DEGREE: f64 = consts::PI / 180.0;

pub(super) const CONSTANTS: &[(&str, f64)] = &[
    ("e", consts::E),
    ("huge", f64::INFINITY),
    ("nan", f64::NAN),
    ("phi", consts::GOLDEN_RATIO),
    ("pi", consts::PI),
    ("sqrt2", consts::SQRT_2),
    ("tau", consts::TAU),
];

pub(super) const FUNCTIONS: Functions = &[
    ("abs", pure!(|x: f64| x.abs())),
    ("acos", pure!(|x: f64| x.acos())),
    ("asin", pure!(|x: f64| x.asin())),
    ("atan", pure!(|x: f64| x.atan())),
    ("atan2", pure!(|y: f64, x: f64| y.atan2(x))),
    ("ceil", pure!(|x: f64| x.ceil())),
    (
        "clamp",
        pure!(cx, |x: f64, low: f64, high: f64| {
            clamp(x, low, high).ok_or_else(|| cx.bad_argument(2, BOUNDS_CROSSED))?
        }),
    ),
    ("cos", pure!(|x: f64| x.cos())),
    ("cosh", pure!(|x: f64| x.cosh())),
    ("deg", pure!(|x: f64| x / DEGREE)),
    ("exp", pure!(|x: f64| x.exp())),
    ("floor", pure!(|x: f64| floor(x))),
    ("fmod", pure!(|x: f64, y: f64| fmod(x, y))),
    ("frexp", frexp),
    ("isfinite", pure!(|x: f64| x.is_finite())),
    ("isinf", pure!(|x: f64| x.is_infinite())),
    ("isnan", pure!(|x: f64| x.is_nan())),
    ("ldexp", pure!(|x: f64, exponent: i32| scale(x, exponent.into()))),
    ("lerp", pure!(|a: f64, b: f64, t: f64| lerp(a, b, t))),
    ("log", log),
    ("log10", pure!(|x: f64| x.log10())),
    (
        "map",
        pure!(|x: f64, from: f64, to: f64, low: f64, high: f64| {
            low + (x - from) * (high - low) / (to - from)
        }),
    ),
    ("max", |cx| cx.ret(cx.fold::<f64>(1, cx.check(0)?, max)?)),
    ("min", |cx| cx.ret(cx.fold::<f64>(1, cx.check(0)?, min)?)),
    ("modf", modf),
    ("noise", |cx| {
        let (x, y, z) = (cx.check(0)?, cx.optional(1)?, cx.optional(2)?);
        cx.ret(noise::perlin(x, y.unwrap_or(0.0), z.unwrap_or(0.0)))
    }),
    ("pow", pure!(|x: f64, y: f64| x.powf(y))),
    ("rad", pure!(|x: f64| x * DEGREE)),
    ("random", random),
    ("randomseed", |cx| {
        cx.host.random.set(seeded(cx.int(0)? as u64));
        Ok(Returned(0))
    }),
    ("round", pure!(|x: f64| x.round())),
    ("sign", pure!(|x: f64| sign(x))),
    ("sin", pure!(|x: f64| x.sin())),
    ("sinh", pure!(|x: f64| x.sinh())),
    ("sqrt", pure!(|x: f64| x.sqrt())),
    ("tan", pure!(|x: f64| x.tan())),
    ("tanh", pure!(|x: f64| x.tanh())),
];

pub(super) const BOUNDS_CROSSED: &str = "max must be greater than or equal to min";

/// The first, unless the second is greater. So a NaN wins only when it comes first.
#[inline(always)]
pub(crate) fn max<T: PartialOrd>(a: T, b: T) -> T {
    if b > a { b } else { a }
}

#[inline(always)]
pub(crate) fn min<T: PartialOrd>(a: T, b: T) -> T {
    if b < a { b } else { a }
}

#[inline(always)]
pub(crate) fn clamp<T: PartialOrd>(x: T, low: T, high: T) -> Option<T> {
    (low <= high).then(|| min(max(x, low), high))
}

/// `%` on doubles works bit by bit, so whole numbers go through the processor's division.
#[inline(always)]
pub(crate) fn fmod(x: f64, y: f64) -> f64 {
    let whole = |n: f64| Some(truncate(n)).filter(|&whole| whole as f64 == n && whole < i64::MAX);
    let remainder = whole(x).zip(whole(y)).and_then(|(x, y)| x.checked_rem(y));
    remainder.map_or_else(|| x % y, |remainder| (remainder as f64).copysign(x))
}

#[inline(always)]
pub(crate) fn lerp(a: f64, b: f64, t: f64) -> f64 {
    if t == 1.0 { b } else { a + (b - a) * t }
}

#[inline(always)]
pub(crate) fn sign(x: f64) -> f64 {
    f64::from(i32::from(x > 0.0) - i32::from(x < 0.0))
}

fn frexp(cx: &mut Context) -> Outcome {
    let x: f64 = cx.check(0)?;
    let raised = if x.is_subnormal() { 64 } else { 0 };
    let biased = (scale(x, raised).to_bits() >> 52 & 0x7ff) as i64;
    let exponent = if x == 0.0 || !x.is_finite() { 0 } else { biased - 1022 - raised };
    cx.push(scale(x, -exponent));
    cx.push(exponent as f64);
    Ok(Returned(2))
}

fn modf(cx: &mut Context) -> Outcome {
    let x: f64 = cx.check(0)?;
    cx.push(x.trunc());
    cx.push(if x.is_infinite() { 0.0 } else { x.fract() }.copysign(x));
    Ok(Returned(2))
}

fn log(cx: &mut Context) -> Outcome {
    let x: f64 = cx.check(0)?;
    cx.ret(match cx.optional::<f64>(1)? {
        None => x.ln(),
        Some(2.0) => x.log2(),
        Some(10.0) => x.log10(),
        Some(base) => x.ln() / base.ln(),
    })
}

/// The generator is PCG32, on the stream that gives Luau's sequence for a seed.
fn advance(state: u64) -> u64 {
    state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(105)
}

pub(crate) fn seeded(seed: u64) -> u64 {
    advance(advance(0).wrapping_add(seed))
}

fn random(cx: &mut Context) -> Outcome {
    let bits = || {
        let state = cx.host.random.replace(advance(cx.host.random.get()));
        u64::from((((state >> 18 ^ state) >> 27) as u32).rotate_right((state >> 59) as u32))
    };
    let (low, high) = match cx.count() {
        0 => return cx.ret((bits() | bits() << 32) as f64 / 2f64.powi(64)),
        1 => (1, cx.int(0)?),
        2 => (cx.int(0)?, cx.int(1)?),
        _ => return Err(cx.error("wrong number of arguments")),
    };
    cx.require(low <= high, cx.count() - 1, "interval is empty")?;
    cx.require(high - low < u32::MAX.into(), 1, "interval is too large")?;
    cx.ret((low + (((high - low + 1) as u64 * bits()) >> 32) as i64) as f64)
}
