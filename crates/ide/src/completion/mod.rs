//! Completion. The code at the cursor is unfinished by definition, so tokens decide what kind of
//! thing belongs there, and the HIR is asked only for what stands before the cursor.

mod fields;
mod imports;
mod keys;
mod preamble;
mod ranking;
mod requires;
mod scope;
mod snippets;
mod strings;
mod usage;
mod used_keys;
mod used_strings;

use analysis::Snapshot;
use diagnostics::Origin;
use hir::{ExprId, ExprKind, TextRange, TextSize};
use project::File;
use syntax::SyntaxKind::{self, *};
use syntax::{SyntaxNode, SyntaxToken};
use types::TypeId;

use self::ranking::Rank;
use crate::calls::{as_call, position_in};
use crate::semantics::Semantics;
use crate::text::{code_before, line_before, parent_kind, token_left_of};
use crate::{Edit, FileOffset, Kind, docs, render};

#[derive(Clone, Debug, Default)]
pub struct Completions {
    /// What each item replaces.
    pub range: TextRange,
    /// The likeliest first.
    pub items: Vec<Completion>,
    /// Whether typing on may bring more.
    pub is_partial: bool,
    /// Whether it is just all that is in scope, which punctuation alone should not bring up.
    pub is_general: bool,
}

#[derive(Clone, Debug)]
pub struct Completion {
    pub label: String,
    pub kind: Kind,
    /// What to insert, where that is not the label.
    pub text: Option<String>,
    pub detail: Option<String>,
    /// In Markdown.
    pub docs: Option<String>,
    pub is_deprecated: bool,
    /// An edit elsewhere, such as the `require` that it needs.
    pub extra: Option<Edit>,
    /// The local for the service that this `require` starts from. It goes before `extra`.
    pub service: Option<Edit>,
    /// What to insert where the editor takes snippets.
    pub snippet: Option<String>,
    /// For a function that is to be called, its arguments as a snippet.
    pub arguments: Option<String>,
    rank: Rank,
}

/// The modules in `workspace` are offered along with their `require`.
pub fn complete(snapshot: &Snapshot, workspace: &[File], at: FileOffset) -> Completions {
    let Some(sema) = Semantics::around(snapshot, at) else { return Completions::default() };
    let root = sema.tree().syntax_around(at.offset);
    let left = token_left_of(&root, at.offset);
    let word = left.clone().filter(|it| it.kind() == Ident || it.kind().is_keyword());
    let start = word.as_ref().map_or(at.offset, |it| it.text_range().start());
    let mut completer = Completer {
        sema: &sema,
        previous: code_before(&root, start),
        list: Completions { range: TextRange::new(start, at.offset), ..Completions::default() },
        root,
        word,
        expected: Vec::new(),
        adds_calls: false,
    };
    match left {
        Some(comment) if matches!(comment.kind(), Comment | Shebang) => {
            completer.directives(&comment)
        }
        Some(text) if strings::is_inside(&text, at.offset) => completer.string(&text),
        Some(literal) if literal.kind() == Number => {}
        _ => completer.code(workspace),
    }
    completer.list.items.sort_by_key(|item| item.rank);
    completer.list
}

struct Completer<'a> {
    sema: &'a Semantics<'a>,
    root: SyntaxNode,
    /// The name that is being typed.
    word: Option<SyntaxToken>,
    /// The token before it, or before the cursor.
    previous: Option<SyntaxToken>,
    /// The types that the value at the cursor may have.
    expected: Vec<TypeId>,
    /// Whether a function brings its parentheses.
    adds_calls: bool,
    list: Completions,
}

impl Completer<'_> {
    fn start(&self) -> TextSize {
        self.list.range.start()
    }

    fn code(&mut self, workspace: &[File]) {
        let Some(previous) = self.previous.clone() else { return self.statement(workspace) };
        let parent = parent_kind(&previous);
        match (previous.kind(), parent) {
            (Dot | Colon, FieldExpr | CallExpr) => self.members(&previous),
            (Dot, NamedType) => self.exported_types(workspace, &previous),
            (LBrace | Comma | Semicolon, TableExpr) => {
                if !self.missing_keys(&previous) {
                    self.expression(workspace);
                }
            }
            (LBrace | Comma | Semicolon, NamedPattern) => self.pattern_fields(&previous),
            (CaseKw, _)
            | (LParen | Comma, PositionalPattern)
            | (Assign, FieldPattern)
            | (Pipe, AlternativesPattern) => self.patterns(),
            (LocalKw | ConstKw, _) => self.keywords(&["function"]),
            (ExportKw, _) => {
                self.keywords(&["type", "record", "class", "function", "local", "const"])
            }
            _ if self.is_new_name(&previous) => {}
            (At, _) => self.keywords(&["native", "deprecated", "checked"]),
            (FunctionKw, FunctionStmt) => self.locals(),
            (LParen, TypeofType) => self.expression(workspace),
            (kind, _) if starts_type(kind, parent) => self.types(workspace),
            (kind, _) if starts_declaration(kind, parent) => {}
            (kind, _) if starts_expression(kind, parent) => self.expression(workspace),
            _ => self.statement(workspace),
        }
    }

    /// Whether a name is declared here, where the same token could also lead to a value or a type.
    fn is_new_name(&self, previous: &SyntaxToken) -> bool {
        let is_declared =
            self.word.as_ref().is_some_and(|it| matches!(parent_kind(it), Binding | Property));
        match (previous.kind(), parent_kind(previous)) {
            (Comma, LocalStmt | GenericForStmt) => {
                !std::iter::successors(previous.prev_sibling_or_token(), |it| {
                    it.prev_sibling_or_token()
                })
                .any(|it| matches!(it.kind(), Assign | InKw))
            }
            (Comma | Semicolon, TableType) => true,
            // An array's type is written on one line.
            (LBrace, TableType) => {
                is_declared || line_before(self.sema.text, self.start()).trim().is_empty()
            }
            (LParen | Comma, ListPack) => is_declared,
            _ => false,
        }
    }

    /// Takes note that the value being typed begins at `start`.
    fn expect_value_at(&mut self, start: TextSize) {
        let types = self.sema.types();
        self.expected = self.expected_types(start);
        self.expected.retain(|&it| !self.sema.is_vague(it) && types.resolve(it) != TypeId::UNKNOWN);
        self.allow_calls();
    }

    fn allow_calls(&mut self) {
        let end = self.word.as_ref().map_or(self.start(), |it| it.text_range().end());
        let has_arguments = self.sema.text[end.into()..].starts_with(['(', '"', '\'', '{']);
        self.adds_calls = !has_arguments && !self.is_handed_over() && !self.expects_function();
    }

    /// Whether the name being typed is the whole of an argument that is by custom a function.
    fn is_handed_over(&self) -> bool {
        let (sema, module) = (self.sema, &*self.sema.module);
        let Some((call, list)) = sema.call_around(&self.root, self.start()) else { return false };
        let is_path = |&arg: &ExprId| {
            use ExprKind::{Field, Global, Local, Missing};
            matches!(module[arg].kind, Local(_) | Global(_) | Field { .. } | Missing)
        };
        as_call(module, call).is_some_and(|call| {
            sema.takes_function(call, position_in(&list, self.start()))
                && call.args.first().is_none_or(is_path)
        })
    }

    fn add(&mut self, label: impl Into<String>, kind: Kind) -> &mut Completion {
        self.list.items.push_mut(Completion {
            label: label.into(),
            kind,
            text: None,
            detail: None,
            docs: None,
            is_deprecated: false,
            extra: None,
            service: None,
            snippet: None,
            arguments: None,
            rank: Rank::Plain,
        })
    }

    fn add_value(
        &mut self,
        label: &str,
        kind: Kind,
        ty: Option<TypeId>,
        origin: Option<Origin>,
    ) -> &mut Completion {
        let sema = self.sema;
        let rank = ty.map_or(Rank::Plain, |ty| self.rank(ty));
        let is_called = self.adds_calls && matches!(kind, Kind::Function | Kind::Method);
        let arguments = ty.filter(|_| is_called).map(|ty| self.arguments(ty, kind == Kind::Method));
        let item = self.add(label, kind);
        item.arguments = arguments;
        item.detail =
            ty.filter(|&ty| !sema.is_unread(ty)).map(|ty| render::short(sema.types(), ty));
        let place = origin.and_then(|it| sema.place(it));
        item.docs = place.and_then(|it| docs::at(sema.snapshot, it));
        item.is_deprecated =
            ty.is_some_and(|ty| sema.is_deprecated(ty)) || place.is_some_and(docs::is_deprecated);
        item.rank = if item.is_deprecated { Rank::Deprecated } else { rank };
        item
    }

    fn keyword(&mut self, word: &str) -> &mut Completion {
        let item = self.add(word, Kind::Keyword);
        item.docs = docs::keyword(word).map(str::to_owned);
        item
    }

    fn keywords(&mut self, words: &[&str]) {
        words.iter().for_each(|word| _ = self.keyword(word));
    }

    fn directives(&mut self, comment: &SyntaxToken) {
        let (start, cursor) =
            (comment.text_range().start() + TextSize::of("--!"), self.list.range.end());
        if comment.text().starts_with("--!") && start <= cursor {
            self.list.range = TextRange::new(start, cursor);
            self.keywords(&["strict", "nonstrict", "nocheck", "nolint", "native", "optimize"]);
        }
    }
}

/// Whether a type follows a token of this kind and parent.
fn starts_type(token: SyntaxKind, parent: SyntaxKind) -> bool {
    match token {
        Colon | ColonColon | Arrow | Pipe | Amp | ExtendsKw => true,
        Assign => matches!(parent, TypeAliasStmt | GenericParam),
        Ellipsis => parent == VariadicPack,
        Lt | Comma | LParen | LBrace | LBracket => {
            matches!(
                parent,
                TypeArgList | ListPack | ParenType | FunctionType | TableType | Indexer
            )
        }
        _ => false,
    }
}

/// Whether a new name follows, which nothing can guess.
fn starts_declaration(token: SyntaxKind, parent: SyntaxKind) -> bool {
    match token {
        ForKw | FunctionKw | TypeKw | RecordKw | ClassKw | PublicKw | ReadKw | WriteKw => true,
        Lt | Comma | Semicolon | LParen | LBrace | Assign if parent == RecordStmt => true,
        Lt | Comma | LParen => matches!(parent, ParamList | GenericList),
        _ => false,
    }
}

fn starts_expression(token: SyntaxKind, parent: SyntaxKind) -> bool {
    let is_keyword =
        matches!(token, IfKw | ElseifKw | WhileKw | UntilKw | ReturnKw | InKw | MatchKw);
    is_keyword
        || matches!(token, LParen | LBracket | Comma | InterpStart | InterpMid | Assign)
        || matches!(parent, UnaryExpr | BinaryExpr | IfExpr | CompoundAssignStmt)
}
