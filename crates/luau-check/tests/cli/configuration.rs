//! `.luaurc`, `.config.luau` and mode comments.

use expect_test::expect;

use crate::support::*;

/// An error in strict mode only.
const LAX: &str = "require('./absent')\n";

#[test]
fn a_comment_beats_the_nearest_luaurc_which_beats_the_command_line() {
    let project = Project::new(&[
        ("plain.luau", LAX),
        ("loose/.luaurc", r#"{ "languageMode": "nonstrict" }"#),
        ("loose/inherits/a.luau", LAX),
        ("loose/marked.luau", "--!strict\nrequire('./absent')"),
        ("loose/tight/.luaurc", STRICT.1),
        ("loose/tight/a.luau", LAX),
        ("loose/tight/marked.luau", "--!nocheck\nrequire('./absent')"),
    ]);
    assert_eq!(project.error_lines(""), ["loose/marked.luau:2", "loose/tight/a.luau:1"]);
    assert_eq!(
        project.error_lines("--mode=strict"),
        ["loose/marked.luau:2", "loose/tight/a.luau:1", "plain.luau:1"]
    );
}

#[test]
fn a_luaurc_above_the_current_folder_applies() {
    let project = Project::new(&[STRICT, ("deep/down/a.luau", LAX)]);
    assert_eq!(project.run_in("deep/down", "").status, 1);
}

#[test]
fn a_luaurc_may_have_comments_and_trailing_commas() {
    let luaurc = "// ours\n{ '$schema': 'x', /* on */ \"languageMode\": \"strict\", \"globals\": [\"g\",], }";
    assert_eq!(Project::new(&[(".luaurc", luaurc), ("a.luau", LAX)]).error_lines(""), ["a.luau:1"]);
}

#[test]
fn the_base_luaurc_lies_below_all_others() {
    let project = Project::new(&[
        ("ci/base.json", r#"{ "languageMode": "strict", "aliases": { "lib": "../lib" } }"#),
        ("lib/util.luau", CLEAN),
        ("src/a.luau", "require('@lib/util')\nrequire('./absent')"),
        ("src/old/.luaurc", r#"{ "languageMode": "nocheck" }"#),
        ("src/old/b.luau", LAX),
    ]);
    assert_eq!(project.error_lines("--base-luaurc ci/base.json src"), ["src/a.luau:2"]);
}

#[test]
fn type_errors_can_be_warnings_and_lints_errors() {
    let source = "--!strict\nrequire('./absent')\nprint(1) -- luau-check: ignore[require-cycle]\n";
    let project = Project::new(&[(".luaurc", r#"{ "typeErrors": false }"#), ("a.luau", source)]);
    assert_eq!((project.found("").len(), project.run("").status), (2, 0));
    project.write(".luaurc", r#"{ "typeErrors": false, "lintErrors": true }"#);
    assert_eq!(project.error_lines(""), ["a.luau:3"]);
}

#[test]
fn a_broken_luaurc_is_named_once_with_the_cause_and_the_rest_is_checked() {
    let project = Project::new(&[
        ("syntax/.luaurc", "{\n  \"languageMode\": \"strict\"\n  \"globals\": []\n}"),
        ("syntax/a.luau", CLEAN),
        ("syntax/b.luau", FAULTY),
        (
            "keys/.luaurc",
            r#"{ "languagemode": 1, "lintErrors": "yes", "aliases": { "a/b": "." } }"#,
        ),
        ("keys/a.luau", CLEAN),
        ("values/.luaurc", r#"{ "languageMode": "strcit", "lint": { "UnusedIgnor": false } }"#),
        ("values/a.luau", CLEAN),
    ]);
    project.check("", expect![[r#"
        syntax/b.luau:2:8-27: (W0) TypeError: cannot find module `./missing`
        stderr: error: keys/.luaurc: `a/b` cannot name an alias: use letters, digits, `.`, `-` and `_`
        stderr: error: keys/.luaurc: `lintErrors` must be true or false, not `"yes"`
        stderr: error: keys/.luaurc: unknown key `languagemode`; did you mean `languageMode`?
        stderr: error: syntax/.luaurc:2:27: expected comma
        stderr: error: values/.luaurc: unknown lint `UnusedIgnor`; did you mean `UnusedIgnore`?
        stderr: error: values/.luaurc: unknown mode `strcit`; did you mean `strict`?
        exit 2
    "#]]);
}

#[test]
fn globals_add_up_and_lints_are_switched_nearest_last() {
    let source = "--!strict\nlocal unused = outer(inner)\n";
    let project = Project::new(&[
        (".luaurc", r#"{ "globals": ["outer"], "lint": { "LocalUnused": true, "*": false } }"#),
        ("a.luau", source),
        ("sub/.luaurc", r#"{ "globals": ["inner"], "lint": { "LocalUnused": false } }"#),
        ("sub/b.luau", source),
    ]);
    assert_eq!(project.found(""), ["a.luau:2 local-unused", "a.luau:2 unknown-global"]);
}

#[test]
fn a_config_script_is_run_and_nests_with_luaurc_files() {
    let script = r#"
        print("configuring")
        local aliases = {}
        for _, name in { "lib" } do aliases[name] = `./{name}` end
        return {
            other_tool = { run = function() end },
            luau = { languagemode = "strict", aliases = aliases, globals = { "host" }, lint = {} },
        }"#;
    let project = Project::new(&[
        (".luaurc", r#"{ "globals": ["outer"] }"#),
        ("src/.config.luau", script),
        ("src/lib/util.luau", CLEAN),
        ("src/a.luau", "host(outer, require('@lib/util'))\nrequire('./absent')"),
    ]);
    assert_eq!(project.found(""), ["src/a.luau:2 unresolved-require"]);
}

#[test]
fn a_config_script_that_fails_or_runs_away_is_named_with_the_cause() {
    let project = Project::new(&[("both/.luaurc", "{}")]);
    for (folder, script) in [
        ("both", "return {}"),
        ("circular", "local t = {} t.aliases = t return { luau = t }"),
        ("endless", "while true do pcall(function() while true do end end) end"),
        ("greedy", "return string.rep('x', 2 ^ 29)"),
        ("nothing", ""),
        ("raises", "\nerror('not today')"),
        ("requires", "return require('./a')"),
        ("syntax", "return { luau = }"),
    ] {
        project.write(&format!("{folder}/.config.luau"), script);
        project.write(&format!("{folder}/a.luau"), CLEAN);
    }
    project.check("", expect![[r#"
        stderr: error: both/.config.luau: there is a `.luaurc` beside it, and a folder may have only one of the two
        stderr: error: circular/.config.luau: `aliases` cannot hold a table
        stderr: error: endless/.config.luau: it did not finish within 10000000 steps
        stderr: error: greedy/.config.luau: it needs more than 64 MiB
        stderr: error: nothing/.config.luau: it must return one table: `return { luau = { ... } }`
        stderr: error: raises/.config.luau:2:1: not today
        stderr: error: requires/.config.luau:1:1: require is not available here
        stderr: error: syntax/.config.luau:1:1: expected an expression, found `}`
        exit 2
    "#]]);
}

#[test]
fn a_luaurc_is_read_as_loosely_as_luau_reads_it() {
    let luaurc = r#"{
        "languageMode": ["strict"], "paths": [], "lint": [], "other": { "tool": {} },
        "globals": "warn", "globals": ["task"],
        "aliases": { "net": ".\vendor\net" }, "aliases": { "utils": ".\\vendor\utils" }
    }"#;
    let project = Project::new(&[
        (".luaurc", luaurc),
        ("a.luau", "warn(task, require('@net'), require('@utils'))\nrequire('./absent')"),
        ("vendor/net.luau", CLEAN),
        ("vendor/utils.luau", CLEAN),
    ]);
    assert_eq!(project.found(""), ["a.luau:2 unresolved-require"]);
}

#[test]
fn a_config_script_may_have_other_keys_and_a_likely_slip_is_pointed_out() {
    let script = "return { luau = { languageMode = 'strict', future = { { {} } }, 1 } }";
    Project::new(&[(".config.luau", script), ("a.luau", LAX)]).check(
        "",
        expect![[r#"
            stderr: warning: .config.luau: unknown key `languageMode`; did you mean `languagemode`?
            exit 0
        "#]],
    );
}

#[test]
fn an_unknown_lint_gets_each_known_one_once() {
    let project =
        Project::new(&[(".luaurc", r#"{ "lint": { "qqqq": true } }"#), ("a.luau", CLEAN)]);
    assert_eq!(project.run("").stderr.matches("`UnreachableCode`").count(), 1);
}
