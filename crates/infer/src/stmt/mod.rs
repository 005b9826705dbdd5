//! Statements and blocks.

mod assign;
mod iterate;

use hir::{Block, ExprId, ExprKind, LocalId, StmtId, StmtKind, TextRange};
use types::TypeId;

use crate::body::Body;
use crate::codes;

impl Body<'_> {
    pub fn block(&mut self, block: &Block) {
        self.statements(block);
        if !std::ptr::eq(block, &self.module[self.function].body) {
            self.end_scope(block.range);
        }
    }

    pub fn statements(&mut self, block: &Block) {
        for &stmt in &block.stmts {
            self.statement(stmt);
        }
    }

    fn statement(&mut self, id: StmtId) {
        let stmt = &self.module[id];
        self.statement_start = stmt.range.start();
        self.cx.effort.begin_statement(stmt.range);
        match &stmt.kind {
            StmtKind::Local { locals, values } => self.local_statement(locals, values),
            &StmtKind::LocalFunction { local, function } => {
                let ty = self.function_literal(function, None);
                self.declare_local(local, ty);
                self.recapture(function);
            }
            &StmtKind::Function { target, function } => self.function_statement(target, function),
            StmtKind::Assign { targets, values } => self.assignment(targets, values),
            &StmtKind::CompoundAssign { op, target, value } => {
                self.compound_assignment(stmt.range, op, target, value)
            }
            &StmtKind::Expr(expr) => self.expression_statement(expr),
            StmtKind::Do(block) => self.block(block),
            StmtKind::If { arms, otherwise } => self.if_statement(arms, otherwise.as_ref()),
            StmtKind::While { condition, body } => self.while_loop(stmt.range, *condition, body),
            StmtKind::Repeat { body, condition } => self.repeat_loop(stmt.range, body, *condition),
            StmtKind::NumericFor { local, start, limit, step, body } => {
                for bound in [*start, *limit].into_iter().chain(*step) {
                    self.check(bound, TypeId::NUMBER);
                }
                self.for_loop(stmt.range, body, |this| {
                    this.bind_loop_variable(*local, TypeId::NUMBER)
                });
            }
            StmtKind::GenericFor { locals, values, body } => {
                let yielded = self.iteration(values, locals.len());
                self.for_loop(stmt.range, body, |this| {
                    locals
                        .iter()
                        .zip(&yielded)
                        .for_each(|(&local, &ty)| this.bind_loop_variable(local, ty));
                });
            }
            StmtKind::Match { subject, arms, otherwise } => {
                self.match_statement(stmt.range, *subject, arms, otherwise.as_ref())
            }
            // Checking what a module exports would read most of its functions.
            StmtKind::Return(_)
                if self.is_top_level
                    && self.cx.focus.as_ref().is_some_and(|it| it.offset < stmt.range.start()) => {}
            StmtKind::Return(values) => self.return_statement(stmt.range, values),
            StmtKind::Break => self.leave_loop(true),
            StmtKind::Continue => self.leave_loop(false),
            &StmtKind::TypeDef(def) => self.definition_statement(stmt.range, def),
            &StmtKind::Declare { name, ty } => self.declare_global(stmt.range, name, ty),
        }
        if self.types.take_gave_up() {
            let head = TextRange::at(stmt.range.start(), stmt.range.len().min(1.into()));
            self.error(
                &codes::TOO_COMPLEX,
                head,
                "the types in this statement are too large to check in full",
            );
        }
    }

    fn expression_statement(&mut self, expr: ExprId) {
        if !matches!(self.module[expr].kind, ExprKind::Call(_)) {
            self.infer(expr, None);
            return;
        }
        let results = self.infer_values(expr, None);
        if results.head.first().is_some_and(|&first| self.types.resolve(first) == TypeId::NEVER)
            && self.is_declared_divergent(expr)
        {
            self.flow.is_unreachable = true;
        }
    }

    fn bind_loop_variable(&mut self, local: LocalId, ty: TypeId) {
        let declared = self.module[local].annotation.map(|annotation| self.annotation(annotation));
        if let Some(declared) = declared {
            self.require(ty, declared, self.module[local].ident.range);
        }
        self.declare_local(local, declared.unwrap_or(ty));
    }
}
