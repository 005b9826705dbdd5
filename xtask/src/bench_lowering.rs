//! `cargo xtask bench-lowering`: lowered records beside hand-written metatables, on the official VM.
//!
//! Each `NAME.records.luau` in `benchmarks/lowering` has a twin, `NAME.metatables.luau`.

use std::fs;
use std::num::NonZeroUsize;
use std::path::PathBuf;
use std::process::Command;

use anyhow::{Result, ensure};

use crate::measure::alternate;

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
    lower.arg("lower").arg(crate::repository().join("benchmarks/lowering")).arg("--out").arg(&out);
    ensure!(lower.status()?.success(), "the workloads could not be lowered");

    let mut names = Vec::new();
    for entry in fs::read_dir(&out)? {
        let file = entry?.file_name();
        names.extend(file.to_string_lossy().strip_suffix(".records.luau").map(str::to_owned));
    }
    names.sort();

    println!("CPU ms on luau -O{}, medians of {} alternating runs", args.level, args.runs);
    println!("{:22}   lowered      twin     ratio", "");
    let mut logarithms = 0.0;
    for name in &names {
        let mut pair = ["records", "metatables"].map(|kind| {
            let mut command = Command::new(&peer);
            command
                .arg(format!("-O{}", args.level))
                .arg(format!("{name}.{kind}.luau"))
                .current_dir(&out);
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
