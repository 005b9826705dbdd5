//! `match`: each arm is a run of tests that jump to the next arm.

use hir::{Block, ExprId, LocalId, PatternId, PatternKind};

use crate::Result;
use crate::bytecode::{Instruction::*, *};
use crate::emit::Compiler;

/// Where alternatives put what they bind, so that all leave it in the same registers.
type Shared<'a> = &'a [(LocalId, Register)];

impl Compiler<'_> {
    pub fn match_statement(
        &mut self,
        subject: ExprId,
        arms: &[(PatternId, Block)],
        otherwise: Option<&Block>,
    ) -> Result {
        let line = self.line;
        // A local is safe to use in place: once an arm runs, nothing reads the subject again, and
        // one that a guard can assign is in a cell.
        let subject = self.register(subject)?;
        let end = self.label();
        for (pattern, body) in arms {
            let (mismatch, (pattern, guard)) = (self.label(), self.module.split_guard(*pattern));
            self.scoped(|this| {
                let mut value = subject;
                if let PatternKind::Bind(_) = this.module[pattern].kind {
                    value = this.reserve(1)?;
                    this.emit_move(value, subject);
                }
                this.pattern(pattern, value, &[], mismatch)?;
                guard.map_or(Ok(()), |guard| this.jump_if(guard, false, mismatch))?;
                this.statements(&body.stmts)
            })?;
            self.leave(body, end);
            self.bind(mismatch);
        }
        match otherwise {
            Some(body) => self.block(body)?,
            None => {
                self.line = line;
                self.emit(NoMatch { subject });
            }
        }
        self.bind(end);
        Ok(())
    }

    /// Tests `value`. A binding that is not shared takes that register for its own.
    fn pattern(
        &mut self,
        id: PatternId,
        value: Register,
        shared: Shared<'_>,
        mismatch: Label,
    ) -> Result {
        self.locate(self.module[id].range.start());
        match &self.module[id].kind {
            PatternKind::Wildcard => {}
            PatternKind::Bind(local) => match shared.iter().find(|it| it.0 == *local) {
                Some(&(_, to)) => self.emit_move(to, value),
                None => self.declare(*local, value)?,
            },
            PatternKind::Alternatives(all) => {
                self.alternatives(id, all, value, shared, mismatch)?
            }
            PatternKind::Guarded { .. } => unreachable!("a guard is split off with its arm"),
            PatternKind::Literal(other) | PatternKind::Constant(other) => {
                let right = self.operand(*other)?;
                let outcome = Outcome::JumpIf(false, mismatch);
                self.emit(Compare { comparison: Comparison::Equal, left: value, right, outcome });
            }
            PatternKind::Positional { shape, items } => {
                let positions = u16::try_from(items.len()).unwrap_or(u16::MAX);
                self.match_shape(value, *shape, Some(positions), mismatch)?;
                for (position, &item) in (0..positions).zip(items) {
                    if self.module[item].kind != PatternKind::Wildcard {
                        let to = self.reserve(1)?;
                        self.emit(GetPosition { to, record: value, position });
                        self.pattern(item, to, shared, mismatch)?;
                    }
                }
            }
            PatternKind::Named { shape, fields } => {
                match shape {
                    Some(shape) => self.match_shape(value, *shape, None, mismatch)?,
                    None => self.emit(MatchStructure { value, mismatch }),
                }
                for &(field, item) in fields {
                    let (to, name) = (self.reserve(1)?, self.name(field.name));
                    let required = self.module.needs_value(item);
                    self.emit(match shape {
                        Some(_) => GetField { to, object: value, name },
                        None => MatchField { to, value, name, required, mismatch },
                    });
                    self.pattern(item, to, shared, mismatch)?;
                }
            }
        }
        Ok(())
    }

    fn alternatives(
        &mut self,
        whole: PatternId,
        alternatives: &[PatternId],
        value: Register,
        outer: Shared<'_>,
        mismatch: Label,
    ) -> Result {
        let mut own = Vec::new();
        for (local, _) in self.module.bindings(whole).into_iter().filter(|_| outer.is_empty()) {
            let to = self.reserve(1)?;
            self.emit(Load { to, constant: Constant::Nil });
            own.push((local, to));
        }
        let (shared, fits) = (if outer.is_empty() { &own[..] } else { outer }, self.label());
        let Some((&last, earlier)) = alternatives.split_last() else { return Ok(()) };
        for &alternative in earlier {
            let next = self.label();
            self.scoped(|this| this.pattern(alternative, value, shared, next))?;
            self.emit(Jump { target: fits });
            self.bind(next);
        }
        self.scoped(|this| this.pattern(last, value, shared, mismatch))?;
        self.bind(fits);
        own.into_iter().try_for_each(|(local, register)| self.declare(local, register))
    }

    fn match_shape(
        &mut self,
        value: Register,
        shape: ExprId,
        positions: Option<u16>,
        mismatch: Label,
    ) -> Result {
        self.scoped(|this| {
            let shape = this.register(shape)?;
            this.emit(MatchShape { value, shape, positions, mismatch });
            Ok(())
        })
    }
}
