//! `match`. An arm's names are bound after its whole pattern, so none can hide a record's name.

use super::*;

/// The names of one arm.
#[derive(Default)]
struct Bound {
    /// One for each name, however many alternatives bind it.
    locals: Vec<LocalId>,
    /// Where names are bound, counting the first of each set of alternatives.
    names: Vec<Ident>,
}

impl<'a> Lowerer<'a> {
    pub(super) fn match_statement(&mut self, stmt: ast::MatchStmt<'a>) -> StmtKind {
        StmtKind::Match {
            subject: self.expr(stmt.subject()),
            arms: self.each(stmt.arms(), Self::arm),
            otherwise: stmt.otherwise().map(|block| self.block(block)),
        }
    }

    fn arm(&mut self, arm: ast::MatchArm<'a>) -> (PatternId, Block) {
        let mut bound = Bound::default();
        let pattern = self.pattern(arm.pattern(), &mut bound);
        self.reject_repeats(bound.names, bound_twice);
        let Some(guard) = arm.guard() else {
            return (pattern, self.block_with(&bound.locals, arm.body()));
        };
        self.scoped(arm.body().range().end(), |this| {
            this.bind(&bound.locals, guard.range().start());
            let range = this.module[pattern].range.cover(guard.range());
            let kind = PatternKind::Guarded { pattern, guard: this.expr(guard) };
            (this.module.patterns.alloc(Pattern { kind, range }), this.block(arm.body()))
        })
    }

    fn pattern(&mut self, pattern: ast::Pattern<'a>, bound: &mut Bound) -> PatternId {
        let range = pattern.range();
        let kind = match pattern {
            ast::Pattern::Name(it) => return self.name_pattern(it.name(), bound),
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
                        Some(value) => this.pattern(value, bound),
                        None => this.name_pattern(field.name(), bound),
                    };
                    (this.ident(field.name()), value)
                }),
            },
            ast::Pattern::Positional(it) => PatternKind::Positional {
                shape: self.expr(it.shape()),
                items: self.each(it.items(), |this, item| this.pattern(item, bound)),
            },
            ast::Pattern::Constant(it) => PatternKind::Constant(self.expr(it.value())),
            ast::Pattern::Alternatives(it) => self.alternatives(it, bound),
        };
        self.module.patterns.alloc(Pattern { kind, range })
    }

    fn alternatives(
        &mut self,
        all: ast::AlternativesPattern<'a>,
        bound: &mut Bound,
    ) -> PatternKind {
        let (outer, mut first) = (bound.names.len(), None::<Vec<Ident>>);
        let alternatives = self.each(all.alternatives(), |this, alternative| {
            let pattern = this.pattern(alternative, bound);
            let own = bound.names.split_off(outer);
            let Some(first) = &first else {
                first = Some(own);
                return pattern;
            };
            let only_in = |one: &[Ident], other: &[Ident]| {
                one.iter().map(|it| it.name).find(|&name| other.iter().all(|it| it.name != name))
            };
            let fault = match (only_in(first, &own), only_in(&own, first)) {
                (Some(name), _) => Some(format!("does not bind `{name}`, as the first does")),
                (_, Some(name)) => Some(format!("binds `{name}`, which the first does not")),
                _ => None,
            };
            if let Some(fault) = fault.filter(|_| !alternative.range().is_empty()) {
                this.error(alternative.range(), format!("this alternative {fault}"));
            }
            this.reject_repeats(own, bound_twice);
            pattern
        });
        bound.names.extend(first.into_iter().flatten());
        PatternKind::Alternatives(alternatives)
    }

    fn name_pattern(&mut self, name: ast::Ident<'a>, bound: &mut Bound) -> PatternId {
        let kind = if matches!(name.text(), "_" | "") {
            PatternKind::Wildcard
        } else {
            let ident = self.ident(name);
            bound.names.push(ident);
            let known = bound.locals.iter().find(|&&it| self.module[it].ident.name == ident.name);
            PatternKind::Bind(known.copied().unwrap_or_else(|| {
                *bound.locals.push_mut(self.new_local(ident, LocalKind::Pattern))
            }))
        };
        self.module.patterns.alloc(Pattern { kind, range: name.range() })
    }
}

fn bound_twice(name: Name) -> String {
    format!("this pattern binds `{name}` twice")
}
