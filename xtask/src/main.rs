//! Development tasks, run as `cargo xtask TASK`. Each has a file of its own.

mod bench;
mod bench_format;
mod bench_game;
mod bench_growth;
mod bench_lowering;
mod bench_records;
mod bench_runtime;
mod compare;
mod dist;
mod measure;
mod roblox_api;
mod test_editors;
mod tools;
mod typing;

use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result, ensure};
use clap::Parser;

#[derive(Parser)]
#[command(name = "cargo xtask")]
enum Task {
    /// Time a cold check beside luau-analyze and typing in the server, or with --runtime the VM beside luau
    Bench(bench::Args),
    /// Compare the formatter's output and time with StyLua's
    BenchFormat(bench_format::Args),
    /// Time a cold check of a Roblox project beside luau-lsp
    BenchGame(bench_game::Args),
    /// Time the check of one file at two sizes, for the shapes of generated code
    BenchGrowth(bench_growth::Args),
    /// Time lowered records beside hand-written metatables, on the official VM
    BenchLowering(bench_lowering::Args),
    /// List the diagnostics that two builds disagree on
    Compare(compare::Args),
    /// Build the release archive and the VS Code extension, in target/dist
    Dist(dist::Args),
    /// Generate Roblox's API, or compare it with a definition file
    RobloxApi(roblox_api::Args),
    /// Test the server in Neovim, and the packaged extension in VS Code
    TestEditors(test_editors::Args),
}

fn main() -> Result<()> {
    match Task::parse() {
        Task::Bench(args) => bench::run(&args),
        Task::BenchFormat(args) => bench_format::run(&args),
        Task::BenchGame(args) => bench_game::run(&args),
        Task::BenchGrowth(args) => bench_growth::run(&args),
        Task::BenchLowering(args) => bench_lowering::run(&args),
        Task::Compare(args) => compare::run(&args),
        Task::Dist(args) => dist::run(&args),
        Task::RobloxApi(args) => roblox_api::run(&args),
        Task::TestEditors(args) => test_editors::run(&args),
    }
}

fn repository() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR")).parent().expect("xtask is inside the repository")
}

fn target_folder() -> PathBuf {
    repository().join(std::env::var_os("CARGO_TARGET_DIR").unwrap_or_else(|| "target".into()))
}

/// The binary at `given`, or else a release build of this checkout.
fn binary(given: Option<&Path>) -> Result<PathBuf> {
    if let Some(given) = given {
        return existing(given);
    }
    let mut build = Command::new(env!("CARGO"));
    build.args(["build", "--release", "--locked", "--package", "luau-check"]);
    ensure!(build.current_dir(repository()).status()?.success(), "the build failed");
    Ok(target_folder().join(format!("release/luau-check{}", std::env::consts::EXE_SUFFIX)))
}

/// `path` made absolute, or an error that names it.
fn existing(path: &Path) -> Result<PathBuf> {
    // Not `canonicalize`, whose `\\?\` on Windows many programs refuse.
    let found = path.metadata().and_then(|_| std::path::absolute(path));
    found.with_context(|| format!("cannot find {}", path.display()))
}
