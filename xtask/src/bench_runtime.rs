//! `cargo xtask bench --runtime`: the workloads in `benchmarks/runtime`, beside `luau -O2`.
//!
//! `NAME.records.luau` cannot run on the peer, so it is set against its twin, `NAME.tables.luau`.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Result, ensure};

use crate::measure::alternate;

/// Enough that the size of the process itself is lost in the division.
const RECORDS: usize = 4_000_000;

/// Each record holds the one before, so that no list has to.
const RECORD_CHAIN: &str = "record Six(a, b, c, d, e, previous)
local last
for n = 1, tonumber(...) do last = Six(n, n, n, n, n, last) end
";

fn ours(binary: &Path, program: &Path) -> Command {
    let mut command = Command::new(binary);
    command.args(["run", "--no-check"]).arg(program);
    command
}

fn theirs(peer: &Path, program: &Path) -> Command {
    let mut command = Command::new(peer);
    // It finds what a program requires only from a relative path.
    command.arg("-O2").args(program.file_name()).current_dir(program.with_file_name(""));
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
    println!("{:34}      ours  luau -O2     ratio", "");
    let (mut plain, mut records) = (Vec::new(), Vec::new());
    for program in programs_in(folder.unwrap_or(&workloads))? {
        let name = program.file_name().unwrap_or_default().to_string_lossy();
        let twin = program.with_file_name(name.replace(".records.", ".tables."));
        let mut commands = vec![ours(binary, &program)];
        commands.extend(peer.map(|peer| theirs(peer, &twin)));
        if let ([ours, theirs], None) = (&mut commands[..], folder) {
            ensure!(ours.output()?.stdout == theirs.output()?.stdout, "{name} prints otherwise");
        }
        match alternate(&mut commands, runs, &[0])?[..] {
            [ours, theirs] => {
                let ratio = ours.cpu_ms / theirs.cpu_ms;
                println!("  {name:32}{:10.1}{:10.1}{ratio:10.2}", ours.cpu_ms, theirs.cpu_ms);
                if twin == program { &mut plain } else { &mut records }.push(ratio);
            }
            ref alone => println!("  {name:32}{:10.1}", alone[0].cpu_ms),
        }
    }
    for (group, ratios) in [("plain Luau", plain), ("records against table twins", records)] {
        if !ratios.is_empty() {
            let mean = ratios.iter().map(|ratio| ratio.ln()).sum::<f64>() / ratios.len() as f64;
            println!("Geometric mean, {group}: {:.2}", mean.exp());
        }
    }
    if folder.is_none() { record_size(binary) } else { Ok(()) }
}

fn record_size(binary: &Path) -> Result<()> {
    fs::create_dir_all(crate::target_folder())?;
    let script = crate::target_folder().join("record-chain.luau");
    fs::write(&script, RECORD_CHAIN)?;
    let mut commands = [0, RECORDS].map(|count| {
        let mut command = ours(binary, &script);
        command.arg(count.to_string());
        command
    });
    let measured = alternate(&mut commands, 1, &[0])?;
    let bytes = (measured[1].peak_mib - measured[0].peak_mib) * f64::from(1 << 20) / RECORDS as f64;
    println!("A record of six fields: {bytes:.1} resident bytes, over {RECORDS} of them");
    Ok(())
}
