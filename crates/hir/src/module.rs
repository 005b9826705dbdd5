//! A module and the things that its names resolve to.

use std::ops::Index;

use crate::*;

/// One file, however it was reached. Nominal identity rests on it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct ModuleId(pub u32);

/// A record's or class's identity: equal exactly when both come from the same declaration.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct RecordId {
    pub module: ModuleId,
    pub iota: u32,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Mode {
    NoCheck,
    #[default]
    Nonstrict,
    Strict,
}

#[derive(Debug, PartialEq)]
pub struct Module {
    pub exprs: Arena<Expr>,
    pub stmts: Arena<Stmt>,
    pub patterns: Arena<Pattern>,
    pub type_refs: Arena<TypeRef>,
    pub type_defs: Arena<TypeDef>,
    pub generics: Arena<Generic>,
    pub locals: Arena<Local>,
    pub functions: Arena<Function>,
    /// The chunk, as a variadic function.
    pub root: FunctionId,
    /// Each call of the global `require` with one argument, in source order.
    pub requires: Vec<ExprId>,
    /// The values exported with `export`, in source order. The shapes of exported records and classes
    /// are among them unless the module returns.
    pub exports: Vec<LocalId>,
    /// It exports values or types and has no `return`, so it may be part of a cycle of requires.
    pub is_export_module: bool,
    /// Each expression that is assigned to and names a global, `function g()` included.
    pub global_writes: Vec<ExprId>,
    pub type_functions: Vec<TypeFunction>,
    pub directives: Vec<Directive>,
    /// From `--!strict`, `--!nonstrict` or `--!nocheck`.
    pub mode: Option<Mode>,
    /// The parser's errors and those that need names (assigning a constant), in source order.
    pub errors: Vec<SyntaxError>,
}

/// A `type function`, with the text of its statement, from which any module can run it.
#[derive(Debug, PartialEq)]
pub struct TypeFunction {
    pub function: FunctionId,
    pub source: std::sync::Arc<str>,
}

/// A `--!` comment.
#[derive(Debug, PartialEq)]
pub struct Directive {
    /// What follows `--!`, without trailing space.
    pub text: Box<str>,
    pub range: TextRange,
    /// Whether it precedes all code. Only then does it count.
    pub in_header: bool,
}

pub type LocalId = Idx<Local>;

#[derive(Debug, PartialEq)]
pub struct Local {
    pub ident: Ident,
    pub kind: LocalKind,
    pub annotation: Option<TypeRefId>,
    /// The function whose frame holds it.
    pub owner: FunctionId,
    /// The part of the source in which the name is visible, unless shadowed.
    pub scope: TextRange,
    pub shadows: Option<LocalId>,
    /// The expression at its position in its `local` or `const` statement.
    pub initializer: Option<ExprId>,
    /// Each `ExprKind::Local` that assigns it after its declaration, in source order.
    pub writes: Vec<ExprId>,
    pub is_const: bool,
    pub is_exported: bool,
    /// Whether a function other than `owner` mentions it.
    pub is_captured: bool,
    /// Whether a function other than `owner` assigns it.
    pub is_written_by_closure: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LocalKind {
    Variable,
    Parameter,
    /// The `self` of `function t:m()`. Its range is the colon's.
    ImplicitSelf,
    Function(FunctionId),
    Loop,
    /// The shape of a record, or a class object.
    Shape(TypeDefId),
    Pattern,
}

pub type FunctionId = Idx<Function>;

#[derive(Debug, PartialEq)]
pub struct Function {
    /// The last name in its declaration: `m` in `function t.u:m()`.
    pub name: Option<Ident>,
    pub parent: Option<FunctionId>,
    pub attributes: Box<[Attribute]>,
    pub generics: Box<[GenericId]>,
    /// The implicit `self` first, if there is one.
    pub params: Box<[LocalId]>,
    pub vararg: Option<Vararg>,
    pub returns: Option<PackRef>,
    pub body: Block,
    /// From `function` to `end`.
    pub range: TextRange,
    /// The parameter list, with its parentheses.
    pub params_range: TextRange,
}

#[derive(Debug, PartialEq)]
pub struct Vararg {
    pub range: TextRange,
    pub annotation: Option<PackTail>,
}

/// `@native`, or one entry of `@[deprecated { use = "g" }]`.
#[derive(Debug, PartialEq)]
pub struct Attribute {
    pub ident: Ident,
    pub args: Box<[ExprId]>,
}

macro_rules! index_arenas {
    ($($arena:ident: $node:ty),*) => {$(
        impl Index<Idx<$node>> for Module {
            type Output = $node;

            #[inline]
            fn index(&self, id: Idx<$node>) -> &$node {
                &self.$arena[id]
            }
        }
    )*};
}

index_arenas!(
    exprs: Expr, stmts: Stmt, patterns: Pattern, type_refs: TypeRef, type_defs: TypeDef,
    generics: Generic, locals: Local, functions: Function
);
