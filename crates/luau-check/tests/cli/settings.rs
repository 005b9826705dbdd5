//! `luau-check.toml`, and luau-lsp's `--settings`.

use expect_test::expect;

use crate::support::*;

#[test]
fn paths_in_the_settings_file_are_relative_to_it_from_any_folder() {
    let project = Project::new(&[
        ("game/luau-check.toml", "mode = 'strict'\nignore = ['src/generated']\n"),
        ("game/src/a.luau", "require('./absent')"),
        ("game/src/generated/b.luau", FAULTY),
    ]);
    for (folder, path) in [("game", ""), ("game/src", ""), (".", "game/src")] {
        let outcome = project.run_in(folder, path);
        assert!(outcome.stdout.ends_with("Checked 1 file: 1 error.\n"), "{folder}: {outcome:?}");
    }
}

#[test]
fn the_command_line_overrides_values_and_adds_to_lists() {
    let project = Project::new(&[
        ("luau-check.toml", "mode = 'strict'\nignore = ['a.luau']\n"),
        ("a.luau", FAULTY),
        ("b.luau", FAULTY),
        ("c.luau", "require('./absent')"),
    ]);
    assert_eq!(project.error_lines(""), ["b.luau:2", "c.luau:1"]);
    assert_eq!(project.error_lines("--mode=nonstrict --ignore b.luau"), [""; 0]);
}

#[test]
fn another_settings_file_can_be_named() {
    let project = Project::new(&[
        ("luau-check.toml", ""),
        ("ci.toml", "deny-warnings = true"),
        ("a.luau", "print(1) -- luau-check: ignore[require-cycle]\n"),
    ]);
    assert_eq!((project.run("").status, project.run("--config ci.toml").status), (0, 1));
    project.check(
        "--config absent.toml --ignore a.luau",
        expect![[r#"
        stderr: error: absent.toml: no such file or folder
        exit 2
    "#]],
    );
}

#[test]
fn a_wrong_setting_is_located_and_gets_a_suggestion() {
    let settings =
        "sourcmap = 'x'\ndeny_warnings = true\nignore = 'a'\nplatform = 'roblx'\nzzz = 1\n";
    let project = Project::new(&[("luau-check.toml", settings), ("a.luau", CLEAN)]);
    project.check("", expect![[r#"
        stderr: error: luau-check.toml:1:1: unknown key `sourcmap`; did you mean `sourcemap`?
        stderr: error: luau-check.toml:2:1: unknown key `deny_warnings`; did you mean `deny-warnings`?
        stderr: error: luau-check.toml:3:1: `ignore` must be a list of strings
        stderr: error: luau-check.toml:4:1: unknown platform `roblx`; did you mean `roblox`?
        stderr: error: luau-check.toml:5:1: unknown key `zzz`; expected one of `mode`, `definitions`, `documentation`, `project`, `sourcemap`, `platform`, `ignore`, `base-luaurc`, `baseline`, `deny-warnings`, `pedantic`, `strict-dm-types`, `rules`
        exit 2
    "#]]);
    project.write("luau-check.toml", "\nmode = \"strict\n");
    project.check(
        "",
        expect![[r#"
        stderr: error: luau-check.toml:2:15: invalid basic string, expected `"`
        exit 2
    "#]],
    );
}

#[test]
fn luau_lsp_settings_apply_dotted_or_nested() {
    let dotted = r#"{
        // For other tools:
        "editor.tabSize": 4, "luau-lsp.hover.enabled": true,
        "luau-lsp.ignoreGlobs": ["**/_Index/**"],
        "luau-lsp.require.directoryAliases": { "@lib/": "lib/" },
    }"#;
    let nested = r#"{ "luau-lsp": {
        "ignoreGlobs": ["**/_Index/**"], "require": { "directoryAliases": { "@lib": "lib" } }
    } }"#;
    let project = Project::new(&[
        ("a.luau", "--!strict\nrequire('@lib/util')"),
        ("lib/util.luau", CLEAN),
        ("Packages/_Index/b.luau", FAULTY),
    ]);
    assert_eq!(project.error_lines("").len(), 2);
    for settings in [dotted, nested] {
        project.write(".vscode/settings.json", settings);
        assert_eq!(project.found("--settings .vscode/settings.json"), [""; 0]);
    }
}
