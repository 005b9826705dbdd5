use serde_json::{Value, json};

use super::editor::{Editor, range};
use crate::support::Project;

/// The response to formatting `text`, whole or in a range, as the unsaved contents of `path`.
fn format(project: &Project, path: &str, text: &str, selection: Option<Value>) -> Value {
    let mut editor = Editor::start(project, json!({}));
    editor.open(path, text);
    let mut params = editor.document(path);
    params["options"] = json!({ "tabSize": 8, "insertSpaces": true });
    let method = if selection.is_some() { "rangeFormatting" } else { "formatting" };
    params["range"] = json!(selection);
    let id = editor.ask(&format!("textDocument/{method}"), params);
    editor.response(id)
}

fn lines(start: usize, end: usize, text: &str) -> Value {
    json!({ "range": range((start, 0), (end, 0)), "newText": text })
}

#[test]
fn a_document_gets_edits_for_the_lines_that_change() {
    let project = Project::new(&[
        ("stylua.toml", "quote_style = 'ForceSingle'"),
        ("src/shapes.luau", "export record Name = { text }"),
    ]);
    let text = "local Shapes = require('./shapes')\r\ndo f(Shapes.Name{\"😀\"}) end\r\nf()\r\n";
    let edit = lines(1, 2, "do\r\n\tf(Shapes.Name { '😀' })\r\nend\r\n");
    assert_eq!(format(&project, "src/a.luau", text, None)["result"], json!([edit]));
}

#[test]
fn a_range_leaves_the_rest_alone() {
    let (text, selection) = ("a=1\nrecord  P(x)\nb=2\n", range((1, 3), (1, 5)));
    let response = format(&Project::new(&[]), "untitled:Untitled-1", text, Some(selection));
    assert_eq!(response["result"], json!([lines(1, 2, "record P(x)\n")]));
}

#[test]
fn ignored_and_unfinished_documents_get_no_edits() {
    let project = Project::new(&[(".styluaignore", "vendor")]);
    assert_eq!(format(&project, "vendor/a.luau", "a=1\n", None)["result"], json!([]));
    assert_eq!(format(&project, "a.luau", "a=1\nlocal =\n", None)["result"], json!([]));
}

#[test]
fn a_bad_configuration_is_named() {
    let project = Project::new(&[("stylua.toml", "\ncolumn_width = 'wide'")]);
    let error = &format(&project, "a.luau", "a=1\n", None)["error"];
    assert!(error["message"].as_str().unwrap().starts_with("stylua.toml:2:16: "), "{error}");
}
