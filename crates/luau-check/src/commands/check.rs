//! `luau-check [check] [PATH...]`

use std::io::BufWriter;
use std::num::NonZeroUsize;
use std::path::{Path, PathBuf};

use analysis::{Analysis, Report, Run, Severity, Snapshot};
use project::{File, Problem, Settings, paths};

use crate::options::{ProjectOptions, current_folder};
use crate::progress::Progress;
use crate::report::{self, Format, Stream};
use crate::status::Status;
use crate::watch::Watcher;

const STDIN_NAME: &str = "stdin";

#[derive(clap::Args)]
#[group(id = "check-args")]
pub struct Args {
    /// Files and folders to check; `-` is standard input [default: the current folder]
    #[arg(value_name = "PATH")]
    paths: Vec<PathBuf>,
    /// How to print diagnostics
    #[arg(long, value_name = "FORMAT", default_value = "pretty")]
    formatter: Format,
    /// Exit with status 1 on warnings too
    #[arg(long)]
    deny_warnings: bool,
    /// Check again whenever a file changes
    #[arg(long)]
    watch: bool,
    /// Record the current diagnostics in the baseline, so that only new ones are reported
    #[arg(long, conflicts_with = "watch")]
    update_baseline: bool,
    /// Print how much of each file has a known type, instead of diagnostics
    #[arg(long, conflicts_with = "update_baseline")]
    coverage: bool,
    /// How many threads to use [default: one for each core]
    #[arg(short, long, value_name = "N")]
    jobs: Option<NonZeroUsize>,
    #[command(flatten)]
    project: ProjectOptions,
}

struct Check<'a> {
    args: &'a Args,
    cwd: PathBuf,
    /// Absolute.
    paths: Vec<PathBuf>,
    stdin: Option<File>,
    analysis: Analysis,
}

pub fn run(args: &Args) -> Status {
    let outcome = Check::new(args).and_then(|mut check| {
        let status = if args.watch { check.watch() } else { Ok(check.once()) };
        // The process is about to end, which frees everything far faster.
        std::mem::forget(check);
        status
    });
    outcome.unwrap_or_else(|message| report::fail(args.formatter, &message))
}

impl Check<'_> {
    fn new(args: &Args) -> Result<Check<'_>, String> {
        let cwd = current_folder()?;
        let (dashes, named): (Vec<_>, Vec<_>) = args.paths.iter().partition(|path| *path == "-");
        let mut paths: Vec<_> = named.iter().map(|path| paths::real(&cwd.join(path))).collect();
        if args.paths.is_empty() {
            paths.push(cwd.clone());
        }
        let analysis = Analysis::new(&cwd, Settings::default());
        let mut stdin = None;
        if !dashes.is_empty() {
            if args.watch {
                return Err("standard input cannot be watched".to_owned());
            }
            let text = project::read_text(Path::new(STDIN_NAME), std::io::stdin().lock(), 0);
            let text = text.map_err(|problem| problem.describe(&cwd))?;
            stdin = Some(analysis.untitled(STDIN_NAME, &text));
        }
        Ok(Check { args, cwd, paths, stdin, analysis })
    }

    fn once(&mut self) -> Status {
        let (mut settings, problems) = self.args.project.resolve(&self.cwd, &self.paths);
        let denies_warnings = self.args.deny_warnings || settings.deny_warnings;
        let baseline = settings.baseline.take_if(|_| self.args.update_baseline);
        if self.args.update_baseline && baseline.is_none() {
            let cause = "no baseline to update: name one with `--baseline PATH`";
            return report::fail(self.args.formatter, cause);
        }
        self.analysis.set_settings(settings);
        let snapshot = self.analysis.snapshot();
        let mut report = self.check(&snapshot);
        report.problems.splice(..0, problems);
        if report.files.is_empty() && report.problems.is_empty() {
            return report::fail(self.args.formatter, &self.no_files());
        }
        if self.args.coverage {
            return self.print_coverage(&snapshot, &report);
        }
        if let Some(path) = baseline {
            let updated = update_baseline(&snapshot, &path, &mut report);
            report.problems.extend(updated.err());
        }
        let status = report::print(&snapshot, &report, self.args.formatter, Stream::Stdout);
        // The other formats are read by programs, some of them from standard error.
        if matches!(self.args.formatter, Format::Pretty | Format::Github) {
            for hint in snapshot.hints(&report) {
                report::note(&format!("hint: {}", hint.message()));
            }
        }
        let is_denied = denies_warnings && report.count(Severity::Warning) > 0;
        status.max(if is_denied { Status::Errors } else { Status::Success })
    }

    fn check(&self, snapshot: &Snapshot) -> Report {
        let threads = self.args.jobs.map_or_else(|| Run::default().threads, usize::from);
        let progress = Progress::start("Checking");
        let run = Run { threads, progress: &|done, total| progress.update(done, total) };
        snapshot.check(&self.paths, self.stdin.as_slice(), run)
    }

    fn print_coverage(&self, snapshot: &Snapshot, report: &Report) -> Status {
        let failures = report.problems.iter().map(|it| Status::fail(&it.describe(&self.cwd)));
        let status = failures.max().unwrap_or(Status::Success);
        let mut out = BufWriter::new(std::io::stdout().lock());
        let written = report::coverage::write(&mut out, snapshot, report, self.args.formatter);
        status.max(Status::of_output(written))
    }

    fn no_files(&self) -> String {
        let shown: Vec<_> = self.paths.iter().map(|path| paths::display(&self.cwd, path)).collect();
        format!(
            "nothing to check in `{}`: no .luau or .lua file, or only ignored ones",
            shown.join("`, `")
        )
    }

    /// Returns only if watching fails.
    fn watch(&mut self) -> Result<Status, String> {
        let settings_files = self.args.project.settings_files().map(|it| self.cwd.join(it));
        let mut watcher = Watcher::new(&self.paths, settings_files.collect())?;
        loop {
            if self.args.formatter == Format::Pretty {
                report::terminal::clear();
            }
            self.once();
            watcher.follow_check(&self.analysis);
            report::note("Watching for changes; press Ctrl+C to stop.");
            let changed = watcher.wait(&self.analysis)?;
            self.analysis.refresh(&changed);
        }
    }
}

/// Writes the baseline, and takes from `report` what it now hides.
fn update_baseline(snapshot: &Snapshot, path: &Path, report: &mut Report) -> Result<(), Problem> {
    if !report.problems.is_empty() {
        return Err(Problem::new(path, "not updated, because the check was incomplete"));
    }
    let text = snapshot.baseline(path, report)?;
    // Through a rename, so that a failure half way leaves the old baseline whole.
    let (path, draft) = (paths::real(path), paths::real(path).with_added_extension("tmp"));
    let written = std::fs::write(&draft, text).and_then(|()| std::fs::rename(&draft, &path));
    written.map_err(|error| Problem::io(&path, &error))?;
    for file in &mut report.files {
        let hidden = file
            .findings
            .extract_if(.., |it| it.diagnostic.code.category != diagnostics::Category::Syntax);
        file.baselined = hidden.count();
    }
    Ok(())
}
