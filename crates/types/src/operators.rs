//! The types of arithmetic, concatenation, length and ordering.

use hir::{BinaryOp, Name, name};

use crate::*;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Operator {
    Binary(BinaryOp),
    Negate,
    Length,
}

impl Operator {
    pub fn symbol(self) -> &'static str {
        match self {
            Operator::Binary(op) => op.symbol(),
            Operator::Negate => "-",
            Operator::Length => "#",
        }
    }

    pub fn metamethod(self) -> Name {
        match self {
            Operator::Binary(BinaryOp::Add) => name!("__add"),
            Operator::Binary(BinaryOp::Sub) => name!("__sub"),
            Operator::Binary(BinaryOp::Mul) => name!("__mul"),
            Operator::Binary(BinaryOp::Div) => name!("__div"),
            Operator::Binary(BinaryOp::FloorDiv) => name!("__idiv"),
            Operator::Binary(BinaryOp::Mod) => name!("__mod"),
            Operator::Binary(BinaryOp::Pow) => name!("__pow"),
            Operator::Binary(BinaryOp::Concat) => name!("__concat"),
            Operator::Binary(BinaryOp::Lt | BinaryOp::Gt) => name!("__lt"),
            Operator::Binary(BinaryOp::Le | BinaryOp::Ge) => name!("__le"),
            Operator::Binary(_) => name!("__eq"),
            Operator::Negate => name!("__unm"),
            Operator::Length => name!("__len"),
        }
    }

    pub fn is_ordering(self) -> bool {
        matches!(self, Operator::Binary(BinaryOp::Lt | BinaryOp::Le | BinaryOp::Gt | BinaryOp::Ge))
    }
}

impl Solver<'_> {
    /// The result of an operator on operands whose types are known, if it applies to all of their
    /// alternatives. A unary operator is given its operand twice.
    pub fn operate(&self, operator: Operator, left: TypeId, right: TypeId) -> Option<TypeId> {
        if self.is_partly_lenient(left) || self.is_partly_lenient(right) {
            return Some(match operator {
                Operator::Length => TypeId::NUMBER,
                _ if operator.is_ordering() => TypeId::BOOLEAN,
                _ if self.resolve(left) == TypeId::ANY || self.resolve(right) == TypeId::ANY => {
                    TypeId::ANY
                }
                _ => self.derived(if self.is_partly_lenient(left) { left } else { right }),
            });
        }
        let (left_kinds, right_kinds) = (self.kinds(left), self.kinds(right));
        if left_kinds.is_empty() || right_kinds.is_empty() {
            return Some(if operator.is_ordering() { TypeId::BOOLEAN } else { TypeId::NEVER });
        }
        if let Some(result) = primitive_result(operator, left_kinds | right_kinds) {
            let has_handler =
                operator == Operator::Length && self.metamethod(left, name!("__len")).is_some();
            if !has_handler {
                return Some(result);
            }
        }
        let mut results = Vec::new();
        for &a in self.members(left).iter() {
            let others = if matches!(operator, Operator::Binary(_)) {
                self.members(right)
            } else {
                Members::One([a])
            };
            for &b in others.iter() {
                results.push(self.operate_on_members(operator, a, b)?);
            }
        }
        Some(self.join_all(results))
    }

    fn operate_on_members(&self, operator: Operator, a: TypeId, b: TypeId) -> Option<TypeId> {
        let operands = [a, b];
        // Without `__le`, `a <= b` is `not (b < a)`.
        if operator.metamethod() == name!("__le") && self.metamethod(a, name!("__le")).is_none() {
            return self.operate_on_members(Operator::Binary(BinaryOp::Lt), b, a);
        }
        let args =
            if matches!(operator, Operator::Binary(_)) { &operands[..] } else { &operands[..1] };
        let mut handlers = args
            .iter()
            .filter_map(|&operand| self.metamethod(operand, operator.metamethod()))
            .peekable();
        if handlers.peek().is_none() {
            return primitive_result(operator, self.kinds(a) | self.kinds(b));
        }
        // Values are ordered only by a metamethod that they share.
        if operator.is_ordering()
            && args.iter().any(|&it| self.metamethod(it, operator.metamethod()).is_none())
        {
            return None;
        }
        // A host type declares `2 * v` as it declares `v * 2`, with itself first.
        let is_declared_on_right = matches!(self.structure(b), Type::Extern(_))
            && self.metamethod(a, operator.metamethod()).is_none()
            && matches!(
                operator,
                Operator::Binary(BinaryOp::Mul | BinaryOp::Div | BinaryOp::FloorDiv)
            );
        let is_commuted = is_declared_on_right
            || operator == Operator::Binary(BinaryOp::Mul)
                && self.metatable(a).is_none()
                && self.kinds(b) == Kinds::TABLE;
        let results = handlers.find_map(|handler| {
            self.call(handler, args).or_else(|| self.call(handler, &[b, a]).filter(|_| is_commuted))
        })?;
        match operator {
            Operator::Length => {
                self.is_subtype(self.first(&results), TypeId::NUMBER).then_some(TypeId::NUMBER)
            }
            _ if operator.is_ordering() => Some(TypeId::BOOLEAN),
            _ => Some(self.first(&results)),
        }
    }
}

fn primitive_result(operator: Operator, kinds: Kinds) -> Option<TypeId> {
    let (applies, result) = match operator {
        Operator::Binary(BinaryOp::Concat) => {
            ((Kinds::STRING | Kinds::NUMBER).contains(kinds), TypeId::STRING)
        }
        Operator::Length => ((Kinds::STRING | Kinds::TABLE).contains(kinds), TypeId::NUMBER),
        _ if operator.is_ordering() => {
            (kinds == Kinds::NUMBER || kinds == Kinds::STRING, TypeId::BOOLEAN)
        }
        _ => (kinds == Kinds::NUMBER, TypeId::NUMBER),
    };
    applies.then_some(result)
}
