//! What the client can do, and what the server offers it.

use serde_json::{Value, json};
use tower_lsp::lsp_types::*;

use crate::lines::Encoding;
use crate::requests::{commands, tokens};

/// The client's capabilities that change what is sent to it.
#[derive(Clone, Copy, Debug, Default)]
pub struct Features {
    pub encoding: Encoding,
    pub pulls_diagnostics: bool,
    pub watches_files: bool,
    pub shows_progress: bool,
    pub shows_disabled_actions: bool,
    pub refreshes_diagnostics: bool,
    pub refreshes_tokens: bool,
    pub refreshes_hints: bool,
    pub nests_symbols: bool,
    pub hovers_plain_text: bool,
    pub shows_status: bool,
    pub completes_plain_text: bool,
    pub signs_plain_text: bool,
    pub takes_label_offsets: bool,
    pub takes_action_literals: bool,
    pub takes_snippets: bool,
    pub takes_label_details: bool,
    pub tags_completions: bool,
    pub gives_settings: bool,
}

impl Features {
    pub fn of(client: &ClientCapabilities) -> Features {
        let client = json!(client);
        let at = |path: &str| client.pointer(path).unwrap_or(&Value::Null);
        let is_on = |path| at(path) == true;
        let lacks =
            |path, item: &str| at(path).as_array().map(|items| !items.contains(&json!(item)));
        let has_utf8 = lacks("/general/positionEncodings", "utf-8") == Some(false);
        let is_plain = |path| lacks(path, "markdown") != Some(false);
        let refreshes_diagnostics = is_on("/workspace/diagnostic/refreshSupport");
        Features {
            encoding: if has_utf8 { Encoding::Utf8 } else { Encoding::Utf16 },
            pulls_diagnostics: at("/textDocument/diagnostic").is_object() && refreshes_diagnostics,
            watches_files: is_on("/workspace/didChangeWatchedFiles/dynamicRegistration"),
            shows_progress: is_on("/window/workDoneProgress"),
            refreshes_diagnostics,
            refreshes_tokens: is_on("/workspace/semanticTokens/refreshSupport"),
            refreshes_hints: is_on("/workspace/inlayHint/refreshSupport"),
            shows_disabled_actions: is_on("/textDocument/codeAction/disabledSupport"),
            shows_status: is_on("/experimental/luauCheckStatus"),
            nests_symbols: is_on("/textDocument/documentSymbol/hierarchicalDocumentSymbolSupport"),
            hovers_plain_text: is_plain("/textDocument/hover/contentFormat"),
            completes_plain_text: is_plain(
                "/textDocument/completion/completionItem/documentationFormat",
            ),
            signs_plain_text: is_plain(
                "/textDocument/signatureHelp/signatureInformation/documentationFormat",
            ),
            takes_label_offsets: is_on(
                "/textDocument/signatureHelp/signatureInformation/parameterInformation/labelOffsetSupport",
            ),
            takes_action_literals: at("/textDocument/codeAction/codeActionLiteralSupport")
                .is_object(),
            takes_snippets: is_on("/textDocument/completion/completionItem/snippetSupport"),
            takes_label_details: is_on(
                "/textDocument/completion/completionItem/labelDetailsSupport",
            ),
            tags_completions: at("/textDocument/completion/completionItem/tagSupport").is_object(),
            gives_settings: is_on("/workspace/configuration"),
        }
    }
}

/// Drops each capability that the library cannot read, such as a list with a kind of the client's own.
pub fn drop_unreadable(capabilities: &mut Value) {
    let sections = capabilities.as_object_mut().into_iter().flatten();
    for (section, features) in sections.filter_map(|it| Some((it.0, it.1.as_object_mut()?))) {
        features.retain(|name, feature| {
            let is_readable = |feature: &Value| {
                serde_json::from_value::<ClientCapabilities>(json!({ section: { name: feature } }))
                    .is_ok()
            };
            if is_readable(feature) {
                return true;
            }
            let mut mended = feature.as_object().into_iter().flat_map(|fields| {
                fields.keys().map(|key| {
                    let mut rest = fields.clone();
                    rest.remove(key);
                    Value::Object(rest)
                })
            });
            let mended = mended.find(is_readable);
            mended.map(|it| *feature = it).is_some()
        });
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
    let mut offered = ServerCapabilities {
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
        document_on_type_formatting_provider: Some(DocumentOnTypeFormattingOptions {
            first_trigger_character: "\n".to_owned(),
            more_trigger_character: None,
        }),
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
                CodeActionKind::REFACTOR_EXTRACT,
                CodeActionKind::REFACTOR_INLINE,
                CodeActionKind::SOURCE_ORGANIZE_IMPORTS,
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
        execute_command_provider: (!features.takes_action_literals).then(|| {
            ExecuteCommandOptions {
                commands: vec![commands::APPLY_EDIT.to_owned()],
                ..ExecuteCommandOptions::default()
            }
        }),
        folding_range_provider: Some(true.into()),
        selection_range_provider: Some(true.into()),
        color_provider: Some(true.into()),
        call_hierarchy_provider: Some(true.into()),
        workspace: Some(WorkspaceServerCapabilities {
            workspace_folders: Some(WorkspaceFoldersServerCapabilities {
                supported: Some(true),
                change_notifications: yes,
            }),
            file_operations: Some(crate::requests::moves::capability()),
        }),
        ..ServerCapabilities::default()
    };
    // Kinds are only for a client that takes literals.
    if !features.takes_action_literals {
        offered.code_action_provider = Some(true.into());
    }
    offered
}
