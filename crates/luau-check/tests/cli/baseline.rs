//! Failing on new diagnostics only.

use expect_test::expect;

use crate::support::*;

const SETTINGS: (&str, &str) = ("luau-check.toml", "mode = 'strict'\nbaseline = 'ci/known.json'");

fn baselined(files: &[(&str, &str)]) -> Project {
    let project = Project::new(&[&[SETTINGS, ("ci/.keep", "")], files].concat());
    assert_eq!(project.run("--update-baseline").status, 0);
    project
}

#[test]
fn the_file_has_no_positions() {
    let project =
        baselined(&[("a.luau", "require('x')\n  require('x')\nrequire( 'y' )"), ("b.luau", "")]);
    expect![[r#"
        {
          "version": 1,
          "files": {
            "../a.luau": [
              {
                "code": "unresolved-require",
                "source": "require( 'y' )",
                "count": 1
              },
              {
                "code": "unresolved-require",
                "source": "require('x')",
                "count": 2
              }
            ]
          }
        }
    "#]]
    .assert_eq(&project.read("ci/known.json"));
    project.run("").is(expect![[r#"
        Checked 2 files: no errors (3 in the baseline).
        exit 0
    "#]]);
}

#[test]
fn known_diagnostics_stay_hidden_when_lines_move_and_new_ones_fail() {
    let project = baselined(&[("a.luau", "require('x')\nrequire('y')\n")]);
    project.write("a.luau", "\n\ndo\r\n\trequire('y')\r\nend\nrequire('x')\n");
    assert_eq!(project.found(""), [""; 0]);
    project.write("a.luau", "require('new')\nrequire('x')\nrequire('x')\n");
    assert_eq!(project.error_lines(""), ["a.luau:1", "a.luau:3"]);
}

#[test]
fn it_applies_from_any_folder() {
    assert_eq!(baselined(&[("src/a.luau", FAULTY)]).run_in("src", "").status, 0);
}

#[test]
fn updating_some_files_keeps_the_others_and_drops_the_deleted() {
    let project =
        baselined(&[("fixed.luau", FAULTY), ("kept.luau", FAULTY), ("gone.luau", FAULTY)]);
    project.write("fixed.luau", CLEAN);
    std::fs::remove_file(project.root.join("gone.luau")).unwrap();
    assert_eq!(project.run("--update-baseline fixed.luau").status, 0);
    let known = project.read("ci/known.json");
    assert!(
        known.contains("kept") && !known.contains("fixed") && !known.contains("gone"),
        "{known}"
    );
}

#[test]
fn a_syntax_error_is_never_known() {
    let project = baselined(&[("a.luau", CLEAN)]);
    project.write("a.luau", "print(1,)");
    assert_eq!(project.run("--update-baseline").status, 1);
    assert_eq!(project.found(""), ["a.luau:1 syntax-error"]);
}

#[test]
fn a_file_that_is_no_baseline_is_named_and_left_alone() {
    let project = Project::new(&[("a.luau", CLEAN), ("new.json", r#"{ "version": 2, "x": 1 }"#)]);
    project.check(
        "--update-baseline",
        expect![[r#"
        stderr: error: no baseline to update: name one with `--baseline PATH`
        exit 2
    "#]],
    );
    project.check(
        "--baseline absent.json",
        expect![[r#"
        stderr: error: absent.json: no such file or folder
        exit 2
    "#]],
    );
    project.check(
        "--baseline new.json --update-baseline",
        expect![[r#"
        stderr: error: new.json: this baseline has version 2, but this luau-check reads 1
        exit 2
    "#]],
    );
    assert_eq!(project.run("--baseline a.luau --update-baseline").status, 2);
    assert_eq!(project.read("a.luau"), CLEAN);
}
