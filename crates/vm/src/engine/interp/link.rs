//! Turns bytecode into threaded code, choosing each instruction's handler from its operands.

use std::cell::Cell;
use std::rc::Rc;

use compile::Chunk;
use compile::bytecode::{self, Instruction::*, *};

use super::checkpoints::Checkpoints;
use super::op::{Handler, Inst};
use super::ops::{arithmetic, builtins, calls, compare, loops, records, tables, variables};
use super::program::{OPEN, Part, Program, Prototype, Site};
use super::stack::ALL;
use super::{Engine, Flow};
use crate::engine::heap::{address_of, keep};
use crate::engine::{Closure, Meta, Slot, Str, Table, Value};

struct Linker<'a> {
    vm: &'a Engine,
    strings: Vec<&'static Str>,
    layouts: Vec<u16>,
    program: Program,
}

fn offset(register: Register) -> u16 {
    register * size_of::<Slot>() as u16
}

fn wanted(count: Count) -> u32 {
    match count {
        Count::Fixed(count) => count.into(),
        Count::Open => ALL as u32,
    }
}

/// Builds an instruction from a handler and up to two registers.
fn inst(run: Handler, a: Register, b: Register) -> Inst {
    Inst { a: offset(a), b: offset(b), ..Inst::new(run) }
}

impl Inst {
    /// Sets `b` to something other than a register.
    fn b(self, b: u16) -> Inst {
        Inst { b, ..self }
    }

    fn c(self, register: Register) -> Inst {
        self.x(offset(register).into())
    }

    fn x(self, x: u32) -> Inst {
        Inst { x: Cell::new(x), ..self }
    }

    fn k(self, k: u64) -> Inst {
        Inst { k: Cell::new(k), ..self }
    }

    fn data<T>(self, data: &T) -> Inst {
        self.k(std::ptr::from_ref(data).expose_provenance() as u64)
    }
}

impl Engine {
    /// Makes a chunk's entry point. With no environment given, it gets one of its own that falls
    /// back to the globals, and its code may assume that they keep their values.
    pub(crate) fn load(&self, chunk: &Chunk, name: &str, given: Option<&Table>) -> Flow<&Closure> {
        let layouts = chunk.layouts().iter().map(|layout| self.heap.register_layout(layout));
        let layouts = layouts.collect::<Option<_>>();
        let layouts =
            layouts.ok_or_else(|| self.error("too many record and class declarations"))?;
        // SAFETY: the program marks its constants, which include these.
        let strings = chunk.strings().iter().map(|bytes| unsafe { keep(self.heap.string(bytes)) });
        let strings: Vec<_> = strings.collect();
        let environment = given.unwrap_or_else(|| self.environment());
        let program = Program {
            name: name.into(),
            environment: Slot::new(environment.into()),
            prototypes: Vec::new(),
            sites: Vec::new(),
            constants: strings.iter().map(|&string| Slot::new(string.into())).collect(),
            is_optimised: Cell::new(given.is_none()),
        };
        let mut linker = Linker { vm: self, strings, layouts, program };
        chunk.functions().iter().for_each(|function| linker.function(function));

        self.heap.charge(linker.program.size());
        let program = self.heap.own(linker.program);
        program.prototypes.iter().for_each(|code| code.program.set(address_of(program)));
        let entry = program.prototypes.last().expect("a chunk has an entry point");
        assert!(entry.captures.is_empty(), "the compiler lets no entry point capture");
        Ok(self.heap.closure(entry, environment))
    }

    /// A new, empty environment through which the globals can be read.
    pub(crate) fn environment(&self) -> &Table {
        let (environment, metatable) = (self.heap.table(), self.heap.table());
        let key = self.heap.string(Meta::Index.name()).into();
        metatable.set(&self.heap, key, self.globals().into()).expect("the table is new");
        metatable.freeze();
        environment.set_metatable(Some(metatable));
        environment
    }
}

impl Linker<'_> {
    fn function(&mut self, function: &Function) {
        let mut assumptions = Vec::new();
        let checkpoints = Checkpoints::of(function);
        let length = function.code.len() + checkpoints.count();
        // A checkpoint has the line and the live registers of the step that it precedes.
        let (mut code, mut steps) = (Vec::with_capacity(length), Vec::with_capacity(length));
        for (position, step) in (0..).zip(&function.code) {
            if checkpoints.precedes(position) {
                code.push(Inst::new(loops::jump_checked).x(size_of::<Inst>() as u32));
                steps.push(step);
            }
            steps.push(step);
            let index = code.len();
            let jump = |label: Label| {
                debug_assert_eq!(step.instruction.target().map(|it| it.0), Some(label.0));
                let target = checkpoints.start_of(function.labels[label.0 as usize]);
                ((target as i32 - index as i32) * size_of::<Inst>() as i32) as u32
            };
            let plain = self.instruction(&step.instruction, function.is_variadic, jump);
            code.push(match self.optimised(&step.instruction, &plain) {
                Some(optimised) => {
                    assumptions.push((index, plain));
                    optimised
                }
                None => plain,
            });
        }
        let adjacent = function.passed_on.iter().filter(|&first| !checkpoints.precedes(first + 1));
        let passed_on = adjacent.map(|first| checkpoints.start_of(first + 1) - 1).collect();
        let live = |step: &&Step| match step.instruction {
            Call { arguments: Count::Open, .. }
            | Return { count: Count::Open, .. }
            | SetList { count: Count::Open, .. }
            | EnterVariadic => OPEN,
            _ => step.live,
        };
        self.program.prototypes.push(Rc::new(Prototype {
            code: code.into(),
            frame_size: function.frame_size.into(),
            parameters: function.parameters.into(),
            captures: function.captures.clone().into(),
            shared: Slot::new(function.is_shareable.into()),
            program: Cell::new(0),
            is_variadic: function.is_variadic,
            name: function.name.map(|name| self.string(name)),
            line: function.line,
            lines: steps.iter().map(|step| step.line).collect(),
            live: steps.iter().map(live).collect(),
            assumptions: assumptions.into(),
            passed_on: Cell::new(passed_on),
        }));
    }

    fn string(&self, id: StringId) -> &'static Str {
        self.strings[id as usize]
    }

    fn constant(&self, constant: Constant) -> Value<'static> {
        match constant {
            Constant::Nil => Value::NIL,
            Constant::Bool(value) => value.into(),
            Constant::Number(value) => value.into(),
            Constant::Integer(value) => value.into(),
            Constant::String(id) => self.string(id).into(),
        }
    }

    /// A faster form that is right only in the standard environment.
    fn optimised(&mut self, instruction: &Instruction, plain: &Inst) -> Option<Inst> {
        if !self.program.is_optimised.get() {
            return None;
        }
        let with_handler = |run| Inst { run: Cell::new(run), ..plain.clone() };
        let is_standard = self.vm.is_standard.get();
        match *instruction {
            Import { name, member, .. } => {
                let global = self.vm.globals().get_name(self.string(name));
                let library = global.as_table().filter(|table| table.is_frozen());
                let member =
                    library.zip(member).map(|(table, name)| table.get_name(self.string(name)));
                let (value, run): (_, Handler) = match member {
                    Some(member) if member.is_truthy() && member.as_vector().is_none() => {
                        (member, variables::load::<2>)
                    }
                    _ if global.is_truthy() && global.as_vector().is_none() => {
                        (global, variables::load::<1>)
                    }
                    _ => return None,
                };
                self.program.constants.push(Slot::new(value));
                Some(with_handler(run).x(value.tag() as u32).k(value.bits()))
            }
            Builtin { name, ref arguments, .. } if is_standard => {
                let has_constant = matches!(arguments.last(), Some(Operand::Constant(_)));
                builtins::handler(name, arguments.len(), has_constant).map(with_handler)
            }
            Select { index: None, .. } if is_standard => Some(with_handler(calls::count_varargs)),
            Select { .. } if is_standard => Some(with_handler(calls::select_vararg)),
            _ => None,
        }
    }

    fn site(&mut self, inst: Inst, site: Site) -> Inst {
        let site = Rc::new(site);
        let inst = inst.data(&*site);
        self.program.sites.push(site);
        inst
    }

    fn literal(&mut self, inst: Inst, literal: &Literal) -> Inst {
        let values = literal.values.iter().copied().map(offset).collect();
        let mut site = Site { values, ..Site::default() };
        if let Some(names) = &literal.names {
            let heap = &self.vm.heap;
            site.names = names.iter().map(|&name| self.string(name)).collect();
            let template = heap.table_with_room(0, names.len());
            for &name in &site.names {
                template.set(heap, name.into(), true.into()).expect("the table has room");
            }
            let node = |name: &&Str| template.locate(name).expect("stored above").1;
            site.nodes = site.names.iter().map(node).collect();
            self.program.constants.push(Slot::new(template.into()));
            // SAFETY: the program marks its constants.
            site.template = Some(unsafe { keep(template) });
        }
        self.site(inst, site)
    }

    fn parts(&mut self, inst: Inst, parts: &[Operand]) -> Inst {
        let part = |&operand| match operand {
            Operand::Register(register) => Part::Register(offset(register)),
            Operand::Constant(constant) => Part::Constant(Slot::new(self.constant(constant))),
        };
        let parts = parts.iter().map(part).collect();
        self.site(inst, Site { parts, ..Site::default() })
    }

    fn arithmetic(&self, operator: bytecode::Arithmetic, to: Register, pair: [Operand; 2]) -> Inst {
        let run = arithmetic::handler(operator, pair);
        match pair {
            [Operand::Register(left), Operand::Register(right)] => inst(run, to, left).c(right),
            [Operand::Register(register), Operand::Constant(number)]
            | [Operand::Constant(number), Operand::Register(register)] => {
                inst(run, to, register).k(self.constant(number).bits())
            }
            _ => unreachable!("the compiler folds arithmetic on two numbers"),
        }
    }

    /// The arguments after the first are packed into `k`.
    fn builtin(&self, to: Register, arguments: &[Operand]) -> Inst {
        let register = |operand: &Operand| match *operand {
            Operand::Register(register) => register,
            Operand::Constant(_) => unreachable!("only the second of two arguments is a constant"),
        };
        let packed = match arguments[1..] {
            [Operand::Constant(number)] => self.constant(number).bits(),
            ref rest => rest.iter().rfold(0, |k, next| k << 16 | u64::from(offset(register(next)))),
        };
        inst(loops::jump, to, register(&arguments[0])).k(packed)
    }

    fn instruction(
        &mut self,
        instruction: &Instruction,
        is_variadic: bool,
        jump: impl Fn(Label) -> u32,
    ) -> Inst {
        let named = |run, a, b, name| inst(run, a, b).data(self.string(name));
        match *instruction {
            Move { to, from } => inst(variables::copy, to, from),
            Load { to, constant } => {
                let value = self.constant(constant);
                inst(variables::load::<1>, to, 0).x(value.tag() as u32).k(value.bits())
            }
            NewCell { register } => inst(variables::new_cell, register, 0),
            GetCell { to, cell } => inst(variables::get_cell, to, cell),
            SetCell { cell, from } => inst(variables::set_cell, from, cell),
            GetUpvalue { to, index } => inst(variables::get_upvalue, to, index),
            GetUpvalueCell { to, index } => inst(variables::get_upvalue_cell, to, index),
            SetUpvalueCell { index, from } => inst(variables::set_upvalue_cell, from, index),
            GetGlobal { to, name } | Import { to, name, .. } => {
                named(variables::get_global, to, 0, name)
            }
            SetGlobal { name, from } => named(variables::set_global, from, 0, name),

            GetField { to, object, name } => named(tables::get_field, to, object, name),
            SetField { object, name, from } => named(tables::set_field, from, object, name),
            GetElement { to, object, index } => {
                inst(tables::get_element, to, object).x(u32::from(index) - 1)
            }
            SetElement { object, index, from } => {
                inst(tables::set_element, from, object).x(u32::from(index) - 1)
            }
            GetIndex { to, object, key } => inst(tables::get_index, to, object).c(key),
            SetIndex { object, key, from } => inst(tables::set_index, from, object).c(key),
            GetMethod { to, object, name } => named(tables::get_method, to, object, name),

            Instruction::Arithmetic { operator, to, left, right } => {
                self.arithmetic(operator, to, [left, right])
            }
            Not { to, from } => inst(arithmetic::not, to, from),
            Negate { to, from } => inst(arithmetic::negate, to, from),
            Length { to, from } => inst(tables::length, to, from),
            Concat { to, ref parts } => self.parts(inst(arithmetic::concat, to, 0), parts),
            Interpolate { to, ref parts } => {
                self.parts(inst(arithmetic::interpolate, to, 0), parts)
            }
            Compare { comparison, left, right, outcome } => {
                let run = compare::handler(comparison, right, outcome);
                let inst = match right {
                    Operand::Register(right) => inst(run, left, right),
                    Operand::Constant(constant) => {
                        let value = self.constant(constant);
                        inst(run, left, 0).b(value.tag() as u16).k(value.bits())
                    }
                };
                match outcome {
                    Outcome::JumpIf(_, target) => inst.x(jump(target)),
                    Outcome::Store(_, to) => inst.c(to),
                }
            }

            Jump { target } => {
                let is_forwards = jump(target) as i32 > 0;
                let run = if is_forwards { loops::jump } else { loops::jump_checked };
                Inst::new(run).x(jump(target))
            }
            Loop { target } => Inst::new(loops::jump_back).x(jump(target)),
            JumpIf { value, truthy, target } => {
                let run = if truthy { loops::jump_if::<true> } else { loops::jump_if::<false> };
                inst(run, value, 0).x(jump(target))
            }
            ForEnter { state, exit } => inst(loops::for_enter, state, 0).x(jump(exit)),
            ForNext { state, body, step_is_positive: up } => {
                let run = if up { loops::for_next::<true> } else { loops::for_next::<false> };
                inst(run, state, 0).x(jump(body))
            }
            IterateEnter { state, next } => inst(loops::iterate_enter, state, 0).x(jump(next)),
            IterateNext { state, variables, body } => {
                inst(loops::iterate_handler(variables), state, 0).b(variables).x(jump(body))
            }
            IterateCheck { state, body } => inst(loops::iterate_check, state, 0).x(jump(body)),

            Call { function, arguments: Count::Fixed(count), results } => {
                inst(calls::call::<false>, function, 0).b(count).x(wanted(results))
            }
            Call { function, results, .. } => {
                inst(calls::call::<true>, function, 0).x(wanted(results))
            }
            CallLiteral { function, ref literal, results } => {
                let run = records::call_literal;
                self.literal(inst(run, function, 0).b(wanted(results) as u16), literal)
            }
            Builtin { to, ref arguments, fallback, .. } => {
                self.builtin(to, arguments).x(jump(fallback))
            }
            Select { to, index, fallback } => {
                inst(loops::jump, to, index.unwrap_or(0)).x(jump(fallback))
            }
            Return { first, count } => {
                inst(calls::return_handler(count, is_variadic), first, 0).x(wanted(count))
            }
            EnterVariadic => Inst::new(calls::enter_variadic),
            Varargs { to, count } => inst(calls::varargs, to, 0).x(wanted(count)),
            Instruction::Closure { to, function } => {
                let prototype = &*self.program.prototypes[function as usize];
                let is_shareable = prototype.shared.get().is_truthy();
                let run = if is_shareable { variables::shared_closure } else { variables::closure };
                inst(run, to, 0).data(prototype)
            }

            NewTable { to, array: 0, hash: 0 } => inst(tables::empty_table, to, 0),
            NewTable { to, array, hash } => {
                inst(tables::sized_table, to, 0).x(array).k(hash.into())
            }
            SetList { table, first, count, offset } => {
                inst(tables::set_list, table, first).x(wanted(count)).k(offset.into())
            }
            BuildTable { to, ref literal } => {
                let run =
                    if literal.names.is_some() { tables::build_named } else { tables::build_list };
                self.literal(inst(run, to, 0), literal)
            }
            Freeze { table } => inst(tables::freeze, table, 0),

            NewShape { to, layout } => {
                inst(records::new_shape, to, 0).x(self.layouts[layout as usize].into())
            }
            SetBuilder { shape, from } => inst(records::set_builder, from, shape),
            GetBuilder { to, shape } => inst(records::get_builder, to, shape),
            SealClass { register } => inst(records::seal_class, register, 0),
            Construct { to, shape, ref values } => {
                let inst = inst(records::construct_handler(values.len()), to, shape);
                self.literal(inst, &Literal { names: None, values: values.clone() })
            }
            With { to, base, ref literal } => self.literal(inst(records::with, to, base), literal),
            MatchShape { value, shape, positions, mismatch } => {
                let positions = positions.map_or(u64::MAX, u64::from);
                inst(records::match_shape, value, shape).x(jump(mismatch)).k(positions)
            }
            MatchStructure { value, mismatch } => {
                inst(records::match_structure, value, 0).x(jump(mismatch))
            }
            MatchField { to, value, name, required, mismatch } => {
                let run = if required {
                    records::match_field::<true>
                } else {
                    records::match_field::<false>
                };
                named(run, to, value, name).x(jump(mismatch))
            }
            GetPosition { to, record, position } => {
                inst(records::get_position, to, record).x(position.into())
            }
            NoMatch { subject } => inst(records::no_match, subject, 0),
            Fail { message } => {
                let message = self.vm.heap.string(message);
                self.program.constants.push(Slot::new(message.into()));
                Inst::new(records::fail).data(message)
            }
        }
    }
}
