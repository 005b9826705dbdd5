//! `match`: each arm is a run of tests that jump to the next arm.

use hir::{Block, ExprId, PatternId, PatternKind};

use crate::Result;
use crate::bytecode::{Instruction::*, *};
use crate::emit::Compiler;

impl Compiler<'_> {
    pub fn match_statement(
        &mut self,
        subject: ExprId,
        arms: &[(PatternId, Block)],
        otherwise: Option<&Block>,
    ) -> Result {
        let line = self.line;
        // A local is safe to use in place: once an arm runs, nothing reads the subject again.
        let subject = self.register(subject)?;
        let end = self.label();
        for (pattern, body) in arms {
            let mismatch = self.label();
            self.scoped(|this| {
                let mut value = subject;
                if let PatternKind::Bind(_) = this.module[*pattern].kind {
                    value = this.reserve(1)?;
                    this.emit_move(value, subject);
                }
                this.pattern(*pattern, value, mismatch)?;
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

    /// Tests `value`. A binding takes that register for its own.
    fn pattern(&mut self, id: PatternId, value: Register, mismatch: Label) -> Result {
        self.locate(self.module[id].range.start());
        match &self.module[id].kind {
            PatternKind::Wildcard => {}
            PatternKind::Bind(local) => self.declare(*local, value)?,
            PatternKind::Literal(literal) => {
                let right = self.operand(*literal)?;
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
                        self.pattern(item, to, mismatch)?;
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
                    // `{ next = nil }` asks for the very absence that would otherwise not fit.
                    let required = !matches!(self.module[item].kind, PatternKind::Literal(_));
                    self.emit(match shape {
                        Some(_) => GetField { to, object: value, name },
                        None => MatchField { to, value, name, required, mismatch },
                    });
                    self.pattern(item, to, mismatch)?;
                }
            }
        }
        Ok(())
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
