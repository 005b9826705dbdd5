//! `luau-check lower PATH --out DIR`
//!
//! The whole output is made in memory, and compared with the folder, before anything is written.

mod aliases;
mod output;

use std::path::{Path, PathBuf};

use analysis::{Analysis, Run, Snapshot};
use diagnostics::Category;
use lower::{Output, Sources, Tree};
use project::{Problem, Settings, paths};

use crate::options::{ProjectOptions, current_folder};
use crate::report::{self, Format, Stream};
use crate::status::Status;
use crate::watch::Watcher;

#[derive(clap::Args)]
#[group(id = "lower-args")]
pub struct Args {
    /// The folder or file to lower
    #[arg(value_name = "PATH")]
    path: PathBuf,
    /// The folder to write to
    #[arg(short, long, value_name = "DIR")]
    out: PathBuf,
    /// Lower again whenever a file changes
    #[arg(long)]
    watch: bool,
    /// Lower in spite of type errors
    #[arg(long)]
    no_check: bool,
    /// How to print diagnostics
    #[arg(long, value_name = "FORMAT", default_value = "pretty")]
    formatter: Format,
    #[command(flatten)]
    project: ProjectOptions,
}

struct Lower<'a> {
    args: &'a Args,
    cwd: PathBuf,
    /// Real paths.
    path: PathBuf,
    out: PathBuf,
    analysis: Analysis,
    /// The files that the last run read.
    read: Vec<PathBuf>,
}

pub fn run(args: &Args) -> Status {
    let outcome = current_folder().and_then(|cwd| {
        let [path, out] = [&args.path, &args.out].map(|path| paths::real(&paths::join(&cwd, path)));
        if path == out {
            return Err("`--out` must be another folder than the one that is lowered".to_owned());
        }
        let analysis = Analysis::new(&cwd, Settings::default());
        let mut lower = Lower { args, cwd, path, out, analysis, read: Vec::new() };
        if args.watch { lower.watch() } else { Ok(lower.once()) }
    });
    outcome.unwrap_or_else(|message| report::fail(args.formatter, &message))
}

impl Lower<'_> {
    fn once(&mut self) -> Status {
        let targets = std::slice::from_ref(&self.path);
        let (mut settings, problems) = self.args.project.resolve(&self.cwd, targets);
        if let Ok(inside) = self.out.strip_prefix(&self.path) {
            settings.add_ignore(&self.path, &exact_glob(inside));
        }
        self.analysis.set_settings(settings.clone());
        let snapshot = self.analysis.snapshot();

        let mut report = snapshot.check(targets, &[], Run::default());
        report.problems.splice(..0, problems);
        // A project file tends to name the output, which need not exist yet.
        report.warnings.clear();
        if report.files.is_empty() && report.problems.is_empty() {
            let path = paths::display(&self.cwd, &self.path);
            let cause = "no .luau or .lua file, or only ignored ones";
            let message = format!("nothing to lower in `{path}`: {cause}");
            return report::fail(self.args.formatter, &message);
        }
        for file in report.files.iter_mut().filter(|_| self.args.no_check) {
            file.findings.retain(|it| it.diagnostic.code.category == Category::Syntax);
        }
        let is_clean =
            report.problems.is_empty() && report.files.iter().all(|it| it.findings.is_empty());
        // An empty file is no SARIF log.
        if !is_clean || self.args.formatter == Format::Sarif {
            let status = report::print(&snapshot, &report, self.args.formatter, Stream::Stdout);
            if status != Status::Success {
                report::note("Nothing was written.");
                return status;
            }
        }
        match self.write(&snapshot, &settings) {
            Ok(()) => Status::Success,
            Err(problem) => Status::fail(&problem.describe(&self.cwd)),
        }
    }

    fn write(&mut self, snapshot: &Snapshot, settings: &Settings) -> Result<(), Problem> {
        let sources = Sources::find(snapshot, settings, &self.path, &self.out)?;
        self.read = sources.files.values().chain(&sources.outside).cloned().collect();
        for outside in &sources.outside {
            let [outside, root] = [outside, &sources.root].map(|it| paths::display(&self.cwd, it));
            let warning =
                format!("`{outside}` is required but not lowered: it is outside `{root}`");
            report::warn(&warning);
        }
        self.read.extend_from_slice(&sources.projects);
        let Output { mut tree, rewritten, added_project } =
            Output::of(snapshot, &sources, &self.out)?;
        if let Some(place) = added_project.filter(|it| output::is_foreign(&self.out, it)) {
            tree.remove(&place);
        }
        aliases::carry_over(&sources.root, &self.out, &mut tree)?;
        output::write(&self.out, &self.path, &tree, &self.read)?;

        let (count, out) = (sources.files.len(), paths::display(&self.cwd, &self.out));
        let (files, out) = (if count == 1 { "file" } else { "files" }, report::printable(&out));
        let copied = count - rewritten;
        report::note(&format!(
            "Lowered {count} {files} to {out}: {rewritten} rewritten, {copied} copied."
        ));
        Ok(())
    }

    /// Returns only if watching fails.
    fn watch(&mut self) -> Result<Status, String> {
        let settings_files = self.args.project.settings_files().map(|it| self.cwd.join(it));
        let mut watcher = Watcher::new(std::slice::from_ref(&self.path), settings_files.collect())?;
        loop {
            self.once();
            watcher.follow_check(&self.analysis);
            watcher.follow(self.read.clone());
            report::note("Watching for changes; press Ctrl+C to stop.");
            let is_output =
                |it: &PathBuf| it.starts_with(&self.out) && !self.path.starts_with(&self.out);
            let mut changed = watcher.wait(&self.analysis)?;
            while changed.iter().all(is_output) {
                changed = watcher.wait(&self.analysis)?;
            }
            self.analysis.refresh(&changed);
        }
    }
}

/// The line of a `.gitignore` that matches this relative path and no other.
fn exact_glob(path: &Path) -> String {
    let escape = |c: char| if "\\*?[]{} ".contains(c) { format!("\\{c}") } else { c.to_string() };
    let part = |part: &std::ffi::OsStr| part.to_string_lossy().chars().map(escape).collect();
    path.iter().map(part).fold(String::new(), |glob, part: String| glob + "/" + &part)
}
