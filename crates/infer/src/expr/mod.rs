//! Expressions: the dispatch, and the kinds that need no file of their own.

mod comparison;
mod literal;
mod names;
mod operators;
mod records;

use hir::{BinaryOp, ExprId, ExprKind, TextRange, TypeRefId, UnaryOp};
use types::{Pack, TypeId};

use crate::body::Body;
use crate::codes;
use crate::outline::{field_of, name_of};
use crate::reread::Tolerance;

/// A longer string is text rather than a tag, and is a singleton only where one is asked for.
const LONGEST_TAG: usize = 128;

/// What a value is read for.
#[derive(Clone, Copy, PartialEq)]
pub enum Purpose {
    Value,
    /// It is only tested, as in `if t.hook then`, so it may well be absent.
    Test,
    /// It is a method that is called.
    Call,
}

impl Body<'_> {
    /// Infers one value. `expected` guides literals, and the caller goes on to require it.
    pub fn infer(&mut self, expr: ExprId, expected: Option<TypeId>) -> TypeId {
        self.infer_for(expr, expected, Purpose::Value)
    }

    pub fn infer_for(
        &mut self,
        expr: ExprId,
        expected: Option<TypeId>,
        purpose: Purpose,
    ) -> TypeId {
        if let Some(expected) = expected {
            self.cx.expectations.set(expr, expected);
        }
        self.cx.effort.step();
        let ty = self.infer_kind(expr, expected, purpose);
        self.cx.exprs.set(expr, ty);
        ty
    }

    pub fn check(&mut self, expr: ExprId, expected: TypeId) -> TypeId {
        let ty = self.infer(expr, Some(expected));
        self.require(ty, expected, self.source(expr));
        ty
    }

    /// Infers a value that might be, but need not be, a `hint`.
    pub fn infer_with_hint(&mut self, expr: ExprId, hint: TypeId) -> TypeId {
        let is_useful =
            self.depends_on_context(expr) && !self.types.has_variable(hint) && self.may_reread();
        let reading = |this: &mut Self| this.infer(expr, Some(hint));
        let hinted =
            is_useful.then(|| self.attempt_within(Tolerance::Exact, reading).ok()).flatten();
        hinted.unwrap_or_else(|| self.infer(expr, None))
    }

    /// Whether what is expected of it can change its type.
    pub fn depends_on_context(&self, expr: ExprId) -> bool {
        match &self.module[expr].kind {
            ExprKind::Table(_) | ExprKind::Function(_) => true,
            ExprKind::Paren(inner) => self.depends_on_context(*inner),
            ExprKind::Binary { op: BinaryOp::And | BinaryOp::Or, left, right } => {
                self.depends_on_context(*right) || self.depends_on_context(*left)
            }
            ExprKind::If { arms, otherwise } => arms
                .iter()
                .map(|arm| arm.1)
                .chain([*otherwise])
                .any(|it| self.depends_on_context(it)),
            _ => false,
        }
    }

    fn infer_kind(&mut self, expr: ExprId, expected: Option<TypeId>, purpose: Purpose) -> TypeId {
        let range = self.module[expr].range;
        match &self.module[expr].kind {
            ExprKind::Missing => TypeId::ERROR,
            ExprKind::Nil => TypeId::NIL,
            ExprKind::Bool(true) => TypeId::FRESH_TRUE,
            ExprKind::Bool(false) => TypeId::FRESH_FALSE,
            ExprKind::Number(_) => TypeId::NUMBER,
            ExprKind::Integer(_) => TypeId::INTEGER,
            ExprKind::String(bytes) => match expected {
                Some(TypeId::STRING | TypeId::ANY) => TypeId::STRING,
                None if bytes.len() > LONGEST_TAG => TypeId::STRING,
                _ => self.types.fresh_string(name_of(bytes)),
            },
            ExprKind::Interpolation { strings, values } => {
                for &value in values {
                    self.infer(value, None);
                }
                if let [only] = &strings[..] {
                    self.types.fresh_string(name_of(only))
                } else {
                    TypeId::STRING
                }
            }
            ExprKind::Varargs | ExprKind::Call(_) => {
                let values = self.infer_values(
                    expr,
                    expected
                        .map(|it| Pack { tail: Some(TypeId::ANY_TAIL), ..Pack::one(it) })
                        .as_ref(),
                );
                self.types.observe(self.types.first(&values))
            }
            &ExprKind::Local(local) => {
                let ty = self.read_local(expr, local);
                self.types.observe(ty)
            }
            &ExprKind::Global(name) => self.read_global(expr, name),
            &ExprKind::Field { base, field } => self.read_field(expr, base, field, purpose),
            &ExprKind::Index { base, key } => match field_of(self.module, expr) {
                Some((base, field)) => self.read_field(expr, base, field, purpose),
                None => self.read_index(expr, base, key, purpose),
            },
            ExprKind::Instantiate { base, args } => {
                let function = self.infer(*base, None);
                self.instantiate_explicitly(function, args, range)
            }
            &ExprKind::Function(function) => self.function_literal(function, expected),
            ExprKind::Table(items) => self.table_literal(range, items, expected),
            &ExprKind::Paren(inner) => self.infer_for(inner, expected, purpose),
            ExprKind::Unary { op: UnaryOp::Not, .. }
            | ExprKind::Binary {
                op: BinaryOp::And | BinaryOp::Or | BinaryOp::Eq | BinaryOp::Ne,
                ..
            } => self.branches(expr, expected, purpose).ty,
            &ExprKind::Unary { op, operand } => self.unary(range, op, operand),
            &ExprKind::Binary { op, left, right } => {
                let operands = [(left, self.infer(left, None)), (right, self.infer(right, None))];
                self.binary(range, op, operands)
            }
            ExprKind::If { arms, otherwise } => self.if_expression(arms, *otherwise, expected),
            &ExprKind::Cast { value, ty } => self.cast(range, value, ty),
            ExprKind::With { base, items } => self.copy_with(*base, items),
        }
    }

    /// Infers all the values of an expression at the end of a list.
    pub fn infer_values(&mut self, expr: ExprId, expected: Option<&Pack>) -> Pack {
        let values = match &self.module[expr].kind {
            ExprKind::Call(call) => self.call(expr, call, expected),
            ExprKind::Varargs => self.varargs.clone(),
            _ => {
                return Pack::one(
                    self.infer(expr, expected.and_then(|pack| self.expected_at(pack, 0))),
                );
            }
        };
        let mut values = self.types.flatten(&values);
        values.head.iter_mut().for_each(|value| *value = self.types.observe(*value));
        self.note_generic_values(expr, &values);
        let first = values.head.first().copied().or(self.types.variadic_element(values.tail));
        self.cx.exprs.set(
            expr,
            first.unwrap_or(if values.tail.is_some() {
                types::Gap::Parameter.ty()
            } else {
                TypeId::NIL
            }),
        );
        values
    }

    /// The type that a flattened pack wants at a position, if it says.
    pub fn expected_at(&self, pack: &Pack, position: usize) -> Option<TypeId> {
        pack.head.get(position).copied().or_else(|| self.types.variadic_element(pack.tail))
    }

    /// Infers a list of expressions, whose last may give any number of values.
    pub fn infer_list(&mut self, exprs: &[ExprId], expected: Option<&Pack>) -> Pack {
        let mut values = Pack::default();
        for (position, &expr) in exprs.iter().enumerate() {
            if position + 1 == exprs.len() && self.module[expr].kind.is_multiple() {
                values.append(
                    self.infer_values(expr, expected.map(|pack| pack.skip(position)).as_ref()),
                );
            } else {
                values.head.push(
                    self.infer(expr, expected.and_then(|pack| self.expected_at(pack, position))),
                );
            }
        }
        values
    }

    fn if_expression(
        &mut self,
        arms: &[(ExprId, ExprId)],
        otherwise: ExprId,
        expected: Option<TypeId>,
    ) -> TypeId {
        let before = self.flow.clone();
        let mut results = Vec::new();
        for &(condition, value) in arms {
            let branches = self.condition(condition);
            self.flow = branches.when_true;
            results.push(self.infer(value, expected));
            self.flow = branches.when_false;
        }
        results.push(self.infer(otherwise, expected));
        self.flow = before;
        self.types.join_all(results)
    }

    fn cast(&mut self, range: TextRange, value: ExprId, annotation: TypeRefId) -> TypeId {
        let types = self.types;
        let target = self.annotation(annotation);
        let actual = match types.get(target) {
            types::Type::Any => self.infer(value, None),
            _ => self.infer_with_hint(value, target),
        };
        let is_related = || {
            let is_empty = |ty| types.members(ty).is_empty();
            is_empty(actual)
                || is_empty(target)
                || !types.are_disjoint(actual, target)
                // Code often casts to look at what its tests have not yet ruled out.
                || self.unnarrowed(value).is_some_and(|it| !types.are_disjoint(it, target))
                || types.is_loose_subtype(actual, target)
                || types.is_loose_subtype(target, actual)
                // A table that will be made callable, or is cast to a type that brands it.
                || types.conjuncts(target).iter().any(|&part| !types.are_disjoint(actual, part))
                    && types.kinds(target) != types.kinds(actual)
        };
        if target != TypeId::ANY && actual != TypeId::ANY && self.cx.is_strict() && !is_related() {
            let message = format!(
                "cannot cast `{}` to `{}`: no value has both types",
                types.display(actual),
                types.display(target)
            );
            let diagnostic = diagnostics::Diagnostic::new(&codes::INVALID_CAST, range, message);
            self.report(diagnostic.with_help("to insist, cast to `any` first"));
        }
        target
    }
}
