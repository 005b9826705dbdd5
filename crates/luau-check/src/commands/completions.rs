//! `luau-check completions SHELL`

use std::io::Write;

use clap::CommandFactory;

use crate::cli::Cli;
use crate::status::Status;

#[derive(clap::Args)]
pub struct Args {
    shell: clap_complete::Shell,
}

pub fn run(args: &Args) -> Status {
    // Through a buffer, because the generator panics if it cannot write.
    let mut script = Vec::new();
    clap_complete::generate(args.shell, &mut Cli::command(), "luau-check", &mut script);
    Status::of_output(std::io::stdout().write_all(&script))
}
