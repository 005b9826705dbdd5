//! `cargo xtask bench-lowering`: lowered records beside hand-written metatables, on the official VM.
//!
//! Each `NAME.records.luau` in `benchmarks` has a hand-written twin beside it.

use std::fs;
use std::num::NonZeroUsize;
use std::path::PathBuf;
use std::process::Command;

use anyhow::{Result, ensure};

use crate::measure::alternate;

/// Each folder of workloads, with what its twins are named.
const FOLDERS: [(&str, &str); 2] = [("lowering", "metatables"), ("runtime", "tables")];

#[derive(clap::Args)]
pub struct Args {
    /// The official luau
    #[arg(long, value_name = "PATH")]
    peer: PathBuf,
    /// The binary that lowers [default: a release build of this checkout]
    #[arg(long, value_name = "PATH")]
    bin: Option<PathBuf>,
    /// Timed runs of each program
    #[arg(long, default_value = "7")]
    runs: NonZeroUsize,
    /// The peer's level of optimisation
    #[arg(short = 'O', default_value = "2")]
    level: u8,
}

pub fn run(args: &Args) -> Result<()> {
    let (peer, binary) = (crate::existing(&args.peer)?, crate::binary(args.bin.as_deref())?);
    let out = crate::target_folder().join("bench-lowering");
    let mut lower = Command::new(binary);
    lower.arg("lower").arg(crate::repository().join("benchmarks")).arg("--out").arg(&out);
    ensure!(lower.status()?.success(), "the workloads could not be lowered");

    let mut names = Vec::new();
    for (folder, twin) in FOLDERS {
        for entry in fs::read_dir(out.join(folder))? {
            let file = entry?.file_name().to_string_lossy().into_owned();
            names.extend(
                file.strip_suffix(".records.luau").map(|name| (folder, name.to_owned(), twin)),
            );
        }
    }
    names.sort();

    println!("CPU ms on luau -O{}, medians of {} alternating runs", args.level, args.runs);
    println!("{:22}   lowered      twin     ratio", "");
    let mut logarithms = 0.0;
    for (folder, name, twin) in &names {
        let mut pair = ["records", twin].map(|kind| {
            let mut command = Command::new(&peer);
            command
                .arg(format!("-O{}", args.level))
                .arg(format!("{name}.{kind}.luau"))
                .current_dir(out.join(folder));
            command
        });
        ensure!(pair[0].output()?.stdout == pair[1].output()?.stdout, "{name} and its twin differ");
        let measured = alternate(&mut pair, args.runs.get(), &[0])?;
        let (lowered, twin) = (measured[0].cpu_ms, measured[1].cpu_ms);
        println!("  {name:20}{lowered:10.1}{twin:10.1}{:10.2}", lowered / twin);
        logarithms += (lowered / twin).ln();
    }
    println!("Geometric mean: {:.2}", (logarithms / names.len() as f64).exp());
    Ok(())
}
