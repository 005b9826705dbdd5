//! Loops. Each ends in an instruction that counts against the limits, so none can run unchecked.

use hir::{Block, ExprId, ExprKind, LocalId, StmtId, StmtKind};

use crate::Result;
use crate::bytecode::{Instruction::*, *};
use crate::emit::{self, Compiler};

impl Compiler<'_> {
    /// Compiles a body with `break` and `continue` going to the given labels.
    fn in_loop(
        &mut self,
        exit: Label,
        next: Label,
        body: impl FnOnce(&mut Self) -> Result,
    ) -> Result {
        self.frame().loops.push(emit::Loop { exit, next });
        self.scoped(body)?;
        self.frame().loops.pop();
        Ok(())
    }

    pub fn while_loop(&mut self, condition: ExprId, body: &Block) -> Result {
        let line = self.line;
        let (start, next, exit) = (self.label_here(), self.label(), self.label());
        self.jump_if(condition, false, exit)?;
        self.in_loop(exit, next, |this| this.statements(&body.stmts))?;
        self.bind(next);
        self.line = line;
        self.emit(Loop { target: start });
        self.bind(exit);
        Ok(())
    }

    pub fn repeat_loop(&mut self, body: &Block, condition: ExprId) -> Result {
        self.check_skipped_locals(body, condition)?;
        let (start, next, exit) = (self.label_here(), self.label(), self.label());
        self.in_loop(exit, next, |this| {
            this.statements(&body.stmts)?;
            this.bind(next);
            this.jump_if(condition, true, exit)
        })?;
        self.emit(Loop { target: start });
        self.bind(exit);
        Ok(())
    }

    /// Rejects an `until` that reads a local which a `continue` jumps over.
    fn check_skipped_locals(&mut self, body: &Block, condition: ExprId) -> Result {
        let module = self.module;
        let Some(jump) = self.first_continue(body) else { return Ok(()) };
        let skipping = body.stmts.iter().map(|&id| module[id].range);
        let skipped_from = skipping.filter(|range| range.contains_range(module[jump].range));
        let Some(skipped_from) = skipped_from.map(|range| range.end()).next() else {
            return Ok(());
        };
        let until = module[condition].range;
        for expr in module.exprs.values().filter(|expr| until.contains_range(expr.range)) {
            if let ExprKind::Local(local) = expr.kind
                && (skipped_from..until.start()).contains(&module[local].ident.range.start())
            {
                self.locate(expr.range.start());
                return self.error(format!(
                    "Local {} used in the repeat..until condition is undefined because continue \
                     statement on line {} jumps over it",
                    module[local].ident.name,
                    self.line_of(module[jump].range.start())
                ));
            }
        }
        Ok(())
    }

    /// The first `continue` of the loop whose body this is.
    fn first_continue(&self, block: &Block) -> Option<StmtId> {
        block.stmts.iter().find_map(|&id| match &self.module[id].kind {
            StmtKind::Continue => Some(id),
            StmtKind::Do(body) => self.first_continue(body),
            StmtKind::If { arms, otherwise } => {
                arms.iter().map(|arm| &arm.1).chain(otherwise).find_map(|b| self.first_continue(b))
            }
            StmtKind::Match { arms, otherwise, .. } => {
                arms.iter().map(|arm| &arm.1).chain(otherwise).find_map(|b| self.first_continue(b))
            }
            _ => None,
        })
    }

    pub fn numeric_loop(
        &mut self,
        local: LocalId,
        [start, limit]: [ExprId; 2],
        step: Option<ExprId>,
        body: &Block,
    ) -> Result {
        let line = self.line;
        let state = self.reserve(3)?;
        let counter = state + 2;
        self.evaluate(start, counter, true)?;
        self.evaluate(limit, state, true)?;
        match step {
            Some(step) => self.evaluate(step, state + 1, true)?,
            None => self.emit(Load { to: state + 1, constant: Constant::Number(1.0) }),
        }
        let step_is_positive = step.is_none_or(
            |step| matches!(self.constant(step), Some(Constant::Number(step)) if step > 0.0),
        );
        let (next, exit) = (self.label(), self.label());
        self.emit(ForEnter { state, exit });
        let start = self.label_here();
        self.in_loop(exit, next, |this| {
            // The variable is the counter itself, unless the body assigns it.
            let is_assigned = !this.module[local].writes.is_empty();
            let variable = if is_assigned { this.reserve(1)? } else { counter };
            this.emit_move(variable, counter);
            this.declare(local, variable)?;
            this.statements(&body.stmts)
        })?;
        self.bind(next);
        self.line = line;
        self.emit(ForNext { state, body: start, step_is_positive });
        self.bind(exit);
        Ok(())
    }

    pub fn generic_loop(&mut self, locals: &[LocalId], values: &[ExprId], body: &Block) -> Result {
        let line = self.line;
        let state = self.push_exactly(values, 3)?;
        let first = self.reserve(locals.len().max(3))?;
        let (next, exit) = (self.label(), self.label());
        self.emit(IterateEnter { state, next });
        let start = self.label_here();
        self.in_loop(exit, next, |this| {
            // Only the call of the iterator needs more registers than there are variables.
            this.frame().top = first + locals.len() as Register;
            (first..).zip(locals).try_for_each(|(register, &id)| this.declare(id, register))?;
            this.statements(&body.stmts)
        })?;
        self.bind(next);
        self.line = line;
        self.frame().top = first;
        self.emit(IterateNext { state, variables: locals.len() as u16, body: start });
        self.reserve(locals.len())?;
        self.emit(IterateCheck { state, body: start });
        self.bind(exit);
        Ok(())
    }
}
