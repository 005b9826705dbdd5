//! Which files get diagnostics, and how they follow edits and the disk.

use std::fs;

use serde_json::{Value, json};

use super::editor::{Editor, range};
use crate::support::*;

const BUTTON: &str = "export record Button = { label: string }\n";
const MENU: &str = "local Ui = require('./ui')\nprint(Ui.Button { label = 'ok' }.label)\n";
const NUMBER: &str = "local n: number = require('./value')\nreturn n\n";

#[test]
fn a_diagnostic_has_its_code_its_hint_and_its_related_place() {
    let project = Project::new(&[STRICT, ("ui.luau", BUTTON)]);
    let mut editor = Editor::start(&project, json!({}));
    editor.open("menu.luau", &MENU.replace(".label", ".lable"));
    let declaration = json!({ "uri": editor.uri("ui.luau"), "range": range((0, 14), (0, 20)) });
    let expected = json!({
        "range": range((1, 33), (1, 38)),
        "severity": 1,
        "code": "unknown-field",
        "source": "luau-check",
        "message": "record `Button` has no field `lable`\ndid you mean `label`?",
        "relatedInformation": [{ "location": declaration, "message": "declared here" }],
    });
    assert_eq!(editor.expect("menu.luau", &["unknown-field"]), [expected]);
}

#[test]
fn an_unsaved_edit_reaches_open_and_closed_dependants_and_no_other_file() {
    let files = [
        STRICT,
        ("ui.luau", BUTTON),
        ("open.luau", MENU),
        ("closed.luau", MENU),
        ("apart.luau", FAULTY),
    ];
    let project = Project::new(&files);
    let mut editor = Editor::start(&project, json!({}));
    editor.open("open.luau", MENU);
    editor.open("ui.luau", BUTTON);
    editor.edit("ui.luau", range((0, 32), (0, 38)), "number");
    editor.expect("open.luau", &["type-mismatch"]);
    editor.expect("closed.luau", &["type-mismatch"]);
    editor.close("ui.luau");
    editor.expect("open.luau", &[]);
    editor.expect("closed.luau", &[]);
    assert!(!editor.has_published("apart.luau"));
}

#[test]
fn the_whole_workspace_is_reported_while_the_setting_is_on() {
    let project = Project::new(&[
        ("a.luau", FAULTY),
        ("skipped.luau", FAULTY),
        ("luau-check.toml", "ignore = ['skipped.luau']"),
        ("user.luau", "require('./Packages/_Index/lib')"),
        ("Packages/_Index/lib.luau", &format!("{FAULTY}\nreturn 1")),
    ]);
    let mut editor = Editor::start(
        &project,
        json!({ "initializationOptions": { "diagnostics": { "workspace": true } } }),
    );
    editor.diagnostics_when("a.luau", |items| items.len() == 1);
    assert!(!editor.has_published("skipped.luau"));
    assert!(!editor.has_published("Packages/_Index/lib.luau"));
    editor.open("skipped.luau", FAULTY);
    editor.expect("skipped.luau", &[]);
    let settings = json!({ "luau-check": { "diagnostics": { "workspace": false } } });
    editor.notify("workspace/didChangeConfiguration", json!({ "settings": settings }));
    editor.expect("a.luau", &[]);
}

#[test]
fn a_client_that_pulls_is_told_when_to_ask_again() {
    let project = Project::new(&[STRICT, ("value.luau", "return 1")]);
    let capabilities = json!({ "textDocument": { "diagnostic": {} }, "workspace": { "diagnostics": { "refreshSupport": true } } });
    let mut editor = Editor::start(&project, json!({ "capabilities": capabilities }));
    assert_eq!(editor.capabilities["diagnosticProvider"]["interFileDependencies"], true);
    editor.open("a.luau", NUMBER);
    assert_eq!(
        editor.request("textDocument/diagnostic", editor.document("a.luau")),
        json!({ "kind": "full", "items": [] })
    );
    editor.open("value.luau", "return 'one'");
    editor.take(|it| it["method"] == "workspace/diagnostic/refresh");
    assert_eq!(
        editor.request("textDocument/diagnostic", editor.document("a.luau"))["items"][0]["code"],
        "type-mismatch"
    );
    assert!(!editor.has_published("a.luau"));
}

#[test]
fn an_edit_is_checked_although_a_client_that_pulls_asks_only_for_completions() {
    let project = Project::new(&[STRICT, ("a.luau", NUMBER)]);
    let capabilities = json!({ "textDocument": { "diagnostic": {} }, "workspace": { "diagnostics": { "refreshSupport": true } } });
    let mut editor = Editor::start(&project, json!({ "capabilities": capabilities }));
    editor.open("value.luau", "return true");
    editor.expect("a.luau", &["type-mismatch"]);
    editor.edit("value.luau", range((0, 7), (0, 11)), "1");
    editor.request("textDocument/completion", editor.at("value.luau", 0, 8));
    editor.expect("a.luau", &[]);
}

#[test]
fn files_and_configuration_on_disk_are_followed_with_or_without_the_clients_watcher() {
    for is_watching in [true, false] {
        let project = Project::new(&[STRICT]);
        let capabilities = json!({ "workspace": { "didChangeWatchedFiles": { "dynamicRegistration": is_watching } } });
        let mut editor = Editor::start(&project, json!({ "capabilities": capabilities }));
        if is_watching {
            editor.take(|it| it["method"] == "client/registerCapability");
        }
        editor.open("a.luau", NUMBER);
        let mut after = |path: &str, count: usize, code: &str| {
            if is_watching {
                editor.notify(
                    "workspace/didChangeWatchedFiles",
                    json!({ "changes": [{ "uri": editor.uri(path), "type": 2 }] }),
                );
            }
            editor.diagnostics_when("a.luau", |items| {
                items.len() == count && items.iter().all(|it| it["code"] == code)
            });
        };
        after("a.luau", 1, "unresolved-require");
        project.write("value/init.luau", "return 1");
        after("value", 0, "");
        project.write("value/init.luau", "return 'one'");
        after("value/init.luau", 1, "type-mismatch");
        project.write(".luaurc", r#"{ "languageMode": "nocheck" }"#);
        after(".luaurc", 0, "");
        project.write(STRICT.0, STRICT.1);
        after(".luaurc", 1, "type-mismatch");
        fs::remove_dir_all(project.root.join("value")).unwrap();
        after("value", 1, "unresolved-require");
    }
}

#[test]
fn the_settings_file_and_the_definitions_that_it_names_are_reloaded() {
    let project = Project::new(&[
        ("game/luau-check.toml", "mode = 'strict'"),
        ("host/api.d.luau", "declare speed: string"),
    ]);
    let editor = Editor::spawn(&project, "");
    let params = json!({ "rootUri": editor.uri("game") });
    let mut editor = editor.initialize(params);
    editor.open("game/a.luau", "local n: number = speed\nreturn n");
    editor.expect("game/a.luau", &["unknown-global"]);
    project.write("game/luau-check.toml", "mode = 'strict'\ndefinitions = ['../host/api.d.luau']");
    editor.expect("game/a.luau", &["type-mismatch"]);
    project.write("host/api.d.luau", "declare speed: number");
    editor.expect("game/a.luau", &[]);
    project.write("game/luau-check.toml", "mod = 'strict'");
    editor.take(|it| {
        it["params"]["message"] == "luau-check.toml:1:1: unknown key `mod`; did you mean `mode`?"
    });
}

#[test]
fn the_sourcemap_is_reloaded() {
    let map = |value: &str| {
        let module =
            |name, path| json!({ "name": name, "className": "ModuleScript", "filePaths": [path] });
        json!({ "name": "Lib", "className": "Folder", "children": [module("A", "a.luau"), module("Value", value)] }).to_string()
    };
    let text = "local n: number = require(script.Parent.Value)\nreturn n";
    let (first, script) = (map("word.luau"), "declare script: any");
    let project = Project::new(&[
        STRICT,
        ("a.luau", text),
        ("word.luau", "return 'a'"),
        ("one.luau", "return 1"),
        ("map.json", &first),
        ("api.d.luau", script),
    ]);
    let capabilities =
        json!({ "workspace": { "didChangeWatchedFiles": { "dynamicRegistration": true } } });
    let params = json!({ "capabilities": capabilities, "initializationOptions": { "sourcemap": "map.json" } });
    let mut editor = Editor::spawn(&project, "--definitions api.d.luau").initialize(params);
    editor.open("a.luau", text);
    editor.expect("a.luau", &["type-mismatch"]);
    project.write("map.json", map("one.luau"));
    editor.expect("a.luau", &[]);
}

#[test]
fn wrong_editor_settings_are_reported_and_right_ones_apply() {
    let project = Project::new(&[]);
    let mut editor =
        Editor::start(&project, json!({ "initializationOptions": { "mode": "stric" } }));
    editor.take(|it| {
        it["params"]["message"].as_str().is_some_and(|it| it.ends_with("did you mean `strict`?"))
    });
    editor.open("a.luau", "local function f(s: string?) return s:upper() end\nreturn f");
    editor.expect("a.luau", &[]);
    editor.notify("workspace/didChangeConfiguration", json!({ "settings": { "mode": "strict" } }));
    editor.notify("workspace/didChangeConfiguration", json!({ "settings": Value::Null }));
    editor.expect("a.luau", &["possibly-nil"]);
}
