//! Expressions.

use crate::*;

pub type ExprId = Idx<Expr>;

#[derive(Debug, PartialEq)]
pub struct Expr {
    pub kind: ExprKind,
    pub range: TextRange,
}

#[derive(Debug, PartialEq)]
pub enum ExprKind {
    Missing,
    Nil,
    Bool(bool),
    Number(f64),
    /// `12i`, or `-12i` with its sign folded in.
    Integer(i64),
    /// The exact bytes, escapes decoded.
    String(Box<[u8]>),
    /// `` `a{x}b` ``: there is one more string than there are values.
    Interpolation {
        strings: Box<[Box<[u8]>]>,
        values: Box<[ExprId]>,
    },
    Varargs,
    Local(LocalId),
    Global(Name),
    Field {
        base: ExprId,
        field: Ident,
    },
    Index {
        base: ExprId,
        key: ExprId,
    },
    Call(Box<Call>),
    /// `f<<T>>`
    Instantiate {
        base: ExprId,
        args: Box<[TypeArg]>,
    },
    Function(FunctionId),
    Table(Box<[TableItem]>),
    /// Parentheses, which also cut a pack to one value.
    Paren(ExprId),
    Unary {
        op: UnaryOp,
        operand: ExprId,
    },
    Binary {
        op: BinaryOp,
        left: ExprId,
        right: ExprId,
    },
    /// Each `(condition, value)` of `if` and `elseif`, then the `else` value.
    If {
        arms: Box<[(ExprId, ExprId)]>,
        otherwise: ExprId,
    },
    Cast {
        value: ExprId,
        ty: TypeRefId,
    },
    /// `base with { ... }`
    With {
        base: ExprId,
        items: Box<[TableItem]>,
    },
}

#[derive(Debug, PartialEq)]
pub struct Call {
    /// The function, or the receiver where there is a `method`.
    pub callee: ExprId,
    pub method: Option<Ident>,
    /// Those of `o:m<<T>>()`. A plain call has an `Instantiate` callee instead.
    pub type_args: Option<Box<[TypeArg]>>,
    pub args: Box<[ExprId]>,
    /// The arguments, with their parentheses if they have any.
    pub args_range: TextRange,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct TableItem {
    pub key: TableKey,
    pub value: ExprId,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum TableKey {
    Positional,
    Named(Ident),
    Computed(ExprId),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum UnaryOp {
    Not,
    Neg,
    Len,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum BinaryOp {
    Add,
    Sub,
    Mul,
    Div,
    FloorDiv,
    Mod,
    Pow,
    Concat,
    Eq,
    Ne,
    Lt,
    Le,
    Gt,
    Ge,
    And,
    Or,
}

impl BinaryOp {
    pub fn symbol(self) -> &'static str {
        match self {
            BinaryOp::Add => "+",
            BinaryOp::Sub => "-",
            BinaryOp::Mul => "*",
            BinaryOp::Div => "/",
            BinaryOp::FloorDiv => "//",
            BinaryOp::Mod => "%",
            BinaryOp::Pow => "^",
            BinaryOp::Concat => "..",
            BinaryOp::Eq => "==",
            BinaryOp::Ne => "~=",
            BinaryOp::Lt => "<",
            BinaryOp::Le => "<=",
            BinaryOp::Gt => ">",
            BinaryOp::Ge => ">=",
            BinaryOp::And => "and",
            BinaryOp::Or => "or",
        }
    }
}

impl ExprKind {
    /// Whether it yields any number of values at the end of a list.
    pub fn is_multiple(&self) -> bool {
        matches!(self, ExprKind::Call(_) | ExprKind::Varargs)
    }
}
