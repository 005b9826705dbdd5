//! `--watch`

use std::io::{BufRead, BufReader};
use std::process::{Child, Stdio};
use std::sync::mpsc::{self, Receiver};
use std::time::Duration;

use crate::support::*;

/// Only a test that fails waits this long.
const PATIENCE: Duration = Duration::from_secs(60);

struct Watching {
    child: Child,
    lines: Receiver<String>,
}

impl Watching {
    fn start(project: &Project, arguments: &str) -> Watching {
        let (reader, writer) = std::io::pipe().unwrap();
        let mut command = project.command(&format!("{arguments} --watch"));
        let child = command
            .stdout(Stdio::from(writer.try_clone().unwrap()))
            .stderr(writer)
            .spawn()
            .unwrap();
        let (sender, lines) = mpsc::channel();
        std::thread::spawn(move || {
            BufReader::new(reader)
                .lines()
                .map_while(Result::ok)
                .try_for_each(|line| sender.send(line))
        });
        Watching { child, lines }
    }

    /// Waits for a check with this summary to end.
    #[track_caller]
    fn reports(&self, summary: &str) {
        for awaited in [summary, "Watching"] {
            while !self.lines.recv_timeout(PATIENCE).expect(summary).contains(awaited) {}
        }
    }
}

impl Drop for Watching {
    fn drop(&mut self) {
        self.child.kill().ok();
        self.child.wait().ok();
    }
}

#[test]
fn follows_edits_new_and_deleted_files_and_configuration() {
    let project = Project::new(&[
        ("src/a.luau", "require('../lib/b')\nrequire('./c')"),
        ("lib/b.luau", CLEAN),
    ]);
    let watching = Watching::start(&project, "src");
    watching.reports("Checked 2 files: no errors.");
    project.write(".luaurc", STRICT.1);
    watching.reports("Checked 2 files: 1 error.");
    project.write("src/c/init.luau", CLEAN);
    watching.reports("Checked 3 files: no errors.");
    project.write("lib/b.luau", FAULTY);
    watching.reports("Checked 3 files: 1 error.");
    std::fs::rename(project.root.join("src/c"), project.root.join("moved")).unwrap();
    watching.reports("Checked 2 files: 2 errors.");
    project.write("luau-check.toml", "ignore = ['lib']");
    watching.reports("Checked 1 file: 1 error.");
}

#[test]
fn lowering_follows_edits_and_waits_out_errors() {
    let project = Project::new(&[("a.luau", CLEAN)]);
    let watching = Watching::start(&project, "lower . --out build");
    watching.reports("0 rewritten, 1 copied.");
    project.write("b.luau", FAULTY);
    watching.reports("Nothing was written.");
    project.write("b.luau", "record B()");
    watching.reports("1 rewritten, 1 copied.");
    assert!(project.read("build/b.luau").contains("setmetatable"));
}

#[test]
fn the_tree_of_instances_follows_the_files() {
    let project = crate::rojo::game(
        "local price: number = require(script.Prices).sword
        local signal: number = require(game.ReplicatedStorage.Packages.Signal)",
    );
    let watching = Watching::start(&project, "src/server");
    watching.reports("Checked 2 files: 1 error.");
    project.write("src/server/Prices.json", r#"{ "sword": 30 }"#);
    watching.reports("Checked 2 files: no errors.");
    project.write("Packages/Signal.toml", "");
    watching.reports("Checked 2 files: 1 error.");
    project.write("src/server/Prices.json", r#"{ "sword": "dear" }"#);
    watching.reports("Checked 2 files: 2 errors.");
    project.write("default.project.json", crate::rojo::GAME.replace("Packages\":", "Vendor\":"));
    watching.reports("Checked 2 files: 1 error.");
}
