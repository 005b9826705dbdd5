//! `--definitions`

use expect_test::expect;

use crate::support::*;

fn project() -> Project {
    Project::new(&[
        (
            "types/host.d.luau",
            "declare class Window\n\ttitle: string\nend\nexport type Title = string",
        ),
        (
            "types/api.d.luau",
            "declare function open(title: Title): Window\ndeclare version: number",
        ),
        ("src/a.luau", "--!strict\nlocal window: Window = open('a')\nwindow.title = version\n"),
    ])
}

#[test]
fn each_spelling_loads_files_in_order() {
    assert_eq!(project().error_lines("src"), ["src/a.luau:2", "src/a.luau:3"]);
    for options in [
        "--definitions types/host.d.luau --definitions=types/api.d.luau",
        "--defs @host=types/host.d.luau --defs=@api=types/api.d.luau",
        "--definitions:@host=types/host.d.luau --defs:api=types/api.d.luau",
    ] {
        assert_eq!(
            project().found(&format!("{options} src")),
            ["src/a.luau:3 type-mismatch"],
            "{options}"
        );
    }
}

#[test]
fn a_definition_file_inside_the_checked_folder_is_no_module() {
    let found = project().found("--defs types/host.d.luau --defs types/api.d.luau");
    assert_eq!(found, ["src/a.luau:3 type-mismatch"]);
}

#[test]
fn luau_lsp_settings_can_list_them() {
    let project = project();
    let files = r#"["types/host.d.luau", "types/api.d.luau"]"#;
    project.write("settings.json", format!(r#"{{ "luau-lsp.types.definitionFiles": {files} }}"#));
    assert_eq!(project.found("--settings settings.json"), ["src/a.luau:3 type-mismatch"]);
}

#[test]
fn faults_in_them_are_reported_and_the_rest_is_used() {
    let project = project();
    project.write(".gitignore", "types");
    let found = project.error_lines("--defs types/api.d.luau src");
    assert_eq!(found, ["src/a.luau:2", "types/api.d.luau:1"]);
    assert_eq!(project.error_lines("--defs types/api.d.luau --ignore types src"), ["src/a.luau:2"]);
}

#[test]
fn a_missing_one_is_named() {
    Project::new(&[("a.luau", CLEAN)]).check(
        "--defs absent.d.luau",
        expect![[r#"
        stderr: error: absent.d.luau: no such file or folder
        exit 2
    "#]],
    );
}

#[test]
fn those_of_roblox_load_first_wherever_they_are_named() {
    let project = Project::new(&[
        ("roblox.d.luau", include_str!("roblox.d.luau")),
        ("tests.d.luau", "declare class InstanceMock end\ndeclare function mount(): Part"),
        ("a.luau", "--!strict\nmount().Anchored = 1"),
    ]);
    let found = project.found("--defs tests.d.luau --defs roblox.d.luau a.luau");
    assert_eq!(found, ["a.luau:2 type-mismatch"]);
}

#[cfg(unix)]
#[test]
fn a_path_may_start_at_the_home_folder() {
    let project = project();
    project.write("src/luau-check.toml", "definitions = ['~/host.d.luau']");
    let mut command = project.command("--formatter=json --defs=@api=~/api.d.luau src");
    let found = Outcome::of(command.env("HOME", project.root.join("types"))).json_lines();
    assert_eq!(found.iter().map(|it| &it["code"]).collect::<Vec<_>>(), ["type-mismatch"]);
}
