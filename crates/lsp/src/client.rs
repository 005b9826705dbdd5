//! What the server says unasked. Any thread can call these and none waits: a request to the client
//! runs as a task of its own, since awaiting one in a handler can deadlock.

use std::sync::atomic::{AtomicU32, Ordering};

use serde_json::json;
use tokio::runtime::Handle;
use tokio::sync::{mpsc, watch};
use tower_lsp::lsp_types::*;

use crate::capabilities::Features;
use crate::status::Status;

#[derive(Clone)]
pub struct Client {
    peer: tower_lsp::Client,
    pub runtime: Handle,
    pub features: Features,
    /// One queue, so that newer notices never overtake older ones.
    notices: mpsc::UnboundedSender<Notice>,
}

enum Notice {
    Diagnostics(PublishDiagnosticsParams),
    Status(Status),
}

/// A progress bar, which ends when all is done or this is dropped.
pub struct Progress(watch::Sender<u32>);

impl Client {
    pub fn new(peer: tower_lsp::Client, features: Features) -> Client {
        let (notices, mut queue) = mpsc::unbounded_channel();
        let publisher = peer.clone();
        tokio::spawn(async move {
            while let Some(notice) = queue.recv().await {
                match notice {
                    Notice::Diagnostics(it) => {
                        publisher.send_notification::<notification::PublishDiagnostics>(it).await
                    }
                    Notice::Status(it) => publisher.send_notification::<Status>(it).await,
                }
            }
        });
        Client { peer, runtime: Handle::current(), features, notices }
    }

    pub fn publish(&self, uri: Url, diagnostics: Vec<Diagnostic>, version: Option<i32>) {
        let params = PublishDiagnosticsParams { uri, diagnostics, version };
        self.notices.send(Notice::Diagnostics(params)).ok();
    }

    pub fn warn(&self, message: String) {
        let peer = self.peer.clone();
        self.runtime.spawn(async move { peer.show_message(MessageType::WARNING, message).await });
    }

    pub fn show_status(&self, status: Status) {
        if self.features.shows_status {
            self.notices.send(Notice::Status(status)).ok();
        }
    }

    fn request<R: request::Request + 'static>(&self, params: R::Params)
    where
        R::Params: Send,
        R::Result: Send,
    {
        let peer = self.peer.clone();
        self.runtime.spawn(async move { peer.send_request::<R>(params).await });
    }

    pub fn refresh_diagnostics(&self) {
        if self.features.refreshes_diagnostics {
            self.request::<request::WorkspaceDiagnosticRefresh>(());
        }
    }

    /// For a change that the client did not make, and so cannot know the effect of.
    pub fn refresh_decorations(&self) {
        if self.features.refreshes_tokens {
            self.request::<request::SemanticTokensRefresh>(());
        }
        if self.features.refreshes_hints {
            self.request::<request::InlayHintRefreshRequest>(());
        }
    }

    pub fn watch_files(&self) {
        let watchers = json!([
            { "globPattern": "**/*.{luau,lua}" },
            { "globPattern": "**/{.luaurc,.gitignore,luau-check.toml}" },
            // What Rojo makes instances of.
            { "globPattern": "**/*.{json,jsonc,toml,yaml,yml,rbxm,rbxmx}" },
            // A folder that is moved or deleted is reported as one event, under its own name.
            { "globPattern": "**/*", "kind": WatchKind::Create | WatchKind::Delete },
        ]);
        let registrations = vec![Registration {
            id: "files".to_owned(),
            method: "workspace/didChangeWatchedFiles".to_owned(),
            register_options: Some(json!({ "watchers": watchers })),
        }];
        self.request::<request::RegisterCapability>(RegistrationParams { registrations });
    }

    pub fn progress(&self, title: String) -> Progress {
        static COUNT: AtomicU32 = AtomicU32::new(0);
        let (sender, percentages) = watch::channel(0);
        if self.features.shows_progress {
            let token = format!("luau-check/loading/{}", COUNT.fetch_add(1, Ordering::Relaxed));
            self.runtime.spawn(show_progress(
                self.peer.clone(),
                NumberOrString::String(token),
                title,
                percentages,
            ));
        }
        Progress(sender)
    }
}

impl Progress {
    /// It never runs backwards, although a check that an edit cancels starts again.
    pub fn advance(&self, done: usize, total: usize) {
        let percentage = (done * 100 / total.max(1)) as u32;
        self.0.send_if_modified(|shown| {
            std::mem::replace(shown, percentage.max(*shown)) < percentage
        });
    }
}

async fn show_progress(
    peer: tower_lsp::Client,
    token: ProgressToken,
    title: String,
    mut percentages: watch::Receiver<u32>,
) {
    let create = WorkDoneProgressCreateParams { token: token.clone() };
    if peer.send_request::<request::WorkDoneProgressCreate>(create).await.is_err() {
        return;
    }
    let send = |progress| {
        let params =
            ProgressParams { token: token.clone(), value: ProgressParamsValue::WorkDone(progress) };
        peer.send_notification::<notification::Progress>(params)
    };
    send(WorkDoneProgress::Begin(WorkDoneProgressBegin {
        title,
        percentage: Some(0),
        ..Default::default()
    }))
    .await;
    while percentages.changed().await.is_ok() {
        let percentage = Some(*percentages.borrow()).filter(|&it| it < 100);
        if percentage.is_none() {
            break;
        }
        send(WorkDoneProgress::Report(WorkDoneProgressReport { percentage, ..Default::default() }))
            .await;
    }
    send(WorkDoneProgress::End(WorkDoneProgressEnd::default())).await;
}
