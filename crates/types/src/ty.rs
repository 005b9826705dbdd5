//! The representation of types.
//!
//! A [`Type`] never changes. `Var`, `Open`, `Deferred` and `Subset` only name a slot of the module's
//! store, and none of them survives export.

use std::sync::Arc;

use diagnostics::Origin;
use hir::{Name, RecordForm, RecordId};

use crate::{BuiltinFunction, Gap, Kinds, Pack, Table, TypeId};

macro_rules! constants {
    ($($(#[$doc:meta])* $name:ident = $ty:expr;)*) => {
        #[allow(non_camel_case_types, clippy::upper_case_acronyms)]
        enum Position { $($name),* }

        impl TypeId {
            $($(#[$doc])* pub const $name: TypeId = TypeId::constant(Position::$name as u32, Position::$name as u32 == Position::NEVER as u32);)*
        }

        pub(crate) static CONSTANTS: &[Entry] = &[$(Entry { ty: $ty, flags: Flags::NONE }),*];
    };
}

constants! {
    ANY = Type::Any;
    /// Stands where an error was reported, and silences whatever follows from it.
    ERROR = Type::Error;
    UNKNOWN = Type::Unknown;
    NEVER = Type::Never;
    NIL = Type::Primitive(Kinds::NIL);
    BOOLEAN = Type::Primitive(Kinds::BOOLEAN);
    TRUE = Type::Primitive(Kinds::TRUE);
    FALSE = Type::Primitive(Kinds::FALSE);
    NUMBER = Type::Primitive(Kinds::NUMBER);
    INTEGER = Type::Primitive(Kinds::INTEGER);
    STRING = Type::Primitive(Kinds::STRING);
    THREAD = Type::Primitive(Kinds::THREAD);
    BUFFER = Type::Primitive(Kinds::BUFFER);
    TABLE = Type::Primitive(Kinds::TABLE);
    FUNCTION = Type::Primitive(Kinds::FUNCTION);
    USERDATA = Type::Primitive(Kinds::USERDATA);
    RECORD = Type::Primitive(Kinds::RECORD);
    OBJECT = Type::Primitive(Kinds::OBJECT);
    CLASS = Type::Primitive(Kinds::CLASS);
    FRESH_TRUE = Type::Fresh(TypeId::TRUE);
    FRESH_FALSE = Type::Fresh(TypeId::FALSE);
    /// `...any`
    ANY_TAIL = Type::Variadic(TypeId::ANY);
    ERROR_TAIL = Type::Variadic(TypeId::ERROR);
    NEVER_TAIL = Type::Variadic(TypeId::NEVER);
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Type {
    Any,
    Error,
    /// The checker has given up on it, and has reported nothing.
    Unchecked(Gap),
    Unknown,
    Never,
    /// Every value of one run-time kind, or of both booleans.
    Primitive(Kinds),
    /// A string singleton.
    String(Name),
    /// A literal that nothing was expected of. It fits where its singleton would, and otherwise acts
    /// as `string` or `boolean`.
    Fresh(TypeId),
    Union(Box<[TypeId]>),
    Intersection(Box<[TypeId]>),
    Negation(TypeId),
    Table(Box<Table>),
    WithMetatable {
        table: TypeId,
        metatable: TypeId,
    },
    Function(Box<Function>),
    Generic(Generic),
    Extern(Box<Extern>),
    /// A use of an `AliasDef`, expanded only when its contents are needed.
    Alias {
        def: TypeId,
        args: Box<[TypeId]>,
    },
    /// An instance of a `RecordDef`.
    Record {
        def: TypeId,
        args: Box<[TypeId]>,
    },
    /// The value that a `RecordDef` binds: a record's shape, or a class object.
    Shape(TypeId),
    /// A type function and its arguments, reduced once they are known.
    Apply {
        function: TypeFunction,
        args: Box<[TypeId]>,
    },
    AliasDef(Box<AliasDef>),
    RecordDef(Box<RecordDef>),
    FunctionDef(Box<FunctionDef>),
    /// See [`Function::effects`].
    Effects(Box<[crate::Effect]>),
    /// A pack where a `TypeId` is needed: as a type argument, or bound to a pack variable.
    Pack(Box<Pack>),
    /// The pack tail `...T`.
    Variadic(TypeId),
    /// An inference variable.
    Var(u32),
    /// A table that can still gain properties, or could when it was made.
    Open(u32),
    /// A type that the [`Host`](crate::Host) works out when it is first needed.
    Deferred(u32),
    /// What tests have left of a long union. Following it spells it out, so few readers meet it.
    Subset(u32),
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Function {
    pub generics: Box<[TypeId]>,
    /// `(generic, bound)` for parameters that are both used and handed back.
    pub bounds: Box<[(TypeId, TypeId)]>,
    pub params: Pack,
    pub param_names: Box<[Option<Name>]>,
    pub returns: Pack,
    pub obligations: Box<[crate::Obligation]>,
    /// What its body does with its annotated parameters: `Effects`, deferred until they matter.
    pub effects: Option<TypeId>,
    /// The class that its unannotated `self` is an instance of.
    pub class: Option<Name>,
    pub intrinsic: Option<Intrinsic>,
    pub deprecation: Option<Box<Deprecation>>,
    /// It was written with a body, so it may stand for a function that is passed more arguments.
    pub has_body: bool,
    /// It is how a body calls its unannotated parameter, rather than anything declared.
    pub is_usage: bool,
    /// The host provides it and raises on a wrong argument, which even nonstrict mode reports.
    pub is_native: bool,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Deprecation {
    pub replacement: Option<Name>,
    pub reason: Option<Name>,
}

/// A library function whose type depends on its arguments in a way that no signature can say.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Intrinsic {
    Assert,
    Require,
    Select,
    Type,
    Typeof,
    SetMetatable,
    GetMetatable,
    ProtectedCall,
    Format,
    Match,
    Gmatch,
    Find,
    Freeze,
    Clone,
    TablePack,
    TableFind,

    Gsub,
    RawGet,
    RawSet,
    Wrap,
    /// `pairs` and `ipairs`
    Pairs,
    IsInstance,
    RecordFields,
    RecordToTable,
}

/// A type parameter. Each is its own identity: two of one name differ.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Generic {
    pub name: Name,
    pub is_pack: bool,
    /// It came from an unannotated parameter, so nobody promised to treat it as opaque.
    pub is_inferred: bool,
    /// No local type older than this position can mention it, which bounds substitution.
    pub born: u32,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Extern {
    pub name: Name,
    pub parent: Option<TypeId>,
    /// A table type that holds its properties, methods and metamethods.
    pub members: TypeId,
    /// The name of the one value that it describes, as a sourcemap gives it. Such a type knows more
    /// members than its parent, but wherever it is expected, any value of the parent will do.
    pub instance: Option<Name>,
    pub origin: Option<Origin>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct TypeParam {
    pub generic: TypeId,
    pub default: Option<TypeId>,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct AliasDef {
    pub name: Name,
    /// Tells two aliases of one name apart in a message.
    pub module_name: Name,
    pub params: Box<[TypeParam]>,
    pub body: TypeId,
    /// It is declared in a function, so its body may mention that function's generics.
    pub is_nested: bool,
    /// It leads back to itself, so its expansion may have no end.
    pub is_recursive: bool,
    /// Its body may apply a type function, so a use of it can fail.
    pub applies_functions: bool,
    pub origin: Option<Origin>,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct RecordDef {
    pub id: RecordId,
    pub name: Name,
    /// Tells two records of one name apart in a message.
    pub module_name: Name,
    pub form: RecordForm,
    pub params: Box<[TypeParam]>,
    /// How many of the last `params` are not its own, but those of the functions around it.
    pub captured: usize,
    /// The fields that have a default.
    pub defaults: Box<[Name]>,
    /// A table type with the fields, in order.
    pub fields: TypeId,
    /// The table of methods.
    pub shape: TypeId,
    pub origin: Option<Origin>,
}

/// A user's `type function`.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct FunctionDef {
    pub name: Name,
    pub arity: usize,
    /// The text of its statement, unless that has a syntax error.
    pub source: Option<Arc<str>>,
    /// A table type from each name that its body uses to that alias's or type function's definition.
    pub scope: TypeId,
    pub origin: Option<Origin>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum TypeFunction {
    Builtin(BuiltinFunction),
    /// A `FunctionDef`.
    User(TypeId),
}

/// What a type may contain, so that most walks end at once.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct Flags(u64);

impl Flags {
    pub const NONE: Flags = Flags(0);
    /// Any generic. Each has one of these bits, shared with few others.
    pub const GENERIC: Flags = Flags(!0 << 2);
    /// A variable, an open table or a deferred type: so anything else too.
    pub const MUTABLE: Flags = Flags(1);
    pub const APPLY: Flags = Flags(2);

    pub fn of_generic(position: usize) -> Flags {
        Flags(4 << (position % 62))
    }

    pub const fn with(self, other: Flags) -> Flags {
        Flags(self.0 | other.0)
    }

    pub fn any(self, other: Flags) -> bool {
        self.0 & other.0 != 0
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Entry {
    pub ty: Type,
    pub flags: Flags,
}
