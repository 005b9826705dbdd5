//! `cargo xtask bench --runtime`: the workloads in `benchmarks/runtime`, beside `luau -O2` with
//! and without `--codegen`.
//!
//! `NAME.records.luau` cannot run on the peer, so it is set against its twin, `NAME.tables.luau`.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Result, ensure};

use crate::measure::alternate;

/// The peer as an interpreter, and with native code generation.
const PEER_MODES: [&[&str]; 2] = [&["-O2"], &["-O2", "--codegen"]];

pub fn ours(binary: &Path, program: &Path) -> Command {
    let mut command = Command::new(binary);
    command.args(["run", "--no-check"]).arg(program);
    command
}

fn theirs(peer: &Path, options: &[&str], program: &Path) -> Command {
    let mut command = Command::new(peer);
    // It finds what a program requires only from a relative path.
    command.args(options).args(program.file_name()).current_dir(program.with_file_name(""));
    command
}

fn programs_in(folder: &Path) -> Result<Vec<PathBuf>> {
    let mut programs = Vec::new();
    for entry in fs::read_dir(folder)? {
        let path = entry?.path();
        if path.extension().is_some_and(|extension| extension == "luau" || extension == "lua") {
            programs.push(path);
        }
    }
    ensure!(!programs.is_empty(), "no programs in {}", folder.display());
    programs.sort();
    Ok(programs)
}

/// Times the programs in `folder`, or else the workloads, whose output must equal the peer's.
pub fn run(binary: &Path, peer: Option<&Path>, folder: Option<&Path>, runs: usize) -> Result<()> {
    let workloads = crate::repository().join("benchmarks/runtime");
    println!("CPU ms, medians of {runs} alternating runs");
    println!("{:34}      ours  luau -O2     ratio --codegen     ratio", "");
    let (mut plain, mut records) = (Vec::new(), Vec::new());
    for program in programs_in(folder.unwrap_or(&workloads))? {
        let name = program.file_name().unwrap_or_default().to_string_lossy();
        let twin = program.with_file_name(name.replace(".records.", ".tables."));
        let mut commands = vec![ours(binary, &program)];
        if let Some(peer) = peer {
            commands.extend(PEER_MODES.map(|options| theirs(peer, options, &twin)));
        }
        if let ([ours, theirs, _], None) = (&mut commands[..], folder) {
            ensure!(ours.output()?.stdout == theirs.output()?.stdout, "{name} prints otherwise");
        }
        let measured = alternate(&mut commands, runs, &[0])?;
        print!("  {name:32}{:10.1}", measured[0].cpu_ms);
        if let [ours, interpreted, native] = measured[..] {
            let ratios = [interpreted, native].map(|theirs| {
                let ratio = ours.cpu_ms / theirs.cpu_ms;
                print!("{:10.1}{ratio:10.2}", theirs.cpu_ms);
                ratio
            });
            if twin == program { &mut plain } else { &mut records }.push(ratios);
        }
        println!();
    }
    for (group, rows) in [("plain Luau", plain), ("records against table twins", records)] {
        if !rows.is_empty() {
            let [interpreted, native] = [0, 1].map(|mode| {
                (rows.iter().map(|row| row[mode].ln()).sum::<f64>() / rows.len() as f64).exp()
            });
            println!("Geometric mean, {group}: {interpreted:.2}, and {native:.2} with --codegen");
        }
    }
    if folder.is_none() { crate::bench_records::run(binary) } else { Ok(()) }
}
