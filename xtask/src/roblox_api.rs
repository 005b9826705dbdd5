//! `cargo xtask roblox-api`: Roblox's API as the binary includes it. This file fetches the package
//! that it is made from, and xtask/roblox-api does the rest.

use std::ffi::OsStr;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::Result;

use crate::tools::{self, fresh_folder, npm};

/// To follow Roblox, change this and `PUBLISHED`, and run `cargo update rbx_reflection_database`.
const VERSION: &str = "1.0.954";
/// As `npm view @rbxts/types time` gives it.
const PUBLISHED: &str = "2026-09-23";

#[derive(clap::Args)]
pub struct Args {
    /// Instead, list the members of this definition file that the API lacks or types differently
    #[arg(long, value_name = "PATH")]
    compare: Option<PathBuf>,
}

pub fn run(args: &Args) -> Result<()> {
    if let Some(definitions) = &args.compare {
        return generator("compare", &[crate::existing(definitions)?.as_ref()]);
    }
    let out = crate::repository().join("crates/infer/src/roblox/api/generated.d.luau");
    generator("declarations", &[package()?.as_ref(), PUBLISHED.as_ref(), out.as_ref()])
}

/// Writes the package's summaries of each member, as a documentation file.
pub fn write_summaries(out: &Path) -> Result<()> {
    generator("summaries", &[package()?.as_ref(), out.as_ref()])
}

fn generator(task: &str, arguments: &[&OsStr]) -> Result<()> {
    let mut cargo = Command::new(env!("CARGO"));
    cargo.args(["run", "--quiet", "--package", "roblox-api", "--", task]).args(arguments);
    tools::run(cargo.current_dir(crate::repository()))
}

/// The folder of `@rbxts/types`, which is downloaded once.
fn package() -> Result<PathBuf> {
    let folder = crate::target_folder().join("roblox-api").join(VERSION);
    let package = folder.join("node_modules/@rbxts/types");
    if !package.exists() {
        tools::program(tools::NPM, &["nodejs", "npm"])?;
        let name = format!("@rbxts/types@{VERSION}");
        let arguments =
            ["install", "--prefix=.", "--ignore-scripts", "--no-audit", "--silent", &name];
        tools::with_retries(|| tools::run(&mut npm(&fresh_folder(folder.clone())?, &arguments)))?;
    }
    Ok(package)
}
