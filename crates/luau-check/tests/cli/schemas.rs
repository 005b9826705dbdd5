//! The schemas that editors get must name just the keys that the command reads.

use std::collections::BTreeSet;

use serde_json::Value;

use crate::support::*;

const SETTINGS: &str = include_str!("../../../../editors/vscode/schemas/luau-check.json");
const LUAURC: &str = include_str!("../../../../editors/vscode/schemas/luaurc.json");

fn described(schema: &str, at: &str) -> BTreeSet<String> {
    let schema: Value = serde_json::from_str(schema).unwrap();
    let keys = schema.pointer(at).unwrap().as_object().unwrap().keys();
    keys.filter(|it| !matches!(it.as_str(), "$schema" | "*")).cloned().collect()
}

/// The message about an unknown key lists the known ones.
fn accepted(name: &str, text: &str) -> BTreeSet<String> {
    let outcome = Project::new(&[(name, text), ("main.luau", CLEAN)]).run("");
    let (_, list) = outcome.stderr.split_once("expected one of ").expect(&outcome.stderr);
    list.lines().next().unwrap().split('`').skip(1).step_by(2).map(str::to_owned).collect()
}

#[test]
fn the_schemas_have_the_keys_that_are_read() {
    assert_eq!(described(SETTINGS, "/properties"), accepted("luau-check.toml", "qqqqqqqq = 1"));
    assert_eq!(described(LUAURC, "/properties"), accepted(".luaurc", r#"{ "qqqqqqqq": 1 }"#));
    assert_eq!(
        described(LUAURC, "/properties/lint/properties"),
        accepted(".luaurc", r#"{ "lint": { "qqqqqqqq": true } }"#)
    );
}
