//! Semantic tokens: the colours that a grammar cannot know. Those are what each name stands for, and
//! whether a word such as `match` or `with` is a keyword where it stands.

use analysis::Snapshot;
use diagnostics::Origin;
use hir::{ModuleId, TextRange};
use project::File;
use syntax::SyntaxKind;

use crate::Kind;
use crate::occurrence::{Occurrence, Role, Site};
use crate::semantics::Semantics;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Token {
    pub range: TextRange,
    pub kind: Kind,
    pub is_declaration: bool,
    pub is_read_only: bool,
    /// Of the standard library.
    pub is_standard: bool,
    pub is_deprecated: bool,
}

/// Those that touch `range`, in source order. None overlap or span lines.
pub fn semantic_tokens(snapshot: &Snapshot, file: File, range: TextRange) -> Vec<Token> {
    let Some(sema) = Semantics::new(snapshot, file) else { return Vec::new() };
    let mut names = sema.occurrences();
    names.retain(|it| it.range == it.written && range.intersect(it.range).is_some());
    names.dedup_by_key(|it| it.range);
    let mut tokens: Vec<_> = names.iter().map(|it| name_token(&sema, it)).collect();

    let root = snapshot.tree(file).syntax();
    let keywords = root.descendants_with_tokens().filter(|it| {
        (SyntaxKind::CaseKw..=SyntaxKind::WriteKw).contains(&it.kind())
            && range.intersect(it.text_range()).is_some()
    });
    tokens.extend(keywords.map(|it| Token {
        range: it.text_range(),
        kind: Kind::Keyword,
        is_declaration: false,
        is_read_only: false,
        is_standard: false,
        is_deprecated: false,
    }));
    tokens.sort_by_key(|it| it.range.start());
    tokens
}

fn name_token(sema: &Semantics<'_>, name: &Occurrence) -> Token {
    let (kind, origins, ty) = (sema.kind_at(name), sema.origins(name), sema.type_at(name));
    let is_standard = matches!(origins[..], [Origin::Exported { module: ModuleId(0), .. }, ..]);
    let is_library = is_standard && kind == Kind::Variable && !name.name.starts_with('_');
    Token {
        range: name.range,
        kind: if is_library { Kind::Module } else { kind },
        is_declaration: name.role == Role::Declaration || origins == [Origin::Here(name.written)],
        is_read_only: match (kind, name.site) {
            (Kind::Variable, Site::Local(local, _)) => sema.module[local].is_const,
            (Kind::Field, _) => sema.members_at(name).iter().any(|it| it.write.is_none()),
            _ => false,
        },
        is_standard,
        is_deprecated: ty.is_some_and(|ty| sema.is_deprecated(ty)),
    }
}
