//! Lowering adds no error under either solver of `luau-analyze`, which `LUAU_ANALYZE` must name.

use std::fs;
use std::process::Command;

use crate::generate::{Intent, generate};
use crate::program::Program;
use crate::random::{listing, seeds};

#[test]
#[ignore = "needs luau-analyze"]
fn sound_programs_have_no_errors_once_lowered() {
    let peer = std::env::var("LUAU_ANALYZE").expect("LUAU_ANALYZE is the path of luau-analyze");
    let mut failures = Vec::new();
    for seed in seeds(100) {
        let files = generate(seed, Intent::Sound);
        let out = tempfile::tempdir().unwrap();
        let main = Program::of(&files).write_lowered(out.path());
        for solver in ["--solver=new", "--solver=old"] {
            // The program's own table types use `read`, which the old solver lacks.
            if solver == "--solver=old" {
                let lowered = fs::read_to_string(&main).unwrap();
                let own = |(new, old): (&str, &str)| match old.contains("{ read ")
                    && !old.starts_with("record")
                {
                    true => new.replace("{ read ", "{ ") + "\n",
                    false => format!("{new}\n"),
                };
                let lines = lowered.lines().zip(files[0].1.lines());
                fs::write(&main, lines.map(own).collect::<String>()).unwrap();
            }
            let output = Command::new(&peer).arg(solver).arg(&main).output().unwrap();
            let text =
                String::from_utf8_lossy(&[output.stdout, output.stderr].concat()).into_owned();
            let error = text.lines().find(|line| line.contains("Error: "));
            failures.extend(error.map(|it| format!("{solver} {it}\n{}", listing(seed, &files))));
        }
    }
    assert!(failures.is_empty(), "{}", failures.concat());
}
