//! Nothing in a source, a file name or an argument may act as a command to a CI runner.

use expect_test::expect;

use crate::support::*;

const FORMATS: [&str; 7] = ["pretty", "plain", "default", "gnu", "json", "github", "sarif"];

/// In an excerpt, across the edge of a marked range, in a message and in a help.
const SOURCE: &str = "--!strict
require('./##[warning]a\\n::warning::b\\r  ::warning::c') -- ##vso[task.complete]
local n: number = '##[warning]' --\r--[[\r::warning::d]]
print(##[warning])
";

fn names() -> Vec<&'static str> {
    let mut names = vec!["##[warning]e.luau"];
    if cfg!(unix) {
        names.extend([
            "::warning::f.luau",
            " \u{a0}::warning::g.luau",
            "h\n::warning::h.luau",
            "i\r::warning::i.luau",
        ]);
    }
    names
}

/// The lines that a runner would act on, other than the annotations that `github` means to make.
fn commands(outcome: &Outcome) -> Vec<&str> {
    let lines =
        [&outcome.stdout, &outcome.stderr].into_iter().flat_map(|it| it.split(['\n', '\r']));
    let is_command = |line: &&str| {
        let is_own = line.starts_with("::error file=") || line.starts_with("::warning file=");
        let name = line.trim_start().strip_prefix("::").unwrap_or_default();
        (name.starts_with(char::is_alphabetic) && !is_own)
            || line.contains("##[")
            || line.contains("##vso[")
    };
    lines.filter(is_command).collect()
}

#[track_caller]
fn assert_harmless(outcome: &Outcome) {
    assert_eq!(commands(outcome), [""; 0]);
    let shown = format!("{}{}", outcome.stdout, outcome.stderr);
    assert!(shown.contains("warning]") || shown.contains("warning::"), "{shown}");
}

fn project_of(text: &str) -> Project {
    Project::new(&Vec::from_iter(names().into_iter().map(|name| (name, text))))
}

#[test]
fn no_format_makes_a_command_of_a_source_or_a_name() {
    let project = project_of(SOURCE);
    project.write(".luaurc", r###"{ "##[warning]\n::warning::j": 1 }"###);
    for format in FORMATS {
        for command in ["", "--coverage", "lower . --out out"] {
            assert_harmless(&project.run(&format!("{command} --formatter={format}")));
        }
    }
}

#[test]
fn json_still_holds_the_very_text() {
    let project = Project::new(&[("##[a].luau", "--!strict\nrequire('./##[b]')")]);
    let found = &project.run("--formatter=json").json_lines()[0];
    assert_eq!(found["path"], "##[a].luau");
    assert_eq!(found["message"], "cannot find module `./##[b]`");
}

#[cfg(unix)]
#[test]
fn a_name_that_starts_with_colons_still_leads_to_its_file() {
    Project::new(&[("::error::a.luau", FAULTY)]).check(
        "",
        expect![[r#"
        ./::error::a.luau:2:8-27: (W0) TypeError: cannot find module `./missing`
        exit 1
    "#]],
    );
}

#[test]
fn marks_line_up_after_an_escaped_command() {
    Project::new(&[STRICT, ("a.luau", "print('##[group]', nope)")]).run("").is(expect![[r#"
        error[unknown-global]: unknown global `nope`
         --> a.luau:1:20
          |
        1 | print('##\u{5b}group]', nope)
          |                         ^^^^

        Checked 1 file: 1 error.
        exit 1
    "#]]);
}

#[test]
fn a_diff_escapes_commands_and_nothing_else() {
    let text = "local s = [[\n  ::warning::a\n]]\nlocal  t = '##[warning]' -- # [b] ## [c]\n";
    Project::new(&[("a.luau", text)]).run("fmt --check").is(expect![[r###"
        --- a.luau
        +++ a.luau
        @@ -1,4 +1,4 @@
         local s = [[
           \u{3a}:warning::a
         ]]
        -local  t = '##\u{5b}warning]' -- # [b] ## [c]
        +local t = "##\u{5b}warning]" -- # [b] ## [c]
        stderr: 1 of 1 file would change.
        exit 1
    "###]]);
    assert_harmless(&project_of("local  s = [[\r::warning::a\r]]\n").run("fmt --check"));
    assert_harmless(&project_of(SOURCE).run("fmt"));

    let cast = Project::new(&[("a.luau", "local  a = b\n-- stylua: ignore\nreturn a\n\t::any\n")]);
    assert!(cast.run("fmt --check").stdout.ends_with("\n \t::any\n"));
}

#[test]
fn lowering_names_its_files_harmlessly() {
    let project =
        Project::new(&[("src/a.luau", "require('../##[warning]')"), ("##[warning].luau", CLEAN)]);
    let outcome = project.run("lower src --out ##[warning]out");
    assert_eq!(outcome.status, 0);
    assert_harmless(&outcome);
}

#[test]
fn a_scripts_error_is_no_command_but_what_it_prints_is_its_own() {
    let project = Project::new(&[
        ("a.luau", "error('##[warning]a\\n ::warning::b\\r::warning::c')"),
        ("b.luau", "print('::notice::done')"),
    ]);
    assert_harmless(&project.run("run a.luau"));
    assert_eq!(project.run("run b.luau").stdout, "::notice::done\n");
}

#[test]
fn a_bad_argument_is_quoted_harmlessly() {
    for argument in ["--##[warning]a.luau", "--a\n::warning::b.luau", "##[warning]absent"] {
        let outcome = Outcome::of(Project::new(&[]).command("").arg(argument));
        assert_eq!(outcome.status, 2);
        assert_harmless(&outcome);
    }
}
