//! `lower`: which files it writes, and which it must not.

use std::fs;

use expect_test::expect;

use crate::support::*;

const RECORD: &str = "record Point(x, y)\nreturn Point\n";
const MANIFEST: &str = ".luau-check-lowered.json";

/// The files below a folder, but for the manifest.
fn listing(project: &Project, folder: &str) -> Vec<String> {
    let (mut pending, mut files) = (vec![project.root.join(folder)], Vec::new());
    while let Some(path) = pending.pop() {
        match fs::read_dir(&path) {
            Ok(entries) => pending.extend(entries.map(|entry| entry.unwrap().path())),
            Err(_) if path.exists() && !path.ends_with(MANIFEST) => {
                files.push(project::paths::display(&project.root.join(folder), &path));
            }
            Err(_) => {}
        }
    }
    files.sort();
    files
}

#[test]
fn mirrors_a_folder_and_copies_plain_files_byte_for_byte() {
    let project = Project::new(&[
        (
            "src/main.luau",
            "local Point = require('./Packages/point')\nprint(typeof(Point(1, 2)))\n",
        ),
        ("src/Packages/point.luau", RECORD),
        ("src/Packages/unused.luau", CLEAN),
        ("src/.gitignore", "Packages/"),
        ("src/data/levels.json", "[]"),
    ]);
    let plain = b"\xEF\xBB\xBF-- caf\xE9\r\nreturn  {}";
    project.write("src/plain.lua", plain);
    project.run("lower src --out out").is(expect![[r#"
        stderr: Lowered 5 files to out: 2 rewritten, 3 copied.
        exit 0
    "#]]);
    assert_eq!(
        listing(&project, "out").join(" "),
        ".gitignore Packages/point.luau data/levels.json luau_records.luau main.luau plain.lua"
    );
    assert_eq!(fs::read(project.root.join("out/plain.lua")).unwrap(), plain);
    assert_eq!(project.run("run --no-check out/main.luau").stdout, "$Point\n");
}

#[test]
fn a_single_file_takes_what_it_requires_along() {
    let project = Project::new(&[
        ("src/main.luau", "require('./point')\nrequire('../far')\n"),
        ("src/point.luau", RECORD),
        ("src/other.luau", CLEAN),
        ("far.luau", CLEAN),
    ]);
    project.run("lower src/main.luau --out out").is(expect![[r#"
        stderr: warning: `far.luau` is required but not lowered: it is outside `src`
        stderr: Lowered 2 files to out: 1 rewritten, 1 copied.
        exit 0
    "#]]);
    assert_eq!(listing(&project, "out"), ["luau_records.luau", "main.luau", "point.luau"]);
    // Another file can share the folder.
    assert_eq!(project.run("lower src/other.luau --out out").status, 0);
    assert_eq!(listing(&project, "out").len(), 4);
}

#[test]
fn errors_stop_it_and_only_type_errors_can_be_waived() {
    let project =
        Project::new(&[("src/a.luau", "--!strict\nrecord P(x: number)\nreturn P('1')\n")]);
    let refused = project.run("lower src --out out --formatter=plain");
    assert_eq!((refused.status, &*refused.stderr), (1, "Nothing was written.\n"));
    assert!(refused.stdout.starts_with("src/a.luau:3:") && !project.root.join("out").exists());
    assert_eq!(project.run("lower src --out out --no-check").status, 0);

    let lowered = project.read("out/a.luau");
    project.write("src/a.luau", "record P(x");
    assert_eq!(project.run("lower src --out out --no-check").status, 1);
    assert_eq!(project.read("out/a.luau"), lowered);
}

#[test]
fn a_second_run_updates_and_removes_only_its_own_files() {
    let project = Project::new(&[("a.luau", RECORD), ("old/b.luau", CLEAN), ("c.luau", CLEAN)]);
    assert_eq!(project.run("lower . --out build").status, 0);
    project.write("build/notes.txt", "mine");
    project.write("build/c.luau", "-- edited");
    project.write("a.luau", CLEAN);
    fs::remove_dir_all(project.root.join("old")).unwrap();
    fs::remove_file(project.root.join("c.luau")).unwrap();
    project.run("lower . --out build").is(expect![[r#"
        stderr: Lowered 1 file to build: 0 rewritten, 1 copied.
        exit 0
    "#]]);
    assert_eq!(listing(&project, "build"), ["a.luau", "c.luau", "notes.txt"]);
    assert_eq!(project.read("build/a.luau"), CLEAN);
    assert!(!project.root.join("build/old").exists());
}

#[test]
fn nothing_is_written_if_anything_would_be_lost() {
    let project =
        Project::new(&[("src/a.luau", RECORD), ("src/z.luau", CLEAN), ("out/z.luau", "mine")]);
    project.run("lower src --out out").is(expect![[r#"
        stderr: error: out/z.luau: refusing to overwrite a file that lowering did not write; move it or choose another `--out`
        exit 2
    "#]]);
    assert_eq!((listing(&project, "out").len(), &*project.read("out/z.luau")), (1, "mine"));
    project.run("lower src --out src").is(expect![[r#"
        stderr: error: `--out` must be another folder than the one that is lowered
        exit 2
    "#]]);
    project.run("lower src/a.luau --out src").is(expect![[r#"
        stderr: error: src/a.luau: refusing to overwrite a source; choose another `--out`
        exit 2
    "#]]);
    project.run("lower src --out out/z.luau").is(expect![[r#"
        stderr: error: out/z.luau: `--out` must be a folder, and this is a file
        exit 2
    "#]]);
    assert_eq!(listing(&project, "src"), ["a.luau", "z.luau"]);

    assert_eq!(project.run("lower src --out fresh").status, 0);
    project.write("fresh/a.luau", "-- edited");
    project.run("lower src --out fresh").is(expect![[r#"
        stderr: error: fresh/a.luau: refusing to overwrite a file that was edited after it was lowered; move it or choose another `--out`
        exit 2
    "#]]);
    project.write(&format!("fresh/{MANIFEST}"), r#"{ "version": 2 }"#);
    project.run("lower src --out fresh").is(expect![[r#"
        stderr: error: fresh/.luau-check-lowered.json: this list of lowered files is damaged, or is from a newer luau-check; empty the folder or choose another `--out`
        exit 2
    "#]]);
    project.write("src/luau_records.lua", CLEAN);
    project.run("lower src --out other").is(expect![[r#"
        stderr: error: src/luau_records.lua: the support module needs this name; rename it or `--ignore` it
        exit 2
    "#]]);
}

#[cfg(unix)]
#[test]
fn it_does_not_write_through_a_link() {
    let project =
        Project::new(&[("src/lib/a.luau", CLEAN), ("out/keep", ""), ("elsewhere/keep", "")]);
    project.link("out/lib", "../elsewhere");
    project.run("lower src --out out").is(expect![[r#"
        stderr: error: out/lib/a.luau: refusing to overwrite a link, or through one; move it or choose another `--out`
        exit 2
    "#]]);
    assert_eq!(listing(&project, "elsewhere"), ["keep"]);
}

/// Where case counts, the output is renamed too, so that it answers to the new name as on Windows.
fn change_case(project: &Project, old: &str, new: &str) {
    let at = |folder: &str, name: &str| project.root.join(folder).join(name);
    fs::rename(at("src", old), at("src", new)).unwrap();
    if !at("out", new).exists() {
        fs::rename(at("out", old), at("out", new)).unwrap();
    }
}

#[test]
fn a_name_may_change_only_its_case() {
    let project = Project::new(&[("src/shop.luau", CLEAN), ("src/lib/a.luau", CLEAN)]);
    assert_eq!(project.run("lower src --out out").status, 0);
    project.write("out/lib/notes.txt", "mine");
    change_case(&project, "shop.luau", "Shop.luau");
    change_case(&project, "lib", "Lib");
    project.write("src/Lib/a.luau", "return 2");
    for _ in 0..2 {
        project.run("lower src --out out").is(expect![[r#"
            stderr: Lowered 2 files to out: 0 rewritten, 2 copied.
            exit 0
        "#]]);
        assert_eq!(listing(&project, "out"), ["Lib/a.luau", "Lib/notes.txt", "Shop.luau"]);
        assert_eq!(project.read("out/Lib/a.luau"), "return 2");
    }
    assert!(!project.read(&format!("out/{MANIFEST}")).contains("shop"));

    fs::rename(project.root.join("src/Shop.luau"), project.root.join("src/SHOP.luau")).unwrap();
    assert_eq!(project.run("lower src --out out").status, 0);
    assert_eq!(listing(&project, "out"), ["Lib/a.luau", "Lib/notes.txt", "SHOP.luau"]);
}

#[test]
fn a_change_of_case_does_not_cost_an_edit() {
    let project = Project::new(&[("src/shop.luau", CLEAN)]);
    assert_eq!(project.run("lower src --out out").status, 0);
    project.write("out/shop.luau", "-- edited");
    change_case(&project, "shop.luau", "Shop.luau");
    let outcome = project.run("lower src --out out");
    assert!(outcome.status == 2 && outcome.stderr.contains("was edited"), "{outcome:?}");
    assert_eq!(project.read("out/Shop.luau"), "-- edited");
}

#[test]
fn a_run_that_was_interrupted_is_finished_by_the_next() {
    let project = Project::new(&[("src/a.luau", "return 1"), ("src/b.luau", "return 1")]);
    let manifest = |folder: &str| -> serde_json::Value {
        serde_json::from_str(&project.read(&format!("{folder}/{MANIFEST}"))).unwrap()
    };
    assert_eq!(project.run("lower src --out out").status, 0);
    ["src/a.luau", "src/b.luau"].iter().for_each(|path| project.write(path, "return 2"));
    assert_eq!(project.run("lower src --out whole").status, 0);

    // As it stands once `a.luau` is in place and `b.luau` is half a draft.
    let mut both = manifest("out");
    for name in ["a.luau", "b.luau"] {
        let new = manifest("whole")["files"][name]["digests"][0].clone();
        both["files"][name]["digests"].as_array_mut().unwrap().push(new);
    }
    project.write(&format!("out/{MANIFEST}"), both.to_string());
    project.write("out/a.luau", "return 2");
    project.write("out/.luau-check-lowered.tmp", "retu");

    assert_eq!(project.run("lower src --out out").status, 0);
    assert_eq!((listing(&project, "out").len(), &*project.read("out/b.luau")), (2, "return 2"));
    assert_eq!(manifest("out"), manifest("whole"));
}

#[test]
fn aliases_from_above_lead_to_the_lowered_modules() {
    let project = Project::new(&[
        (".luaurc", r#"{ "aliases": { "lib": "src/lib", "vendor": "./vendor" } }"#),
        ("src/main.luau", "print(typeof(require('@lib/point')(1, 2)), require('@vendor/v'))"),
        ("src/lib/point.luau", RECORD),
        ("vendor/v.luau", "return 'v'"),
    ]);
    assert_eq!(project.run("lower src --out build/out").status, 0);
    expect![[r#"
        {
          "aliases": {
            "lib": "./lib",
            "vendor": "../../vendor"
          }
        }
    "#]]
    .assert_eq(&project.read("build/out/.luaurc"));
    assert_eq!(project.run("run --no-check build/out/main.luau").stdout, "$Point\tv\n");
}
