//! `luau-check fmt [PATH...]`

mod diff;
mod source;
mod workers;

use std::collections::HashSet;
use std::io::{self, IsTerminal, Write};
use std::num::NonZeroUsize;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, OnceLock, PoisonError};

use analysis::{Analysis, Run};
use format::{Search, Style, Styles};
use project::{Problem, paths};

use crate::options::{ProjectOptions, current_folder};
use crate::progress::Progress;
use crate::report;
use crate::status::Status;
use source::Source;

pub const EXIT_STATUS: &str = "\
Exit status:
  0  all is formatted
  1  a file has a syntax error, or with --check is not formatted
  2  the job could not be done: bad arguments or configuration, a missing path, no files";

/// What standard input is called without `--stdin-filepath`. An `.editorconfig` goes by its extension.
const STDIN_NAME: &str = "stdin.lua";

#[derive(clap::Args)]
#[group(id = "fmt-args")]
pub struct Args {
    /// Files and folders to format; `-` is standard input [default: the current folder]
    #[arg(value_name = "PATH")]
    paths: Vec<PathBuf>,
    /// Write nothing: print what would change, and exit with status 1 if anything would
    #[arg(short, long)]
    check: bool,
    /// Use this file in place of the nearest stylua.toml
    #[arg(short = 'f', long, value_name = "PATH")]
    config_path: Option<PathBuf>,
    /// Look for stylua.toml above the current folder too
    #[arg(short, long)]
    search_parent_directories: bool,
    /// Apply .styluaignore to the files that are named too
    #[arg(long)]
    respect_ignores: bool,
    /// Format standard input as if it were this file
    #[arg(long, value_name = "PATH")]
    stdin_filepath: Option<PathBuf>,
    /// How many threads to use [default: one for each core]
    #[arg(short, long, value_name = "N")]
    jobs: Option<NonZeroUsize>,
}

impl Args {
    pub fn has_paths(&self) -> bool {
        !self.paths.is_empty()
    }
}

struct Fmt {
    args: Args,
    cwd: PathBuf,
    /// Made only when some file's requires are needed.
    analysis: OnceLock<Mutex<Analysis>>,
}

struct Job {
    path: PathBuf,
    size: u64,
    style: Style,
    /// Standard input, which stands for the file.
    input: Option<Source>,
}

enum Outcome {
    Unchanged,
    Written,
    Printed(Status),
    /// Under `--check`.
    Differs(String),
    Refused(Problem, Status),
}

pub fn run(args: Args) -> Status {
    let outcome = current_folder().and_then(|cwd| {
        let fmt = Arc::new(Fmt { args, cwd, analysis: OnceLock::new() });
        match fmt.reads_standard_input() {
            true if fmt.args.paths.len() > 1 => Err("`-` cannot be given with other paths".into()),
            true => fmt.standard_input().map_err(|problem| problem.describe(&fmt.cwd)),
            false if fmt.args.stdin_filepath.is_some() => {
                Err("`--stdin-filepath` needs `-` as the path".into())
            }
            false => Ok(fmt.files()),
        }
    });
    outcome.unwrap_or_else(|message| Status::fail(&message))
}

impl From<Problem> for Outcome {
    fn from(problem: Problem) -> Outcome {
        Outcome::Refused(problem, Status::Failure)
    }
}

impl Fmt {
    fn reads_standard_input(&self) -> bool {
        self.args.paths.iter().any(|path| path == "-")
    }

    fn styles(&self) -> Styles {
        Styles::new(match &self.args.config_path {
            Some(path) => Search::Named(paths::join(&self.cwd, path)),
            None if self.args.search_parent_directories => Search::Upwards,
            None => Search::UpTo(self.cwd.clone()),
        })
    }

    fn is_skipped(&self, named: &Path) -> bool {
        self.args.respect_ignores && format::is_ignored(named)
    }

    fn standard_input(self: &Arc<Self>) -> Result<Status, Problem> {
        let name = self.args.stdin_filepath.as_deref();
        let path = paths::join(&self.cwd, name.unwrap_or(Path::new(STDIN_NAME)));
        let source = Source::read(&path, io::stdin().lock())?;
        if name.is_some() && self.is_skipped(&path) {
            return Ok(self.report(vec![self.deliver(&path, &source, &source.text)]));
        }
        let (size, style) = (source.text.len() as u64, self.styles().of(&path)?);
        Ok(self.report(self.run_jobs(vec![Job { path, size, style, input: Some(source) }])))
    }

    fn files(self: &Arc<Self>) -> Status {
        let (files, mut problems) = self.find_files();
        if files.is_empty() && problems.is_empty() && !self.args.respect_ignores {
            return Status::fail("nothing to format: no .luau or .lua file, or only ignored ones");
        }
        let (mut styles, mut jobs) = (self.styles(), Vec::new());
        for path in files {
            match styles.of(&path) {
                Ok(style) => {
                    let size = path.metadata().map_or(0, |metadata| metadata.len());
                    jobs.push(Job { path, size, style, input: None });
                }
                Err(problem) if !problems.contains(&problem) => problems.push(problem),
                Err(_) => {}
            }
        }
        let mut outcomes = Vec::from_iter(problems.into_iter().map(Outcome::from));
        outcomes.extend(self.run_jobs(jobs));
        self.report(outcomes)
    }

    /// Absolute and in order, and each once however many links lead to it.
    fn find_files(&self) -> (Vec<PathBuf>, Vec<Problem>) {
        let (mut files, mut problems) = (Vec::new(), Vec::new());
        let named = self.args.paths.iter().map(|path| paths::join(&self.cwd, path));
        for path in named.chain((!self.args.has_paths()).then(|| self.cwd.clone())) {
            match std::fs::metadata(&path) {
                Ok(metadata) if metadata.is_dir() => format::walk(&path).for_each(|it| match it {
                    Ok(file) => files.push(file),
                    Err(problem) => problems.push(problem),
                }),
                Ok(metadata) if !metadata.is_file() => {
                    let message = "not a regular file; pass `-` to read standard input";
                    problems.push(Problem::new(&path, message));
                }
                Ok(_) if self.is_skipped(&path) => {}
                Ok(_) => files.push(path),
                Err(error) => problems.push(Problem::io(&path, &error)),
            }
        }
        files.sort();
        let mut seen = HashSet::new();
        files.retain(|file| seen.insert(paths::real(file)));
        (files, problems)
    }

    /// The outcomes, in the order of the paths.
    fn run_jobs(self: &Arc<Self>, mut jobs: Vec<Job>) -> Vec<Outcome> {
        // The largest first, so that no thread is left alone with one at the end.
        jobs.sort_by_key(|job| std::cmp::Reverse(job.size));
        let patience = Vec::from_iter(jobs.iter().map(|job| format::patience(job.size)));
        let threads = self.args.jobs.map_or_else(|| Run::default().threads, usize::from);
        let (jobs, progress) = (Arc::<[Job]>::from(jobs), Progress::start("Formatting"));
        let (fmt, queue, mut outcomes) = (self.clone(), jobs.clone(), Vec::new());
        let work = move |index: usize| fmt.format(&queue[index]);
        // Only this thread writes, so a worker that is given up on can touch no file.
        let ran = workers::run(&patience, threads, work, |index, result| {
            let path = &jobs[index].path;
            let outcome = match result {
                Some(Ok((source, formatted))) => self.deliver(path, &source, &formatted),
                Some(Err(refused)) => refused,
                None => Problem::new(path, format!("not formatted: {}", format::TOO_SLOW)).into(),
            };
            outcomes.push((path, outcome));
            progress.update(outcomes.len(), jobs.len());
        });
        outcomes.sort_by_key(|(path, _)| *path);
        let failure =
            ran.err().map(|it| Problem::new(&self.cwd, format!("cannot start a thread: {it}")));
        outcomes.into_iter().map(|(_, outcome)| outcome).chain(failure.map(Outcome::from)).collect()
    }

    fn format(&self, Job { path, style, input, .. }: &Job) -> Result<(Source, String), Outcome> {
        let source = input.clone().map_or_else(|| Source::open(path), Ok)?;
        let text = &source.text;
        let formatted =
            format::format(text, *style, &|| self.required_by(path, text)).map_err(|refusal| {
                let message = format!("not formatted: {}", refusal.message);
                let status = if refusal.is_syntax_error { Status::Errors } else { Status::Failure };
                Outcome::Refused(Problem::at(path, text, refusal.offset.into(), message), status)
            })?;
        Ok((source, formatted))
    }

    fn required_by(&self, path: &Path, text: &str) -> Vec<Arc<str>> {
        let analysis = self.analysis.get_or_init(|| {
            // What is wrong with the project is for a check to say.
            let (settings, _) = ProjectOptions::default().resolve(&self.cwd, &[path.to_owned()]);
            Mutex::new(Analysis::new(&self.cwd, settings))
        });
        let mut analysis = analysis.lock().unwrap_or_else(PoisonError::into_inner);
        let file = analysis.file(path);
        if self.reads_standard_input() {
            analysis.set_overlay(file, Some(text));
        }
        analysis.snapshot().required_texts(file)
    }

    fn deliver(&self, path: &Path, source: &Source, formatted: &str) -> Outcome {
        if self.reads_standard_input() && !self.args.check {
            Outcome::Printed(Status::of_output(print(&source.encode(formatted))))
        } else if source.text == formatted {
            Outcome::Unchanged
        } else if self.args.check {
            Outcome::Differs(diff::unified(
                &paths::display(&self.cwd, path),
                &source.text,
                formatted,
            ))
        } else {
            source.replace(path, formatted).map_or_else(Outcome::from, |()| Outcome::Written)
        }
    }

    fn report(&self, outcomes: Vec<Outcome>) -> Status {
        let (mut status, mut total, mut changed) = (Status::Success, 0, 0);
        for outcome in outcomes {
            total += usize::from(!matches!(outcome, Outcome::Refused(..)));
            changed += usize::from(matches!(outcome, Outcome::Written | Outcome::Differs(_)));
            status = status.max(match outcome {
                Outcome::Unchanged | Outcome::Written => Status::Success,
                Outcome::Printed(status) => status,
                Outcome::Differs(diff) => Status::of_output(diff::print(&diff)).max(Status::Errors),
                Outcome::Refused(problem, status) => {
                    Status::fail(&problem.describe(&self.cwd));
                    status
                }
            });
        }
        if total > 0 && !self.reads_standard_input() {
            let files = if total == 1 { "file" } else { "files" };
            let verb = if self.args.check { "would change" } else { "changed" };
            report::note(&format!("{changed} of {total} {files} {verb}."));
        }
        status
    }
}

fn print(bytes: &[u8]) -> io::Result<()> {
    report::terminal::write_bytes(&mut io::stdout(), io::stdout().is_terminal(), bytes)?;
    io::stdout().flush()
}
