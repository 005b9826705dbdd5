//! The shell steps of the workflow in docs/ci.md, run as written. `rustup` and `cargo` are stand-ins
//! that install the binary under test.

use std::os::unix::fs::PermissionsExt;
use std::process::Command;

use yaml_rust2::{Yaml, YamlLoader};

use crate::support::*;

const GUIDE: &str = include_str!("../../../../docs/ci.md");
const COMMIT: &str = "4b825dc642cb6eb9a060e54bf8d69288fbee4904";
const CARGO: &str = r#"#!/bin/sh
echo "$@" > ~/cargo-arguments
while [ "$1" != --root ]; do shift; done
mkdir -p "$2/bin" && ln -s "$BUILT" "$2/bin/luau-check"
"#;

/// With the additions for code scanning.
fn workflow() -> Yaml {
    let blocks = GUIDE.split("```yaml\n").skip(1).map(|it| it.split("```").next().unwrap());
    let [whole, permissions, steps] = blocks.collect::<Vec<_>>()[..] else { panic!() };
    let text = whole.replace("permissions:\n  contents: read\n", permissions) + steps;
    YamlLoader::load_from_str(&text).unwrap().remove(0)
}

/// A home folder with the stand-ins, a repository to install from, and a checkout with one error.
fn machine() -> Project {
    let machine = Project::new(&[
        ("tools/cargo", CARGO),
        ("tools/rustup", "#!/bin/sh\n"),
        ("checkout/src/a.luau", "--!strict\nreturn require(\"./missing\")\n"),
        ("path", ""),
        ("output", ""),
    ]);
    for tool in ["tools/cargo", "tools/rustup"] {
        std::fs::set_permissions(machine.root.join(tool), PermissionsExt::from_mode(0o755))
            .unwrap();
    }
    // Enough of a repository for `git ls-remote`: its HEAD is a branch, which names the empty tree.
    machine.write("source/HEAD", "ref: refs/heads/main\n");
    machine.write("source/refs/heads/main", format!("{COMMIT}\n"));
    machine.write("source/objects/info/keep", "");
    machine
}

/// Each step that a project without Wally runs.
fn run_steps(machine: &Project, address: &str) -> Vec<Outcome> {
    let (workflow, at) = (workflow(), |path: &str| machine.root.join(path));
    let steps = workflow["jobs"]["check"]["steps"].as_vec().unwrap().iter();
    let steps = steps.filter(|it| !it["if"].as_str().is_some_and(|it| it.contains("wally.toml")));
    let inherited = std::env::var_os("PATH").unwrap();
    let run = |script: &str| {
        let mut path = Vec::from_iter(machine.read("path").lines().map(Into::into));
        path.extend([at("tools")].into_iter().chain(std::env::split_paths(&inherited)));
        let mut shell = Command::new("bash");
        shell.args(["-e", "-c", script]).current_dir(at("checkout")).env_clear();
        shell.env("PATH", std::env::join_paths(path).unwrap());
        shell.envs([
            ("HOME", at("")),
            ("RUNNER_TEMP", at("")),
            ("GITHUB_WORKSPACE", at("checkout")),
        ]);
        shell.envs([("GITHUB_PATH", at("path")), ("GITHUB_OUTPUT", at("output"))]);
        Outcome::of(shell.envs([
            ("BUILT", env!("CARGO_BIN_EXE_luau-check")),
            ("LUAU_CHECK_GIT", address),
            ("LUAU_CHECK_REF", workflow["env"]["LUAU_CHECK_REF"].as_str().unwrap()),
            ("COMMIT", machine.read("output").trim().trim_start_matches("commit=")),
        ]))
    };
    steps.filter_map(|step| step["run"].as_str()).map(run).collect()
}

#[test]
fn the_workflow_installs_checks_and_writes_a_log() {
    let machine = machine();
    let outcomes = run_steps(&machine, "../source");
    assert_eq!(
        Vec::from_iter(outcomes.iter().map(|it| it.status)),
        [0, 0, 1, 0, 0],
        "{outcomes:#?}"
    );
    let arguments = machine.read("cargo-arguments");
    assert!(arguments.ends_with(&format!("--git ../source --rev {COMMIT} luau-check\n")));
    assert!(outcomes[2].stdout.starts_with("::error file=src/a.luau,line=2,"));
    assert!(machine.read("luau-check.sarif").contains("unresolved-require"));
    assert_eq!(workflow()["permissions"]["security-events"].as_str(), Some("write"));
}

#[test]
fn without_the_address_the_first_step_says_what_to_set() {
    let first = run_steps(&machine(), "").remove(0);
    assert!(first.status != 0 && first.stderr.contains("LUAU_CHECK_GIT: set this"), "{first:?}");
}
