//! Comparisons, each fused with the jump or the store that uses it.

use compile::bytecode::{Comparison, Constant, Operand, Outcome};

use super::*;
use crate::engine::{Meta, Tag};

const ORDERS: [Comparison; 4] =
    [Comparison::Less, Comparison::LessEqual, Comparison::Greater, Comparison::GreaterEqual];

pub fn handler(comparison: Comparison, right: Operand, outcome: Outcome) -> Handler {
    match outcome {
        Outcome::JumpIf(true, _) => Then::<true, true>::handler(comparison, right),
        Outcome::JumpIf(false, _) => Then::<true, false>::handler(comparison, right),
        Outcome::Store(true, _) => Then::<false, true>::handler(comparison, right),
        Outcome::Store(false, _) => Then::<false, false>::handler(comparison, right),
    }
}

/// Jumps if the outcome equals `FLAG`, or stores in `c` whether it does.
struct Then<const JUMPS: bool, const FLAG: bool>;

impl<const JUMPS: bool, const FLAG: bool> Then<JUMPS, FLAG> {
    fn handler(comparison: Comparison, right: Operand) -> Handler {
        match (comparison, right) {
            (Comparison::Equal, Operand::Register(_)) => Self::equal,
            (Comparison::Equal, Operand::Constant(Constant::Number(_))) => Self::equal_number,
            (Comparison::Equal, Operand::Constant(Constant::Nil | Constant::Bool(_))) => {
                Self::equal_tag
            }
            (Comparison::Equal, Operand::Constant(_)) => Self::equal_words,
            (Comparison::Less, Operand::Register(_)) => Self::order::<0, false>,
            (Comparison::LessEqual, Operand::Register(_)) => Self::order::<1, false>,
            (_, Operand::Register(_)) => unreachable!("the compiler swaps the registers instead"),
            (Comparison::Less, _) => Self::order::<0, true>,
            (Comparison::LessEqual, _) => Self::order::<1, true>,
            (Comparison::Greater, _) => Self::order::<2, true>,
            (Comparison::GreaterEqual, _) => Self::order::<3, true>,
        }
    }

    #[inline(always)]
    fn finish(op: Op, vm: &Engine, outcome: bool) -> Flow {
        if JUMPS {
            return op.jump_if(outcome == FLAG, vm);
        }
        op.c().set((outcome == FLAG).into());
        op.next(vm)
    }

    fn finish_detour(op: Op, vm: &Engine, outcome: bool) -> Flow {
        if !JUMPS {
            op.refreshed(vm).c().set((outcome == FLAG).into());
        } else if outcome == FLAG {
            return op.target().pause(vm);
        }
        Ok(())
    }

    fn equal_number(op: Op, vm: &Engine) -> Flow {
        Self::finish(op, vm, op.a().get().as_number() == Some(f64::from_bits(op.k())))
    }

    fn equal_tag(op: Op, vm: &Engine) -> Flow {
        Self::finish(op, vm, op.a().tag() as u8 == op.inst().b as u8)
    }

    fn equal_words(op: Op, vm: &Engine) -> Flow {
        let value = op.a().get();
        Self::finish(op, vm, value.bits() == op.k() && value.tag() as u8 == op.inst().b as u8)
    }

    fn equal(op: Op, vm: &Engine) -> Flow {
        let (left, right) = (op.a().get(), op.b().get());
        if left.tag() != right.tag() {
            return Self::finish(op, vm, false);
        }
        match left.tag() {
            Tag::Number => Self::finish(op, vm, left.as_number() == right.as_number()),
            Tag::String => Self::finish(op, vm, left.bits() == right.bits()),
            _ => Self::equal_others(op, vm),
        }
    }

    #[inline(never)]
    fn equal_others(op: Op, vm: &Engine) -> Flow {
        if vm.metamethod(op.a().get(), Meta::Eq).is_none() {
            return Self::finish(op, vm, op.a().get().raw_equals(op.b().get()));
        }
        op.detour(vm, |op, vm| Self::finish_detour(op, vm, vm.equal(op.a().get(), op.b().get())?))
    }

    #[inline(always)]
    fn operands<'a, const CONSTANT: bool>(op: Op) -> (Value<'a>, Value<'a>) {
        (op.a().get(), if CONSTANT { arithmetic::constant(op) } else { op.b().get() })
    }

    fn order<const ORDER: usize, const CONSTANT: bool>(op: Op, vm: &Engine) -> Flow {
        let (left, right) = Self::operands::<CONSTANT>(op);
        if let Some(left) = left.as_number()
            && let Some(right) = right.as_number()
        {
            let outcome = match ORDERS[ORDER] {
                Comparison::Less => left < right,
                Comparison::LessEqual => left <= right,
                Comparison::Greater => left > right,
                _ => left >= right,
            };
            return Self::finish(op, vm, outcome);
        }
        op.detour(vm, |op, vm| {
            let (left, right) = Self::operands::<CONSTANT>(op);
            let outcome = match ORDERS[ORDER] {
                Comparison::Less => vm.less(left, right),
                Comparison::LessEqual => vm.less_or_equal(left, right),
                Comparison::Greater => vm.less(right, left),
                _ => vm.less_or_equal(right, left),
            };
            Self::finish_detour(op, vm, outcome?)
        })
    }
}
