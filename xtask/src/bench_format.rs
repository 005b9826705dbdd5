//! `cargo xtask bench-format`: `luau-check fmt` beside StyLua, first for its output and then for time.

use std::fs;
use std::num::NonZeroUsize;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use anyhow::{Result, ensure};

use crate::bench::copy_tree;
use crate::measure::{alternate, alternate_after};
use crate::tools::fresh_folder;

/// Either may name files that it cannot parse.
const STATUSES: [i32; 3] = [0, 1, 2];

#[derive(clap::Args)]
pub struct Args {
    /// The folder to format. Only copies of it are written to.
    folder: PathBuf,
    /// StyLua, of the version that is built in
    #[arg(long, value_name = "PATH")]
    peer: PathBuf,
    /// The binary to time [default: a release build of this checkout]
    #[arg(long, value_name = "PATH")]
    bin: Option<PathBuf>,
    /// Timed runs of each command
    #[arg(long, default_value = "7")]
    runs: NonZeroUsize,
}

pub fn run(args: &Args) -> Result<()> {
    let (folder, peer) = (crate::existing(&args.folder)?, crate::existing(&args.peer)?);
    let binary = crate::binary(args.bin.as_deref())?;
    // Outside the repository, whose ignore files and style would apply to the copies.
    let scratch = tempfile::tempdir()?;
    let copies = ["ours", "theirs"].map(|name| scratch.path().join(name));
    let restore = |index: usize| copy_tree(&folder, &fresh_folder(copies[index].clone())?);
    let commands = |options: &[&str]| {
        let mut pair = [Command::new(&binary), Command::new(&peer)];
        pair[0].arg("fmt").args(options).arg(".").current_dir(&copies[0]);
        pair[1].arg("--syntax=Luau").args(options).arg(".").current_dir(&copies[1]);
        pair
    };

    let as_found = alternate_after(restore, &mut commands(&[]), args.runs.get(), &STATUSES)?;
    let differing = compare(&folder, &copies, &peer)?;
    let mut checks = commands(&["--check"]);
    let formatted = alternate(&mut checks, args.runs.get(), &STATUSES)?;

    println!("Wall ms, medians of {} alternating runs", args.runs);
    println!("{:34}luau-check    StyLua     ratio", "");
    for (name, pair) in
        [("Formatting it as found", as_found), ("--check once formatted", formatted)]
    {
        let (ours, theirs) = (pair[0].wall_ms, pair[1].wall_ms);
        println!("  {name:32}{ours:10.1}{theirs:10.1}{:10.2}", ours / theirs);
    }
    ensure!(differing == 0, "the outputs differ");
    Ok(())
}

/// Prints how the two formatted copies compare, and gives the count of files that differ.
fn compare(original: &Path, [ours, theirs]: &[PathBuf; 2], peer: &Path) -> Result<usize> {
    let (mut equal, mut changed, mut unparsed, mut differing) = (0, 0, 0, 0);
    for file in luau_files(ours)? {
        let place = file.strip_prefix(ours)?;
        let mut parse = Command::new(peer);
        parse.args(["--syntax=Luau", "--check"]).arg(original.join(place));
        let text = fs::read(&file)?;
        if text == fs::read(theirs.join(place))? && text != fs::read(original.join(place))? {
            (equal, changed) = (equal + 1, changed + 1);
        } else if parse.stdout(Stdio::null()).stderr(Stdio::null()).status()?.code() == Some(2) {
            unparsed += 1;
        } else if text == fs::read(theirs.join(place))? {
            equal += 1;
        } else {
            println!("differs: {}", place.display());
            differing += 1;
        }
    }
    println!(
        "{equal} files are equal ({changed} of them changed by formatting), {differing} differ, \
         and StyLua cannot parse {unparsed}.\n"
    );
    ensure!(equal + differing > 0, "there is no file to compare");
    Ok(differing)
}

fn luau_files(folder: &Path) -> Result<Vec<PathBuf>> {
    let mut files = Vec::new();
    for entry in fs::read_dir(folder)? {
        let path = entry?.path();
        if path.is_dir() {
            files.extend(luau_files(&path)?);
        } else if path.extension().is_some_and(|it| it == "luau" || it == "lua") {
            files.push(path);
        }
    }
    Ok(files)
}
