//! Runs two instructions as one, where the first only computes an operand of the second.
//!
//! That saves a dispatch, and more: the value stays in the processor and is never stored. It is
//! done to a function when the fuel runs out inside it, which marks it as hot. By then its caches
//! say whether its fields are of tables or of records.
//!
//! Only the first instruction's handler changes, so a jump to the second needs no care.

use compile::bytecode::Arithmetic::{Add, Div, Mod, Mul, Sub};

use super::arithmetic::{LEFT, NEITHER, RIGHT, binary, constant, of_numbers};
use super::*;
use crate::engine::interp::Prototype;
use crate::engine::interp::op::Inst;

trait Producer {
    const ALONE: Handler;

    /// The result in the common case.
    fn produce<'gc>(op: Op) -> Option<Value<'gc>>;
}

trait Consumer {
    /// Does the common case with `value` for one of its operands, or does nothing.
    fn consume(op: Op, value: Value<'_>) -> Option<()>;
}

fn pair<First: Producer, Second: Consumer>(op: Op, vm: &Engine) -> Flow {
    if let Some(value) = First::produce(op)
        && Second::consume(op.advance(1), value).is_some()
    {
        return op.advance(2).run(vm);
    }
    std::hint::cold_path();
    First::ALONE(op, vm)
}

/// Which of an instruction's registers a consumer stands in for.
type Operand = fn(&Inst) -> u16;
const A: Operand = |inst| inst.a;
const B: Operand = |inst| inst.b;
const C: Operand = |inst| inst.x.get() as u16;

macro_rules! fusable {
    (
        |$op:ident| { $($producer:ident: $alone:expr => $result:expr;)* }
        |$op2:ident, $value:ident| { $($consumer:ident: $handler:expr, $operand:ident => $effect:expr;)* }
    ) => {
        $(struct $producer;

        impl Producer for $producer {
            const ALONE: Handler = $alone;

            #[inline(always)]
            fn produce<'gc>($op: Op) -> Option<Value<'gc>> {
                $result
            }
        })*

        $(struct $consumer;

        impl Consumer for $consumer {
            #[inline(always)]
            fn consume($op2: Op, $value: Value<'_>) -> Option<()> {
                $effect
            }
        })*

        /// Each with its pairs, in the order of `CONSUMERS`.
        static PRODUCERS: &[(Handler, &[Handler])] = &[$(($alone, Pairs::<$producer>::ALL),)*];
        static CONSUMERS: &[(Handler, Operand)] = &[$(($handler, $operand),)*];

        struct Pairs<First>(First);

        impl<First: Producer> Pairs<First> {
            const ALL: &[Handler] = &[$(pair::<First, $consumer>,)*];
        }
    };
}

fusable! {
    |op| {
        Constant: variables::load::<1> => Some(variables::constant(op));
        Upvalue: variables::get_upvalue => Some(variables::upvalue_in_b(op).get());
        UpvalueCell: variables::get_upvalue_cell => Some(variables::cell(variables::upvalue_in_b(op)).get());
        Field: tables::get_field => tables::field(op, op.b().get());
        RecordField: records::get_field => Some(records::field(op, op.b().get())?.get());
        Element: tables::get_element => tables::element(op, op.b().get());
        Index: tables::get_index => Some(tables::indexed(op.b().get(), op.c().get())?.1.get());
        Sum: binary::<0, NEITHER> => of_numbers(Add, op.b().get(), op.c().get());
        Difference: binary::<1, NEITHER> => of_numbers(Sub, op.b().get(), op.c().get());
        Product: binary::<2, NEITHER> => of_numbers(Mul, op.b().get(), op.c().get());
        Quotient: binary::<3, NEITHER> => of_numbers(Div, op.b().get(), op.c().get());
        PlusConstant: binary::<0, RIGHT> => of_numbers(Add, op.b().get(), constant(op));
        MinusConstant: binary::<1, RIGHT> => of_numbers(Sub, op.b().get(), constant(op));
        TimesConstant: binary::<2, RIGHT> => of_numbers(Mul, op.b().get(), constant(op));
        ConstantTimes: binary::<2, LEFT> => of_numbers(Mul, constant(op), op.b().get());
    }
    |op, value| {
        AddLeft: binary::<0, NEITHER>, B => op.put(of_numbers(Add, value, op.c().get())?);
        SubLeft: binary::<1, NEITHER>, B => op.put(of_numbers(Sub, value, op.c().get())?);
        MulLeft: binary::<2, NEITHER>, B => op.put(of_numbers(Mul, value, op.c().get())?);
        DivLeft: binary::<3, NEITHER>, B => op.put(of_numbers(Div, value, op.c().get())?);
        AddRight: binary::<0, NEITHER>, C => op.put(of_numbers(Add, op.b().get(), value)?);
        SubRight: binary::<1, NEITHER>, C => op.put(of_numbers(Sub, op.b().get(), value)?);
        MulRight: binary::<2, NEITHER>, C => op.put(of_numbers(Mul, op.b().get(), value)?);
        DivRight: binary::<3, NEITHER>, C => op.put(of_numbers(Div, op.b().get(), value)?);
        AddConstant: binary::<0, RIGHT>, B => op.put(of_numbers(Add, value, constant(op))?);
        SubConstant: binary::<1, RIGHT>, B => op.put(of_numbers(Sub, value, constant(op))?);
        MulConstant: binary::<2, RIGHT>, B => op.put(of_numbers(Mul, value, constant(op))?);
        ModConstant: binary::<5, RIGHT>, B => op.put(of_numbers(Mod, value, constant(op))?);
        ReadField: tables::get_field, B => op.put(tables::field(op, value)?);
        ReadRecordField: records::get_field, B => op.put(records::field(op, value)?.get());
        ReadElement: tables::get_element, B => op.put(tables::element(op, value)?);
        ReadFrom: tables::get_index, B => op.put(tables::indexed(value, op.c().get())?.1.get());
        ReadAt: tables::get_index, C => op.put(tables::indexed(op.b().get(), value)?.1.get());
        WriteField: tables::set_field, A => tables::write_field(op, value);
        WriteRecordField: records::set_field, A => records::write_field(op, value);
        WriteIndex: tables::set_index, A => tables::write_index(op, value);
    }
}

impl Prototype {
    pub(in crate::engine::interp) fn fuse(&self) {
        // Equal addresses mean equal code. If equal code had two addresses, a pair would be missed.
        let runs = |inst: &Inst, handler: Handler| std::ptr::fn_addr_eq(inst.run.get(), handler);
        for index in self.passed_on.take() {
            let (first, second) = (&self.code[index as usize], &self.code[index as usize + 1]);
            let takes_result = |&(handler, operand): &(_, Operand)| {
                runs(second, handler) && operand(second) == first.a
            };
            if let Some((_, pairs)) = PRODUCERS.iter().find(|(alone, _)| runs(first, *alone))
                && let Some(consumer) = CONSUMERS.iter().position(takes_result)
            {
                first.run.set(pairs[consumer]);
            }
        }
    }
}
