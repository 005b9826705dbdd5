//! Code actions as commands, for a client that takes no edit inside an action.

use serde_json::json;
use tower_lsp::jsonrpc::{Error, Result};
use tower_lsp::lsp_types::*;

pub const APPLY_EDIT: &str = "luau-check.applyEdit";

pub fn from_actions(actions: CodeActionResponse) -> CodeActionResponse {
    let convert = |action| match action {
        CodeActionOrCommand::CodeAction(CodeAction { title, edit, .. }) => {
            Some(Command::new(title, APPLY_EDIT.to_owned(), Some(vec![json!(edit?)])).into())
        }
        command => Some(command),
    };
    actions.into_iter().filter_map(convert).collect()
}

pub fn edit_of(params: ExecuteCommandParams) -> Result<WorkspaceEdit> {
    let edit = params.arguments.into_iter().next().filter(|_| params.command == APPLY_EDIT);
    edit.and_then(|it| serde_json::from_value(it).ok()).ok_or_else(|| {
        Error::invalid_params(format!("the only command is `{APPLY_EDIT}`, which takes an edit"))
    })
}
