//! Assignments. The parts of each target are evaluated first, then the values, then the stores.

use hir::{BinaryOp, ExprId, ExprKind, FunctionId, LocalId};

use crate::Result;
use crate::bytecode::{Instruction::*, *};
use crate::emit::Compiler;
use crate::expressions::{Key, arithmetic_of};

#[derive(Clone, Copy)]
enum Target {
    Local(LocalId),
    Global(StringId),
    Member { object: Register, key: Key, line: u32 },
}

impl Compiler<'_> {
    /// Evaluates a target's parts. Those in `assigned` registers are copied, as they will change.
    fn target(&mut self, id: ExprId, assigned: &[Register]) -> Result<Target> {
        let (object, key) = match self.module[id].kind {
            ExprKind::Local(local) => return Ok(Target::Local(local)),
            ExprKind::Global(name) => return Ok(Target::Global(self.name(name))),
            ExprKind::Field { base, field } => {
                (self.register(base)?, Key::Name(self.name(field.name)))
            }
            ExprKind::Index { base, key } => (self.register(base)?, self.key(key)?),
            _ => return self.error("Assigned expression must be a variable or a field"),
        };
        let mut keep = |from| -> Result<Register> {
            if !assigned.contains(&from) {
                return Ok(from);
            }
            let to = self.reserve(1)?;
            self.emit(Move { to, from });
            Ok(to)
        };
        let key = match key {
            Key::Register(key) => Key::Register(keep(key)?),
            constant => constant,
        };
        let object = keep(object)?;
        Ok(Target::Member { object, key, line: self.line_of(self.module[id].range.start()) })
    }

    fn store(&mut self, target: Target, from: Register) -> Result {
        match target {
            Target::Local(local) => self.write_local(local, from)?,
            Target::Global(name) => self.emit(SetGlobal { name, from }),
            Target::Member { object, key, line } => {
                self.line = line;
                self.set(object, key, from);
            }
        }
        Ok(())
    }

    pub fn assign(&mut self, targets: &[ExprId], values: &[ExprId]) -> Result {
        if let (&[target], &[value]) = (targets, values) {
            if let Some(to) = self.in_place(target) {
                return self.evaluate(value, to, false);
            }
            let target = self.target(target, &[])?;
            let value = self.register(value)?;
            return self.store(target, value);
        }
        let assigned: Vec<_> = targets.iter().filter_map(|&id| self.in_place(id)).collect();
        let places: Vec<_> =
            targets.iter().map(|&id| self.target(id, &assigned)).collect::<Result<_>>()?;
        if values.len() != targets.len() {
            let first = self.push_exactly(values, targets.len())?;
            return (first..).zip(places).try_for_each(|(from, place)| self.store(place, from));
        }

        let mut stores = Vec::new();
        for (index, (place, &value)) in places.into_iter().zip(values).enumerate() {
            match (self.in_place(targets[index]), self.in_place(value)) {
                // Nothing is evaluated after the last value, so it can go straight to its local.
                (Some(to), _)
                    if index + 1 == values.len()
                        && assigned.iter().filter(|&&other| other == to).count() == 1 =>
                {
                    self.evaluate(value, to, false)?;
                }
                (_, Some(from)) if !assigned.contains(&from) => stores.push((place, from)),
                _ => stores.push((place, self.push(value)?)),
            }
        }
        stores.into_iter().try_for_each(|(place, from)| self.store(place, from))
    }

    pub fn assign_function(&mut self, target: ExprId, function: FunctionId) -> Result {
        let closure = self.reserve(1)?;
        self.closure(function, closure)?;
        let target = self.target(target, &[])?;
        self.store(target, closure)
    }

    /// `target op= value`
    pub fn update(&mut self, op: BinaryOp, id: ExprId, value: ExprId) -> Result {
        let target = self.target(id, &[])?;
        let operator = arithmetic_of(op);
        let is_late = operator.is_some() && self.is_read_late(id);
        let early = is_late.then(|| self.number_or_register(value, None)).transpose()?;
        let to = match target {
            Target::Member { object, key, line } => {
                let to = self.reserve(1)?;
                self.line = line;
                self.emit(key.read(to, object));
                to
            }
            _ => self.register(id)?,
        };
        let left = Operand::Register(to);
        match operator {
            Some(operator) => {
                let right = early.map_or_else(|| self.number_or_register(value, None), Ok)?;
                self.arithmetic(operator, to, left, right);
            }
            None => self.concat(left, value, to)?,
        }
        self.store(target, to)
    }
}
