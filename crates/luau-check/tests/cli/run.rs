//! `luau-check run`

use std::io::{BufRead, BufReader};
use std::process::Stdio;

use expect_test::expect;

use crate::support::{Outcome, Project};

#[test]
fn everything_after_the_file_goes_to_the_script() {
    let project = Project::new(&[("main.luau", "local unused = 1\nprint(...)")]);
    project.run("run main.luau one --no-check --flag:x -- two").is(expect![[r#"
        one	--no-check	--flag:x	--	two
        exit 0
    "#]]);
    assert_eq!(project.run_with_input("run - piped", b"print(...)").stdout, "piped\n");
}

#[test]
fn an_error_in_a_required_module_stops_the_run_unless_it_is_not_checked() {
    let project = Project::new(&[
        ("main.luau", "print(require('./wrong'))"),
        ("wrong.luau", "--!strict\nlocal n: number = 'text'\nreturn n"),
    ]);
    let refused = project.run("run main.luau");
    assert_eq!((refused.status, &*refused.stdout), (1, ""));
    assert!(refused.stderr.contains("wrong.luau:2") && refused.stderr.contains("--no-check"));
    assert_eq!(project.run("run --no-check main.luau").stdout, "text\n");
}

#[test]
fn an_uncaught_error_comes_after_the_output_with_a_traceback() {
    let project = Project::new(&[
        ("main.luau", "print('before')\nrequire('./lib/fail').now()"),
        ("lib/fail.luau", "return { now = function()\n\terror('broken\\27[2J')\nend }"),
        ("syntax.luau", "print('never')\nlocal = 1"),
    ]);
    project.run("run main.luau").is(expect![[r#"
        before
        stderr: error: lib/fail.luau:2: broken\u{1b}[2J
        stderr:   at [C] function error
        stderr:   at lib/fail.luau:2 function now
        stderr:   at main.luau:2
        exit 1
    "#]]);
    project.run("run --no-check syntax.luau").is(expect![[r#"
        stderr: error: syntax.luau:2: expected a variable name, found `=`
        exit 1
    "#]]);
}

#[test]
fn a_module_loads_once_however_it_is_reached() {
    let project = Project::new(&[
        (".luaurc", r#"{ "aliases": { "lib": "lib" } }"#),
        ("lib/init.luau", "print('loading')\nreturn { require('@self/types') }"),
        ("lib/types.luau", "export type Id = number"),
        ("app/main.luau", "print(require('@lib') == require('../lib'))"),
    ]);
    assert_eq!(project.run("run --no-check app/main.luau").stdout, "loading\ntrue\n");
}

#[test]
fn a_failed_require_is_an_error_that_names_its_cause() {
    let main =
        "for _, path in { './absent', 'bare', '@none/x', './a', './two', './bad', './bad' } do
        print((select(2, pcall(require, path))))
    end";
    let project = Project::new(&[
        ("main.luau", main),
        ("a.luau", "return require('./b')"),
        ("b.luau", "return require('./a')"),
        ("two.luau", "return 1, 2"),
        ("bad.luau", "error('while loading')"),
    ]);
    project.run("run --no-check main.luau").is(expect![[r#"
        cannot require "./absent": there is no module at `absent`
        cannot require "bare": a path must start with `./`, `../` or `@`
        cannot require "@none/x": there is no alias `@none`
        b.luau:1: cyclic require: a.luau is still loading, and does not use 'export'
        module must return a single value
        bad.luau:1: while loading
        bad.luau:1: while loading
        exit 0
    "#]]);
}

#[test]
fn a_long_chain_of_requires_runs() {
    let project =
        Project::new(&[("main.luau", "print(require('./1'))"), ("5000.luau", "return 1")]);
    for n in 1..5000 {
        project.write(&format!("{n}.luau"), format!("return require('./{}') + 1", n + 1));
    }
    assert_eq!(project.run("run --no-check main.luau").stdout, "5000\n");
}

#[test]
fn limits_stop_a_script_and_say_which() {
    let project = Project::new(&[
        ("spin.luau", "while true do pcall(string.find, ('a'):rep(99), ('a*'):rep(30) .. 'b') end"),
        ("grow.luau", "pcall(string.rep, 'x', 1e9)"),
    ]);
    let stopped = project.run("run --timeout 50ms spin.luau");
    let message = "error: time limit exceeded: the script ran for more than 50ms (--timeout)\n";
    assert!(stopped.status == 1 && stopped.stderr.starts_with(message), "{stopped:?}");
    project.run("run --memory-limit 8M grow.luau").is(expect![[r#"
        stderr: error: memory limit exceeded: the script needs more than 8.00 MiB (--memory-limit)
        stderr:   at [C] function rep
        stderr:   at [C] function pcall
        stderr:   at grow.luau:1
        exit 1
    "#]]);
}

#[test]
fn what_cannot_be_run_is_named() {
    let project = Project::new(&[("folder/main.luau", "")]);
    for (arguments, cause) in [
        ("absent.luau", "absent.luau"),
        ("folder", "is a folder"),
        ("--timeout 0 folder/main.luau", "a positive time"),
        ("--memory-limit 5parsecs folder/main.luau", "a positive size"),
    ] {
        let outcome = project.run(&format!("run {arguments}"));
        assert!(outcome.status == 2 && outcome.stderr.contains(cause), "{outcome:?}");
    }
}

#[test]
fn a_closed_output_ends_the_script_quietly() {
    let project = Project::new(&[("main.luau", "while true do pcall(print, 'line') end")]);
    let mut command = project.command("run main.luau");
    let mut child = command.stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    let first = BufReader::new(child.stdout.take().unwrap()).lines().next();
    assert_eq!(first.unwrap().unwrap(), "line");
    let ended = child.wait_with_output().unwrap();
    assert!(ended.status.success() && ended.stderr.is_empty(), "{ended:?}");
}

#[test]
fn the_benchmarks_and_record_cases_pass_the_checker() {
    let repository = std::path::Path::new(env!("CARGO_MANIFEST_DIR")).join("../..");
    let mut command = Project::new(&[]).command("benchmarks/runtime test-data/run/records");
    let outcome = Outcome::of(command.current_dir(repository));
    assert_eq!(outcome.status, 0, "{}", outcome.stdout);
}

#[test]
fn local_time_follows_the_zone() {
    // Elsewhere the database is the system's, which a bare container lacks.
    let has_database = cfg!(windows) || std::path::Path::new("/usr/share/zoneinfo/Asia").exists();
    let project = Project::new(&[("a.luau", "print(os.date('%H:%M %z', 86400))")]);
    let zone = if has_database { "Asia/Tokyo" } else { "JST-9" };
    assert_eq!(Outcome::of(project.command("run a.luau").env("TZ", zone)).stdout, "09:00 +0900\n");
}
