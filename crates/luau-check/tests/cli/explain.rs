//! `luau-check explain`

use expect_test::expect;

use crate::support::*;

#[test]
fn the_example_of_each_code_raises_it() {
    let project =
        Project::new(&[(".luaurc", r#"{ "languageMode": "strict", "lint": { "*": true } }"#)]);
    analysis::codes()
        .for_each(|code| project.write(&format!("{}/example.luau", code.name), code.example));
    project.write("roblox.d.luau", include_str!("roblox.d.luau"));
    project.write(
        "map.json",
        r#"{ "name": "Example", "className": "ModuleScript", "filePaths": ["unknown-child/example.luau"] }"#,
    );
    let found = project.found("--definitions roblox.d.luau --sourcemap map.json");
    let is_raised = |name: &str| {
        found
            .iter()
            .any(|it| it.starts_with(&format!("{name}/")) && it.ends_with(&format!(" {name}")))
    };
    let silent: Vec<_> =
        analysis::codes().map(|code| code.name).filter(|name| !is_raised(name)).collect();
    assert_eq!(silent, [""; 0], "{found:#?}");
}

#[test]
fn codes_are_listed_once_each_in_kebab_case() {
    let list = Project::new(&[]).run("explain").stdout;
    let names: Vec<_> = list.lines().filter_map(|line| line.split(' ').next()).collect();
    assert_eq!(names.len(), analysis::codes().count());
    assert!(names.is_sorted_by(|a, b| a < b), "{list}");
    assert!(names.concat().bytes().all(|byte| byte.is_ascii_lowercase() || byte == b'-'), "{list}");
}

#[test]
fn a_code_is_explained_with_its_example() {
    Project::new(&[]).run("explain dynamic-require").is(expect![[r#"
        dynamic-require (TypeError)

        The argument of `require` is only known at run time, so the module's type is unknown.
        If that is intended, cast the call: `require(path) :: Plugin`, or `:: any`. Only strict
        mode reports this.

        Example, in strict mode:

            local function load(name: string)
                return require("./plugins/" .. name)
            end
            return load
        exit 0
    "#]]);
}

#[test]
fn a_lint_is_also_found_by_its_luau_name() {
    let project = Project::new(&[]);
    assert_eq!(project.run("explain UnusedIgnore"), project.run("explain unused-ignore"));
    assert_eq!(project.run("explain UnusedIgnore").status, 0);
}

#[test]
fn an_unknown_code_gets_a_suggestion() {
    Project::new(&[]).run("explain require-cylce").is(expect![[r#"
        stderr: error: unknown code `require-cylce`; did you mean `require-cycle`?
        exit 2
    "#]]);
}
