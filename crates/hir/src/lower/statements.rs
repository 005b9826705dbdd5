//! Blocks and statements.

use super::expressions::binary_op;
use super::*;

impl<'a> Lowerer<'a> {
    pub(super) fn block(&mut self, block: ast::Block<'a>) -> Block {
        self.block_with(&[], block)
    }

    /// A block in which `locals` are visible too.
    pub(super) fn block_with(&mut self, locals: &[LocalId], block: ast::Block<'a>) -> Block {
        self.scoped(block.range().end(), |this| {
            this.bind(locals, block.range().start());
            this.statements(block)
        })
    }

    fn statements(&mut self, block: ast::Block<'a>) -> Block {
        self.block_depth += 1;
        let mut next_def = self.hoist(block);
        let stmts = self.each(block.stmts(), |this, stmt| {
            let kind = this.statement(stmt, &mut next_def);
            this.module.stmts.alloc(Stmt { kind, range: stmt.range() })
        });
        self.block_depth -= 1;
        Block { stmts, range: block.range() }
    }

    fn loop_body(&mut self, locals: &[LocalId], block: ast::Block<'a>) -> Block {
        let outer = std::mem::replace(&mut self.frame.in_loop, true);
        let body = self.block_with(locals, block);
        self.frame.in_loop = outer;
        body
    }

    /// `next_def` is the index of the block's next hoisted type.
    fn statement(&mut self, stmt: ast::Stmt<'a>, next_def: &mut u32) -> StmtKind {
        match stmt {
            ast::Stmt::Local(it) => self.local_statement(it),
            ast::Stmt::LocalFunction(it) => self.local_function(it),
            ast::Stmt::Function(it) => self.function_statement(it),
            ast::Stmt::Assign(it) => StmtKind::Assign {
                targets: self.each(it.targets(), Self::target),
                values: self.each(it.values(), Self::expr),
            },
            ast::Stmt::CompoundAssign(it) => StmtKind::CompoundAssign {
                op: binary_op(it.operator().kind()),
                target: self.target(it.target()),
                value: self.expr(it.value()),
            },
            ast::Stmt::Expr(it) => StmtKind::Expr(self.expr(it.expr())),
            ast::Stmt::Do(it) => StmtKind::Do(self.block(it.body())),
            ast::Stmt::If(it) => {
                let arms = self
                    .each(it.conditions().zip(it.blocks()), |this, (condition, body)| {
                        (this.expr(condition), this.block(body))
                    });
                let otherwise = it.blocks().nth(arms.len()).map(|block| self.block(block));
                StmtKind::If { arms, otherwise }
            }
            ast::Stmt::While(it) => StmtKind::While {
                condition: self.expr(it.condition()),
                body: self.loop_body(&[], it.body()),
            },
            // The condition sees the body's locals.
            ast::Stmt::Repeat(it) => self.scoped(it.range().end(), |this| {
                let outer = std::mem::replace(&mut this.frame.in_loop, true);
                let body = this.statements(it.body());
                this.frame.in_loop = outer;
                StmtKind::Repeat { body, condition: this.expr(it.condition()) }
            }),
            ast::Stmt::NumericFor(it) => {
                let local = self.binding(it.binding(), LocalKind::Loop);
                StmtKind::NumericFor {
                    local,
                    start: self.expr(it.start()),
                    limit: self.expr(it.limit()),
                    step: it.step().map(|step| self.expr(step)),
                    body: self.loop_body(&[local], it.body()),
                }
            }
            ast::Stmt::GenericFor(it) => {
                let locals = self.each(it.bindings(), |this, it| this.binding(it, LocalKind::Loop));
                let values = self.each(it.values(), Self::expr);
                StmtKind::GenericFor { body: self.loop_body(&locals, it.body()), locals, values }
            }
            ast::Stmt::Match(it) => self.match_statement(it),
            ast::Stmt::Return(it) => {
                self.note_return(it.range());
                StmtKind::Return(self.each(it.values(), Self::expr))
            }
            ast::Stmt::Break(it) => self.jump(it.node(), StmtKind::Break),
            ast::Stmt::Continue(it) => self.jump(it.node(), StmtKind::Continue),
            ast::Stmt::TypeAlias(it) => self.define(next_def, it, Self::type_alias),
            ast::Stmt::TypeFunction(it) => self.define(next_def, it, Self::type_function),
            ast::Stmt::Record(it) => self.define(next_def, it, Self::record),
            ast::Stmt::Class(it) => self.define(next_def, it, Self::class),
            ast::Stmt::ExternType(it) => self.define(next_def, it, Self::extern_type),
            ast::Stmt::Declare(it) => {
                StmtKind::Declare { name: self.ident(it.name()), ty: self.ty(it.ty()) }
            }
            ast::Stmt::DeclareFunction(it) => StmtKind::Declare {
                name: self.ident(it.name()),
                ty: self.declared_function(it.node(), it.body(), None),
            },
        }
    }

    pub(super) fn target(&mut self, target: ast::Expr<'a>) -> ExprId {
        let id = self.expr(target);
        self.note_write(id);
        id
    }

    fn jump(&mut self, node: syntax::Node<'a>, kind: StmtKind) -> StmtKind {
        if !self.frame.in_loop {
            self.error(node.range(), format!("`{}` must be inside a loop", node.text()));
        }
        kind
    }

    fn local_statement(&mut self, stmt: ast::LocalStmt<'a>) -> StmtKind {
        let locals = self.each(stmt.bindings(), |this, it| this.binding(it, LocalKind::Variable));
        let values = self.each(stmt.values(), Self::expr);
        self.bind(&locals, stmt.range().end());
        let is_const = stmt.is_const();
        for (position, &id) in locals.iter().enumerate() {
            let local = &mut self.module.locals[id];
            local.initializer = values.get(position).copied();
            local.is_const = is_const;
        }
        if is_const && !values.last().is_some_and(|&last| self.module[last].kind.is_multiple()) {
            match locals.get(values.len()).map(|&unset| self.module[unset].ident.name) {
                Some(name) if !name.is_empty() => {
                    self.error(
                        stmt.range(),
                        format!("the constant `{name}` must be given a value"),
                    );
                }
                None if values.len() > locals.len() => {
                    self.error(stmt.range(), "this gives more values than it declares constants");
                }
                _ => {}
            }
        }
        if let Some(keyword) = stmt.export() {
            self.export_values(keyword.range(), &locals);
        }
        StmtKind::Local { locals, values }
    }
}
