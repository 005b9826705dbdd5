//! Paths, standard input, exit statuses, and the peers' command lines.

use std::process::Stdio;

use expect_test::expect;

use crate::support::*;

#[test]
fn checks_the_current_folder_by_default() {
    let project = Project::new(&[("a.luau", CLEAN), ("sub/b.lua", CLEAN), ("notes.txt", "= =")]);
    project.run("").is(expect![[r#"
        Checked 2 files: no errors.
        exit 0
    "#]]);
}

#[test]
fn check_and_analyze_name_the_default_command() {
    let project = Project::new(&[("a.luau", FAULTY), ("b.luau", FAULTY)]);
    let bare = project.run("a.luau");
    assert_eq!(bare.status, 1);
    assert_eq!(project.run("check a.luau"), bare);
    assert_eq!(project.run("analyze a.luau"), bare);
}

#[test]
fn a_file_named_in_several_ways_is_checked_once() {
    let project = Project::new(&[("src/a.luau", FAULTY)]);
    assert_eq!(
        project.found("src src/a.luau ./src/../src/a.luau"),
        ["src/a.luau:2 unresolved-require"]
    );
}

#[test]
fn a_named_file_needs_no_extension() {
    assert_eq!(Project::new(&[("tool", FAULTY)]).found("tool"), ["tool:2 unresolved-require"]);
}

#[test]
fn a_missing_path_fails_but_the_others_are_checked() {
    Project::new(&[("a.luau", FAULTY)]).check(
        "absent.luau a.luau",
        expect![[r#"
        a.luau:2:8-27: (W0) TypeError: cannot find module `./missing`
        stderr: error: absent.luau: no such file or folder
        exit 2
    "#]],
    );
}

#[test]
fn a_folder_without_luau_fails() {
    Project::new(&[("docs/index.md", "")]).check(
        "docs",
        expect![[r#"
        stderr: error: nothing to check in `docs`: no .luau or .lua file, or only ignored ones
        exit 2
    "#]],
    );
}

#[test]
fn standard_input_is_configured_and_requires_like_a_file_in_the_current_folder() {
    let project = Project::new(&[STRICT, ("here.luau", CLEAN)]);
    let input = b"require('./here')\nrequire('./absent')\n";
    project.run_with_input("--formatter=plain -", input).is(expect![[r#"
        stdin:2:1-19: (W0) TypeError: cannot find module `./absent`
        exit 1
    "#]]);
}

#[test]
fn bad_arguments_fail_and_are_named() {
    let project = Project::new(&[("a.luau", CLEAN)]);
    for (arguments, named) in [
        ("--formatter=xml", "xml"),
        ("--mode=loose", "loose"),
        ("-j 0", "--jobs"),
        ("--no-such-flag", "--no-such-flag"),
        ("--watch -", "standard input"),
        ("--ignore a[", "a["),
    ] {
        let outcome = project.run(arguments);
        assert_eq!(outcome.status, 2, "{arguments}");
        assert!(outcome.stderr.contains(named), "{outcome:?}");
    }
}

#[test]
fn help_and_version_succeed() {
    let project = Project::new(&[]);
    assert_eq!(
        project.run("--version").stdout,
        format!(
            "luau-check {} (Roblox API of {})\n",
            env!("CARGO_PKG_VERSION"),
            analysis::roblox_api_date()
        )
    );
    let help = project.run("--help");
    assert_eq!(help.status, 0);
    assert!(help.stdout.contains("--formatter") && help.stdout.contains("Exit status"));
}

#[test]
fn the_peers_switches_change_nothing() {
    let project = Project::new(&[("a.luau", FAULTY)]);
    let switches = "--solver=old --flag:LuauSolverV2=true --flag Other=1 --fflags=A=true,B=false \
        --no-flags-enabled --no-strict-dm-types --platform roblox";
    assert_eq!(project.run(&format!("analyze {switches} a.luau")), project.run("a.luau"));
}

#[test]
fn warnings_fail_only_when_denied() {
    let project = Project::new(&[("a.luau", "print(1) -- luau-check: ignore[require-cycle]\n")]);
    assert_eq!(project.run("").status, 0);
    assert_eq!(project.run("--deny-warnings").status, 1);
}

#[test]
fn a_reader_that_leaves_early_does_not_change_the_status() {
    let project = Project::new(&[STRICT, ("a.luau", &"require('x')\n".repeat(3000))]);
    let mut child =
        project.command("").stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    drop(child.stdout.take());
    let output = child.wait_with_output().unwrap();
    assert_eq!((output.status.code(), output.stderr.as_slice()), (Some(1), b"".as_slice()));
}

#[test]
fn completions_know_the_options() {
    for shell in ["bash", "zsh", "fish", "powershell"] {
        let outcome = Project::new(&[]).run(&format!("completions {shell}"));
        assert!(outcome.status == 0 && outcome.stdout.contains("deny-warnings"), "{shell}");
    }
}

#[test]
fn the_bundled_examples_are_clean() {
    let examples = concat!(env!("CARGO_MANIFEST_DIR"), "/../../examples");
    let outcome = Project::new(&[]).run_in(examples, "--deny-warnings");
    assert_eq!(outcome.status, 0, "{outcome:?}");
}
