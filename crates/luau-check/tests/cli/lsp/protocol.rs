//! The session itself: starting, ending, bad messages, positions and cancellation.

use serde_json::{Value, json};

use super::editor::{Editor, range};
use crate::support::*;

const REQUEST_CANCELLED: i64 = -32800;
const CONTENT_MODIFIED: i64 = -32801;

#[test]
fn exit_ends_the_process_while_its_input_is_open() {
    for (asks_for_shutdown, status) in [(true, 0), (false, 1)] {
        let project = Project::new(&[]);
        let mut editor = Editor::spawn(&project, "--stdio").initialize(json!({}));
        if asks_for_shutdown {
            assert_eq!(editor.request("shutdown", Value::Null), Value::Null);
        }
        editor.notify("exit", Value::Null);
        let _input = editor.child.stdin.take();
        assert_eq!(editor.child.wait().unwrap().code(), Some(status));
    }
}

#[test]
fn the_end_of_input_ends_the_process() {
    let project = Project::new(&[]);
    let mut editor = Editor::start(&project, json!({}));
    assert_eq!(editor.child.wait().unwrap().code(), Some(1));
}

#[test]
fn a_request_before_initialize_is_refused() {
    let project = Project::new(&[]);
    let mut editor = Editor::spawn(&project, "");
    let id = editor.ask("textDocument/hover", editor.at("a.luau", 0, 0));
    assert_eq!(editor.response(id)["error"]["code"], -32002);
}

#[test]
fn a_malformed_message_gets_an_error_and_the_server_lives_on() {
    let project = Project::new(&[]);
    let mut editor = Editor::start(&project, json!({}));
    editor.open("a.luau", "local n = 1");
    let bodies = [
        ("{ not json", Value::Null, -32700),
        ("", Value::Null, -32700),
        ("[1, 2]", Value::Null, -32600),
        (r#"{ "jsonrpc": "2.0", "id": "a" }"#, json!("a"), -32600),
        (r#"{ "jsonrpc": "2.0", "id": "b", "method": "no/such" }"#, json!("b"), -32601),
        (
            r#"{ "jsonrpc": "2.0", "id": "c", "method": "textDocument/hover", "params": 1 }"#,
            json!("c"),
            -32602,
        ),
    ];
    for (body, id, code) in bodies {
        editor.send(body);
        assert_eq!(editor.response(id)["error"]["code"], code, "{body}");
    }
    editor.write(b"Content-Length: many\r\n\r\n\xFF{}");
    assert_eq!(editor.response(Value::Null)["error"]["code"], -32700);
    editor.notify("textDocument/didChange", json!({ "textDocument": 1 }));
    editor.edit("never-opened.luau", Value::Null, "x");
    assert_eq!(editor.hover("missing.luau", 5, 5), "");
    assert!(editor.hover("a.luau", 0, 6).contains("local n: number"));
}

#[test]
fn columns_count_what_was_negotiated() {
    let text = "--!strict\r\nlocal _s, _n: number = '😀é', 'x'\r\n";
    for (offered, chosen, column) in
        [(json!(null), "utf-16", 30), (json!(["utf-16", "utf-8"]), "utf-8", 33)]
    {
        let project = Project::new(&[]);
        let capabilities = json!({ "general": { "positionEncodings": offered } });
        let mut editor = Editor::start(&project, json!({ "capabilities": capabilities }));
        assert_eq!(editor.capabilities["positionEncoding"], chosen);
        editor.open("a.luau", text);
        let wrong = range((1, column), (1, column + 3));
        assert_eq!(editor.expect("a.luau", &["type-mismatch"])[0]["range"], wrong);
        editor.edit("a.luau", wrong, "1");
        editor.expect("a.luau", &[]);
    }
}

#[test]
fn half_a_surrogate_pair_does_not_lose_the_edit() {
    let project = Project::new(&[]);
    let mut editor = Editor::start(&project, json!({}));
    let document = json!({ "uri": editor.uri("a.luau"), "languageId": "luau", "version": 1, "text": "local s, n = 'HALF\\u', 1" });
    let message = json!({ "jsonrpc": "2.0", "method": "textDocument/didOpen", "params": { "textDocument": document } });
    editor.send(message.to_string().replace("HALF", r"\ud83d\ud83d\ude00"));
    assert!(editor.hover("a.luau", 0, 9).contains("local n: number"));
}

/// It takes thousands of times as long to check as a line does.
fn slow_file() -> String {
    "local n = 1\n".to_owned()
        + &"do local t = { a = n, b = tostring(n) } print(t.a + #t.b) end\n".repeat(60_000)
}

#[test]
fn a_slow_check_delays_no_other_request_and_can_be_cancelled() {
    let project = Project::new(&[]);
    let mut editor = Editor::start(&project, json!({}));
    editor.open("quick.luau", "local s = 'a'");
    editor.open("slow.luau", &slow_file());
    let slow: Vec<_> =
        (0..5).map(|_| editor.ask("textDocument/hover", editor.at("slow.luau", 0, 6))).collect();
    assert!(editor.hover("quick.luau", 0, 6).contains("local s: string"));
    slow.iter().for_each(|id| editor.notify("$/cancelRequest", json!({ "id": id })));
    for id in slow {
        assert_eq!(editor.response(id)["error"]["code"], REQUEST_CANCELLED);
    }
}

#[test]
fn an_edit_cuts_short_the_work_on_the_old_text() {
    let project = Project::new(&[]);
    let mut editor = Editor::start(&project, json!({}));
    editor.open("a.luau", &slow_file());
    let outdated = editor.ask("textDocument/hover", editor.at("a.luau", 0, 6));
    editor.edit("a.luau", Value::Null, "local n = true");
    assert_eq!(editor.response(outdated)["error"]["code"], CONTENT_MODIFIED);
    assert!(editor.hover("a.luau", 0, 6).contains("local n: boolean"));
}

#[test]
fn loading_shows_progress() {
    let project = Project::new(&[("a.luau", CLEAN)]);
    let mut editor = Editor::start(
        &project,
        json!({ "capabilities": { "window": { "workDoneProgress": true } } }),
    );
    let token =
        editor.take(|it| it["method"] == "window/workDoneProgress/create")["params"]["token"]
            .take();
    for kind in ["begin", "end"] {
        assert_eq!(
            editor.take(|it| it["params"]["value"]["kind"] == kind)["params"]["token"],
            token
        );
    }
}
