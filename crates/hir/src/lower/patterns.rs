//! `match`. An arm's names are bound after its whole pattern, so none can hide a record's name.

use super::*;

impl<'a> Lowerer<'a> {
    pub(super) fn match_statement(&mut self, stmt: ast::MatchStmt<'a>) -> StmtKind {
        StmtKind::Match {
            subject: self.expr(stmt.subject()),
            arms: self.each(stmt.arms(), Self::arm),
            otherwise: stmt.otherwise().map(|block| self.block(block)),
        }
    }

    fn arm(&mut self, arm: ast::MatchArm<'a>) -> (PatternId, Block) {
        let mut locals = Vec::new();
        let pattern = self.pattern(arm.pattern(), &mut locals);
        let names = locals.iter().map(|&local| self.module[local].ident).collect();
        self.reject_repeats(names, |name| format!("this pattern binds `{name}` twice"));
        (pattern, self.block_with(&locals, arm.body()))
    }

    fn pattern(&mut self, pattern: ast::Pattern<'a>, locals: &mut Vec<LocalId>) -> PatternId {
        let range = pattern.range();
        let kind = match pattern {
            ast::Pattern::Name(it) => return self.name_pattern(it.name(), locals),
            ast::Pattern::Literal(it) => {
                let token = it.literal().token();
                let kind =
                    if it.is_negated() { self.negated_literal(token) } else { self.literal(token) };
                if kind == ExprKind::Missing {
                    PatternKind::Wildcard
                } else {
                    PatternKind::Literal(self.module.exprs.alloc(Expr { kind, range }))
                }
            }
            ast::Pattern::Named(it) => PatternKind::Named {
                shape: it.shape().map(|shape| self.expr(shape)),
                fields: self.each(it.fields(), |this, field| {
                    let value = match field.pattern() {
                        Some(value) => this.pattern(value, locals),
                        None => this.name_pattern(field.name(), locals),
                    };
                    (this.ident(field.name()), value)
                }),
            },
            ast::Pattern::Positional(it) => PatternKind::Positional {
                shape: self.expr(it.shape()),
                items: self.each(it.items(), |this, item| this.pattern(item, locals)),
            },
        };
        self.module.patterns.alloc(Pattern { kind, range })
    }

    fn name_pattern(&mut self, name: ast::Ident<'a>, locals: &mut Vec<LocalId>) -> PatternId {
        let kind = if matches!(name.text(), "_" | "") {
            PatternKind::Wildcard
        } else {
            let ident = self.ident(name);
            let local = self.new_local(ident, LocalKind::Pattern);
            locals.push(local);
            PatternKind::Bind(local)
        };
        self.module.patterns.alloc(Pattern { kind, range: name.range() })
    }
}
