//! `luau-check fmt [PATH...]`

mod diff;
mod source;

use std::io::{self, Write};
use std::num::NonZeroUsize;
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicUsize, Ordering};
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

struct Fmt<'a> {
    args: &'a Args,
    cwd: PathBuf,
    /// Made only when some file's requires are needed.
    analysis: OnceLock<Mutex<Analysis>>,
}

enum Outcome {
    Unchanged,
    Written,
    /// Under `--check`.
    Differs(String),
    Refused(Problem, Status),
}

pub fn run(args: &Args) -> Status {
    let cwd = match current_folder() {
        Ok(cwd) => cwd,
        Err(message) => return Status::fail(&message),
    };
    let fmt = Fmt { args, cwd, analysis: OnceLock::new() };
    match args.paths.iter().any(|path| path == "-") {
        true if args.paths.len() > 1 => Status::fail("`-` cannot be given along with other paths"),
        true => fmt.standard_input().unwrap_or_else(|outcome| fmt.report(vec![outcome], false)),
        false if args.stdin_filepath.is_some() => {
            Status::fail("`--stdin-filepath` needs `-` as the path")
        }
        false => fmt.files(),
    }
}

impl From<Problem> for Outcome {
    fn from(problem: Problem) -> Outcome {
        Outcome::Refused(problem, Status::Failure)
    }
}

impl Fmt<'_> {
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

    fn standard_input(&self) -> Result<Status, Outcome> {
        let name = self.args.stdin_filepath.as_deref();
        let path = paths::join(&self.cwd, name.unwrap_or(Path::new(STDIN_NAME)));
        let source = Source::read(&path, io::stdin().lock())?;
        let formatted = match name.is_some() && self.is_skipped(&path) {
            true => source.text.clone(),
            false => self.format(&path, &source.text, self.styles().of(&path)?)?,
        };
        Ok(match self.args.check {
            true => self.report(vec![self.compare(&path, &source.text, &formatted)], false),
            false => Status::of_output(io::stdout().write_all(&source.encode(&formatted))),
        })
    }

    fn files(&self) -> Status {
        let (files, mut problems) = self.find_files();
        if files.is_empty() && problems.is_empty() && !self.args.respect_ignores {
            return Status::fail("nothing to format: no .luau or .lua file, or only ignored ones");
        }
        let (mut styles, mut jobs) = (self.styles(), Vec::new());
        for path in files {
            match styles.of(&path) {
                Ok(style) => jobs.push((path, style)),
                Err(problem) if !problems.contains(&problem) => problems.push(problem),
                Err(_) => {}
            }
        }
        let mut outcomes = Vec::from_iter(problems.into_iter().map(Outcome::from));
        outcomes.extend(self.in_parallel(&jobs));
        self.report(outcomes, !jobs.is_empty())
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
        let mut seen = std::collections::HashSet::new();
        files.retain(|file| seen.insert(paths::real(file)));
        (files, problems)
    }

    /// The outcomes, in the order of `jobs`.
    fn in_parallel(&self, jobs: &[(PathBuf, Style)]) -> Vec<Outcome> {
        // The largest first, so that no thread is left alone with one at the end.
        let mut order = Vec::from_iter(0..jobs.len());
        order.sort_by_cached_key(|&index| jobs[index].0.metadata().map_or(0, |it| !it.len()));
        let outcomes = Vec::from_iter(jobs.iter().map(|_| OnceLock::new()));
        let (next, done) = (AtomicUsize::new(0), AtomicUsize::new(0));
        let progress = Progress::start("Formatting");
        let work = || {
            while let Some(&index) = order.get(next.fetch_add(1, Ordering::Relaxed)) {
                let (path, style) = &jobs[index];
                outcomes[index].get_or_init(|| self.file(path, *style).unwrap_or_else(|it| it));
                progress.update(done.fetch_add(1, Ordering::Relaxed) + 1, jobs.len());
            }
        };
        let threads = self.args.jobs.map_or_else(|| Run::default().threads, usize::from);
        std::thread::scope(|scope| {
            for _ in 1..threads.min(jobs.len()) {
                // The work of a thread that cannot start falls to the others.
                let thread = std::thread::Builder::new().stack_size(syntax::STACK_SIZE);
                thread.spawn_scoped(scope, work).ok();
            }
            work();
        });
        outcomes.into_iter().filter_map(OnceLock::into_inner).collect()
    }

    fn file(&self, path: &Path, style: Style) -> Result<Outcome, Outcome> {
        let source = Source::open(path)?;
        let formatted = self.format(path, &source.text, style)?;
        if self.args.check || formatted == source.text {
            return Ok(self.compare(path, &source.text, &formatted));
        }
        source.replace(path, &formatted)?;
        Ok(Outcome::Written)
    }

    fn format(&self, path: &Path, text: &str, style: Style) -> Result<String, Outcome> {
        format::format(text, style, &|| self.required_by(path, text)).map_err(|refusal| {
            let message = format!("not formatted: {}", refusal.message);
            let status = if refusal.is_syntax_error { Status::Errors } else { Status::Failure };
            Outcome::Refused(Problem::at(path, text, refusal.offset.into(), message), status)
        })
    }

    fn required_by(&self, path: &Path, text: &str) -> Vec<Arc<str>> {
        let analysis = self.analysis.get_or_init(|| {
            // What is wrong with the project is for a check to say.
            let (settings, _) = ProjectOptions::default().resolve(&self.cwd, &[path.to_owned()]);
            Mutex::new(Analysis::new(&self.cwd, settings))
        });
        let mut analysis = analysis.lock().unwrap_or_else(PoisonError::into_inner);
        let file = analysis.file(path);
        if self.args.paths.iter().any(|path| path == "-") {
            analysis.set_overlay(file, Some(text));
        }
        analysis.snapshot().required_texts(file)
    }

    fn compare(&self, path: &Path, old: &str, new: &str) -> Outcome {
        match old == new {
            true => Outcome::Unchanged,
            false => Outcome::Differs(diff::unified(&paths::display(&self.cwd, path), old, new)),
        }
    }

    fn report(&self, outcomes: Vec<Outcome>, summarises: bool) -> Status {
        let (mut status, mut total, mut changed) = (Status::Success, 0, 0);
        for outcome in outcomes {
            total += usize::from(!matches!(outcome, Outcome::Refused(..)));
            changed += usize::from(matches!(outcome, Outcome::Written | Outcome::Differs(_)));
            status = status.max(match outcome {
                Outcome::Unchanged | Outcome::Written => Status::Success,
                Outcome::Differs(diff) => Status::of_output(diff::print(&diff)).max(Status::Errors),
                Outcome::Refused(problem, status) => {
                    Status::fail(&problem.describe(&self.cwd));
                    status
                }
            });
        }
        if summarises && total > 0 {
            let files = if total == 1 { "file" } else { "files" };
            let verb = if self.args.check { "would change" } else { "changed" };
            report::note(&format!("{changed} of {total} {files} {verb}."));
        }
        status
    }
}
