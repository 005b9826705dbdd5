//! Typed views of the tree's nodes, declared as a table of which child each accessor reads.
//!
//! An accessor that returns a bare node relies on the parser, which leaves a hole (an empty name, a
//! `MissingExpr`, a `MissingType`) wherever the text lacks a required part.

use crate::{Node, SyntaxKind, TextRange};

pub trait AstNode<'a>: Copy {
    fn cast(node: Node<'a>) -> Option<Self>;

    fn node(self) -> Node<'a>;

    fn range(self) -> TextRange {
        self.node().range()
    }
}

const HOLE: &str = "the parser leaves a hole for every required child";

macro_rules! accessor {
    ($name:ident: one $ty:ident $($position:literal)?) => {
        #[inline]
        pub fn $name(self) -> $ty<'a> {
            self.0.children().filter_map($ty::cast)$(.skip($position))?.next().expect(HOLE)
        }
    };
    ($name:ident: last $ty:ident) => {
        #[inline]
        pub fn $name(self) -> $ty<'a> {
            self.0.children().rev().find_map($ty::cast).expect(HOLE)
        }
    };
    ($name:ident: maybe $ty:ident $($position:literal)?) => {
        #[inline]
        pub fn $name(self) -> Option<$ty<'a>> {
            self.0.children().filter_map($ty::cast)$(.skip($position))?.next()
        }
    };
    ($name:ident: many $ty:ident) => {
        #[inline]
        pub fn $name(self) -> impl Iterator<Item = $ty<'a>> + Clone {
            self.0.children().filter_map($ty::cast)
        }
    };
    ($name:ident: has $kind:ident) => {
        #[inline]
        pub fn $name(self) -> bool {
            self.0.child(SyntaxKind::$kind).is_some()
        }
    };
    ($name:ident: token $kind:ident) => {
        #[inline]
        pub fn $name(self) -> Option<Node<'a>> {
            self.0.child(SyntaxKind::$kind)
        }
    };
    ($name:ident: child at $position:literal) => {
        #[inline]
        pub fn $name(self) -> Node<'a> {
            self.0.children().nth($position).expect(HOLE)
        }
    };
}

macro_rules! nodes {
    ($(
        $(#[$doc:meta])*
        $node:ident { $($name:ident: $how:ident $what:ident $($position:literal)?),* }
    )*) => {$(
        $(#[$doc])*
        #[derive(Clone, Copy, Debug)]
        pub struct $node<'a>(pub(crate) Node<'a>);

        impl<'a> AstNode<'a> for $node<'a> {
            #[inline]
            fn cast(node: Node<'a>) -> Option<Self> {
                (node.kind() == SyntaxKind::$node).then_some($node(node))
            }

            #[inline]
            fn node(self) -> Node<'a> {
                self.0
            }
        }

        impl<'a> $node<'a> {
            $(accessor!($name: $how $what $($position)?);)*
        }
    )*};
}

macro_rules! choice {
    ($(#[$doc:meta])* $choice:ident { $($variant:ident($node:ident)),* $(,)? }) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug)]
        pub enum $choice<'a> {
            $($variant($node<'a>)),*
        }

        impl<'a> AstNode<'a> for $choice<'a> {
            #[inline]
            fn cast(node: Node<'a>) -> Option<Self> {
                match node.kind() {
                    $(SyntaxKind::$node => Some($choice::$variant($node(node))),)*
                    _ => None,
                }
            }

            #[inline]
            fn node(self) -> Node<'a> {
                match self {
                    $($choice::$variant(it) => it.0),*
                }
            }
        }
    };
}

nodes! {
    Root { block: one Block }
    Block { stmts: many Stmt }
    Ident {}
    /// Only a record's field has a default.
    Binding { name: one Ident, ty: maybe Type, is_read_only: has ReadKw, default: maybe Expr }
    Attribute { name: one Ident, args: maybe ArgList }
    /// All that follows a function's name. A declared function has no block.
    FunctionBody {
        generics: maybe GenericList, params: one ParamList, returns: maybe ReturnType,
        block: maybe Block
    }
    ParamList { params: many Binding, vararg: maybe VarargParam }
    VarargParam { dots: child at 0, annotation: maybe TypeOrPack }
    ReturnType { value: one TypeOrPack }
    GenericList { params: many GenericParam }
    GenericParam { name: one Ident, is_pack: has Ellipsis, default: maybe TypeOrPack }
    ArgList { args: many Expr }
    TypeArgList { args: many TypeOrPack }
}

choice! {
    Stmt {
        Local(LocalStmt), LocalFunction(LocalFunctionStmt), Function(FunctionStmt),
        Assign(AssignStmt), CompoundAssign(CompoundAssignStmt), Expr(ExprStmt), Do(DoStmt),
        If(IfStmt), While(WhileStmt), Repeat(RepeatStmt), NumericFor(NumericForStmt),
        GenericFor(GenericForStmt), Match(MatchStmt), Return(ReturnStmt), Break(BreakStmt),
        Continue(ContinueStmt), TypeAlias(TypeAliasStmt), TypeFunction(TypeFunctionStmt),
        Record(RecordStmt), Class(ClassStmt), ExternType(ExternTypeStmt), Declare(DeclareStmt),
        DeclareFunction(DeclareFunctionStmt),
    }
}

nodes! {
    LocalStmt {
        export: token ExportKw, is_const: has ConstKw, bindings: many Binding, values: many Expr
    }
    LocalFunctionStmt {
        export: token ExportKw, is_local: has LocalKw, name: one Ident, body: last FunctionBody
    }
    FunctionStmt { target: one Expr, body: last FunctionBody }
    AssignStmt {}
    CompoundAssignStmt { target: one Expr, operator: child at 1, value: last Expr }
    ExprStmt { expr: one Expr }
    DoStmt { body: one Block }
    /// It has a block for each condition, and one more if it has an `else`.
    IfStmt { conditions: many Expr, blocks: many Block }
    WhileStmt { condition: one Expr, body: one Block }
    RepeatStmt { body: one Block, condition: one Expr }
    NumericForStmt {
        binding: one Binding, start: one Expr, limit: one Expr 1, step: maybe Expr 2,
        body: last Block
    }
    GenericForStmt { bindings: many Binding, values: many Expr, body: last Block }
    MatchStmt { subject: one Expr, arms: many MatchArm, otherwise: maybe Block }
    MatchArm { pattern: one Pattern, guard: maybe Expr, body: last Block }
    ReturnStmt { values: many Expr }
    BreakStmt {}
    ContinueStmt {}
    TypeAliasStmt { generics: maybe GenericList, ty: last Type }
    TypeFunctionStmt { name: one Ident, body: last FunctionBody }
    RecordStmt { generics: maybe GenericList, has_parens: has LParen, fields: many Binding }
    ClassStmt { fields: many Binding, methods: many Method }
    Method { name: one Ident, body: last FunctionBody }
    ExternTypeStmt { parent: maybe Type, members: many Member }
    DeclareStmt { name: one Ident, ty: last Type }
    DeclareFunctionStmt { name: one Ident, body: last FunctionBody }
}

choice! {
    Expr {
        Missing(MissingExpr), Literal(LiteralExpr), Interp(InterpExpr), Vararg(VarargExpr),
        Name(NameExpr), Field(FieldExpr), Index(IndexExpr), Call(CallExpr),
        Instantiate(InstantiateExpr), Function(FunctionExpr), Table(TableExpr), Paren(ParenExpr),
        Unary(UnaryExpr), Binary(BinaryExpr), If(IfExpr), Cast(CastExpr), With(WithExpr),
    }
}

choice! { TableItem { Positional(PositionalItem), Named(NamedItem), Computed(ComputedItem) } }

nodes! {
    MissingExpr {}
    LiteralExpr { token: child at 0 }
    InterpExpr { values: many Expr }
    VarargExpr {}
    NameExpr { name: one Ident }
    /// `a.b`, or the `a:b` of a function statement.
    FieldExpr { base: one Expr, colon: token Colon, name: last Ident }
    IndexExpr { base: one Expr, key: last Expr }
    CallExpr {
        callee: one Expr, method: maybe Ident, type_args: maybe TypeArgList, args: last ArgList
    }
    InstantiateExpr { base: one Expr, args: one TypeArgList }
    FunctionExpr { body: last FunctionBody }
    TableExpr { items: many TableItem }
    PositionalItem { value: one Expr }
    NamedItem { name: one Ident, value: last Expr }
    ComputedItem { key: one Expr, value: last Expr }
    ParenExpr { inner: one Expr }
    UnaryExpr { operator: child at 0, operand: last Expr }
    BinaryExpr { left: one Expr, operator: child at 1, right: last Expr }
    /// Each condition and its value in turn, then the `else` value.
    IfExpr { parts: many Expr }
    CastExpr { value: one Expr, ty: last Type }
    WithExpr { base: one Expr, table: last TableExpr }
}

choice! {
    Type {
        Missing(MissingType), Literal(LiteralType), Named(NamedType), Typeof(TypeofType),
        Table(TableType), Function(FunctionType), Paren(ParenType), Optional(OptionalType),
        Union(UnionType), Intersection(IntersectionType),
    }
}

choice! { Pack { List(ListPack), Variadic(VariadicPack), Generic(GenericPack) } }

choice! {
    /// A part of a table type or an extern type.
    Member { Property(Property), Indexer(Indexer), Method(Method) }
}

nodes! {
    MissingType {}
    LiteralType { token: child at 0 }
    NamedType { first: one Ident, qualified: maybe Ident 1, args: maybe TypeArgList }
    TypeofType { expr: one Expr }
    TableType { members: many Member }
    Property { ty: last Type }
    /// `[K]: V`, or the `V` of `{ V }`.
    Indexer { has_key: has LBracket, key: one Type, value: last Type }
    FunctionType { generics: maybe GenericList, params: one ListPack, returns: last TypeOrPack }
    ParenType { inner: one Type }
    OptionalType { inner: one Type }
    UnionType { members: many Type }
    IntersectionType { members: many Type }
    /// Its children are types, bindings (`name: T`) and at most one pack.
    ListPack { tail: maybe Pack }
    VariadicPack { ty: one Type }
    GenericPack { name: one Ident }
}

choice! {
    Pattern {
        Name(NamePattern), Literal(LiteralPattern), Named(NamedPattern),
        Positional(PositionalPattern), Constant(ConstantPattern), Alternatives(AlternativesPattern),
    }
}

nodes! {
    NamePattern { name: one Ident }
    LiteralPattern { is_negated: has Minus, literal: one LiteralExpr }
    NamedPattern { shape: maybe Expr, fields: many FieldPattern }
    FieldPattern { name: one Ident, pattern: maybe Pattern }
    PositionalPattern { shape: one Expr, items: many Pattern }
    ConstantPattern { value: one Expr }
    AlternativesPattern { alternatives: many Pattern }
}

#[derive(Clone, Copy, Debug)]
pub enum TypeOrPack<'a> {
    Type(Type<'a>),
    Pack(Pack<'a>),
}

impl<'a> AstNode<'a> for TypeOrPack<'a> {
    fn cast(node: Node<'a>) -> Option<Self> {
        Type::cast(node).map(TypeOrPack::Type).or_else(|| Pack::cast(node).map(TypeOrPack::Pack))
    }

    fn node(self) -> Node<'a> {
        match self {
            TypeOrPack::Type(ty) => ty.node(),
            TypeOrPack::Pack(pack) => pack.node(),
        }
    }
}

impl<'a> Ident<'a> {
    #[inline]
    pub fn text(self) -> &'a str {
        self.0.text()
    }
}

impl<'a> Stmt<'a> {
    /// The name of the type that it declares.
    pub fn declared_type(self) -> Option<Ident<'a>> {
        match self {
            Stmt::TypeAlias(_)
            | Stmt::TypeFunction(_)
            | Stmt::Record(_)
            | Stmt::Class(_)
            | Stmt::ExternType(_) => self.node().children().find_map(Ident::cast),
            _ => None,
        }
    }
}

impl<'a> AssignStmt<'a> {
    pub fn targets(self) -> impl Iterator<Item = Expr<'a>> + Clone {
        self.0.children().take_while(|it| it.kind() != SyntaxKind::Assign).filter_map(Expr::cast)
    }

    pub fn values(self) -> impl Iterator<Item = Expr<'a>> + Clone {
        self.0.children().skip_while(|it| it.kind() != SyntaxKind::Assign).filter_map(Expr::cast)
    }
}

impl<'a> InterpExpr<'a> {
    /// The tokens around the values.
    pub fn pieces(self) -> impl Iterator<Item = Node<'a>> + Clone {
        self.0.children().filter(|child| child.kind().is_token())
    }
}

impl<'a> Property<'a> {
    /// An `Ident`, or the string of `["name"]`.
    pub fn key(self) -> Node<'a> {
        use SyntaxKind::{Ident, LongString, QuotedString};
        let is_key = |child: &Node<'_>| matches!(child.kind(), Ident | QuotedString | LongString);
        self.0.children().find(is_key).expect(HOLE)
    }
}
