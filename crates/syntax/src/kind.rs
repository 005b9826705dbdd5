//! Every kind of token and node. Related kinds are adjacent, so that a group is a range.

macro_rules! kinds {
    ($($(#[$doc:meta])* $kind:ident $(= $text:literal)?),* $(,)?) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        #[repr(u8)]
        pub enum SyntaxKind {
            $($(#[$doc])* $kind),*
        }

        impl SyntaxKind {
            pub(crate) const ALL: &[SyntaxKind] = &[$(SyntaxKind::$kind),*];

            /// The spelling of a keyword or of punctuation.
            pub fn spelling(self) -> Option<&'static str> {
                match self {
                    $($(SyntaxKind::$kind => Some($text),)?)*
                    _ => None,
                }
            }
        }
    };
}

kinds! {
    Whitespace, Comment, Shebang,

    Eof, Ident, Number, QuotedString, LongString,
    /// A backtick string with no values.
    InterpWhole,
    /// `` `text{ ``
    InterpStart,
    /// `}text{`
    InterpMid,
    /// `` }text` ``
    InterpEnd,
    /// Characters that start no token.
    Unknown,

    LParen = "(", RParen = ")", LBrace = "{", RBrace = "}", LBracket = "[", RBracket = "]",
    Comma = ",", Semicolon = ";", Colon = ":", ColonColon = "::", Dot = ".", Ellipsis = "...",
    Arrow = "->", Question = "?", Pipe = "|", Amp = "&", At = "@", Hash = "#", Assign = "=",
    Plus = "+", Minus = "-", Star = "*", Slash = "/", SlashSlash = "//", Percent = "%", Caret = "^",
    DotDot = "..", EqEq = "==", NotEq = "~=", Lt = "<", LtEq = "<=", Gt = ">", GtEq = ">=",
    PlusEq = "+=", MinusEq = "-=", StarEq = "*=", SlashEq = "/=", SlashSlashEq = "//=",
    PercentEq = "%=", CaretEq = "^=", DotDotEq = "..=",

    AndKw = "and", BreakKw = "break", DoKw = "do", ElseKw = "else", ElseifKw = "elseif",
    EndKw = "end", FalseKw = "false", ForKw = "for", FunctionKw = "function", IfKw = "if",
    InKw = "in", LocalKw = "local", NilKw = "nil", NotKw = "not", OrKw = "or", RepeatKw = "repeat",
    ReturnKw = "return", ThenKw = "then", TrueKw = "true", UntilKw = "until", WhileKw = "while",

    // The lexer reads these as names, and the parser relabels them where they act as keywords.
    CaseKw = "case", ClassKw = "class", ConstKw = "const", ContinueKw = "continue",
    DeclareKw = "declare", ExportKw = "export", ExtendsKw = "extends", ExternKw = "extern",
    MatchKw = "match", PublicKw = "public", ReadKw = "read", RecordKw = "record", TypeKw = "type",
    TypeofKw = "typeof", WithKw = "with", WriteKw = "write",

    Root, Block,
    /// Tokens that the parser skipped.
    Error,
    /// A name with an optional type: a variable, a parameter, or a field of a record or class.
    Binding,
    Attribute, FunctionBody, ParamList, VarargParam, ReturnType, GenericList, GenericParam,
    ArgList, TypeArgList, PositionalItem, NamedItem, ComputedItem, MatchArm, FieldPattern,
    Method, Property, Indexer, ListPack, VariadicPack, GenericPack,

    LocalStmt, LocalFunctionStmt, FunctionStmt, AssignStmt, CompoundAssignStmt, ExprStmt, DoStmt,
    IfStmt, WhileStmt, RepeatStmt, NumericForStmt, GenericForStmt, MatchStmt, ReturnStmt, BreakStmt,
    ContinueStmt, TypeAliasStmt, TypeFunctionStmt, RecordStmt, ClassStmt, ExternTypeStmt,
    DeclareStmt, DeclareFunctionStmt,

    MissingExpr, LiteralExpr, InterpExpr, VarargExpr, NameExpr, FieldExpr, IndexExpr, CallExpr,
    InstantiateExpr, FunctionExpr, TableExpr, ParenExpr, UnaryExpr, BinaryExpr, IfExpr, CastExpr,
    WithExpr,

    MissingType, LiteralType, NamedType, TypeofType, TableType, FunctionType, ParenType,
    OptionalType, UnionType, IntersectionType,

    /// A binding, `_`, or a pattern that is not typed yet.
    NamePattern,
    LiteralPattern, NamedPattern, PositionalPattern, ConstantPattern, AlternativesPattern,
}

use SyntaxKind::*;

impl SyntaxKind {
    pub fn is_trivia(self) -> bool {
        self <= Shebang
    }

    pub fn is_token(self) -> bool {
        self < Root
    }

    /// Whether it is a keyword, reserved or contextual.
    pub fn is_keyword(self) -> bool {
        (AndKw..=WriteKw).contains(&self)
    }

    pub(crate) fn is_compound_assignment(self) -> bool {
        (PlusEq..=DotDotEq).contains(&self)
    }

    /// Whether a node of this kind counts towards [`crate::MAX_NESTING`].
    pub(crate) fn is_nesting_level(self) -> bool {
        self >= LocalStmt
    }
}
