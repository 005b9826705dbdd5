//! `cargo xtask compare`: the diagnostics that two builds disagree on, over real projects.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt::Write;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result, ensure};
use serde_json::Value;

use crate::existing;

#[derive(clap::Args)]
pub struct Args {
    /// The luau-check binary from before the change
    old: PathBuf,
    /// The one from after it
    new: PathBuf,
    /// Each is checked from inside, so with its own luau-check.toml
    #[arg(value_name = "FOLDER", required = true)]
    folders: Vec<PathBuf>,
    /// Also list the diagnostics whose wording alone has changed
    #[arg(long)]
    messages: bool,
    /// Options and paths for both binaries
    #[arg(last = true)]
    options: Vec<String>,
}

/// What makes a diagnostic the same one in both builds, in the order in which they are listed.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
struct Key {
    path: String,
    line: u64,
    column: u64,
    /// `error[type-mismatch]`
    label: String,
}

#[derive(Default)]
struct Check {
    messages: BTreeMap<Key, Vec<String>>,
    /// The lines of standard error: what kept the check from being complete.
    complaints: BTreeSet<String>,
}

#[derive(Default)]
struct Tally {
    removed: usize,
    added: usize,
    reworded: usize,
}

pub fn run(args: &Args) -> Result<()> {
    let (old, new) = (existing(&args.old)?, existing(&args.new)?);
    let mut tallies = BTreeMap::new();
    for folder in &args.folders {
        ensure!(folder.is_dir(), "{} is not a folder", folder.display());
        let [old, new] = [&old, &new].map(|binary| check(binary, folder, &args.options));
        let listed = differences(&old?, &new?, args.messages, &mut tallies);
        if !listed.is_empty() {
            println!("{}\n{listed}", folder.display());
        }
    }
    if tallies.is_empty() {
        println!("The two builds report the same diagnostics.");
        return Ok(());
    }
    println!("{:>8} {:>8} {:>8}", "removed", "added", "reworded");
    for (label, Tally { removed, added, reworded }) in tallies {
        println!("{removed:8} {added:8} {reworded:8}  {label}");
    }
    Ok(())
}

fn check(binary: &Path, folder: &Path, options: &[String]) -> Result<Check> {
    let mut command = Command::new(binary);
    command.current_dir(folder).args(["check", "--formatter=json"]).args(options);
    let output = command.output().with_context(|| format!("cannot run {command:?}"))?;
    let stderr = String::from_utf8_lossy(&output.stderr);
    ensure!(
        matches!(output.status.code(), Some(0 | 1)) || !output.stdout.is_empty(),
        "{command:?} checked nothing, and ended with {}: {stderr}",
        output.status
    );
    let check = parse(&String::from_utf8_lossy(&output.stdout));
    let check = check.with_context(|| format!("{command:?} printed no report"))?;
    Ok(Check { complaints: stderr.lines().map(str::to_owned).collect(), ..check })
}

fn parse(report: &str) -> Option<Check> {
    let mut check = Check::default();
    for line in report.lines() {
        let found: Value = serde_json::from_str(line).ok()?;
        let key = Key {
            path: found["path"].as_str()?.to_owned(),
            line: found["line"].as_u64()?,
            column: found["column"].as_u64()?,
            label: format!("{}[{}]", found["severity"].as_str()?, found["code"].as_str()?),
        };
        check.messages.entry(key).or_default().push(found["message"].as_str()?.to_owned());
    }
    Some(check)
}

/// A line for each: `-` for the old build's, `+` for the new one's.
fn differences(
    old: &Check,
    new: &Check,
    lists_rewording: bool,
    tallies: &mut BTreeMap<String, Tally>,
) -> String {
    let mut listed = String::new();
    for (sign, one, other) in [('-', old, new), ('+', new, old)] {
        for complaint in one.complaints.difference(&other.complaints) {
            writeln!(listed, "{sign} {complaint}").ok();
        }
    }
    for key in BTreeSet::from_iter(old.messages.keys().chain(new.messages.keys())) {
        let [old, new] = [old, new].map(|it| it.messages.get(key).map_or(&[][..], Vec::as_slice));
        if old == new {
            continue;
        }
        let tally = tallies.entry(key.label.clone()).or_default();
        tally.removed += old.len().saturating_sub(new.len());
        tally.added += new.len().saturating_sub(old.len());
        tally.reworded += usize::from(old.len() == new.len());
        if old.len() != new.len() || lists_rewording {
            let Key { path, line, column, label } = key;
            for (sign, message) in
                old.iter().map(|it| ('-', it)).chain(new.iter().map(|it| ('+', it)))
            {
                writeln!(listed, "{sign} {path}:{line}:{column}: {label}: {message}").ok();
            }
        }
    }
    listed
}

#[cfg(test)]
mod tests {
    use super::*;

    fn report(found: &[(u32, &str, &str)]) -> Check {
        let line = |&(line, severity, message): &(u32, &str, &str)| {
            let json = serde_json::json!({ "path": "a.luau", "line": line, "column": 1,
                "severity": severity, "code": "c", "message": message });
            format!("{json}\n")
        };
        parse(&found.iter().map(line).collect::<String>()).unwrap()
    }

    #[test]
    fn lists_what_came_went_or_changed_severity_and_only_counts_new_wording() {
        let old = report(&[(1, "error", "same"), (2, "error", "old"), (10, "error", "loose")]);
        let new = report(&[
            (1, "error", "same"),
            (2, "error", "new"),
            (9, "error", "fresh"),
            (10, "warning", "loose"),
        ]);
        let mut tallies = BTreeMap::new();
        assert_eq!(
            differences(&old, &new, false, &mut tallies),
            "+ a.luau:9:1: error[c]: fresh\n- a.luau:10:1: error[c]: loose\n+ a.luau:10:1: warning[c]: loose\n"
        );
        let errors = &tallies["error[c]"];
        assert_eq!((errors.removed, errors.added, errors.reworded), (1, 1, 1));
        assert!(
            differences(&old, &new, true, &mut tallies).contains("- a.luau:2:1: error[c]: old")
        );
    }
}
