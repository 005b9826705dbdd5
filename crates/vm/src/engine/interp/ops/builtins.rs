//! Library functions computed in place. Each takes only arguments that need no conversion, and
//! otherwise jumps to an ordinary call, which converts them or raises the error.

use super::*;
use crate::engine::{Buffer, Str, Table, Tag, floor};
use crate::stdlib::arguments::Argument;
use crate::stdlib::{base, bit32, integer, math, string, vector};

type Vector = [f32; 3];

/// The first argument is in `b`. The others are packed into `k`, or the second is the number there.
#[inline(always)]
fn argument<'a, const CONSTANT: bool, T: Argument<'a>>(op: Op, index: usize) -> Option<T> {
    T::exact(match index {
        0 => op.b().get(),
        _ if CONSTANT => f64::from_bits(op.k()).into(),
        _ => op.register((op.k() >> (16 * (index - 1))) as u16).get(),
    })
}

/// Copying more is work that must count against the limits.
#[inline(always)]
fn short(bytes: &[u8]) -> Option<&[u8]> {
    (bytes.len() <= 4096).then_some(bytes)
}

/// The handler for a builtin with that many arguments, the last of which may be a constant.
pub fn handler(name: &str, count: usize, has_constant: bool) -> Option<Handler> {
    /// Makes a handler of a closure's parameters and body, in which `?` gives up.
    macro_rules! fast {
        (|$($name:ident: $type:ty),*| $body:expr) => { fast!(_vm, run, |$($name: $type),*| $body) };
        ($vm:ident, $then:ident, |$($name:ident: $type:ty),*| $body:expr) => {{
            #[inline(always)]
            fn compute<const CONSTANT: bool>(op: Op, $vm: &Engine) -> Option<Value<'_>> {
                let mut indices = 0..;
                $(let $name = argument::<CONSTANT, $type>(op, indices.next()?)?;)*
                Some(Value::from($body))
            }
            fn handler<const CONSTANT: bool>(op: Op, vm: &Engine) -> Flow {
                let Some(value) = compute::<CONSTANT>(op, vm) else {
                    std::hint::cold_path();
                    return op.jump(vm);
                };
                op.a().set(value);
                op.advance(1).$then(vm)
            }
            let takes_constant = const { [$(stringify!($name)),*].len() == 2 };
            if takes_constant && has_constant { handler::<true> } else { handler::<false> }
        }};
    }
    macro_rules! read {
        ($type:ty) => {
            fast!(|b: &Buffer, at: i32| f64::from(<$type>::from_le_bytes(b.read(at.into())?)))
        };
    }
    macro_rules! write {
        ($from:ty => $type:ty) => {
            fast!(|b: &Buffer, at: i32, value: $from| {
                b.write(at.into(), &(value as $type).to_le_bytes()).map(|()| Value::NIL)?
            })
        };
    }

    Some(match (name, count) {
        ("type", _) => fast!(vm, run, |v: Value| vm.heap.type_name(v)),
        ("typeof", _) => fast!(vm, run, |v: Value| match v.tag() {
            Tag::Userdata | Tag::Record => vm.type_of(v).into(),
            _ => vm.heap.type_name(v),
        }),
        ("assert", _) => fast!(|v: Value| v.is_truthy().then_some(v)?),
        ("getmetatable", _) => fast!(vm, run, |v: Value| base::visible_metatable(vm, v)),
        ("setmetatable", _) => fast!(|table: &Table, metatable: &Table| {
            (table.metatable().is_none() && !table.is_frozen()).then_some(())?;
            table.set_metatable(Some(metatable));
            table
        }),
        ("rawlen", _) => fast!(|table: &Table| table.length()),
        ("rawequal", _) => fast!(|a: Value, b: Value| a.raw_equals(b)),
        ("rawget", _) => fast!(|table: &Table, key: Value| table.get(key)),
        ("rawset", _) => fast!(vm, run_after_allocation, |table: &Table, key: Value, v: Value| {
            table.set(&vm.heap, key, v).ok().map(|()| table)?
        }),
        ("tonumber", _) => fast!(|n: f64| n),
        ("tostring", _) => fast!(|s: &Str| s),
        ("record.isinstance", _) => fast!(|v: Value, shape: &Table| {
            (shape.layout.get() != 0).then_some(())?;
            v.as_instance().is_some_and(|record| std::ptr::eq(record.shape(), shape))
        }),
        ("class.isinstance", _) => fast!(|v: Value, class: Value| {
            let class = class.as_table_or_class().filter(|_| class.tag() == Tag::Class)?;
            v.as_instance().is_some_and(|object| std::ptr::eq(object.shape(), class))
        }),

        ("table.insert", _) => fast!(vm, run_after_allocation, |table: &Table, v: Value| {
            let length = (!table.is_frozen()).then(|| table.length())?;
            table.set_at(&vm.heap, length as i64 + 1, v).ok().map(|()| Value::NIL)?
        }),
        ("table.remove", _) => fast!(|table: &Table| {
            let length = (!table.is_frozen()).then(|| table.length())?;
            let last = table.array().get(length.checked_sub(1)?)?;
            let value = last.get();
            last.set(Value::NIL);
            value
        }),

        ("string.len", _) => fast!(|s: &Str| s.len()),
        ("string.byte", 1) => fast!(|s: &Str| u32::from(*s.first()?)),
        ("string.byte", _) => {
            fast!(|s: &Str, i: i32| u32::from(*s.get((i as usize).wrapping_sub(1))?))
        }
        ("string.char", _) => fast!(vm, run_after_allocation, |code: i32| {
            vm.heap.character(u8::try_from(code).ok()?)
        }),
        ("string.sub", 2) => fast!(vm, run_after_allocation, |s: &Str, from: i32| {
            vm.heap.string(short(string::slice(s, from, -1))?)
        }),
        ("string.sub", _) => fast!(vm, run_after_allocation, |s: &Str, from: i32, to: i32| {
            vm.heap.string(short(string::slice(s, from, to))?)
        }),

        ("math.abs", _) => fast!(|x: f64| x.abs()),
        ("math.acos", _) => fast!(|x: f64| x.acos()),
        ("math.asin", _) => fast!(|x: f64| x.asin()),
        ("math.atan", _) => fast!(|x: f64| x.atan()),
        ("math.atan2", _) => fast!(|y: f64, x: f64| y.atan2(x)),
        ("math.ceil", _) => fast!(|x: f64| -floor(-x)),
        ("math.clamp", _) => fast!(|x: f64, low: f64, high: f64| math::clamp(x, low, high)?),
        ("math.cos", _) => fast!(|x: f64| x.cos()),
        ("math.cosh", _) => fast!(|x: f64| x.cosh()),
        ("math.deg", _) => fast!(|x: f64| x / math::DEGREE),
        ("math.exp", _) => fast!(|x: f64| x.exp()),
        ("math.floor", _) => fast!(|x: f64| floor(x)),
        ("math.fmod", _) => fast!(|x: f64, y: f64| math::fmod(x, y)),
        ("math.lerp", _) => fast!(|a: f64, b: f64, t: f64| math::lerp(a, b, t)),
        ("math.log", _) => fast!(|x: f64| x.ln()),
        ("math.log10", _) => fast!(|x: f64| x.log10()),
        ("math.max", 2) => fast!(|a: f64, b: f64| math::max(a, b)),
        ("math.max", _) => fast!(|a: f64, b: f64, c: f64| math::max(math::max(a, b), c)),
        ("math.min", 2) => fast!(|a: f64, b: f64| math::min(a, b)),
        ("math.min", _) => fast!(|a: f64, b: f64, c: f64| math::min(math::min(a, b), c)),
        ("math.pow", _) => fast!(|x: f64, y: f64| x.powf(y)),
        ("math.rad", _) => fast!(|x: f64| x * math::DEGREE),
        ("math.round", _) => fast!(|x: f64| x.round()),
        ("math.sign", _) => fast!(|x: f64| math::sign(x)),
        ("math.sin", _) => fast!(|x: f64| x.sin()),
        ("math.sinh", _) => fast!(|x: f64| x.sinh()),
        ("math.sqrt", _) => fast!(|x: f64| x.sqrt()),
        ("math.tan", _) => fast!(|x: f64| x.tan()),
        ("math.tanh", _) => fast!(|x: f64| x.tanh()),

        ("bit32.arshift", _) => fast!(|n: u32, by: i32| bit32::arshift(n, by)),
        ("bit32.band", 2) => fast!(|a: u32, b: u32| a & b),
        ("bit32.band", 3) => fast!(|a: u32, b: u32, c: u32| a & b & c),
        ("bit32.band", 4) => fast!(|a: u32, b: u32, c: u32, d: u32| a & b & c & d),
        ("bit32.band", _) => fast!(|a: u32, b: u32, c: u32, d: u32, e: u32| a & b & c & d & e),
        ("bit32.bor", 2) => fast!(|a: u32, b: u32| a | b),
        ("bit32.bor", 3) => fast!(|a: u32, b: u32, c: u32| a | b | c),
        ("bit32.bor", 4) => fast!(|a: u32, b: u32, c: u32, d: u32| a | b | c | d),
        ("bit32.bor", _) => fast!(|a: u32, b: u32, c: u32, d: u32, e: u32| a | b | c | d | e),
        ("bit32.bxor", 2) => fast!(|a: u32, b: u32| a ^ b),
        ("bit32.bxor", 3) => fast!(|a: u32, b: u32, c: u32| a ^ b ^ c),
        ("bit32.bxor", 4) => fast!(|a: u32, b: u32, c: u32, d: u32| a ^ b ^ c ^ d),
        ("bit32.bxor", _) => fast!(|a: u32, b: u32, c: u32, d: u32, e: u32| a ^ b ^ c ^ d ^ e),
        ("bit32.bnot", _) => fast!(|n: u32| !n),
        ("bit32.btest", _) => fast!(|a: u32, b: u32| a & b != 0),
        ("bit32.byteswap", _) => fast!(|n: u32| n.swap_bytes()),
        ("bit32.countlz", _) => fast!(|n: u32| n.leading_zeros()),
        ("bit32.countrz", _) => fast!(|n: u32| n.trailing_zeros()),
        ("bit32.extract", 2) => fast!(|n: u32, at: i32| bit32::mask(at, 1).map(|m| n >> at & m)?),
        ("bit32.extract", _) => {
            fast!(|n: u32, at: i32, width: i32| bit32::mask(at, width).map(|m| n >> at & m)?)
        }
        ("bit32.lrotate", _) => fast!(|n: u32, by: i32| n.rotate_left(by as u32)),
        ("bit32.rrotate", _) => fast!(|n: u32, by: i32| n.rotate_right(by as u32)),
        ("bit32.lshift", _) => fast!(|n: u32, by: i32| n.checked_shl(by as u32)?),
        ("bit32.rshift", _) => fast!(|n: u32, by: i32| n.checked_shr(by as u32)?),

        ("buffer.len", _) => fast!(|b: &Buffer| b.bytes().len()),
        ("buffer.readi8", _) => read!(i8),
        ("buffer.readu8", _) => read!(u8),
        ("buffer.readi16", _) => read!(i16),
        ("buffer.readu16", _) => read!(u16),
        ("buffer.readi32", _) => read!(i32),
        ("buffer.readu32", _) => read!(u32),
        ("buffer.readf32", _) => read!(f32),
        ("buffer.readf64", _) => {
            fast!(|b: &Buffer, at: i32| f64::from_le_bytes(b.read(at.into())?))
        }
        ("buffer.readinteger", _) => {
            fast!(|b: &Buffer, at: i32| i64::from_le_bytes(b.read(at.into())?))
        }
        ("buffer.writei8" | "buffer.writeu8", _) => write!(u32 => u8),
        ("buffer.writei16" | "buffer.writeu16", _) => write!(u32 => u16),
        ("buffer.writei32" | "buffer.writeu32", _) => write!(u32 => u32),
        ("buffer.writef32", _) => write!(f64 => f32),
        ("buffer.writef64", _) => write!(f64 => f64),
        ("buffer.writeinteger", _) => write!(i64 => i64),

        ("vector.create", _) => fast!(|x: f64, y: f64, z: f64| [x as f32, y as f32, z as f32]),
        ("vector.abs", _) => fast!(|v: Vector| v.map(f32::abs)),
        ("vector.cross", _) => fast!(|a: Vector, b: Vector| vector::cross(a, b)),
        ("vector.dot", _) => fast!(|a: Vector, b: Vector| f64::from(vector::dot(a, b))),
        ("vector.floor", _) => fast!(|v: Vector| v.map(|x| floor(x.into()) as f32)),
        ("vector.magnitude", _) => fast!(|v: Vector| f64::from(vector::dot(v, v).sqrt())),
        ("vector.max", _) => fast!(|a: Vector, b: Vector| vector::each(a, b, math::max)),
        ("vector.min", _) => fast!(|a: Vector, b: Vector| vector::each(a, b, math::min)),
        ("vector.normalize", _) => fast!(|v: Vector| vector::normalize(v)),

        ("integer.create", _) => fast!(|n: f64| integer::create(n)),
        ("integer.tonumber", _) => fast!(|n: i64| n as f64),
        ("integer.neg", _) => fast!(|n: i64| n.wrapping_neg()),
        ("integer.bnot", _) => fast!(|n: i64| !n),
        ("integer.add", _) => fast!(|a: i64, b: i64| a.wrapping_add(b)),
        ("integer.sub", _) => fast!(|a: i64, b: i64| a.wrapping_sub(b)),
        ("integer.mul", _) => fast!(|a: i64, b: i64| a.wrapping_mul(b)),
        ("integer.udiv", _) => fast!(|a: i64, b: i64| (a as u64).checked_div(b as u64)? as i64),
        ("integer.urem", _) => fast!(|a: i64, b: i64| (a as u64).checked_rem(b as u64)? as i64),
        ("integer.lt", _) => fast!(|a: i64, b: i64| a < b),
        ("integer.le", _) => fast!(|a: i64, b: i64| a <= b),
        ("integer.gt", _) => fast!(|a: i64, b: i64| a > b),
        ("integer.ge", _) => fast!(|a: i64, b: i64| a >= b),
        ("integer.ult", _) => fast!(|a: i64, b: i64| (a as u64) < b as u64),
        ("integer.ule", _) => fast!(|a: i64, b: i64| a as u64 <= b as u64),
        ("integer.ugt", _) => fast!(|a: i64, b: i64| a as u64 > b as u64),
        ("integer.uge", _) => fast!(|a: i64, b: i64| a as u64 >= b as u64),
        ("integer.band", 2) => fast!(|a: i64, b: i64| a & b),
        ("integer.band", _) => fast!(|a: i64, b: i64, c: i64| a & b & c),
        ("integer.bor", 2) => fast!(|a: i64, b: i64| a | b),
        ("integer.bor", _) => fast!(|a: i64, b: i64, c: i64| a | b | c),
        ("integer.bxor", 2) => fast!(|a: i64, b: i64| a ^ b),
        ("integer.bxor", _) => fast!(|a: i64, b: i64, c: i64| a ^ b ^ c),
        ("integer.lshift", _) => fast!(|n: i64, by: i64| integer::shift(n, by)),
        ("integer.rshift", _) => fast!(|n: i64, by: i64| integer::shift(n, by.saturating_neg())),
        ("integer.arshift", _) => fast!(|n: i64, by: i64| integer::arshift(n, by)),
        ("integer.lrotate", _) => fast!(|n: i64, by: i64| n.rotate_left(by as u32)),
        ("integer.rrotate", _) => fast!(|n: i64, by: i64| n.rotate_right(by as u32)),
        _ => return None,
    })
}

#[test]
fn every_builtin_of_the_compiler_has_a_handler() {
    for (counts, _, names) in compile::BUILTINS {
        for (name, count) in names.iter().flat_map(|name| counts.clone().map(move |n| (name, n))) {
            assert!(handler(name, count, false).is_some(), "{name} with {count} arguments");
        }
    }
}
