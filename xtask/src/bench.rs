//! `cargo xtask bench`: a cold check, beside luau-analyze and beside itself at other sizes, and
//! then typing in the language server.

use std::fs;
use std::num::NonZeroUsize;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::Result;

use crate::measure::alternate;

/// Clean, and errors found. Anything else means that the work was not done.
const STATUSES: [i32; 2] = [0, 1];

/// A small file's time is mostly noise, so it gets this many times the runs.
const SMALL_FILE_FACTOR: usize = 20;

const SMALL_FILE: &str = "--!strict
local function greet(name: string): string
    return `Hello, {name:upper()}!`
end
print(greet(\"world\"))
";

#[derive(clap::Args)]
pub struct Args {
    /// The folder to check, or of programs to run [default: examples, or benchmarks/runtime]
    folder: Option<PathBuf>,
    /// Time the VM instead of the checker
    #[arg(long, conflicts_with = "copies")]
    runtime: bool,
    /// The official luau-analyze, or with --runtime the official luau
    #[arg(long, value_name = "PATH")]
    peer: Option<PathBuf>,
    /// The binary to time [default: a release build of this checkout]
    #[arg(long, value_name = "PATH")]
    bin: Option<PathBuf>,
    /// Timed runs of each command
    #[arg(long, default_value = "7")]
    runs: NonZeroUsize,
    /// Also check this many copies of the folder at once
    #[arg(long, value_name = "N")]
    copies: Option<NonZeroUsize>,
    /// Keystrokes to replay against the language server; 0 skips that
    #[arg(long, value_name = "N", default_value = "10000")]
    edits: usize,
    /// The file to type in [default: the one nearest to 1,000 lines]
    #[arg(long, value_name = "PATH")]
    type_in: Option<PathBuf>,
}

pub fn run(args: &Args) -> Result<()> {
    // Absolute, since luau-analyze otherwise checks each aliased module twice.
    let folder = args.folder.as_deref().map(crate::existing).transpose()?;
    let peer = args.peer.as_deref().map(crate::existing).transpose()?;
    let binary = crate::binary(args.bin.as_deref())?;
    if args.runtime {
        return crate::bench_runtime::run(
            &binary,
            peer.as_deref(),
            folder.as_deref(),
            args.runs.get(),
        );
    }
    let folder = folder.map_or_else(|| crate::existing(Path::new("examples")), Ok)?;
    let scratch = crate::tools::fresh_folder(crate::target_folder().join("bench"))?;

    let mut rows = vec![row(&binary, &[], &folder), row(&binary, &["-j1"], &folder)];
    if let Some(peer) = &peer {
        rows.extend([row(peer, &[], &folder), row(peer, &["--solver=old"], &folder)]);
    }
    let cold_ms = compare(&format!("Cold check of {}", folder.display()), rows, args.runs.get())?;

    let small = scratch.join("small.luau");
    fs::write(&small, SMALL_FILE)?;
    let rows = [&binary].into_iter().chain(&peer).map(|program| row(program, &[], &small));
    compare("One small file", rows.collect(), args.runs.get() * SMALL_FILE_FACTOR)?;

    if let Some(copies) = args.copies {
        let all = scratch.join("copies");
        (0..copies.get()).try_for_each(|n| copy_project(&folder, &all.join(n.to_string())))?;
        let rows = [("1 copy".to_owned(), all.join("0")), (format!("{copies} copies"), all)];
        let rows = rows.map(|(name, folder)| (name, row(&binary, &[], &folder).1));
        compare("Scale", rows.into(), args.runs.get())?;
    }
    if args.edits > 0 {
        crate::typing::run(&binary, &folder, args.type_in.as_deref(), args.edits, cold_ms)?;
    }
    Ok(())
}

fn row(program: &Path, options: &[&str], target: &Path) -> (String, Command) {
    let mut command = Command::new(program);
    command.args(options).arg(target);
    let name = program.file_stem().unwrap_or_default().to_string_lossy();
    (format!("{name} {}", options.join(" ")), command)
}

/// Prints each row's figures, and their ratios to those of the first, whose time it returns.
pub fn compare(title: &str, rows: Vec<(String, Command)>, runs: usize) -> Result<f64> {
    let (names, mut commands): (Vec<_>, Vec<_>) = rows.into_iter().unzip();
    let measured = alternate(&mut commands, runs, &STATUSES)?;
    println!("{title}, medians of {runs} alternating runs");
    println!("{:28}   wall ms    CPU ms  peak MiB  time ratio  memory ratio", "");
    for (name, it) in names.iter().zip(&measured) {
        let (time, memory) = (it.wall_ms / measured[0].wall_ms, it.peak_mib / measured[0].peak_mib);
        let figures = format!("{:10.1}{:10.1}{:10.1}", it.wall_ms, it.cpu_ms, it.peak_mib);
        println!("  {name:26}{figures}{time:12.2}{memory:14.2}");
    }
    println!();
    Ok(measured[0].wall_ms)
}

/// Copies `folder` along with the nearest `.luaurc` above it, so that relative aliases stay inside
/// the copy.
fn copy_project(folder: &Path, to: &Path) -> Result<()> {
    let root = folder.ancestors().find(|it| it.join(".luaurc").is_file()).unwrap_or(folder);
    copy_tree(folder, &to.join(folder.strip_prefix(root)?))?;
    if root != folder {
        fs::copy(root.join(".luaurc"), to.join(".luaurc"))?;
    }
    Ok(())
}

pub fn copy_tree(from: &Path, to: &Path) -> Result<()> {
    fs::create_dir_all(to)?;
    for entry in fs::read_dir(from)? {
        let entry = entry?;
        let (kind, copy) = (entry.file_type()?, to.join(entry.file_name()));
        if kind.is_dir() && entry.file_name() != ".git" {
            copy_tree(&entry.path(), &copy)?;
        } else if kind.is_file() {
            fs::copy(entry.path(), copy)?;
        }
    }
    Ok(())
}
