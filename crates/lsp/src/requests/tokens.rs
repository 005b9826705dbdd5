//! Semantic tokens, in the protocol's packed form.

use ide::{Kind, TextRange, TextSize};
use project::File;
use tower_lsp::lsp_types::*;

use crate::view::View;

const TYPES: [(Kind, SemanticTokenType); 12] = [
    (Kind::Variable, SemanticTokenType::VARIABLE),
    (Kind::Parameter, SemanticTokenType::PARAMETER),
    (Kind::Function, SemanticTokenType::FUNCTION),
    (Kind::Method, SemanticTokenType::METHOD),
    (Kind::Field, SemanticTokenType::PROPERTY),
    (Kind::Module, SemanticTokenType::NAMESPACE),
    (Kind::Type, SemanticTokenType::TYPE),
    (Kind::TypeParameter, SemanticTokenType::TYPE_PARAMETER),
    (Kind::Record, SemanticTokenType::STRUCT),
    (Kind::Class, SemanticTokenType::CLASS),
    (Kind::Keyword, SemanticTokenType::KEYWORD),
    (Kind::Literal, SemanticTokenType::STRING),
];

type HasModifier = fn(&ide::Token) -> bool;

const MODIFIERS: [(HasModifier, SemanticTokenModifier); 4] = [
    (|it| it.is_declaration, SemanticTokenModifier::DECLARATION),
    (|it| it.is_read_only, SemanticTokenModifier::READONLY),
    (|it| it.is_standard, SemanticTokenModifier::DEFAULT_LIBRARY),
    (|it| it.is_deprecated, SemanticTokenModifier::DEPRECATED),
];

pub fn legend() -> SemanticTokensLegend {
    SemanticTokensLegend {
        token_types: TYPES.map(|it| it.1).into(),
        token_modifiers: MODIFIERS.map(|it| it.1).into(),
    }
}

/// Those in `range`, or else all.
pub fn encode(view: &View, file: File, range: Option<Range>) -> SemanticTokens {
    let whole = TextRange::up_to(TextSize::of(view.snapshot.text(file)));
    let range = range.map_or(whole, |range| view.text_range(file, range));
    let mut previous = Position::default();
    let data = ide::semantic_tokens(&view.snapshot, file, range).into_iter().map(|token| {
        let Range { start, end } = view.range(file, token.range);
        let before = std::mem::replace(&mut previous, start);
        SemanticToken {
            delta_line: start.line - before.line,
            delta_start: start.character
                - if start.line == before.line { before.character } else { 0 },
            length: end.character - start.character,
            token_type: TYPES.iter().take_while(|it| it.0 != token.kind).count() as u32,
            token_modifiers_bitset: MODIFIERS
                .iter()
                .zip(0..)
                .map(|(it, bit)| u32::from(it.0(&token)) << bit)
                .sum(),
        }
    });
    SemanticTokens { result_id: None, data: data.collect() }
}
