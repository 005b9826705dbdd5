//! What the client can do, and what the server offers it.

use serde_json::{Value, json};
use tower_lsp::lsp_types::*;

use crate::lines::Encoding;
use crate::requests::tokens;

/// The client's capabilities that change what is sent to it.
#[derive(Clone, Copy, Debug, Default)]
pub struct Features {
    pub encoding: Encoding,
    pub pulls_diagnostics: bool,
    pub watches_files: bool,
    pub shows_progress: bool,
    pub refreshes_diagnostics: bool,
    pub refreshes_tokens: bool,
    pub refreshes_hints: bool,
    pub nests_symbols: bool,
    pub hovers_plain_text: bool,
    pub shows_status: bool,
}

impl Features {
    pub fn of(client: &ClientCapabilities) -> Features {
        let client = json!(client);
        let at = |path: &str| client.pointer(path).unwrap_or(&Value::Null);
        let is_on = |path| at(path) == true;
        let lacks =
            |path, item: &str| at(path).as_array().map(|items| !items.contains(&json!(item)));
        let has_utf8 = lacks("/general/positionEncodings", "utf-8") == Some(false);
        Features {
            encoding: if has_utf8 { Encoding::Utf8 } else { Encoding::Utf16 },
            pulls_diagnostics: at("/textDocument/diagnostic").is_object(),
            watches_files: is_on("/workspace/didChangeWatchedFiles/dynamicRegistration"),
            shows_progress: is_on("/window/workDoneProgress"),
            refreshes_diagnostics: is_on("/workspace/diagnostic/refreshSupport"),
            refreshes_tokens: is_on("/workspace/semanticTokens/refreshSupport"),
            refreshes_hints: is_on("/workspace/inlayHint/refreshSupport"),
            shows_status: is_on("/experimental/luauCheckStatus"),
            nests_symbols: is_on("/textDocument/documentSymbol/hierarchicalDocumentSymbolSupport"),
            hovers_plain_text: lacks("/textDocument/hover/contentFormat", "markdown") == Some(true),
        }
    }
}

pub fn offered(features: Features) -> ServerCapabilities {
    let characters = |all: &str| Some(all.chars().map(String::from).collect());
    let yes = Some(OneOf::Left(true));
    let diagnostics = DiagnosticOptions {
        identifier: Some("luau-check".to_owned()),
        inter_file_dependencies: true,
        ..DiagnosticOptions::default()
    };
    ServerCapabilities {
        position_encoding: Some(match features.encoding {
            Encoding::Utf8 => PositionEncodingKind::UTF8,
            Encoding::Utf16 => PositionEncodingKind::UTF16,
        }),
        text_document_sync: Some(TextDocumentSyncCapability::Options(TextDocumentSyncOptions {
            open_close: Some(true),
            change: Some(TextDocumentSyncKind::INCREMENTAL),
            save: Some(TextDocumentSyncSaveOptions::Supported(true)),
            ..TextDocumentSyncOptions::default()
        })),
        diagnostic_provider: features
            .pulls_diagnostics
            .then_some(DiagnosticServerCapabilities::Options(diagnostics)),
        hover_provider: Some(true.into()),
        completion_provider: Some(CompletionOptions {
            trigger_characters: characters(".:\"'/@"),
            ..CompletionOptions::default()
        }),
        signature_help_provider: Some(SignatureHelpOptions {
            trigger_characters: characters("(,{"),
            ..SignatureHelpOptions::default()
        }),
        definition_provider: Some(OneOf::Left(true)),
        type_definition_provider: Some(true.into()),
        references_provider: Some(OneOf::Left(true)),
        document_highlight_provider: Some(OneOf::Left(true)),
        document_symbol_provider: Some(OneOf::Left(true)),
        workspace_symbol_provider: Some(OneOf::Left(true)),
        document_formatting_provider: Some(OneOf::Left(true)),
        document_range_formatting_provider: Some(OneOf::Left(true)),
        inlay_hint_provider: Some(OneOf::Left(true)),
        rename_provider: Some(OneOf::Right(RenameOptions {
            prepare_provider: Some(true),
            work_done_progress_options: Default::default(),
        })),
        document_link_provider: Some(DocumentLinkOptions {
            resolve_provider: None,
            work_done_progress_options: Default::default(),
        }),
        code_action_provider: Some(CodeActionProviderCapability::Options(CodeActionOptions {
            code_action_kinds: Some(vec![
                CodeActionKind::QUICKFIX,
                CodeActionKind::REFACTOR_REWRITE,
            ]),
            ..CodeActionOptions::default()
        })),
        semantic_tokens_provider: Some(SemanticTokensServerCapabilities::SemanticTokensOptions(
            SemanticTokensOptions {
                legend: tokens::legend(),
                range: Some(true),
                full: Some(SemanticTokensFullOptions::Bool(true)),
                ..SemanticTokensOptions::default()
            },
        )),
        folding_range_provider: Some(true.into()),
        selection_range_provider: Some(true.into()),
        call_hierarchy_provider: Some(true.into()),
        workspace: Some(WorkspaceServerCapabilities {
            workspace_folders: Some(WorkspaceFoldersServerCapabilities {
                supported: Some(true),
                change_notifications: yes,
            }),
            file_operations: None,
        }),
        ..ServerCapabilities::default()
    }
}
