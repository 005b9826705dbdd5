//! Conditions become jumps, so that a comparison and its branch are one instruction.

use hir::{BinaryOp, ExprId, ExprKind, UnaryOp};

use crate::Result;
use crate::bytecode::{Instruction::*, *};
use crate::emit::Compiler;
use crate::expressions::is_truthy;
use crate::facts::unwrap;

fn is_comparison(op: BinaryOp) -> bool {
    use BinaryOp::*;
    matches!(op, Eq | Ne | Lt | Le | Gt | Ge)
}

impl Compiler<'_> {
    /// Jumps to `target` if the expression's truthiness is `truthy`.
    pub fn jump_if(&mut self, id: ExprId, truthy: bool, target: Label) -> Result {
        let id = unwrap(self.module, id);
        self.locate(self.module[id].range.start());
        if let Some(constant) = self.constant(id) {
            if is_truthy(constant) == truthy {
                self.emit(Jump { target });
            }
            return Ok(());
        }
        match self.module[id].kind {
            ExprKind::Unary { op: UnaryOp::Not, operand } => self.jump_if(operand, !truthy, target),
            ExprKind::Binary { op: op @ (BinaryOp::And | BinaryOp::Or), left, right } => {
                let decides = op == BinaryOp::Or;
                let end = self.label();
                self.jump_if(left, decides, if decides == truthy { target } else { end })?;
                self.jump_if(right, truthy, target)?;
                self.bind(end);
                Ok(())
            }
            ExprKind::Binary { op, left, right } if is_comparison(op) => {
                self.scoped(|this| this.compare(op, left, right, Outcome::JumpIf(truthy, target)))
            }
            _ => self.scoped(|this| {
                let value = this.register(id)?;
                this.emit(JumpIf { value, truthy, target });
                Ok(())
            }),
        }
    }

    pub fn compare(&mut self, op: BinaryOp, a: ExprId, b: ExprId, outcome: Outcome) -> Result {
        use Comparison::*;
        let (comparison, mirrored) = match op {
            BinaryOp::Lt => (Less, Greater),
            BinaryOp::Le => (LessEqual, GreaterEqual),
            BinaryOp::Gt => (Greater, Less),
            BinaryOp::Ge => (GreaterEqual, LessEqual),
            _ => (Equal, Equal),
        };
        let outcome = match (op, outcome) {
            (BinaryOp::Ne, Outcome::JumpIf(flag, target)) => Outcome::JumpIf(!flag, target),
            (BinaryOp::Ne, Outcome::Store(flag, to)) => Outcome::Store(!flag, to),
            _ => outcome,
        };
        let fits = |constant: &_| comparison == Equal || matches!(constant, Constant::Number(_));
        let (comparison, left, right) = if let Some(constant) = self.constant(b).filter(fits) {
            (comparison, self.register(a)?, Operand::Constant(constant))
        } else if let Some(constant) = self.constant(a).filter(fits) {
            (mirrored, self.register(b)?, Operand::Constant(constant))
        } else {
            let (a, b) = self.registers(a, b)?;
            match comparison {
                Greater | GreaterEqual => (mirrored, b, Operand::Register(a)),
                _ => (comparison, a, Operand::Register(b)),
            }
        };
        self.locate(self.module[b].range.start());
        self.emit(Compare { comparison, left, right, outcome });
        Ok(())
    }

    /// `and` or `or` for its value.
    pub fn short_circuit(
        &mut self,
        op: BinaryOp,
        left: ExprId,
        right: ExprId,
        to: Register,
        spare: Option<Register>,
    ) -> Result {
        let result = match spare {
            Some(spare) => spare,
            // In `x = x or y` the left value is already where it would be put.
            None if self.in_place(left) == Some(to) => to,
            None => self.reserve(1)?,
        };
        let is_temporary = spare.is_some() || result != to;
        let end = self.label();
        match self.module[unwrap(self.module, left)].kind {
            // In `a and b or c` the value of `a` is never the result.
            ExprKind::Binary { op: BinaryOp::And, left: test, right: value }
                if op == BinaryOp::Or =>
            {
                let otherwise = self.label();
                self.jump_if(test, false, otherwise)?;
                self.keep_if(value, true, result, end)?;
                self.bind(otherwise);
            }
            _ => self.keep_if(left, op == BinaryOp::Or, result, end)?,
        }
        self.evaluate(right, result, is_temporary)?;
        self.bind(end);
        self.emit_move(to, result);
        Ok(())
    }

    /// Evaluates into `value`, and jumps if its truthiness is `truthy`.
    fn keep_if(&mut self, id: ExprId, truthy: bool, value: Register, target: Label) -> Result {
        self.evaluate(id, value, true)?;
        match self.constant(id).map(is_truthy) {
            Some(known) if known == truthy => self.emit(Jump { target }),
            Some(_) => {}
            None => self.emit(JumpIf { value, truthy, target }),
        }
        Ok(())
    }
}
