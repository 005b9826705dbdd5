//! `cargo xtask bench-game`: a cold check of a Roblox project, beside `luau-lsp analyze`.

use std::num::NonZeroUsize;
use std::path::PathBuf;
use std::process::Command;

use anyhow::Result;

#[derive(clap::Args)]
pub struct Args {
    /// The folder with the Rojo project file
    #[arg(default_value = "examples/coins")]
    project: PathBuf,
    /// luau-lsp
    #[arg(long, value_name = "PATH")]
    peer: Option<PathBuf>,
    /// The binary to time [default: a release build of this checkout]
    #[arg(long, value_name = "PATH")]
    bin: Option<PathBuf>,
    /// Timed runs of each command
    #[arg(long, default_value = "7")]
    runs: NonZeroUsize,
    /// The project's own arguments for `luau-lsp analyze`, which both programs are given
    #[arg(last = true)]
    arguments: Vec<String>,
}

pub fn run(args: &Args) -> Result<()> {
    let (project, binary) = (crate::existing(&args.project)?, crate::binary(args.bin.as_deref())?);
    let row = |name: &str, program: &PathBuf, first: &[&str], rest: &[String]| {
        let mut command = Command::new(program);
        command.args(first).args(rest).current_dir(&project);
        (name.to_owned(), command)
    };
    // Without these it reads the Rojo project itself, and has Roblox's API built in.
    let is_set_up = |it: &&String| it.starts_with("--def") || it.starts_with("--sourcemap");
    let bare: Vec<_> = args.arguments.iter().filter(|it| !is_set_up(it)).cloned().collect();
    let mut rows = vec![row("luau-check, no set-up", &binary, &[], &bare)];
    if bare != args.arguments {
        rows.push(row("luau-check", &binary, &[], &args.arguments));
    }
    if let Some(peer) = args.peer.as_deref().map(crate::existing).transpose()? {
        for (name, flag) in [
            ("luau-lsp, new solver", "--flag:LuauSolverV2=true"),
            ("luau-lsp, old solver", "--flag:LuauSolverV2=false"),
        ] {
            rows.push(row(name, &peer, &["analyze", flag], &args.arguments));
        }
    }
    crate::bench::compare(&format!("Cold check of {}", project.display()), rows, args.runs.get())?;
    Ok(())
}
