//! Expressions that give one value, and constant folding.
//!
//! No expression can assign a local that lives in a register, so such a local is used in place. In
//! return, nothing writes an expression's destination before reading its last operand, unless that
//! destination is a temporary.

use hir::{BinaryOp, ExprId, ExprKind, UnaryOp};

use crate::Result;
use crate::bytecode::{self, Instruction::*, *};
use crate::emit::Compiler;
use crate::facts::unwrap;

/// Keeps folding from building huge strings.
const MAX_FOLDED_STRING: usize = 4096;
/// How many parts of a string one instruction joins.
const MAX_PARTS: usize = 200;

/// A key of an indexing expression, in the cheapest form that the VM has for it.
#[derive(Clone, Copy)]
pub(crate) enum Key {
    Name(StringId),
    Element(u16),
    Register(Register),
}

impl Key {
    pub fn read(self, to: Register, object: Register) -> Instruction {
        match self {
            Key::Name(name) => GetField { to, object, name },
            Key::Element(index) => GetElement { to, object, index },
            Key::Register(key) => GetIndex { to, object, key },
        }
    }
}

pub(crate) fn arithmetic_of(op: BinaryOp) -> Option<bytecode::Arithmetic> {
    use bytecode::Arithmetic::*;
    Some(match op {
        BinaryOp::Add => Add,
        BinaryOp::Sub => Sub,
        BinaryOp::Mul => Mul,
        BinaryOp::Div => Div,
        BinaryOp::FloorDiv => FloorDiv,
        BinaryOp::Mod => Mod,
        BinaryOp::Pow => Pow,
        _ => return None,
    })
}

pub(crate) fn is_truthy(constant: Constant) -> bool {
    !matches!(constant, Constant::Nil | Constant::Bool(false))
}

impl Compiler<'_> {
    pub fn constant(&mut self, id: ExprId) -> Option<Constant> {
        let id = unwrap(self.module, id);
        match &self.module[id].kind {
            ExprKind::Nil => Some(Constant::Nil),
            ExprKind::Bool(value) => Some(Constant::Bool(*value)),
            ExprKind::Number(value) => Some(Constant::Number(*value)),
            ExprKind::Integer(value) => Some(Constant::Integer(*value)),
            ExprKind::String(bytes) => Some(Constant::String(self.string(bytes))),
            ExprKind::Local(local) => self.constants.get(local).copied(),
            ExprKind::Unary { .. } | ExprKind::Binary { .. } => {
                // Remembered, or a long chain would be folded again at each of its operators.
                if let Some(&known) = self.folded.get(&id) {
                    return known;
                }
                let constant = self.fold(id);
                self.folded.insert(id, constant);
                constant
            }
            _ => None,
        }
    }

    fn fold(&mut self, id: ExprId) -> Option<Constant> {
        use Constant::*;
        match self.module[id].kind {
            ExprKind::Unary { op, operand } => match (op, self.constant(operand)?) {
                (UnaryOp::Not, value) => Some(Bool(!is_truthy(value))),
                (UnaryOp::Neg, Number(value)) => Some(Number(-value)),
                _ => None,
            },
            ExprKind::Binary { op, left, right } => {
                let left = self.constant(left)?;
                if matches!((op, is_truthy(left)), (BinaryOp::And, false) | (BinaryOp::Or, true)) {
                    return Some(left);
                }
                match (op, left, self.constant(right)?) {
                    (BinaryOp::And | BinaryOp::Or, _, right) => Some(right),
                    (BinaryOp::Eq, _, right) => Some(Bool(left == right)),
                    (BinaryOp::Ne, _, right) => Some(Bool(left != right)),
                    (BinaryOp::Concat, String(a), String(b)) => {
                        let [a, b] = [a, b].map(|id| &*self.chunk.strings[id as usize]);
                        let fits = a.len() + b.len() <= MAX_FOLDED_STRING;
                        let joined = fits.then(|| [a, b].concat())?;
                        Some(String(self.string(joined)))
                    }
                    (_, Number(a), Number(b)) => {
                        Some(Number(arithmetic_of(op)?.apply(a, b, f64::floor)))
                    }
                    _ => None,
                }
            }
            _ => None,
        }
    }

    /// Evaluates into a new register.
    pub fn push(&mut self, id: ExprId) -> Result<Register> {
        let to = self.reserve(1)?;
        self.evaluate(id, to, true)?;
        Ok(to)
    }

    /// The register of the local that the expression is, if it is one.
    pub fn in_place(&mut self, id: ExprId) -> Option<Register> {
        match self.module[unwrap(self.module, id)].kind {
            ExprKind::Local(local) => self.local_register(local),
            _ => None,
        }
    }

    /// Whether this is one of the function's own locals that a call could change. As an operand,
    /// Luau reads it only once the other operand has been evaluated.
    pub fn is_read_late(&mut self, id: ExprId) -> bool {
        let (module, here) = (self.module, self.frame().id);
        matches!(module[unwrap(module, id)].kind,
            ExprKind::Local(local) if module[local].owner == here && module[local].is_written_by_closure)
    }

    /// Evaluates the two operands of an instruction.
    pub fn registers(&mut self, left: ExprId, right: ExprId) -> Result<(Register, Register)> {
        if self.is_read_late(left) {
            let right = self.register(right)?;
            return Ok((self.register(left)?, right));
        }
        Ok((self.register(left)?, self.register(right)?))
    }

    /// Some register that holds the value: a local's own, or a new one.
    pub fn register(&mut self, id: ExprId) -> Result<Register> {
        self.locate(self.module[id].range.start());
        self.in_place(id).map_or_else(|| self.push(id), Ok)
    }

    /// Like `register`, but uses the temporary `spare` rather than a new one.
    pub fn register_or(&mut self, id: ExprId, spare: Option<Register>) -> Result<Register> {
        match (self.in_place(id), spare) {
            (None, Some(to)) => self.evaluate(id, to, true).map(|()| to),
            _ => self.register(id),
        }
    }

    pub fn number_or_register(&mut self, id: ExprId, spare: Option<Register>) -> Result<Operand> {
        match self.constant(id) {
            Some(number @ Constant::Number(_)) => Ok(Operand::Constant(number)),
            _ => self.register_or(id, spare).map(Operand::Register),
        }
    }

    pub fn operand(&mut self, id: ExprId) -> Result<Operand> {
        match self.constant(id) {
            Some(constant) => Ok(Operand::Constant(constant)),
            None => self.register(id).map(Operand::Register),
        }
    }

    pub fn load_operand(&mut self, to: Register, operand: Operand) {
        match operand {
            Operand::Register(from) => self.emit_move(to, from),
            Operand::Constant(constant) => self.emit(Load { to, constant }),
        }
    }

    /// Evaluates into `to`. A temporary may hold intermediate values; a local may not.
    pub fn evaluate(&mut self, id: ExprId, to: Register, is_temporary: bool) -> Result {
        let id = unwrap(self.module, id);
        self.locate(self.module[id].range.start());
        if let Some(constant) = self.constant(id) {
            self.emit(Load { to, constant });
            return Ok(());
        }
        let top = self.top();
        self.evaluate_kind(id, to, is_temporary.then_some(to))?;
        self.frame().top = top;
        Ok(())
    }

    fn evaluate_kind(&mut self, id: ExprId, to: Register, spare: Option<Register>) -> Result {
        match &self.module[id].kind {
            ExprKind::Local(local) => self.read_local(*local, to)?,
            ExprKind::Global(name) => self.global(*name, None, to),
            ExprKind::Varargs => self.emit(Varargs { to, count: Count::Fixed(1) }),
            ExprKind::Function(function) => {
                let closure = spare.map_or_else(|| self.reserve(1), Ok)?;
                self.closure(*function, closure)?;
                self.emit_move(to, closure);
            }
            ExprKind::Field { base, field } => {
                if let (ExprKind::Global(name), Some(_)) = (&self.module[*base].kind, spare) {
                    self.locate(field.range.start());
                    self.global(*name, Some(field.name), to);
                } else {
                    let object = self.register_or(*base, spare)?;
                    let name = self.name(field.name);
                    self.locate(field.range.start());
                    self.emit_last_use(&[object], GetField { to, object, name });
                }
            }
            ExprKind::Index { base, key } => {
                let object = self.register_or(*base, spare)?;
                let key = self.key(*key)?;
                let index = if let Key::Register(index) = key { index } else { object };
                self.emit_last_use(&[object, index], key.read(to, object));
            }
            ExprKind::Call(call) => self.call_for_value(call, to, spare.is_some())?,
            ExprKind::Table(items) => self.table(id, items, to, spare.is_some())?,
            ExprKind::With { base, items } => self.with(*base, items, to)?,
            ExprKind::Unary { op, operand } => {
                let from = self.register_or(*operand, spare)?;
                self.emit(match op {
                    UnaryOp::Not => Not { to, from },
                    UnaryOp::Neg => Negate { to, from },
                    UnaryOp::Len => Length { to, from },
                });
            }
            &ExprKind::Binary { op, left, right } => self.binary(op, left, right, to, spare)?,
            ExprKind::If { arms, otherwise } => {
                let end = self.label();
                for &(condition, value) in arms {
                    let next = self.label();
                    self.jump_if(condition, false, next)?;
                    self.evaluate(value, to, spare.is_some())?;
                    self.emit(Jump { target: end });
                    self.bind(next);
                }
                self.evaluate(*otherwise, to, spare.is_some())?;
                self.bind(end);
            }
            ExprKind::Interpolation { strings, values } => self.interpolate(strings, values, to)?,
            _ => return self.error("Expected an expression"),
        }
        Ok(())
    }

    fn global(&mut self, global: hir::Name, member: Option<hir::Name>, to: Register) {
        let name = self.name(global);
        let member = member.map(|member| self.name(member));
        if self.is_library(global) {
            self.emit(Import { to, name, member });
        } else {
            self.emit(GetGlobal { to, name });
        }
        if let Some(name) = member {
            self.emit(GetField { to, object: to, name });
        }
    }

    /// Whether the global still has its standard value, for all that this module shows.
    pub fn is_library(&self, global: hir::Name) -> bool {
        !self.facts.touches_environments && !self.facts.written_globals.contains(&global)
    }

    pub fn key(&mut self, id: ExprId) -> Result<Key> {
        self.locate(self.module[id].range.start());
        Ok(match self.constant(id) {
            Some(Constant::String(name)) => Key::Name(name),
            Some(Constant::Number(index)) if index >= 1.0 && f64::from(index as u16) == index => {
                Key::Element(index as u16)
            }
            _ => Key::Register(self.register(id)?),
        })
    }

    pub fn set(&mut self, object: Register, key: Key, from: Register) {
        let instruction = match key {
            Key::Name(name) => SetField { object, name, from },
            Key::Element(index) => SetElement { object, index, from },
            Key::Register(key) => SetIndex { object, key, from },
        };
        self.emit_last_use(&[from], instruction);
    }

    pub fn arithmetic(
        &mut self,
        operator: bytecode::Arithmetic,
        to: Register,
        left: Operand,
        right: Operand,
    ) {
        let register = |operand| if let Operand::Register(it) = operand { Some(it) } else { None };
        let registers: Vec<_> = [left, right].into_iter().filter_map(register).collect();
        self.emit_last_use(&registers, Instruction::Arithmetic { operator, to, left, right });
    }

    fn binary(
        &mut self,
        op: BinaryOp,
        left: ExprId,
        right: ExprId,
        to: Register,
        spare: Option<Register>,
    ) -> Result {
        if let Some(operator) = arithmetic_of(op) {
            let is_late = self.is_read_late(left);
            let [first, second] = if is_late { [right, left] } else { [left, right] };
            let first = self.number_or_register(first, spare)?;
            let spare = spare.filter(|&spare| first != Operand::Register(spare));
            let second = self.number_or_register(second, spare)?;
            let [left, right] = if is_late { [second, first] } else { [first, second] };
            self.arithmetic(operator, to, left, right);
            return Ok(());
        }
        match op {
            BinaryOp::And | BinaryOp::Or => self.short_circuit(op, left, right, to, spare),
            BinaryOp::Concat => {
                let first = self.operand(left)?;
                self.concat(first, right, to)
            }
            _ => self.compare(op, left, right, Outcome::Store(true, to)),
        }
    }

    /// `first .. rest`, with all the parts of a chain joined at once.
    pub fn concat(&mut self, first: Operand, mut rest: ExprId, to: Register) -> Result {
        let mut parts = vec![first];
        while let ExprKind::Binary { op: BinaryOp::Concat, left, right } = self.module[rest].kind
            && parts.len() < MAX_PARTS
        {
            parts.push(self.operand(left)?);
            rest = right;
        }
        parts.push(self.operand(rest)?);
        self.locate(self.module[rest].range.start());
        self.emit(Concat { to, parts: parts.into() });
        Ok(())
    }

    fn interpolate(&mut self, strings: &[Box<[u8]>], values: &[ExprId], to: Register) -> Result {
        let mut parts = Vec::new();
        for (index, text) in strings.iter().enumerate() {
            if !text.is_empty() {
                parts.push(Operand::Constant(Constant::String(self.string(text))));
            }
            if let Some(&value) = values.get(index) {
                parts.push(self.operand(value)?);
            }
        }
        self.emit(Interpolate { to, parts: parts.into() });
        Ok(())
    }
}
