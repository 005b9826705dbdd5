//! Several folders or none, and the ways in which a client names a document.

use serde_json::{Value, json};

use super::editor::Editor;
use crate::support::*;

const UNSAFE: &str = "local function f(s: string?) return s:upper() end\nreturn f";
const STRICT_SETTINGS: &str = "mode = 'strict'";

fn folders(editor: &Editor, names: &[&str]) -> Value {
    names.iter().map(|name| json!({ "uri": editor.uri(name), "name": name })).collect()
}

#[test]
fn each_document_gets_the_settings_nearest_to_it() {
    let project = Project::new(&[
        ("one/luau-check.toml", STRICT_SETTINGS),
        ("two/deep/luau-check.toml", STRICT_SETTINGS),
    ]);
    let editor = Editor::spawn(&project, "");
    let params = json!({ "workspaceFolders": folders(&editor, &["one", "two"]) });
    let mut editor = editor.initialize(params);
    for (path, codes) in [
        ("one/a.luau", &["possibly-nil"][..]),
        ("two/a.luau", &[]),
        ("two/deep/a.luau", &["possibly-nil"]),
    ] {
        editor.open(path, UNSAFE);
        editor.expect(path, codes);
    }
}

#[test]
fn folders_come_and_go_and_a_rename_crosses_them() {
    let user = "--!strict\nlocal n: string = require('../lib/m').size\nreturn n";
    let project = Project::new(&[("lib/m.luau", "return { size = 1 }"), ("app/user.luau", user)]);
    let editor = Editor::spawn(&project, "");
    let options = json!({ "diagnostics": { "workspace": true } });
    let params =
        json!({ "workspaceFolders": folders(&editor, &["lib"]), "initializationOptions": options });
    let mut editor = editor.initialize(params);
    let app = folders(&editor, &["app"]);
    editor.notify(
        "workspace/didChangeWorkspaceFolders",
        json!({ "event": { "added": app, "removed": [] } }),
    );
    editor.expect("app/user.luau", &["type-mismatch"]);

    let mut params = editor.at("lib/m.luau", 0, 10);
    params["newName"] = json!("count");
    let changes = editor.request("textDocument/rename", params)["changes"].take();
    let counts = ["lib/m.luau", "app/user.luau"]
        .map(|path| changes[editor.uri(path)].as_array().map(Vec::len));
    assert_eq!(counts, [Some(1), Some(1)]);

    editor.notify(
        "workspace/didChangeWorkspaceFolders",
        json!({ "event": { "added": [], "removed": app } }),
    );
    editor.expect("app/user.luau", &[]);
}

#[test]
fn with_no_folder_untitled_and_unsaved_documents_work() {
    let project = Project::new(&[]);
    let mut editor = Editor::start(&project, json!({ "rootUri": null }));
    editor.open("untitled:Untitled-1", &format!("--!strict\n{UNSAFE}"));
    editor.expect("untitled:Untitled-1", &["possibly-nil"]);
    editor.open("value.luau", "--!strict\nreturn 1");
    editor.open("user.luau", "local value = require('./value')");
    assert!(editor.hover("user.luau", 0, 6).contains("value: number"));
    editor.close("untitled:Untitled-1");
    editor.expect("untitled:Untitled-1", &[]);
}

#[test]
fn paths_may_have_spaces_and_any_letters() {
    let project = Project::new(&[("my spiel #1/größe.luau", "return { size = 1 }")]);
    let mut editor = Editor::start(&project, json!({}));
    editor.open("my spiel #1/ü.luau", "print(require('./größe').size)");
    let found = editor.request("textDocument/definition", editor.at("my spiel #1/ü.luau", 0, 26));
    assert_eq!(found[0]["uri"], editor.uri("my spiel #1/größe.luau"));
}

#[test]
fn all_spellings_of_a_drive_are_one_document_and_the_clients_is_echoed() {
    let project = Project::new(&[]);
    let mut editor = Editor::start(&project, json!({}));
    editor.open("file:///q%3A/game/a.luau", "local n = 1\nprint(n)");
    editor.edit("file:///Q:/game/a.luau", Value::Null, "local n = true\nprint(n)");
    assert!(editor.hover("file:///q:/game/a.luau", 0, 6).contains("n: boolean"));
    let found =
        editor.request("textDocument/definition", editor.at("file:///Q%3a/game/a.luau", 1, 6));
    assert_eq!(found[0]["uri"], "file:///q%3A/game/a.luau");
}

#[cfg(unix)]
#[test]
fn a_folder_behind_a_link_keeps_the_clients_path() {
    let project = Project::new(&[("real/m.luau", "return { size = 1 }")]);
    project.link("link", "real");
    let editor = Editor::spawn(&project, "");
    let params = json!({ "rootUri": editor.uri("link") });
    let mut editor = editor.initialize(params);
    editor.open("link/a.luau", "print(require('./m').size)");
    let found = editor.request("textDocument/definition", editor.at("link/a.luau", 0, 22));
    assert_eq!(found[0]["uri"], editor.uri("link/m.luau"));
}
