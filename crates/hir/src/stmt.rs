//! Statements, and the patterns of `match`.

use crate::*;

#[derive(Debug, Default, PartialEq)]
pub struct Block {
    pub stmts: Box<[StmtId]>,
    /// From the end of the token that opens it to the start of the one that closes it.
    pub range: TextRange,
}

pub type StmtId = Idx<Stmt>;

#[derive(Debug, PartialEq)]
pub struct Stmt {
    pub kind: StmtKind,
    pub range: TextRange,
}

#[derive(Debug, PartialEq)]
pub enum StmtKind {
    /// `local` or `const`.
    Local {
        locals: Box<[LocalId]>,
        values: Box<[ExprId]>,
    },
    /// `local function`, `const function` or `export function`.
    LocalFunction {
        local: LocalId,
        function: FunctionId,
    },
    /// `function a.b:c()`. The target is a `Local`, a `Global` or a chain of `Field`s.
    Function {
        target: ExprId,
        function: FunctionId,
    },
    Assign {
        targets: Box<[ExprId]>,
        values: Box<[ExprId]>,
    },
    CompoundAssign {
        op: BinaryOp,
        target: ExprId,
        value: ExprId,
    },
    /// A call or, in broken code, any expression.
    Expr(ExprId),
    Do(Block),
    If {
        arms: Box<[(ExprId, Block)]>,
        otherwise: Option<Block>,
    },
    While {
        condition: ExprId,
        body: Block,
    },
    Repeat {
        body: Block,
        condition: ExprId,
    },
    NumericFor {
        local: LocalId,
        start: ExprId,
        limit: ExprId,
        step: Option<ExprId>,
        body: Block,
    },
    GenericFor {
        locals: Box<[LocalId]>,
        values: Box<[ExprId]>,
        body: Block,
    },
    Match {
        subject: ExprId,
        arms: Box<[(PatternId, Block)]>,
        otherwise: Option<Block>,
    },
    Return(Box<[ExprId]>),
    Break,
    Continue,
    /// `type`, `type function`, `record`, `class` or `declare extern type`.
    TypeDef(TypeDefId),
    /// `declare x: T`, or `declare function f()` with a function type.
    Declare {
        name: Ident,
        ty: TypeRefId,
    },
}

pub type PatternId = Idx<Pattern>;

#[derive(Debug, PartialEq)]
pub struct Pattern {
    pub kind: PatternKind,
    pub range: TextRange,
}

#[derive(Debug, PartialEq)]
pub enum PatternKind {
    /// `_`, or a pattern that is not typed yet.
    Wildcard,
    Bind(LocalId),
    /// `Nil`, `Bool`, `Number`, `Integer` or `String`, with a minus sign folded in.
    Literal(ExprId),
    /// `Rect { w = 0, h }`, or `{ kind = "text" }` without a shape. `h` stands for `h = h`.
    Named {
        shape: Option<ExprId>,
        fields: Box<[(Ident, PatternId)]>,
    },
    /// `Line(a, _)`
    Positional {
        shape: ExprId,
        items: Box<[PatternId]>,
    },
}
