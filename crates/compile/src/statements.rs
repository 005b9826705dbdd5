//! Blocks, declarations and branches.

use hir::{Block, ExprId, LocalId, StmtId, StmtKind};

use crate::Result;
use crate::bytecode::{Instruction::*, *};
use crate::emit::Compiler;

impl Compiler<'_> {
    pub fn block(&mut self, block: &Block) -> Result {
        self.scoped(|this| this.statements(&block.stmts))
    }

    /// Compiles statements and leaves their locals in scope.
    pub fn statements(&mut self, statements: &[StmtId]) -> Result {
        for &id in statements {
            let statement = &self.module[id];
            self.locate(statement.range.start());
            match &statement.kind {
                StmtKind::Local { locals, values } => self.locals(locals, values)?,
                StmtKind::LocalFunction { local, function } => {
                    self.local_function(*local, *function)?;
                }
                StmtKind::TypeDef(definition) => self.type_definition(*definition)?,
                kind => self.scoped(|this| this.statement(kind))?,
            }
        }
        Ok(())
    }

    /// A statement that declares nothing.
    fn statement(&mut self, kind: &StmtKind) -> Result {
        match kind {
            StmtKind::Function { target, function } => self.assign_function(*target, *function),
            StmtKind::Assign { targets, values } => self.assign(targets, values),
            StmtKind::CompoundAssign { op, target, value } => self.update(*op, *target, *value),
            StmtKind::Expr(call) => self.discard(*call),
            StmtKind::Do(body) => self.block(body),
            StmtKind::If { arms, otherwise } => self.branch(arms, otherwise.as_ref()),
            StmtKind::While { condition, body } => self.while_loop(*condition, body),
            StmtKind::Repeat { body, condition } => self.repeat_loop(body, *condition),
            StmtKind::NumericFor { local, start, limit, step, body } => {
                self.numeric_loop(*local, [*start, *limit], *step, body)
            }
            StmtKind::GenericFor { locals, values, body } => {
                self.generic_loop(locals, values, body)
            }
            StmtKind::Match { subject, arms, otherwise } => {
                self.match_statement(*subject, arms, otherwise.as_ref())
            }
            StmtKind::Return(values) => self.return_values(values),
            StmtKind::Break | StmtKind::Continue => {
                let Some(target) = self.loop_exit(kind) else {
                    return self.error("break and continue must be inside a loop");
                };
                self.emit(Jump { target });
                Ok(())
            }
            _ => Ok(()),
        }
    }

    /// Where the statement goes, if it is `break` or `continue`.
    fn loop_exit(&mut self, kind: &StmtKind) -> Option<Label> {
        let innermost = self.frame().loops.last()?;
        match kind {
            StmtKind::Break => Some(innermost.exit),
            StmtKind::Continue => Some(innermost.next),
            _ => None,
        }
    }

    fn locals(&mut self, locals: &[LocalId], values: &[ExprId]) -> Result {
        let mut constants = 0;
        for (local, &value) in locals.iter().zip(values) {
            if self.module[*local].writes.is_empty()
                && let Some(constant) = self.constant(value)
            {
                self.constants.insert(*local, constant);
                constants += usize::from(!self.module[*local].is_exported);
            }
        }
        // Every use of a constant is replaced by its value, so it needs no register.
        if constants == locals.len() && values.len() == locals.len() {
            return Ok(());
        }
        let first = self.push_exactly(values, locals.len())?;
        (first..).zip(locals).try_for_each(|(register, &local)| self.declare(local, register))
    }

    fn branch(&mut self, arms: &[(ExprId, Block)], otherwise: Option<&Block>) -> Result {
        let end = self.label();
        for (index, (condition, body)) in arms.iter().enumerate() {
            if let [only] = *body.stmts
                && let Some(target) = self.loop_exit(&self.module[only].kind)
            {
                self.jump_if(*condition, true, target)?;
                continue;
            }
            let next = self.label();
            self.jump_if(*condition, false, next)?;
            self.block(body)?;
            if index + 1 < arms.len() || otherwise.is_some() {
                self.leave(body, end);
            }
            self.bind(next);
        }
        otherwise.map_or(Ok(()), |body| self.block(body))?;
        self.bind(end);
        Ok(())
    }

    /// Jumps to `target` after a block, unless the block has already left.
    pub fn leave(&mut self, body: &Block, target: Label) {
        let last = body.stmts.last().map(|&id| &self.module[id].kind);
        if !matches!(last, Some(StmtKind::Return(_) | StmtKind::Break | StmtKind::Continue)) {
            self.emit(Jump { target });
        }
    }
}
