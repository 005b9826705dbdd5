//! Requests whose answers are edits.

use std::collections::HashMap;

use ide::{FileOffset, FileRange};
use project::File;
use tower_lsp::jsonrpc::{Error, ErrorCode, Result};
use tower_lsp::lsp_types::*;

use crate::view::View;

/// The protocol's `RequestFailed`: the request was valid, and the message says why it was refused.
const REFUSED: ErrorCode = ErrorCode::ServerError(-32803);

pub fn refusal(reason: String) -> Error {
    Error { code: REFUSED, message: reason.into(), data: None }
}

pub fn prepare_rename(view: &View, at: FileOffset) -> Result<PrepareRenameResponse> {
    // Most names need no list of the workspace's files, which may still be in the making.
    let name = ide::prepare_rename(&view.snapshot, at)
        .or_else(|_| ide::prepare_rename_among(&view.snapshot, &view.sources(), at))
        .map_err(refusal)?;
    Ok(PrepareRenameResponse::Range(view.range(at.file, name)))
}

pub fn rename(view: &View, at: FileOffset, new: &str) -> Result<Vec<(Location, String)>> {
    // A project that only sees the document may lack its definitions, and so not know the name.
    let is_guest =
        view.open.get(&at.file).map_or_else(|| view.is_foreign(at.file), |it| !it.is_owned);
    if is_guest && ide::prepare_rename(&view.snapshot, at).is_err() {
        return Ok(Vec::new());
    }
    let edits = ide::rename(&view.snapshot, &view.sources(), at, new).map_err(refusal)?.into_iter();
    Ok(edits
        .map(|(file, edit)| (view.location(FileRange { file, range: edit.range }), edit.text))
        .collect())
}

pub fn workspace_edit(edits: Vec<(Location, String)>) -> WorkspaceEdit {
    let mut changes: HashMap<Url, Vec<TextEdit>> = HashMap::new();
    for (Location { uri, range }, text) in edits {
        changes.entry(uri).or_default().push(TextEdit::new(range, text));
    }
    WorkspaceEdit::new(changes)
}

pub fn code_actions(
    view: &View,
    file: File,
    range: Range,
    context: &CodeActionContext,
) -> CodeActionResponse {
    let (workspace, range) = (view.sources(), view.text_range(file, range));
    let mut actions = ide::code_actions_with_obstacles(&view.snapshot, &workspace, file, range);
    actions.retain(|it| it.obstacle.is_none() || view.features.shows_disabled_actions);
    let actions = actions.into_iter().filter_map(|action| {
        let kind = match action.refactor {
            _ if action.is_fix => CodeActionKind::QUICKFIX,
            ide::Refactor::Rewrite => CodeActionKind::REFACTOR_REWRITE,
            ide::Refactor::Extract => CodeActionKind::REFACTOR_EXTRACT,
            ide::Refactor::Inline => CodeActionKind::REFACTOR_INLINE,
            ide::Refactor::Organize => CodeActionKind::SOURCE_ORGANIZE_IMPORTS,
        };
        let is_wanted = |only: &Vec<CodeActionKind>| {
            only.iter().any(|it| kind.as_str().starts_with(it.as_str()))
        };
        if !context.only.as_ref().is_none_or(is_wanted) {
            return None;
        }
        let mut changes: HashMap<Url, Vec<TextEdit>> = HashMap::new();
        for (file, edit) in action.edits.into_iter().map(|it| (file, it)).chain(action.elsewhere) {
            changes.entry(view.uri(file)).or_default().push(view.edit(file, edit));
        }
        // Where edits start at one place, the protocol wants the insertions first.
        changes.values_mut().for_each(|it| it.sort_by_key(|it| (it.range.start, it.range.end)));
        Some(CodeActionOrCommand::CodeAction(CodeAction {
            title: action.title,
            kind: Some(kind),
            diagnostics: action.is_fix.then(|| context.diagnostics.clone()),
            edit: action.obstacle.is_none().then(|| WorkspaceEdit::new(changes)),
            disabled: action.obstacle.map(|reason| CodeActionDisabled { reason }),
            ..CodeAction::default()
        }))
    });
    actions.collect()
}
