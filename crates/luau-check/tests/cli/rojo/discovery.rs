//! Which project file is used.

use crate::support::*;

/// Its only error names the root of the tree.
const PROBE: &str = "--!strict\nrequire('@self/absent')";

fn library(name: &str, path: &str) -> String {
    format!(r#"{{ "name": "{name}", "tree": {{ "$path": "{path}" }} }}"#)
}

#[track_caller]
fn root_name(project: &Project, folder: &str, arguments: &str) -> Option<String> {
    let outcome = project.run_in(folder, &format!("--formatter=json {arguments}"));
    assert_eq!((outcome.status, &*outcome.stderr), (1, ""), "{outcome:?}");
    let message = outcome.json_lines()[0]["message"].as_str()?.to_owned();
    Some(message.strip_prefix('`')?.split(['.', '`']).next()?.to_owned())
}

#[test]
fn the_default_one_is_found_from_anywhere_and_else_the_only_one() {
    let project = Project::new(&[
        ("lib/src/a.luau", PROBE),
        ("lib/only.project.json", &library("Only", "src")),
        ("lib/another-tool.project.json", "{}"),
    ]);
    assert_eq!(root_name(&project, "lib", "").unwrap(), "Only");
    project.write("lib/second.project.json", library("Second", "src"));
    assert_eq!(root_name(&project, "lib", ""), None);
    project.write("lib/default.project.json", library("Default", "src"));
    for (folder, arguments) in [("", "lib"), ("lib", "src/a.luau"), ("lib/src", "")] {
        assert_eq!(root_name(&project, folder, arguments).unwrap(), "Default");
    }
}

#[test]
fn a_choice_wins_and_a_sourcemap_wins_over_that() {
    let map = r#"{ "name": "Map", "className": "ModuleScript", "filePaths": ["src/a.luau"] }"#;
    let project = Project::new(&[
        ("src/a.luau", PROBE),
        ("default.project.json", &library("Default", "src")),
        ("test.project.json", &library("Test", "src")),
        ("lsp.json", r#"{ "luau-lsp.sourcemap.rojoProjectFile": "test.project.json" }"#),
        ("map.json", map),
    ]);
    let used = |arguments| root_name(&project, "", arguments);
    assert_eq!(used("--project test.project.json").unwrap(), "Test");
    assert_eq!(used("--settings lsp.json").unwrap(), "Test");
    assert_eq!(used("--project test.project.json --sourcemap map.json").unwrap(), "Map");
    assert_eq!(used("--platform standard"), None);
    project.write("luau-check.toml", "project = 'test.project.json'");
    assert_eq!(used("").unwrap(), "Test");
    project.write("luau-check.toml", "sourcemap = 'map.json'");
    assert_eq!(used("").unwrap(), "Map");
    assert_eq!(used("--project .").unwrap(), "Default");
}

#[test]
fn a_nested_project_belongs_to_the_one_that_includes_it() {
    let project = Project::new(&[("default.project.json", &library("Outer", "packages"))]);
    for folder in ["packages/inner", "examples/inner"] {
        project.write(&format!("{folder}/default.project.json"), library("Inner", "src"));
        project.write(&format!("{folder}/src/a.luau"), PROBE);
    }
    assert_eq!(root_name(&project, "", "packages/inner/src").unwrap(), "Outer");
    assert_eq!(root_name(&project, "", "examples/inner/src").unwrap(), "Inner");
}

#[test]
fn the_search_ends_with_the_repository() {
    let project = Project::new(&[
        ("default.project.json", &library("Outer", "clone")),
        ("clone/.git/HEAD", ""),
        ("clone/a.luau", PROBE),
    ]);
    assert_eq!(root_name(&project, "clone", ""), None);
}

#[test]
fn a_script_that_is_run_requires_from_the_disk() {
    let project = Project::new(&[
        ("default.project.json", "{ broken"),
        ("a.luau", "print(require('./b'))"),
        ("b.luau", "return 1"),
    ]);
    assert_eq!(project.run("run a.luau").stdout, "1\n");
}

#[test]
fn a_game_of_several_places_has_the_api_and_is_asked_to_choose() {
    let project = Project::new(&[
        ("src/a.luau", "--!strict\nprint(workspace.Gravity + 1, require(script.Parent.b))"),
        ("src/b.luau", "return 1"),
        ("lobby.project.json", &library("Lobby", "src")),
        ("match.project.json", &library("Match", "src")),
    ]);
    let outcome = project.run_in("src", "");
    assert!(!outcome.stdout.contains("unknown global"), "{outcome:?}");
    assert!(
        outcome.stderr.starts_with("hint: there are several Rojo project files"),
        "{outcome:?}"
    );
    let chosen = project.run("--project=lobby.project.json");
    assert_eq!((chosen.status, &*chosen.stderr), (0, ""));
    assert!(project.run("--platform=standard").stdout.contains("unknown global `workspace`"));
}
