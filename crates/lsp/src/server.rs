//! The handlers. Each only queues a message for the workspace, and a request then waits for a worker.

use std::panic::resume_unwind;
use std::sync::mpsc::Sender;
use std::sync::{Arc, Mutex, OnceLock};

use analysis::Canceller;
use futures::FutureExt;
use project::File;
use serde_json::{Value, json};
use tokio::sync::oneshot;
use tokio::task::JoinHandle;
use tower_lsp::LanguageServer;
use tower_lsp::jsonrpc::{Error, Result};
use tower_lsp::lsp_types::request::{GotoTypeDefinitionParams, GotoTypeDefinitionResponse};
use tower_lsp::lsp_types::*;

use crate::capabilities::{self, Features};
use crate::client::Client;
use crate::diagnostics::Publisher;
use crate::requests::{
    colors, commands, editing, formatting, moves, navigation, reading, tokens, typing,
};
use crate::view::View;
use crate::workspace::{self, Message, Scope};
use crate::{Configure, uri};

pub struct Server {
    peer: tower_lsp::Client,
    /// Until `initialize` hands it to the workspace.
    configure: Mutex<Option<Configure>>,
    session: OnceLock<(Sender<Message>, Arc<Publisher>)>,
    features: OnceLock<Features>,
    formatter: formatting::Formatter,
}

/// What becomes of a request whose document is edited before it is answered.
#[derive(Clone, Copy, PartialEq)]
enum IfEdited {
    /// Its positions are out of date, and the client will ask again.
    Fail,
    /// It is about the typing itself, and the client would not ask again.
    Retry,
}

/// `$/cancelRequest` only drops the handler's future, and so this with it.
struct CancelOnDrop(Canceller);

impl Drop for CancelOnDrop {
    fn drop(&mut self) {
        self.0.cancel();
    }
}

/// A worker's result. Its panic is passed on, for the transport to report.
pub async fn joined<T>(worker: JoinHandle<T>) -> T {
    worker.await.unwrap_or_else(|error| resume_unwind(error.into_panic()))
}

impl Server {
    pub fn new(peer: tower_lsp::Client, configure: Configure) -> Server {
        Server {
            peer,
            configure: Mutex::new(Some(configure)),
            session: OnceLock::new(),
            features: OnceLock::new(),
            formatter: Default::default(),
        }
    }

    fn send(&self, message: Message) {
        if let Some((workspace, _)) = self.session.get() {
            workspace.send(message).ok();
        }
    }

    fn features(&self) -> Features {
        self.features.get().copied().unwrap_or_default()
    }

    async fn pull_settings(&self) {
        let item = |name: &str| ConfigurationItem { scope_uri: None, section: Some(name.into()) };
        if self.features().gives_settings
            && let Ok(answers) =
                self.peer.configuration(vec![item("luau-check"), item("luau-lsp")]).await
        {
            let (own, luau_lsp) = (answers.first(), answers.get(1));
            self.send(Message::Settings(json!({ "luau-check": own, "luau-lsp": luau_lsp })));
        }
    }

    /// The answer of each project in `scope`. Work that a change cancels starts again.
    async fn ask_each<T: Send + 'static>(
        &self,
        scope: Scope,
        if_edited: IfEdited,
        work: impl Fn(&View, Option<File>) -> Option<T> + Send + Sync + 'static,
    ) -> Result<Vec<Option<T>>> {
        let (work, mut first_version) = (Arc::new(work), None);
        loop {
            let (reply, views) = oneshot::channel();
            self.send(Message::Ask(scope.clone(), reply));
            let views = views.await.map_err(|_| Error::internal_error())?;
            let version = views.first().and_then(|(view, file)| view.version((*file)?));
            if *first_version.get_or_insert(version) != version && if_edited == IfEdited::Fail {
                return Err(Error::content_modified());
            }
            let _guards: Vec<_> =
                views.iter().map(|it| CancelOnDrop(it.0.snapshot.canceller())).collect();
            let workers = views.into_iter().map(|(view, file)| {
                let work = work.clone();
                let opened = file.filter(|_| matches!(scope, Scope::Types(_)));
                let lane = opened.and_then(|file| Some(view.open.get(&file)?.lane.clone()));
                let job = move || view.snapshot.cancellable(|_| work(&view, file));
                match lane {
                    Some(lane) => lane.answer(job).left_future(),
                    None => joined(tokio::task::spawn_blocking(job)).right_future(),
                }
            });
            if let Ok(answers) = futures::future::try_join_all(workers).await {
                return Ok(answers);
            }
        }
    }

    async fn ask<T: Send + 'static>(
        &self,
        document: &TextDocumentIdentifier,
        if_edited: IfEdited,
        work: impl Fn(&View, File) -> Option<T> + Send + Sync + 'static,
    ) -> Result<Option<T>> {
        self.ask_one(Scope::Document(document.uri.clone()), if_edited, work).await
    }

    /// Like [`Server::ask`], after the document's check and with the same inference.
    async fn ask_types<T: Send + 'static>(
        &self,
        document: &TextDocumentIdentifier,
        if_edited: IfEdited,
        work: impl Fn(&View, File) -> Option<T> + Send + Sync + 'static,
    ) -> Result<Option<T>> {
        self.ask_one(Scope::Types(document.uri.clone()), if_edited, work).await
    }

    async fn ask_one<T: Send + 'static>(
        &self,
        scope: Scope,
        if_edited: IfEdited,
        work: impl Fn(&View, File) -> Option<T> + Send + Sync + 'static,
    ) -> Result<Option<T>> {
        Ok(self
            .ask_each(scope, if_edited, move |view, file| work(view, file?))
            .await?
            .pop()
            .flatten())
    }

    async fn ask_at<T: Send + 'static>(
        &self,
        at: TextDocumentPositionParams,
        if_edited: IfEdited,
        work: impl Fn(&View, ide::FileOffset) -> Option<T> + Send + Sync + 'static,
    ) -> Result<Option<T>> {
        self.ask_types(&at.text_document, if_edited, move |view, file| {
            work(view, view.at(file, at.position))
        })
        .await
    }

    async fn format(
        &self,
        document: &TextDocumentIdentifier,
        range: Option<Range>,
    ) -> Result<Option<Vec<TextEdit>>> {
        let work = move |view: &View, file| Some(formatting::Job::new(view, file, range));
        match self.ask(document, IfEdited::Fail, work).await? {
            Some(job) => self.formatter.edits(job).await.map(Some),
            None => Ok(None),
        }
    }

    /// The answers of every project that may use the document, its own first.
    async fn ask_users<T: Send + 'static>(
        &self,
        uri: Url,
        position: Position,
        work: impl Fn(&View, ide::FileOffset) -> T + Send + Sync + 'static,
    ) -> Result<Vec<T>> {
        let work =
            move |view: &View, file: Option<File>| Some(work(view, view.at(file?, position)));
        Ok(self
            .ask_each(Scope::Users(uri), IfEdited::Fail, work)
            .await?
            .into_iter()
            .flatten()
            .collect())
    }
}

#[tower_lsp::async_trait]
impl LanguageServer for Server {
    async fn initialize(&self, params: InitializeParams) -> Result<InitializeResult> {
        let features = *self.features.get_or_init(|| Features::of(&params.capabilities));
        let client = Client::new(self.peer.clone(), features);
        let publisher = Arc::new(Publisher::new(client.clone()));
        let configure = self
            .configure
            .lock()
            .ok()
            .and_then(|mut it| it.take())
            .ok_or_else(Error::invalid_request)?;
        let workspace = workspace::spawn(client, configure, publisher.clone());
        let workspace = workspace.map_err(|error| Error {
            message: error.to_string().into(),
            ..Error::internal_error()
        })?;
        self.session.get_or_init(|| (workspace, publisher));

        let root = params.root_uri.map(|uri| WorkspaceFolder { uri, name: String::new() });
        let added =
            params.workspace_folders.filter(|it| !it.is_empty()).unwrap_or(Vec::from_iter(root));
        self.send(Message::Settings(params.initialization_options.unwrap_or_default()));
        self.send(Message::Folders(WorkspaceFoldersChangeEvent { added, removed: Vec::new() }));
        let version = Some(env!("CARGO_PKG_VERSION").to_owned());
        let server_info = Some(ServerInfo { name: "luau-check".to_owned(), version });
        Ok(InitializeResult { capabilities: capabilities::offered(features), server_info })
    }

    async fn initialized(&self, _: InitializedParams) {
        self.send(Message::Initialized);
        self.pull_settings().await;
    }

    async fn shutdown(&self) -> Result<()> {
        Ok(())
    }

    async fn did_open(&self, params: DidOpenTextDocumentParams) {
        self.send(Message::Opened(params.text_document));
    }

    async fn did_change(&self, params: DidChangeTextDocumentParams) {
        self.send(Message::Edited(params));
    }

    async fn did_save(&self, params: DidSaveTextDocumentParams) {
        self.send(Message::ChangedOnDisk(Vec::from_iter(uri::path(&params.text_document.uri))));
    }

    async fn did_close(&self, params: DidCloseTextDocumentParams) {
        self.send(Message::Closed(params.text_document.uri));
    }

    async fn did_change_watched_files(&self, params: DidChangeWatchedFilesParams) {
        self.send(Message::ChangedOnDisk(
            params.changes.iter().filter_map(|it| uri::path(&it.uri)).collect(),
        ));
    }

    async fn did_change_workspace_folders(&self, params: DidChangeWorkspaceFoldersParams) {
        self.send(Message::Folders(params.event));
    }

    async fn did_change_configuration(&self, params: DidChangeConfigurationParams) {
        self.send(Message::Settings(params.settings));
        self.pull_settings().await;
    }

    async fn diagnostic(
        &self,
        params: DocumentDiagnosticParams,
    ) -> Result<DocumentDiagnosticReportResult> {
        let publisher = self.session.get().ok_or_else(Error::invalid_request)?.1.clone();
        let pull = move |view: &View, file| Some(publisher.pull(view, file));
        let items =
            self.ask_types(&params.text_document, IfEdited::Retry, pull).await?.unwrap_or_default();
        let full_document_diagnostic_report =
            FullDocumentDiagnosticReport { result_id: None, items };
        let report = RelatedFullDocumentDiagnosticReport {
            related_documents: None,
            full_document_diagnostic_report,
        };
        Ok(DocumentDiagnosticReport::Full(report).into())
    }

    async fn hover(&self, params: HoverParams) -> Result<Option<Hover>> {
        self.ask_at(params.text_document_position_params, IfEdited::Fail, reading::hover).await
    }

    async fn signature_help(&self, params: SignatureHelpParams) -> Result<Option<SignatureHelp>> {
        self.ask_at(params.text_document_position_params, IfEdited::Retry, reading::signature_help)
            .await
    }

    async fn completion(&self, params: CompletionParams) -> Result<Option<CompletionResponse>> {
        let is_by_punctuation = params.context.is_some_and(|it| it.trigger_character.is_some());
        let TextDocumentPositionParams { text_document, position } = params.text_document_position;
        let work = move |view: &View, file| {
            Some(typing::completion(view, view.at(file, position), is_by_punctuation))
        };
        // It needs only a part of the types, and so does not wait for the check.
        self.ask(&text_document, IfEdited::Retry, work).await
    }

    async fn goto_definition(
        &self,
        params: GotoDefinitionParams,
    ) -> Result<Option<GotoDefinitionResponse>> {
        self.ask_at(params.text_document_position_params, IfEdited::Fail, navigation::definition)
            .await
    }

    async fn goto_type_definition(
        &self,
        params: GotoTypeDefinitionParams,
    ) -> Result<Option<GotoTypeDefinitionResponse>> {
        self.ask_at(
            params.text_document_position_params,
            IfEdited::Fail,
            navigation::type_definition,
        )
        .await
    }

    async fn references(&self, params: ReferenceParams) -> Result<Option<Vec<Location>>> {
        let TextDocumentPositionParams { text_document, position } = params.text_document_position;
        let work = move |view: &View, at| {
            navigation::references(view, at, params.context.include_declaration)
        };
        let found = self.ask_users(text_document.uri, position, work).await?;
        Ok(Some(navigation::merged(found, |it| it)))
    }

    async fn document_highlight(
        &self,
        params: DocumentHighlightParams,
    ) -> Result<Option<Vec<DocumentHighlight>>> {
        self.ask_at(params.text_document_position_params, IfEdited::Fail, navigation::highlights)
            .await
    }

    async fn prepare_rename(
        &self,
        params: TextDocumentPositionParams,
    ) -> Result<Option<PrepareRenameResponse>> {
        self.ask_at(params, IfEdited::Fail, |view, at| Some(editing::prepare_rename(view, at)))
            .await?
            .transpose()
    }

    async fn rename(&self, params: RenameParams) -> Result<Option<WorkspaceEdit>> {
        let TextDocumentPositionParams { text_document, position } = params.text_document_position;
        let work = move |view: &View, at| editing::rename(view, at, &params.new_name);
        let edits = self.ask_users(text_document.uri, position, work).await?;
        Ok(Some(editing::workspace_edit(navigation::merged(
            edits.into_iter().collect::<Result<_>>()?,
            |it| &it.0,
        ))))
    }

    async fn code_action(&self, params: CodeActionParams) -> Result<Option<CodeActionResponse>> {
        let work = move |view: &View, file| {
            Some(editing::code_actions(view, file, params.range, &params.context))
        };
        let actions = self.ask_types(&params.text_document, IfEdited::Fail, work).await?;
        let takes_literals = self.features().takes_action_literals;
        Ok(actions.map(|it| if takes_literals { it } else { commands::from_actions(it) }))
    }

    async fn execute_command(&self, params: ExecuteCommandParams) -> Result<Option<Value>> {
        self.peer.apply_edit(commands::edit_of(params)?).await?;
        Ok(None)
    }

    async fn formatting(&self, params: DocumentFormattingParams) -> Result<Option<Vec<TextEdit>>> {
        self.format(&params.text_document, None).await
    }

    async fn on_type_formatting(
        &self,
        params: DocumentOnTypeFormattingParams,
    ) -> Result<Option<Vec<TextEdit>>> {
        let TextDocumentPositionParams { text_document, position } = params.text_document_position;
        let work = move |view: &View, file| typing::after_enter(view, view.at(file, position));
        self.ask(&text_document, IfEdited::Fail, work).await
    }

    async fn range_formatting(
        &self,
        params: DocumentRangeFormattingParams,
    ) -> Result<Option<Vec<TextEdit>>> {
        self.format(&params.text_document, Some(params.range)).await
    }

    async fn document_symbol(
        &self,
        params: DocumentSymbolParams,
    ) -> Result<Option<DocumentSymbolResponse>> {
        self.ask(&params.text_document, IfEdited::Retry, navigation::document_symbols).await
    }

    async fn symbol(
        &self,
        params: WorkspaceSymbolParams,
    ) -> Result<Option<Vec<SymbolInformation>>> {
        let work = move |view: &View, _| Some(navigation::workspace_symbols(view, &params.query));
        let found = self.ask_each(Scope::All, IfEdited::Retry, work).await?;
        Ok(Some(navigation::merged(found.into_iter().flatten().collect(), |it| &it.location)))
    }

    async fn document_link(&self, params: DocumentLinkParams) -> Result<Option<Vec<DocumentLink>>> {
        self.ask(&params.text_document, IfEdited::Retry, navigation::links).await
    }

    async fn prepare_call_hierarchy(
        &self,
        params: CallHierarchyPrepareParams,
    ) -> Result<Option<Vec<CallHierarchyItem>>> {
        self.ask_at(params.text_document_position_params, IfEdited::Fail, navigation::callable)
            .await
    }

    async fn incoming_calls(
        &self,
        params: CallHierarchyIncomingCallsParams,
    ) -> Result<Option<Vec<CallHierarchyIncomingCall>>> {
        let CallHierarchyItem { uri, selection_range: name, .. } = params.item;
        // A module has no name in its text, and nothing calls it.
        if name.start == name.end {
            return Ok(Some(Vec::new()));
        }
        let found = self.ask_users(uri, name.start, navigation::incoming_calls).await?;
        Ok(Some(navigation::merged(found, |it| &it.0).into_iter().map(|it| it.1).collect()))
    }

    async fn outgoing_calls(
        &self,
        params: CallHierarchyOutgoingCallsParams,
    ) -> Result<Option<Vec<CallHierarchyOutgoingCall>>> {
        let CallHierarchyItem { uri, selection_range: name, .. } = params.item;
        let work = move |view: &View, file| Some(navigation::outgoing_calls(view, file, name));
        self.ask(&TextDocumentIdentifier { uri }, IfEdited::Fail, work).await
    }

    async fn semantic_tokens_full(
        &self,
        params: SemanticTokensParams,
    ) -> Result<Option<SemanticTokensResult>> {
        let work = |view: &View, file| Some(tokens::encode(view, file, None).into());
        self.ask_types(&params.text_document, IfEdited::Fail, work).await
    }

    async fn semantic_tokens_range(
        &self,
        params: SemanticTokensRangeParams,
    ) -> Result<Option<SemanticTokensRangeResult>> {
        let work =
            move |view: &View, file| Some(tokens::encode(view, file, Some(params.range)).into());
        self.ask_types(&params.text_document, IfEdited::Fail, work).await
    }

    async fn inlay_hint(&self, params: InlayHintParams) -> Result<Option<Vec<InlayHint>>> {
        let work = move |view: &View, file| Some(reading::inlay_hints(view, file, params.range));
        self.ask_types(&params.text_document, IfEdited::Fail, work).await
    }

    async fn document_color(&self, params: DocumentColorParams) -> Result<Vec<ColorInformation>> {
        let found = self.ask(&params.text_document, IfEdited::Retry, colors::swatches).await?;
        Ok(found.unwrap_or_default())
    }

    async fn color_presentation(
        &self,
        params: ColorPresentationParams,
    ) -> Result<Vec<ColorPresentation>> {
        let work = move |view: &View, file| {
            Some(colors::spellings(view, file, params.range, params.color))
        };
        Ok(self.ask(&params.text_document, IfEdited::Fail, work).await?.unwrap_or_default())
    }

    async fn will_rename_files(&self, params: RenameFilesParams) -> Result<Option<WorkspaceEdit>> {
        let work = move |view: &View, _| Some(moves::edits(view, &params.files));
        let found = self.ask_each(Scope::All, IfEdited::Retry, work).await?;
        let (edits, warnings): (Vec<_>, Vec<_>) = found.into_iter().flatten().unzip();
        if let Some(warning) = warnings.into_iter().flatten().next() {
            self.peer.show_message(MessageType::WARNING, warning).await;
        }
        let edits = navigation::merged(edits, |it| &it.0);
        Ok((!edits.is_empty()).then(|| editing::workspace_edit(edits)))
    }

    async fn folding_range(&self, params: FoldingRangeParams) -> Result<Option<Vec<FoldingRange>>> {
        self.ask(&params.text_document, IfEdited::Retry, reading::folds).await
    }

    async fn selection_range(
        &self,
        params: SelectionRangeParams,
    ) -> Result<Option<Vec<SelectionRange>>> {
        let work = move |view: &View, file| {
            Some(
                params
                    .positions
                    .iter()
                    .map(|&it| reading::selection(view, view.at(file, it)))
                    .collect(),
            )
        };
        self.ask(&params.text_document, IfEdited::Fail, work).await
    }
}
