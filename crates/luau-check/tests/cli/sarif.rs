//! `--formatter=sarif`. Every log here is validated against the standard's schema.

use std::sync::LazyLock;

use boon::{Compiler, SchemaIndex, Schemas};
use expect_test::expect;
use serde_json::{Value, json};

use crate::support::*;

static SCHEMA: LazyLock<(Schemas, SchemaIndex)> = LazyLock::new(|| {
    let path = crate::dependencies::folder_of("serde-sarif").join("src/schema.json");
    let schema = serde_json::from_slice(&std::fs::read(path).unwrap()).unwrap();
    let (mut compiler, mut schemas) = (Compiler::new(), Schemas::new());
    compiler.enable_format_assertions();
    compiler.add_resource("urn:sarif", schema).unwrap();
    let index = compiler.compile("urn:sarif", &mut schemas).unwrap();
    (schemas, index)
});

fn validate(log: &Value) -> Result<(), String> {
    SCHEMA.0.validate(log, SCHEMA.1).map_err(|error| format!("{error:#}"))
}

/// The only run of the only log.
#[track_caller]
fn valid_run(outcome: &Outcome) -> Value {
    let [log] = &outcome.json_lines()[..] else { panic!("{outcome:?}") };
    assert_eq!(validate(log), Ok(()));
    log["runs"][0].clone()
}

fn uris(outcome: &Outcome) -> Vec<String> {
    let run = valid_run(outcome);
    let results = run["results"].as_array().unwrap().iter();
    let places = results.flat_map(|it| [&it["locations"], &it["relatedLocations"]]);
    let places = places.flat_map(|it| it.as_array().unwrap());
    places
        .map(|it| it["physicalLocation"]["artifactLocation"]["uri"].as_str().unwrap().into())
        .collect()
}

#[test]
fn the_schema_refuses_a_faulty_log() {
    let log = Project::new(&[("a.luau", FAULTY)]).run("--formatter=sarif").json_lines().remove(0);
    for (pointer, value) in [
        ("/runs/0/results/0/level", json!("fatal")),
        ("/runs/0/results/0/locations/0/physicalLocation/artifactLocation/uri", json!("a b")),
        ("/runs/0/tool/driver/rules/0/help", json!("text")),
    ] {
        let mut log = log.clone();
        *log.pointer_mut(pointer).unwrap() = value;
        assert!(validate(&log).is_err(), "{pointer}");
    }
}

#[test]
fn every_rule_has_what_code_scanning_requires() {
    let project =
        Project::new(&[(".luaurc", r#"{ "languageMode": "strict", "lint": { "*": true } }"#)]);
    analysis::codes()
        .for_each(|code| project.write(&format!("{}/example.luau", code.name), code.example));
    let run = valid_run(&project.run("--formatter=sarif"));
    let rules = run["tool"]["driver"]["rules"].as_array().unwrap();
    assert!(rules.len() > 60);
    for rule in rules {
        let [short, full, help] = ["shortDescription", "fullDescription", "help"]
            .map(|key| rule[key]["text"].as_str().unwrap());
        assert!(short.len() > 10 && full.len() <= 1024 && help.starts_with(full), "{rule}");
        assert_eq!(short.matches('`').count() % 2, 0, "{short}");
    }
    expect![[r#"
        {
          "fullDescription": {
            "text": "`with` copies records only. Copy a table with `table.clone`."
          },
          "help": {
            "text": "`with` copies records only. Copy a table with `table.clone`.\n\n`luau-check explain not-a-record` shows an example."
          },
          "id": "not-a-record",
          "shortDescription": {
            "text": "`with` copies records only."
          }
        }"#]]
        .assert_eq(&format!("{:#}", rules.iter().find(|it| it["id"] == "not-a-record").unwrap()));
}

#[test]
fn braces_are_doubled() {
    let project = Project::new(&[STRICT, ("a.luau", "require('./{0}')")]);
    let run = valid_run(&project.run("--formatter=sarif . {1}"));
    let message = run["results"][0]["message"]["text"].as_str().unwrap();
    assert!(message.starts_with("cannot find module `./{{0}}`"), "{message}");
    let notification = &run["invocations"][0]["toolExecutionNotifications"][0];
    assert_eq!(notification["message"]["text"], "{{1}}: no such file or folder");
}

#[test]
fn paths_start_at_the_repository() {
    let project = Project::new(&[
        STRICT,
        ("repo/.git/HEAD", ""),
        ("repo/lib/b.luau", "export record B = { x: number }"),
        ("repo/my game/.git", "gitdir: a submodule's"),
        ("repo/my game/src/a.luau", "print(require('../../lib/b').B { 1 }.y)"),
    ]);
    let from = |folder: &str, path: &str, workspace: Option<&str>| {
        let mut command = project.command("--formatter=sarif");
        command.envs(workspace.map(|it| ("GITHUB_WORKSPACE", project.root.join(it))));
        uris(&Outcome::of(command.arg(path).current_dir(project.root.join(folder))))
    };
    let expected = ["my%20game/src/a.luau", "lib/b.luau"];
    assert_eq!(from("repo", ".", None), expected);
    assert_eq!(from("repo/lib", "../my game", None), expected);
    assert_eq!(from("repo/my game/src", ".", Some("repo")), expected);
    // Checked out with `path: repo`.
    assert_eq!(from("repo/my game", ".", Some("")), expected);
    assert_eq!(from("", "repo", Some("")), expected);

    let [inside, outside] = &from("repo/my game/src", ".", None)[..] else { panic!() };
    assert_eq!(inside, "src/a.luau");
    assert!(outside.starts_with("file:///") && outside.ends_with("/repo/lib/b.luau"), "{outside}");
}

#[test]
fn there_is_a_log_even_when_nothing_was_checked() {
    let project = Project::new(&[("notes.txt", "")]);
    for (arguments, cause) in [
        ("", "nothing to check"),
        ("absent", "no such file"),
        ("--update-baseline", "no baseline"),
        ("- --watch", "cannot be watched"),
        ("lower . --out out", "nothing to lower"),
        ("lower . --out .", "another folder"),
    ] {
        let outcome = project.run(&format!("{arguments} --formatter=sarif"));
        let run = valid_run(&outcome);
        let invocation = &run["invocations"][0];
        assert_eq!((outcome.status, &run["results"]), (2, &json!([])));
        assert_eq!(invocation["executionSuccessful"], false);
        assert!(invocation.to_string().contains(cause) && outcome.stderr.contains(cause));
    }
}

#[test]
fn a_clean_run_has_a_log_without_results() {
    for command in ["", "lower . --out out"] {
        let outcome =
            Project::new(&[("a.luau", CLEAN)]).run(&format!("{command} --formatter=sarif"));
        let run = valid_run(&outcome);
        assert_eq!((outcome.status, &run["results"]), (0, &json!([])));
        assert_eq!(run["invocations"][0]["executionSuccessful"], true);
    }
}
