//! Feeds tower-lsp's service, in place of its own loop. That one outlives `exit` while standard input
//! is open, refuses `"params": null`, dies with a handler's panic, and has four requests in flight
//! at most, behind which an edit would wait.

use std::io;
use std::panic::AssertUnwindSafe;
use std::time::Duration;

use futures::{FutureExt, SinkExt, StreamExt};
use serde_json::{Value, json};
use tokio::sync::mpsc;
use tokio::task::JoinSet;
use tower_lsp::LspService;
use tower_lsp::jsonrpc::{Error, Id, Request, Response};
use tower_service::Service;

use crate::server::Server;
use crate::{Configure, Ending, capabilities, framing};

/// How long `shutdown` waits for the answers to the requests before it.
const LAST_ANSWERS: Duration = Duration::from_secs(1);

enum Incoming {
    Request(Request),
    Response(Response),
    Malformed(Id, Error),
}

pub async fn run(configure: Configure) -> io::Result<Ending> {
    let (mut service, socket) = LspService::new(|client| Server::new(client, configure));
    let (outgoing, mut responses) = socket.split();
    tokio::spawn(outgoing.for_each(async |request| send(&request)));
    let (sender, mut incoming) = mpsc::unbounded_channel();
    std::thread::Builder::new().name("stdin".into()).spawn(move || {
        let mut input = io::stdin().lock();
        std::iter::from_fn(|| framing::read(&mut input))
            .try_for_each(|it| sender.send(classify(it)))
    })?;

    let (mut ending, mut in_flight) = (Ending::Abrupt, JoinSet::new());
    while let Some(message) = incoming.recv().await {
        match message {
            Incoming::Malformed(id, error) => send(&Response::from_error(id, error)),
            Incoming::Response(response) => drop(responses.send(response).await),
            Incoming::Request(request) if request.method() == "exit" => break,
            // The library takes all that start so for notifications, which may be ignored.
            Incoming::Request(ref request)
                if request.method().starts_with("$/")
                    && let Some(id) = request.id() =>
            {
                send(&Response::from_error(id.clone(), Error::method_not_found()));
            }
            Incoming::Request(request) => {
                if request.method() == "shutdown" {
                    ending = Ending::AfterShutdown;
                    tokio::time::timeout(LAST_ANSWERS, std::mem::take(&mut in_flight).join_all())
                        .await
                        .ok();
                }
                let id = request.id().cloned();
                let answer = answer(id, service.call(request).map(|it| it.ok().flatten()));
                let mut answer = Box::pin(answer.map(|response| response.iter().for_each(send)));
                // Each handler queues its work before it first waits, so this keeps their order.
                if (&mut answer).now_or_never().is_none() {
                    in_flight.spawn(answer);
                }
                while in_flight.try_join_next().is_some() {}
            }
        }
    }
    Ok(ending)
}

/// A client that has stopped reading has also closed standard input, which ends the session.
fn send(message: &impl serde::Serialize) {
    framing::write(message).ok();
}

/// The handler's response, or an error if it panics.
async fn answer(
    id: Option<Id>,
    handler: impl Future<Output = Option<Response>>,
) -> Option<Response> {
    AssertUnwindSafe(handler).catch_unwind().await.unwrap_or_else(|payload| {
        let literal = payload.downcast_ref::<&str>().copied();
        let cause = literal.or(payload.downcast_ref::<String>().map(String::as_str));
        let message =
            format!("internal error: {}; this is a bug in luau-check", cause.unwrap_or("a panic"));
        Some(Response::from_error(
            id?,
            Error { message: message.into(), ..Error::internal_error() },
        ))
    })
}

fn classify(message: Result<Value, String>) -> Incoming {
    let explained = |error: Error, cause: String| Error {
        message: format!("{}: {cause}", error.message).into(),
        ..error
    };
    let mut message = match message {
        Ok(message) => message,
        Err(cause) => return Incoming::Malformed(Id::Null, explained(Error::parse_error(), cause)),
    };
    let id = serde_json::from_value(message["id"].clone()).unwrap_or(Id::Null);
    let is_response = message.get("result").or(message.get("error")).is_some();
    mend(&mut message);
    let parsed = match message["method"] {
        Value::String(_) => serde_json::from_value(message).map(Incoming::Request),
        _ if is_response => serde_json::from_value(message).map(Incoming::Response),
        _ => Err(serde::de::Error::missing_field("method")),
    };
    parsed.unwrap_or_else(|cause| {
        Incoming::Malformed(id, explained(Error::invalid_request(), cause.to_string()))
    })
}

/// Respells what clients rightly send and the libraries do not read.
fn mend(message: &mut Value) {
    let Some(fields) = message.as_object_mut() else { return };
    let is_shutdown = fields.get("method") == Some(&json!("shutdown"));
    if is_shutdown || fields.get("params") == Some(&Value::Null) {
        fields.remove("params");
    }
    if let Some(Value::Object(workspace)) = message.pointer_mut("/params/capabilities/workspace")
        && let Some(diagnostics) = workspace.remove("diagnostics")
    {
        workspace.insert("diagnostic".to_owned(), diagnostics);
    }
    if let Some(capabilities) = message.pointer_mut("/params/capabilities") {
        capabilities::drop_unreadable(capabilities);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_panic_on_a_worker_becomes_an_error_reply() {
        let runtime = tokio::runtime::Builder::new_current_thread().build().unwrap();
        let response = runtime.block_on(async {
            let worker = tokio::task::spawn_blocking(|| panic!("out of cheese"));
            answer(Some(Id::Number(7)), crate::server::joined(worker)).await.unwrap()
        });
        assert_eq!(response.id(), &Id::Number(7));
        assert!(response.error().unwrap().message.contains("out of cheese"));
    }
}
