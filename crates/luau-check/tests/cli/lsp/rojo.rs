//! A Rojo project in the editor.

use serde_json::json;

use super::editor::Editor;
use crate::rojo::{GAME, game};
use crate::support::*;

const MAIN: &str = "src/server/init.server.luau";

#[test]
fn the_tree_follows_files_as_they_are_created_renamed_and_deleted() {
    let project = game("");
    let mut editor = Editor::start(&project, json!({}));
    editor.open(MAIN, "local price: number = require(script.Prices).sword");
    editor.expect(MAIN, &["unresolved-require"]);
    project.write("src/server/Prices.json", r#"{ "sword": "dear" }"#);
    editor.expect(MAIN, &["type-mismatch"]);
    project.write("src/server/Prices.json", r#"{ "sword": 30 }"#);
    editor.expect(MAIN, &[]);
    let path = |name| project.root.join("src/server").join(name);
    std::fs::rename(path("Prices.json"), path("Costs.json")).unwrap();
    editor.expect(MAIN, &["unresolved-require"]);
    editor.open("src/server/Prices.luau", "return { sword = 'not saved yet' }");
    editor.expect(MAIN, &["type-mismatch"]);
    editor.close("src/server/Prices.luau");
    editor.expect(MAIN, &["unresolved-require"]);
}

#[test]
fn a_project_file_counts_from_when_it_is_made() {
    let project = game("");
    std::fs::remove_file(project.root.join("default.project.json")).unwrap();
    let mut editor = Editor::start(&project, json!({}));
    editor.open(MAIN, "local rate: string = require(script.Spawner).rate");
    editor.expect(MAIN, &["unresolved-require"]);
    project.write("default.project.json", GAME);
    editor.expect(MAIN, &["type-mismatch"]);
}

#[test]
fn a_game_in_a_subfolder_has_its_own_tree_which_may_reach_outside() {
    let tree = r#"{ "tree": { "$path": "src", "Common": { "$path": "../../common" } } }"#;
    let project = Project::new(&[
        ("repo/game/default.project.json", tree),
        ("repo/game/src/init.luau", ""),
        ("common/.gitkeep", ""),
    ]);
    let editor = Editor::spawn(&project, "");
    let params = json!({ "rootUri": editor.uri("repo") });
    let mut editor = editor.initialize(params);
    let main = "repo/game/src/init.luau";
    editor.open(main, "--!strict\nlocal _size: string = require('@self/Common/Size')");
    editor.expect(main, &["unresolved-require"]);
    project.write("common/Size.json", "1");
    editor.expect(main, &["type-mismatch"]);
}

#[test]
fn a_path_is_completed_with_instances() {
    let project = game("");
    let mut editor = Editor::start(&project, json!({}));
    editor.open(MAIN, "require('../')\nrequire('@game/ReplicatedStorage/Shared/')\nlocal _ = Pur");
    // This waits for the folder to be walked, as a completion does not.
    editor.request("workspace/symbol", json!({ "query": "" }));
    let mut items = |line, character| {
        let mut list = editor.request("textDocument/completion", editor.at(MAIN, line, character));
        serde_json::from_value::<Vec<serde_json::Value>>(list["items"].take()).unwrap()
    };
    assert!(items(0, 12).iter().any(|it| it["label"] == "ReplicatedStorage"));
    assert_eq!(items(1, 40).iter().map(|it| &it["label"]).collect::<Vec<_>>(), ["Purse"]);
    let purse = items(2, 13).into_iter().find(|it| it["label"] == "Purse").unwrap();
    assert_eq!(purse["detail"], r#"require("@game/ReplicatedStorage/Shared/Purse")"#);
}

#[test]
fn severities_follow_the_project_s_settings() {
    let project = game("");
    let (mut editor, settings) =
        (Editor::start(&project, json!({})), project.read("luau-check.toml"));
    editor.open(MAIN, "print(script.Absent)");
    assert_eq!(editor.expect(MAIN, &["unknown-child"])[0]["severity"], 2);
    project.write("luau-check.toml", format!("{settings}\n[rules]\nunknown-child = 'off'"));
    editor.expect(MAIN, &[]);
    project.write("luau-check.toml", format!("{settings}\npedantic = true"));
    assert_eq!(editor.expect(MAIN, &["unknown-child"])[0]["severity"], 1);
}
