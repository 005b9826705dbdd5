//! The command line. Each subcommand keeps its own arguments, in its file under `commands`.

use std::ffi::OsString;
use std::path::Path;
use std::sync::LazyLock;

use clap::{Parser, Subcommand};

use crate::commands::{check, completions, explain, fmt, lower, lsp, run};
use crate::report;
use crate::status::Status;

const EXIT_STATUS: &str = "\
Exit status:
  0  clean, or only warnings
  1  the code has errors
  2  the job could not be done: bad arguments or configuration, a missing path, no files";

static VERSION: LazyLock<String> = LazyLock::new(|| {
    format!("{} (Roblox API of {})", env!("CARGO_PKG_VERSION"), analysis::roblox_api_date())
});

/// A static type checker, language server and runtime for Luau with records
#[derive(Parser)]
#[command(name = "luau-check", version = VERSION.as_str(), after_help = EXIT_STATUS)]
#[command(args_conflicts_with_subcommands = true, args_override_self = true)]
#[command(disable_help_subcommand = true)]
pub struct Cli {
    #[command(subcommand)]
    command: Option<Command>,
    #[command(flatten)]
    check: check::Args,
}

#[derive(Subcommand)]
pub enum Command {
    /// Check files and folders (the default command)
    #[command(visible_alias = "analyze", after_help = EXIT_STATUS)]
    Check(Box<check::Args>),
    /// Check a script and what it requires, then run it
    Run(Box<run::Args>),
    /// Format files and folders, as StyLua does, records included
    #[command(after_help = fmt::EXIT_STATUS)]
    Fmt(Box<fmt::Args>),
    /// Start the language server, on standard input and output
    Lsp(Box<lsp::Args>),
    /// Write a project as plain Luau, for VMs without records
    #[command(after_help = EXIT_STATUS)]
    Lower(Box<lower::Args>),
    /// Say what a diagnostic code means, or list all codes
    Explain(explain::Args),
    /// Print a completion script for a shell
    Completions(completions::Args),
}

impl Command {
    pub fn run(self) -> Status {
        match self {
            Command::Check(args) => check::run(&args),
            Command::Run(args) => run::run(&args),
            Command::Fmt(args) => fmt::run(*args),
            Command::Lsp(args) => lsp::run(*args),
            Command::Lower(args) => lower::run(&args),
            Command::Explain(args) => explain::run(&args),
            Command::Completions(args) => completions::run(&args),
        }
    }
}

/// Exits if the arguments are wrong, or ask for help.
pub fn parse() -> Command {
    let mut arguments: Vec<OsString> = std::env::args_os().collect();
    // What follows the script of `run` belongs to the script.
    if arguments.get(1).is_none_or(|command| command != "run") {
        arguments.iter_mut().take_while(|argument| *argument != "--").for_each(respell);
    }
    if let Some(check) = check_of_path_named_fmt(&arguments) {
        return check;
    }
    let cli = Cli::try_parse_from(arguments).unwrap_or_else(|error| exit(&error));
    cli.command.unwrap_or_else(|| Command::Check(Box::new(cli.check)))
}

/// The message quotes an argument, which may be a file's name that a shell's wildcard brought in.
fn exit(error: &clap::Error) -> ! {
    let message = error.render().to_string();
    let harmless = report::without_commands(&message);
    if harmless == message {
        error.exit();
    }
    report::note(harmless.trim_end());
    std::process::exit(error.exit_code())
}

/// Where a file or folder is called `fmt`, the word is that path, unless what follows it can only be
/// meant for the formatter: a path to format, or one of its options.
fn check_of_path_named_fmt(arguments: &[OsString]) -> Option<Command> {
    if arguments.get(1)? != "fmt" || !Path::new("fmt").exists() {
        return None;
    }
    let command = Cli::try_parse_from(arguments).ok().and_then(|cli| cli.command);
    if matches!(command, Some(Command::Fmt(args)) if args.has_paths()) {
        return None;
    }
    let mut as_check = arguments.to_vec();
    as_check.insert(1, "check".into());
    Cli::try_parse_from(as_check).ok()?.command
}

/// luau-lsp joins some options to their values with a colon: `--flag:Name=true`.
fn respell(argument: &mut OsString) {
    if let Some((option @ ("--flag" | "--definitions" | "--defs"), value)) =
        argument.to_str().and_then(|text| text.split_once(':'))
    {
        *argument = format!("{option}={value}").into();
    }
}
