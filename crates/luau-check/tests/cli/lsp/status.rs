//! What the server says of the platform: its status, its hints and its documentation files.

use serde_json::{Value, json};

use super::editor::Editor;
use crate::support::Project;

const SCRIPT: &str = "print(game.PlaceId)";

fn next_status(editor: &mut Editor) -> Value {
    editor.take(|it| it["method"] == "luau-check/status")["params"].take()
}

fn with_status() -> Value {
    json!({ "capabilities": { "experimental": { "luauCheckStatus": true } } })
}

#[test]
fn the_status_names_the_platform_and_the_project_file() {
    let tree = r#"{ "name": "Lib", "tree": { "$path": "src" } }"#;
    let project = Project::new(&[("default.project.json", tree), ("src/Main.luau", SCRIPT)]);
    let mut editor = Editor::start(&project, with_status());
    editor.open("src/Main.luau", SCRIPT);
    let status = next_status(&mut editor);
    let shown = [&status["platform"], &status["tree"], &status["warnings"]];
    assert_eq!(json!(shown), json!(["roblox", "default.project.json", []]));
}

#[test]
fn a_hint_pops_up_once_and_stays_in_the_status() {
    let project = Project::new(&[("main.luau", SCRIPT)]);
    let mut editor = Editor::start(&project, with_status());
    editor.open("main.luau", SCRIPT);
    let is_message = |it: &Value| it["method"] == "window/showMessage";
    let hint = editor.take(is_message)["params"]["message"].take();
    assert!(hint.as_str().unwrap().contains("no Rojo project file"), "{hint}");
    assert_eq!(next_status(&mut editor)["warnings"], json!([hint]));
    for (text, warnings) in [("print(1)", json!([])), (SCRIPT, json!([hint]))] {
        editor.edit("main.luau", Value::Null, text);
        assert_eq!(next_status(&mut editor)["warnings"], warnings);
    }
    editor.hover("main.luau", 0, 0);
    assert!(!editor.received.iter().any(is_message));
}

#[test]
fn documentation_files_are_read_and_a_broken_one_is_named() {
    let docs = json!({ "@roblox/globaltype/DataModel.PlaceId": { "documentation": "Its <code>id</code>." } });
    let settings = json!({ "luau-lsp.types.documentationFiles": ["broken.json", "docs.json"] });
    let project = Project::new(&[
        ("docs.json", &docs.to_string()),
        ("broken.json", "[1"),
        ("settings.json", &settings.to_string()),
    ]);
    let editor = Editor::spawn(&project, "--platform=roblox --settings=settings.json");
    let mut editor = editor.initialize(json!({}));
    editor.open("main.luau", SCRIPT);
    let hover = editor.hover("main.luau", 0, 12);
    assert!(hover.contains("Its `id`.\n\n[Reference]("), "{hover}");
    let message = editor.take(|it| it["method"] == "window/showMessage").to_string();
    assert!(
        message.contains("broken.json") && message.contains("not a documentation file"),
        "{message}"
    );
}

#[test]
fn a_member_that_a_class_declares_again_has_its_parents_documentation() {
    let docs =
        json!({ "@roblox/globaltype/Instance.Name": { "documentation": "What it is called." } });
    let project = Project::new(&[("docs.json", &docs.to_string())]);
    let editor = Editor::spawn(&project, "--platform=roblox --documentation=docs.json");
    let mut editor = editor.initialize(json!({}));
    editor.open("main.luau", "local player: Player\nprint(player.Name)");
    let hover = editor.hover("main.luau", 1, 14);
    assert!(hover.contains("What it is called."), "{hover}");
}

#[test]
fn many_faults_of_a_project_make_one_message() {
    let models: Vec<_> =
        (0..5).map(|it| format!(r#""M{it}": {{ "$path": "{it}.rbxm" }}"#)).collect();
    let tree = format!(
        r#"{{ "name": "Lib", "tree": {{ "$className": "Folder", {} }} }}"#,
        models.join(", ")
    );
    let project = Project::new(&[("default.project.json", &tree), ("a.luau", "")]);
    let mut editor = Editor::start(&project, json!({}));
    let message = editor.take(|it| it["method"] == "window/showMessage").to_string();
    assert!(
        message.contains("`0.rbxm` does not exist") && message.contains("; and 3 more."),
        "{message}"
    );
}

#[test]
fn a_library_is_pointed_to_the_project_that_has_its_packages() {
    let main = "return require(script.Parent.Parent.Signal)";
    let place = r#"{ "name": "Tests", "tree": { "$className": "DataModel", "ReplicatedStorage":
        { "Packages": { "$path": "Packages", "Lib": { "$path": "src" } } } } }"#;
    let project = Project::new(&[
        ("default.project.json", r#"{ "name": "Lib", "tree": { "$path": "src" } }"#),
        ("tests.project.json", place),
        ("src/Main.luau", main),
    ]);
    let warnings = || {
        let mut editor = Editor::start(&project, with_status());
        editor.open("src/Main.luau", main);
        next_status(&mut editor)["warnings"].to_string()
    };
    assert_eq!(warnings(), "[]", "the packages are not installed");
    project.write("Packages/Signal.luau", "return {}");
    assert!(warnings().contains(r#"set `project = \"tests.project.json\"`"#));
    project.write("luau-check.toml", "project = 'tests.project.json'");
    assert_eq!(warnings(), "[]");
}
