//! Types as they are written, and their declarations.

use crate::*;

pub type TypeRefId = Idx<TypeRef>;

#[derive(Debug, PartialEq)]
pub struct TypeRef {
    pub kind: TypeRefKind,
    pub range: TextRange,
}

/// Parentheses around a single type leave no node.
#[derive(Debug, PartialEq)]
pub enum TypeRefKind {
    Missing,
    Nil,
    Bool(bool),
    String(Box<[u8]>),
    Named(Box<NamedRef>),
    Typeof(ExprId),
    Table(Box<TableRef>),
    Function(Box<FunctionRef>),
    Optional(TypeRefId),
    Union(Box<[TypeRefId]>),
    Intersection(Box<[TypeRefId]>),
}

#[derive(Debug, PartialEq)]
pub struct NamedRef {
    pub ident: Ident,
    pub target: TypeTarget,
    /// `None` for `T`, and empty for `T<>`.
    pub args: Option<Box<[TypeArg]>>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum TypeTarget {
    Def(TypeDefId),
    /// A generic type or, by mistake, a generic pack.
    Generic(GenericId),
    /// `Module.Name`, with the local that the prefix names, if there is one.
    Qualified {
        prefix: Ident,
        local: Option<LocalId>,
    },
    /// Not declared in this module: built in, from a definition file, or unknown.
    Global,
}

#[derive(Debug, PartialEq)]
pub enum TypeArg {
    Type(TypeRefId),
    /// `(A, B)`, `()`, `...T` or `T...`. `(A)` is a pack too, though it may stand for a type.
    Pack(PackRef),
}

#[derive(Debug, PartialEq)]
pub struct PackRef {
    pub head: Box<[PackItem]>,
    pub tail: Option<PackTail>,
    pub range: TextRange,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct PackItem {
    pub name: Option<Ident>,
    pub ty: TypeRefId,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum PackTail {
    /// `...T`
    Variadic(TypeRefId),
    /// `T...`, with the generic of that name, if there is one. It may by mistake be no pack.
    Generic(Ident, Option<GenericId>),
}

#[derive(Debug, PartialEq)]
pub struct FunctionRef {
    pub attributes: Box<[Attribute]>,
    pub generics: Box<[GenericId]>,
    pub params: PackRef,
    pub returns: PackRef,
}

#[derive(Debug, Default, PartialEq)]
pub struct TableRef {
    /// `["a b"]: T` is a property too.
    pub props: Box<[PropRef]>,
    pub indexer: Option<IndexerRef>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct PropRef {
    pub ident: Ident,
    pub access: Access,
    pub ty: TypeRefId,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct IndexerRef {
    pub access: Access,
    /// `None` in the array form `{ T }`.
    pub key: Option<TypeRefId>,
    pub value: TypeRefId,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Access {
    ReadWrite,
    Read,
    Write,
}

pub type GenericId = Idx<Generic>;

#[derive(Debug, PartialEq)]
pub struct Generic {
    pub ident: Ident,
    pub is_pack: bool,
    /// It sees the generics before this one, and no others of the list.
    pub default: Option<TypeArg>,
    /// The part of the source in which the name is visible, unless shadowed.
    pub scope: TextRange,
}

pub type TypeDefId = Idx<TypeDef>;

#[derive(Debug, PartialEq)]
pub struct TypeDef {
    pub ident: Ident,
    pub is_exported: bool,
    pub generics: Box<[GenericId]>,
    pub kind: TypeDefKind,
    /// The block in which the name is visible, unless shadowed.
    pub scope: TextRange,
    /// The earlier declaration of this name in the same block, which references resolve to.
    pub duplicate_of: Option<TypeDefId>,
}

#[derive(Debug, PartialEq)]
pub enum TypeDefKind {
    Alias(TypeRefId),
    /// `type function`. Its body sees none of the module's locals: other type functions and aliases
    /// are `Global`s in it.
    Function(FunctionId),
    Record(RecordDef),
    /// `declare extern type`, or the older `declare class`. A method is a property with a function
    /// type whose first parameter, `self`, names this type; a repeated name adds an overload.
    Extern {
        parent: Option<TypeRefId>,
        members: TableRef,
    },
}

/// A record or a class. A record's generics are also in scope in `function Record:method()`.
#[derive(Debug, PartialEq)]
pub struct RecordDef {
    /// The ordinal of the declaration among the module's records and classes.
    pub iota: u32,
    pub form: RecordForm,
    /// The constant that holds the shape. A class's is visible in the whole module.
    pub shape: LocalId,
    pub fields: Box<[FieldDef]>,
    /// The functions in a class's body, each with a name.
    pub methods: Box<[FunctionId]>,
    /// The function that evaluates the fields' defaults, if there are any. It has no statements.
    pub defaults: Option<FunctionId>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum RecordForm {
    /// `record P = { x, y }`
    Braces,
    /// `record P(x, y)`
    Parens,
    Class,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct FieldDef {
    pub ident: Ident,
    pub is_read_only: bool,
    pub ty: Option<TypeRefId>,
    pub default: Option<ExprId>,
}
