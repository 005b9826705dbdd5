//! Edits that reach beyond a request's own document, actions that cannot be taken, and colours.

use serde_json::{Value, json};

use super::editor::{Editor, range};
use crate::support::*;

const CLASS: &str = "\
local Bag = {}
Bag.__index = Bag
function Bag.new() return setmetatable({ n = 1 }, Bag) end
function Bag:size() return self.n end
return Bag
";

#[test]
fn moving_a_file_updates_a_closed_file_that_requires_it() {
    let project = Project::new(&[("main.luau", "require('./bag')\n"), ("bag.luau", CLASS)]);
    let mut editor = Editor::start(&project, json!({}));
    let files =
        json!([{ "oldUri": editor.uri("bag.luau"), "newUri": editor.uri("lib/sack.luau") }]);
    let edit = editor.request("workspace/willRenameFiles", json!({ "files": files }));
    let expected = json!([{ "range": range((0, 8), (0, 15)), "newText": "'./lib/sack'" }]);
    assert_eq!(edit["changes"], json!({ editor.uri("main.luau"): expected }));
}

fn conversions(class: &str, user: &str, shows_disabled: bool) -> Vec<Value> {
    let user = format!("local bag = require('./bag').new()\n{user}");
    let project = Project::new(&[("main.luau", &user), ("bag.luau", class)]);
    let literals = json!({ "codeActionKind": { "valueSet": [] } });
    let actions =
        json!({ "codeActionLiteralSupport": literals, "disabledSupport": shows_disabled });
    let capabilities = json!({ "textDocument": { "codeAction": actions } });
    let mut editor = Editor::start(&project, json!({ "capabilities": capabilities }));
    editor.open("bag.luau", class);
    let mut params = editor.document("bag.luau");
    params["range"] = range((1, 0), (1, 0));
    params["context"] = json!({ "diagnostics": [], "only": ["refactor.rewrite"] });
    serde_json::from_value(editor.request("textDocument/codeAction", params)).unwrap()
}

#[test]
fn a_conversion_edits_its_users_or_says_which_prevents_it() {
    let changes = &conversions(CLASS, "print(bag.size(bag))", true)[0]["edit"]["changes"];
    assert_eq!(changes.as_object().unwrap().len(), 2);
    assert_eq!(
        conversions(CLASS, "print(#bag)", true)[0]["disabled"]["reason"],
        "main.luau:2 takes the length of an instance"
    );
    assert!(conversions(CLASS, "print(#bag)", false).is_empty());
}

#[test]
fn a_color_has_a_swatch_and_can_be_picked() {
    let project = Project::new(&[]);
    let mut editor = Editor::start(&project, json!({}));
    editor.open("main.luau", "print(Color3.fromRGB(255, 0, 0))");
    let mut params = editor.document("main.luau");
    let swatches = editor.request("textDocument/documentColor", params.clone());
    let red = json!({ "red": 1.0, "green": 0.0, "blue": 0.0, "alpha": 1.0 });
    assert_eq!(swatches, json!([{ "range": range((0, 6), (0, 31)), "color": red }]));
    params["range"] = swatches[0]["range"].clone();
    params["color"] = json!({ "red": 0, "green": 1, "blue": 0, "alpha": 1 });
    let spellings = editor.request("textDocument/colorPresentation", params);
    assert_eq!(spellings[0]["textEdit"]["newText"], "Color3.fromRGB(0, 255, 0)");
}

#[test]
fn moving_a_mapped_folder_warns_of_the_project_file() {
    let tree = r#"{ "name": "Lib", "tree": { "$path": "src" } }"#;
    let project = Project::new(&[("default.project.json", tree), ("src/bag.luau", CLASS)]);
    let mut editor = Editor::start(&project, json!({}));
    let files = json!([{ "oldUri": editor.uri("src"), "newUri": editor.uri("lib") }]);
    assert_eq!(editor.request("workspace/willRenameFiles", json!({ "files": files })), Value::Null);
    let warning = editor.take(|it| it["method"] == "window/showMessage");
    assert!(warning["params"]["message"].as_str().unwrap().starts_with("`lib` has no known place"));
}

#[test]
fn an_insertion_comes_before_a_deletion_at_the_same_place() {
    let class = "local P = {}\nP.__index = P\nfunction P.new()\n\tlocal self = {}\n\tself.n = 1\n\tsetmetatable(self, P)\n\treturn self\nend\nreturn P\n";
    let action = conversions(class, "", false).remove(0);
    let edits = action["edit"]["changes"].as_object().unwrap().values().next().unwrap();
    let at_line = edits.as_array().unwrap().iter().filter(|it| it["range"]["start"]["line"] == 5);
    assert_eq!(at_line.map(|it| &it["newText"]).collect::<Vec<_>>(), ["\t}\n", ""]);
}

#[test]
fn edits_reach_the_files_that_a_pattern_keeps_from_being_checked() {
    let project = Project::new(&[
        ("bag.spec.luau", "print(require('./bag').new():size())\n"),
        ("bag.luau", CLASS),
        ("luau-check.toml", "ignore = ['*.spec.luau']"),
    ]);
    let mut editor = Editor::start(&project, json!({}));
    let spec = editor.uri("bag.spec.luau").to_string();
    editor.open("bag.luau", CLASS);
    let mut params = editor.document("bag.luau");
    params["position"] = json!({ "line": 3, "character": 14 });
    params["newName"] = json!("count");
    assert_eq!(
        editor.request("textDocument/rename", params)["changes"][&spec][0]["newText"],
        "count"
    );
    let files = json!([{ "oldUri": editor.uri("bag.luau"), "newUri": editor.uri("sack.luau") }]);
    let edit = editor.request("workspace/willRenameFiles", json!({ "files": files }));
    assert_eq!(edit["changes"][&spec][0]["newText"], "'./sack'");
}
