//! Which files a folder stands for.

use crate::support::*;

fn faulty(paths: &[&str]) -> Project {
    Project::new(&paths.iter().map(|path| (*path, FAULTY)).collect::<Vec<_>>())
}

#[test]
fn gitignore_rules_nest_and_can_be_negated() {
    let project =
        faulty(&["a.luau", "a.gen.luau", "out/b.luau", "src/keep.gen.luau", "src/out/c.luau"]);
    project.write(".gitignore", "/out\n*.gen.luau\n");
    project.write("src/.gitignore", "!keep.gen.luau\n");
    assert_eq!(project.error_lines(""), ["a.luau:2", "src/keep.gen.luau:2", "src/out/c.luau:2"]);
}

#[test]
fn a_gitignore_above_the_folder_applies_up_to_the_repository() {
    let project =
        faulty(&["src/a.luau", "src/a.gen.luau", "clone/b.gen.luau", "clone/.git/c.luau"]);
    project.write(".gitignore", "*.gen.luau\n");
    assert_eq!(project.error_lines("src clone"), ["clone/b.gen.luau:2", "src/a.luau:2"]);
}

#[test]
fn naming_a_path_overrides_gitignore() {
    let project = faulty(&["out/a.luau", "out/deep/b.luau"]);
    project.write("out/main.luau", "require('./a')");
    project.write(".gitignore", "out/\nout/**\n");
    assert_eq!(project.error_lines("out"), ["out/a.luau:2", "out/deep/b.luau:2"]);
    assert_eq!(project.error_lines("out/main.luau"), ["out/a.luau:2"]);
}

#[test]
fn an_ignored_file_is_read_when_required_but_not_reported() {
    let project = faulty(&["Packages/lib.luau"]);
    project.write("src/a.luau", "--!strict\nrequire('../Packages/lib')");
    assert_eq!(project.error_lines("src"), ["Packages/lib.luau:2"]);
    for pattern in ["Packages", "Packages/**", "./Packages/*", "**/Packages/**", "lib.luau"] {
        assert_eq!(project.found(&format!("--ignore {pattern} src")), [""; 0], "{pattern}");
    }
    project.write(".gitignore", "Packages\n");
    assert_eq!(project.found("src"), [""; 0]);
}

#[test]
fn an_ignore_pattern_also_hides_a_named_file() {
    let project = faulty(&["a.luau", "a.spec.luau"]);
    assert_eq!(project.error_lines("--ignore *.spec.luau a.luau a.spec.luau"), ["a.luau:2"]);
}

#[cfg(unix)]
#[test]
fn links_are_followed_once_and_loops_end() {
    let project = faulty(&["src/a.luau", "shared/b.luau", "unrelated/c.luau"]);
    project.link("src/itself", ".");
    project.link("src/up", "..");
    project.link("src/shared", "../shared");
    project.link("shared/back", "../src");
    project.link("src/same.luau", "a.luau");
    project.link("src/knot", "knot");
    assert_eq!(project.error_lines("src"), ["shared/b.luau:2", "src/a.luau:2"]);
}

#[cfg(unix)]
#[test]
fn a_broken_link_to_a_source_is_a_problem() {
    let project = faulty(&["a.luau"]);
    project.link("gone.luau", "nowhere.luau");
    project.check(
        "",
        expect_test::expect![[r#"
        a.luau:2:8-27: (W0) TypeError: cannot find module `./missing`
        stderr: error: gone.luau: this link leads to no file
        exit 2
    "#]],
    );
}

#[test]
fn the_summary_says_how_many_sources_a_gitignore_hides() {
    let project =
        faulty(&["src/a.gen.luau", "src/out/b.luau", "src/out/deep/c.lua", "other.gen.luau"]);
    project.write(".gitignore", "*.gen.luau\nout/\n");
    project.write("src/main.luau", CLEAN);
    project.write("src/out/notes.txt", "");
    assert_eq!(project.run("src").stdout, "Checked 1 file: no errors. .gitignore hides 3 more.\n");
    let asked = project.run("src --ignore **/deep/** --ignore *.gen.luau").stdout;
    assert_eq!(asked, "Checked 1 file: no errors. .gitignore hides 1 more.\n");
    assert_eq!(project.run("src/main.luau").stdout, "Checked 1 file: no errors.\n");
}

#[test]
fn the_summary_says_how_to_leave_out_committed_packages() {
    let project = faulty(&["a.luau", "Packages/_Index/b.luau", "Packages/_Index/c.luau"]);
    let hint = "2 of these are in installed packages; `--ignore _Index` leaves those out.\n";
    assert!(project.run("").stdout.ends_with(&format!("3 errors.\n{hint}")));
    assert!(project.run("--ignore _Index").stdout.ends_with("Checked 1 file: 1 error.\n"));
}
