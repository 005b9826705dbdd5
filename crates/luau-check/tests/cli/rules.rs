//! How severe a diagnostic is: loose findings, `--pedantic` and `[rules]`.

use expect_test::expect;

use crate::support::*;

/// A type error, a loose finding and a lint.
const MAIN: &str = "--!strict
local count: number = 'three'
print(count, script.Settings)
local unused = 1
";

fn project(main: &str, toml: &str) -> Project {
    let toml = format!("definitions = ['roblox.d.luau']\nsourcemap = 'map.json'\n{toml}");
    Project::new(&[
        ("luau-check.toml", &toml),
        ("roblox.d.luau", include_str!("roblox.d.luau")),
        (
            "map.json",
            r#"{ "name": "Main", "className": "ModuleScript", "filePaths": ["main.luau"] }"#,
        ),
        ("main.luau", main),
    ])
}

/// `SEVERITY KIND` for each diagnostic.
#[track_caller]
fn judged(project: &Project, arguments: &str) -> Vec<String> {
    let outcome = project.run(&format!("--formatter=json main.luau {arguments}"));
    assert_eq!(outcome.stderr, "");
    let brief =
        |it: serde_json::Value| format!("{} {}", it["severity"], it["kind"]).replace('"', "");
    outcome.json_lines().into_iter().map(brief).collect()
}

#[test]
fn what_is_loose_is_a_warning_unless_the_check_is_pedantic() {
    let (plain, pedantic) = (project(MAIN, ""), project(MAIN, "pedantic = true"));
    assert_eq!(
        judged(&plain, ""),
        ["error TypeError", "warning UnknownChild", "warning LocalUnused"]
    );
    assert_eq!(
        judged(&pedantic, ""),
        ["error TypeError", "error TypeError", "warning LocalUnused"]
    );
    assert_eq!(judged(&plain, "--pedantic"), judged(&pedantic, ""));
    assert_eq!(pedantic.found("main.luau")[1], "main.luau:3 unknown-child");
}

#[test]
fn an_unknown_child_can_be_allowed_in_three_ways() {
    let expected = ["error TypeError", "warning LocalUnused"];
    assert_eq!(judged(&project(MAIN, "strict-dm-types = false"), ""), expected);
    let project = project(MAIN, "");
    assert_eq!(judged(&project, "--pedantic --no-strict-dm-types"), expected);
    project.write("lsp.json", r#"{ "luau-lsp.diagnostics.strictDatamodelTypes": false }"#);
    assert_eq!(judged(&project, "--settings lsp.json"), expected);
}

#[test]
fn what_cannot_be_a_child_stays_an_error() {
    let main = "--!strict
        script:Destory()
        script.Settings = 1
        print(script.Parnet, script.Nmae)
        print(script.Clones, script['My Settings'], workspace.Map)";
    assert_eq!(
        judged(&project(main, ""), ""),
        [vec!["error TypeError"; 4], vec!["warning UnknownChild"; 3]].concat()
    );
}

#[test]
fn a_rule_sets_any_code_and_beats_the_other_settings() {
    let rules = "[rules]\ntype-mismatch = 'warn'\nunknown-child = 'error'\nLocalUnused = 'error'";
    let promoted = project(MAIN, rules);
    promoted.write(".luaurc", r#"{ "typeErrors": false, "lint": { "*": false } }"#);
    assert_eq!(
        judged(&promoted, ""),
        ["warning TypeWarning", "error TypeError", "error LocalUnused"]
    );

    let rules = "[rules]\ntype-mismatch = 'off'\nunknown-child = 'warn'\nlocal-unused = 'off'";
    assert_eq!(judged(&project(MAIN, rules), "--pedantic"), ["warning UnknownChild"]);
}

#[test]
fn a_comment_for_a_code_that_is_off_is_not_unused() {
    let main = "--!strict\nlocal _: number = '' -- luau-check: ignore[type-mismatch]";
    assert_eq!(judged(&project(main, "[rules]\ntype-mismatch = 'off'"), ""), [""; 0]);
}

#[test]
fn a_comment_may_name_the_former_code_the_present_one_or_both() {
    let main = "--!strict
        print(script.Settings) -- luau-check: ignore[unknown-field]
        print(script.Settings) -- luau-check: ignore[unknown-child]
        print(script.Settings) -- luau-check: ignore[unknown-child, unknown-field]
        print(script.Settings) -- luau-check: ignore[require-cycle]";
    assert_eq!(
        project(main, "").found("main.luau"),
        ["main.luau:5 unknown-child", "main.luau:5 unused-ignore"]
    );
}

#[test]
fn a_faulty_rule_is_named_with_its_line_and_the_others_apply() {
    let rules = "[rules]
type-mismtach = 'off'
nothing-like-it = 'off'
syntax-error = 'warn'
unknown-child = true
mode = 'strict'
type-mismatch = 'off'";
    project(MAIN, rules).check("main.luau", expect![[r#"
        main.luau:3:21-28: (W0) UnknownChild: `Main` has no child or property `Settings`
        main.luau:4:7-12: (W0) LocalUnused: variable `unused` is never used
        stderr: error: luau-check.toml:7:1: `unknown-child` must be "error", "warn" or "off"
        stderr: error: luau-check.toml:8:1: `mode` must come before `[rules]`
        stderr: error: luau-check.toml:4:1: unknown code `type-mismtach`; did you mean `type-mismatch`?
        stderr: error: luau-check.toml:5:1: unknown code `nothing-like-it`; `luau-check explain` lists them all
        stderr: error: luau-check.toml:6:1: `syntax-error` is always an error: the file does not compile
        exit 2
    "#]]);
}
