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
    /// A dotted name, such as `Enum.KeyCode.W`.
    Constant(ExprId),
    /// `A(x) | B(x)`. Each binds the same locals.
    Alternatives(Box<[PatternId]>),
    /// `pattern if guard`, which is only ever the whole of an arm's pattern.
    Guarded {
        pattern: PatternId,
        guard: ExprId,
    },
}

impl Module {
    /// An arm's pattern proper, and its guard.
    pub fn split_guard(&self, arm: PatternId) -> (PatternId, Option<ExprId>) {
        match self[arm].kind {
            PatternKind::Guarded { pattern, guard } => (pattern, Some(guard)),
            _ => (arm, None),
        }
    }

    /// Whether the pattern, as that of a table's field, fits only where the field is not nil. One
    /// that compares leaves it to the comparison, since `{ next = nil }` asks for that very absence.
    pub fn needs_value(&self, field: PatternId) -> bool {
        let is_nil = |&it: &PatternId| matches!(self[it].kind, PatternKind::Literal(it) if self[it].kind == ExprKind::Nil);
        match &self[field].kind {
            PatternKind::Literal(_) | PatternKind::Constant(_) => false,
            PatternKind::Alternatives(all) => {
                all.iter().any(|&it| self.needs_value(it)) && !all.iter().any(is_nil)
            }
            _ => true,
        }
    }

    /// Each name that the pattern binds, with the first pattern that does.
    pub fn bindings(&self, pattern: PatternId) -> Vec<(LocalId, PatternId)> {
        match &self[pattern].kind {
            &PatternKind::Bind(local) => vec![(local, pattern)],
            PatternKind::Wildcard | PatternKind::Literal(_) | PatternKind::Constant(_) => {
                Vec::new()
            }
            PatternKind::Named { fields, .. } => {
                fields.iter().flat_map(|field| self.bindings(field.1)).collect()
            }
            PatternKind::Positional { items: all, .. } | PatternKind::Alternatives(all) => {
                let mut found: Vec<_> = all.iter().flat_map(|&it| self.bindings(it)).collect();
                found.sort_by_key(|it| it.0);
                found.dedup_by_key(|it| it.0);
                found
            }
            PatternKind::Guarded { pattern, .. } => self.bindings(*pattern),
        }
    }
}
