//! A project on disk, and what the command prints in it.

use std::fs;
use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use expect_test::Expect;
use tempfile::TempDir;

/// Makes every file strict.
pub const STRICT: (&str, &str) = (".luaurc", r#"{ "languageMode": "strict" }"#);

/// A module with nothing wrong.
pub const CLEAN: &str = "return {}\n";

/// A module with one error, on line 2, whatever the configured mode.
pub const FAULTY: &str = "--!strict\nreturn require('./missing')\n";

/// With a byte-order mark.
pub fn utf16(text: &str, bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    format!("\u{feff}{text}").encode_utf16().flat_map(bytes).collect()
}

pub struct Project {
    _folder: TempDir,
    pub root: PathBuf,
}

#[derive(Debug, PartialEq)]
pub struct Outcome {
    pub status: i32,
    pub stdout: String,
    pub stderr: String,
}

impl Project {
    pub fn new(files: &[(&str, &str)]) -> Project {
        let folder = tempfile::tempdir().unwrap();
        let project = Project { root: project::paths::real(folder.path()), _folder: folder };
        files.iter().for_each(|(path, text)| project.write(path, text));
        project
    }

    pub fn write(&self, path: &str, contents: impl AsRef<[u8]>) {
        let path = self.root.join(path);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, contents).unwrap();
    }

    pub fn read(&self, path: &str) -> String {
        fs::read_to_string(self.root.join(path)).unwrap()
    }

    #[cfg(unix)]
    pub fn link(&self, path: &str, target: &str) {
        std::os::unix::fs::symlink(target, self.root.join(path)).unwrap();
    }

    /// `arguments` are split at spaces.
    pub fn command(&self, arguments: &str) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_luau-check"));
        command.args(arguments.split_whitespace()).current_dir(&self.root).stdin(Stdio::null());
        for variable in ["NO_COLOR", "CLICOLOR", "CLICOLOR_FORCE", "GITHUB_WORKSPACE"] {
            command.env_remove(variable);
        }
        command
    }

    pub fn run(&self, arguments: &str) -> Outcome {
        Outcome::of(&mut self.command(arguments))
    }

    pub fn run_in(&self, folder: impl AsRef<Path>, arguments: &str) -> Outcome {
        Outcome::of(self.command(arguments).current_dir(self.root.join(folder)))
    }

    pub fn run_with_input(&self, arguments: &str, input: &[u8]) -> Outcome {
        let mut command = self.command(arguments);
        command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
        let mut child = command.spawn().unwrap();
        child.stdin.take().unwrap().write_all(input).unwrap();
        Outcome::from(child.wait_with_output().unwrap())
    }

    /// Compares the plain report with `expected`.
    pub fn check(&self, arguments: &str, expected: Expect) {
        self.run(&format!("--formatter=plain {arguments}")).is(expected);
    }

    /// `PATH:LINE CODE` for each diagnostic of a check that was complete.
    #[track_caller]
    pub fn found(&self, arguments: &str) -> Vec<String> {
        let outcome = self.run(&format!("--formatter=json {arguments}"));
        assert!(outcome.status < 2 && outcome.stderr.is_empty(), "{outcome:?}");
        let brief = |it: serde_json::Value| {
            format!(
                "{}:{} {}",
                it["path"].as_str().unwrap(),
                it["line"],
                it["code"].as_str().unwrap()
            )
        };
        outcome.json_lines().into_iter().map(brief).collect()
    }

    /// `PATH:LINE` for each line with an error, for tests that leave its code to the type checker.
    #[track_caller]
    pub fn error_lines(&self, arguments: &str) -> Vec<String> {
        let outcome = self.run(&format!("--formatter=json {arguments}"));
        assert!(outcome.status < 2 && outcome.stderr.is_empty(), "{outcome:?}");
        let errors = outcome.json_lines().into_iter().filter(|it| it["severity"] == "error");
        let mut lines: Vec<_> =
            errors.map(|it| format!("{}:{}", it["path"].as_str().unwrap(), it["line"])).collect();
        lines.dedup();
        lines
    }
}

impl Outcome {
    pub fn of(command: &mut Command) -> Outcome {
        Outcome::from(command.output().unwrap())
    }

    fn from(output: std::process::Output) -> Outcome {
        Outcome {
            status: output.status.code().expect("the process was killed by a signal"),
            stdout: String::from_utf8(output.stdout).unwrap(),
            stderr: String::from_utf8(output.stderr).unwrap(),
        }
    }

    pub fn json_lines(&self) -> Vec<serde_json::Value> {
        self.stdout.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
    }

    /// Compares standard output, then standard error with each line marked, then the status.
    pub fn is(&self, expected: Expect) {
        let stderr: String = self.stderr.lines().map(|line| format!("stderr: {line}\n")).collect();
        expected.assert_eq(&format!("{}{stderr}exit {}\n", self.stdout, self.status));
    }
}
