//! One request of each kind, to see its answer in the protocol's terms.

use expect_test::{Expect, expect};
use serde_json::{Value, json};

use super::editor::{Editor, range};
use crate::support::*;

const POINT: &str = "export record Point(x: number, y: number)\n";
const MAIN: &str = "\
local Geo = require('./geo')\r
local function size(p: Geo.Point)\r
\tmatch p\r
\tend\r
\treturn p.x\r
end\r
print('😀', size(Geo.Point(1, 2)))\r
";

/// On one line, with ranges as `1:2-3:4`, and only the file's name for a URI.
fn brief(value: &Value) -> String {
    let list = |items: Vec<String>| items.join(", ");
    match value {
        Value::Object(it) if it.contains_key("character") => {
            format!("{}:{}", it["line"], it["character"])
        }
        Value::Object(it) if it.contains_key("start") => {
            format!("{}-{}", brief(&it["start"]), brief(&it["end"]))
        }
        Value::Object(it) => {
            let mut entries: Vec<_> = it
                .iter()
                .map(|(key, it)| format!("{}: {}", key.rsplit('/').next().unwrap(), brief(it)))
                .collect();
            entries.sort();
            format!("{{{}}}", list(entries))
        }
        Value::Array(items) => format!("[{}]", list(items.iter().map(brief).collect())),
        Value::String(text) if text.starts_with("file:") => {
            text.rsplit('/').next().unwrap().to_owned()
        }
        _ => value.to_string(),
    }
}

fn start(project: &Project) -> Editor {
    let signatures = json!({ "documentationFormat": ["markdown"], "parameterInformation": { "labelOffsetSupport": true } });
    let document = json!({
        "documentSymbol": { "hierarchicalDocumentSymbolSupport": true },
        "hover": { "contentFormat": ["markdown"] },
        "completion": { "completionItem": { "documentationFormat": ["markdown"] } },
        "signatureHelp": { "signatureInformation": signatures },
        "codeAction": { "codeActionLiteralSupport": { "codeActionKind": { "valueSet": [] } } },
    });
    let mut editor =
        Editor::start(project, json!({ "capabilities": { "textDocument": document } }));
    editor.open("main.luau", MAIN);
    editor
}

/// `extra` adds to the document and the position.
fn check(method: &str, (line, column): (usize, usize), extra: Value, expected: Expect) {
    let project = Project::new(&[STRICT, ("geo.luau", POINT)]);
    let mut editor = start(&project);
    let mut params = editor.at("main.luau", line, column);
    params.as_object_mut().unwrap().extend(extra.as_object().cloned().unwrap_or_default());
    let id = editor.ask(method, params);
    let response = editor.response(id);
    expected.assert_eq(&brief(response.get("error").unwrap_or(&response["result"])));
}

#[test]
fn reading() {
    check(
        "textDocument/hover",
        (4, 8),
        json!({}),
        expect![[
            r#"{contents: {kind: "markdown", value: "```luau\np: Point\n```\n\n```luau\nrecord Point(x: number, y: number)\n```"}, range: 4:8-4:9}"#
        ]],
    );
    check(
        "textDocument/signatureHelp",
        (6, 30),
        json!({}),
        expect![[
            r#"{activeParameter: 1, activeSignature: 0, signatures: [{label: "Point(x: number, y: number): Point", parameters: [{label: [6, 15]}, {label: [17, 26]}]}]}"#
        ]],
    );
    check(
        "textDocument/inlayHint",
        (0, 0),
        json!({ "range": range((6, 0), (7, 0)) }),
        expect![[
            r#"[{kind: 2, label: "x:", paddingRight: true, position: 6:27}, {kind: 2, label: "y:", paddingRight: true, position: 6:30}]"#
        ]],
    );
    check("textDocument/foldingRange", (0, 0), json!({}), expect!["[{endLine: 4, startLine: 1}]"]);
    let positions = json!({ "positions": [{ "line": 0, "character": 7 }] });
    check(
        "textDocument/selectionRange",
        (0, 0),
        positions,
        expect![
            "[{parent: {parent: {parent: {range: 0:0-7:0}, range: 0:0-6:34}, range: 0:0-0:28}, range: 0:6-0:9}]"
        ],
    );
    check(
        "textDocument/semanticTokens/range",
        (0, 0),
        json!({ "range": range((4, 0), (6, 13)) }),
        expect!["{data: [4, 8, 1, 1, 0, 0, 2, 1, 4, 0, 2, 0, 5, 2, 4, 0, 12, 4, 2, 0]}"],
    );
}

#[test]
fn navigating() {
    check(
        "textDocument/definition",
        (4, 10),
        json!({}),
        expect!["[{range: 0:20-0:21, uri: geo.luau}]"],
    );
    check(
        "textDocument/typeDefinition",
        (4, 8),
        json!({}),
        expect!["[{range: 0:14-0:19, uri: geo.luau}]"],
    );
    check(
        "textDocument/references",
        (1, 28),
        json!({ "context": { "includeDeclaration": false } }),
        expect!["[{range: 1:27-1:32, uri: main.luau}, {range: 6:21-6:26, uri: main.luau}]"],
    );
    check(
        "textDocument/documentHighlight",
        (1, 16),
        json!({}),
        expect!["[{kind: 3, range: 1:15-1:19}, {kind: 2, range: 6:12-6:16}]"],
    );
    check(
        "textDocument/documentLink",
        (0, 0),
        json!({}),
        expect![[r#"[{range: 0:20-0:27, target: geo.luau, tooltip: "geo.luau"}]"#]],
    );
    check(
        "textDocument/documentSymbol",
        (0, 0),
        json!({}),
        expect![[
            r#"[{children: [], kind: 2, name: "Geo", range: 0:0-0:28, selectionRange: 0:6-0:9}, {children: [], kind: 12, name: "size", range: 1:0-5:3, selectionRange: 1:15-1:19}]"#
        ]],
    );
    check(
        "workspace/symbol",
        (0, 0),
        json!({ "query": "pnt" }),
        expect![[r#"[{kind: 23, location: {range: 0:14-0:19, uri: geo.luau}, name: "Point"}]"#]],
    );
}

#[test]
fn editing() {
    check(
        "textDocument/completion",
        (4, 10),
        json!({}),
        expect![[
            r#"{isIncomplete: false, items: [{detail: "number", kind: 5, label: "x", sortText: "00000", textEdit: {newText: "x", range: 4:10-4:10}}, {detail: "number", kind: 5, label: "y", sortText: "00001", textEdit: {newText: "y", range: 4:10-4:10}}]}"#
        ]],
    );
    let by_quote = json!({ "context": { "triggerKind": 2, "triggerCharacter": "'" } });
    check(
        "textDocument/completion",
        (6, 10),
        by_quote,
        expect!["{isIncomplete: false, items: []}"],
    );
    check(
        "textDocument/prepareRename",
        (6, 1),
        json!({}),
        expect![[r#"{code: -32803, message: "`print` belongs to the standard library"}"#]],
    );
    check(
        "textDocument/rename",
        (4, 10),
        json!({ "newName": "left" }),
        expect![[
            r#"{changes: {geo.luau: [{newText: "left", range: 0:20-0:21}], main.luau: [{newText: "left", range: 4:10-4:11}]}}"#
        ]],
    );
    let actions = |only| json!({ "range": range((2, 1), (2, 1)), "context": { "diagnostics": [], "only": [only] } });
    check(
        "textDocument/codeAction",
        (0, 0),
        actions("quickfix"),
        expect![[
            r#"[{diagnostics: [], edit: {changes: {main.luau: [{newText: "\tcase Geo.Point(x, y) then\r\n\t\terror(\"not implemented\")\r\n", range: 3:0-3:0}]}}, kind: "quickfix", title: "Add the missing arms"}, {diagnostics: [], edit: {changes: {main.luau: [{newText: "\t-- luau-check: ignore[non-exhaustive-match]\r\n", range: 2:0-2:0}]}}, kind: "quickfix", title: "Ignore `non-exhaustive-match` on this line"}]"#
        ]],
    );
    check("textDocument/codeAction", (0, 0), actions("refactor"), expect!["[]"]);
}

#[test]
fn call_hierarchy() {
    let project = Project::new(&[STRICT, ("geo.luau", POINT)]);
    let mut editor = start(&project);
    let size = editor.request("textDocument/prepareCallHierarchy", editor.at("main.luau", 6, 13))
        [0]
    .take();
    let incoming = editor.request("callHierarchy/incomingCalls", json!({ "item": size }));
    assert_eq!(brief(&incoming[0]["fromRanges"]), "[6:12-6:16]");
    let outgoing =
        editor.request("callHierarchy/outgoingCalls", json!({ "item": incoming[0]["from"] }));
    assert_eq!(outgoing[0]["to"], size);
}

#[test]
fn a_plain_name_in_scope_comes_without_an_edit() {
    let project = Project::new(&[]);
    let mut editor = Editor::start(&project, json!({}));
    editor.open("a.luau", "local size = 1\nlocal mode: 'fast' | 'slow' = s\n");
    let list = editor.request("textDocument/completion", editor.at("a.luau", 1, 31));
    let items = list["items"].as_array().unwrap();
    let edit = |label: &str| &items.iter().find(|it| it["label"] == label).unwrap()["textEdit"];
    assert!(edit("size").is_null());
    assert_eq!(edit("\"slow\"")["newText"], "\"slow\"");
}

#[test]
fn typing_follows_its_settings() {
    for (settings, inserted, is_closed) in [
        (json!({}), "rep(${1:s}, ${2:n})", true),
        (json!({ "fillArguments": false }), "rep($0)", true),
        (json!({ "addParentheses": false, "closeBlocks": false }), "rep", false),
    ] {
        let project = Project::new(&[]);
        let document = json!({ "completion": { "completionItem": { "snippetSupport": true } } });
        let params = json!({ "capabilities": { "textDocument": document }, "initializationOptions": { "completion": settings } });
        let mut editor = Editor::start(&project, params);
        editor.open("a.luau", "local t = { rep = function(s, n) end }\nif t.r then\n\t\n");
        let list = editor.request("textDocument/completion", editor.at("a.luau", 1, 6));
        assert_eq!(list["items"][0]["textEdit"]["newText"], inserted);
        let mut params = editor.at("a.luau", 2, 1);
        params["ch"] = json!("\n");
        params["options"] = json!({ "tabSize": 4, "insertSpaces": false });
        let edits = editor.request("textDocument/onTypeFormatting", params);
        assert_eq!(edits[0]["newText"] == "end\n", is_closed);
    }
}

#[test]
fn a_list_keeps_up_with_the_word_that_is_typed_and_with_other_files() {
    let project = Project::new(&[]);
    let mut editor = Editor::start(&project, json!({}));
    editor.open("b.luau", "return { size = { x = 1 } }");
    editor.open("a.luau", "local b = require('./b')\nprint(b.)");
    let press = |editor: &mut Editor, column: usize, key: &str| {
        editor.edit("a.luau", range((1, column), (1, column)), key);
        let list = editor.request("textDocument/completion", editor.at("a.luau", 1, column + 1));
        let item = &list["items"][0];
        format!("{} {}", item["label"].as_str().unwrap(), brief(&item["textEdit"]["range"]))
    };
    assert_eq!(press(&mut editor, 8, "s"), "size 1:8-1:9");
    assert_eq!(press(&mut editor, 9, "i"), "size 1:8-1:10");
    editor.edit("b.luau", range((0, 9), (0, 13)), "sip");
    assert_eq!(press(&mut editor, 10, "p"), "sip 1:8-1:11");
    assert_eq!(press(&mut editor, 11, "."), "x 1:12-1:12");
}
