//! Requests that come with a keystroke.

use ide::{FileOffset, Kind};
use tower_lsp::lsp_types::*;

use super::documentation;
use crate::view::View;

pub fn completion(view: &View, at: FileOffset, is_by_punctuation: bool) -> CompletionResponse {
    // Typing does not wait for the folder to be walked: until then, there is just this file.
    let own = [at.file];
    let listed = view.listing.ready().filter(|it| !it.is_empty()).unwrap_or(&own);
    let modules = if view.options.completion.auto_require { listed } else { &[] };
    let text = view.snapshot.text(at.file);
    let mut list = view.last_list.continued(at, text).unwrap_or_else(|| {
        let list = ide::complete(&view.snapshot, modules, at);
        view.last_list.keep(at.file, text, &list);
        list
    });
    if list.is_general && is_by_punctuation {
        list = ide::Completions { range: list.range, ..Default::default() };
    }
    let range = view.range(at.file, list.range);
    let typed = &text[list.range];
    // All that is in scope is a long list, and these edits would be most of its size.
    let is_implied = list.is_general && is_word(typed);
    let items = list.items.into_iter().enumerate();
    let items =
        items.map(|(rank, item)| completion_item(view, at, (range, is_implied), rank, item));
    CompletionList { is_incomplete: list.is_partial, items: items.collect() }.into()
}

/// Where `range` is implied, it is the word before the cursor, which a plain name replaces anyway.
fn completion_item(
    view: &View,
    at: FileOffset,
    (range, is_implied): (Range, bool),
    rank: usize,
    item: ide::Completion,
) -> CompletionItem {
    let (features, options) = (view.features, &view.options.completion);
    let arguments = item.arguments.filter(|_| options.add_parentheses && item.text.is_none());
    let call = arguments.as_deref().map(|it| {
        format!(
            "{}({})",
            item.label,
            if options.fill_arguments || it.is_empty() { it } else { "$0" }
        )
    });
    let snippet = item.snippet.or(call).filter(|_| features.takes_snippets);
    // No protocol has a way to ask for signature help, but our own extension knows this one.
    let is_open_call =
        snippet.is_some() && arguments.is_some_and(|it| !it.is_empty() && !it.contains('\n'));
    let command = (is_open_call && features.shows_status)
        .then(|| Command::new(String::new(), "editor.action.triggerParameterHints".into(), None));
    let source =
        item.detail.clone().filter(|_| item.extra.is_some() && features.takes_label_details);
    let edits = match (item.service, item.extra) {
        // Editors disagree on the order of two insertions at one place.
        (Some(first), Some(second)) if first.range == second.range => {
            vec![ide::Edit { text: first.text + &second.text, ..first }]
        }
        (first, second) => first.into_iter().chain(second).collect(),
    };
    let edits: Vec<_> = edits.into_iter().map(|edit| view.edit(at.file, edit)).collect();
    let insert_text_format = snippet.is_some().then_some(InsertTextFormat::SNIPPET);
    let text = snippet.or(item.text);
    let needs_edit = !is_implied || text.is_some() || !is_word(&item.label);
    CompletionItem {
        kind: Some(completion_kind(item.kind)),
        detail: item.detail,
        label_details: source
            .map(|it| CompletionItemLabelDetails { detail: None, description: Some(it) }),
        documentation: item.docs.map(|it| documentation(it, features.completes_plain_text)),
        sort_text: Some(format!("{rank:05}")),
        tags: (item.is_deprecated && features.tags_completions)
            .then(|| vec![CompletionItemTag::DEPRECATED]),
        deprecated: (item.is_deprecated && !features.tags_completions).then_some(true),
        insert_text_format,
        text_edit: needs_edit
            .then(|| TextEdit::new(range, text.unwrap_or_else(|| item.label.clone())).into()),
        additional_text_edits: Some(edits).filter(|it| !it.is_empty()),
        command,
        label: item.label,
        ..CompletionItem::default()
    }
}

pub fn is_word(text: &str) -> bool {
    text.chars().all(|it| it.is_ascii_alphanumeric() || it == '_')
}

fn completion_kind(kind: Kind) -> CompletionItemKind {
    match kind {
        Kind::Variable | Kind::Parameter => CompletionItemKind::VARIABLE,
        Kind::Function => CompletionItemKind::FUNCTION,
        Kind::Method => CompletionItemKind::METHOD,
        Kind::Field => CompletionItemKind::FIELD,
        Kind::Module => CompletionItemKind::MODULE,
        Kind::Type => CompletionItemKind::INTERFACE,
        Kind::TypeParameter => CompletionItemKind::TYPE_PARAMETER,
        Kind::Record => CompletionItemKind::STRUCT,
        Kind::Class => CompletionItemKind::CLASS,
        Kind::Keyword => CompletionItemKind::KEYWORD,
        Kind::Literal => CompletionItemKind::CONSTANT,
    }
}

pub fn after_enter(view: &View, at: FileOffset) -> Option<Vec<TextEdit>> {
    let edit =
        view.options.completion.close_blocks.then(|| ide::close_block(&view.snapshot, at))??;
    Some(vec![view.edit(at.file, edit)])
}
