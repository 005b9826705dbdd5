//! The `vector` library, for three components.

use super::*;
use crate::engine::Str;

type Vector = [f32; 3];

pub(super) const CONSTANTS: &[(&str, Vector)] = &[("one", [1.0; 3]), ("zero", [0.0; 3])];

pub(super) const FUNCTIONS: Functions = &[
    ("abs", pure!(|v: Vector| v.map(f32::abs))),
    ("angle", angle),
    ("ceil", pure!(|v: Vector| v.map(f32::ceil))),
    ("clamp", clamp),
    (
        "create",
        pure!(cx, |x: f64, y: f64| {
            let z: f64 = if cx.count() > 2 { cx.check(2)? } else { 0.0 };
            [x as f32, y as f32, z as f32]
        }),
    ),
    ("cross", pure!(|a: Vector, b: Vector| cross(a, b))),
    ("dot", pure!(|a: Vector, b: Vector| f64::from(dot(a, b)))),
    ("floor", pure!(|v: Vector| v.map(f32::floor))),
    (
        "lerp",
        pure!(|a: Vector, b: Vector, t: f64| {
            each(a, b, |a, b| if t as f32 == 1.0 { b } else { a + (b - a) * t as f32 })
        }),
    ),
    ("magnitude", pure!(|v: Vector| f64::from(dot(v, v).sqrt()))),
    ("max", |cx| cx.ret(cx.fold(1, cx.check(0)?, |a, b| each(a, b, math::max))?)),
    ("min", |cx| cx.ret(cx.fold(1, cx.check(0)?, |a, b| each(a, b, math::min))?)),
    ("normalize", pure!(|v: Vector| normalize(v))),
    ("sign", pure!(|v: Vector| v.map(|x| math::sign(x.into()) as f32))),
];

#[inline(always)]
pub(crate) fn each(a: Vector, b: Vector, combine: impl Fn(f32, f32) -> f32) -> Vector {
    [combine(a[0], b[0]), combine(a[1], b[1]), combine(a[2], b[2])]
}

#[inline(always)]
pub(crate) fn dot(a: Vector, b: Vector) -> f32 {
    a[0] * b[0] + a[1] * b[1] + a[2] * b[2]
}

#[inline(always)]
pub(crate) fn cross(a: Vector, b: Vector) -> Vector {
    [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]]
}

#[inline(always)]
pub(crate) fn normalize(v: Vector) -> Vector {
    let factor = 1.0 / dot(v, v).sqrt();
    [v[0] * factor, v[1] * factor, v[2] * factor]
}

fn angle(cx: &mut Context) -> Outcome {
    let (a, b, axis) = (cx.check(0)?, cx.check(1)?, cx.optional(2)?);
    let normal = cross(a, b);
    let angle = f64::from(dot(normal, normal).sqrt()).atan2(dot(a, b).into());
    cx.ret(if axis.is_some_and(|axis| dot(normal, axis) < 0.0) { -angle } else { angle })
}

fn clamp(cx: &mut Context) -> Outcome {
    let (mut v, low, high): (Vector, Vector, Vector) = (cx.check(0)?, cx.check(1)?, cx.check(2)?);
    for (axis, name) in ["x", "y", "z"].into_iter().enumerate() {
        v[axis] = math::clamp(v[axis], low[axis], high[axis]).ok_or_else(|| {
            cx.bad_argument(2, format!("max.{name} must be greater than or equal to min.{name}"))
        })?;
    }
    cx.ret(v)
}

/// The `__index` of vectors.
pub(super) fn index(cx: &mut Context) -> Outcome {
    let (v, name): (Vector, &Str) = (cx.check(0)?, cx.check(1)?);
    match &**name {
        b"x" | b"X" => cx.ret(f64::from(v[0])),
        b"y" | b"Y" => cx.ret(f64::from(v[1])),
        b"z" | b"Z" => cx.ret(f64::from(v[2])),
        _ => Err(cx.error(format!("attempt to index vector with '{name}'"))),
    }
}
