//! `luau-check run FILE [ARG...]`

use std::cell::RefCell;
use std::ffi::OsString;
use std::hash::{BuildHasher, RandomState};
use std::io::{self, BufWriter, IsTerminal, Write};
use std::path::Path;
use std::rc::Rc;
use std::time::Duration;

use analysis::{Analysis, Run};
use project::{File, paths};
use vm::{ErrorKind, Limits, Value, Vm};

use crate::loader::ProjectLoader;
use crate::options::{ProjectOptions, current_folder};
use crate::report::{self, ERROR, Format, Stream, printable};
use crate::status::Status;

#[derive(clap::Args)]
#[group(id = "run-args")]
pub struct Args {
    /// The script (`-` is standard input), then what it gets as `...`
    #[arg(value_names = ["FILE", "ARG"], required = true, num_args = 1.., trailing_var_arg = true)]
    command: Vec<OsString>,
    /// Run even if there are type errors, without looking for any
    #[arg(long)]
    no_check: bool,
    /// Stop once live data passes this size: 512K, 64M, 2G; a bare number counts MiB
    #[arg(long, value_name = "SIZE", value_parser = parse_size)]
    memory_limit: Option<usize>,
    /// Stop after this long: 500ms, 10s, 2m; a bare number counts seconds
    #[arg(long, value_name = "TIME", value_parser = parse_time)]
    timeout: Option<Duration>,
    #[command(flatten)]
    project: ProjectOptions,
}

/// A positive number times the factor of the unit after it.
fn parse_amount(text: &str, factor: impl Fn(&str) -> Option<f64>) -> Option<f64> {
    let number = text.trim_end_matches(char::is_alphabetic);
    let amount = number.trim().parse::<f64>().ok()? * factor(&text[number.len()..].to_lowercase())?;
    (amount > 0.0).then_some(amount)
}

fn parse_size(text: &str) -> Result<usize, &'static str> {
    let power = |unit: &str| match unit {
        "b" => Some(0),
        "k" | "kb" | "kib" => Some(1),
        "" | "m" | "mb" | "mib" => Some(2),
        "g" | "gb" | "gib" => Some(3),
        _ => None,
    };
    let bytes = parse_amount(text, |unit| power(unit).map(|power| 1024f64.powi(power)));
    bytes.map(|bytes| bytes as usize).ok_or("expected a positive size such as 512K, 64M or 2G")
}

fn parse_time(text: &str) -> Result<Duration, &'static str> {
    let seconds = parse_amount(text, |unit| match unit {
        "ms" => Some(0.001),
        "" | "s" => Some(1.0),
        "m" | "min" => Some(60.0),
        "h" => Some(3600.0),
        _ => None,
    });
    let time = seconds.and_then(|seconds| Duration::try_from_secs_f64(seconds).ok());
    time.ok_or("expected a positive time such as 500ms, 10s or 2m")
}

pub fn run(args: &Args) -> Status {
    match prepare(args) {
        Ok((analysis, file)) => execute(args, analysis, file),
        Err(status) => status,
    }
}

/// Finds the script and checks it.
fn prepare(args: &Args) -> Result<(Analysis, File), Status> {
    let cwd = current_folder().map_err(|message| Status::fail(&message))?;
    let fail = |problem: &project::Problem| Status::fail(&problem.describe(&cwd));
    let path = paths::real(&cwd.join(&args.command[0]));
    if path.is_dir() {
        let shown = paths::display(&cwd, &path);
        return Err(Status::fail(&format!("`{shown}` is a folder: name the script to run")));
    }
    // The script runs here and not in Roblox, so no project file is looked for.
    let (settings, problems) = args.project.written(&cwd, std::slice::from_ref(&path));
    problems.iter().map(fail).max().map_or(Ok(()), Err)?;
    let analysis = Analysis::new(&cwd, settings);
    let file = if args.command[0] == "-" {
        let text = project::read_text(Path::new("stdin"), io::stdin().lock(), 0);
        analysis.untitled("stdin", &text.map_err(|problem| fail(&problem))?)
    } else {
        analysis.file(&path)
    };

    let snapshot = analysis.snapshot();
    project::source(snapshot.db(), file).as_ref().map_err(fail)?;
    if !args.no_check {
        let report = snapshot.check(&[], &[file], Run::default());
        // Warnings are for `check`: a script that may run has standard error to itself.
        if report.count(analysis::Severity::Error) > 0 || !report.problems.is_empty() {
            let status = report::print(&snapshot, &report, Format::Pretty, Stream::Stderr);
            report::note("Nothing was run. To run it anyway, put `--no-check` before the file.");
            return Err(status);
        }
    }
    drop(snapshot);
    Ok((analysis, file))
}

fn execute(args: &Args, analysis: Analysis, file: File) -> Status {
    let mut vm = Vm::new();
    let mut loader = ProjectLoader::new(analysis);
    let name = loader.register(file);
    let chunk = vm::Loader::compile(&mut loader, &name).map_err(vm::Error::runtime);
    vm.set_loader(loader);
    vm.seed_random(RandomState::new().hash_one(()));

    let output = Rc::new(RefCell::new(BufWriter::new(io::stdout())));
    let (writer, is_watched) = (output.clone(), io::stdout().is_terminal());
    vm.on_print(move |line| {
        let mut writer = writer.borrow_mut();
        report::terminal::write_bytes(&mut *writer, is_watched, line)?;
        if is_watched { writer.flush() } else { Ok(()) }
    });

    vm.set_limits(Limits { memory: args.memory_limit, time: args.timeout, steps: None });
    let arguments = args.command[1..].iter().map(|it| Value::from(it.as_encoded_bytes()));
    let outcome = chunk
        .and_then(|chunk| vm.load_chunk(&name, &chunk, None))
        .and_then(|script| vm.call(&script, &arguments.collect::<Vec<_>>()));
    // The process is about to end, which frees everything far faster.
    std::mem::forget(vm);
    let flushed = output.borrow_mut().flush();
    match outcome {
        Ok(_) => Status::of_output(flushed),
        Err(vm::Error { kind: ErrorKind::Output(cause), .. }) => {
            Status::of_output(flushed.and(Err(cause.into())))
        }
        Err(error) => report_error(args, &error),
    }
}

fn report_error(args: &Args, error: &vm::Error) -> Status {
    let message = match (error.kind, args.memory_limit, args.timeout) {
        (ErrorKind::MemoryLimit, Some(bytes), _) => {
            let size = indicatif::HumanBytes(bytes as u64);
            format!("{error}: the script needs more than {size} (--memory-limit)")
        }
        (ErrorKind::TimeLimit, _, Some(time)) => {
            format!("{error}: the script ran for more than {time:?} (--timeout)")
        }
        _ => error.to_string(),
    };
    let message = report::without_commands(&message);
    let lines: Vec<_> = message.lines().map(printable).collect();
    let mut text = format!("{ERROR}error{ERROR:#}: {}\n", lines.join("\n"));
    text.extend(error.traceback.lines().map(|call| format!("  at {}\n", printable(call))));
    // If even this cannot be written, the status is all that is left to tell.
    anstream::stderr().write_all(text.as_bytes()).ok();
    Status::Errors
}
