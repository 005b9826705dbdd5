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

#[test]
fn an_unknown_request_of_the_protocol_itself_is_answered() {
    let project = Project::new(&[]);
    let mut editor = Editor::start(&project, json!({}));
    let id = editor.ask("$/noSuchThing", json!({}));
    assert_eq!(editor.response(id)["error"]["code"], -32601);
}

#[test]
fn a_kind_of_the_clients_own_loses_only_that_list() {
    let project = Project::new(&[]);
    let folding = json!({ "foldingRangeKind": { "valueSet": ["comment", "chapter"] } });
    let document = json!({ "foldingRange": folding, "hover": { "contentFormat": ["markdown"] } });
    let mut editor =
        Editor::start(&project, json!({ "capabilities": { "textDocument": document } }));
    editor.open("a.luau", "local n = 1");
    assert!(editor.hover("a.luau", 0, 6).starts_with("```luau"));
}

#[test]
fn a_plain_client_gets_plain_answers() {
    let project = Project::new(&[]);
    let mut editor = Editor::start(&project, json!({}));
    editor.open("a.luau", "--!strict\n--- Doubles.\nlocal function twice(n: number) return n * 2 end\ntwice(math.flor(1))");
    assert!(!editor.hover("a.luau", 3, 1).contains("```"));
    let help = editor.request("textDocument/signatureHelp", editor.at("a.luau", 3, 6));
    assert_eq!(help["signatures"][0]["parameters"][0]["label"], "n: number");
    assert_eq!(help["signatures"][0]["documentation"], "Doubles.");
    let list = editor.request("textDocument/completion", editor.at("a.luau", 3, 2));
    let item = list["items"].as_array().unwrap().iter().find(|it| it["label"] == "twice").unwrap();
    assert_eq!((&item["documentation"], item.get("insertTextFormat")), (&json!("Doubles."), None));

    let mut params = editor.document("a.luau");
    params["range"] = range((3, 12), (3, 12));
    params["context"] = json!({ "diagnostics": [] });
    let command = editor.request("textDocument/codeAction", params)[0].take();
    assert_eq!(editor.capabilities["executeCommandProvider"]["commands"][0], command["command"]);
    editor.ask("workspace/executeCommand", command);
    let edit = editor.take(|it| it["method"] == "workspace/applyEdit");
    assert_eq!(edit["params"]["edit"]["changes"][editor.uri("a.luau")][0]["newText"], "floor");
}

#[test]
fn a_client_that_cannot_be_told_to_pull_again_has_diagnostics_pushed() {
    let project = Project::new(&[("b.luau", "return 1")]);
    let capabilities = json!({ "textDocument": { "diagnostic": {} } });
    let mut editor = Editor::start(&project, json!({ "capabilities": capabilities }));
    assert_eq!(editor.capabilities.get("diagnosticProvider"), None);
    editor.open("a.luau", "--!strict\nlocal _n: number = require('./b')");
    editor.expect("a.luau", &[]);
    editor.open("b.luau", "return 'one'");
    editor.expect("a.luau", &["type-mismatch"]);
}

#[test]
fn what_is_read_outside_the_workspace_is_followed() {
    let project = Project::new(&[("game/a.luau", "")]);
    let editor = Editor::spawn(&project, "");
    let root = editor.uri("game");
    let mut editor = editor.initialize(json!({ "rootUri": root }));
    editor.open("game/a.luau", "--!strict\nlocal _n: number = require('@lune/fs')");
    editor.diagnostics_when("game/a.luau", |it| it.len() == 1);
    project.write(".luaurc", r#"{ "aliases": { "lune": "./home/typedefs" } }"#);
    project.write("home/typedefs/fs.luau", "return 1");
    editor.expect("game/a.luau", &[]);
    project.write("home/typedefs/fs.luau", "return 'one'");
    editor.expect("game/a.luau", &["type-mismatch"]);
}

#[test]
fn settings_are_pulled_and_those_of_luau_lsp_fill_the_gaps() {
    let project = Project::new(&[("host.d.luau", "declare answer: number")]);
    let mut editor = Editor::spawn(&project, "");
    editor.settings = json!({
        "luau-check": { "mode": "strict", "inlayHints": { "types": true } },
        "luau-lsp": {
            "types": { "definitionFiles": { "@host": "host.d.luau" } },
            "inlayHints": { "variableTypes": false, "parameterNames": "none" },
        },
    });
    let capabilities = json!({ "workspace": { "configuration": true } });
    let mut editor = editor.initialize(json!({ "capabilities": capabilities }));
    editor
        .open("a.luau", "local _s: string = answer\nlocal text = string.rep('a', 2)\nprint(text)");
    editor.expect("a.luau", &["type-mismatch"]);
    let mut params = editor.document("a.luau");
    params["range"] = range((0, 0), (3, 0));
    let hints = editor.request("textDocument/inlayHint", params);
    assert_eq!(
        Vec::from_iter(hints.as_array().unwrap().iter().map(|it| &it["label"])),
        [": string"]
    );

    editor.settings["luau-check"]["mode"] = json!("nocheck");
    editor.notify("workspace/didChangeConfiguration", json!({ "settings": null }));
    editor.expect("a.luau", &[]);
}
