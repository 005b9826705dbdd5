//! Operator expressions.

use diagnostics::Diagnostic;
use hir::{BinaryOp, ExprId, ExprKind, TextRange, UnaryOp, name};
use types::{BuiltinFunction, Gap, Kinds, Operator, Type, TypeId};

use crate::body::Body;
use crate::codes;

type Operand = (ExprId, TypeId);

impl Body<'_> {
    pub fn unary(&mut self, range: TextRange, op: UnaryOp, operand: ExprId) -> TypeId {
        let ty = self.infer(operand, None);
        if matches!(self.module[operand].kind, ExprKind::Integer(_)) && op == UnaryOp::Neg {
            return TypeId::INTEGER;
        }
        let operator = if op == UnaryOp::Len { Operator::Length } else { Operator::Negate };
        self.operate(range, operator, &[(operand, ty)])
    }

    pub fn binary(&mut self, range: TextRange, op: BinaryOp, operands: [Operand; 2]) -> TypeId {
        self.operate(range, Operator::Binary(op), &operands)
    }

    fn operate(&mut self, range: TextRange, operator: Operator, operands: &[Operand]) -> TypeId {
        let types = self.types;
        let (left, right) =
            (self.best_known(operands[0].1), self.best_known(operands[operands.len() - 1].1));
        // No argument could make sense of these, short of a metamethod written just for them.
        let is_hopeless = |ty| {
            let is_bare_literal =
                types.table_view(types.resolve(ty)).is_some_and(|it| it.is_literal());
            operands.len() == 2
                && ty != TypeId::NEVER
                && (is_bare_literal || (Kinds::BOOLEAN | Kinds::NIL).contains(types.kinds(ty)))
        };
        if (self.is_undecided(left) || self.is_undecided(right))
            && !is_hopeless(left)
            && !is_hopeless(right)
        {
            return self.postpone(operator, operands, left, right);
        }
        if let Some(result) = types.operate(operator, left, right) {
            return result;
        }
        // A function that declares its result as `add<T, U>` leaves the question to its callers.
        let declares_application = self
            .returns
            .declared
            .as_ref()
            .is_some_and(|it| it.parts().any(|it| matches!(types.get(it), Type::Apply { .. })));
        if declares_application
            && [left, right].into_iter().any(|it| matches!(types.structure(it), Type::Generic(_)))
        {
            return self.postpone(operator, operands, left, right);
        }
        let without_nil = types.operate(operator, types.strip_nil(left), types.strip_nil(right));
        let optional = operands
            .iter()
            .find(|operand| types.is_optional(operand.1) && types.members(operand.1).len() > 1);
        if let (Some(result), Some(&(expr, ty))) = (without_nil, optional) {
            let message = format!(
                "{} may be `nil`, which `{}` cannot be applied to",
                self.subject(expr),
                operator.symbol()
            );
            self.report(
                Diagnostic::new(&codes::POSSIBLY_NIL, range, message)
                    .with_label(format!("an operand is `{}`", types.display(ty))),
            );
            return result;
        }
        let shown: Vec<_> =
            operands.iter().map(|operand| format!("`{}`", types.display(operand.1))).collect();
        let mut diagnostic = Diagnostic::new(
            &codes::INVALID_OPERANDS,
            range,
            format!("`{}` cannot be applied to {}", operator.symbol(), shown.join(" and ")),
        );
        let has_handler = operands
            .iter()
            .any(|operand| types.metamethod(operand.1, operator.metamethod()).is_some());
        if !has_handler
            && operands.iter().any(|operand| {
                (Kinds::TABLE | Kinds::RECORD | Kinds::OBJECT).contains(types.kinds(operand.1))
            })
        {
            diagnostic =
                diagnostic.with_help(format!("it needs a `{}` metamethod", operator.metamethod()));
        }
        // The other operand could bring a metamethod that nonstrict mode has lost track of.
        let is_plain = |operand: &Operand| !types.kinds(operand.1).overlaps(Kinds::TABLE);
        let is_misused = |&(expr, ty): &Operand| {
            self.is_certainly(ty, expr)
                && (operands.len() == 1
                    || !(Kinds::NUMBER | Kinds::STRING).contains(types.kinds(ty)))
        };
        self.report_if(
            !has_handler && operands.iter().all(is_plain) && operands.iter().any(is_misused),
            diagnostic,
        );
        match operator {
            Operator::Length => TypeId::NUMBER,
            _ if operator.is_ordering() => TypeId::BOOLEAN,
            _ => self.failure(),
        }
    }

    /// A parameter that has already been used as a number or a string is one.
    fn best_known(&self, ty: TypeId) -> TypeId {
        let types = self.types;
        if types.is_settled(ty) {
            return ty;
        }
        types.filter(ty, |member| {
            let Some(var) = types.as_variable(member) else { return member };
            let known = types.conjuncts(member).into_iter().chain(types.upper_bounds(var));
            let mut known = known.map(|it| types.resolve(it));
            known.find(|it| matches!(*it, TypeId::NUMBER | TypeId::STRING)).unwrap_or(member)
        })
    }

    fn is_undecided(&self, ty: TypeId) -> bool {
        self.types.has_variable(ty) || matches!(self.types.structure(ty), Type::Apply { .. })
    }

    /// An operand's type is up to the caller, and the result with it: `a * 2` suits vectors too.
    fn postpone(
        &mut self,
        operator: Operator,
        operands: &[Operand],
        left: TypeId,
        right: TypeId,
    ) -> TypeId {
        let types = self.types;
        if operator.is_ordering() {
            for (open, other) in [(left, right), (right, left)] {
                if types.has_variable(open)
                    && matches!(types.kinds(other), Kinds::NUMBER | Kinds::STRING)
                {
                    types.constrain(
                        open,
                        if types.kinds(other) == Kinds::NUMBER {
                            TypeId::NUMBER
                        } else {
                            TypeId::STRING
                        },
                    );
                }
            }
            return TypeId::BOOLEAN;
        }
        let is_text = |ty| (Kinds::STRING | Kinds::NUMBER).contains(types.kinds(ty));
        let is_waiting = |ty| matches!(types.structure(ty), Type::Apply { .. });
        let is_nested = |ty| matches!(types.structure(ty), Type::Apply { args, .. } if args.iter().any(|&arg| is_waiting(arg)));
        match operator {
            Operator::Length => TypeId::NUMBER,
            Operator::Binary(BinaryOp::Concat) if is_text(left) || is_text(right) => {
                types.constrain(
                    if is_text(left) { right } else { left },
                    types.union([TypeId::STRING, TypeId::NUMBER]),
                );
                TypeId::STRING
            }
            // A longer formula would be a type that nobody could read.
            _ if [left, right]
                .into_iter()
                .any(|it| is_nested(it) || types.members(it).len() > 1) =>
            {
                Gap::Parameter.ty()
            }
            _ => types.apply(
                BuiltinFunction::Operator(operator),
                &[types.widen(left), types.widen(right)][..operands.len()],
            ),
        }
    }

    /// `==` on values that can never be equal is a slip. Any value may turn out to be `nil`.
    pub fn check_comparable(&mut self, expr: ExprId, left: TypeId, right: TypeId) {
        let types = self.types;
        let (left_kinds, right_kinds) = (types.kinds(left), types.kinds(right));
        if Kinds::NIL.contains(left_kinds)
            || Kinds::NIL.contains(right_kinds)
            || !self.cx.is_strict()
        {
            return;
        }
        let spread = |kinds: Kinds| match kinds {
            _ if kinds.overlaps(Kinds::BOOLEAN) => kinds | Kinds::BOOLEAN,
            _ if kinds.overlaps(Kinds::NOMINAL) => kinds | Kinds::TABLE,
            _ => kinds,
        };
        let has_handler =
            || [left, right].into_iter().any(|ty| types.metamethod(ty, name!("__eq")).is_some());
        if !spread(left_kinds).overlaps(spread(right_kinds)) && !has_handler() {
            let message =
                format!("`{}` and `{}` are never equal", types.display(left), types.display(right));
            self.error(&codes::INVALID_COMPARISON, self.module[expr].range, message);
        }
    }
}
