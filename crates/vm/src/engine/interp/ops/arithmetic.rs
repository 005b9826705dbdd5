//! Arithmetic, the unary operators and string building.

use compile::bytecode::{Arithmetic, Constant, Operand};

use super::*;
use crate::engine::floor;
use crate::engine::interp::operators::vector_arithmetic;
use crate::engine::interp::program::Part;

const OPERATORS: [Arithmetic; 7] = {
    use Arithmetic::*;
    [Add, Sub, Mul, Div, FloorDiv, Mod, Pow]
};

/// Which operand is the constant in `k`. The other is then in `b`.
pub const NEITHER: u8 = 0;
pub const LEFT: u8 = 1;
pub const RIGHT: u8 = 2;

pub fn handler(operator: Arithmetic, operands: [Operand; 2]) -> Handler {
    fn of_form<const FORM: u8>(operator: Arithmetic) -> Handler {
        let handlers: [Handler; OPERATORS.len()] = [
            binary::<0, FORM>,
            binary::<1, FORM>,
            binary::<2, FORM>,
            binary::<3, FORM>,
            binary::<4, FORM>,
            binary::<5, FORM>,
            binary::<6, FORM>,
        ];
        handlers[operator as usize]
    }
    match (operator, operands) {
        (Arithmetic::Pow, [_, Operand::Constant(Constant::Number(2.0))]) => {
            |op, vm| power(op, vm, |x| x * x)
        }
        (Arithmetic::Pow, [_, Operand::Constant(Constant::Number(3.0))]) => {
            |op, vm| power(op, vm, |x| x * x * x)
        }
        (Arithmetic::Pow, [_, Operand::Constant(Constant::Number(0.5))]) => {
            |op, vm| power(op, vm, f64::sqrt)
        }
        (_, [Operand::Constant(_), _]) => of_form::<LEFT>(operator),
        (_, [_, Operand::Constant(_)]) => of_form::<RIGHT>(operator),
        _ => of_form::<NEITHER>(operator),
    }
}

#[inline(always)]
pub fn constant<'a>(op: Op) -> Value<'a> {
    f64::from_bits(op.k()).into()
}

#[inline(always)]
fn operands<'a, const FORM: u8>(op: Op) -> (Value<'a>, Value<'a>) {
    match FORM {
        LEFT => (constant(op), op.b().get()),
        RIGHT => (op.b().get(), constant(op)),
        _ => (op.b().get(), op.c().get()),
    }
}

#[inline(always)]
pub fn of_numbers<'a>(
    operator: Arithmetic,
    left: Value<'_>,
    right: Value<'_>,
) -> Option<Value<'a>> {
    Some(operator.apply(left.as_number()?, right.as_number()?, floor).into())
}

pub fn binary<const OPERATOR: usize, const FORM: u8>(op: Op, vm: &Engine) -> Flow {
    let (left, right) = operands::<FORM>(op);
    op.store_or(of_numbers(OPERATORS[OPERATOR], left, right), beyond_numbers::<OPERATOR, FORM>, vm)
}

#[inline(always)]
fn power(op: Op, vm: &Engine, raise: impl Fn(f64) -> f64) -> Flow {
    match op.b().get().as_number() {
        Some(base) => op.store(raise(base), vm),
        None => beyond_numbers::<{ Arithmetic::Pow as usize }, RIGHT>(op, vm),
    }
}

#[inline(never)]
fn beyond_numbers<const OPERATOR: usize, const FORM: u8>(op: Op, vm: &Engine) -> Flow {
    let (left, right) = operands::<FORM>(op);
    if let Some(vector) = vector_arithmetic(OPERATORS[OPERATOR], left, right) {
        return op.store(vector, vm);
    }
    op.detour(vm, |op, vm| {
        let (left, right) = operands::<FORM>(op);
        op.deliver(vm.arithmetic(OPERATORS[OPERATOR], left, right)?, vm)
    })
}

pub fn not(op: Op, vm: &Engine) -> Flow {
    op.store(!op.b().get().is_truthy(), vm)
}

pub fn negate(op: Op, vm: &Engine) -> Flow {
    match op.b().get().as_number() {
        Some(number) => op.store(-number, vm),
        None => op.detour(vm, |op, vm| op.deliver(vm.negate(op.b().get())?, vm)),
    }
}

fn part<'a>(op: Op, vm: &Engine, part: &'a Part) -> Value<'a> {
    match part {
        Part::Register(offset) => op.refreshed(vm).register(*offset).get(),
        Part::Constant(slot) => slot.get(),
    }
}

pub fn concat(op: Op, vm: &Engine) -> Flow {
    op.detour(vm, |op, vm| {
        let mut values = op.site().parts.iter().map(|each| part(op, vm, each));
        if let Some(joined) = vm.join(values.clone())? {
            return op.deliver(joined, vm);
        }
        // From the right. Each register is read only after the metamethod before it has run.
        let last = values.next_back().unwrap_or(Value::NIL);
        op.deliver(values.try_rfold(last, |right, left| vm.concat(left, right))?, vm)
    })
}

pub fn interpolate(op: Op, vm: &Engine) -> Flow {
    op.detour(vm, |op, vm| {
        let mut text = vm.text();
        op.site().parts.iter().try_for_each(|each| vm.display(part(op, vm, each), &mut text))?;
        op.deliver(vm.finish_text(text)?, vm)
    })
}
