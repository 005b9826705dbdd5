//! Operator expressions.

use diagnostics::Diagnostic;
use hir::{BinaryOp, ExprId, ExprKind, TextRange, UnaryOp};
use types::{BuiltinFunction, Gap, Kinds, Operator, Type, TypeFunction, TypeId, Usage};

use crate::body::Body;
use crate::codes;

/// A longer formula over unannotated parameters would be a type that nobody could read.
const DEEPEST_FORMULA: u32 = 6;

type Operand = (ExprId, TypeId);

impl Body<'_> {
    pub fn unary(&mut self, range: TextRange, op: UnaryOp, operand: ExprId) -> TypeId {
        let ty = self.infer(operand, None);
        if matches!(self.module[operand].kind, ExprKind::Integer(_)) && op == UnaryOp::Neg {
            return TypeId::INTEGER;
        }
        if op == UnaryOp::Len {
            self.note_table_use(operand, range);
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
        if self.is_undecided(left) || self.is_undecided(right) {
            if !is_hopeless(left) && !is_hopeless(right) {
                self.owe(Usage::Operator(operator), &[left, right][..operands.len()], range);
                return self.postpone(operator, operands, left, right);
            }
            if types.is_partly_lenient(left) || types.is_partly_lenient(right) {
                self.owe(Usage::Operator(operator), &[left, right], range);
            }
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

    /// Whether the type waits for what some caller passes.
    pub fn is_undecided(&self, ty: TypeId) -> bool {
        let types = self.types;
        types.has_variable(ty)
            || types.members(ty).iter().any(|&it| matches!(types.structure(it), Type::Apply { .. }))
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
                    self.constrain_here(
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
        // An accumulator, `total + x` once more, is what it was after the first time.
        let function = BuiltinFunction::Operator(operator);
        let is_repeat = |member, other| matches!(types.get(member), Type::Apply { function: TypeFunction::Builtin(own), args } if *own == function && args.contains(&other));
        for (sum, term) in [(left, right), (right, left)] {
            if let Some(&earlier) =
                types.members(sum).iter().find(|&&it| is_repeat(it, types.widen(term)))
            {
                return earlier;
            }
        }
        match operator {
            Operator::Length => TypeId::NUMBER,
            Operator::Binary(BinaryOp::Concat) if is_text(left) || is_text(right) => {
                self.constrain_here(
                    if is_text(left) { right } else { left },
                    types.union([TypeId::STRING, TypeId::NUMBER]),
                );
                TypeId::STRING
            }
            _ if self.formula_depth(left).max(self.formula_depth(right)) >= DEEPEST_FORMULA => {
                Gap::Limit.ty()
            }
            _ => types.apply(
                BuiltinFunction::Operator(operator),
                &[types.widen(left), types.widen(right)][..operands.len()],
            ),
        }
    }

    fn formula_depth(&self, ty: TypeId) -> u32 {
        match self.types.get(ty) {
            Type::Apply { args, .. } => {
                1 + args.iter().map(|&it| self.formula_depth(it)).max().unwrap_or(0)
            }
            Type::Union(parts) => parts.iter().map(|&it| self.formula_depth(it)).max().unwrap_or(0),
            _ => 0,
        }
    }
}
