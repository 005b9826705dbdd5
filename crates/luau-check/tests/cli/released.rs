//! What released versions stored, in `test-data/released`, goes on working.

use std::path::Path;

use crate::support::*;

fn stored(version: &str) -> Project {
    let from = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../test-data/released").join(version);
    let (project, mut pending) = (Project::new(&[]), vec![from.clone()]);
    while let Some(path) = pending.pop() {
        match std::fs::read_dir(&path) {
            Ok(entries) => pending.extend(entries.map(|entry| entry.unwrap().path())),
            Err(_) => {
                project
                    .write(&project::paths::relative(&from, &path), std::fs::read(&path).unwrap());
            }
        }
    }
    project
}

#[test]
fn its_settings_baseline_and_comments_hide_all_that_they_hid() {
    let project = stored("0.1.0");
    for options in ["", "--pedantic"] {
        let outcome = project.run(options);
        assert_eq!(outcome.stdout, "Checked 3 files: no errors (8 in the baseline).\n");
        assert_eq!((outcome.status, &*outcome.stderr), (0, ""));
    }
    project.write("baseline.json", r#"{ "version": 1, "files": {} }"#);
    let found = project.found("");
    assert_eq!(found.len(), 8);
    assert!(found.contains(&"src/known.luau:13 unknown-child".to_owned()), "{found:?}");
}

#[test]
fn its_baseline_can_be_updated() {
    let project = stored("0.1.0");
    assert_eq!(project.run("--update-baseline").status, 0);
    assert!(project.read("baseline.json").contains("unknown-child"));
    assert_eq!(project.found(""), [""; 0]);
}

#[test]
fn its_lowered_folder_is_brought_up_to_date() {
    let project = stored("0.1.0");
    project.write("lowering/src/plain.luau", CLEAN);
    std::fs::remove_file(project.root.join("lowering/src/dropped.luau")).unwrap();
    let outcome = project.run_in("lowering", "lower src --out out");
    assert_eq!(outcome.status, 0, "{outcome:?}");
    assert_eq!(project.read("lowering/out/plain.luau"), CLEAN);
    assert!(!project.root.join("lowering/out/dropped.luau").exists());
}
